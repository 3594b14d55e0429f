package dev.stackcheck.pdf;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Headroom;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import java.util.concurrent.TimeUnit;

/** What reading one PDF may cost. A small file can unpack to gigabytes, or draw itself without end. */
final class PdfBudget {
    static final int PAGES = 500;
    static final int STREAM_BYTES = 32 * Limits.MEGABYTE;
    static final int GLYPHS_ON_A_PAGE = 50_000;

    private static final long ALL_STREAM_BYTES = 512L * Limits.MEGABYTE;
    private static final long GLYPHS = 5_000_000;
    private static final long PHRASES = 500_000;
    private static final long OPERATORS = 20_000_000;
    private static final int SECONDS = 120;
    private static final int STEPS_BETWEEN_LOOKS = 1024;

    private final String file;
    private final long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
    private long unpacked;
    private long glyphs;
    private long phrases;
    private long operators;
    private long steps;

    PdfBudget(String file) {
        this.file = file;
    }

    void unpack(int bytes, long ofStream) {
        unpacked += bytes;
        require(
                ofStream <= STREAM_BYTES,
                "a part of the PDF unpacks to more than " + STREAM_BYTES / Limits.MEGABYTE + " MB");
        require(
                unpacked <= ALL_STREAM_BYTES,
                "the PDF unpacks to more than " + ALL_STREAM_BYTES / Limits.MEGABYTE + " MB");
        step();
    }

    void glyph(int onPage) {
        require(onPage < GLYPHS_ON_A_PAGE, "a page of the PDF has more than " + GLYPHS_ON_A_PAGE + " characters");
        require(++glyphs <= GLYPHS, "the PDF has more than " + GLYPHS + " characters");
    }

    void phrases(int more) {
        phrases += more;
        require(phrases <= PHRASES, "the PDF has more than " + PHRASES + " cells and lines");
    }

    void operator() {
        require(++operators <= OPERATORS, "the PDF has more than " + OPERATORS + " drawing steps");
        step();
    }

    void step() {
        if (++steps % STEPS_BETWEEN_LOOKS == 0) {
            Headroom.require();
            require(System.nanoTime() - deadline < 0, "the PDF takes more than " + SECONDS + " seconds to read");
        }
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw tooLarge(otherwise);
        }
    }

    BadInput tooLarge(String why) {
        return BadInput.tooLarge(Place.top(file), why + "; save the pages with the results as a PDF of their own");
    }
}
