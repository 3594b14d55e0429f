package dev.stackcheck.finding;

/** The outcome of one rule. A verdict is one of the first four. */
public enum Status {
    FAIL,
    INCONCLUSIVE,
    PASS,
    NOT_APPLICABLE,
    WARNING,
    NOT_CHECKED;

    public boolean needsAttention() {
        return this == FAIL || this == INCONCLUSIVE || this == WARNING;
    }

    public String label() {
        return name().replace('_', ' ');
    }
}
