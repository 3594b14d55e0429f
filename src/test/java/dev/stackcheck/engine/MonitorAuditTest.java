package dev.stackcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.render.TextReport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The differences are 1, 2 and 3 ppm three times over, so that |d| + CC is 2 + 2.306 × √(6/8) / 3 = 2.66568 ppm. */
class MonitorAuditTest {
    private static final String BOILER =
            "type: steam-generator, commenced: 1974-03-01, heat_input_capacity: 900 MMBtu/hr";

    private static Review audit(String source, String test, int reference, String... more) {
        String runs = Stream.concat(
                        IntStream.range(0, 9)
                                .mapToObj(at -> "ppm: %d.00 ppmvd, monitor_value: %d.00 ppmvd"
                                        .formatted(reference + at % 3 - 1, reference - 2)),
                        Stream.of(more))
                .collect(Collectors.joining("}, {", "[{", "}]"));
        return Checks.review("source: {%s}\ntests:\n- {purpose: rata, %s, runs: %s}".formatted(source, test, runs));
    }

    private static Finding result(Review review) {
        assertThat(Checks.tested(review)).hasSize(1);
        return Checks.tested(review).get(0);
    }

    /** Subpart D allows 0.70 lb/MMBtu on coal, and 0.07 is a tenth of it. Not an example, since a state's rule may lower it. */
    @Test
    void aSubpartsLimitServesAsTheStandard() {
        String runs = "{emission_rate: 0.20 lb/MMBtu, monitor_value: 0.27 lb/MMBtu, duration: 21 min},".repeat(9);
        Finding found =
                result(Checks.review(Boiler.SOURCE + "tests: [{purpose: rata, pollutant: NOx, runs: [" + runs + "]}]"));
        assertThat(found.figures().value()).isEqualByComparingTo("10");
        assertThat(found.figures().limit()).isEqualByComparingTo("10");
    }

    /** A gap of 0.015 is within a tenth of the permit's 0.20, and not of the 0.10 that Subpart Db may set. */
    @Test
    void noLimitStandsInForOneThatMayBeLower() {
        Finding found = underDb("0.20", "0.050", "0.035");
        assertThat(found.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(found.message()).contains("`low_heat_release`");
    }

    /** A gap of 0.004 is 8% of 0.05, which is under both of Subpart Db's limits. */
    @Test
    void aLimitThatIsLowestEitherWayIsTheStandard() {
        Finding found = underDb("0.05", "0.010", "0.006");
        assertThat(found.status()).isEqualTo(Status.PASS);
        assertThat(found.figures().value()).isEqualByComparingTo("8");
    }

    /** The limit is 0.10 or 0.20 lb/MMBtu by a heat release rate that is not given. */
    private static Finding underDb(String permit, String reference, String monitor) {
        String run = "{emission_rate: " + reference + " lb/MMBtu, monitor_value: " + monitor + " lb/MMBtu},";
        return result(Checks.review("source: {type: steam-generator, commenced: 1995-05-01, electric_utility: false,"
                + " heat_input_capacity: 180 MMBtu/hr, permit_limits: [{pollutant: NOx, limit: " + permit
                + " lb/MMBtu}]}\ntests: [{purpose: rata, pollutant: NOx, fuels: [natural-gas], runs: ["
                + run.repeat(9) + "]}]"));
    }

    @Test
    void anAuditWithNoValidRunDoesNotAskForItsResult() {
        Finding found = result(audit("type: other", "pollutant: NOx, duration: 10 min", 50));
        assertThat(found.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(found.message()).contains("uses 0").doesNotContain("does not give");
    }

    @Test
    void aDroppedRunIsShownAndDrawsNoWarning() {
        Review review = audit(
                "type: other", "pollutant: NOx", 50, "ppm: 70 ppmvd, monitor_value: 48 ppmvd, excluded: Not used");
        assertThat(result(review).figures().value().doubleValue()).isCloseTo(5.33136, within(1e-4));
        assertThat(review.headline()).startsWith("NOx monitor passed.");
        assertThat(review.findings()).noneMatch(finding -> finding.status() == Status.WARNING);
        assertThat(TextReport.of(review, false, false))
                .containsPattern("Run 10 \\(not used\\) +70 +48 +22")
                .containsPattern("Mean of those used +50 +48 +2");
        assertThat(Memos.html(review)).contains("The reference (large marks)", "Run 10 (left out)");
    }

    @Test
    void withNoStandardAMissAgainstTheReferenceIsUndecided() {
        Finding finding = result(audit("type: other", "pollutant: NOx", 10));
        assertThat(finding.status()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(finding.figures().value().doubleValue()).isCloseTo(26.6568, within(1e-3));
        assertThat(finding.message()).contains("add it to `permit_limits`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limit: 27 ppmvd                      | PASS
            limit: 26 ppmvd                      | FAIL
            limit: 27 ppmvw                      | INCONCLUSIVE
            limit: 27 lb/hr                      | INCONCLUSIVE
            limit: 27 ppmvd, corrected_to: 3 % O2 | INCONCLUSIVE
            limit: 27 ppmvd, location: South     | INCONCLUSIVE
            result: removal, at_least: 90 %      | INCONCLUSIVE
            """)
    void onlyALimitOnTheMonitorsBasisIsItsStandard(String limit, Status status) {
        String source = "type: other, permit_limits: [{pollutant: NOx, " + limit + "}]";
        assertThat(result(audit(source, "pollutant: NOx, location: North", 10)).status())
                .isEqualTo(status);
    }

    @Test
    void aReportedFigureIsAuditedAndNeverUsed() {
        Review review = audit("type: other", "pollutant: NOx, relative_accuracy: 4.00 %", 50);
        Finding audited = Checks.findings(review, "ps2.relative-accuracy").get(0);
        assertThat(audited.status()).isEqualTo(Status.WARNING);
        assertThat(audited.message()).contains("recomputes to 5.331 %", "The confidence coefficient was left out.");
        assertThat(result(review).figures().value().doubleValue()).isCloseTo(5.33136, within(1e-4));
    }

    @Test
    void aSubpartsRunLengthIsNotAskedOfAnAudit() {
        assertThat(audit(BOILER, "pollutant: SO2, method: 6C, duration: 21 min", 500)
                        .verdict())
                .isEqualTo(Status.PASS);
    }

    @Test
    void anInletsMonitorIsAuditedWithoutTheOutletsLimit() {
        String source = "type: other, permit_limits: [{pollutant: SO2, limit: 27 ppmvd}]";
        assertThat(result(audit(source, "pollutant: SO2, role: inlet", 50)).status())
                .isEqualTo(Status.PASS);
        assertThat(result(audit(source, "pollutant: SO2, role: inlet", 10)).status())
                .isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void valuesWrittenOnceForTheTestAreNotNineRuns() {
        Review review = Checks.review("""
                source: {type: other}
                tests:
                  - {pollutant: NOx, purpose: rata, ppm: 50 ppmvd, monitor_value: 49 ppmvd, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}]}
                """);
        assertThat(review.verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.findings(review, "audit.separate-runs")).isNotEmpty();
    }

    @Test
    void aReportWithNoAuditSaysNothingOfOne() {
        Review review = Checks.review("source: {type: other}\ntests: [{pollutant: NOx, runs: [{ppm: 5 ppmvd}]}]");
        assertThat(Checks.findings(review, "ps")).isEmpty();
    }
}
