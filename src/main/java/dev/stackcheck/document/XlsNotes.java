package dev.stackcheck.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.record.CommonObjectDataSubRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DrawingRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.TextObjectRecord;

/**
 * Gathers the comments and text boxes of one sheet of an xls workbook. Each is a drawing with its corner, then an object
 * with its number, then a text. The cells of the comments come last, by those numbers.
 */
final class XlsNotes {
    /** How a drawing's anchor starts: its version, its type 0xF010 and its length of 18 bytes. */
    private static final long ANCHOR = 0x12_F010_0000L;

    private static final int ANCHOR_BYTES = 26;
    private static final int ANCHOR_COLUMN = 10;
    private static final int ANCHOR_ROW = 14;

    private final String file;
    private final SheetCells cells;
    private final Set<Sheet.Note> notes = new LinkedHashSet<>();
    private final Map<Integer, Sheet.Note> commentTexts = new LinkedHashMap<>();
    private final List<Sheet.Note> boxes = new ArrayList<>();
    private Place corner;
    private int type;
    private int number;

    XlsNotes(String file, SheetCells cells) {
        this.file = file;
        this.cells = cells;
        this.corner = cells.place(1, 1);
    }

    /** False if the record is of another kind. */
    boolean take(short kind, RecordInputStream in) {
        switch (kind) {
            // A long drawing goes on in records that only say that they continue.
            case DrawingRecord.sid, ContinueRecord.sid -> findCorner(in.readRemainder());
            case ObjRecord.sid -> {
                in.readInt();
                type = in.readUShort();
                number = in.readUShort();
            }
            case TextObjectRecord.sid ->
                text(CellText.tidy(new TextObjectRecord(in).getStr().getString()));
            case NoteRecord.sid -> comment(new NoteRecord(in));
            default -> {
                return false;
            }
        }
        Sheet.requireFewer((long) notes.size() + commentTexts.size() + boxes.size(), file);
        return true;
    }

    /** A comment that no cell claims is kept where it was drawn. */
    List<Sheet.Note> all() {
        notes.addAll(commentTexts.values());
        notes.addAll(boxes);
        return notes.stream().filter(note -> !note.text().isBlank()).toList();
    }

    private void findCorner(byte[] drawing) {
        ByteBuffer bytes = ByteBuffer.wrap(drawing).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + ANCHOR_BYTES <= drawing.length; at++) {
            if (bytes.getLong(at) == ANCHOR) {
                corner = cells.place(bytes.getChar(at + ANCHOR_ROW) + 1, bytes.getChar(at + ANCHOR_COLUMN) + 1);
            }
        }
    }

    /** The caption of a button is no note. */
    private void text(String text) {
        if (type == CommonObjectDataSubRecord.OBJECT_TYPE_COMMENT) {
            Sheet.Note earlier = commentTexts.put(number, note(text, corner, false));
            if (earlier != null) {
                notes.add(earlier);
            }
        } else if (type != CommonObjectDataSubRecord.OBJECT_TYPE_BUTTON) {
            boxes.add(note(text, corner, true));
        }
    }

    private void comment(NoteRecord cell) {
        Sheet.Note drawn = commentTexts.remove(cell.getShapeId());
        if (drawn != null) {
            notes.add(note(
                    WorksheetNotes.unsigned(drawn.text().text(), cell.getAuthor()),
                    cells.place(cell.getRow() + 1, cell.getColumn() + 1),
                    false));
        }
    }

    private static Sheet.Note note(String text, Place place, boolean box) {
        return new Sheet.Note(new Node.Text(Csv.tidy(text, place), place), box);
    }
}
