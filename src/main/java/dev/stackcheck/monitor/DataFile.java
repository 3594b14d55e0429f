package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Csv;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Workbooks;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file, or one sheet of a workbook, as text that is ASCII where it matters, however it was packed or saved. */
final class DataFile {
    private static final int START = 1 << 15;

    private final Monitor.Input input;
    private final char separator;
    /** Null unless it is a workbook's. */
    private final @Nullable String sheet;
    /** Null where the file can be streamed as it is. */
    private final byte @Nullable [] text;

    private DataFile(Monitor.Input input, char separator, @Nullable String sheet, byte @Nullable [] text) {
        this.input = input;
        this.separator = separator;
        this.sheet = sheet;
        this.text = text;
    }

    /** One for each sheet of a workbook; else one. */
    static List<DataFile> of(Monitor.Input input) {
        try (InputStream in = unpacked(input, bytes -> {})) {
            byte[] start = peek(in);
            String head = new String(start, StandardCharsets.ISO_8859_1);
            boolean oldMac = head.contains("\r") && !head.contains("\n");
            if (!Workbooks.isWorkbook(start) && Documents.wideCharset(start).isEmpty() && !oldMac) {
                return List.of(new DataFile(input, Csv.separator(head.replaceFirst("^ï»¿", "")), null, null));
            }
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            Limits.requireAtMost(bytes, Limits.FILE_BYTES, input.name());
            if (Workbooks.isWorkbook(bytes)) {
                return Sheet.read(input.name(), bytes).stream()
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .map(sheet -> new DataFile(input, '\t', sheet.name(), tabbed(sheet)))
                        .toList();
            }
            String text = Documents.decode(bytes).replaceAll("\r\n?", "\n");
            char separator = Csv.separator(text.substring(0, Math.min(START, text.length())));
            return List.of(new DataFile(input, separator, null, text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw unreadable(input);
        }
    }

    private static InputStream unpacked(Monitor.Input input, LongConsumer progress) throws IOException {
        InputStream raw = new BufferedInputStream(new FilterInputStream(Files.newInputStream(input.path())) {
            @Override
            public int read(byte[] into, int at, int most) throws IOException {
                int read = super.read(into, at, most);
                progress.accept(Math.max(0, read));
                return read;
            }
        });
        try {
            byte[] start = peek(raw);
            boolean gzipped = start.length > 1 && start[0] == (byte) 0x1F && start[1] == (byte) 0x8B;
            return gzipped ? new BufferedInputStream(new GZIPInputStream(raw, 2 * START)) : raw;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** A workbook stores no blank cell or row, so they are put back. */
    private static byte[] tabbed(Sheet sheet) {
        int width = sheet.rows().stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (List<Node.Text> row : sheet.rows()) {
            text.append("\n".repeat(Math.max(0, row.get(0).place().line() - line)));
            line = row.get(0).place().line() + 1;
            row.forEach(cell ->
                    text.append(cell.text().replaceAll("[\t\r\n\"]", " ")).append('\t'));
            text.append("\t".repeat(Math.min(width, SplitRow.MOST) - Math.min(row.size(), SplitRow.MOST)))
                    .append('\n');
            if (text.length() > Limits.FILE_BYTES) {
                throw BadInput.tooLarge(row.get(0).place(), "the sheet is too large to hold; save it as CSV");
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(2 * START);
        byte[] start = in.readNBytes(START);
        in.reset();
        return start;
    }

    RowBlocks open(LongConsumer progress) throws IOException {
        return new RowBlocks(
                name(), text == null ? unpacked(input, progress) : new ByteArrayInputStream(text), separator);
    }

    BadInput unreadable() {
        return unreadable(input);
    }

    private static BadInput unreadable(Monitor.Input input) {
        return Files.isRegularFile(input.path()) && Files.isReadable(input.path())
                ? new BadInput(Place.top(input.name()), "the file is damaged or cut short; fetch it again")
                : Limits.unreadable(input.path(), input.name());
    }

    String name() {
        return input.name();
    }

    /** The file's name, with the sheet's if it has one. */
    String title() {
        return sheet == null ? name() : "sheet " + sheet + " of " + name();
    }

    char separator() {
        return separator;
    }

    boolean isSheet() {
        return sheet != null;
    }

    /** Columns count from 0. */
    Place place(int line, int column) {
        return sheet == null ? new Place(name(), line, 1) : Sheet.place(name(), sheet, line, column + 1);
    }
}
