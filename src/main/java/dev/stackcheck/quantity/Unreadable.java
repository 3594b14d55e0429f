package dev.stackcheck.quantity;

/** Text that is not the number, unit, date or word that it should be. The message says how to fix it. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Unreadable(String message) {
        super(message, null, false, false);
    }

    public String why() {
        return String.valueOf(getMessage());
    }
}
