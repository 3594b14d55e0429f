package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DueTest {
    private static final String LIMIT = "pollutant: PM, limit: 20 lb/hr, citation: Condition 5";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String source(String limits) {
        return "{type: other, permit_limits: [{" + limits + "}]}";
    }

    private void facility(String limits) throws IOException {
        write("facility.yaml", "facility: Example Works\nsources:\n  dryer: " + source(limits) + "\n");
    }

    private static String test(String date, String more, String... rates) {
        String runs = Stream.of(rates)
                .map(rate -> "{mass_rate: " + rate + (rate.contains("/") ? "}" : " lb/hr}"))
                .collect(Collectors.joining(", "));
        return "  - {pollutant: PM, method: 5, " + (date.isEmpty() ? "" : "date: " + date + ", ") + more + "runs: ["
                + runs + "]}\n";
    }

    private static String usual(String date, String more) {
        return test(date, more, "14", "15", "16");
    }

    private void report(String name, String... tests) throws IOException {
        write(name + ".yaml", "source: dryer\ntests:\n" + String.join("", tests));
    }

    private Run due(String asOf) {
        return Run.of("due", folder, "--as-of", asOf, "--format", "json");
    }

    private String line(String asOf) {
        JsonNode all = due(asOf).json().get("tests_due");
        assertThat(all).hasSize(1);
        return (all.get(0).get("status").asText() + " " + all.get(0).get("due").asText()).strip();
    }

    private List<String> warnings(Path checked) {
        return Run.of("check", checked, "--format", "json")
                .out()
                .lines()
                .flatMap(line -> new Run(0, line, "").json().path("findings").valueStream())
                .filter(finding -> finding.get("rule").asText().startsWith("history."))
                .map(finding -> finding.get("message").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-29, 1 yr, 2025-02-28, DUE 2025-02-28",
        "2024-02-29, 1 yr, 2025-03-01, OVERDUE 2025-02-28",
        "2024-02-29, 4 years, 2025-03-01, OK 2028-02-29",
        "2024-08-31, 18 month, 2025-11-30, DUE 2026-02-28",
        "2024-08-31, 1.5 yr, 2025-11-29, OK 2026-02-28",
        "2024-01-15, 60 day, 2024-01-15, DUE 2024-03-15",
        "2024-01-15, 60 day, 2024-01-14, NEVER_TESTED"
    })
    void countsByTheCalendar(String tested, String every, String asOf, String expected) throws IOException {
        facility(LIMIT + ", test_every: " + every);
        report("a", usual(tested, ""));
        assertThat(line(asOf)).isEqualTo(expected);
    }

    @Test
    void onlyADatedTestThatPassedOrFailedCounts() throws IOException {
        facility(LIMIT + ", test_every: 1 yr");
        assertThat(due("2026-01-01").status()).isEqualTo(3);
        report("failed", test("2020-05-01", "", "24", "25", "26"));
        report("short", test("2025-06-01", "", "14", "15"));
        report("inlet", usual("2025-07-01", "role: inlet, "));
        report("undated", usual("", ""));
        report("future", usual("2026-01-02", ""));
        assertThat(line("2026-01-01")).isEqualTo("OVERDUE 2021-05-01");
        assertThat(due("2026-01-01").out()).contains("\"last_status\":\"FAIL\"", "undated.yaml has no date");
    }

    @Test
    void eachNamedLocationHasItsClock() throws IOException {
        facility(LIMIT + ", location: [North, South], combine: each, test_every: 2 yr");
        report("north", usual("2025-06-01", "location: North, "));
        assertThat(line("2026-01-01")).isEqualTo("NEVER_TESTED");
        report("south", usual("2023-06-01", "location: south, "));
        assertThat(line("2026-01-01")).isEqualTo("OVERDUE 2025-06-01");
    }

    @Test
    void aStackThatWasLeftOutKeepsItsDate() throws IOException {
        facility(LIMIT + ", combine: each, test_every: 2 yr");
        report("both", usual("2023-06-01", "location: North, "), usual("2023-06-02", "location: South, "));
        report("north", usual("2025-05-01", "location: North, "));
        assertThat(line("2026-01-01")).isEqualTo("OVERDUE 2025-06-02");
    }

    @Test
    void badInputLeavesTheRestListed() throws IOException {
        write(
                "facility.yaml",
                "sources:\n  kiln: " + source(LIMIT + ", test_every: 8760 hr") + "\n  dryer: "
                        + source(LIMIT + ", test_every: 1 yr"));
        report("a", usual("2024-03-20", ""));
        write("b.yaml", "tests: [");
        assertThat(line("2026-01-01")).isEqualTo("OVERDUE 2025-03-20");
        assertThat(due("2026-01-01").status()).isEqualTo(2);
        assertThat(due("2026-01-01").out()).contains("not a span of the calendar", "not counted: b.yaml");
    }

    @Test
    void aSheetIsTheFacilitys() throws IOException {
        facility(LIMIT + ", test_every: 1 yr");
        write(
                "a.csv",
                "Parameter,Units,Run 1,Run 2,Run 3\nDate,,2025-03-20,2025-03-20,2025-03-21\nPM emission rate,lb/hr,14,15,16\n");
        assertThat(line("2025-06-01")).isEqualTo("OK 2026-03-21");
        write("facility.yaml", "sources:\n  kiln: {type: other}\n  dryer: " + source(LIMIT + ", test_every: 1 yr"));
        assertThat(line("2025-06-01")).isEqualTo("NEVER_TESTED");
        assertThat(due("2025-06-01").out()).contains("a.csv");
    }

    @Test
    void aSheetClosesAGap() throws IOException {
        facility(LIMIT + ", test_every: 1 yr");
        report("a", usual("2024-03-20", ""));
        write(
                "b.csv",
                "Parameter,Run 1,Run 2,Run 3\nDate,2025-03-21,2025-03-21,2025-03-21\nPM emission rate (lb/hr),14,15,16\n");
        report("c", usual("2026-03-21", ""));
        assertThat(warnings(folder)).singleElement().asString().contains("2025-03-21 came 1 day late");
    }

    @Test
    void aSumNeedsEachPollutantAndEachCondition() throws IOException {
        facility("pollutant: [Pb, Cd], limit: 40 lb/hr, condition: [high, low], test_every: 1 yr");
        BiFunction<String, String, String> metal = (name, test) -> test.replace("PM, method: 5", name + ", method: 29");
        for (String condition : List.of("high", "low")) {
            String old = usual("2023-03-20", "condition: " + condition + ", ");
            report(condition, metal.apply("Pb", old), metal.apply("Cd", old));
        }
        String high = usual("2025-03-20", "condition: high, ");
        report("new", metal.apply("Pb", high), metal.apply("Cd", high), metal.apply("Pb", high.replace("high", "low")));
        assertThat(line("2025-06-01")).isEqualTo("OVERDUE 2024-03-20");
        assertThat(due("2025-06-01").out()).contains("test under low");
    }

    @Test
    void aReportMayDescribeItsOwnSource() throws IOException {
        write(
                "a.yaml",
                "unit: Dryer\nsource: " + source(LIMIT + ", test_every: 1 yr") + "\ntests:\n"
                        + usual("2022-03-20", ""));
        write(
                "b.yaml",
                "unit: dryer\nsource: " + source("pollutant: PM, limit: 18 lb/hr") + "\ntests:\n"
                        + usual("2024-03-20", ""));
        assertThat(line("2026-01-01")).isEqualTo("OVERDUE 2025-03-20");
    }

    /** The limit is 25 ppm, of which 75% is 18.75. */
    @ParameterizedTest
    @CsvSource({"18.75, 2027-03-31", "18.8, 2026-03-31"})
    void aTurbinesIntervalTurnsOnItsResult(String ppm, String expected) throws IOException {
        write("facility.yaml", """
                sources:
                  dryer: {type: gas-turbine, commenced: 2014-08-11, modified: false, emergency: false, mechanical_drive: false,
                    heat_input_capacity: 128 MMBtu/hr, fuels: [natural-gas], fuel_sulfur_monitored: true}
                """);
        String run = "{ppm: " + ppm + " ppmvd, o2: 15 %, load: 95 %, duration: 21 min}";
        report(
                "a",
                "  - {pollutant: NOx, method: 7E, date: 2025-01-31, runs: [" + String.join(", ", run, run, run)
                        + "]}\n");
        assertThat(line("2025-06-01")).isEqualTo("OK " + expected);
        assertThat(due("2025-06-01").out()).contains("without `monitors`");
    }

    @ParameterizedTest
    @CsvSource({"0, 2026-01-31", "5, 2025-07-31", "10, 2025-04-30", "15, 2025-03-17"})
    void aBoilersIntervalTurnsOnItsOpacity(String reading, String expected) throws IOException {
        write("facility.yaml", """
                sources:
                  dryer: {type: steam-generator, commenced: 1974-03-01, heat_input_capacity: 1800 MMBtu/hr, fuels: [distillate-oil],
                    opacity_monitor_alternative: 60.45(b)(6)}
                """);
        report(
                "a",
                "  - {pollutant: opacity, method: 9, date: 2025-01-31, interval: 15 s, runs: [{readings: ["
                        + String.join(", ", Collections.nCopies(720, reading)) + "]}]}\n");
        assertThat(line("2025-02-01")).endsWith(expected);
    }

    @Test
    void aLateReportIsSaidAloneToo() throws IOException {
        facility(LIMIT + ", report_within: 60 day");
        // 60 days from 20 March end on 19 May, and 220 more on 25 December.
        write("a.yaml", "source: dryer\nreport_date: 2025-12-25\ntests:\n" + usual("2025-03-20", ""));
        write("b.yaml", "source: dryer\nreport_date: 2024-05-19\ntests:\n" + usual("2024-03-20", ""));
        assertThat(warnings(folder.resolve("a.yaml")))
                .singleElement()
                .asString()
                .contains("220 days late", "2025-05-19");
        assertThat(Run.of("check", folder).status()).isZero();
        assertThat(due("2026-01-01").json().get("late_reports")).hasSize(1);
    }

    @Test
    void warnsOfARiseAndAGap() throws IOException {
        facility(LIMIT + ", test_every: 5 yr");
        // 1 kg/hr is 2.205 lb/hr, and 15 / 2.205 is 6.8. From 20 March 2023 to 20 March 2025 are 731 days.
        report("z-old", test("2018-03-20", "", "0.9 kg/hr", "1.0 kg/hr", "1.1 kg/hr"));
        report("new", usual("2025-03-20", ""));
        assertThat(warnings(folder))
                .satisfiesExactly(
                        rise -> assertThat(rise)
                                .contains("15 lb/hr is 6.8 times the 2.205 lb/hr of 2018-03-20 in z-old.yaml"),
                        gap -> assertThat(gap).contains("731 days late", "2023-03-20"));
        assertThat(warnings(folder.resolve("new.yaml"))).isEmpty();
        assertThat(Run.of("check", folder, "--format", "html").out()).contains("6.8 times");
        assertThat(Run.of("check", folder, "--format", "csv").out()).contains("6.8 times");
        assertThat(Run.of("check", folder).out()).contains("2.205", "2 PASS");
    }

    @Test
    void comparesOnlyLikeWithEarlierLike() throws IOException {
        facility(LIMIT);
        report("half-load", test("2023-03-20", "condition: half load, ", "1", "2", "3"));
        report("round", usual("2024-03-20", ""));
        report("round-again", usual("2025-03-20", ""));
        report("first", test("2026-03-20", "", "14.2", "15.7", "16.1"));
        report("twice", test("2026-03-20", "", "14.2", "15.7", "16.1"));
        assertThat(warnings(folder)).isEmpty();
    }

    @Test
    void findsRepeatedRunsInALargeDirectory() throws IOException {
        facility(LIMIT);
        for (int year = 1960; year < 2020; year++) {
            report("r" + year, usual(year + "-03-20", ""));
        }
        write(
                "kiln.yaml",
                "unit: kiln\nsource: {type: other}\ntests:\n" + test("2021-03-20", "", "14.2", "15.7", "16.1"));
        report("copy", test("2025-03-20", "", "16.1", "14.2", "15.7"));
        assertThat(warnings(folder))
                .containsExactly(
                        "3 runs repeat the measured values of the PM test of 2021-03-20 in kiln.yaml, on kiln.");
    }

    @Test
    void exportsAreEscapedAndNotReadBack() throws IOException {
        facility("pollutant: PM, limit: 20 lb/hr, test_every: 1 yr, citation: \"=5; a, " + "é".repeat(80) + "\"");
        report("a", usual("2025-12-31", ""));
        String before = Run.of("due", folder, "--format", "ics", "--as-of", "2026-01-01")
                .out();
        assertThat(before).contains("DTSTART;VALUE=DATE:20261231\r\n", "DTEND;VALUE=DATE:20270101\r\n");
        assertThat(before.replace("\r\n ", "")).contains("=5\\; a\\, " + "é".repeat(80));
        assertThat(before.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        report("b", usual("2026-06-01", ""));
        assertThat(Run.of("due", folder, "--format", "ics", "--as-of", "2026-07-01")
                        .out())
                .contains(
                        "20270601",
                        before.lines()
                                .filter(line -> line.startsWith("UID"))
                                .findFirst()
                                .orElseThrow());
        for (String format : List.of("csv", "json", "csv")) {
            assertThat(Run.of(
                                    "due",
                                    folder,
                                    "--as-of",
                                    "2026-07-01",
                                    "--format",
                                    format,
                                    "--output",
                                    folder.resolve("due." + format))
                            .status())
                    .isZero();
        }
        assertThat(Files.readString(folder.resolve("due.csv")))
                .contains("Example Works,dryer,PM,2026-06-01,PASS,2027-06-01,OK,1 yr,\"'=5;");
    }
}
