package dev.stackcheck.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.stackcheck.formula.Type;
import dev.stackcheck.quantity.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV or xlsx. Numbers stay numbers, and text never becomes a formula. */
public final class Tables {
    private static final int WIDEST = 70;
    private static final int LONGEST_CELL = 32_000;

    /** A text, or a number, which may be absent. */
    public record Cell(String text, @Nullable BigDecimal number) {
        public static Cell of(String text) {
            return new Cell(text, null);
        }

        public static Cell of(@Nullable BigDecimal number) {
            return new Cell("", number);
        }

        public static Cell of(long number) {
            return of(BigDecimal.valueOf(number));
        }
    }

    public record Grid(String name, List<String> heads, List<List<Cell>> rows) {}

    private Tables() {}

    static Workbook workbook(OutputStream out) {
        return new Workbook(out, "stackcheck", "1.0");
    }

    public static void xlsx(List<Grid> grids, OutputStream out) {
        try (Workbook book = workbook(out)) {
            for (Grid grid : grids) {
                Worksheet sheet = book.newWorksheet(grid.name());
                for (int column = 0; column < grid.heads().size(); column++) {
                    sheet.value(0, column, grid.heads().get(column));
                    sheet.style(0, column).bold().set();
                    int widest = grid.heads().get(column).length();
                    for (int row = 0; row < grid.rows().size(); row++) {
                        Cell cell = grid.rows().get(row).get(column);
                        widest = Math.max(
                                widest,
                                cell.number() != null
                                        ? Type.FIGURES * 2
                                        : cell.text().length());
                        if (cell.number() != null) {
                            sheet.value(row + 1, column, cell.number());
                        } else if (!cell.text().isEmpty()) {
                            sheet.value(
                                    row + 1,
                                    column,
                                    Terminal.clean(cell.text()
                                            .substring(
                                                    0,
                                                    Math.min(
                                                            LONGEST_CELL,
                                                            cell.text().length()))));
                        }
                    }
                    sheet.width(column, Math.min(WIDEST, widest + 2));
                }
                sheet.freezePane(0, 1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A spreadsheet runs a CSV cell that starts like a formula, so such text gets an apostrophe in front. */
    public static byte[] csv(List<List<Cell>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            rows.forEach(row -> csv.writeRecord(row.stream()
                    .map(cell -> cell.number() != null
                            ? Decimals.print(cell.number().stripTrailingZeros())
                            : Terminal.clean(cell.text()).replaceFirst("^(?=\\s*[=+\\-@])", "'"))
                    .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
