package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which tests count for a clock, and for how long. */
class DueCountingTest {
    private static final String TURBINE =
            "{type: gas-turbine, commenced: 2014-08-11, modified: false, emergency: false,"
                    + " mechanical_drive: false, heat_input_capacity: 128 MMBtu/hr, fuels: [natural-gas], monitors: [O2],"
                    + " fuel_sulfur_monitored: true}";
    private static final String PERMIT =
            "{type: other, permit_limits: [{pollutant: NOx, limit: 25 ppmvd, test_every: 1 yr}]}";
    private static final String SHEET = "Run,1,2,3\nDate,2026-06-10,2026-06-10,2026-06-10\nNOx (ppmvd),6.1,5.4,6.4\n";

    @TempDir
    Path folder;

    private void facility(String source) throws IOException {
        Files.writeString(folder.resolve("facility.yaml"), "facility: Example Works\nsources:\n  u: " + source + "\n");
    }

    private void report(String name, String tests) throws IOException {
        Files.writeString(folder.resolve(name + ".yaml"), "source: u\ntests:\n" + tests);
    }

    private static String test(String date, String more, int ppm, int runs) {
        String run = "{ppm: " + ppm + " ppmvd, o2: 15 %, load: 95 %, duration: 21 min}";
        return "  - {pollutant: NOx, method: 7E, date: " + date + ", " + more + " runs: ["
                + String.join(", ", Collections.nCopies(runs, run)) + "]}\n";
    }

    private String due() {
        return Run.of("due", folder, "--as-of", "2026-12-01").out();
    }

    /** Over 18.75 ppm earns 14 months, and less 26. */
    @ParameterizedTest
    @CsvSource({
        "2026-06-10, 22, 3, 2027-08-11",
        "2026-06-10, 10, 1, 2027-08-11",
        "2026-06-10, 10, 3, 2028-08-11",
        "2026-05-10, 22, 3, 2028-08-11"
    })
    void aCampaignTakesItsShortestInterval(String date, int ppm, int runs, String expected) throws IOException {
        facility(TURBINE);
        report("a", test(date, "condition: high,", ppm, runs));
        report("b", test("2026-06-11", "condition: low,", 10, 3));
        assertThat(due()).contains(expected);
        assertThat(due().contains("under high, in a.yaml is INCONCLUSIVE")).isEqualTo(runs == 1);
    }

    @Test
    void soDoesAReportAndTheGapAfterIt() throws IOException {
        facility(TURBINE);
        report("a", test("2026-05-10", "condition: high,", 22, 3) + test("2026-06-11", "condition: low,", 10, 3));
        assertThat(due()).contains("2027-08-11");
        report("b", test("2027-08-13", "", 10, 3));
        assertThat(Run.of("check", folder, "--format", "json").out()).contains("came 2 days late");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "location: SCR inlet,|false",
                "marked_inlet: true,|false",
                "location: SCR inlet, role: outlet,|true",
                "location: Fan inlet,|true"
            })
    void anInletRestartsNoClock(String more, boolean counts) throws IOException {
        facility(PERMIT);
        report("a", test("2024-03-05", "", 10, 3));
        report("b", test("2026-06-10", more, 10, 3));
        assertThat(due()).contains(counts ? "2027-06-10" : "2025-03-05");
        assertThat(due().contains("as an inlet")).isEqualTo(!counts);
    }

    @Test
    void anOilTestDoesNotStandForAGasTest() throws IOException {
        facility(TURBINE.replace("[natural-gas]", "[natural-gas, distillate-oil]"));
        report("a", test("2025-06-10", "fuels: {natural-gas: 100 %},", 22, 3));
        report("b", test("2025-07-10", "fuels: {distillate-oil: 100 %},", 30, 3));
        assertThat(due()).contains("OVERDUE", "2026-08-10");
    }

    @Test
    void aTestOfNoNamedStackDoesNotStandForTwo() throws IOException {
        facility(PERMIT);
        report("a", test("2025-06-10", "location: North,", 10, 3) + test("2025-06-10", "location: South,", 10, 3));
        report("b", test("2026-06-09", "", 10, 3));
        assertThat(due()).contains("OVERDUE", "2026-06-10", "names no `location`");
    }

    @Test
    void twoRunsOfASteadySourceMayAgreeByChance() throws IOException {
        facility(PERMIT);
        String test = "  - {pollutant: NOx, method: 7E, date: %s, runs: [{ppm: %s ppmvd, o2: %s %%},"
                + " {ppm: 13.4 ppmvd, o2: 15.2 %%}, {ppm: 13.2 ppmvd, o2: 15.2 %%}]}\n";
        report("a", test.formatted("2025-06-20", "13.6", "15.1"));
        report("b", test.formatted("2026-06-10", "13.1", "15.3"));
        assertThat(Run.of("check", folder, "--format", "json").out())
                .contains("PASS")
                .doesNotContain("history.repeated-runs");
    }

    @Test
    void valuesThatMoveOnlyInTheirLastDigitShowNoCopy() throws IOException {
        facility(PERMIT);
        String test = "  - {pollutant: NOx, method: 7E, date: %s, runs: [{ppm: 11.2 ppmvd, o2: 15.1 %%},"
                + " {ppm: 11.1 ppmvd, o2: 15.2 %%}, {ppm: 11.3 ppmvd, o2: 15.2 %%}]}\n";
        report("a", test.formatted("2025-06-20"));
        report("b", test.formatted("2026-06-10"));
        assertThat(Run.of("check", folder, "--format", "json").out())
                .contains("PASS")
                .doesNotContain("history.repeated-runs");
    }

    @ParameterizedTest
    @CsvSource({"15, false", "60, true"})
    void aChangeIsMarkedOnlyAgainstEachOfTheEarlierLoads(int high, boolean marked) throws IOException {
        facility(PERMIT);
        report("a", test("2025-06-10", "", 4, 3) + test("2025-06-10", "", 15, 3));
        report("b", test("2026-06-10", "", 4, 3) + test("2026-06-10", "", high, 3));
        assertThat(Run.of("check", folder, "--format", "json").out().contains("history.marked-change"))
                .isEqualTo(marked);
    }

    @Test
    void unlessTheLimitNamesIt() throws IOException {
        facility(PERMIT.replace("test_every", "location: SCR inlet, test_every"));
        report("b", test("2026-06-10", "location: SCR inlet,", 10, 3));
        assertThat(due()).contains("2027-06-10");
    }

    @ParameterizedTest
    @CsvSource({"19, 18, false", "18, 18, true"})
    void runsRepeatOnlyWithTheirPollutant(String ppm, String earlier, boolean repeats) throws IOException {
        facility(PERMIT);
        String test = "  - {pollutant: NOx, method: 7E, date: DAY, runs: [{ppm: P.17 ppmvd, o2: 15.1 %},"
                + " {ppm: P.93 ppmvd, o2: 15.2 %}, {ppm: P.61 ppmvd, o2: 15.1 %}]}\n";
        report("a", test.replace("DAY", "2025-06-20").replace("P", earlier));
        report("b", test.replace("DAY", "2026-06-10").replace("P", ppm));
        assertThat(Run.of("check", folder, "--format", "json").out().contains("history.repeated-runs"))
                .isEqualTo(repeats);
    }

    @ParameterizedTest
    @CsvSource({"Unit, Boiler 7, not counted: a.csv", "Facility, Other Mill, not counted: a.csv", "Unit, U, 2027-06-10"
    })
    void aSheetOfAnotherSourceCountsForNone(String label, String name, String expected) throws IOException {
        facility(PERMIT);
        Files.writeString(folder.resolve("a.csv"), label + "," + name + "\n" + SHEET);
        assertThat(due()).contains(expected);
    }

    @Test
    void aSheetOfNoSourceIsNamed() throws IOException {
        facility(PERMIT + "\n  v: " + PERMIT);
        Files.writeString(folder.resolve("a.csv"), SHEET);
        assertThat(Run.of("due", folder).err()).contains("a.csv").doesNotContain("--source-id");
    }

    @Test
    void whatIsNotKnownIsSaid() throws IOException {
        facility(TURBINE.replace("2014", "2025"));
        assertThat(due()).contains("Subpart KKKKa, whose limits are not among");
        facility("{type: engine, power_capacity: 1380 hp}");
        assertThat(due()).contains("It is not known whether Subpart JJJJ").doesNotContain("`tests`");
    }
}
