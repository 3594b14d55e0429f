package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.draft;
import static dev.stackcheck.intake.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.document.Node;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented exports with typed-in results, audits, plans without results, distances and shifted rows. */
class ErtKindsTest {
    private static final String TYPED = text("ert-typed.xml");
    private static final String ANALYZER = text("ert-analyzer.xml");
    private static final String TRAIN = text("ert-isokinetic.xml");
    private static final Options SOURCE =
            new Options("", true, false, Checks.upload("source.yaml", "source: {type: other}"));
    private static final String PER_WORK = "<Limit>1</Limit><Unit>gram / Horsepower-Hour of Work Output</Unit>";

    private static String once(String export, String from, String to) {
        assertThat(export).contains(from);
        return export.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to));
    }

    private static String plus(String export, String rows) {
        return once(export, "</dataroot>", rows + "</dataroot>");
    }

    private static String row(String table, String... fields) {
        StringBuilder xml = new StringBuilder("<" + table + ">");
        for (int at = 0; at < fields.length; at += 2) {
            xml.append("<%1$s>%2$s</%1$s>".formatted(fields[at], fields[at + 1]));
        }
        return xml + "</" + table + ">\n";
    }

    private static String typed(String run, String compound, String value, String unit) {
        return row(
                "tblOtherMethodRunData",
                "Location",
                "Engine",
                "RunNumber",
                run,
                "Method",
                "Method 320",
                "Compound",
                compound,
                "EmissionValue",
                value,
                "UnitsOfMeasure",
                unit,
                "RunDate",
                "2025-08-12T00:00:00");
    }

    /** The draft's value at a path such as {@code tests/0/runs/1/power}; empty if it has none. */
    private static String at(String export, String path) {
        Node node = draft(export).root();
        for (String step : path.split("/", -1)) {
            node = node instanceof Node.Fields block
                    ? block.get(step)
                    : Objects.requireNonNull(node).asList().get(Integer.parseInt(step));
        }
        return node instanceof Node.Text text ? text.text() : "";
    }

    private static List<String> doubts(String export) {
        return draft(export).unread().stream()
                .filter(each -> each.bearing() == Unread.Bearing.DOUBT)
                .map(Unread::name)
                .toList();
    }

    private static Review review(String export) {
        return Checks.review(Checks.outcome(export, SOURCE));
    }

    @ParameterizedTest
    @CsvSource({"Rated Horsepower,", "Heat Input,", "Fan Power,", "Work Output,Nameplate figure", "Design Work Output,"
    })
    void aPowerThatMayNotBeTheRunsIsNotUsed(String name, @Nullable String comment) {
        String export = once(
                TYPED,
                "Work Output</Name>",
                name + "</Name>" + (comment == null ? "" : "<comments>" + comment + "</comments>"));
        assertThat(at(export, "tests/0/runs/0/power")).isEmpty();
        assertThat(doubts(export)).contains(name);
        assertThat(review(export).verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(review(once(export, PER_WORK, "<Limit>900</Limit><Unit>gram/hr</Unit>"))
                        .verdict())
                .isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "Clinker Produced,Tons/hr,production,true", "Maximum Production,Tons/hr,production,false",
        "Electricity Generated,Megawatt-Hour/hr,electrical_output,true",
                "Generator Capacity,Megawatt-Hour/hr,electrical_output,false",
        "Design Heat Input,Million Btus/hr,heat_input,false", "Load as % of rated capacity,Percent/hr,load,true"
    })
    void aRatingIsNoRate(String name, String unit, String key, boolean taken) {
        String export =
                once(once(TYPED, "Work Output<", name + "<"), "Horsepower-Hour/hr", unit.replace("Percent", "%"));
        assertThat(at(export.replace("<Value>1000<", "<Value>90<"), "tests/0/runs/0/" + key)
                        .startsWith("90"))
                .isEqualTo(taken);
    }

    @ParameterizedTest
    @CsvSource({
        "Unit 7,Unit 8,INCONCLUSIVE",
        "North engine,South engine,INCONCLUSIVE",
        "EU-1A,EU-1B,INCONCLUSIVE",
        "Unit 7,unit #7,PASS",
        "Run 11,Run 12,PASS",
        "Engine 900 rpm,Engine 905 rpm,PASS"
    })
    void runsOfTwoUnitsDoNotPassAsOne(String first, String last, Status verdict) {
        String export = once(TYPED, "1000</Value>", "1000</Value><Comment>" + first + "</Comment>");
        assertThat(review(once(export, "1200</Value>", "1200</Value><Comment>" + last + "</Comment>"))
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "NMOC as Propane,24,ppm@15%O2,PASS",
        "NMOC as Propane,30,ppm@15%O2,PASS",
        "NMOC as Propane,75,ppm@15%O2,INCONCLUSIVE",
        "NMOC as Propane,75,ppm@3%O2,INCONCLUSIVE",
        "Carbon monoxide,75,ppm@15%O2,INCONCLUSIVE",
        "Nitrogen oxides (NOx),0.8,gram / Horsepower-Hour of Work Output,PASS",
        "Nitrogen oxides (NOx),1.6,gram / Horsepower-Hour of Work Output,INCONCLUSIVE"
    })
    void aSummaryIsHeldAgainstTheRuns(String compound, String value, String unit, Status verdict) {
        String summary = row(
                "qryEFEmis",
                "Location",
                "Engine",
                "Method",
                "Method 320",
                "RunNumber",
                compound,
                "PollName",
                compound,
                "EmissionValue",
                value,
                "EmissionUnit",
                unit);
        assertThat(review(plus(TYPED, summary)).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"1000,PASS", "990,PASS", "400,INCONCLUSIVE"})
    void theCopyOfAProcessRateIsHeldAgainstIt(String value, Status verdict) {
        // At 400 hp the runs are 2.0, 0.9 and 0.7 g/hp-hr, whose mean is over 1.
        String copy = row(
                "qryEFProcessParams",
                "ProcessRunNumber",
                "1",
                "Process_Parameter",
                "Work Output",
                "Process_Parameter_Rate",
                "Horsepower-Hour/hr",
                "Process_Parameter_Value",
                value);
        assertThat(review(plus(TYPED, copy)).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "The spike recovery fell outside its range.,DOUBT",
        "NOx exceeded its limit.,DOUBT",
        "Figures were entered as kg/hr.,DOUBT",
        "These are placeholder calibrations.,DOUBT",
        "It rained all day.,WARNING",
        "The limit was not exceeded.,WARNING"
    })
    void aPlansCommentIsNeverPassedOver(String comment, Unread.Bearing bearing) {
        assertThat(draft(plus(TYPED, row("tblTestPlan", "Comments", comment))).unread())
                .filteredOn(each -> each.name().equals("Comments"))
                .extracting(Unread::bearing)
                .containsExactly(bearing);
    }

    @Test
    void aSummaryIsHeldAgainstALimitThatTheExportLacks() {
        String export = plus(
                once(TYPED, PER_WORK, "<Limit>900</Limit><Unit>gram/hr</Unit>"),
                row(
                        "qryEFEmis",
                        "Location",
                        "Engine",
                        "Method",
                        "Method 320",
                        "RunNumber",
                        "NOx",
                        "PollName",
                        "Nitrogen oxides (NOx)",
                        "EmissionValue",
                        "1.6",
                        "EmissionUnit",
                        "gram / Horsepower-Hour of Work Output"));
        String source = "source: {type: other, permit_limits: [{pollutant: NOx, limit: 1 g/hp-hr}]}";
        assertThat(Checks.review(Checks.outcome(
                                export, new Options("", true, false, Checks.upload("source.yaml", source))))
                        .verdict())
                .isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void anImpliedConcentrationIsShownInItsUnit() {
        // At 9.1% O2, 30 ppm at 15% is 30 x 11.8 / 5.9 = 60 ppm.
        String report = "source: {type: other, permit_limits: [{pollutant: NOx, limit: 25 ppm@15%O2}]}\n"
                + "tests: [{pollutant: NOx, runs: [{ppm: 3 ppmvd, ppm_at_level: 30 ppm@15%O2, o2: 9.1 %}, {ppm: 3 ppmvd, ppm_at_level: 30 ppm@15%O2, o2: 9.1 %},"
                + " {ppm: 3 ppmvd, ppm_at_level: 30 ppm@15%O2, o2: 9.1 %}]}]";
        assertThat(Checks.review(Checks.outcome(report, Options.USUAL)).toString())
                .containsPattern("imply 60(\\.0+)? ppmvd");
    }

    @Test
    void typedResultsAreJudgedWithTheEnginesPower() {
        // 800/1000, 990/1100 and 840/1200 g/hp-hr average 0.80, and 21, 24 and 27 ppm average 24.
        Review review = review(TYPED);
        assertThat(Checks.tested(review))
                .extracting(each -> Objects.requireNonNull(
                                Objects.requireNonNull(each.figures()).value())
                        .doubleValue())
                .satisfiesExactly(
                        nox -> assertThat(nox).isBetween(0.7999, 0.8001),
                        voc -> assertThat(voc).isBetween(23.999, 24.001));
        assertThat(review.verdict()).isEqualTo(Status.PASS);
        assertThat(review(once(TYPED, "<Limit>1<", "<Limit>0.70<")).verdict()).isEqualTo(Status.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"NMOC as Carbon", "NMOC", "Total organic compounds (TOC) as Propane"})
    void aLimitOnAnotherBasisIsADoubt(String compound) {
        String export = once(TYPED, "NMOC as Propane", compound);
        assertThat(doubts(export)).singleElement().asString().endsWith("limit 60");
        assertThat(review(export).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void aPlainPpmPassesOnlyIfItWouldAsAWetOne() {
        StringBuilder rows =
                new StringBuilder(row("tblRegs", "Compound", "Formaldehyde", "Limit", "100", "Unit", "ppb"));
        StringBuilder moisture = new StringBuilder();
        for (String run : List.of("1", "2", "3")) {
            rows.append(typed(run, "Formaldehyde", "90", "ppb "));
            moisture.append(typed(run, "% Moisture", "5", "percent(%)"));
        }
        // Dry, 90 ppb of wet gas is 95 at 5% moisture and 120 at 25%.
        assertThat(review(plus(TYPED, rows.toString())).verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(review(plus(TYPED, rows.toString() + moisture)).verdict()).isEqualTo(Status.PASS);
    }

    @Test
    void aTypedFigureThatIsNotReadIsADoubt() {
        String nox = "Nitrogen oxides (NOx)";
        assertThat(doubts(plus(TYPED, typed("1", nox, "3", "furlongs")))).hasSize(1);
        assertThat(doubts(plus(TYPED, typed("1", "Acrolein", "3", "gram/hr")))).containsExactly("Acrolein");
        assertThat(doubts(plus(TYPED, typed("1", "NMOC as Propane", "70", "ppm@3%O2"))))
                .hasSize(1);
        assertThat(doubts(plus(TYPED, typed("1", nox, "0", "percent(%)")))).isEmpty();
        assertThat(review(plus(TYPED, typed("1", nox, "8000", "gram/hr"))).verdict())
                .isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void summariesOfTypedResultsAreCopies() {
        assertThat(doubts(plus(
                        TYPED,
                        row(
                                "qryEFEmis",
                                "Location",
                                "Engine",
                                "Method",
                                "Method 320",
                                "RunNumber",
                                "NMOC as Propane",
                                "PollName",
                                "NMOC as Propane",
                                "EmissionValue",
                                "24",
                                "EmissionUnit",
                                "ppm@15%O2"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ppb@15%O2, limit, 9 ppbvd",
        "lb / Million Btus of Heat Input, limit, 9 lb / Million Btu",
        "lb / Million Cubic Feet of Natural Gas Burned, limit, 9 lb / MMscf",
        "lb / Megawatt-Hour of Electricity Produced, limit, 9 lb / Megawatt-Hour",
        "tons/yr, limit, 9 tons/yr",
        "percent(%) reduction, at_least, 9 %"
    })
    void limitsAreReadInErtsWordings(String wording, String key, String limit) {
        String export = once(TYPED, PER_WORK, "<Limit>9</Limit><Unit>" + wording + "</Unit>");
        assertThat(at(export, "source/permit_limits/0/" + key)).isEqualTo(limit);
        assertThat(review(export).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "Engine Power, Horsepower-Hour/hr, power, 1000 hp",
        "Work Output, Kilowatt-Hour/hr, power, 1000 kW",
        "Electricity Produced, Megawatt-Hour/hr, electrical_output, 1000 MW",
        "Engine Load, percent(%)/hr, load, 1000 %",
        "Natural Gas Burned, Million Cubic Feet/hr, fuel_flow, 1000 MMscf/hr"
    })
    void processRatesAreToldByUnitAndName(String name, String unit, String field, String value) {
        String export = once(TYPED, "Work Output</Name><UOM>Horsepower-Hour/hr", name + "</Name><UOM>" + unit);
        assertThat(at(export, "tests/0/runs/0/" + field).replace(",", "")).isEqualTo(value);
    }

    @Test
    void aFilingByMethod9IsReadAndWaitsForItsReadings() {
        String export = "<dataroot>"
                + row(
                        "tblMethodParams",
                        "Location",
                        "Roof",
                        "TargetPoll",
                        "Visible Emissions",
                        "TestMethod",
                        "Method 9",
                        "NumTestRuns",
                        "3")
                + row("tblRegs", "Compound", "Visible Emissions", "Limit", "20", "Unit", "percent(%)")
                + "</dataroot>";
        assertThat(at(export, "source/permit_limits/0/limit")).isEqualTo("20 %");
        assertThat(at(export, "tests/0/runs/2/id")).isEqualTo("3");
        assertThat(doubts(export)).containsExactly("opacity runs");
        assertThat(review(export).verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(doubts(plus(TYPED, typed("1", "Visible Emissions", "4", "percent(%)"))))
                .hasSize(1);
    }

    @Test
    void anAuditKeepsItsMonitorValuesAndDroppedRuns() {
        String export =
                once(ANALYZER.replace("<Exclude>", "<CEMSPPM>205</CEMSPPM><Exclude>"), "<Exclude>0", "<Exclude>1");
        assertThat(at(export, "tests/0/purpose")).isEqualTo("rata");
        assertThat(at(export, "tests/0/runs/1/monitor_value")).isEqualTo("205 ppmvd");
        assertThat(at(export, "tests/0/runs/0/excluded")).isNotEmpty();
        assertThat(doubts(export)).isEmpty();
        assertThat(review(export).verdict()).isEqualTo(Status.INCONCLUSIVE);

        String wet = plus(
                export,
                row("tblMethodParams", "Location", "Stack", "TargetPoll", "NOx", "TestMethod", "PST NOx to PS2")
                        + row("tblPSTHeader", "Location", "Stack", "Method", "PST NOx to PS2", "useWet", "1"));
        assertThat(at(wet, "tests/0/runs/1/monitor_value")).isEqualTo("205 ppmvw");
    }

    @Test
    void distancesAreInchesUnlessTheyAreTooShortForThat() {
        String site = "<DuctDiam>144</DuctDiam>";
        String distances = site + "<UpStreamDist>%s</UpStreamDist><DwnStreamDist>72</DwnStreamDist>";
        assertThat(at(once(TRAIN, site, distances.formatted("288")), "tests/0/runs/0/distance_after_disturbance"))
                .isEqualTo("288 in");
        assertThat(doubts(once(TRAIN, site, distances.formatted("287")))).containsExactly("UpStreamDist");
    }

    @Test
    void readingsThatSlippedPastTheirLabelsAreAllCounted() {
        String head = "<dataroot>" + row("tblRunHeader", "Method", "Method 29", "RunNumber", "1")
                + row(
                        "tblRunLab",
                        "Method",
                        "Method 29",
                        "RunNumber",
                        "1",
                        "Compound",
                        "Lead",
                        "Mass",
                        "20",
                        "Units",
                        "ug")
                + point("1", "0", "10", "100", "0.5") + point("2", "10", "20", "107", "")
                + point("3", "20", "30", "107.2", "0.6")
                + point("", "30", "", "114", "0.7");
        String export = head + point("", "", "", "121", "") + "</dataroot>";
        assertThat(at(export, "tests/0/runs/0/duration")).isEqualTo("30 min");
        assertThat(at(export, "tests/0/runs/0/points/2/velocity_head")).isEqualTo("0.7 inH2O");
        assertThat(doubts(export)).isEmpty();
        // With no gas drawn after it, the last row may only close the traverse.
        assertThat(doubts(head + "</dataroot>")).containsExactly("tblRunPoints");
    }

    private static String point(String name, String begin, String end, String meter, String velocity) {
        return row(
                "tblRunPoints",
                "Method",
                "Method 29",
                "RunNumber",
                "1",
                "Point",
                name,
                "BeginTime",
                begin,
                "EndTime",
                end,
                "GasMeter",
                meter,
                "Velocity",
                velocity);
    }
}
