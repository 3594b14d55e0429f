package dev.stackcheck.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * What a page draws, in the PDF's own coordinates.
 *
 * @param glyphs in the order in which they are drawn
 * @param strokes straight lines, and boxes thin enough to look like them
 * @param comments the text of its annotations
 * @param pictured the share of the page that pictures cover
 * @param damaged whether some of it could not be drawn
 */
record Drawing(
        Rectangle2D paper,
        List<Glyph> glyphs,
        List<Line2D> strokes,
        List<String> comments,
        double pictured,
        boolean damaged) {
    /** Stands for a character whose font does not say which it is. */
    static final String UNKNOWN = "\uFFFD";

    /** The direction of text that runs along no edge of the page. */
    static final int SLANTED = 4;

    enum Sight {
        SHOWN,
        /** Outside its cell, as the end of a label that is too long. */
        CLIPPED,
        /** Drawn without ink, as OCR's text is, or in white on white, or painted over. */
        HIDDEN
    }

    /**
     * @param direction quarter turns to the left, or {@link #SLANTED}
     * @param first whether it starts a piece of text that is drawn by itself, as each cell is
     */
    record Glyph(String text, float x, float y, float width, float size, int direction, boolean first, Sight sight) {
        Glyph hidden() {
            return new Glyph(text, x, y, width, size, direction, first, Sight.HIDDEN);
        }

        boolean isIn(Rectangle2D area) {
            double angle = direction * Math.PI / 2;
            double along = width / 2;
            double up = size / 3;
            return area.contains(
                    x + along * Math.cos(angle) - up * Math.sin(angle),
                    y + along * Math.sin(angle) + up * Math.cos(angle));
        }
    }
}
