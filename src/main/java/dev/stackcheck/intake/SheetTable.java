package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The table of a sheet, turned so that each line is one quantity, whichever way round it was laid out.
 *
 * @param heads each run's heading
 * @param loose the rows outside the table, which may be titles or "Method, 5"
 */
record SheetTable(List<Node.Text> heads, List<Line> lines, List<List<Node.Text>> loose, List<String> skipped) {
    private static final Pattern RUN = Pattern.compile("(?i)(run|test|r)[ _-]*(no\\.?|number|#)? *(\\d+\\w?)");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(test |run |3.run )?(average|avg\\.?|mean|total|sum)( .*)?|std\\.? ?dev.*");
    private static final Pattern UNITS = Pattern.compile("(?i)units?|uom");

    /** @param names the label, and the symbol beside it if there is a column of those */
    record Line(List<Node.Text> names, String unit, List<Node.Text> values) {}

    static SheetTable of(Sheet sheet, Labels labels) {
        List<List<Node.Text>> rows = sheet.rows();
        for (int at = 0; at < rows.size(); at++) {
            List<Node.Text> row = rows.get(at);
            List<Integer> runs = runColumns(row, labels);
            if (!runs.isEmpty()) {
                return byColumn(rows, at, runs);
            }
            List<Labels.Label> named = row.stream()
                    .map(cell -> labels.read(cell.text()))
                    .filter(Objects::nonNull)
                    .toList();
            if (at + 1 < rows.size()
                    && named.stream()
                                    .filter(label -> label.quantity() != null && !label.isOn(Level.SOURCE))
                                    .count()
                            > 1
                    && row.stream().noneMatch(cell -> isNumber(cell.text()))) {
                return byRow(rows, at, labels);
            }
        }
        return new SheetTable(List.of(), List.of(), rows, List.of());
    }

    static boolean isNumber(String text) {
        return text.matches("<? ?[-+−]?\\.?\\d.*");
    }

    static String runId(String head) {
        Matcher run = RUN.matcher(head);
        return run.matches() ? run.group(3) : head;
    }

    /** Headings such as "Run 1", or plain numbers after a first cell of "Run". */
    private static List<Integer> runColumns(List<Node.Text> row, Labels labels) {
        int first = 0;
        while (row.get(first).isBlank()) {
            first++;
        }
        Labels.Label label = labels.read(row.get(first).text());
        boolean plain = label != null && label.key().equals(Field.ID.key());
        return IntStream.range(first == 0 ? 1 : first, row.size())
                .filter(i -> RUN.matcher(row.get(i).text()).matches()
                        || (plain && row.get(i).text().matches("\\d{1,3}\\w?")))
                .boxed()
                .toList();
    }

    private static SheetTable byColumn(List<List<Node.Text>> rows, int at, List<Integer> runs) {
        List<Node.Text> header = rows.get(at);
        int unit = IntStream.range(0, header.size())
                .filter(i -> UNITS.matcher(header.get(i).text()).matches())
                .findFirst()
                .orElse(-1);
        List<Line> lines = new ArrayList<>();
        Set<String> skipped = new LinkedHashSet<>();
        for (List<Node.Text> row : rows.subList(at + 1, rows.size())) {
            List<Node.Text> values = runs.stream().map(i -> Sheet.cell(row, i)).toList();
            List<Node.Text> names = IntStream.range(0, runs.get(0))
                    .filter(i -> i != unit)
                    .mapToObj(i -> Sheet.cell(row, i))
                    .filter(cell -> !cell.isBlank())
                    .toList();
            if (!values.equals(runs.stream().map(header::get).toList())
                    && !text(values).equals(text(runs.stream().map(header::get).toList()))) {
                lines.add(new Line(
                        names.isEmpty() ? List.of(Sheet.cell(row, 0)) : names,
                        Sheet.cell(row, unit).text(),
                        values));
            }
            for (int i = runs.get(0); i < row.size(); i++) {
                String head = Sheet.cell(header, i).text();
                if (i != unit
                        && !runs.contains(i)
                        && isNumber(row.get(i).text())
                        && !SUMMARY.matcher(head).matches()) {
                    if (head.isEmpty()) {
                        throw new BadInput(
                                row.get(i).place(),
                                "this number is under no heading; head its column `Run` and a number, or look for a stray separator");
                    }
                    skipped.add("the column " + Spelling.quote(head));
                }
            }
        }
        return new SheetTable(
                runs.stream().map(header::get).toList(), lines, rows.subList(0, at), List.copyOf(skipped));
    }

    private static List<String> text(List<Node.Text> cells) {
        return cells.stream().map(Node.Text::text).toList();
    }

    private static SheetTable byRow(List<List<Node.Text>> rows, int at, Labels labels) {
        List<Node.Text> header = rows.get(at);
        List<Node.Text> second = rows.get(at + 1);
        boolean hasUnits = second.stream().noneMatch(cell -> isNumber(cell.text()))
                && second.stream().anyMatch(cell -> labels.isUnit(cell.text()));
        List<List<Node.Text>> loose = new ArrayList<>(rows.subList(0, at));
        List<List<Node.Text>> runs = new ArrayList<>();
        for (List<Node.Text> row : rows.subList(at + (hasUnits ? 2 : 1), rows.size())) {
            List<Node.Text> filled =
                    row.stream().filter(cell -> !cell.isBlank()).toList();
            if (filled.size() == 1
                    && filled.get(0).text().contains(" ")
                    && !RUN.matcher(filled.get(0).text()).matches()) {
                loose.add(row);
            } else if (filled.stream()
                            .noneMatch(cell -> SUMMARY.matcher(cell.text()).matches())
                    && !text(row).equals(text(header))) {
                runs.add(row);
            }
        }
        int width = runs.stream().mapToInt(List::size).max().orElse(0);
        Sheet.requireFewer((long) width * runs.size(), header.get(0).place().file());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            List<Node.Text> values =
                    runs.stream().map(row -> Sheet.cell(row, column)).toList();
            Optional<Node.Text> stray = values.stream()
                    .filter(cell -> column >= header.size() && !cell.isBlank())
                    .findFirst();
            if (stray.isPresent()) {
                throw new BadInput(
                        stray.get().place(), "this value is under no heading; add one, or look for a stray separator");
            }
            String unit = hasUnits ? Sheet.cell(second, i).text() : "";
            lines.add(
                    new Line(List.of(Sheet.cell(header, i)), UNITS.matcher(unit).matches() ? "" : unit, values));
        }
        return new SheetTable(
                runs.stream().map(row -> new Node.Text("", row.get(0).place())).toList(), lines, loose, List.of());
    }
}
