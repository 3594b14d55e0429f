package dev.stackcheck.history;

import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.Timeline;
import dev.stackcheck.render.Remark;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One limit, held against one test. Dates are ISO, or empty.
 *
 * @param date the last day of the runs that count
 * @param status a {@code Status} name
 * @param measure the unit with its basis, as in "ppmvd at 15 % O2"
 * @param minimum true if the limit is one to reach
 */
public record Result(
        String rule,
        String citation,
        String pollutant,
        String location,
        String condition,
        String date,
        String status,
        @Nullable BigDecimal value,
        @Nullable BigDecimal limit,
        String unit,
        String measure,
        boolean minimum,
        Clock clock) {

    /**
     * What the test does to its limit's dates.
     *
     * @param key that of the limit's {@code Duty}, as is {@code kin}; empty for an audit
     * @param test its position in the report
     * @param locations of each test in a sum or a removal
     * @param every how long after this test the next is due
     * @param inlet whether it may be of an inlet, though it was held against the limit
     */
    public record Clock(
            String key,
            String kin,
            int test,
            List<String> locations,
            String every,
            String reportDue,
            String reportCitation,
            boolean inlet) {}

    /** Whether it passed or failed. */
    boolean decided() {
        return status.equals(Status.PASS.name()) || status.equals(Status.FAIL.name());
    }

    /** Whether it can restart a clock, given a date. */
    boolean restarts() {
        return decided() && !clock.inlet();
    }

    static Result of(Review review, Timeline.Held held) {
        Finding finding = held.finding();
        Figures figures = Objects.requireNonNullElse(finding.figures(), new Figures(null, null, null, ""));
        Duty duty = held.duty();
        return new Result(
                finding.basis().rule(),
                finding.basis().citation(),
                finding.subject().pollutant(),
                review.location(finding),
                review.condition(finding.subject()),
                held.lastDay(),
                finding.status().name(),
                figures.value(),
                figures.limit(),
                figures.unit(),
                Remark.unit(finding) + (duty == null ? ", monitor audit" : ""),
                figures.minimum(),
                new Clock(
                        duty == null ? "" : duty.key(),
                        duty == null ? "" : duty.kin(),
                        finding.subject().test(),
                        held.locations(),
                        held.every(),
                        held.reportDue(),
                        held.reportCitation(),
                        held.inlet()));
    }
}
