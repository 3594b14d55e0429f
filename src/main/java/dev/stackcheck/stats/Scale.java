package dev.stackcheck.stats;

import java.util.Locale;

/** A distribution, as the scale on which its values are normal. */
public enum Scale {
    NORMAL,
    LOGNORMAL,
    SQRT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double to(double value) {
        return this == NORMAL ? value : this == LOGNORMAL ? Math.log(value) : Math.sqrt(value);
    }

    public double from(double scaled) {
        return this == NORMAL ? scaled : this == LOGNORMAL ? Math.exp(scaled) : Math.pow(Math.max(0, scaled), 2);
    }
}
