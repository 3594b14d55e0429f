package dev.stackcheck.quantity;

/** The law prints many limits twice, and the two are not equal, so a value remembers its system. */
public enum UnitSystem {
    ENGLISH,
    METRIC,
    NEITHER;

    public UnitSystem other() {
        return this == METRIC ? ENGLISH : METRIC;
    }

    public String label() {
        return this == METRIC ? "metric" : "English";
    }
}
