package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays a table's lines out as rows. A heading or a label may take several lines. */
final class Grid {
    /** In ems: lines that are further apart are not of one cell, unless rulings say so. */
    private static final float LEADING = 1.45f;

    private final Heading heading;
    private final List<Phrase> runHeads;
    private final TableColumns columns;
    private final Rulings rulings;
    private final TableHints hints;
    private final List<Line> body;
    private final List<NavigableMap<Integer, Cell>> cells;

    Grid(Heading heading, List<Line> body, Rulings rulings, TableHints hints, PdfBudget budget) {
        this.heading = heading;
        this.runHeads = heading.line().phrases().stream()
                .filter(phrase -> !heading.byRow()
                        && phrase.left() > heading.valuesFrom()
                        && (hints.namesOneRun(phrase.text()) || hints.headsRuns(phrase.text()) || phrase.isFigure()))
                .toList();
        this.columns = new TableColumns(heading.line(), runHeads, body, rulings, budget);
        this.rulings = rulings;
        this.hints = hints;
        this.body = body;
        this.cells = body.stream().map(columns::cells).toList();
    }

    /** Whether a line just over the headings is their first line, and not a title. */
    boolean isHeadedAlsoBy(Line line, Line under) {
        float gap = (under.base() - line.base()) / line.size();
        boolean boxed = !line.isSingle()
                || rulings.parts(
                        line, heading.line().first().right(), line.first().left());
        if (line.hasPair()
                || line.isProse()
                || hints.isCaption(line.text())
                || gap > (boxed && heading.byRow() ? 2.2f : LEADING)) {
            return false;
        }
        Map<Integer, Cell> heads = columns.cells(heading.line());
        for (Phrase phrase : line.phrases()) {
            List<Integer> spanned = columns.spanned(phrase, line);
            boolean overRun = spanned.stream()
                    .map(heads::get)
                    .anyMatch(head -> head != null
                            && (hints.namesOneRun(head.text()) || head.phrase().isFigure()));
            boolean labels = spanned.contains(0) && gap > 0.8f && !(heading.byRow() && hints.headsRuns(phrase.text()));
            if (labels || (heading.byRow() ? spanned.size() > 1 && !boxed : overRun || spanned.size() > 1)) {
                return false;
            }
        }
        return heading.byRow() || !rulings.parts(line, under);
    }

    /** @param lines from the top, with the line that the table is known by */
    List<Cell> headings(List<Line> lines) {
        NavigableMap<Integer, Cell> row = new TreeMap<>();
        for (Line line : lines) {
            Map<Phrase, Cell> wide = overUnits(line, lines.get(lines.size() - 1));
            for (Phrase phrase : line.phrases()) {
                Cell over = wide.get(phrase);
                List<Integer> spanned = over != null
                        ? IntStream.range(over.column(), over.column() + over.span())
                                .boxed()
                                .toList()
                        : columns.of(phrase) >= 0 ? List.of(columns.of(phrase)) : columns.spanned(phrase, line);
                for (int column : spanned) {
                    boolean unit = row.containsKey(column)
                            && hints.isUnit(phrase.text())
                            && !phrase.text().matches("[(\\[].*")
                            && !hints.headsRuns(row.get(column).text());
                    Cell cell = new Cell(unit ? phrase.withText("(" + phrase.text() + ")") : phrase, column);
                    row.merge(column, over != null && over.loose() ? cell.unplaced() : cell, Cell::then);
                }
            }
        }
        return List.copyOf(row.values());
    }

    /** The headings of a line that has fewer of them than there are units under it. */
    private Map<Phrase, Cell> overUnits(Line line, Line lowest) {
        List<Integer> units = lowest.phrases().stream()
                .filter(phrase -> hints.isUnit(phrase.text().replaceAll("^[(\\[]|[)\\]]$| ?@.*", "")))
                .map(columns::of)
                .filter(column -> column > 0)
                .toList();
        if (!heading.byRow() || line.equals(lowest) || units.size() < 2) {
            return Map.of();
        }
        int first = Collections.min(units);
        int last = Collections.max(units);
        ColumnSpans spans = new ColumnSpans(columns, first, last);
        List<Phrase> over = spans.over(line);
        if (over.size() > last - first || over.stream().noneMatch(phrase -> hints.isPollutant(phrase.text()))) {
            return Map.of();
        }
        Map<Integer, Cell> heads = columns.cells(lowest);
        List<String> keys = IntStream.rangeClosed(first, last)
                .mapToObj(heads::get)
                .map(head -> head == null ? "" : head.text())
                .toList();
        return spans.cells(line, keys).stream().collect(Collectors.toMap(Cell::phrase, cell -> cell, Cell::then));
    }

    /** A line over the runs' headings that sorts them into groups, such as two boilers. Empty if it is no such line. */
    List<Cell> groups(Line line, Line under) {
        List<Integer> runs = runs();
        if (heading.byRow()
                || runs.size() < 3
                || line.hasPair()
                || line.isProse()
                || hints.isCaption(line.text())
                || under.base() - line.base() > 3 * line.size()) {
            return List.of();
        }
        ColumnSpans spans = new ColumnSpans(columns, runs.get(0), runs.get(runs.size() - 1));
        List<Phrase> over = spans.over(line);
        if (over.size() < 2
                || over.size() >= runs.size()
                || line.phrases().indexOf(over.get(0)) > (runs.size() > 3 ? 1 : 0)) {
            return List.of();
        }
        NavigableMap<Integer, Cell> row = new TreeMap<>();
        spans.cells(line, List.of()).forEach(cell -> row.merge(cell.column(), cell, Cell::then));
        line.phrases().stream()
                .filter(phrase -> !over.contains(phrase))
                .map(phrase -> columns.boxed(phrase, line))
                .forEach(cell -> row.merge(cell.column(), cell, Cell::then));
        return List.copyOf(row.values());
    }

    /** @param goesOn whether the table may have started on the page before */
    List<List<Cell>> rows(List<Cell> headings, boolean goesOn) {
        float pitch = pitch();
        boolean ruled = isRuledByRow();
        List<RowSpans.Row> rows = new ArrayList<>();
        for (int at = 0; at < body.size(); at++) {
            if (at == 0
                    || !(isOneRow(rows.get(rows.size() - 1).cells, at)
                            && (ruled ? isInOneBand(at) : isWrapped(at, pitch)))) {
                rows.add(new RowSpans.Row());
            }
            Map<Integer, Cell> line = cells.get(at);
            rows.get(rows.size() - 1).add(line, body.get(at).base(), line.size() > 1 && hasValues(line));
        }
        for (int column = 0; column < columns.count(); column++) {
            mergeDown(rows, column, headings, goesOn);
        }
        return rows.stream()
                .filter(row -> !row.cells.isEmpty())
                .map(row -> amidRuns(whole(row.cells)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void mergeDown(List<RowSpans.Row> rows, int column, List<Cell> headings, boolean goesOn) {
        List<String> texts = rows.stream()
                .map(row -> row.cells.get(column))
                .filter(Objects::nonNull)
                .map(Cell::text)
                .toList();
        boolean labels = heading.byRow()
                ? headings.stream().anyMatch(head -> head.column() == column && hints.groupsRuns(head.text()))
                : column == 0 || texts.stream().anyMatch(hints::isPollutant);
        boolean worded = texts.stream().allMatch(text -> text.matches(".*\\p{L}.*"));
        if (heading.byRow() ? labels || worded : columns.left(column) < heading.valuesFrom()) {
            new RowSpans(
                            rows,
                            column,
                            columns.middle(column),
                            rulings,
                            heading.byRow(),
                            body.get(0).size())
                    .settle(labels, goesOn);
        }
    }

    private List<Integer> runs() {
        return runHeads.stream().map(columns::of).toList();
    }

    /** Without rulings, a lone value amid the runs may be one run's or that of all. A limit is never one run's. */
    private List<Cell> amidRuns(List<Cell> row) {
        List<Integer> runs = runs();
        if (runs.size() < 2) {
            return row;
        }
        int first = runs.get(0);
        int last = runs.get(runs.size() - 1);
        List<Cell> values = row.stream()
                .filter(cell -> cell.column() + cell.span() > first && cell.column() <= last)
                .toList();
        if (values.size() != 1) {
            return row;
        }
        Cell lone = values.get(0);
        boolean amid =
                lone.unsure() || (lone.column() > first && lone.column() < last && !columns.isRuledOff(lone.column()));
        if (!amid || lone.span() > 1) {
            return row;
        }
        Cell settled = hints.namesLimit(row.get(0).text())
                ? new Cell(lone.phrase(), first, last - first + 1, false)
                : new Cell(lone.phrase(), lone.column(), 1, true, lone.depth(), lone.loose());
        return row.stream().map(cell -> cell.equals(lone) ? settled : cell).toList();
    }

    /** Words alone in a row are a heading within the table, wherever they are centered. */
    private static List<Cell> whole(NavigableMap<Integer, Cell> row) {
        Cell first = row.firstEntry().getValue();
        return row.size() == 1 && !first.phrase().isFigure()
                ? List.of(new Cell(first.phrase(), 0))
                : List.copyOf(row.values());
    }

    /** Two numbers are never one cell, and two lines with numbers are never one row. */
    private boolean isOneRow(Map<Integer, Cell> row, int at) {
        return !rulings.parts(body.get(at - 1), body.get(at))
                && !(hasValues(row) && hasValues(cells.get(at)))
                && cells.get(at).values().stream()
                        .noneMatch(cell -> cell.column() > 0
                                && row.containsKey(cell.column())
                                && row.get(cell.column()).phrase().isFigure()
                                && cell.phrase().isFigure());
    }

    private boolean hasValues(Map<Integer, Cell> row) {
        return row.values().stream()
                        .anyMatch(cell -> cell.column() > 0 && cell.phrase().isFigure())
                || row.values().stream()
                                .filter(cell -> cell.phrase().right() > heading.valuesFrom() && cell.column() > 0)
                                .count()
                        > 1;
    }

    private boolean isInOneBand(int at) {
        return gap(at) < 2 * body.get(at).size();
    }

    private boolean isRuledByRow() {
        int ruled = 0;
        int open = 0;
        for (int at = 1; at < body.size(); at++) {
            if (rulings.parts(body.get(at - 1), body.get(at))) {
                ruled++;
            } else if (hasValues(cells.get(at - 1)) && hasValues(cells.get(at))) {
                open++;
            }
        }
        return ruled > 0 && open == 0;
    }

    /** The least distance between two rows that each have values. */
    private float pitch() {
        float least = Float.MAX_VALUE;
        for (int at = 1; at < body.size(); at++) {
            if (hasValues(cells.get(at - 1)) && hasValues(cells.get(at))) {
                least = Math.min(least, gap(at));
            }
        }
        return least == Float.MAX_VALUE ? 0 : least;
    }

    private float gap(int at) {
        return at <= 0 || at >= body.size()
                ? Float.MAX_VALUE
                : body.get(at).base() - body.get(at - 1).base();
    }

    /** Without rulings, a label goes on where its lines are closer than rows are, or where its words say so. */
    private boolean isWrapped(int at, float pitch) {
        float em = body.get(at).size();
        float gap = gap(at);
        if (gap > LEADING * em) {
            return false;
        }
        boolean valued = hasValues(cells.get(at));
        // A line with no values goes with the nearer of its neighbors.
        float other = valued ? gap(at - 1) : hasValues(cells.get(at - 1)) ? gap(at + 1) : Float.MAX_VALUE;
        if (gap < 0.85f * em || (gap < 0.88f * pitch && gap <= other + 0.5f)) {
            return true;
        }
        boolean list = valued && at + 1 < body.size() && hasValues(cells.get(at + 1)) && goesOn(label(at + 1));
        return label(at - 1).matches(".*([-,/@]|\\([^)]*)") || (goesOn(label(at)) && !list);
    }

    private static boolean goesOn(String label) {
        return label.matches("(\\p{Ll}{2}|[(\\[@%°]).*");
    }

    private String label(int at) {
        Cell cell = cells.get(at).get(0);
        return cell == null ? "" : cell.text();
    }
}
