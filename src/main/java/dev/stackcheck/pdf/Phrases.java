package dev.stackcheck.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the words of a line into phrases, and tells an exponent from a footnote mark. */
final class Phrases {
    /** Stand around raised text until a phrase is whole. */
    private static final String UP = "\u0001";

    private static final String DOWN = "\u0002";
    private static final String SIGNS = "[*†‡§]{1,3}";
    private static final Pattern RAISED = Pattern.compile(" ?\u0001([^\u0002]*+)\u0002");
    private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁰¹²³⁴-⁹⁻⁽⁾ᵃ-ᵍᶜᶠ]++");
    private static final Pattern SIGN = Pattern.compile("^" + SIGNS + "(?=.*\\p{L})|(?<=[\\p{L}\\d)%])" + SIGNS + "$");
    private static final Pattern MARK =
            Pattern.compile("[(\\[]?(\\d{1,2}|\\p{L}{1,2}|" + SIGNS + ")([, ]+(\\d{1,2}|\\p{L}))*+[,)\\]]?");
    private static final Pattern NUMBER =
            Pattern.compile("[<>≤≥]?[-+−–]?(\\d[\\d,]*+)?\\.?\\d*+(?<=\\d)([eE][-+]?\\d++)?");
    private static final Pattern POWER = Pattern.compile("(?<=\\d) ?[x×·*] ?10\\^([-+]?\\d++)");
    private static final Pattern SPECIAL = Pattern.compile("[^ -)+-\\]_-~]");
    private static final Pattern SIGN_APART = Pattern.compile("^([-<>≤≥]) (?=\\.?\\d)");
    private static final Pattern LIGATURE = Pattern.compile("[ﬀ-ﬆ]");
    private static final Pattern DASH = Pattern.compile("[−‐‑‒\u00AD]|(?<![\\p{L}\\d] ?)[–—](?= ?\\.?\\d)");

    private final TableHints hints;
    private final Rulings rulings;

    /** Most programs draw each space, so that a gap without one is the edge of a cell, however narrow. */
    private final boolean spacesDrawn;

    Phrases(TableHints hints, Rulings rulings, boolean spacesDrawn) {
        this.hints = hints;
        this.rulings = rulings;
        this.spacesDrawn = spacesDrawn;
    }

    Line line(List<Word> unordered) {
        List<Word> words = unordered.stream()
                .sorted(Comparator.comparing(word -> word.left))
                .toList();
        Word largest =
                words.stream().max(Comparator.comparing(word -> word.size)).orElseThrow();
        List<Phrase> phrases = new ArrayList<>();
        String mark = "";
        int from = 0;
        for (int to = 1; to <= words.size(); to++) {
            if (to == words.size() || !joins(words.get(to - 1), words.get(to), to - from == 1)) {
                List<Word> own = words.subList(from, to);
                String text = marked(own);
                Phrase phrase = phrase(text, own);
                mark = from == 0 && text.startsWith(UP) && !phrase.marks().isEmpty()
                        ? phrase.marks().get(0)
                        : mark;
                phrases.add(phrase);
                from = to;
            }
        }
        return new Line(List.copyOf(phrases), largest.base, largest.size, mark, false);
    }

    private boolean joins(Word word, Word next, boolean alone) {
        float em = Math.max(word.size, next.size);
        float gap = next.left - word.right;
        boolean number = NUMBER.matcher(next.text).matches();
        if (alone && number && word.text.length() == 1 && "<>≤≥".contains(word.text)) {
            // It may have a column of its own, or stand at the far side of the cell.
            return true;
        }
        if (next.raised || (word.raised && alone)) {
            return gap < em;
        }
        if (word.end > word.right
                || (gap > 0.05f * em && rulings.parts(word.base, em, word.right + 1, next.left - 1))) {
            return false;
        }
        boolean digits = word.spaces == 0
                && Character.isDigit(word.text.charAt(word.text.length() - 1))
                && Character.isDigit(next.text.charAt(0));
        if ((digits || (number && NUMBER.matcher(word.text).matches()))
                && !word.raised
                && !word.lowered
                && !next.lowered
                && gap > 0.06f * em) {
            return false;
        }
        if (word.spaces == 0) {
            return gap < (spacesDrawn ? 0.13f : 0.62f) * em;
        }
        boolean afterStop = word.spaces == 2 && word.text().matches(".*\\D[.:]");
        return (word.spaces == 1 || afterStop) && gap < word.space + 0.4f * em;
    }

    private static String marked(List<Word> words) {
        StringBuilder text = new StringBuilder();
        Word last = words.get(0);
        for (Word word : words) {
            text.append(word.left - last.right > 0.13f * Math.max(word.size, last.size) ? " " : "");
            text.append(word.raised ? UP + word.text + DOWN : word.text);
            last = word;
        }
        if (!SPECIAL.matcher(text).find()) {
            return text.toString();
        }
        String plain = SUPERSCRIPTS
                .matcher(text)
                .replaceAll(found -> UP + Normalizer.normalize(found.group(), Normalizer.Form.NFKC) + DOWN);
        return SIGN.matcher(plain)
                .replaceAll(UP + "$0" + DOWN)
                .replace(DOWN + UP, "")
                .replace(DOWN + " " + UP, " ");
    }

    private Phrase phrase(String marked, List<Word> words) {
        List<String> marks = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher raised = RAISED.matcher(marked);
        int at = 0;
        while (raised.find()) {
            text.append(marked, at, raised.start());
            at = raised.end();
            text.append(script(
                    text.substring(Math.max(0, text.length() - 20)),
                    raised.group(1).replaceAll("[−–]", "-"),
                    marked.substring(at, Math.min(marked.length(), at + 2)),
                    raised.group().startsWith(" "),
                    marks));
        }
        String plain =
                text.append(marked.substring(at)).toString().replace(UP, "").replace(DOWN, "");
        if (SPECIAL.matcher(plain).find()) {
            plain = LIGATURE.matcher(plain)
                    .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
            plain = POWER.matcher(DASH.matcher(plain).replaceAll("-")).replaceAll("e$1");
        }
        plain = plain.strip();
        // A footnote mark takes no part in the alignment of a column.
        List<Word> level = words.stream().allMatch(word -> word.raised)
                ? words
                : words.stream().filter(word -> !word.raised).toList();
        return new Phrase(
                plain.isEmpty()
                        ? String.join(",", marks)
                        : SIGN_APART.matcher(plain).replaceFirst("$1"),
                level.get(0).left,
                level.get(level.size() - 1).right,
                List.copyOf(marks),
                words.stream().anyMatch(word -> word.struck),
                words.stream().anyMatch(word -> word.hidden),
                words.stream().anyMatch(word -> word.overprinted));
    }

    /** What raised text adds to its phrase. A footnote mark adds nothing, and goes into the list. */
    private String script(String before, String raised, String after, boolean spaced, List<String> marks) {
        String space = spaced ? " " : "";
        if (raised.matches("[oO0°º]") && after.matches("[FCRK]\\P{L}?")) {
            return space + "°";
        }
        if (raised.matches("[23]")
                && !spaced
                && before.matches(".*\\p{L}")
                && hints.isUnit(before.replaceFirst(".*\\P{L}", "") + raised)) {
            return raised;
        }
        // A plain 10 with a raised figure may be either, and is left for the user to mend.
        if ((raised.matches("[-+]?\\d+") && before.matches("(.*[^\\d.,])?10"))
                || !MARK.matcher(raised).matches()) {
            return (before.isEmpty() ? "" : "^") + raised;
        }
        marks.addAll(List.of(raised.replaceAll("[()\\[\\]]", "").split("[, ]+")));
        // Two numbers must not close up over it.
        return after.isEmpty() || after.matches("[ ,.;:)].*") ? (after.matches("[,.]\\d") ? " " : "") : " ";
    }
}
