package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.PdfWords.Listed;
import dev.stackcheck.pdf.PdfTable;
import dev.stackcheck.pdf.PdfTable.Cell;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one page holds of a PDF's table of runs, as a sheet.
 *
 * @param table the page and number of the table's first part, as in {@code 12.1}. A user chooses the table by it
 * @param title its caption, or else the last line of its title
 * @param usual whether the table is read when the user chooses none
 * @param doubts about single cells. Each is settled by typing over its cell
 */
public record PdfSheet(
        String table, String title, boolean usual, PdfTable.Part part, Sheet sheet, List<Unread> doubts) {
    /** The parts of a table. Their rows are numbered on from one to the next. */
    static List<PdfSheet> of(String file, PdfTable table, PdfWords words) {
        PdfTable.Part first = table.parts().get(0);
        String titles = first.above().stream()
                .filter(row -> row.size() == 1)
                .map(PdfSheet::text)
                .collect(Collectors.joining("\n"));
        boolean usual = !words.has(Listed.EQUIPMENT, titles)
                || table.parts().stream()
                        .flatMap(part -> part.rows().stream())
                        .map(PdfSheet::text)
                        .anyMatch(row ->
                                words.hasRateUnit(row) || (!titles.contains(row) && words.has(Listed.RESULTS, row)));
        String title = titles.lines()
                .filter(words::isCaption)
                .findFirst()
                .or(() -> titles.lines().reduce((earlier, later) -> later))
                .orElse("");
        Map<String, String> footnotes = new HashMap<>();
        table.parts().forEach(part -> part.footnotes().forEach(footnotes::putIfAbsent));
        List<PdfSheet> sheets = new ArrayList<>();
        int rows = 0;
        for (PdfTable.Part part : table.parts()) {
            Map<String, String> own = new HashMap<>(footnotes);
            own.putAll(part.footnotes());
            PdfCellDoubts doubts = new PdfCellDoubts(words, own);
            Sheet sheet = sheet(file, part, part.beside() ? rows - part.rows().size() : rows, doubts);
            sheets.add(new PdfSheet(first.page() + "." + first.ordinal(), title, usual, part, sheet, doubts.all()));
            rows += part.beside() ? 0 : part.rows().size();
        }
        return sheets;
    }

    private static Sheet sheet(String file, PdfTable.Part part, int rowsBefore, PdfCellDoubts doubts) {
        String name = "Page " + part.page() + (part.ordinal() == 1 ? "" : ", table " + part.ordinal());
        List<List<Node.Text>> rows = new ArrayList<>();
        Set<Place> struck = new HashSet<>();
        Map<Place, Place> merged = new HashMap<>();
        int number = rowsBefore;
        for (List<Cell> cells : part.rows()) {
            number++;
            List<Node.Text> row = new ArrayList<>();
            for (Cell cell : cells) {
                while (row.size() < cell.column()) {
                    row.add(new Node.Text("", Sheet.place(file, name, number, row.size() + 1)));
                }
                Place place = Sheet.place(file, name, number, row.size() + 1);
                if (cell.text().length() > Limits.TEXT_LENGTH) {
                    throw BadInput.tooLarge(place, "the cell has more than " + Limits.TEXT_LENGTH + " characters");
                }
                row.add(new Node.Text(cell.text(), place));
                if (cell.phrase().struck()) {
                    struck.add(place);
                }
                if ((cell.span() > 1 && cell.column() > 0) || cell.depth() > 1) {
                    merged.put(place, Sheet.place(file, name, number + cell.depth() - 1, cell.column() + cell.span()));
                }
                doubts.weigh(cell, row.get(row.size() - 1));
            }
            if (!row.stream().allMatch(Node::isBlank)) {
                rows.add(row);
            }
        }
        return new Sheet(
                name, rows, Sheet.WORKBOOK, new Sheet.Marks(false, Set.of(), Set.of(), struck, merged, List.of()));
    }

    private static String text(List<Cell> row) {
        return row.stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
