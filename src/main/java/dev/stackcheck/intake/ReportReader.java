package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.formula.Given;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.report.Entry;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.PermitLimits;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a report's form against one edition's vocabulary, and gives every fault at once. */
public final class ReportReader {
    public static final String FORMAT = "1";
    static final List<String> TOP =
            List.of("format", "edition", "source", "tests", Draft.NOT_READ, Draft.SET_ASIDE, Facility.SOURCE_ID);

    private final Rulebook book;
    private final Vocabulary vocabulary;
    private final ValueReader values;
    private final MixReader mixes;
    private final PermitLimits permits;
    private final Map<String, Layout> layouts = new HashMap<>();

    public ReportReader(Rulebook book) {
        this.book = book;
        this.vocabulary = book.vocabulary();
        this.values = new ValueReader(vocabulary);
        this.mixes = new MixReader(book, values);
        this.permits = new PermitLimits(book);
        vocabulary.levels().forEach(level -> layouts.put(level.name(), Layout.of(vocabulary, level.name())));
    }

    /** A report file may lack its tests only where it just describes a source, and its type only if its format has none. */
    public Report read(Draft draft, boolean testsNeeded, Problems problems) {
        Node.Fields root = draft.root();
        List<Node.Field> fields = new ArrayList<>();
        List<Standard> limits = List.of();
        for (Node.Field field : Form.fieldsOf(root.get("source"), "source", problems)) {
            if (field.key().equals(PermitLimits.KEY)) {
                limits = permits.read(field.value(), problems);
            } else if (field.key().equals("tests")) {
                problems.add(field.place(), "source.tests", "`tests` belongs beside `source`; take its indent away");
            } else {
                fields.add(field);
            }
        }
        for (Node.Field field : root.fields()) {
            Quantity quantity = vocabulary.find(field.key());
            if (field.key().equals("tests")
                    || (quantity != null && quantity.writing().top())) {
                fields.add(field);
            } else if (field.key().equals("format")
                    && !(field.value() instanceof Node.Text text && text.text().equals(FORMAT))) {
                problems.add(
                        field.place(),
                        "format",
                        "this version reads reports of format " + FORMAT + "; use a newer stackcheck");
            } else if (!TOP.contains(field.key())) {
                problems.add(field.place(), field.key(), unknown(field.key(), topKeys(vocabulary)));
            }
        }
        Node source = root.get("source");
        Place place = source == null ? root.place() : source.place();
        Node.Fields all = new Node.Fields(fields, place);
        Entry entry = entry(Level.SOURCE, all, "source", problems);
        if (draft.typeNeeded()) {
            require(all, Level.SOURCE, Field.TYPE.key(), "source", "steam-generator", problems);
        }
        Node tests = root.get("tests");
        if (testsNeeded && (tests == null || tests.asList().isEmpty())) {
            problems.add(
                    tests == null ? root.place() : tests.place(),
                    "tests",
                    "the report has no tests; add a `tests` list");
        }
        problems.throwIfAny();
        Node aside = root.get(Draft.SET_ASIDE);
        Entry whole = new Inheritance(vocabulary).apply(entry);
        return new Report(
                book.edition().name(),
                whole,
                limits,
                Stream.concat(
                                new StatedFuels(vocabulary).settle(draft.unread(), whole, root.place()).stream(),
                                ConditionLoads.of(whole, vocabulary).stream())
                        .toList(),
                aside == null
                        ? List.of()
                        : aside.asList().stream().map(YamlWriter::plain).toList(),
                edits -> edited(draft, edits));
    }

    private Optional<Report> edited(Draft draft, Map<String, String> edits) {
        try {
            Draft other = draft;
            for (Map.Entry<String, String> edit : edits.entrySet()) {
                other = Edits.apply(other, edit.getKey(), edit.getValue(), vocabulary);
            }
            return Optional.of(read(other, true, new Problems()));
        } catch (BadInput bad) {
            return Optional.empty();
        }
    }

    public static List<String> topKeys(Vocabulary vocabulary) {
        return Stream.concat(
                        TOP.stream(),
                        vocabulary.quantities().stream()
                                .filter(each -> each.writing().top())
                                .map(Quantity::name))
                .toList();
    }

    private Entry entry(String level, Node node, String path, Problems problems) {
        Layout layout = Objects.requireNonNull(layouts.get(level));
        Entry entry = new Entry(node.place(), new HashMap<>(), new HashMap<>());
        Set<String> seen = new HashSet<>();
        for (Node.Field field :
                CorrectedResults.split(Form.fieldsOf(node, path, problems), layout, vocabulary, path, problems)) {
            String key = layout.key(field.key());
            if (key == null) {
                problems.add(field.place(), path + "." + field.key(), unknown(field.key(), layout.keys()));
            } else if (!seen.add(key)) {
                problems.add(field.place(), path + "." + key, "`" + key + "` is given twice; keep one");
            } else if (!field.value().isBlank()) {
                Level list = layout.lists().get(key);
                Map<String, List<Quantity>> block = layout.blocks().get(key);
                if (list != null) {
                    entry.lists()
                            .put(
                                    list.name(),
                                    list(list, field.value(), key.equals("tests") ? key : path + "." + key, problems));
                } else if (block != null) {
                    Form form = new Form(field.value(), path + "." + key, block.keySet(), problems);
                    form.fields()
                            .fields()
                            .forEach(inner -> value(entry, block, inner.key(), inner.value(), form.path(), problems));
                } else {
                    value(entry, layout.fields(), key, field.value(), path, problems);
                }
            }
        }
        return entry;
    }

    private void value(
            Entry entry, Map<String, List<Quantity>> fields, String key, Node node, String path, Problems problems) {
        List<Quantity> quantities = fields.get(key);
        try {
            Given given = quantities == null || node.isBlank() ? null : values.read(quantities, node);
            if (given != null) {
                entry.values().put(key, given);
            }
        } catch (Unreadable e) {
            problems.add(node.place(), path + "." + key, e.why());
        }
    }

    private List<Entry> list(Level level, Node node, String path, Problems problems) {
        if (level.mix()) {
            return mixes.read(node, path, !level.under().equals(Level.SOURCE), problems);
        }
        List<Entry> entries = new ArrayList<>();
        int number = 0;
        for (Node item : node.asList()) {
            String at = path + "[" + ++number + "]";
            List<Node> parts =
                    level.name().equals(Level.TEST) ? Analytes.split(item, at, vocabulary, problems) : List.of(item);
            for (int part = 0; part < parts.size(); part++) {
                Entry entry = entry(level.name(), parts.get(part), at, problems);
                entries.add(new Entry(entry.place(), entry.values(), entry.lists(), parts.size() > 1 ? part + 1 : 0));
            }
            if (level.name().equals(Level.TEST) && !(item instanceof Node.Text text && !text.isBlank())) {
                require(item, level.name(), Field.POLLUTANT.key(), at, "SO2", problems);
                require(item, level.name(), "runs", at, "[{emission_rate: 0.91 lb/MMBtu}]", problems);
            } else if (level.name().equals(Level.APPROVAL)) {
                require(item, level.name(), Field.RULE.key(), at, "d.pm.duration", problems);
                require(item, level.name(), Field.REFERENCE.key(), at, "Letter of 2 June", problems);
            }
        }
        return entries;
    }

    private void require(Node node, String level, String key, String path, String example, Problems problems) {
        Layout layout = Objects.requireNonNull(layouts.get(level));
        if (!(node instanceof Node.Fields block)
                || block.fields().stream()
                        .noneMatch(field -> key.equals(layout.key(field.key()))
                                && !field.value().asList().isEmpty())) {
            problems.add(
                    node.place(),
                    path + "." + key,
                    "`" + key + "` is missing; add it, as in `" + key + ": " + example + "`");
        }
    }

    private String unknown(String key, List<String> keys) {
        Quantity elsewhere = vocabulary.find(key);
        if (elsewhere != null && elsewhere.writing().internal()) {
            return "`" + key + "` is worked out by the rules and cannot be given; take it out";
        }
        if (elsewhere != null) {
            String block = elsewhere.writing().inside();
            return "`" + key + "` does not belong here; write it "
                    + (block.isEmpty() ? "on the " + elsewhere.levels().get(0) : "under `" + block + "`");
        }
        return "unknown field " + Spelling.quote(key) + "; "
                + Spelling.nearest(key, keys)
                        .map(near -> "did you mean `" + near + "`?")
                        .orElse(
                                key.matches("\\d.*")
                                        ? "a comma inside braces starts a new field, so put a number such as \"1,800 lb/hr\" in quotes"
                                        : "take it out, or find its name in docs/fields.md");
    }
}
