package dev.stackcheck.formula;

/** A formula that cannot be parsed or whose units do not agree. */
public final class BadFormula extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    public BadFormula(int offset, String message) {
        super(message, null, false, false);
        this.offset = offset;
    }

    /** How far into the formula the fault is. */
    public int offset() {
        return offset;
    }

    public String why() {
        return String.valueOf(getMessage());
    }
}
