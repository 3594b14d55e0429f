package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.quantity.Corrected;
import dev.stackcheck.rulebook.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the labels that were not understood, each with the fields that it may mean. A guess is only ever shown. */
final class LabelGuesses {
    private static final int MOST_LABELS = 200;
    private static final int MOST_FIELDS = 5;
    private static final int MOST_VALUES = 3;
    private static final int STEM = 3;

    private final SheetFields fields;
    private final Map<String, UnknownLabels.Item> found = new LinkedHashMap<>();

    LabelGuesses(SheetFields fields) {
        this.fields = fields;
    }

    List<UnknownLabels.Item> list() {
        return List.copyOf(found.values());
    }

    /** The letterhead: the first text that sounds like a firm's name and stands alone in its row, or else the first of all. */
    String firm(List<Sheet> sheets) {
        List<String> lone = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(MOST_FIELDS))
                .map(row -> row.stream().filter(cell -> !cell.isBlank()).toList())
                .filter(row -> row.size() == 1 && row.get(0).text().length() < MOST_LABELS)
                .map(row -> row.get(0).text())
                .toList();
        return fields.root().has("test_firm")
                ? fields.root().text("test_firm")
                : lone.stream()
                        .filter(fields.vocabulary().words("label_firms")::isIn)
                        .findFirst()
                        .or(() -> lone.stream().findFirst())
                        .orElse("");
    }

    /** @param meanings what it may be besides a field, such as a run */
    void add(List<Node.Text> cells, List<Node.Text> values, List<String> meanings) {
        String name = AppliedLayout.name(cells);
        // A column of limits is understood. It goes unread only with the line that it is beside.
        if (name.isEmpty()
                || (meanings.contains(FirmLayout.RUN) && fields.lines().isLimitHeading(cells.get(0)))
                || found.size() >= MOST_LABELS
                || found.containsKey(FirmLayout.key(name))) {
            return;
        }
        LabelText text =
                cells.stream().map(cell -> fields.lines().parse(cell.text())).reduce(LabelText.NONE, LabelText::and);
        Corrected level = text.level();
        String unit = fields.lines().units().withBasis(text).orElse(text.unit());
        boolean limit = fields.words().namesLimit(name);
        Stream<String> first = Stream.concat(
                meanings.stream(),
                limit
                        ? Stream.of(FirmLayout.LIMIT)
                        : fields.labels().isResult("1 " + unit) || unit.matches("(?i)pp[mb].*")
                                ? Stream.of(FirmLayout.RESULT)
                                : Stream.empty());
        found.put(
                FirmLayout.key(name),
                new UnknownLabels.Item(
                        name,
                        cells.get(0).place().cell(),
                        values.stream()
                                .map(Node.Text::text)
                                .filter(each -> !each.isBlank())
                                .limit(MOST_VALUES)
                                .toList(),
                        level == null ? unit : unit + "@" + level.percent() + "%" + level.gas(),
                        text.pollutant(),
                        Stream.concat(first, meanings.isEmpty() ? likely(text) : Stream.empty())
                                .distinct()
                                .limit(MOST_FIELDS)
                                .toList()));
    }

    /** With no runs found, the texts over the first row of figures may be their headings. */
    void addHeadings(Sheet sheet) {
        List<List<Node.Text>> rows = sheet.rows();
        for (int at = 1; at < rows.size(); at++) {
            List<Node.Text> row = rows.get(at);
            List<Node.Text> above = rows.get(at - 1);
            List<Integer> figures = IntStream.range(1, row.size())
                    .filter(i -> SheetTable.isNumber(row.get(i).text()))
                    .boxed()
                    .toList();
            if (figures.size() > 1
                    && figures.stream().noneMatch(i -> Sheet.cell(above, i).isBlank())) {
                figures.stream()
                        .filter(i -> !SheetTable.isSummary(above.get(i).text(), fields.words()))
                        .forEach(i -> add(
                                List.of(above.get(i)),
                                List.of(row.get(i)),
                                List.of(FirmLayout.RUN, FirmLayout.AVERAGE)));
                return;
            }
        }
    }

    /** The fields that take its unit, by how many of its words their names have. */
    private Stream<String> likely(LabelText text) {
        Map<String, Long> scores = new LinkedHashMap<>();
        for (Quantity quantity : LayoutEntries.teachable(fields.vocabulary())) {
            boolean fits = fields.lines()
                    .fields()
                    .fit(quantity.field(), text.unit(), text)
                    .isPresent();
            List<String> own = Stream.concat(
                            Stream.of(quantity.says()),
                            Stream.concat(
                                    quantity.writing().aliases().stream(),
                                    fields.vocabulary().words("label_" + quantity.name()).phrases().stream()))
                    .flatMap(phrase -> fields.lines().parse(phrase).words().stream())
                    .toList();
            long shared = text.words().stream()
                    .filter(word -> own.stream().anyMatch(each -> isAlike(word, each)))
                    .count();
            if (text.unit().isEmpty() ? shared > 0 : fits) {
                scores.merge(quantity.field(), 2 * shared + (fits ? 1 : 0), Math::max);
            }
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey);
    }

    private static boolean isAlike(String one, String other) {
        return one.equals(other)
                || (Math.min(one.length(), other.length()) >= STEM && (one.startsWith(other) || other.startsWith(one)));
    }
}
