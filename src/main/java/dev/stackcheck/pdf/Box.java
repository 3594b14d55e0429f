package dev.stackcheck.pdf;

import java.awt.geom.Rectangle2D;

/** A part of a page, in points from the top left corner when the page is held so that its text is upright. */
public record Box(float left, float top, float right, float bottom) {
    static Box of(Rectangle2D area) {
        return new Box((float) area.getMinX(), (float) area.getMinY(), (float) area.getMaxX(), (float) area.getMaxY());
    }

    float width() {
        return right - left;
    }

    float height() {
        return bottom - top;
    }

    Box moved(float across) {
        return new Box(left + across, top, right + across, bottom);
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
