package dev.stackcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boiler's limit on PM is 0.10 lb/MMBtu. */
class DoubtsTest {
    private static final String LOW = "emission_rate: 0.05 lb/MMBtu";
    private static final String HIGH = "emission_rate: 0.5 lb/MMBtu";

    @ParameterizedTest
    @CsvSource({"barometric_pressure, 745 inHg", "meter_factor, 9.98", "co2, 79 %", "o2, 0.06 %", "moisture, 0.12 %"})
    void anImpossibleValueHoldsBackAPassAndLeavesAFail(String field, String value) {
        String slip = ", " + field + ": " + value;
        Review review = Checks.review(Boiler.report("", LOW, LOW + slip, LOW));
        assertThat(review.verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.findings(review, "audit.impossible")).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains(value, "`" + field + "` at line 9");
            assertThat(finding.fix()).contains(field);
        });
        assertThat(Checks.verdict(Boiler.report("", HIGH, HIGH + slip, HIGH))).isEqualTo(Status.FAIL);
    }

    @Test
    void whatAnotherKindOfSourceMayGiveIsOnlyUnusual() {
        Review review = Checks.review("""
                source: {type: other, permit_limits: [{pollutant: NOx, limit: 50 ppmvd}]}
                tests:
                  - {pollutant: NOx, method: 7E, o2: 0.06 %, runs: [{ppm: 20 ppmvd}, {ppm: 21 ppmvd}, {ppm: 19 ppmvd}]}
                """);
        assertThat(review.verdict()).isEqualTo(Status.PASS);
        assertThat(Checks.findings(review, "audit.unusual")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id: 1 | id: 2 | PASS",
                "id: Run 01 | id: 1 | INCONCLUSIVE",
                "start: '08:00', end: '09:00' | start: '09:00', end: '10:00' | PASS",
                "start: '08:00', end: '09:00' | start: '08:30', end: '09:30' | INCONCLUSIVE",
                "start: '08:00', end: '09:00', date: 2025-05-13 | start: '08:00', end: '09:00', date: 2025-05-14 | PASS",
                "start: '08:25', end: '09:24', duration: 60 min | id: 2 | PASS",
                "start: '08:25', end: '09:00', duration: 60 min | id: 2 | INCONCLUSIVE"
            },
            quoteCharacter = '"')
    void runsMustBeSeparateAndFitTheirClock(String first, String second, Status verdict) {
        assertThat(Checks.verdict(Boiler.report("", LOW + ", " + first, LOW + ", " + second, LOW)))
                .isEqualTo(verdict);
    }

    @Test
    void oneResultOnTheTestIsNotThreeRuns() {
        assertThat(Checks.verdict(Boiler.report(LOW, "id: 1", "id: 2", "id: 3")))
                .isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.verdict(Boiler.report(HIGH, "id: 1", "id: 2", "id: 3")))
                .isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"'', INCONCLUSIVE", "'result: concentration', PASS"})
    void aLimitInPercentMustSayWhatItIsOn(String result, Status verdict) {
        assertThat(
                        Checks.verdict(
                                "source: {type: other, permit_limits: [{pollutant: CO, limit: 95 %, " + result + "}]}\n"
                                        + "tests: [{pollutant: CO, method: 10, runs: [{ppm: 20 ppmvd}, {ppm: 21 ppmvd}, {ppm: 19 ppmvd}]}]"))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.15, INCONCLUSIVE", "0.08, PASS"})
    void totalPmOverTheFilterableLimitLeavesThatOpen(String rate, Status verdict) {
        String run = "{total_emission_rate: " + rate + " lb/MMBtu}";
        assertThat(Checks.verdict(Boiler.SOURCE + "  permit_limits: [{pollutant: PM-total, limit: 0.20 lb/MMBtu}]\n"
                        + "tests: [{pollutant: PM-total, method: other, runs: [" + run + ", " + run + ", " + run
                        + "]}]"))
                .isEqualTo(verdict);
    }

    @Test
    void unreadContentHoldsBackAPassUntilItIsSetAsideByName() {
        String sheet = """
                Pollutant,PM
                Method,5
                Run,Emission rate (lb/MMBtu),Bypass PM (lb/hr)
                1,0.05,41
                2,0.06,44
                3,0.05,39
                """;
        Function<List<String>, Review> check = aside -> Checks.review(Checks.CHECKER.check(
                "runs.csv",
                sheet.getBytes(StandardCharsets.UTF_8),
                new Options("", true, false, Checks.upload("source.yaml", Boiler.SOURCE), "", aside)));
        Review open = check.apply(List.of());
        assertThat(open.verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.findings(open, "audit.unread"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.fix()).contains("--set-aside \"Bypass PM (lb/hr)\""));
        assertThat(check.apply(List.of("Something else")).verdict()).isEqualTo(Status.INCONCLUSIVE);
        Review aside = check.apply(List.of("Bypass PM (lb/hr)"));
        assertThat(aside.verdict()).isEqualTo(Status.PASS);
        assertThat(aside.headline()).contains("Set aside", "Bypass PM");
        assertThat(aside.provenance().inputFingerprint())
                .isNotEqualTo(open.provenance().inputFingerprint());
    }

    @Test
    void aDryReadingAsksForTheDryFlow() {
        Review review = Checks.review("""
                source: {type: other, permit_limits: [{pollutant: NOx, limit: 10 lb/hr}]}
                tests:
                  - {pollutant: NOx, method: 7E, moisture: 10 %, runs: [{ppm: 20 ppmvd}, {ppm: 21 ppmvd}, {ppm: 19 ppmvd}]}
                """);
        assertThat(Checks.tested(review).get(0).missing()).containsExactly("flow");
    }

    @ParameterizedTest
    @CsvSource({"Field blank, INCONCLUSIVE", "Average, INCONCLUSIVE", "Run 4, PASS"})
    void aBlankOrASummaryIsNoRun(String id, Status verdict) {
        assertThat(Checks.verdict(Boiler.report("", LOW, LOW, LOW + ", id: " + id)))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"30, INCONCLUSIVE", "3, PASS"})
    void aTotalUnderItsPartInAnotherTestIsAContradiction(String part, Status verdict) {
        assertThat(Checks.verdict(
                        "source: {type: other, permit_limits: [{pollutant: PM-total, limit: 10 lb/hr}]}\ntests:\n"
                                + "- {pollutant: PM, method: 5, runs: ["
                                + ("{mass_rate: " + part + " lb/hr},").repeat(3) + "]}\n"
                                + "- {pollutant: PM-total, method: 5, runs: [" + "{total_mass_rate: 4 lb/hr},".repeat(3)
                                + "]}"))
                .isEqualTo(verdict);
    }

    @Test
    void totalPmThatCannotBeHeldAgainstTheFilterableLimitLeavesItOpen() {
        assertThat(Checks.verdict(Boiler.SOURCE + "tests: [{pollutant: PM-total, method: 5, runs: ["
                        + "{total_mass_rate: 200 lb/hr},".repeat(3) + "]}]"))
                .isEqualTo(Status.INCONCLUSIVE);
    }
}
