package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code facility.yaml}: the sources that the reports beside it name by id, and what their memos share. */
public final class Facility {
    public static final String FILE = "facility.yaml";

    /** The key by which a report that has facts of its source names that source in the facility file too. */
    public static final String SOURCE_ID = "source_id";

    /** The advice where the source is not known. A command with no such option gives its own. */
    public static final String PICK = "pick one with `--source-id` (`source_id` over HTTP)";

    private static final List<String> SHARED = List.of("facility", "permit");

    private Facility() {}

    public static List<String> keys() {
        return Stream.concat(Stream.of("format", "sources"), SHARED.stream()).toList();
    }

    /** The id that a report gives for its source; null if it only describes the source. */
    public static Node.@Nullable Text named(Draft draft) {
        if (draft.root().get("source") instanceof Node.Text id && !id.isBlank()) {
            return id;
        }
        return draft.root().get(SOURCE_ID) instanceof Node.Text id && !id.isBlank() ? id : null;
    }

    /** Puts the source that a report names into it. */
    private static Draft resolve(Draft draft, Node.Text id, Node facility, Problems problems) {
        Form form = new Form(facility, "", keys(), problems);
        if (form.has("format") && !form.text("format").equals(ReportReader.FORMAT)) {
            form.problem(form.place("format"), "this version reads facility files of format 1; use a newer stackcheck");
        }
        Map<String, Node> sources = sources(form);
        Node source = sources.get(id.text());
        if (source == null) {
            problems.add(
                    id.place(),
                    "source",
                    facility.place().file() + " has no source " + Spelling.quote(id.text()) + "; "
                            + (sources.isEmpty()
                                    ? "list it there under `sources`"
                                    : Spelling.advice(id.text(), sources.keySet())));
            throw new BadInput(problems.inOrder());
        }
        Draft whole = draft.with("source", source);
        for (String key : SHARED) {
            Node shared = form.node(key);
            if (shared != null && whole.root().get(key) == null) {
                whole = whole.with(key, shared);
            }
        }
        if (draft.root().get("facility") instanceof Node.Text own
                && form.node("facility") instanceof Node.Text listed
                && areOthers(own.text(), listed.text())) {
            whole = whole.with(Unread.warning(
                    "facility",
                    own.place(),
                    "The report names the facility " + Spelling.quote(own.text())
                            + ", and is judged by the facts and limits of " + Spelling.quote(listed.text()) + " in "
                            + facility.place().file() + ".",
                    "If they are two plants, judge it with its own facility file."));
        }
        boolean unnamed =
                whole.root().get("unit") == null && !(source instanceof Node.Fields own && own.get("unit") != null);
        return unnamed ? whole.with("unit", id) : whole;
    }

    /** Whether two names are of different plants. One may be the other with more words, as with "Inc.". */
    public static boolean areOthers(String name, String other) {
        return !Spelling.fold(name).contains(Spelling.fold(other))
                && !Spelling.fold(other).contains(Spelling.fold(name));
    }

    /** Puts in the source that the user picks, or that the report names by its id or unit, or the only one. */
    static Draft apply(Draft draft, Node.Fields facility, String picked, SourceFacts facts, Problems problems) {
        Node.Text named = named(draft);
        Node.Text id = picked.isEmpty() ? named : new Node.Text(picked, facility.place());
        Set<String> ids = sources(new Form(facility, "", keys(), problems)).keySet();
        if (id == null) {
            String unit = draft.root().get("unit") instanceof Node.Text own ? own.text() : "";
            id = meant(ids, unit)
                    .map(each -> new Node.Text(each, facility.place()))
                    .orElse(null);
        }
        if (id == null) {
            String choose = ids.isEmpty() ? "list it there under `sources`" : PICK + ": " + String.join(", ", ids);
            if (!draft.describesSource()) {
                throw new BadInput(
                        facility.place(),
                        "the facility has " + ids.size() + " sources, and which is meant is not known; " + choose);
            }
            return draft.with(Unread.doubt(
                    "sources",
                    facility.place(),
                    facility.place().file() + " has " + ids.size() + " sources, and which was tested is not known, so"
                            + " their facts and permit limits were not used.",
                    Spelling.capital(choose) + "."));
        }
        Draft whole = facts.merge(draft, resolve(draft, id, facility, problems));
        return named == null || named.text().equals(id.text())
                ? whole
                : whole.with(SourceFacts.overruled(
                        new Node.Field("source", named.place(), named),
                        new Node.Field("source", Place.top("--source-id"), id)));
    }

    /** The source of a report that names none by id: the facility's only one, or the one that is the report's unit. */
    public static Optional<String> meant(Collection<String> ids, String unit) {
        List<String> meant = ids.stream()
                .filter(each -> ids.size() == 1 || Spelling.fold(each).equals(Spelling.fold(unit)))
                .toList();
        return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
    }

    /** Whether a file lists sources, as a facility file does and a report does not. */
    public static boolean isOne(String name, byte[] bytes) {
        return Intake.isYaml(name, bytes)
                && Documents.read(name, bytes, new Problems()) instanceof Node.Fields root
                && root.get("sources") != null;
    }

    public static void requireSources(String name, byte[] bytes, Problems problems) {
        if (!isOne(name, bytes)) {
            problems.add(Place.top(name), "sources", "the facility file has no sources; list them under `sources`");
            throw new BadInput(problems.inOrder());
        }
    }

    /** The file beside a report that names its source by id. With no folder to look in, that is an error. */
    public static Path require(@Nullable Path facility, Place named, Problems problems) {
        if (facility == null) {
            problems.add(
                    named,
                    "source",
                    "a source's id needs its " + FILE
                            + "; send that with the report, or write the source's fields here");
            throw new BadInput(problems.inOrder());
        }
        if (!Files.exists(facility)) {
            throw missing(named, problems);
        }
        return facility;
    }

    public static BadInput missing(Place named, Problems problems) {
        problems.add(
                named,
                "source",
                "there is no " + FILE + " beside this report; add one, or write the source's fields here");
        return new BadInput(problems.inOrder());
    }

    /** Sources come as a block keyed by id, or as a list in which each has an {@code id}. */
    public static Map<String, Node> sources(Form facility) {
        Map<String, Node> sources = new LinkedHashMap<>();
        if (!(facility.node("sources") instanceof Node.Items list)) {
            facility.entries("sources").forEach(field -> sources.put(field.key(), field.value()));
            return sources;
        }
        for (Node item : list.items()) {
            if (item instanceof Node.Fields block && block.get("id") instanceof Node.Text id) {
                List<Node.Field> rest = block.fields().stream()
                        .filter(field -> !field.key().equals("id"))
                        .toList();
                if (sources.put(id.text(), new Node.Fields(rest, block.place())) != null) {
                    facility.problem(
                            id.place(), "two sources have the id " + Spelling.quote(id.text()) + "; rename one");
                }
            } else {
                facility.problem(item.place(), "a source needs an id, as in `- id: boiler-1`");
            }
        }
        return sources;
    }
}
