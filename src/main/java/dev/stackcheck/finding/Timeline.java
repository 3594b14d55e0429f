package dev.stackcheck.finding;

import dev.stackcheck.quantity.Measure;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What sets a report among its source's others. Dates are ISO, or empty.
 *
 * @param tests in the order of the review's
 */
public record Timeline(String reportDate, List<Duty> duties, List<Held> held, List<Dated> tests) {
    public static final Timeline NONE = new Timeline("", List.of(), List.of(), List.of());

    /**
     * A limit that was held against a test.
     *
     * @param duty null for an audit
     * @param every how long after this test the next is due; empty if none is
     * @param locations of each test that went into it
     * @param lastDay of the runs that count
     * @param reportDue the last day for the report
     * @param inlet whether a test that was judged as an outlet is named or marked as an inlet, and the limit does not name it
     */
    public record Held(
            Finding finding,
            @Nullable Duty duty,
            String every,
            List<String> locations,
            String lastDay,
            String reportDue,
            String reportCitation,
            boolean inlet) {}

    /**
     * @param measured for each run, the numbers that the report gives for it, by field
     * @param ofPollutant those of the fields that measure the pollutant itself
     */
    public record Dated(
            String firstDay, String lastDay, List<Map<String, Measure>> measured, Set<String> ofPollutant) {}
}
