package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Sorts a table's phrases into columns. Phrases that lie over each other are one column. Where a heading is set to the
 * left and its numbers to the right, they are joined only if no other way of joining them fits.
 */
final class TableColumns {
    private static final int MOST_COLUMNS = 200;

    private final Rulings rulings;
    private final List<Line> lines;
    private final List<Column> columns = new ArrayList<>();
    private final IdentityHashMap<Phrase, Column> placed = new IdentityHashMap<>();
    private final Set<Phrase> unsure = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The line at which the rulings between the columns are looked for. */
    private final Line ruled;

    private static final class Column {
        final List<Phrase> phrases = new ArrayList<>();
        final BitSet lines = new BitSet();
        float left = Float.MAX_VALUE;
        float right = -Float.MAX_VALUE;
        boolean headed;
        int figures;
    }

    private record Spot(Phrase phrase, int line) {}

    /**
     * @param heading it may be of an earlier page
     * @param runs its phrases that each head a run
     */
    TableColumns(Line heading, List<Phrase> runs, List<Line> body, Rulings rulings, PdfBudget budget) {
        this.rulings = rulings;
        this.lines = body;
        this.ruled = body.stream()
                .max(Comparator.comparing(line -> line.phrases().size()))
                .orElseThrow();
        for (Phrase phrase : heading.phrases()) {
            Column column = new Column();
            column.headed = true;
            columns.add(column);
            add(column, new Spot(phrase, body.size()), true);
        }
        List<Spot> spots = new ArrayList<>();
        for (int at = 0; at < body.size(); at++) {
            for (Phrase phrase : body.get(at).phrases()) {
                if (!body.get(at).isSingle() || (phrase.isFigure() && phrase.words() == 1)) {
                    spots.add(new Spot(phrase, at));
                }
            }
        }
        // The narrow ones first, so that one which spans columns finds them there.
        spots.sort(Comparator.comparing(
                spot -> spot.phrase().right() - spot.phrase().left()));
        List<Spot> lone = new ArrayList<>();
        for (Spot spot : spots) {
            budget.step();
            budget.require(
                    columns.size() <= MOST_COLUMNS, "a table of the PDF has more than " + MOST_COLUMNS + " columns");
            if (isAloneAmid(runs, spot)) {
                lone.add(spot);
            } else {
                place(spot);
            }
        }
        joinHeadless(heading);
        lone.forEach(this::placeLone);
    }

    /** Such a value may be centered across the runs, so it says nothing of where their columns are. */
    private boolean isAloneAmid(List<Phrase> runs, Spot spot) {
        if (runs.size() < 2) {
            return false;
        }
        Phrase first = runs.get(0);
        Phrase last = runs.get(runs.size() - 1);
        float middle = (spot.phrase().left() + spot.phrase().right()) / 2;
        return middle > first.right()
                && middle < last.left()
                && lines.get(spot.line()).phrases().stream()
                        .noneMatch(other -> !other.equals(spot.phrase()) && other.overlaps(first.left(), last.right()));
    }

    private void placeLone(Spot spot) {
        Phrase phrase = spot.phrase();
        List<Column> under = under(phrase);
        float middle = (phrase.left() + phrase.right()) / 2;
        boolean within = under.size() == 1 && middle >= under.get(0).left && middle <= under.get(0).right;
        if (under.isEmpty() || (!within && phrase.isFigure())) {
            unsure.add(phrase);
        }
        add(under.isEmpty() ? columns.get(nearest(phrase)) : under.get(0), spot, false);
    }

    private void place(Spot spot) {
        Phrase phrase = spot.phrase();
        List<Column> under = under(phrase);
        if (under.isEmpty()) {
            Column column = new Column();
            add(column, spot, true);
            columns.add(column);
            columns.sort(Comparator.comparing(each -> each.left));
            return;
        }
        Column first = under.get(0);
        if (under.size() == 2
                && mayJoin(first, under.get(1))
                && !under.get(1).lines.get(spot.line())) {
            join(first, under.get(1));
            under = List.of(first);
        }
        boolean second = first.lines.get(spot.line())
                && lines.get(spot.line()).phrases().stream()
                        .anyMatch(other -> first.equals(placed.get(other)) && other.isFigure() == phrase.isFigure());
        if (phrase.isFigure() && (under.size() > 1 || second)) {
            unsure.add(phrase);
        }
        // A merged cell's text may reach over a ruling that the other rows have.
        add(first, spot, under.size() == 1 && !isAcrossRuling(spot));
    }

    private boolean isAcrossRuling(Spot spot) {
        float from = spot.phrase().left() + 1;
        float to = spot.phrase().right() - 1;
        return rulings.parts(ruled, from, to) && !rulings.parts(lines.get(spot.line()), from, to);
    }

    private List<Column> under(Phrase phrase) {
        return columns.stream()
                .filter(column -> phrase.overlaps(column.left, column.right))
                .toList();
    }

    private void add(Column column, Spot spot, boolean widens) {
        placed.put(spot.phrase(), column);
        column.phrases.add(spot.phrase());
        column.lines.set(spot.line());
        column.figures += spot.phrase().isFigure() && spot.line() < lines.size() ? 1 : 0;
        if (widens) {
            column.left = Math.min(column.left, spot.phrase().left());
            column.right = Math.max(column.right, spot.phrase().right());
        }
    }

    /** Two headings are on one line too, so this never joins them. */
    private boolean mayJoin(Column left, Column right) {
        return !left.lines.intersects(right.lines) && !isRuled(left, right);
    }

    private boolean isRuled(Column left, Column right) {
        return rulings.parts(ruled, left.right, right.left);
    }

    private void join(Column left, Column right) {
        right.phrases.forEach(phrase -> placed.put(phrase, left));
        left.phrases.addAll(right.phrases);
        left.lines.or(right.lines);
        left.right = Math.max(left.right, right.right);
        left.headed |= right.headed;
        left.figures += right.figures;
        columns.remove(right);
    }

    /** Each join that is forced may force the next. What is left goes to the heading on its left, in doubt. */
    private void joinHeadless(Line heading) {
        float widest = 0;
        for (int at = 2; at < heading.phrases().size(); at++) {
            widest = Math.max(
                    widest,
                    heading.phrases().get(at).left()
                            - heading.phrases().get(at - 1).left());
        }
        boolean joined = true;
        while (joined) {
            joined = joinOne(true, widest) || joinOne(false, widest);
        }
    }

    private boolean joinOne(boolean forced, float widest) {
        for (int at = columns.size() - 1; at >= 0; at--) {
            Column column = columns.get(at);
            boolean toLeft = at > 0 && mayJoin(columns.get(at - 1), column);
            boolean toRight = at + 1 < columns.size()
                    && mayJoin(column, columns.get(at + 1))
                    // Labels stay out of the first run's column, even where its heading has nothing under it.
                    && (at > 0
                            || column.figures > 0
                            || columns.get(at + 1).lines.cardinality() > 1
                            || headsLabels(at + 1));
            if (column.headed || !(toLeft || toRight) || (forced && toLeft && toRight)) {
                continue;
            }
            Column other = columns.get(toLeft ? at - 1 : at + 1);
            boolean boxed = at + 1 < columns.size()
                    ? isRuled(column, columns.get(at + 1)) || (at > 0 && isRuled(columns.get(at - 1), column))
                    : rulings.parts(ruled, column.right, Float.MAX_VALUE);
            boolean far = at == columns.size() - 1
                    && widest > 0
                    && Math.max(column.right, other.right) - Math.min(column.left, other.left) > 1.25f * widest;
            if (!boxed && (!forced || far || column.figures < other.figures)) {
                column.phrases.stream().filter(Phrase::isFigure).forEach(unsure::add);
            }
            join(toLeft ? other : column, toLeft ? column : other);
            return true;
        }
        return false;
    }

    /** A heading with neither figures under it nor a column of them still to be given one is the labels' own. */
    private boolean headsLabels(int at) {
        return at + 1 >= columns.size() || columns.get(at + 1).headed;
    }

    /** A line's phrases by column. Words that stand alone and fit no one column go into the first. */
    NavigableMap<Integer, Cell> cells(Line line) {
        NavigableMap<Integer, Cell> cells = new TreeMap<>();
        for (Phrase phrase : line.phrases()) {
            Column column = placed.get(phrase);
            List<Column> under = under(phrase);
            int at = column != null ? columns.indexOf(column) : under.size() == 1 ? columns.indexOf(under.get(0)) : 0;
            Cell cell = new Cell(
                    phrase,
                    at,
                    1,
                    unsure.contains(phrase)
                            || (column == null
                                    && phrase.isFigure()
                                    && under.size() > 1
                                    && !under.contains(columns.get(0))));
            cell = merged(cell, line);
            cells.merge(cell.column(), cell, Cell::then);
        }
        return cells;
    }

    /** The column of one of the phrases that the columns were made from; else -1. */
    int of(Phrase phrase) {
        return placed.containsKey(phrase) ? columns.indexOf(placed.get(phrase)) : -1;
    }

    int count() {
        return columns.size();
    }

    float left(int column) {
        return columns.get(column).left;
    }

    float right(int column) {
        return columns.get(column).right;
    }

    float middle(int column) {
        return (left(column) + right(column)) / 2;
    }

    /** A heading in its nearest column, and merged as far as its rulings go. */
    Cell boxed(Phrase phrase, Line line) {
        return merged(new Cell(phrase, nearest(phrase)), line);
    }

    private int nearest(Phrase phrase) {
        float middle = (phrase.left() + phrase.right()) / 2;
        return IntStream.range(0, count())
                .boxed()
                .min(Comparator.comparing(at -> Math.abs(middle(at) - middle)))
                .orElseThrow();
    }

    /** Whether a ruling parts a column from the one before it. */
    boolean isRuledOff(int column) {
        return isRuled(columns.get(column - 1), columns.get(column));
    }

    /** The columns that a heading stands over: those within its rulings, or else those that it reaches. */
    List<Integer> spanned(Phrase phrase, Line line) {
        List<Column> under = under(phrase);
        if (under.isEmpty()) {
            under = List.of(columns.stream()
                    .min(Comparator.comparing(
                            column -> Math.max(column.left - phrase.right(), phrase.left() - column.right)))
                    .orElseThrow());
        }
        int at = columns.indexOf(under.get(0));
        for (int from = Math.max(1, at - 1); under.size() == 1 && from <= at && from + 1 < columns.size(); from++) {
            if (isCentered(phrase, columns.get(from), columns.get(from + 1))
                    && !rulings.parts(line, columns.get(from).right, columns.get(from + 1).left)) {
                under = List.of(columns.get(from), columns.get(from + 1));
            }
        }
        Cell cell = merged(new Cell(phrase, columns.indexOf(under.get(0))), line);
        int last = Math.max(cell.column() + cell.span() - 1, columns.indexOf(under.get(under.size() - 1)));
        return IntStream.rangeClosed(cell.column(), last).boxed().toList();
    }

    /** Whether a heading's middle is between two columns, and about as far from each. */
    private static boolean isCentered(Phrase phrase, Column left, Column right) {
        float middle = (phrase.left() + phrase.right()) / 2;
        return middle > left.right
                && middle < right.left
                && Math.abs(middle - (left.left + left.right + right.left + right.right) / 4)
                        < (right.left - left.left) / 8;
    }

    /** In a ruled table, a cell is merged across the rulings that its line lacks. */
    private Cell merged(Cell cell, Line line) {
        if (rulings.upright().isEmpty() || !rulings.parts(line, columns.get(0).right, Float.MAX_VALUE)) {
            return cell;
        }
        int from = cell.column();
        int to = from;
        while (from > 0 && isOpen(from - 1, line, cell)) {
            from--;
        }
        while (to + 1 < columns.size() && isOpen(to, line, cell)) {
            to++;
        }
        return from == to ? cell : new Cell(cell.phrase(), from, to - from + 1, false);
    }

    private boolean isOpen(int after, Line line, Cell cell) {
        Column left = columns.get(after);
        Column right = columns.get(after + 1);
        Column beyond = after < cell.column() ? left : right;
        return isRuled(left, right)
                && !rulings.parts(line, left.right, right.left)
                && line.phrases().stream()
                        .noneMatch(other -> !other.equals(cell.phrase()) && other.overlaps(beyond.left, beyond.right));
    }
}
