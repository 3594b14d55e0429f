package dev.stackcheck.history;

import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.rulebook.Rulebook;
import java.time.Duration;
import java.util.List;

/** The thresholds of review practice. A user's whole set of rules may have none, and then nothing is compared. */
record Practice(Rulebook book) {
    static final String CHANGE = "marked_change";
    static final String CHANGE_NEAR_LIMIT = "marked_change_near_limit";
    static final String NEAR_LIMIT = "near_limit_share";
    static final String REPEATED_RUNS = "fewest_repeated_runs";
    static final String REPEATED_SHARE = "repeated_run_share";
    static final String REPEATED_FIGURES = "fewest_repeated_figures";
    static final String PARTLY_REPEATED_FIGURES = "fewest_partly_repeated_figures";
    static final String DUE_SOON = "due_soon";
    static final String CAMPAIGN = "test_campaign";

    boolean compares() {
        return book.constants()
                .keySet()
                .containsAll(List.of(
                        CHANGE,
                        CHANGE_NEAR_LIMIT,
                        NEAR_LIMIT,
                        REPEATED_RUNS,
                        REPEATED_SHARE,
                        REPEATED_FIGURES,
                        PARTLY_REPEATED_FIGURES));
    }

    double number(String name) {
        return book.constant(name).base().doubleValue();
    }

    long daysOfNotice() {
        return days(DUE_SOON);
    }

    long daysOfCampaign() {
        return days(CAMPAIGN);
    }

    private long days(String name) {
        return book.constants().containsKey(name)
                ? Duration.ofSeconds(Math.round(number(name))).toDays()
                : 0;
    }

    Finding warning(String rule, String constant, Sampling about, String message) {
        return Finding.of(
                new Finding.Basis(rule, book.constant(constant).cite(), ""),
                Kind.AUDIT,
                Status.WARNING,
                new Finding.Subject(about.pollutant(), about.test(), 0, ""),
                message);
    }
}
