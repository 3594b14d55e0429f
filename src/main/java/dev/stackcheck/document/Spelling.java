package dev.stackcheck.document;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Helps a user from a name that is wrong to the one that was meant. */
public final class Spelling {
    private static final int LONGEST = 60;
    private static final int LISTED = 16;

    private Spelling() {}

    /** A name without the differences that carry no meaning: case, subscripts, spaces and punctuation. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> Character.isLetterOrDigit(c) || c == '√')
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }

    /** A user's text, short enough for a message. */
    public static String quote(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replaceAll("\\p{Cc}", "\uFFFD");
        return "`" + (line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line) + "`";
    }

    public static Optional<String> nearest(String wrong, Collection<String> known) {
        String folded = fold(wrong);
        if (folded.length() > LONGEST) {
            return Optional.empty();
        }
        int most = Math.min(3, folded.length() / 3);
        return known.stream()
                .filter(name ->
                        Math.abs(fold(name).length() - folded.length()) <= most && distance(folded, fold(name)) <= most)
                .min(Comparator.comparingInt(name -> distance(folded, fold(name))));
    }

    /** The end of a message: the nearest name, or else the choices. */
    public static String advice(String wrong, Collection<String> known) {
        String listed = known.stream().limit(LISTED).collect(Collectors.joining(", "));
        return nearest(wrong, known)
                .map(name -> "did you mean `" + name + "`?")
                .orElse("use one of " + listed + (known.size() > LISTED ? ", …" : ""));
    }

    /** "a", "a and b", "a, b and c". */
    public static String series(Collection<String> words) {
        List<String> all = List.copyOf(words);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Edits that turn one word into the other; two letters swapped count as one. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
