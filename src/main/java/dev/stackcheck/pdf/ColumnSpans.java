package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import dev.stackcheck.pdf.Spans.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says which columns the headings of a line stand over, where each is of several. */
final class ColumnSpans {
    private final TableColumns columns;
    private final int first;
    private final int last;

    /** Each column from the first to the last needs a heading. */
    ColumnSpans(TableColumns columns, int first, int last) {
        this.columns = columns;
        this.first = first;
        this.last = last;
    }

    /** The phrases that stand over those columns. */
    List<Phrase> over(Line line) {
        return line.phrases().stream()
                .filter(phrase -> phrase.overlaps(columns.left(first), columns.right(last)))
                .toList();
    }

    /**
     * A cell for each such phrase.
     *
     * @param keys the columns' own headings; empty for runs
     */
    List<Cell> cells(Line line, List<String> keys) {
        List<Phrase> phrases = over(line);
        List<Cell> ruled =
                phrases.stream().map(phrase -> columns.boxed(phrase, line)).toList();
        if (ruled.stream().anyMatch(cell -> cell.span() > 1)) {
            return ruled;
        }
        List<Float> slots = IntStream.range(first, keys.isEmpty() ? columns.count() : last + 1)
                .mapToObj(columns::middle)
                .toList();
        float slack = (columns.middle(last) - columns.middle(first)) / (last - first) / 4;
        int[] owners = new Spans(slots, keys, last - first + 1, slack)
                .owners(phrases.stream().map(ColumnSpans::mark).toList(), false);
        boolean sure = IntStream.rangeClosed(0, last - first).allMatch(at -> owners[at] >= 0);
        List<Cell> cells = new ArrayList<>();
        for (int at = 0; at < phrases.size(); at++) {
            int label = at;
            int[] own = IntStream.range(0, owners.length)
                    .filter(slot -> owners[slot] == label)
                    .toArray();
            cells.add(
                    sure && own.length > 0
                            ? new Cell(phrases.get(at), first + own[0], own.length, false)
                            : ruled.get(at).unplaced());
        }
        return cells;
    }

    private static Mark mark(Phrase phrase) {
        float middle = (phrase.left() + phrase.right()) / 2;
        return new Mark(middle, middle);
    }
}
