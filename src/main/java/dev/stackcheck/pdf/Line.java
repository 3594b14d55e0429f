package dev.stackcheck.pdf;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The phrases on one baseline, from the left. There is at least one.
 *
 * @param mark the footnote mark that it starts with; else empty
 * @param running whether it is a running head, a running foot or a page number
 */
public record Line(List<Phrase> phrases, float base, float size, String mark, boolean running) {
    private static final Pattern PAIR = Pattern.compile("\\p{L}[^:]{0,40}:( .*)?");
    private static final int WORDS_OF_PROSE = 13;
    private static final int WORDS_OF_A_SENTENCE = 4;

    public String text() {
        return phrases.stream().map(Phrase::text).collect(Collectors.joining(" "));
    }

    public long figures() {
        return phrases.stream().filter(Phrase::isFigure).count();
    }

    /** Whether it is near enough under the other line to be of the same paragraph. */
    public boolean follows(Line above) {
        return base - above.base <= 1.6f * Math.min(size, above.size) && Math.abs(size - above.size) < 1;
    }

    Phrase first() {
        return phrases.get(0);
    }

    boolean isSingle() {
        return phrases.size() == 1;
    }

    /** Whether it has a `Label: value`. */
    boolean hasPair() {
        return phrases.stream().anyMatch(phrase -> PAIR.matcher(phrase.text()).matches());
    }

    /** Whether it starts with a footnote's mark, raised or as in "(a)". */
    boolean isMarked() {
        return !mark.isEmpty() || text().matches("([(\\[](\\d{1,2}|[a-f])[)\\]]|[a-z][.)]) .*");
    }

    boolean isProse() {
        int words = phrases.stream().mapToInt(Phrase::words).max().orElse(0);
        return !hasPair()
                && (words >= WORDS_OF_PROSE || (isSingle() && words >= WORDS_OF_A_SENTENCE && text().endsWith(".")));
    }

    Box box() {
        return new Box(
                first().left(), base - size, phrases.get(phrases.size() - 1).right(), base + size / 3);
    }
}
