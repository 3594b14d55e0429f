package dev.stackcheck.pdf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A table of runs, in one part for each page that it lies on. */
public record PdfTable(List<Part> parts) {
    /**
     * @param ordinal among the tables on its page, from 1
     * @param above the title and the `Label: value` lines
     * @param grid the headings and the rows. A part that goes on from the page before has no headings
     * @param below footnotes, each as one cell
     * @param footnotes their texts, by their marks
     * @param lines all the lines of the page that went into it
     * @param beside whether it has further columns of the part before, and not further rows
     */
    public record Part(
            int page,
            int quarterTurns,
            int ordinal,
            Box box,
            List<List<Cell>> above,
            List<List<Cell>> grid,
            List<List<Cell>> below,
            Map<String, String> footnotes,
            Set<Line> lines,
            boolean beside) {
        public List<List<Cell>> rows() {
            return Stream.of(above, grid, below).flatMap(List::stream).toList();
        }
    }

    /**
     * @param column from 0. A row lists only its filled cells
     * @param span how many columns a merged cell covers
     * @param unsure whether it may belong to another column
     * @param depth how many rows a merged cell covers
     * @param loose whether it is a label or a heading whose rows or columns are not certain
     */
    public record Cell(Phrase phrase, int column, int span, boolean unsure, int depth, boolean loose) {
        Cell(Phrase phrase, int column, int span, boolean unsure) {
            this(phrase, column, span, unsure, 1, false);
        }

        Cell(Phrase phrase, int column) {
            this(phrase, column, 1, false);
        }

        Cell down(int rows) {
            return new Cell(phrase, column, span, unsure, rows, loose);
        }

        Cell unplaced() {
            return new Cell(phrase, column, span, unsure, depth, true);
        }

        public String text() {
            return phrase.text();
        }

        Cell then(Cell next) {
            return new Cell(
                    phrase.then(next.phrase),
                    column,
                    Math.max(span, next.span),
                    unsure || next.unsure,
                    depth,
                    loose || next.loose);
        }
    }
}
