package dev.stackcheck.finding;

import java.util.List;
import java.util.function.Supplier;

/**
 * One test, or one analyte of a test of several. Its words are empty where the report gives none.
 *
 * @param role {@code outlet}, {@code inlet} or {@code informational}, as it was judged
 * @param quantities the results that belong to the test as a whole
 * @param worked the test for the memo's appendix; laid out only when asked for
 */
public record TestResult(
        int test,
        String pollutant,
        String method,
        String date,
        String location,
        List<RunResult> runs,
        String role,
        String condition,
        List<RunResult.Result> quantities,
        String purpose,
        Supplier<WorkedTest> worked) {
    private static final String COMPLIANCE = "compliance";

    /** Whether it judges a monitor, and not the emissions. */
    public boolean isAudit() {
        return !purpose.equals(COMPLIANCE);
    }

    public TestResult(
            int test,
            String pollutant,
            String method,
            String date,
            String location,
            List<RunResult> runs,
            String role,
            String condition,
            List<RunResult.Result> quantities,
            String purpose) {
        this(
                test,
                pollutant,
                method,
                date,
                location,
                runs,
                role,
                condition,
                quantities,
                purpose,
                () -> WorkedTest.NONE);
    }

    public TestResult(int test, String pollutant, String method, String date, String location, List<RunResult> runs) {
        this(test, pollutant, method, date, location, runs, "outlet", "", List.of(), COMPLIANCE);
    }
}
