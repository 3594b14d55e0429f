package dev.stackcheck.pdf;

import java.util.List;

/** The level and the upright lines that are drawn on a page. */
public record Rulings(List<Box> level, List<Box> upright) {
    static final Rulings NONE = new Rulings(List.of(), List.of());

    /** Whether an upright one crosses a line of text between two places. */
    boolean parts(float base, float size, float from, float to) {
        float middle = base - size / 3;
        for (Box ruling : upright) {
            if (ruling.left() >= from - 1
                    && ruling.left() <= to + 1
                    && ruling.top() < middle
                    && ruling.bottom() > middle) {
                return true;
            }
        }
        return false;
    }

    boolean parts(Line line, float from, float to) {
        return parts(line.base(), line.size(), from, to);
    }

    /** Whether a level one runs between two lines of text, over the start of the lower. */
    boolean parts(Line upper, Line lower) {
        Phrase under = lower.first();
        return level.stream()
                .anyMatch(ruling -> ruling.top() > upper.base()
                        && ruling.top() < lower.base() - lower.size() / 2
                        && under.overlaps(ruling.left(), ruling.right()));
    }
}
