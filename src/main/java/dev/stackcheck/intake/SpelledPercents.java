package dev.stackcheck.intake;

import dev.stackcheck.rulebook.Vocabulary;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads "three percent" and "thirty-five percent" in prose as the figures that they are. */
final class SpelledPercents {
    private static final Pattern SPELLED = Pattern.compile("(?i)\\b(\\p{L}++)(?:-(\\p{L}++))?(?= per ?cent\\b)");

    private SpelledPercents() {}

    static String asFigures(Vocabulary vocabulary, String text) {
        return SPELLED.matcher(text)
                .replaceAll(found -> figure(vocabulary, found.group(1))
                        .map(tens -> tens
                                + (found.group(2) == null
                                        ? 0
                                        : figure(vocabulary, found.group(2)).orElse(0)))
                        .map(String::valueOf)
                        .orElse("$0"));
    }

    private static Optional<Integer> figure(Vocabulary vocabulary, String word) {
        return vocabulary.words("prose_percents").phrases().stream()
                .map(entry -> entry.split(" = ", 2))
                .filter(pair -> pair.length == 2 && pair[0].equalsIgnoreCase(word) && pair[1].matches("\\d{1,3}"))
                .map(pair -> Integer.valueOf(pair[1]))
                .findFirst();
    }
}
