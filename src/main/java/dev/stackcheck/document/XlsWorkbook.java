package dev.stackcheck.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.record.common.UnicodeString;

/**
 * Reads a workbook of Excel 97 to 2003 into the sheets that its xlsx twin would give. It goes record by record, since
 * POI's model of a whole workbook would not fit the heap, and passes over the records that say nothing of a cell.
 */
final class XlsWorkbook {
    private static final int MOST_SHEETS = 1_000;
    /** No font has this number. */
    private static final int SKIPPED_FONT = 4;

    private final String file;
    private final RecordInputStream in;
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<CellText> texts = new ArrayList<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<ExtendedFormatRecord> styles = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private int fonts;
    private boolean savedByLibreOffice;
    private SerialDates dates = SerialDates.FROM_1900;

    private XlsWorkbook(String file, RecordInputStream in) {
        this.file = file;
        this.in = in;
    }

    static List<Sheet> read(String file, byte[] bytes) throws IOException {
        XlsContainer container = XlsContainer.open(file, bytes);
        return new XlsWorkbook(file, container.records()).sheets(container.calculated());
    }

    /** Goes to the next record, and gives its kind. A file that ends before its last sheet does is not read. */
    static short next(RecordInputStream in) throws IOException {
        in.readRemainder();
        if (!in.hasNextRecord()) {
            throw new IOException("cut short");
        }
        in.nextRecord();
        return in.getSid();
    }

    private List<Sheet> sheets(boolean calculated) throws IOException {
        for (short kind = next(in); kind != EOFRecord.sid; kind = next(in)) {
            setting(kind);
        }
        if (tabs.isEmpty()) {
            throw new IOException("no sheets");
        }
        Worksheet.Book book =
                new Worksheet.Book(file, texts, styles.stream().map(this::style).toList(), dates, !calculated);
        IdentityHashMap<BoundSheetRecord, Sheet> sheets = new IdentityHashMap<>();
        long count = 0;
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
            if (next(in) != BOFRecord.sid) {
                throw new IOException("no sheet where one should start");
            }
            SheetCells cells = new SheetCells(file, CellText.tidy(tab.getSheetname()), count);
            List<Sheet.Note> notes = new XlsWorksheet(book, struckFonts, savedByLibreOffice, cells, in).read();
            sheets.put(tab, cells.sheet(tab.isHidden() || tab.isVeryHidden(), notes));
            count = cells.count();
        }
        return tabs.stream().map(sheets::get).toList();
    }

    private void setting(short kind) {
        switch (kind) {
            case BoundSheetRecord.sid -> tabs.add(new BoundSheetRecord(in));
            case DateWindow1904Record.sid ->
                dates = in.readShort() == 0 ? SerialDates.FROM_1900 : SerialDates.FROM_1904;
            case FontRecord.sid -> {
                struckFonts.set(fonts < SKIPPED_FONT ? fonts : fonts + 1, new FontRecord(in).isStruckout());
                fonts++;
            }
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                formats.put(format.getIndexCode() & 0xFFFF, new NumberFormat(format.getFormatString()));
            }
            case ExtendedFormatRecord.sid -> styles.add(new ExtendedFormatRecord(in));
            // It writes its own name where Excel writes the user's.
            case WriteAccessRecord.sid ->
                savedByLibreOffice =
                        new String(in.readRemainder(), StandardCharsets.ISO_8859_1).matches("(?s)...Calc *");
            case SSTRecord.sid -> sharedTexts();
            case FilePassRecord.sid -> throw OtherFormat.ENCRYPTED.refusal(file);
            default -> {}
        }
        CellStyle.requireFewer(formats.size(), styles.size(), file);
        if (tabs.size() > MOST_SHEETS) {
            throw BadInput.tooLarge(
                    Place.top(file),
                    "the workbook has more than " + MOST_SHEETS + " sheets; keep only those with the test");
        }
    }

    private CellStyle style(ExtendedFormatRecord style) {
        int format = Short.toUnsignedInt(style.getFormatIndex());
        CellStyle.requireFewer(formats.size(), styles.size(), file);
        return new CellStyle(
                formats.computeIfAbsent(format, NumberFormat::builtIn),
                struckFonts.get(Short.toUnsignedInt(style.getFontIndex())));
    }

    private void sharedTexts() {
        in.readInt();
        int count = in.readInt();
        Sheet.requireFewer((long) texts.size() + count, file);
        for (int i = 0; i < count && hasMoreText(); i++) {
            UnicodeString text = new UnicodeString(in);
            texts.add(new CellText(
                    CellText.tidy(text.getString()),
                    IntStream.range(0, text.getFormatRunCount())
                            .mapToObj(text::getFormatRun)
                            .filter(run -> run.getCharacterPos() < text.getCharCount())
                            .anyMatch(run -> struckFonts.get(Short.toUnsignedInt(run.getFontIndex())))));
        }
    }

    /** Some programs count more texts than they write. A cell that needs a missing one is still an error. */
    private boolean hasMoreText() {
        if (in.remaining() == 0 && in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid) {
            in.nextRecord();
        }
        return in.remaining() > 0;
    }
}
