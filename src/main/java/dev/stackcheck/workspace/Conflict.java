package dev.stackcheck.workspace;

/** A change that was refused because the workspace is not as its sender last saw it. Nothing was written. */
public final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Conflict(String message) {
        super(message, null, false, false);
    }

    static Conflict changed(String path, boolean gone) {
        return new Conflict(
                path + (gone ? " was moved or removed" : " was changed") + " by someone else since you opened it");
    }
}
