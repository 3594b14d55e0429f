package dev.stackcheck.notes;

/**
 * One value that the reviewer entered, changed or removed.
 *
 * @param where such as "test 1, run 2"; empty at the top of the report
 * @param value empty if she removed it
 * @param was empty if the file had none
 */
public record Entered(String where, String field, String value, String was) {}
