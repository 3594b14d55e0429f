package dev.stackcheck.intake;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether the words after a unit, as in "gram / Horsepower-Hour of Work Output", only repeat what it says. */
final class ErtBases {
    static final Pattern QUALIFIER = Pattern.compile("(?i) (using|of) (.*)");

    private final ErtValues values;

    ErtBases(ErtValues values) {
        this.values = values;
    }

    boolean isPlain(String wording, String unit, String pollutant) {
        Matcher qualifier = QUALIFIER.matcher(wording);
        if (!qualifier.find()) {
            return true;
        }
        String words = qualifier.group(2);
        return values.pollutant(words).equals(pollutant)
                || (values.accepts("emission_rate", unit)
                        && (values.words("rate_basis").has(words)
                                || values.words("heat_input").has(words)))
                || (values.accepts("rate_per_work", unit)
                        && values.words("work").isIn(words))
                || (values.accepts("rate_per_output", unit)
                        && values.words("electric").isIn(words))
                || (values.accepts("rate_per_fuel", unit)
                        && values.words("fuel").isIn(words));
    }
}
