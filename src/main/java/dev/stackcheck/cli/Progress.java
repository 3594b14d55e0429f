package dev.stackcheck.cli;

import java.util.concurrent.TimeUnit;

/** A bar on the terminal, for work that lasts. */
final class Progress implements AutoCloseable {
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int WIDTH = 30;

    private final Console console;
    private final boolean wanted;
    private final long total;
    private long done;
    private long shown = System.nanoTime() + 2 * PAUSE;
    private boolean drawn;

    Progress(Console console, boolean wanted, long total) {
        this.console = console;
        this.wanted = wanted && console.watched();
        this.total = Math.max(1, total);
    }

    synchronized void advance(long by) {
        done += by;
        if (wanted && System.nanoTime() - shown > PAUSE) {
            shown = System.nanoTime();
            int filled = (int) Math.min(WIDTH, done * WIDTH / total);
            console.err()
                    .print("\r[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] "
                            + Math.min(100, done * 100 / total) + "%");
            drawn = true;
        }
    }

    @Override
    public synchronized void close() {
        if (drawn) {
            console.err().print("\r" + " ".repeat(WIDTH + 8) + "\r");
        }
    }
}
