package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Lays a table's lines out as rows. A heading or a label may take several lines. */
final class Grid {
    /** In ems: lines that are further apart are not of one cell, unless rulings say so. */
    private static final float LEADING = 1.45f;

    private final Heading heading;
    private final TableColumns columns;
    private final Rulings rulings;
    private final TableHints hints;
    private final List<Line> body;
    private final List<NavigableMap<Integer, Cell>> cells;

    Grid(Heading heading, List<Line> body, Rulings rulings, TableHints hints, PdfBudget budget) {
        this.heading = heading;
        this.columns = new TableColumns(heading.line(), body, rulings, budget);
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
            for (Phrase phrase : line.phrases()) {
                List<Integer> spanned =
                        columns.of(phrase) >= 0 ? List.of(columns.of(phrase)) : columns.spanned(phrase, line);
                for (int column : spanned) {
                    boolean unit = row.containsKey(column)
                            && hints.isUnit(phrase.text())
                            && !phrase.text().matches("[(\\[].*")
                            && !hints.headsRuns(row.get(column).text());
                    row.merge(
                            column,
                            new Cell(unit ? phrase.withText("(" + phrase.text() + ")") : phrase, column),
                            Cell::then);
                }
            }
        }
        return List.copyOf(row.values());
    }

    List<List<Cell>> rows() {
        float pitch = pitch();
        boolean ruled = isRuledByRow();
        List<List<Cell>> rows = new ArrayList<>();
        NavigableMap<Integer, Cell> row = new TreeMap<>();
        for (int at = 0; at < body.size(); at++) {
            if (at > 0 && !(isOneRow(row, at) && (ruled ? isInOneBand(at) : isWrapped(at, pitch)))) {
                rows.add(whole(row));
                row = new TreeMap<>();
            }
            for (Cell cell : cells.get(at).values()) {
                row.merge(cell.column(), cell, Cell::then);
            }
        }
        rows.add(whole(row));
        return rows;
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
