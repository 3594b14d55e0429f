package dev.stackcheck.document;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A worksheet or a CSV file as rows of text. Empty rows are left out, and each cell knows where it was. A CSV file's
 * numbers are as typed, and may have decimal commas.
 *
 * @param separator what parts the cells of a CSV file, or {@link #WORKBOOK}
 */
public record Sheet(String name, List<List<Node.Text>> rows, char separator, Marks marks) {
    public static final char WORKBOOK = 0;
    private static final int LETTERS = 26;

    /**
     * What a workbook hides or strikes through. Such cells are among the rows like any others.
     *
     * @param merged the last cell of each merged range, by its first, which alone holds the value
     * @param notes its comments and text boxes, which are not among the rows
     */
    public record Marks(
            boolean hidden,
            Set<Integer> hiddenRows,
            Set<Integer> hiddenColumns,
            Set<Place> struck,
            Map<Place, Place> merged,
            List<Note> notes) {
        public static final Marks NONE = new Marks(false, Set.of(), Set.of(), Set.of(), Map.of(), List.of());
    }

    /** @param text at the cell that it is attached to, or that its corner lies on; at A1 for a page's header or footer */
    public record Note(Node.Text text, Kind kind) {
        public enum Kind {
            COMMENT,
            BOX,
            MARGIN
        }

        public Note(Node.Text text, boolean box) {
            this(text, box ? Kind.BOX : Kind.COMMENT);
        }

        public boolean box() {
            return kind == Kind.BOX;
        }
    }

    public Sheet(String name, List<List<Node.Text>> rows, char separator) {
        this(name, rows, separator, Marks.NONE);
    }

    /** Whether the cell's row, column or sheet is hidden. */
    public boolean isHidden(Place cell) {
        return marks.hidden()
                || marks.hiddenRows().contains(cell.line())
                || marks.hiddenColumns().contains(cell.column());
    }

    public boolean isStruck(Place cell) {
        return marks.struck().contains(cell);
    }

    /** Every sheet of a workbook, or the one of a CSV file. */
    public static List<Sheet> read(String file, byte[] bytes) {
        return Workbooks.isWorkbook(bytes) ? Workbooks.read(file, bytes) : List.of(Csv.read(file, bytes));
    }

    /** The same sheet with each cell's text changed. */
    public Sheet withText(UnaryOperator<String> change) {
        return new Sheet(
                name,
                rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> new Node.Text(change.apply(cell.text()), cell.place()))
                                .toList())
                        .toList(),
                separator,
                marks);
    }

    /** Columns count from 1. */
    public static Place place(String file, String sheet, int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int left = column; left > 0; left = (left - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (left - 1) % LETTERS));
        }
        return new Place(file, row, column, (sheet.isEmpty() ? "" : sheet + "!") + letters + row);
    }

    /** The cell at an index, which is blank past the end of the row. */
    public static Node.Text cell(List<Node.Text> row, int index) {
        return index >= 0 && index < row.size()
                ? row.get(index)
                : new Node.Text("", row.get(0).place());
    }

    public static void requireFewer(long cells, String file) {
        if (cells > Limits.VALUES) {
            throw BadInput.tooLarge(
                    Place.top(file), "the file has more than " + Limits.VALUES + " cells; keep only the data");
        }
    }
}
