package dev.stackcheck.monitor;

import dev.stackcheck.quantity.Units;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One thread's share of a table's lines. Each is a row, a header, a summary, a line of text or an error. */
final class RowReader {
    private final ReadContext context;
    private final DataTable table;
    private final SplitRow cells;
    private final Map<DataTable.Layout, LayoutReader> readers = new HashMap<>();

    RowReader(ReadContext context, DataTable table) {
        this.context = context;
        this.table = table;
        this.cells = new SplitRow(table.file().separator());
    }

    void readAll(RowBlocks blocks) throws IOException {
        byte[] buffer = new byte[RowBlocks.SIZE];
        for (RowBlocks.Block block = blocks.next(buffer); block != null; block = blocks.next(buffer)) {
            int line = block.line();
            LayoutReader reader = readerAt(line);
            int until = table.nextLayout(line);
            int at = line == 1 && buffer[0] == (byte) 0xEF && buffer[1] == (byte) 0xBB ? 3 : 0;
            for (; at < block.length(); line += cells.lines()) {
                at = cells.split(buffer, at, block.length());
                if (line >= until) {
                    reader = readerAt(line);
                    until = table.nextLayout(line);
                }
                try {
                    if (line >= table.firstRow() && !cells.isBlankFrom(0)) {
                        reader.read(line);
                    }
                } catch (Unreadable e) {
                    noRow(reader, line, e.why());
                }
            }
        }
    }

    private LayoutReader readerAt(int line) {
        return readers.computeIfAbsent(table.layoutAt(line), layout -> new LayoutReader(context, table, layout, cells));
    }

    private void noRow(LayoutReader reader, int line, String why) {
        List<String> texts = cells.texts();
        if (cells.hasOpenQuote()) {
            reader.refuse(why);
        } else if (isLabel(texts)) {
            table.titles().read(texts, line);
        } else if (!table.repeatsHeaderRow(texts, line)
                && !table.takeHeader(texts, line, context.book().vocabulary())) {
            if (isSummary(reader.columns()) || isText(reader.columns(), texts) || repeatsUnits(reader.columns())) {
                SideLines side = new SideLines(context);
                SideLines.Line skipped = new SideLines.Line(texts, table.file().place(line, 0));
                side.weigh(skipped, reader.columns());
                if (!isSummary(reader.columns())) {
                    side.weighKind(skipped, reader.columns());
                    table.titles().read(texts, line);
                }
                side.weighSummary(skipped, reader.columns(), table.numbers());
                context.data()
                        .remarks()
                        .add(
                                RowRemarks.ALL,
                                RowRemarks.Kind.SKIPPED,
                                table.file().title(),
                                table.file().place(line, 0));
            } else {
                reader.refuse(why);
            }
        }
    }

    /** A row of the header with nothing but a word on the clock, as "Hour Ending" is. It would pass for a new header. */
    private boolean isLabel(List<String> texts) {
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        Vocabulary vocabulary = context.book().vocabulary();
        return filled.size() == 1
                && vocabulary.words("header_row_label").has(filled.get(0))
                && vocabulary.words("date_heading").has(filled.get(0));
    }

    /** Its label stands where the time or the unit would, or in the first cell of a row with no time. */
    private boolean isSummary(Columns columns) {
        int date = columns.time().date();
        int first = IntStream.range(0, cells.count())
                .filter(i -> !cells.isBlank(i))
                .findFirst()
                .orElse(0);
        return !isOtherwiseSeparated(cells.text(first))
                && IntStream.of(date, columns.time().hour(), columns.unit(), cells.isBlank(date) ? first : -1)
                        .anyMatch(i -> table.numbers().words().isSummary(cells.text(i)));
    }

    /** A title or a footer: words, with nothing where a reading would be. */
    private boolean isText(Columns columns, List<String> texts) {
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        return filled.isEmpty()
                || (filled.size() == 1
                        && filled.get(0).matches("[^\\d].*")
                        && !isOtherwiseSeparated(filled.get(0))
                        && !FilePreview.isDate(filled.get(0))
                        && columns.values().stream()
                                .allMatch(column -> column.index() == 0 || cells.isBlank(column.index())));
    }

    /** A line of units under the header. One that contradicts the header is an error. */
    private boolean repeatsUnits(Columns columns) {
        Units units = context.book().vocabulary().units();
        return cells.isBlank(columns.time().date())
                && columns.values().stream().allMatch(column -> {
                    String unit = cells.text(column.index()).replaceAll("^[(\\[]|[)\\]]$", "");
                    return table.numbers().words().isNoValue(unit)
                            || (units.knows(unit) && units.unit(unit).equals(column.unit()));
                });
    }

    private static boolean isOtherwiseSeparated(String text) {
        return text.matches(".*([;|\\t]|\\d,\\d).*");
    }
}
