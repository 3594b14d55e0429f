package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.SheetTable.Beside;
import dev.stackcheck.intake.SheetTable.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out a table that has a column for each run. */
final class SheetByColumn {
    private final SheetFields fields;
    private final SheetHeadings kinds;
    private final SheetWords words;
    private final SheetLedger ledger;
    private final Map<Place, Place> merged;
    private final List<Integer> runs;
    private final Set<Integer> isRun;
    private final List<Node.Text> heads;
    private final int unit;
    private final Map<Integer, Node.Text> headings = new HashMap<>();

    /** The label's cells of the last line that had values. */
    private List<Node.Text> above = List.of();

    private boolean untitled = true;

    /** Whether a unit came before any label, so that labels may stand under or amid their lines. */
    private boolean labelsTrail;

    SheetByColumn(SheetFields fields, Sheet sheet, List<Node.Text> header, List<Integer> runs) {
        this.fields = fields;
        this.kinds = new SheetHeadings(fields);
        this.words = fields.words();
        this.ledger = fields.ledger();
        this.merged = sheet.marks().merged();
        this.runs = runs;
        this.isRun = Set.copyOf(runs);
        this.heads = runs.stream().map(header::get).toList();
        this.unit = IntStream.range(0, header.size())
                .filter(i -> kinds.isUnits(header.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** @param at the index of the row of headings */
    SheetTable read(List<List<Node.Text>> rows, int at) {
        Sheet.requireFewer(
                (long) runs.size() * (rows.size() - at), heads.get(0).place().file());
        List<Line> lines = new ArrayList<>();
        head(rows.get(at)).forEach(title -> lines.add(title(title)));
        if (at > 0 && !SheetTables.isAfterGap(rows, at)) {
            limitsOver(rows.get(at - 1), rows.get(at));
        }
        for (List<Node.Text> row : rows.subList(at + 1, rows.size())) {
            List<Node.Text> values =
                    runs.stream().map(run -> Sheet.cell(row, run)).toList();
            if (ids(values).equals(ids(heads)) && !kinds.runColumns(row).isEmpty()) {
                head(row).forEach(title -> lines.add(title(title)));
            } else if (words.isFigure(Sheet.cell(row, unit).text()) && !isUnit(Sheet.cell(row, unit))) {
                lines.add(withoutUnit(row, values));
            } else if (!lines.stream().allMatch(Line::isBare) || !takeUnits(row)) {
                lines.add(line(withLimitUnits(row), values));
            }
        }
        return new SheetTable(heads, lines, rows.subList(0, at));
    }

    /** "Permit" over "Maximum", or "Limit" over nothing, heads a column of limits. */
    private void limitsOver(List<Node.Text> upper, List<Node.Text> lower) {
        for (int i = 1; i < upper.size(); i++) {
            Node.Text both = new Node.Text(
                    (upper.get(i).text() + " " + Sheet.cell(lower, i).text()).strip(),
                    upper.get(i).place());
            if (!upper.get(i).isBlank()
                    && !isRun.contains(i)
                    && !SheetTable.isNumber(Sheet.cell(upper, i + 1).text())
                    && fields.lines().isLimitHeading(both)
                    && !words.table().isMean(Sheet.cell(lower, i).text())) {
                headings.put(i, both);
                ledger.use(Sheet.cell(lower, i));
            }
        }
    }

    /** A row under the headings that has only the units of columns of limits is part of those headings. */
    private boolean takeUnits(List<Node.Text> row) {
        List<Integer> filled = IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isBlank())
                .boxed()
                .toList();
        if (!filled.stream().allMatch(i -> isLimitColumn(i) && isUnit(row.get(i)))) {
            return false;
        }
        for (int i : filled) {
            headings.computeIfPresent(
                    i,
                    (key, head) -> new Node.Text(head.text() + ", " + row.get(i).text(), head.place()));
            ledger.use(row.get(i));
        }
        return true;
    }

    private boolean isLimitColumn(int column) {
        Node.Text head = headings.get(column);
        return head != null && fields.lines().isLimitHeading(head);
    }

    /** The row with each limit's own unit, from the column after it, put in its cell. */
    private List<Node.Text> withLimitUnits(List<Node.Text> row) {
        List<Node.Text> cells = new ArrayList<>(row);
        for (int i = 0; i + 1 < row.size(); i++) {
            Node.Text next = row.get(i + 1);
            if (i + 1 != unit
                    && isLimitColumn(i)
                    && SheetTable.isNumber(row.get(i).text())
                    && isUnit(next)) {
                cells.set(
                        i,
                        new Node.Text(
                                row.get(i).text() + " " + next.text(),
                                row.get(i).place()));
                cells.set(i + 1, new Node.Text("", next.place()));
                ledger.use(next);
            }
        }
        return cells;
    }

    /** A figure in the column of units is no unit: the row is a label and its value, or its cells have slipped. */
    private Line withoutUnit(List<Node.Text> row, List<Node.Text> values) {
        Node.Text none = new Node.Text("", row.get(0).place());
        above = List.of();
        return new Line(
                row.stream().filter(cell -> !cell.isBlank()).toList(),
                none,
                values.stream().map(each -> none).toList(),
                List.of());
    }

    private Line title(Node.Text text) {
        Node.Text none = new Node.Text("", text.place());
        return new Line(List.of(text), none, heads.stream().map(each -> none).toList(), List.of());
    }

    private static List<String> ids(List<Node.Text> cells) {
        return cells.stream().map(cell -> SheetTable.runId(cell.text())).toList();
    }

    /** Takes a row of headings, and gives what stands before them, which may name the part of the table below. */
    private List<Node.Text> head(List<Node.Text> row) {
        List<Node.Text> titles = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Node.Text cell = row.get(i);
            if (cell.isBlank()) {
                continue;
            }
            headings.put(i, cell);
            if (isRun.contains(i)
                    || i == unit
                    || kinds.isCorner(cell)
                    || kinds.isId(cell)
                    || kinds.is("method_headings", cell)
                    || (SheetTable.isSummary(cell.text(), words) && !words.statesFault(cell.text(), true))) {
                ledger.use(cell);
            } else if (i < runs.get(0)
                    && titles.isEmpty()
                    && !words.isFigure(cell.text())
                    && !fields.lines().isLimitHeading(cell)
                    && !words.is(SheetWords.Words.HARMLESS_LABELS, cell.text())) {
                titles.add(cell);
            }
        }
        return titles;
    }

    private Line line(List<Node.Text> row, List<Node.Text> values) {
        boolean valued = !values.stream().allMatch(Node::isBlank);
        List<Node.Text> names = new ArrayList<>();
        List<Node.Text> methods = new ArrayList<>();
        List<Beside> beside = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Node.Text cell = row.get(i);
            if (cell.isBlank() || i == unit || isRun.contains(i)) {
                continue;
            }
            Node.Text head = headings.getOrDefault(i, new Node.Text("", cell.place()));
            boolean apart = SheetTable.isSummary(head.text(), words)
                    || (i > 0 && fields.lines().isLimitHeading(head));
            if (i == 0 && valued && cell.text().matches("\\d{1,3}\\.?") && head.isBlank()) {
                // The line's number.
                ledger.use(cell);
            } else if (valued
                    && kinds.is("method_headings", head)
                    && SheetMethods.without(SheetMethods.asLabel(cell).text()).isBlank()) {
                methods.add(SheetMethods.asLabel(cell));
            } else if (i < runs.get(0)
                    && !(apart && (valued || words.isAmount(cell.text())))
                    && !(valued && words.isAmount(cell.text()))) {
                names.add(cell);
            } else if (i > runs.get(0)
                    && head.isBlank()
                    && valued
                    && fields.labels().isUnit(cell.text())) {
                names.add(cell);
            } else {
                headings.putIfAbsent(i, head);
                beside.add(new Beside(head, cell, 0, runs.size()));
            }
        }
        List<Node.Text> whole = valued || !beside.isEmpty()
                ? withThoseAbove(
                        names, Sheet.cell(row, unit), row.get(0).place().line())
                : names;
        above = valued ? whole : List.of();
        untitled &= valued || names.isEmpty();
        List<Node.Text> all = Stream.concat(whole.stream(), methods.stream()).toList();
        return new Line(all.isEmpty() ? List.of(Sheet.cell(row, -1)) : all, Sheet.cell(row, unit), values, beside);
    }

    /** A label is written once for a value in several units, and a pollutant once for its several lines. */
    private List<Node.Text> withThoseAbove(List<Node.Text> names, Node.Text ownUnit, int line) {
        List<Node.Text> worded = names.stream().filter(cell -> !isUnit(cell)).toList();
        boolean unitOnly = worded.isEmpty() && (!names.isEmpty() || !ownUnit.isBlank());
        labelsTrail |= unitOnly && untitled && above.isEmpty();
        int first = names.isEmpty() ? Integer.MAX_VALUE : names.get(0).place().column();
        Stream<Node.Text> carried = above.stream()
                .filter(cell -> cell.place().column() < first && !isUnit(cell))
                .filter(cell -> merged.getOrDefault(cell.place(), cell.place()).line() >= line
                        || (unitOnly
                                && !labelsTrail
                                && fields.lines().parse(cell).unit().isEmpty())
                        || (isPollutant(cell)
                                && above.stream()
                                        .anyMatch(other -> other.place().column() == first)
                                && worded.stream()
                                        .allMatch(own -> fields.lines()
                                                .parse(own)
                                                .pollutants()
                                                .isEmpty())));
        return Stream.concat(carried, names.stream()).toList();
    }

    private boolean isUnit(Node.Text cell) {
        LabelText text = fields.lines().parse(cell);
        return !text.unit().isEmpty()
                && text.words().isEmpty()
                && text.pollutants().isEmpty()
                && !text.has(LabelText.Mark.LIMIT)
                && fields.labels().read(cell.text()) == null;
    }

    private boolean isPollutant(Node.Text cell) {
        LabelText text = fields.lines().parse(cell);
        return text.words().isEmpty()
                && text.unit().isEmpty()
                && !text.pollutant().isEmpty()
                && fields.labels().read(cell.text()) == null;
    }
}
