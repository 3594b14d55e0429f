package dev.stackcheck.intake;

import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** What ERT's name for a method means, by the vocabulary's methods and {@code rules/words/ert.yaml}. */
final class ErtMethods {
    static final String OTHER = "other";

    private final Vocabulary vocabulary;

    ErtMethods(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The method as a report names it; {@link #OTHER} if the rules do not know it. */
    String method(String name) {
        try {
            return new ValueReader(vocabulary)
                    .choice(
                            vocabulary.quantity(Field.METHOD.key()),
                            isDiluent(name) ? name.replaceFirst("(?i) C?O2$", "") : name);
        } catch (Unreadable e) {
            return OTHER;
        }
    }

    /** The one pollutant that an analyzer method measures; empty if the rules name none. The last entry holds. */
    String gas(String name) {
        String method = method(name);
        return vocabulary.words("ert_method_gases").phrases().stream()
                .map(entry -> entry.split(" +", 2))
                .filter(entry -> entry.length == 2 && entry[0].equalsIgnoreCase(method))
                .map(entry -> Objects.requireNonNullElse(
                        vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), entry[1]), entry[1]))
                .reduce("", (earlier, later) -> later);
    }

    /** Whether it measures O2 or CO2 for another run, as "Method 3A O2" does. */
    boolean isDiluent(String name) {
        return vocabulary.words("ert_diluent_methods").phrases().stream()
                .anyMatch(method -> Pattern.compile("(?i)(?<!\\d)" + Pattern.quote(method))
                        .matcher(name)
                        .find());
    }

    /** ERT's name for the run of a diluent method that measured this gas. */
    List<String> diluentNames(String gas) {
        return vocabulary.words("ert_diluent_methods").phrases().stream()
                .map(method -> "Method " + method + " " + gas)
                .toList();
    }
}
