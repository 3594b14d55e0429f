package dev.stackcheck.document;

/** One fault in a file. The message says what is wrong and how to fix it. */
public record Problem(Place place, String path, String message) {

    @Override
    public String toString() {
        return place + ": " + (path.isEmpty() ? "" : path + ": ") + message;
    }
}
