package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.check;
import static dev.stackcheck.intake.Samples.draft;
import static dev.stackcheck.intake.Samples.errors;
import static dev.stackcheck.intake.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.report.Unread;
import dev.stackcheck.report.Unread.Bearing;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each test changes an invented export in one way, and looks at what the reader says that it did not read. */
class ErtUnreadTest {
    private static final String TRAIN = text("ert-isokinetic.xml");
    private static final String ANALYZER = text("ert-analyzer.xml");
    private static final String RUN_2 = "<Cavg>218</Cavg>";
    private static final String NOX_UNIT = "ppm corrected to 3% O2";

    private static String changed(String export, String from, String to) {
        assertThat(export).contains(from);
        return export.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to));
    }

    private static String inRun2(String elements) {
        return changed(ANALYZER, RUN_2, RUN_2 + elements);
    }

    private static String plus(String export, String rows) {
        return changed(export, "</dataroot>", rows + "</dataroot>");
    }

    /** A row from its fields' names and values, in turn. */
    private static String row(String table, String... fields) {
        StringBuilder xml = new StringBuilder("<" + table + ">");
        for (int at = 0; at < fields.length; at += 2) {
            xml.append("<%1$s>%2$s</%1$s>".formatted(fields[at], fields[at + 1]));
        }
        return xml + "</" + table + ">\n";
    }

    private static String analyzerRuns() {
        return ANALYZER.lines()
                .filter(line -> line.startsWith("<tblRunDataITM>"))
                .collect(Collectors.joining("\n"));
    }

    private static List<Unread> of(Bearing bearing, String file) {
        return draft(file).unread().stream()
                .filter(each -> each.bearing() == bearing)
                .toList();
    }

    private static Unread doubt(String file) {
        List<Unread> doubts = of(Bearing.DOUBT, file);
        assertThat(doubts).hasSize(1);
        return doubts.get(0);
    }

    private static void quiet(String file) {
        assertThat(draft(file).unread()).allMatch(each -> each.bearing() == Bearing.NONE);
    }

    @Test
    void ordinaryContentIsQuiet() {
        quiet(TRAIN);
        quiet(inRun2("<AnalyzerModel>48</AnalyzerModel><Fw>10640</Fw><CalPostHDrift>0.4</CalPostHDrift><New>0</New>"));
        quiet(plus(
                ANALYZER,
                row("tblAPCDRunData", "Run", "1", "Value", "700")
                        + row("tblTestPlan", "FacZip", "10000")
                        + row("tblRunDataITM", "Qsd", "0", "Cgas", "0")
                        + row("apptblQAQs", "Question", "Was a run void?")));
        quiet(changed(TRAIN, "<YHDR>", "<DH_x0040_HDR>1.8</DH_x0040_HDR><LeakRtPre>0.004</LeakRtPre><YHDR>"));
        assertThat(of(Bearing.NONE, TRAIN))
                .extracting(Unread::name)
                .contains("tblAttachments", "blank run 4 of Method 5 at Stack");
    }

    @Test
    void aLimitInProseOrInACitationIsADoubt() {
        for (String export : List.of(
                plus(ANALYZER, row("tblComments", "Comment", "Dry day. The permit limit is 100 ppm at 3% O2.")),
                plus(ANALYZER, row("tblTestPlan", "Purpose", "NOx must stay under 100 ppm")),
                changed(ANALYZER, "Permit 12", "Permit 12; state 100 ppm@3%O2"))) {
            assertThat(doubt(export).name()).isEqualTo("limit 100 ppm");
        }
        assertThat(doubt(changed(ANALYZER, "Permit 12", "300 ppm at 0% O2")).name())
                .isEqualTo("limit 300 ppm");
        quiet(changed(ANALYZER, "Permit 12", "Permit 12, condition 3.1: 300 ppmvd at 3% O2"));
        assertThat(of(
                        Bearing.DOUBT,
                        plus(
                                ANALYZER,
                                row(
                                        "tblComments",
                                        "Comment",
                                        "The NOx limit is 300 ppm. The span was 500 ppm. Detection limit 1 ppm."))))
                .isEmpty();
    }

    @Test
    void aCorrectedResultIsHeldAgainstTheRun() {
        // 218 ppm at 6.2% O2 is 218 × 17.9 / 14.7 = 265.5 ppm at 3%.
        String result = row(
                "qryEFEmis",
                "Location",
                "Stack",
                "Method",
                "Method 7E",
                "RunNumber",
                "2",
                "PollName",
                "NOx",
                "EmissionValue",
                "265",
                "EmissionUnit",
                "ppm@3%O2");
        quiet(plus(ANALYZER, result));
        assertThat(of(Bearing.WARNING, plus(ANALYZER, result.replace("265", "465"))))
                .singleElement()
                .satisfies(each -> assertThat(each.says()).contains("465 recomputes to 265", "run 2"));
    }

    @Test
    void anUnknownNumberInARunNamesItsPlace() {
        Unread doubt = doubt(inRun2("<DilutionRatio>20</DilutionRatio>"));
        assertThat(doubt.name()).isEqualTo("DilutionRatio");
        assertThat(doubt.pollutant()).isEqualTo("NOx");
        assertThat(doubt.says()).contains("tblRunDataITM, line 9", "run 2 of Method 7E at Stack");
        assertThat(of(Bearing.WARNING, inRun2("<Weather>Rain</Weather>"))).hasSize(1);
        assertThat(doubt(changed(ANALYZER, RUN_2, "<Cavg unit='ppmvw'>218</Cavg>"))
                        .name())
                .isEqualTo("Cavg/unit");
    }

    @Test
    void aRunsStatusIsADoubt() {
        for (String status : List.of(
                "<Comment>Voided, probe fell out</Comment>",
                "<Valid>0</Valid>",
                "<Void>Yes</Void>",
                "<UseInAverage>No</UseInAverage>",
                "<Status>X</Status>",
                "<Exclude>maybe</Exclude>")) {
            assertThat(of(Bearing.DOUBT, inRun2(status))).as(status).isNotEmpty();
        }
        quiet(inRun2("<Valid>1</Valid><Void>No</Void>"));
        assertThat(doubt(plus(ANALYZER, row("tblComments", "Comment", "Dry day. Run 3 was not used.")))
                        .says())
                .contains("`Run 3 was not used.`");
    }

    @Test
    void anElementGivenTwiceCarriesItsOtherReading() {
        assertThat(doubt(changed(ANALYZER, RUN_2, "<Cavg>918</Cavg>" + RUN_2)).otherReading())
                .isEqualTo(Map.of("tests[1].runs[2].analyzer_reading", "918 ppmvd"));
        quiet(inRun2(RUN_2));
        assertThat(doubt(inRun2("<Exclude>1</Exclude>")).otherReading()).isEmpty();
        assertThat(of(Bearing.DOUBT, inRun2("<Cavg>219</Cavg><PercO2>7</PercO2>")))
                .hasSize(2)
                .allMatch(each -> each.otherReading().isEmpty());
    }

    @Test
    void aSecondRowForOneThingDoesNotReplaceTheFirst() {
        assertThat(doubt(plus(TRAIN, row("tblLocation", "Location", "Stack", "DuctDiam", "72")))
                        .otherReading())
                .hasSize(3)
                .containsEntry("tests[1].runs[3].stack_diameter", "144 in");
    }

    @Test
    void aValueThatCannotBeReadIsADoubt() {
        assertThat(doubt(changed(TRAIN, ">0.002<", ">0,05<")).name()).isEqualTo("LeakRtPost");
        assertThat(doubt(changed(TRAIN, "<Units>mg</Units>", "<Units>mg</Units><Flag>R</Flag>"))
                        .name())
                .isEqualTo("Flag");
        assertThat(draft(changed(TRAIN, "<Units>mg</Units>", "<Units>mg</Units><Flag>BDL</Flag>"))
                        .yaml())
                .contains("<131.2 mg");
    }

    @Test
    void aRunWithoutItsReadingIsNotBlank() {
        assertThat(doubt(changed(ANALYZER, RUN_2, "<Cavg>0</Cavg>")).name()).isEqualTo("NOx run 2");
    }

    @Test
    void resultsThatMatchNoRunAreDoubts() {
        String lab = row(
                "tblRunLab",
                "Location",
                "Stack",
                "Method",
                "Method 5",
                "RunNumber",
                "7",
                "Compound",
                "Filterable Particulate",
                "Mass",
                "900",
                "Units",
                "mg");
        assertThat(doubt(plus(TRAIN, lab)).says()).contains("run 7");
        assertThat(doubt(plus(TRAIN, lab.replace(">7<", ">1<").replace("Filterable Particulate", "Dioxins")))
                        .name())
                .isEqualTo("Dioxins");
        assertThat(doubt(plus(ANALYZER, analyzerRuns().replace("7E", "23A"))).says())
                .contains("runs 1, 2 and 3 of Method 23A");
        String typed = row("tblRunSorbent", "RunNumber", "1", "Compound", "Sulfur dioxide", "EmissionValue", "80");
        assertThat(doubt(plus(ANALYZER, typed + typed.replace(">1<", ">2<"))).name())
                .isEqualTo("tblRunSorbent");
        assertThat(errors(check("<dataroot>" + typed + "</dataroot>")))
                .singleElement()
                .asString()
                .contains("tblRunSorbent", "Sulfur dioxide");
    }

    @Test
    void aLimitIsReadWholeOrNotAtAll() {
        for (String unit : List.of(
                "g/hp-fortnight",
                "ppm corrected",
                "lb/ton of Coal Burned",
                "lb/million BTU of heat output",
                "ppm of wet gas")) {
            String export = changed(ANALYZER, NOX_UNIT, unit);
            assertThat(doubt(export).name()).as(unit).isEqualTo("Nox limit 300");
            assertThat(draft(export).yaml()).doesNotContain("permit_limits:");
        }
        assertThat(draft(changed(ANALYZER, "<Limit>", "<Location>Dryer</Location><Limit>"))
                        .yaml())
                .contains("location: Dryer");
        quiet(changed(ANALYZER, "<Limit>", "<Location>stack</Location><Limit>"));
        assertThat(doubt(changed(ANALYZER, NOX_UNIT + "</Unit>", "ppm</Unit><RegDesc>at 3% O2</RegDesc>"))
                        .says())
                .contains("gas level");
        assertThat(doubt(changed(ANALYZER, ">Nox<", ">Nitrous fumes<")).pollutant())
                .isEmpty();
        assertThat(doubt(changed(TRAIN, "Filterable Particulate", "Particulate (PM10)"))
                        .says())
                .contains("brackets");
        assertThat(doubt(plus(
                                ANALYZER,
                                row(
                                        "tblMethodParams",
                                        "Location",
                                        "Stack",
                                        "TestMethod",
                                        "Method 7E",
                                        "TargetPoll",
                                        "NOx",
                                        "LbHrLimit",
                                        "40")))
                        .says())
                .contains("40 lb/hr");
    }

    @Test
    void leaksAndCalibrationsThatWereNotReadAreDoubts() {
        assertThat(doubt(changed(TRAIN, "<YHDR>", "<LeakRtMid>0.09</LeakRtMid><YHDR>"))
                        .name())
                .isEqualTo("LeakRtMid");
        assertThat(doubt(changed(ANALYZER, "<CalSet>1<", "<CalSet>2<")).name()).isEqualTo("CalSet");
        assertThat(doubt(inRun2("<CalPostHCylID>H1</CalPostHCylID>")).name()).isEqualTo("CalPostHCylID");
        assertThat(draft(inRun2("<CalPostHDrift>-4.2</CalPostHDrift>")).yaml()).contains("drift: 4.2 %");
    }

    @Test
    void anOxygenRunIsReadWhereItsFigureWasCopied() {
        String oxygen = row(
                "tblRunDataITM",
                "Location",
                "Stack",
                "Method",
                "Method 3A O2",
                "Run",
                "1",
                "RunDate",
                "2025-05-14T00:00:00",
                "Cavg",
                "6.1",
                "Cgas",
                "6.23");
        quiet(plus(ANALYZER, oxygen));
        assertThat(draft(plus(ANALYZER, oxygen)).yaml()).contains("diluent_analyzers");
        assertThat(doubt(plus(ANALYZER, oxygen.replace("6.23", "9.4"))).name()).isEqualTo("Method 3A O2");
        quiet(plus(ANALYZER, oxygen.replace("3A O2", "3A CO2")));
    }

    @Test
    void anUnknownAnalyzerMethodIsADoubt() {
        String plan = row("tblMethodParams", "Location", "Stack", "TestMethod", "CTM-99", "TargetPoll", "NOx");
        assertThat(doubt(plus(ANALYZER.replace("Method 7E", "CTM-99"), plan)).name())
                .isEqualTo("CTM-99");
    }

    @Test
    void readingsCannotOutlastTheClock() {
        String export = changed(inRun2("<Readings>60</Readings><TimeInterval>1</TimeInterval>"), "T13:00", "T12:20");
        assertThat(draft(export).yaml()).contains("12:20").doesNotContain("duration");
    }

    @Test
    void readingsWithoutAPointAreADoubt() {
        assertThat(doubt(changed(TRAIN, "<GasMeter>185.81<", "<Velocity>0.9</Velocity><GasMeter>185.81<"))
                        .name())
                .isEqualTo("tblRunPoints");
    }

    @Test
    void onlyAProductIsTakenAsProduction() {
        String tons = changed(TRAIN, "Million Btus/hr", "Tons/hr");
        assertThat(draft(changed(tons, "Heat input", "Lime injection")).yaml()).doesNotContain("production");
        String two = plus(
                changed(tons, "Heat input", "Stone processed"),
                row("tblProcessParams", "ProcessParamID", "2", "Name", "Clinker produced", "UOM", "Tons/hr")
                        + row("tblProcessRunData", "ProcessParamID", "2", "Run", "1", "Value", "600"));
        assertThat(doubt(two).otherReading()).isEqualTo(Map.of("tests[1].runs[1].production", "600 Tons/hr"));
    }

    @Test
    void twoUnitsUnderOneLocationAreAWarning() {
        String more = analyzerRuns()
                .replace("<Run>1", "<Run>4")
                .replace("<Run>2", "<Run>5")
                .replace("<Run>3", "<Run>6");
        quiet(plus(ANALYZER, more));
        Map.of(
                        "ids", analyzerRuns().replace("<Run>", "<Run>B-"),
                        "2025-05-15", more.replace("05-14", "05-15"),
                        "flow", more.replace("385,000", "190,000"))
                .forEach((sign, runs) -> assertThat(of(Bearing.WARNING, plus(ANALYZER, runs)))
                        .singleElement()
                        .extracting(Unread::says)
                        .asString()
                        .contains("two units", sign));
    }

    @Test
    void anImportKeepsItsDoubts() {
        String export = changed(ANALYZER, RUN_2, "<Cavg>918</Cavg>" + RUN_2);
        assertThat(doubt(draft(export).yaml()))
                .usingRecursiveComparison()
                .ignoringFields("place")
                .isEqualTo(doubt(export));
    }

    @Test
    void anEarlierReleasesSentencesAreSorted() {
        String report = text("ert-analyzer.yaml") + "not_read:\n  - ";
        String tables = "'These tables of the export were not read (rows in brackets): tblAPCDParams (1), %s (3).'";
        String fields = "'These fields of the export were not used. tblCals: SZRV, %s; tblTestPlan: FacZip, SCC.'";
        quiet(report + tables.formatted("tblComments"));
        quiet(report + fields.formatted("DHError"));
        assertThat(doubt(report + tables.formatted("tblOtherMethodRunData")).name())
                .isEqualTo("tblOtherMethodRunData");
        assertThat(doubt(report + fields.formatted("Dilution")).name()).isEqualTo("Dilution");
        assertThat(doubt(report + "'`Leak` at B7 is no field that the rules know, and was not read.'")
                        .name())
                .isEqualTo("Leak");
        assertThat(doubt(report + "Run 4 was not read.").name()).isEqualTo("not_read");
    }

    private static String inPlan(String export, String field, String text) {
        return plus(export, row("tblTestPlan", field, text));
    }

    @Test
    void aNoInThePlanIsADoubtWhereTheRunsRestOnIt() {
        assertThat(doubt(inPlan(ANALYZER, "CalibGasCertifiedYN", "2")).name()).isEqualTo("CalibGasCertifiedYN");
        assertThat(doubt(inPlan(TRAIN, "MeetMinReqYN", "2")).name()).isEqualTo("MeetMinReqYN");
        String gases = inPlan(ANALYZER, "MeetMinReqYN", "2");
        assertThat(of(Bearing.DOUBT, gases)).isEmpty();
        assertThat(of(Bearing.WARNING, gases)).extracting(Unread::name).contains("MeetMinReqYN");
        for (String answer : List.of("0", "1", "3")) {
            assertThat(of(Bearing.DOUBT, inPlan(TRAIN, "EqupCalibrationYN", answer)))
                    .isEmpty();
        }
        assertThat(of(Bearing.DOUBT, inPlan(ANALYZER, "DilutionProposedYN", "2")))
                .isEmpty();
    }

    @Test
    void theCrewsProtectiveGearIsHarmless() {
        assertThat(of(Bearing.WARNING, inPlan(ANALYZER, "PPE", "Gloves, goggles and a harness on the stack")))
                .extracting(Unread::name)
                .doesNotContain("PPE");
    }
}
