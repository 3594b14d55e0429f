package dev.stackcheck.pdf;

/** What the table finder needs to know of the trade's words, which are in the rules. */
public interface TableHints {
    /** "Run 2", "Test No. 3" or "Run 3 (void)". */
    boolean namesOneRun(String text);

    /** "Run" or "Test no.", which stands over or before the runs' numbers. */
    boolean headsRuns(String text);

    /** "Parameter", which may stand before the runs' numbers. */
    boolean headsLabels(String text);

    /** "Table 3-1. Results". */
    boolean isCaption(String text);

    /** "Notes:" and what follows it. */
    boolean isNote(String text);

    boolean saysContinued(String text);

    /** "Page 3 of 40". */
    boolean isPageNumber(String text);

    boolean isPollutant(String text);

    boolean isUnit(String text);

    boolean namesLimit(String text);

    /** "Condition" or "Unit", over a column that sorts the runs into tests. */
    boolean groupsRuns(String text);
}
