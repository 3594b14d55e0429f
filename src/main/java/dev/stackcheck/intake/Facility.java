package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code facility.yaml}: the sources that the reports beside it name by id, and what their memos share. */
public final class Facility {
    public static final String FILE = "facility.yaml";
    private static final List<String> SHARED = List.of("facility", "permit");

    private Facility() {}

    public static List<String> keys() {
        return Stream.concat(Stream.of("format", "sources"), SHARED.stream()).toList();
    }

    /** The id that a report gives in place of its source; null if it describes the source itself. */
    public static Node.@Nullable Text named(Draft draft) {
        return draft.root().get("source") instanceof Node.Text id && !id.isBlank() ? id : null;
    }

    /** Puts the source that a report names into it. */
    public static Draft resolve(Draft draft, Node.Text id, Node facility, Problems problems) {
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
        boolean unnamed =
                whole.root().get("unit") == null && !(source instanceof Node.Fields own && own.get("unit") != null);
        return unnamed ? whole.with("unit", id) : whole;
    }

    /** The id of a facility's one source. */
    public static Node.Text only(Node.Fields facility, Problems problems) {
        Set<String> ids = sources(new Form(facility, "", keys(), problems)).keySet();
        if (ids.size() != 1) {
            throw new BadInput(
                    facility.place(),
                    "the facility has " + ids.size()
                            + " sources, and which is meant is not known; use a file with one");
        }
        return new Node.Text(ids.iterator().next(), facility.place());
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
