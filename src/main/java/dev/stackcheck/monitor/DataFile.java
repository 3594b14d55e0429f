package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Csv;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Workbooks;
import dev.stackcheck.rulebook.Vocabulary;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file of hourly data, handed out in blocks of whole lines to whichever thread is free. */
final class DataFile implements AutoCloseable {
    static final int BLOCK = 1 << 19;
    private static final int TITLE_LINES = 30;

    private final String name;
    private final InputStream in;
    private final char separator;
    private final Columns columns;
    private final byte[] carry = new byte[BLOCK];
    private int carried;
    private int line = 1;

    /** {@code length} bytes of whole lines, of which the first has this number. */
    record Block(int length, int line) {}

    DataFile(Monitor.Input input, Vocabulary vocabulary, LongConsumer progress) throws IOException {
        this.name = input.name();
        this.in = plain(input, progress);
        carried = in.readNBytes(carry, 0, BLOCK);
        int at = carried > 2 && carry[0] == (byte) 0xEF && carry[1] == (byte) 0xBB ? 3 : 0;
        separator = Csv.separator(
                new String(carry, at, Math.min(carried, Short.MAX_VALUE) - at, StandardCharsets.ISO_8859_1));
        Cells cells = new Cells(separator);
        Columns found = null;
        while (found == null && at < carried && line <= TITLE_LINES) {
            int next = cells.split(carry, at, carried);
            found = Columns.of(cells.texts(), vocabulary, new Place(name, line, 1));
            if (found == null || !found.smoke()) {
                at = Math.min(next, carried);
                line++;
            }
        }
        if (found == null
                || found.values().stream().allMatch(column -> column.pollutant().isEmpty())) {
            in.close();
            throw new BadInput(
                    Place.top(name),
                    "this is no layout that is known: CAMPD, AMPD, SMOKE, or a CSV file headed `time` and quantities such as `SO2 (lb/MMBtu)`");
        }
        columns = found;
        carried -= at;
        System.arraycopy(carry, at, carry, 0, carried);
    }

    /** The file's text in bytes that are ASCII where it matters, however it was packed or saved. */
    private static InputStream plain(Monitor.Input input, LongConsumer progress) throws IOException {
        InputStream raw = new BufferedInputStream(new java.io.FilterInputStream(Files.newInputStream(input.path())) {
            @Override
            public int read(byte[] into, int at, int most) throws IOException {
                int read = super.read(into, at, most);
                progress.accept(Math.max(0, read));
                return read;
            }
        });
        byte[] start = peek(raw);
        if (start.length > 1 && start[0] == (byte) 0x1F && start[1] == (byte) 0x8B) {
            raw = new BufferedInputStream(new GZIPInputStream(raw, BLOCK / 8));
            start = peek(raw);
        }
        String head = new String(start, StandardCharsets.ISO_8859_1);
        boolean oldMac = head.contains("\r") && !head.contains("\n");
        if (!Workbooks.isZip(start) && Documents.wideCharset(start).isEmpty() && !oldMac) {
            return raw;
        }
        try (InputStream whole = raw) {
            byte[] bytes = whole.readNBytes(Limits.FILE_BYTES + 1);
            Limits.requireAtMost(bytes, Limits.FILE_BYTES, input.name());
            String text = !Workbooks.isZip(bytes)
                    ? Documents.decode(bytes).replaceAll("\r\n?", "\n")
                    : tabbed(Sheet.read(input.name(), bytes));
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The first sheet as text. A workbook stores no blank cell or row, so they are put back. */
    private static String tabbed(List<Sheet> sheets) {
        List<List<Node.Text>> rows =
                sheets.isEmpty() ? List.of() : sheets.get(0).rows();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (List<Node.Text> row : rows) {
            int skipped = Math.max(0, Math.min(TITLE_LINES, row.get(0).place().line() - line));
            line = row.get(0).place().line() + 1;
            text.append("\n".repeat(skipped));
            row.forEach(
                    cell -> text.append(cell.text().replaceAll("[\t\n\"]", " ")).append('\t'));
            text.append("\t".repeat(Math.min(width, Cells.MOST) - Math.min(row.size(), Cells.MOST) + 1))
                    .append('\n');
        }
        return text.toString();
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(Short.MAX_VALUE);
        byte[] start = in.readNBytes(Short.MAX_VALUE / 2);
        in.reset();
        return start;
    }

    String name() {
        return name;
    }

    char separator() {
        return separator;
    }

    Columns columns() {
        return columns;
    }

    /** Fills the buffer with the next lines; null at the end. */
    synchronized @Nullable Block next(byte[] buffer) throws IOException {
        System.arraycopy(carry, 0, buffer, 0, carried);
        int length = carried + in.readNBytes(buffer, carried, BLOCK - carried);
        int end = length;
        while (length == BLOCK && end > 0 && buffer[end - 1] != '\n') {
            end--;
        }
        if (end == 0 && length > 0) {
            throw BadInput.tooLarge(
                    new Place(name, line, 1), "the line is over " + BLOCK + " bytes long, so this is not hourly data");
        }
        carried = length - end;
        System.arraycopy(buffer, end, carry, 0, carried);
        Block block = new Block(end, line);
        line += Bytes.count(buffer, end, (byte) '\n');
        return end == 0 ? null : block;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
