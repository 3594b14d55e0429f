package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.formula.Type;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a workbook or a CSV file, laid out as testers lay them out, into a draft. A sheet with runs is a test. */
final class SheetReader {
    private static final Pattern FUEL = Pattern.compile("(.*?)[: ]*([\\d.]+ ?(?:%|[A-Za-z]+/hr|MW))?");
    private static final Set<String> EMPTY = Set.of("-", "--", "–", "—", "n/a", "na");

    private final Vocabulary vocabulary;
    private final Labels labels;
    private final Problems problems;
    private final Block root;
    private final Block source;
    private final Place top;
    private final Map<Block, List<Block>> tests = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();
    private List<Block> latest = List.of();

    private SheetReader(String file, Vocabulary vocabulary, Problems problems) {
        this.vocabulary = vocabulary;
        this.labels = new Labels(vocabulary);
        this.problems = problems;
        this.top = Place.top(file);
        this.root = new Block(top);
        this.source = new Block(top);
    }

    static Draft read(String file, byte[] bytes, Vocabulary vocabulary, Problems problems) {
        SheetReader reader = new SheetReader(file, vocabulary, problems);
        Block shared = new Block(reader.top);
        Sheet.read(file, bytes).forEach(sheet -> reader.sheet(sheet, shared));
        if (reader.tests.isEmpty()) {
            problems.add(
                    reader.top,
                    "",
                    "no runs were found; head a column for each `Run 1`, `Run 2`, or give each a row under headings such as `Run` and `Vm (ft3)`");
            problems.throwIfAny();
        }
        reader.tests.forEach(
                (test, runs) -> test.put("runs", Block.list(runs, test.node().place())));
        reader.root
                .put("source", reader.source.node())
                .put("tests", Block.list(List.copyOf(reader.tests.keySet()), reader.top));
        return new Draft(reader.root.node(), false, reader.unread);
    }

    /** @param shared the test fields of sheets that have no runs, which hold for the sheets after them */
    private void sheet(Sheet sheet, Block shared) {
        SheetTable table = SheetTable.of(sheet, labels);
        Block common = table.heads().isEmpty()
                ? shared
                : new Block(table.heads().get(0).place());
        table.loose().forEach(row -> loose(row, common));
        table.skipped().forEach(what -> unread.add(Spelling.capital(what) + " was not read."));
        List<Block> runs = table.heads().stream()
                .map(head -> new Block(head.place()).put(Field.ID.key(), SheetTable.runId(head.text())))
                .toList();
        Set<String> seen = new HashSet<>();
        table.lines().forEach(line -> line(line, runs, seen));
        List<Block> filled = runs.stream()
                .filter(run ->
                        run.keys().stream().anyMatch(key -> !key.equals(Field.ID.key()) && !key.equals("point_number")))
                .toList();
        Optional<Level> part = vocabulary.below(Level.RUN).stream()
                .filter(level -> !level.mix()
                        && !level.field().isEmpty()
                        && Spelling.fold(sheet.name()).endsWith(Spelling.fold(level.field())))
                .findFirst();
        if (part.isPresent()) {
            filled.forEach(row -> attach(part.get(), row));
        } else if (!filled.isEmpty()) {
            shared.keys().stream()
                    .filter(key -> !common.has(key))
                    .toList()
                    .forEach(key -> common.put(key, shared.get(key)));
            String named = vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), sheet.name());
            if (named != null && !common.has(Field.POLLUTANT.key())) {
                common.put(Field.POLLUTANT.key(), named);
            }
            group(filled, common);
        }
    }

    /** Runs of one pollutant and method are one test. */
    private void group(List<Block> runs, Block common) {
        Map<String, Block> own = new LinkedHashMap<>();
        for (Block run : runs) {
            Block test =
                    own.computeIfAbsent(run.text(Field.POLLUTANT.key()) + "\n" + run.text(Field.METHOD.key()), key -> {
                        Block made = new Block(run.node().place());
                        common.keys().forEach(each -> made.put(each, common.get(each)));
                        return made;
                    });
            for (String key : List.copyOf(run.keys())) {
                Quantity quantity = vocabulary.find(key);
                if (key.equals(Labels.PERMIT_LIMIT)
                        || Labels.PERMIT_TERMS.contains(key)
                        || (quantity != null && quantity.levels().equals(List.of(Level.TEST)))) {
                    once(test, key, Objects.requireNonNull(run.get(key)));
                    run.remove(key);
                }
            }
            tests.computeIfAbsent(test, key -> new ArrayList<>()).add(run);
        }
        for (Block test : own.values()) {
            Block limit = new Block(top).put("pollutant", test.get(Field.POLLUTANT.key()));
            Stream.concat(Stream.of(Labels.PERMIT_LIMIT), Labels.PERMIT_TERMS.stream())
                    .forEach(key -> {
                        limit.put(key, test.get(key));
                        test.remove(key);
                    });
            if (limit.has(Labels.PERMIT_LIMIT)) {
                source.append(PermitReader.KEY, limit.node());
            }
        }
        latest = runs;
    }

    /** A row of a sheet of points or samples goes to the run that it names, on the sheet before. */
    private void attach(Level level, Block row) {
        String id = row.text(Field.ID.key());
        row.remove(Field.ID.key());
        latest.stream()
                .filter(run -> run.text(Field.ID.key()).equals(id))
                .findFirst()
                .ifPresentOrElse(
                        run -> run.append(level.field(), row.node()),
                        () -> problems.add(
                                row.node().place(),
                                level.field(),
                                "the sheet before has no filled-in run " + Spelling.quote(id)
                                        + "; put its number under `Run`"));
    }

    private void line(SheetTable.Line line, List<Block> runs, Set<String> seen) {
        Node.Text name = line.names().get(0);
        if (line.values().stream().allMatch(Node::isBlank)) {
            // A label and one value may stand among the rows of the table.
            loose(line.names(), new Block(top), runs);
            return;
        }
        Labels.Label label = line.names().stream()
                .map(each -> labels.read(each.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (label == null) {
            unknown(name);
            return;
        }
        String unit = Stream.concat(
                        Stream.of(line.unit(), label.unit()),
                        line.names().stream()
                                .skip(1)
                                .map(Node.Text::text)
                                .filter(text -> labels.isUnit(text) && labels.read(text) == null))
                .map(Labels::bare)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        if (!seen.add(label.inside() + label.key())) {
            unread.add(Spelling.quote(name.text()) + " at " + name.place().cell() + " gives `" + label.key()
                    + "` a second time, and was not read.");
            return;
        }
        for (int i = 0; i < runs.size(); i++) {
            set(runs.get(i), label, unit, line.values().get(i));
        }
    }

    private void loose(List<Node.Text> row, Block test) {
        loose(row, test, List.of(test));
    }

    /** "Method, 5", "Pbar, 29.4, inHg" or "Pollutant: SO2". A row with no value is a title. */
    private void loose(List<Node.Text> row, Block test, List<Block> into) {
        List<Node.Text> cells =
                new ArrayList<>(row.stream().filter(cell -> !cell.isBlank()).toList());
        if (cells.size() == 1 && cells.get(0).text().contains(": ")) {
            Node.Text both = cells.remove(0);
            Arrays.stream(both.text().split(": ", 2))
                    .forEach(part -> cells.add(new Node.Text(part.strip(), both.place())));
        }
        Labels.Label label = cells.isEmpty() ? null : labels.read(cells.get(0).text());
        List<Node.Text> rest = cells.isEmpty() ? cells : cells.subList(1, cells.size());
        if (label == null) {
            if (rest.stream().anyMatch(cell -> SheetTable.isNumber(cell.text()))) {
                unknown(cells.get(0));
            }
            return;
        }
        Quantity quantity = label.quantity();
        boolean numeric = quantity == null
                ? label.key().equals(Labels.PERMIT_LIMIT) || !label.inside().isEmpty()
                : quantity.type().english() != null;
        String unit = rest.stream()
                .map(Node.Text::text)
                .filter(text -> numeric && labels.isUnit(text) && !SheetTable.isNumber(text))
                .findFirst()
                .orElse(label.unit());
        Optional<Node.Text> value = rest.stream()
                .filter(cell -> !cell.text().equals(unit) && (into.contains(test) || SheetTable.isNumber(cell.text())))
                .findFirst();
        value.ifPresent(cell -> into.forEach(block -> set(block, label, Labels.bare(unit), cell)));
    }

    private void unknown(Node.Text name) {
        Optional<String> near = labels.nearest(name.text());
        if (near.isPresent()) {
            problems.add(
                    name.place(),
                    "",
                    "unknown label " + Spelling.quote(name.text()) + "; did you mean `" + near.get() + "`?");
        } else if (unread.size() < Limits.PROBLEMS) {
            unread.add(Spelling.quote(name.text()) + " at " + name.place().cell()
                    + " is no field that the rules know, and was not read.");
        }
    }

    private void set(Block run, Labels.Label label, String unit, Node.Text cell) {
        String text = cell.text();
        if (text.isEmpty() || EMPTY.contains(text.toLowerCase(Locale.ROOT))) {
            return;
        }
        Quantity quantity = label.quantity();
        boolean bare = text.matches("<? ?[-+−]?[\\d.,]+([eE][-+]?\\d+)?");
        Node value = new Node.Text(
                label.key().equals(Field.ID.key()) ? SheetTable.runId(text) : bare ? (text + " " + unit).strip() : text,
                cell.place());
        if (quantity != null
                && (quantity.type().kind() == Type.Kind.NUMBERS
                        || quantity.type().kind() == Type.Kind.WORDS)) {
            value = new Node.Items(
                    Arrays.stream(text.split("[,; ]+"))
                            .<Node>map(item -> new Node.Text(item, cell.place()))
                            .toList(),
                    cell.place());
        } else if (label.key().endsWith("fuels")) {
            value = fuels(cell);
        }
        if (!label.inside().isEmpty()) {
            run.putInside(label.inside(), label.key(), value);
        } else if (label.key().equals("edition")
                || label.key().equals("format")
                || (quantity != null && quantity.writing().top())) {
            once(root, label.key(), value);
        } else if (label.isOn(Level.SOURCE) || label.key().equals(Labels.SOURCE_FUELS)) {
            once(source, label.key().replace(Labels.SOURCE_FUELS, "fuels"), value);
        } else {
            run.put(label.key(), value);
        }
    }

    private void once(Block block, String key, Node value) {
        Node earlier = block.get(key);
        if (earlier != null && !YamlWriter.plain(earlier).equals(YamlWriter.plain(value))) {
            problems.add(
                    value.place(),
                    key,
                    "`" + key + "` is " + Spelling.quote(YamlWriter.plain(earlier)) + " at "
                            + earlier.place().cell() + "; it can have only one value");
        }
        block.put(key, value);
    }

    /** "bituminous", or "bituminous 60 %, natural-gas 40 %". */
    static Node fuels(Node.Text cell) {
        Block shares = new Block(cell.place());
        List<Node> names = new ArrayList<>();
        for (String part : cell.text().replaceAll("[{}\\[\\]]", "").split("[,;] *")) {
            Matcher fuel = FUEL.matcher(part.length() > Limits.PROBLEMS ? "" : part.strip());
            names.add(new Node.Text(part.strip(), cell.place()));
            if (fuel.matches() && fuel.group(2) != null) {
                shares.put(fuel.group(1), fuel.group(2));
            }
        }
        return shares.keys().size() == names.size() ? shares.node() : new Node.Items(names, cell.place());
    }
}
