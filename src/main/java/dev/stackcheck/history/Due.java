package dev.stackcheck.history;

/**
 * When a limit is next to be tested. Dates are ISO, or empty.
 *
 * @param status OK, DUE, OVERDUE or NEVER_TESTED
 */
public record Due(String folder, String facility, String source, String pollutant, String citation, String every, String lastTest, String lastStatus, String lastReport, String due, String status, String note) {}
