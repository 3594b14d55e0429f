package dev.stackcheck.pdf;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words that stand together on a line: a cell, or a line of prose.
 *
 * @param marks the footnote marks that were taken off its text
 * @param hidden whether some of it cannot be seen on the page
 * @param overprinted whether other text lies on it
 */
public record Phrase(
        String text, float left, float right, List<String> marks, boolean struck, boolean hidden, boolean overprinted) {
    private static final Pattern FIGURE =
            Pattern.compile("[<>≤≥~(\\[]? ?[-+]?\\.?\\d[^\\p{L}]*+(\\p{L}\\S*+( \\S++){0,2})?");

    /** A number, a date or a time, with at most its unit. */
    public boolean isFigure() {
        return FIGURE.matcher(text).matches();
    }

    public boolean isIllegible() {
        return text.contains(Drawing.UNKNOWN);
    }

    int words() {
        return (int) text.chars().filter(letter -> letter == ' ').count() + 1;
    }

    boolean overlaps(float from, float to) {
        return left < to && right > from;
    }

    Phrase moved(float across) {
        return new Phrase(text, left + across, right + across, marks, struck, hidden, overprinted);
    }

    Phrase withText(String other) {
        return new Phrase(other, left, right, marks, struck, hidden, overprinted);
    }

    /** With the words that follow it in its cell. */
    Phrase then(Phrase next) {
        boolean joined = text.matches("[-<>≤≥]|.*\\p{L}[-/]");
        return new Phrase(
                (text + (joined ? "" : " ") + next.text).strip(),
                Math.min(left, next.left),
                Math.max(right, next.right),
                Stream.concat(marks.stream(), next.marks.stream()).toList(),
                struck || next.struck,
                hidden || next.hidden,
                overprinted || next.overprinted);
    }
}
