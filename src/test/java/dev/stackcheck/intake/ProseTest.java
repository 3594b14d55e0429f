package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.sheet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.Pdfs;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What prose and summaries do to a verdict, in each format. Every report is invented. */
class ProseTest {
    private static final Options BOILER =
            source("{type: boiler, commenced: 1975-01-01, heat_input_capacity: 900 MMBtu/hr, fuels: [bituminous]}");

    /** Subpart D allows 0.70 lb/MMBtu of NOx for coal, 0.30 for oil and 0.20 for gas. */
    private static final String TABLE = """
            Pollutant: NOx|Method: 7E
            Parameter|Units|Run 1|Run 2|Run 3
            Emission rate|lb/MMBtu|0.41|0.45|0.43
            """;

    private static final String CSV =
            TABLE.replace("|Method", "\nMethod").replace(": ", ",").replace('|', ',');

    private static final String ORDINARY = """
            1.0 Introduction
            Invented Air Testing was retained to conduct the annual compliance test on Boiler 3. The boiler is a
            coal-fired unit that burns bituminous coal, with No. 2 oil for startup. It is capable of firing natural gas.
            No natural gas was fired during the test. The plant also has two gas-fired turbines. This test report was
            prepared under the test plan of April 2. The final test report goes to the agency within 60 days.
            2.1 Schedule
            Three one-hour runs were conducted on May 14, 2025. Run 1 began at 08:05 and ended at 09:05. The second
            run started at 9:40 a.m. and lasted 60 minutes. It was witnessed by the agency. The last run was completed
            at 1215 hours. Runs 1 and 2 were conducted in the morning, and Run 3 in the afternoon. Soot blowing occurred
            during Run 2. The boiler operated at full load during the third run. The crew stayed through Runs 1, 2 and 3.
            3.1 Methods
            Each run used a heated probe and a chemiluminescent analyzer. Before the first run, the analyzers were
            calibrated. A system bias check was performed before and after each run. A stratification check was
            conducted during the first run. Prior to the first test run, a three-point calibration error test was performed.
            The response time was determined before Run 1. Following the final run, a post-test leak check was performed.
            Each test consisted of three runs. One run was made at each port. The first, second and third runs agreed closely.
            The purpose was to show compliance with the emission limits of the permit. The limits are listed in Table 1.
            The sample line was heated above the dew point. Drift did not exceed the method's criterion. All calibration
            gases were certified. The flow was not cyclonic. Oxygen and carbon dioxide were measured by Method 3A.
            System bias was checked and did not exceed 5 percent of span.
            4.1 Results
            The highest result, 0.45 lb/MMBtu, was measured in Run 2. NOx ranged from 0.41 lb/MMBtu in Run 1 to
            0.45 lb/MMBtu in Run 2. The data for Run 3 are shown in Table 3. Sample calculations for Run 1 are given in
            Appendix B. Process data for Runs 1-3 came from the control room. No runs were voided.
            Figure 2. Analyzer Trace, Run 1
            Run 1 Field Data Sheets ........ 14
            """;

    private static Options source(String source) {
        return new Options("", true, false, Checks.upload("source.yaml", "source: " + source));
    }

    private static Review check(String name, byte[] bytes, Options options) {
        return Checks.review(Checks.CHECKER.check(name, bytes, options));
    }

    private static Review csv(String lines, Options options) {
        return check("runs.csv", (CSV + lines).getBytes(UTF_8), options);
    }

    private static Review pdf(String text) {
        return check(
                "report.pdf",
                new Pdfs()
                        .rows(TABLE)
                        .page()
                        .rows("Discussion")
                        .page()
                        .rows(text)
                        .bytes(),
                BOILER);
    }

    private static String typed(String run, String compound, String value, String unit, String comment) {
        return """
                <tblOtherMethodRunData><Location>Stack</Location><RunNumber>%s</RunNumber><Method>Method 7E</Method>
                <Compound>%s</Compound><EmissionValue>%s</EmissionValue><UnitsOfMeasure>%s</UnitsOfMeasure>
                <RunDate>2025-08-12T00:00:00</RunDate><Comments>%s</Comments></tblOtherMethodRunData>
                """.formatted(run, compound, value, unit, comment);
    }

    private static Review ert(String rows, Options options) {
        return check("export.xml", ("<dataroot>" + rows + "</dataroot>").getBytes(UTF_8), options);
    }

    private static Review ert(String first, String second, String third) {
        return ert(
                typed("1", "NOx", "0.41", "lb/MMBtu", first)
                        + typed("2", "NOx", "0.45", "lb/MMBtu", second)
                        + typed("3", "NOx", "0.43", "lb/MMBtu", third),
                BOILER);
    }

    private static List<Review> inEachFormat(String text) {
        return List.of(csv("Notes,\"" + text + "\"", BOILER), pdf(text), ert(text, text, text));
    }

    private static List<String> unread(Review review) {
        return Checks.findings(review, "audit.unread").stream()
                .map(Finding::message)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The limit applies to both stacks combined.",
                "Limit applies to each run.",
                "Compliance is determined on each individual run.",
                "Values are for one of two identical stacks.",
                "Run 2 is garbage.",
                "We have little faith in the second run.",
                "The last test was a washout.",
                "R-3 drew in room air.",
                "Runs 1 and 3 are the ones to go by.",
                "The average is of runs 1 and 3.",
                "Run two was a calibration.",
                "One of the runs was botched.",
                "Run 2 began at 10:05. It belongs in the bin.",
                "Run 1 and Run 3 were good, and Run 2 was junk.",
                "Test No. 3 was a dry run.",
                "Run #2 lasted 20 minutes.",
                "The probe sat in the port during the first two runs.",
                "Run 2 was conducted on Unit 4.",
                "Run 3 valid?",
                "The unit fired only natural gas during the test.",
                "The boiler was burning No. 6 oil.",
                "It can burn coal or gas, and ran on gas during the test.",
                "No coal was fired; the fuel was diesel.",
                "Coal was co-fired with natural gas."
            })
    void proseAgainstARunOrOfAnotherFuelHoldsAPassBack(String text) {
        assertThat(inEachFormat(text)).extracting(Review::verdict).containsOnly(Status.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Run 2 began at 10:05.",
                "Sample calculations for Run 1 are in Appendix B.",
                "The last run was conducted on May 14.",
                "Runs 1, 2 and 3 went smoothly.",
                "Each run was below the limit.",
                "Results demonstrate compliance with the permit limits.",
                "The unit fired only coal during the test.",
                "The boiler burns coal, with natural gas for ignition.",
                "The unit fired subbituminous coal."
            })
    void plainProseAndAFuelThatDecidesNothingPass(String text) {
        inEachFormat(text)
                .forEach(review -> assertThat(review.verdict())
                        .as(
                                "%s",
                                review.findings().stream()
                                        .filter(each -> each.status() != Status.PASS)
                                        .map(Finding::message)
                                        .toList())
                        .isEqualTo(Status.PASS));
    }

    @Test
    void aShareOfTheLimitUnderTheWholeIsHarmless() {
        assertThat(pdf("NOx emissions were 61% of the permit limit.").verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "Subpart D limits NOx to 0.70 lb/MMBtu.,PASS",
        "The permit limits NOx to 0.60 lb/MMBtu.,INCONCLUSIVE",
        "The permit limits CO to 0.70 lb/MMBtu.,INCONCLUSIVE",
        "The permit limits NOx to 0.70 lb/hr.,INCONCLUSIVE"
    })
    void aSentenceMayQuoteTheLimitThatWasApplied(String text, Status verdict) {
        assertThat(pdf(text).verdict()).isEqualTo(verdict);
    }

    @Test
    void anOrdinaryReportRaisesNothing() {
        Review review = pdf(ORDINARY);
        assertThat(unread(review)).isEmpty();
        assertThat(review.verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fuel: Natural gas",
                "The NOx permit limit is 0.30 #/MMBtu.",
                "SO2 averaged 1.35#/MMBtu.",
                "After testing, the sample line was found disconnected.",
                "The analyzer was later found to be reading low.",
                "The boiler was shut down for the final 40 minutes of sampling.",
                "Boiler 1 Natural Gas Compliance Test",
                "Boiler 1 was converted to gas in 2024.",
                "Sulfur dioxide was also measured that day.",
                "The limit in Table 1 is shared between Boilers 1 and 2.",
                "The limit covers the sister unit as well.",
                "The converter performed poorly all day.",
                "The permit was amended, lowering the allowable to 0.3.",
                "The analyzer did not meet the drift specification.",
                "Visible emissions were read. The highest was 35 percent.",
                "The coal mills were out of service, and the boiler carried load on its gas burners.",
                "The NOx analyzer was over range for much of the day.",
                "NOx emissions were 108% of the permit limit.",
                "The rate was 1.08 times the allowable rate.",
                "The mean was 8 percent over the limit.",
                "The NOx permit limit is 0.35.",
                "The NOx limit is 0.35 lb NOx/MMBtu.",
                "The permit allows 0.35 pounds of nitrogen oxides per million Btu.",
                "NOx emissions shall not exceed 500 pounds in any one hour.",
                "The limit applies at three percent oxygen.",
                "Opacity was thirty-five percent."
            })
    void aShortFormInAPdfIsWeighedToo(String text) {
        assertThat(pdf(text).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "Unit 1 Oil,,INCONCLUSIVE",
        "U1 Gas,,INCONCLUSIVE",
        "Stack gas,,PASS",
        "Unit 1 Coal,,PASS",
        "Runs,'Condition,Natural Gas',INCONCLUSIVE",
        "Runs,'Fuel,,Coal,Gas,Gas',INCONCLUSIVE",
        "Runs,'Fuel,#2 FO',INCONCLUSIVE",
        "Runs,'Fuel,Eastern coal',PASS",
        "Runs,'Natural gas flow (scfh),,900,900,900',INCONCLUSIVE",
        "Runs,'Natural gas flow (scfh),,0,0,0',PASS"
    })
    void aFuelInATabAConditionOrALabelIsHeldAgainstTheTests(String tab, String row, Status verdict) {
        byte[] workbook = Samples.workbook(book -> sheet(book, tab, CSV + (row == null ? "" : row)));
        assertThat(check("runs.xlsx", workbook, BOILER).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"&CLimits are at 7% O2,INCONCLUSIVE", "&LProject 25-114&RPage &P of &N,PASS"})
    void aPagesFooterCountsOnlyIfItBearsOnAResult(String footer, Status verdict) {
        byte[] workbook = Samples.workbook(book -> sheet(book, "Runs", CSV).footer(footer, Position.CENTER));
        assertThat(check("runs.xlsx", workbook, BOILER).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NO2 converter check,Middling                                  | INCONCLUSIVE
            Calibration gases,Expired                                     | INCONCLUSIVE
            Notes,The post-test bias check was out of tolerance.          | INCONCLUSIVE
            Notes,The analyzer wandered for most of the day.              | INCONCLUSIVE
            NO2 converter check,Satisfactory                              | PASS
            Calibration gases,EPA Protocol 1                              | PASS
            Notes,All analyzer bias checks met the method's requirements. | PASS
            """)
    void wordsOnACheckInASheetMustSayThatItWentWell(String row, Status verdict) {
        assertThat(csv(row, BOILER).verdict()).isEqualTo(verdict);
    }

    @Test
    void textBesideOneRunNeedNotNameIt() {
        assertThat(csv("Notes,,,iffy,", BOILER).verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(csv("Notes,,,soot blow,", BOILER).verdict()).isEqualTo(Status.PASS);
        assertThat(ert("", "iffy", "").verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(ert("Run 111", "Run 112", "Run 113").verdict()).isEqualTo(Status.PASS);
    }

    @Test
    void threeRunsOfFourAreSingledOut() {
        String four = CSV.replace("Run 3", "Run 3,Run 4").replace("0.43", "0.43,0.1") + "Notes,Go by runs 1-3";
        assertThat(check("runs.csv", four.getBytes(UTF_8), BOILER).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void aFuelIsStillInDoubtAfterAnImport() {
        byte[] sheet = (CSV + "Notes,Fired on natural gas").getBytes(UTF_8);
        String yaml = Checks.CHECKER
                .draft("runs.csv", sheet, null, BOILER, new Problems())
                .yaml();
        assertThat(Checks.review(yaml).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({"'0.51,0.55,0.53',PASS", "'0.81,0.85,0.83',INCONCLUSIVE"})
    void aSummaryThatIsNotItsDetailIsNamed(String detail, Status verdict) {
        Review review = check(
                "runs.xlsx",
                Samples.workbook(book -> {
                    sheet(book, "Summary", CSV);
                    sheet(book, "Detail", CSV.replace("0.41,0.45,0.43", detail));
                }),
                BOILER);
        assertThat(review.verdict()).isEqualTo(verdict);
        assertThat(unread(review)).singleElement().asString().contains("Summary!C4", "Detail!C4");
    }

    /** 100 ppm at 5% O2 is 100 x 1.194e-7 x 9780 x 20.9 / 15.9 = 0.154 lb/MMBtu, and 191 mg/dscm. */
    @ParameterizedTest
    @CsvSource({
        "0.16,lb/MMBtu,0.5 lb/MMBtu,PASS",
        "0.6,lb/MMBtu,0.5 lb/MMBtu,INCONCLUSIVE",
        "195,mg/dscm,300 mg/dscm,PASS",
        "400,mg/dscm,300 mg/dscm,INCONCLUSIVE",
        "400,mg/dscm,150 ppmvd,INCONCLUSIVE"
    })
    void anErtFigureInAUnitThatTheRunsLackIsHeldAgainstTheSourcesLimit(
            String value, String unit, String limit, Status verdict) {
        Options source =
                source("{type: other, fuels: [bituminous], permit_limits: [{pollutant: NOx, limit: " + limit + "}]}");
        String runs = Stream.of("1", "2", "3")
                .map(run -> typed(run, "NOx", "100", "ppmvd", "") + typed(run, "Oxygen", "5", "%vd", ""))
                .collect(Collectors.joining());
        String summary = """
                <qryEFEmis><Location>Stack</Location><Method>Method 7E</Method><RunNumber>NOx</RunNumber>
                <PollName>NOx</PollName><EmissionValue>%s</EmissionValue><EmissionUnit>%s</EmissionUnit></qryEFEmis>
                """.formatted(value, unit);
        String each = Stream.of("1", "2", "3")
                .map(run -> typed(run, "NOx", value, unit, ""))
                .collect(Collectors.joining());
        assertThat(ert(runs, source).verdict())
                .as("%s", unread(ert(runs, source)))
                .isEqualTo(Status.PASS);
        assertThat(ert(runs + summary, source).verdict()).as("summary").isEqualTo(verdict);
        if (limit.endsWith(unit)) {
            assertThat(ert(runs + each, source).verdict()).as("typed").isEqualTo(verdict);
        }
    }

    @Test
    void aLayoutSetsANoteAsideByItsWholeText() {
        Options taught = BOILER.withLayouts(List.of(Checks.upload(
                "layout.yaml", "layout: Firm\nset_aside: [Notes, 'Run 1 is our house example, as ever']")));
        assertThat(csv("Notes,\"Run 1 is our house example, as ever\"", BOILER).verdict())
                .isEqualTo(Status.INCONCLUSIVE);
        assertThat(csv("Notes,\"Run 1 is our house example, as ever\"", taught).verdict())
                .isEqualTo(Status.PASS);
        assertThat(csv("\"Run 1 is our house example, as ever\"", taught).verdict())
                .isEqualTo(Status.PASS);
        assertThat(csv("Notes,Run 1 is a mess", taught).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }
}
