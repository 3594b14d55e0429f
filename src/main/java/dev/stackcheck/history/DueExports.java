package dev.stackcheck.history;

import java.util.List;

/** Due dates for a spreadsheet or a calendar. */
public final class DueExports {
    private DueExports() {}

    public static byte[] csv(List<Due> dues) {
        return new byte[0];
    }

    public static byte[] calendar(List<Due> dues) {
        return new byte[0];
    }
}
