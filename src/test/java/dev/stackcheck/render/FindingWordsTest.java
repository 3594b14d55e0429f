package dev.stackcheck.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.finding.Evidence.Period;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a reviewer reads in the findings and their charts. All reports are invented. */
class FindingWordsTest {
    private static final String CORRECTED = """
            source:
              type: other
              permit_limits:
                - {pollutant: NOx, limit: 15 ppmvd, corrected_to: 15 % O2}
                - {pollutant: NOx, limit: 50 ppmvd, corrected_to: 3 % O2}
            tests:
              - pollutant: NOx
                method: 7E
                o2: 15.9 %
                runs:
                  - {ppm: 12.8 ppmvd, ppm_at_level: 13.0 ppmvd, o2_level: 15 %}
                  - {ppm: 12.9 ppmvd}
                  - {ppm: 12.7 ppmvd}
                  - {ppm: 20 ppmvd, excluded: probe fell}
            """;

    private static String atLoads(String pollutant, String method, int... loads) {
        return "  - {pollutant: " + pollutant + ", method: " + method + ", runs: ["
                + Arrays.stream(loads)
                        .mapToObj(load -> "{emission_rate: 0.05 lb/MMBtu, heat_input: " + load + " MMBtu/hr}")
                        .collect(Collectors.joining(", "))
                + "]}\n";
    }

    private static List<Remark> remarks(Review review, String rule) {
        return Remark.of(
                review,
                Checks.findings(review, rule).stream()
                        .filter(finding -> finding.status().needsAttention()));
    }

    /** The numbers are pairs: how many readings, and of what opacity. */
    private static String run(String fields, int... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(at -> String.join(", ", Collections.nCopies(pairs[2 * at], "" + pairs[2 * at + 1])))
                .collect(Collectors.joining(", ", "{" + fields + ", readings: [", "]}"));
    }

    private static Review opacity(String edition, int seconds, String... runs) {
        return Checks.review("edition: " + edition + "\n" + Boiler.SOURCE
                + "tests:\n  - {pollutant: opacity, method: 9, date: 2025-05-14, interval: " + seconds + " s, runs: ["
                + String.join(", ", runs) + "]}\n");
    }

    private static String chart(Finding finding) {
        return StandardChart.of(finding).orElseThrow().markup(false);
    }

    private static Finding shades(Review review, Status status, Period... periods) {
        Finding finding = Checks.tested(review).get(0);
        assertThat(finding.status()).isEqualTo(status);
        assertThat(Objects.requireNonNull(finding.evidence()).deciding()).containsExactly(periods);
        assertThat(chart(finding).split("class=\"deciding\"", -1)).hasSize(periods.length + 1);
        return finding;
    }

    @Test
    void oneLowLoadIsOneWarningForThreePollutants() {
        Review review = Checks.review(Boiler.SOURCE + "tests:\n" + atLoads("PM", "5", 600, 610, 620)
                + atLoads("SO2", "6C", 600, 610, 620) + atLoads("NOx", "7E", 600, 610, 620));
        assertThat(Checks.findings(review, "a.load")).hasSize(9);
        assertThat(remarks(review, "a.load")).singleElement().satisfies(remark -> {
            assertThat(remark.where()).isEqualTo("Tests 1 (PM), 2 (SO2) and 3 (NOx), runs 1, 2 and 3");
            assertThat(remark.message()).startsWith("The unit ran at 600, 610 and 620 MMBtu/hr, under 90%");
        });
    }

    @Test
    void testsAtOtherLoadsKeepTheirOwnFigures() {
        Review review = Checks.review(
                Boiler.SOURCE + "tests:\n" + atLoads("PM", "5", 600, 610, 890) + atLoads("SO2", "6C", 890, 880, 700));
        assertThat(remarks(review, "a.load")).singleElement().satisfies(remark -> {
            assertThat(remark.where()).isEqualTo("Test 1 (PM), runs 1 and 2; test 2 (SO2), run 3");
            assertThat(remark.message())
                    .startsWith("The unit ran at 600 and 610 MMBtu/hr (test 1) and 700 MMBtu/hr (test 2), under 90%"
                            + " of its capacity of 900 MMBtu/hr");
        });
    }

    @Test
    void aRunThatIsLeftOutIsOneWarningForTwoLimits() {
        // 12.8 × 5.9 / 5 and 12.8 × 17.9 / 5.
        assertThat(remarks(Checks.review(CORRECTED), "audit.left-out"))
                .singleElement()
                .satisfies(remark -> assertThat(remark.message())
                        .containsOnlyOnce("probe fell")
                        .contains("15.1 ppmvd at 15 % O2 without it", "45.82 ppmvd at 3 % O2 without it"));
    }

    @Test
    void aCountIsNotCalledAReading() {
        Review review = opacity("current", 15, run("id: A", 720, 5));
        assertThat(Checks.findings(review, "m9.readings").get(0).message())
                .isEqualTo("The number of readings is 720, and must be at least 24.");
        Review initial =
                Checks.review(Boiler.SOURCE + "tests:\n  - {pollutant: opacity, method: 9, initial: true, runs: ["
                        + run("interval: 15 s", 720, 5) + "]}\n");
        assertThat(Checks.findings(initial, "m9.initial-sets").get(0).message())
                .contains("six-minute sets. Here the figure is 30,");
    }

    @Test
    void aCorrectedFigureNamesItsLevel() {
        Review review = Checks.review(CORRECTED);
        assertThat(Checks.findings(review, "level.ppm").get(0).message())
                .startsWith("The concentration by volume at 15 % O2 is reported as 13.0 ppmvd");
        assertThat(Checks.findings(review, "audit.rounding").get(0).message()).contains("15.1 ppmvd at 15 % O2");
        assertThat(chart(Checks.tested(review).get(1))).contains(">ppmvd at 3 % O2</text>");
    }

    @Test
    void soDoesOneWhoseLevelTheSubpartFixes() {
        Finding finding = Checks.tested(Checks.review("""
                source: {type: gas-turbine, commenced: 1994-02-01, modified: false, heat_input_capacity: 80 MMBtu/hr,
                  emergency: false, rated_heat_rate: 14.4 kJ/W-hr, fuels: [natural-gas]}
                tests:
                  - {pollutant: NOx, method: 7E, o2: 15.9 %, runs: [{ppm: 42 ppmvd}, {ppm: 43 ppmvd}, {ppm: 44 ppmvd}]}
                """)).get(0);
        assertThat(finding.message()).contains("limit of 150 ppmvd at 15 % O2");
        assertThat(Remark.unit(finding)).isEqualTo("ppmvd at 15 % O2");
    }

    @Test
    void bothSetsThatOverrunTheAllowanceAreShaded() {
        // A set is over 20% once 19 of its 24 readings are 25% and the rest 5%.
        Finding finding = shades(
                opacity("current", 15, run("start: '08:00'", 24, 5, 24, 25, 48, 5, 24, 25, 24, 5)),
                Status.FAIL,
                new Period(1, 20, 43),
                new Period(1, 92, 115));
        assertThat(finding.message()).contains("2 separate sets within 60 min");
        assertThat(chart(finding)).contains("20 to 43 and 92 to 115 of run 1.");
    }

    @Test
    void aSetThatSpansTwoRunsIsShadedInBothAndNotInOneLeftOut() {
        shades(
                opacity(
                        "current",
                        15,
                        run("start: '08:00'", 36, 5, 12, 40),
                        run("start: '08:12'", 12, 40, 36, 5),
                        run("start: '10:00', excluded: sun in the eyes", 48, 60)),
                Status.FAIL,
                new Period(1, 37, 48),
                new Period(2, 1, 12));
    }

    @Test
    void eachHoursAllowedSetIsShaded() {
        shades(
                opacity(
                        "current",
                        15,
                        run("start: '08:00'", 24, 5, 24, 25, 24, 5),
                        run("start: '10:00'", 24, 5, 24, 25)),
                Status.PASS,
                new Period(1, 25, 48),
                new Period(2, 25, 48));
    }

    @Test
    void everyReadingOfTheAggregateMinutesIsShaded() {
        // Seven readings of 30 s are 3.5 minutes. At 15 s they are 1.75, and within the 2 that 1971 allows.
        String run = run("start: '08:00'", 10, 5, 2, 30, 10, 5, 2, 35, 10, 5, 3, 25, 10, 5);
        Period[] over = {new Period(1, 11, 12), new Period(1, 23, 24), new Period(1, 35, 37)};
        assertThat(shades(opacity("1971", 30, run), Status.FAIL, over).message())
                .contains("for 3.5 min within 60 min, and the allowance is 2 min");
        shades(opacity("1971", 15, run), Status.PASS, over);
    }
}
