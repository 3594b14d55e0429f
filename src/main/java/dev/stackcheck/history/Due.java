package dev.stackcheck.history;

import java.util.Comparator;
import java.util.List;

/**
 * When a limit is next to be tested. Dates are ISO, or empty.
 *
 * @param citation where the interval is laid down
 * @param lastReport the path of the last test that passed or failed
 * @param status OK, DUE, OVERDUE or NEVER_TESTED
 * @param limit in words
 * @param id stays the same from one test to the next
 */
public record Due(
        String folder,
        String facility,
        String source,
        String pollutant,
        String citation,
        String every,
        String lastTest,
        String lastStatus,
        String lastReport,
        String due,
        String status,
        String note,
        String limit,
        String id) {
    public static final String OK = "OK";
    public static final String DUE = "DUE";
    public static final String OVERDUE = "OVERDUE";
    public static final String NEVER_TESTED = "NEVER_TESTED";

    /** The most pressing first. */
    public static final Comparator<Due> URGENCY = Comparator.<Due>comparingInt(
                    each -> List.of(OVERDUE, NEVER_TESTED, DUE, OK).indexOf(each.status()))
            .thenComparing(Due::due);
}
