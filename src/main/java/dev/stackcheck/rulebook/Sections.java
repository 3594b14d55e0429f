package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What the rule files declare for one edition, by section and name, with a user's declarations on top. */
final class Sections {
    static final List<String> RULES = List.of("applicability", "standards", "checks", "equations", "mistakes");
    static final List<String> NAMED = List.of(
            "editions",
            "units",
            "levels",
            "groups",
            "choices",
            "quantities",
            "constants",
            "tables",
            "permit_results",
            "templates",
            "words",
            "ranges",
            "monitoring",
            "averaging_defaults");
    static final List<String> OTHER = List.of("format", "edition", "planning", "examples_start_from");
    static final List<String> EDITION_KEYS = List.of("says", "caution", "default");
    /** A second declaration in these adds to the first. */
    private static final Set<String> ADDITIVE = Set.of("choices", "tables", "words");

    /** @param defaults what each example in its file starts from */
    record Declared(String section, String name, Place place, Node node, String origin, List<Node.Field> defaults) {}

    private final List<String> editions;
    private final String edition;
    private final Problems problems;
    private final String builtInOrigin;
    private final Set<String> builtIn = new HashSet<>();
    private final Map<String, Map<String, List<Declared>>> declared = new HashMap<>();

    Sections(List<RuleFile> files, List<Edition> known, Edition edition, Problems problems) {
        this.editions = known.stream().map(Edition::name).toList();
        this.edition = edition.name();
        this.problems = problems;
        // A user's folder that is a whole set of rules stands in for the built-in ones.
        this.builtInOrigin = files.stream()
                .filter(file -> file.content() instanceof Node.Fields top && top.get("editions") != null)
                .map(RuleFile::origin)
                .findFirst()
                .orElse("");
        for (RuleFile file : files) {
            String own = file.edition(editions);
            if (own.isEmpty() || own.equals(this.edition)) {
                read(file);
            }
        }
    }

    static List<Edition> editions(List<RuleFile> files, Problems problems) {
        Map<String, Edition> editions = new LinkedHashMap<>();
        for (RuleFile file : files) {
            Node section = file.content() instanceof Node.Fields fields ? fields.get("editions") : null;
            for (Node.Field field : Form.fieldsOf(section, "editions", problems)) {
                Form form = new Form(field.value(), field.key(), EDITION_KEYS, problems);
                editions.put(
                        field.key(),
                        new Edition(field.key(), form.text("says"), form.text("caution"), form.flag("default", false)));
            }
        }
        if (editions.values().stream().filter(Edition::isDefault).count() != 1) {
            problems.add(Place.top("rules"), "editions", "exactly one edition must say `default: true`");
        }
        return List.copyOf(editions.values());
    }

    /** Each name's declarations, of which only an additive section keeps more than one. */
    Collection<List<Declared>> layers(String section) {
        return declared.getOrDefault(section, Map.of()).values();
    }

    List<Declared> all(String section) {
        return layers(section).stream().map(list -> list.get(list.size() - 1)).toList();
    }

    /** Whether a rule or range of this name is built in, or replaces one that is. */
    boolean isBuiltIn(String name) {
        return builtIn.contains(name);
    }

    List<Declared> rules() {
        return all("rules").stream()
                .sorted(Comparator.comparing(Declared::name))
                .toList();
    }

    private void read(RuleFile file) {
        List<String> keys = Stream.of(RULES, NAMED, OTHER).flatMap(List::stream).toList();
        Form form = new Form(resolve(file.content()), "", keys, problems);
        if (form.has("format") && !form.text("format").equals("1")) {
            form.problem(form.place("format"), "this version reads rule files of format 1; use a newer stackcheck");
        }
        Node fileEdition = file.editionKey();
        if (fileEdition != null) {
            checkEdition(file, fileEdition);
        }
        if (form.flag("planning", false) && (form.has("standards") || form.has("applicability"))) {
            form.problem(
                    form.place("planning"),
                    "no report is judged by a planning file; move its standards and applicability to another file");
        }
        List<Node.Field> defaults = form.entries("examples_start_from");
        for (String section : NAMED) {
            form.entries(section)
                    .forEach(field -> add(
                            section,
                            new Declared(section, field.key(), field.place(), field.value(), file.origin(), defaults)));
        }
        for (String section : RULES) {
            for (Node node : form.list(section)) {
                if (!(node instanceof Node.Fields rule) || !(rule.get("id") instanceof Node.Text id) || id.isBlank()) {
                    form.problem(node.place(), "a rule starts with its id, as in `- id: state.so2`");
                } else if (isForThisEdition(rule)) {
                    add("rules", new Declared(section, id.text(), id.place(), rule, file.origin(), defaults));
                } else if (fileEdition != null && edition.equals(file.edition(editions))) {
                    problems.add(
                            id.place(),
                            id.text(),
                            "the file is for edition " + edition + " and the rule for another, so it would never"
                                    + " apply; move the rule to another file");
                }
            }
        }
    }

    private void checkEdition(RuleFile file, Node named) {
        if (!(named instanceof Node.Text text) || !editions.contains(text.text())) {
            unknownEdition(named);
        } else if (editions.contains(file.folder()) && !file.folder().equals(text.text())) {
            problems.add(
                    named.place(),
                    "edition",
                    "the file is in the folder of edition " + file.folder() + "; move it, or take this line out");
        }
    }

    private void unknownEdition(Node named) {
        problems.add(named.place(), "edition", "unknown edition; use " + String.join(" or ", editions));
    }

    boolean isForThisEdition(Node.Fields block) {
        Node named = block.get("edition");
        if (named instanceof Node.Text text && editions.contains(text.text())) {
            return text.text().equals(edition);
        }
        if (named != null) {
            unknownEdition(named);
        }
        return true;
    }

    private void add(String section, Declared next) {
        List<Declared> earlier = declared.computeIfAbsent(section, key -> new LinkedHashMap<>())
                .computeIfAbsent(next.name(), key -> new ArrayList<>());
        if (!ADDITIVE.contains(section)) {
            earlier.stream()
                    .filter(other -> other.origin().equals(next.origin()))
                    .forEach(other -> problems.add(
                            next.place(),
                            next.name(),
                            "duplicate id: " + Spelling.quote(next.name()) + " is also at " + other.place()
                                    + "; rename one"));
            earlier.clear();
        }
        earlier.add(next);
        if (next.origin().equals(builtInOrigin) && (section.equals("rules") || section.equals("ranges"))) {
            builtIn.add(next.name());
        }
    }

    /** Replaces each {@code {1971: a, current: b}} by this edition's part, or by nothing if it has none. */
    private Node resolve(Node node) {
        if (node instanceof Node.Items list) {
            List<Node> items = new ArrayList<>(list.items());
            items.replaceAll(this::resolve);
            return new Node.Items(items, list.place());
        }
        if (!(node instanceof Node.Fields block) || block.fields().isEmpty()) {
            return node;
        }
        List<Node.Field> fields = new ArrayList<>(block.fields().size());
        boolean byEdition = true;
        for (Node.Field field : block.fields()) {
            byEdition &= editions.contains(field.key());
            fields.add(
                    field.key().equals("editions")
                            ? field
                            : new Node.Field(field.key(), field.place(), resolve(field.value())));
        }
        Node.Fields resolved = new Node.Fields(fields, block.place());
        return byEdition
                ? Objects.requireNonNullElse(resolved.get(edition), new Node.Text("", block.place()))
                : resolved;
    }
}
