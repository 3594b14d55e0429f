package dev.stackcheck.finding;

/** What a value says of the true one, where non-detects went into it at their detection limits. */
public enum Censoring {
    /** No detection limit went into it. */
    EXACT(""),
    UPPER("<"),
    LOWER(">"),
    /** It rests on detection limits, and the true value may lie on either side. */
    NEITHER("");

    private final String mark;

    Censoring(String mark) {
        this.mark = mark;
    }

    public String mark() {
        return mark;
    }

    /** What has to be said in words, since no mark says it. */
    public String note() {
        return this == NEITHER ? "rests on detection limits, and is neither an upper nor a lower bound" : "";
    }

    /** That of a sum or a mean of the two. */
    public Censoring and(Censoring other) {
        return this == EXACT ? other : other == EXACT || other == this ? this : NEITHER;
    }

    /** That of a value which falls as this one rises. */
    public Censoring reversed() {
        return this == UPPER ? LOWER : this == LOWER ? UPPER : this;
    }
}
