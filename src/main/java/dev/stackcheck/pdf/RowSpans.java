package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import dev.stackcheck.pdf.Spans.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Moves each label of one column that is merged down several rows to the first of them, as a workbook has it. */
final class RowSpans {
    /** It stands for a label that is not certain, so that its row takes none from above. */
    private static final String UNCLEAR = "(unclear label)";

    private final List<Row> rows;
    private final int column;
    private final float middle;
    private final Rulings rulings;
    private final boolean ofRuns;
    private final float em;

    /** A row of the table, which may be of several lines. */
    static final class Row {
        final NavigableMap<Integer, Cell> cells = new TreeMap<>();
        /** The first and last baselines of each cell. */
        final Map<Integer, Mark> marks = new HashMap<>();

        float base;
        boolean valued;

        void add(Map<Integer, Cell> line, float at, boolean values) {
            base = cells.isEmpty() || values ? at : base;
            valued |= values;
            line.forEach((column, cell) -> {
                cells.merge(column, cell, Cell::then);
                marks.merge(column, new Mark(at, at), (first, next) -> new Mark(first.from(), at));
            });
        }
    }

    /**
     * @param middle of the column, across the page
     * @param ofRuns whether each row is a run
     */
    RowSpans(List<Row> rows, int column, float middle, Rulings rulings, boolean ofRuns, float em) {
        this.rows = rows;
        this.column = column;
        this.middle = middle;
        this.rulings = rulings;
        this.ofRuns = ofRuns;
        this.em = em;
    }

    /**
     * @param labels whether every row needs a text in this column. If not, only rulings merge its cells
     * @param goesOn whether the table may have started on the page before
     */
    void settle(boolean labels, boolean goesOn) {
        List<List<Row>> bands = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            if (at == 0 || isRuled(rows.get(at - 1), rows.get(at), middle)) {
                bands.add(new ArrayList<>());
            }
            bands.get(bands.size() - 1).add(rows.get(at));
        }
        float pitch = pitch();
        List<Row> open = new ArrayList<>();
        boolean titled = goesOn;
        for (List<Row> band : bands) {
            boolean merged = isOneCell(band, labels && bands.size() > 1);
            for (int at = 0; at < band.size(); at++) {
                Row row = band.get(at);
                if (!merged && (row.valued || isBetween(band, at, pitch))) {
                    open.add(row);
                } else {
                    if (labels) {
                        unruled(open, titled);
                    }
                    open.clear();
                    titled = !merged;
                }
            }
            if (merged) {
                merge(valued(band), labeled(band));
            }
        }
        if (labels) {
            unruled(open, titled);
        }
    }

    private boolean isRuled(Row upper, Row lower, float across) {
        return rulings.level().stream()
                .anyMatch(ruling -> ruling.top() > upper.base
                        && ruling.top() < lower.base - em / 3
                        && ruling.left() < across
                        && ruling.right() > across);
    }

    /** One label, with rulings between its rows that stop short of it, or in the middle of rows that are ruled off. */
    private boolean isOneCell(List<Row> band, boolean ruledOff) {
        List<Row> valued = valued(band);
        List<Row> labeled = labeled(band);
        if (valued.size() < 2 || labeled.isEmpty() || labeled.size() >= valued.size()) {
            return false;
        }
        for (int at = 1; at < labeled.size(); at++) {
            if (mark(labeled.get(at)).from() - mark(labeled.get(at - 1)).to() > 1.3f * em) {
                return false;
            }
        }
        boolean boxed = IntStream.range(1, valued.size()).allMatch(at -> {
            Phrase last = valued.get(at).cells.lastEntry().getValue().phrase();
            return isRuled(valued.get(at - 1), valued.get(at), (last.left() + last.right()) / 2);
        });
        Mark label = mark(labeled.get(0));
        float center = (valued.get(0).base + valued.get(valued.size() - 1).base) / 2;
        return boxed
                || (ruledOff && labeled.size() == 1 && Math.abs((label.from() + label.to()) / 2 - center) < em / 3);
    }

    private float pitch() {
        float most = 0;
        for (int at = 1; at < rows.size(); at++) {
            if (rows.get(at - 1).valued && rows.get(at).valued) {
                float gap = rows.get(at).base - rows.get(at - 1).base;
                most = most == 0 ? gap : Math.min(most, gap);
            }
        }
        return most;
    }

    /** A label in the middle of two rows takes no room of its own, as a title does. */
    private boolean isBetween(List<Row> band, int at, float pitch) {
        return at > 0
                && at + 1 < band.size()
                && band.get(at).cells.size() == 1
                && labeled(band.subList(at - 1, at + 2)).equals(List.of(band.get(at)))
                && band.get(at + 1).base - band.get(at - 1).base < 1.3f * pitch;
    }

    private void unruled(List<Row> open, boolean titled) {
        List<Row> valued = valued(open);
        List<Row> labeled = labeled(open);
        if (labeled.containsAll(valued) || labeled(rows).isEmpty() || (labeled.isEmpty() && titled)) {
            return;
        }
        int[] owners = new Spans(
                        valued.stream().map(row -> row.base).toList(),
                        ofRuns ? List.of() : valued.stream().map(this::key).toList(),
                        valued.size(),
                        em / 3)
                .owners(labeled.stream().map(this::mark).toList(), titled);
        List<Row> unsure = having(valued, owners, Spans.UNSURE).stream()
                .filter(row -> !row.cells.containsKey(column))
                .toList();
        for (int label = 0; label < labeled.size(); label++) {
            List<Row> own = having(valued, owners, label);
            if (!own.isEmpty() && !own.get(0).equals(labeled.get(label))) {
                merge(own, List.of(labeled.get(label)));
            }
        }
        for (Row row : unsure) {
            Phrase none = new Phrase(UNCLEAR, middle, middle, List.of(), false, false, false);
            row.add(Map.of(column, new Cell(none, column).unplaced()), row.base, false);
        }
    }

    private static List<Row> having(List<Row> valued, int[] owners, int owner) {
        return IntStream.range(0, owners.length)
                .filter(at -> owners[at] == owner)
                .mapToObj(valued::get)
                .toList();
    }

    /** The words of a row beside its label, such as its unit. */
    private String key(Row row) {
        return row.cells.tailMap(column, false).values().stream()
                .filter(cell -> !cell.phrase().isFigure())
                .map(Cell::text)
                .collect(Collectors.joining(" "));
    }

    private void merge(List<Row> own, List<Row> labeled) {
        Cell label = labeled.stream()
                .map(row -> Objects.requireNonNull(row.cells.get(column)))
                .reduce(Cell::then)
                .orElseThrow();
        labeled.forEach(row -> row.cells.remove(column));
        own.get(0).add(Map.of(column, label.down(own.size())), own.get(0).base, false);
    }

    private Mark mark(Row row) {
        return Objects.requireNonNull(row.marks.get(column));
    }

    private static List<Row> valued(List<Row> some) {
        return some.stream().filter(row -> row.valued).toList();
    }

    private List<Row> labeled(List<Row> some) {
        return some.stream().filter(row -> row.cells.containsKey(column)).toList();
    }
}
