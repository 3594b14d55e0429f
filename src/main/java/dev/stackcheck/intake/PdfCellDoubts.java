package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.pdf.PdfTable.Cell;
import dev.stackcheck.pdf.Phrase;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Doubts the cells of a PDF's table that may not be what a reader of the page sees. */
final class PdfCellDoubts {
    static final String UNSEEN = "Unseen text";

    private static final String FIX =
            "Compare it with the page. If it is wrong, type over it on the Check screen, or `import` the PDF and mend the YAML.";

    private final PdfWords words;
    private final Map<String, String> footnotes;
    private final List<Unread> doubts = new ArrayList<>();

    PdfCellDoubts(PdfWords words, Map<String, String> footnotes) {
        this.words = words;
        this.footnotes = footnotes;
    }

    List<Unread> all() {
        return List.copyOf(doubts);
    }

    void weigh(Cell cell, Node.Text text) {
        Phrase phrase = cell.phrase();
        String at = Spelling.quote(text.text()) + " at " + text.place().cell();
        if (phrase.hidden()) {
            doubts.add(Unread.doubt(
                    UNSEEN,
                    text.place(),
                    at + " is not printed on the page. It is OCR's reading of a scan, or it is hidden or covered.",
                    FIX));
        }
        if (cell.loose()) {
            add(
                    text,
                    at
                            + ": a label or heading stands for several rows or columns, and the page does not show for which.");
        } else if (cell.unsure()) {
            add(text, at + " does not stand clearly under one heading, and may belong to another column.");
        } else if (phrase.isIllegible() && (cell.column() > 0 || text.text().matches(".*[\\p{L}\\d].*"))) {
            add(text, at + " has characters that the PDF's font does not name.");
        } else if (phrase.overprinted() && phrase.isFigure()) {
            add(text, at + " has other text printed over it.");
        } else {
            phrase.marks().forEach(mark -> footnote(mark, phrase, text, at));
        }
    }

    /** A footnote's words are about the run whose value bears its mark, though they need not say so. */
    private void footnote(String mark, Phrase phrase, Node.Text text, String at) {
        String note = footnotes.get(mark);
        if (note == null && (phrase.isFigure() || words.namesOneRun(text.text()))) {
            add(
                    text,
                    at + " has a raised " + Spelling.quote(mark)
                            + ", which was taken for a footnote mark, but no such footnote was found.");
        } else if (note != null && words.sheet().statesFault(note, true)) {
            doubts.add(Unread.doubt(
                    "Footnote " + text.place().cell(),
                    text.place(),
                    at + " has the footnote " + Spelling.quote(note) + ", which" + SheetDoubts.MAY_NOT_COUNT,
                    PdfProse.RUN_FIX));
        } else if (note != null
                && (phrase.isFigure() || words.namesOneRun(text.text()) || words.namesLimit(text.text()))
                && (!words.isHarmlessNote(note) || words.namesLimit(text.text()))) {
            doubts.add(Unread.doubt(
                    "Footnote " + text.place().cell(),
                    text.place(),
                    at + " has the footnote " + Spelling.quote(note) + ", and was read without it.",
                    "See whether the footnote changes the value. " + PdfProse.RUN_FIX));
        }
    }

    private void add(Node.Text text, String says) {
        doubts.add(Unread.doubt(text.place().cell(), text.place(), says, FIX));
    }
}
