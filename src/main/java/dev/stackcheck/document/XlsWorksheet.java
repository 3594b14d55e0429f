package dev.stackcheck.document;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FooterRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.HeaderRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Gathers one sheet of an xls workbook from its records, in which rows and columns count from 0. */
final class XlsWorksheet {
    /** A text with its runs of fonts, which POI has no class for. */
    private static final short RICH_LABEL = 0x00D6;

    private final Worksheet.Book book;
    private final BitSet struckFonts;
    private final SheetCells cells;
    private final RecordInputStream in;
    private final XlsNotes notes;
    private final boolean losesText;
    private boolean awaitsCalculation;
    /** A formula whose text is in a record of its own, which has not come yet. */
    private @Nullable FormulaRecord awaitsText;

    /**
     * @param losesText whether the program that saved it may have put a zero for a formula's text
     * @param in at the record that opens the sheet
     */
    XlsWorksheet(Worksheet.Book book, BitSet struckFonts, boolean losesText, SheetCells cells, RecordInputStream in) {
        this.losesText = losesText;
        this.book = book;
        this.struckFonts = struckFonts;
        this.cells = cells;
        this.in = in;
        this.notes = new XlsNotes(book.file(), cells);
        this.awaitsCalculation = book.awaitsCalculation();
    }

    /** Reads to the end of the sheet, and gives its comments and text boxes. */
    List<Sheet.Note> read() throws IOException {
        // A chart keeps copies of its figures as cells, between an opening and an end of its own.
        boolean chart = new BOFRecord(in).getType() == BOFRecord.TYPE_CHART;
        for (int depth = 1; depth > 0; ) {
            short kind = XlsWorkbook.next(in);
            if (kind == BOFRecord.sid || kind == EOFRecord.sid) {
                depth += kind == BOFRecord.sid ? 1 : -1;
            } else if (!notes.take(kind, in) && depth == 1 && !chart) {
                take(kind);
            }
        }
        giveUpOnText();
        return notes.all();
    }

    private void take(short kind) {
        switch (kind) {
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                put(cell, number(cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                put(cell, number(cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> numbers(new MulRKRecord(in));
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                putText(
                        cell.getRow(),
                        cell.getColumn(),
                        cell.getXFIndex(),
                        book.texts().get(cell.getSSTIndex()));
            }
            case LabelRecord.sid, RICH_LABEL -> label(kind == RICH_LABEL);
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> formula(new FormulaRecord(in));
            case StringRecord.sid -> formulaText(new StringRecord(in).getString());
            case HeaderRecord.sid -> cells.margin(new HeaderRecord(in).getText());
            case FooterRecord.sid -> cells.margin(new FooterRecord(in).getText());
            case UncalcedRecord.sid -> awaitsCalculation = true;
            case RowRecord.sid -> {
                RowRecord row = new RowRecord(in);
                if (row.getZeroHeight() || (row.getBadFontHeight() && row.getHeight() == 0)) {
                    cells.hideRow(row.getRowNumber() + 1);
                }
            }
            case ColumnInfoRecord.sid -> {
                ColumnInfoRecord columns = new ColumnInfoRecord(in);
                if (columns.getHidden() || columns.getColumnWidth() == 0) {
                    cells.hideColumns(columns.getFirstColumn() + 1, columns.getLastColumn() + 1);
                }
            }
            case MergeCellsRecord.sid -> merge(new MergeCellsRecord(in));
            default -> {}
        }
    }

    private void numbers(MulRKRecord row) {
        for (int i = 0; i < row.getNumColumns(); i++) {
            short style = row.getXFAt(i);
            cells.put(
                    row.getRow() + 1,
                    row.getFirstColumn() + i + 1,
                    new CellText(number(row.getRKNumberAt(i), style), false),
                    style(style));
        }
    }

    private void label(boolean rich) {
        int row = in.readUShort();
        int column = in.readUShort();
        short style = in.readShort();
        int length = in.readUShort();
        String text = (in.readByte() & 1) == 0 ? in.readCompressedUnicode(length) : in.readUnicodeLEString(length);
        boolean struck = false;
        for (int runs = rich ? in.readUShort() : 0; runs > 0; runs--) {
            in.readUShort();
            struck |= struckFonts.get(in.readUShort());
        }
        putText(row, column, style, new CellText(CellText.tidy(text), struck));
    }

    /** A calculated formula may give an empty text. A program that cannot calculate leaves one too, or a zero. */
    private void formula(FormulaRecord cell) {
        giveUpOnText();
        if (cell.hasCachedResultString()) {
            awaitsText = cell;
            return;
        }
        put(
                cell,
                switch (cell.getCachedResultTypeEnum()) {
                    case BOOLEAN -> String.valueOf(cell.getCachedBooleanValue());
                    case ERROR -> error(cell.getCachedErrorValue());
                    case NUMERIC -> formulaNumber(cell);
                    default -> awaitsCalculation ? CellErrors.UNCALCULATED : "";
                });
    }

    private String formulaNumber(FormulaRecord cell) {
        if (cell.getValue() == 0 && awaitsCalculation) {
            return CellErrors.UNCALCULATED;
        }
        return cell.getValue() == 0 && losesText && XlsZeros.mayBeText(cell)
                ? CellErrors.UNSAVED
                : number(cell.getValue(), cell.getXFIndex());
    }

    private void formulaText(String text) {
        FormulaRecord cell = awaitsText;
        if (cell != null && !(awaitsCalculation && text.isEmpty())) {
            awaitsText = null;
            putText(cell.getRow(), cell.getColumn(), cell.getXFIndex(), new CellText(CellText.tidy(text), false));
        }
    }

    private void giveUpOnText() {
        if (awaitsText != null) {
            put(awaitsText, CellErrors.UNCALCULATED);
            awaitsText = null;
        }
    }

    private void merge(MergeCellsRecord ranges) {
        for (int i = 0; i < ranges.getNumAreas(); i++) {
            CellRangeAddress range = ranges.getAreaAt(i);
            cells.merge(
                    cells.place(range.getFirstRow() + 1, range.getFirstColumn() + 1),
                    cells.place(range.getLastRow() + 1, range.getLastColumn() + 1));
        }
    }

    private String number(double value, short style) {
        return style(style).format().showStored(Double.toString(value), book.dates());
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) && code >= 0
                ? FormulaError.forInt(code).getString()
                : "#VALUE!";
    }

    private void put(CellValueRecordInterface cell, String shown) {
        cells.put(cell.getRow() + 1, cell.getColumn() + 1, new CellText(shown, false), style(cell.getXFIndex()));
    }

    private void putText(int row, int column, short index, CellText text) {
        CellStyle style = style(index);
        cells.put(row + 1, column + 1, new CellText(style.format().show(text.text()), text.struck()), style);
    }

    private CellStyle style(short index) {
        int at = Short.toUnsignedInt(index);
        return at < book.styles().size() ? book.styles().get(at) : CellStyle.PLAIN;
    }
}
