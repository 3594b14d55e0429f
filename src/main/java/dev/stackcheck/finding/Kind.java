package dev.stackcheck.finding;

import java.util.Locale;

/** What a finding is about. */
public enum Kind {
    APPLICABILITY,
    STANDARD,
    VALIDITY,
    PROCEDURE,
    AUDIT;

    private final String word = name().toLowerCase(Locale.ROOT);

    public String word() {
        return word;
    }
}
