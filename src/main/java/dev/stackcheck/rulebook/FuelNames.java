package dev.stackcheck.rulebook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the fuels that a title names, by their spellings in the rules. */
public final class FuelNames {
    private static final int WORDS_IN_A_NAME = 3;

    private FuelNames() {}

    /** "As propane" states a basis, and names no fuel. */
    public static Set<String> in(Vocabulary vocabulary, String title) {
        Quantity fuel = vocabulary.quantity(Field.FUEL.key());
        List<String> words = List.of(title.replaceAll("(?i)\\bas \\p{L}+", " ").split("[^\\p{L}\\p{N}]+"));
        Set<String> named = new LinkedHashSet<>();
        int at = 0;
        while (at < words.size()) {
            int length = Math.min(WORDS_IN_A_NAME, words.size() - at);
            String choice = null;
            for (; choice == null && length > 0; length--) {
                choice = vocabulary.choice(fuel, String.join(" ", words.subList(at, at + length)));
            }
            Optional.ofNullable(choice).ifPresent(named::add);
            at += length + 1;
        }
        return named;
    }
}
