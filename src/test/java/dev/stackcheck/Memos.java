package dev.stackcheck;

import dev.stackcheck.finding.Outcome;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Memos for tests. */
public final class Memos {
    private Memos() {}

    public static String html(Outcome outcome) {
        return html(new Memo.Case(outcome), MemoForm.USUAL);
    }

    public static String html(Memo.Case judged, MemoForm form) {
        return new String(
                new Memo(Checks.CHECKER.library(), form).file(Stream.of(judged), false), StandardCharsets.UTF_8);
    }

    public static byte[] pdf(Outcome outcome, MemoForm form) {
        return new Memo(Checks.CHECKER.library(), form).file(Stream.of(new Memo.Case(outcome)), true);
    }

    /** The text of each page, on one line. */
    public static List<String> pages(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
