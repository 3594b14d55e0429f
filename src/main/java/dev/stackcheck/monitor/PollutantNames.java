package dev.stackcheck.monitor;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds pollutants in headings. The diluents are none. */
record PollutantNames(Vocabulary vocabulary) {
    /** Also where the case changes, as in "COavg" and "StackCO". */
    private static final Pattern PIECES =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Lu}{2})(?=\\p{L}?\\p{Ll})|(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

    private static final int MOST_PIECES = 4;

    /** The pollutant that is this whole name; else null. Only "Co" is cobalt: "co" is the gas. */
    @Nullable
    String of(String name) {
        List<String> all = vocabulary.symbol(Field.POLLUTANT).type().choices();
        String capitals = name.toUpperCase(Locale.ROOT);
        String pollutant = vocabulary.choice(
                vocabulary.quantity(Field.POLLUTANT.key()),
                !all.contains(name) && all.contains(capitals) ? capitals : name);
        return pollutant == null || isDiluent(pollutant) ? null : pollutant;
    }

    /** The pollutant that a head names anywhere, as "Stack SO2", "NOx2" and the mistyped "S02" do; else nothing. */
    String first(String head) {
        String text = retyped(head);
        return Stream.concat(
                        Stream.of(HeaderReader.bare(text)),
                        Arrays.stream(text.split("[^\\p{L}\\p{N}]+"))
                                // Two letters, such as "as" or "be", are more often a word than a metal.
                                .filter(word -> word.length() > 2 || word.equals(word.toUpperCase(Locale.ROOT)))
                                .map(word -> Spelling.fold(word).replaceFirst("^(so2|nox|opacity).*", "$1")))
                .map(this::of)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** Whether a text may name this pollutant: in any case, in several words, or with a monitor's number after it. */
    boolean mayName(String text, String pollutant) {
        List<String> pieces = List.of(PIECES.split(retyped(text), -1));
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = from + 1; to <= Math.min(pieces.size(), from + MOST_PIECES); to++) {
                String name = Spelling.fold(String.join("", pieces.subList(from, to)));
                boolean diluent = vocabulary.words("sheet_diluents").has(name);
                if (name.equals(Spelling.fold(pollutant))
                        || pollutant.equals(of(name))
                        || (!diluent && pollutant.equals(of(name.replaceFirst("\\d$", ""))))) {
                    return true;
                }
            }
        }
        return first(text).equals(pollutant);
    }

    /** A rule set may list these among its pollutants. Here they are readings that all limits share. */
    static boolean isDiluent(String pollutant) {
        return pollutant.equals("O2") || pollutant.equals("CO2");
    }

    private static String retyped(String text) {
        return text.replaceAll("(?i)\\b(s|n)0(?=[2x])", "$1O");
    }
}
