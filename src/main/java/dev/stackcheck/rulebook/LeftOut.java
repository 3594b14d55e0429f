package dev.stackcheck.rulebook;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the built-in declarations that do not compile because a user's folder redefines a name that they use. A
 * name that a later release builds in must not stop a folder that had it first.
 */
final class LeftOut {
    private static final List<String> MAY_GO =
            List.of("units", "quantities", "ranges", "permit_results", "mistakes", "equations");
    private static final List<String> MUST_STAY = List.of("standards", "checks", "applicability");

    private record Entry(int file, String section, String name, Place place, Node.Fields node) {}

    private final List<RuleFile> files;
    private final Redefinitions names;
    private final Map<Place, Deque<Node.Fields>> standIns = new HashMap<>();
    private final List<Problem> notes = new ArrayList<>();

    LeftOut(List<RuleFile> files) {
        this.files = new ArrayList<>(files);
        this.names = new Redefinitions(files);
    }

    List<RuleFile> files() {
        return List.copyOf(files);
    }

    List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** False if none of the problems is of this kind. */
    boolean mend(List<Problem> problems) {
        Set<Entry> broken = new LinkedHashSet<>();
        problems.forEach(problem -> at(problem.place()).ifPresent(broken::add));
        boolean mended = false;
        for (Entry entry : broken) {
            mended |= replace(entry);
        }
        return mended;
    }

    private Optional<Entry> at(Place place) {
        for (int at = 0; at < files.size(); at++) {
            RuleFile file = files.get(at);
            if (file.origin().isEmpty() && file.content().place().file().equals(place.file())) {
                return entries(at).stream()
                        .filter(entry -> entry.place().line() <= place.line())
                        .max(Comparator.comparingInt(entry -> entry.place().line()));
            }
        }
        return Optional.empty();
    }

    private List<Entry> entries(int file) {
        List<Entry> entries = new ArrayList<>();
        for (Node.Field section : top(file).fields()) {
            if (section.value() instanceof Node.Fields named) {
                for (Node.Field field : named.fields()) {
                    Node.Fields block =
                            field.value() instanceof Node.Fields own ? own : new Node.Fields(List.of(), field.place());
                    entries.add(new Entry(file, section.key(), field.key(), field.place(), block));
                }
            } else {
                for (Node node : section.value().asList()) {
                    if (node instanceof Node.Fields rule && rule.get("id") instanceof Node.Text id) {
                        entries.add(new Entry(file, section.key(), id.text(), rule.place(), rule));
                    }
                }
            }
        }
        return entries;
    }

    private Node.Fields top(int file) {
        Node content = files.get(file).content();
        return content instanceof Node.Fields top ? top : new Node.Fields(List.of(), content.place());
    }

    private boolean replace(Entry entry) {
        boolean stays = MUST_STAY.contains(entry.section());
        if (!standIns.containsKey(entry.place())) {
            List<String> used = names.in(entry.node().with("name", new Node.Text(entry.name(), entry.place())));
            if (used.isEmpty() || !(stays || MAY_GO.contains(entry.section()))) {
                return false;
            }
            String why = "your rules change the meaning of "
                    + Spelling.series(
                            used.stream().map(name -> "`" + name + "`").toList());
            standIns.put(entry.place(), new ArrayDeque<>(new StandIns(names, entry.node(), why).of(entry.section())));
            notes.add(new Problem(
                    entry.place(),
                    entry.name(),
                    "this built-in entry of `" + entry.section() + "` is left out, because " + why
                            + "; use another name in your rules to have it back"));
        }
        Node.Fields next = Objects.requireNonNull(standIns.get(entry.place())).poll();
        if (next == null && stays) {
            return false;
        }
        if (entry.section().equals("equations")) {
            put(entry, "equations", null);
            put(entry, "checks", next);
            forget(entry.name());
        } else {
            put(entry, entry.section(), next);
        }
        if (entry.section().equals("applicability")) {
            declareUnknown(entry);
        }
        return true;
    }

    /** Puts a declaration in the entry's place in a section; null takes it out. */
    private void put(Entry entry, String section, Node.@Nullable Fields next) {
        Node.Fields top = top(entry.file());
        Node old = top.get(section);
        Node changed;
        if (Sections.RULES.contains(section)) {
            Stream<Node> others = old == null
                    ? Stream.of()
                    : old.asList().stream().filter(rule -> !rule.place().equals(entry.place()));
            changed = new Node.Items(
                    Stream.concat(others, Stream.ofNullable(next)).toList(), entry.place());
        } else {
            Node.Fields named = old instanceof Node.Fields own ? own : new Node.Fields(List.of(), entry.place());
            changed = next != null
                    ? named.with(entry.name(), next)
                    : new Node.Fields(
                            named.fields().stream()
                                    .filter(field -> !field.key().equals(entry.name()))
                                    .toList(),
                            named.place());
        }
        RuleFile file = files.get(entry.file());
        files.set(
                entry.file(), new RuleFile(file.relative(), file.origin(), top.with(section, changed), file.digest()));
    }

    /** No built-in equation can override one that is gone. */
    private void forget(String id) {
        for (int at = 0; at < files.size(); at++) {
            for (Entry entry : files.get(at).origin().isEmpty() ? entries(at) : List.<Entry>of()) {
                Node overrides = entry.node().get("overrides");
                if (overrides != null && entry.section().equals("equations")) {
                    put(entry, "equations", entry.node().with("overrides", without(overrides, id)));
                }
            }
        }
    }

    /** The list may differ by edition. */
    private static Node without(Node list, String id) {
        if (list instanceof Node.Fields editions) {
            return new Node.Fields(
                    editions.fields().stream()
                            .map(each -> new Node.Field(each.key(), each.place(), without(each.value(), id)))
                            .toList(),
                    list.place());
        }
        return new Node.Items(
                list.asList().stream()
                        .filter(each ->
                                !(each instanceof Node.Text text && text.text().equals(id)))
                        .toList(),
                list.place());
    }

    private void declareUnknown(Entry entry) {
        Node.Fields quantity = new Node.Fields(List.of(), entry.place());
        for (String pair : List.of(
                "says=answer of a built-in rule that was left out", "kind=flag", "per=source", "internal=true")) {
            quantity = quantity.with(pair.split("=", 2)[0], new Node.Text(pair.split("=", 2)[1], entry.place()));
        }
        // Always in one file, where a second declaration replaces the first.
        put(new Entry(0, "quantities", StandIns.UNKNOWN, entry.place(), quantity), "quantities", quantity);
    }
}
