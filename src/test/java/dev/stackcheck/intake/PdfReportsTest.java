package dev.stackcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.Options;
import dev.stackcheck.Pdfs;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Zipped;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.render.MemoForm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on PDFs: what holds a pass back, what does not, and what is refused. */
class PdfReportsTest {
    private static final Options BOILER = new Options("", true, false, Checks.upload("boiler.yaml", """
            source: {type: boiler, commenced: 1975-01-01, heat_input_capacity: 900 MMBtu/hr, fuels: [bituminous]}
            """));
    private static final String TABLE = """
            Pollutant: PM|Method: 5
            Permit limit: 0.08 lb/MMBtu
            Parameter|Units|Run 1|Run 2|Run 3
            Emission rate|lb/MMBtu|0.05|0.06|0.07
            """;

    private static Outcome check(byte[] pdf, Options options) {
        return Checks.CHECKER.check("report.pdf", pdf, options);
    }

    private static Review review(Pdfs pdf) {
        return Checks.review(check(pdf.bytes(), BOILER));
    }

    private static void doubted(Review review, String says) {
        assertThat(review.verdict()).isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.findings(review, "audit.unread"))
                .extracting(Finding::message)
                .anyMatch(message -> message.contains(says));
    }

    private static String refusal(byte[] pdf, Options options) {
        return ((Refusal) check(pdf, options)).errors().get(0).message();
    }

    @ParameterizedTest
    @ValueSource(strings = {"writer-ruled", "writer-plain", "calc-ruled", "calc-plain"})
    void anOrdinaryReportPassesAndSaysWhereItsFiguresCameFrom(String name) throws IOException {
        Review review = Checks.review(check(PdfTablesTest.saved(name), BOILER));
        assertThat(review.verdict()).as(review.headline()).isEqualTo(Status.PASS);
        assertThat(review.headline()).endsWith("The figures were extracted from a PDF.");
        assertThat(Checks.findings(review, "audit.unread")).hasSizeLessThan(3);
    }

    @Test
    void anImportedReportAndAFailureSayItToo() {
        byte[] pdf = new Pdfs().rows(TABLE.replace("0.07", "0.37")).bytes();
        Review review = Checks.review(Checks.CHECKER
                .draft("report.pdf", pdf, null, BOILER, new Problems())
                .yaml());
        assertThat(review.verdict()).isEqualTo(Status.FAIL);
        assertThat(review.headline()).contains("extracted from a PDF");
        assertThat(Checks.findings(review, "audit.extracted").get(0).message()).contains("page 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Run 2 was voided after the filter tore.",
                "The leak check after the second\nrun failed.",
                "The third run is not included in the average.",
                "The permit limit is 0.04 lb/MMBtu.",
                "PM averaged 0.06 lb/MMBtu against the 0.05 lb/MMBtu limit.",
                "Emissions shall not exceed 12 lb/hr.",
                "Run 4 gave 0.31 lb/MMBtu.",
                "The permit limit is 38 pounds per hour.",
                "The NOx limit is 9 parts per million.",
                "Emissions shall not exceed 0.05 pounds per million Btu.",
                "On May 14, PM emissions exceeded the permit limit.",
                "The unit did not demonstrate compliance.",
                "Run 2 was not valid.",
                "No runs but run 2 were voided.",
                "No runs were voided except the last.",
                "No runs were aborted, and one run was voided.",
                "No. 2 run was voided.",
                "SO2 averaged 2.1 lb/MMBtu.",
                "SO2 averaged 0.06 lb/MMBtu.",
                "The concentrations in Table 1 are corrected to 7% O2.",
                "Results are adjusted to an oxygen content of 7 percent.",
                "All concentrations are on a wet basis.",
                "The system bias after Run 1 was -5.1 percent of span.",
                "The bias was 1.2% and the drift was 3.4%.",
                "The converter efficiency was 89%.",
                "Sampling was 112% isokinetic.",
                "PM was above the permitted level.",
                "Opacity averaged 27%.",
                "Opacity averaged 35 percent against an allowable of 20 percent.",
                "The leak rate for Run 2 was 0.08 cfm.",
                "Table 4. Visible Emissions\nPeriod|Highest (%)\nMorning|27",
                "Table 4. Other Gases\nGas|Units|Mean\nSO2|ppmvd|640",
                "Table 4. Checks\nCheck|Result|Criterion\nMeter audit|6 %|5 %",
                "Table 4. Checks\nCheck|Result|Criterion\nSpike recovery|61 %|70-130 %",
                "Table 4. Calibration\nParameter|Units|Run 1|Run 2|Run 3\nDrift|% of span|0.2|3.1|0.3",
                "Table 4. Calibration\nAnalyzer|Bias (%)|Drift (%)\nFirst|5.6|0.3",
                "Table 5. Summary\nPollutant|Units|Result|Limit\nPM|lb/MMBtu|0.06|0.045^a"
            })
    void textElsewhereThatBearsOnTheVerdictIsADoubtWithItsPage(String text) {
        doubted(review(new Pdfs().rows(TABLE).page().rows("Discussion").page().rows(text)), "On page 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No runs were voided.",
                "The bias was 5.0% and the drift was 2.9%.",
                "Bias and drift were within 5% and 3% of span.",
                "The bias was checked with a gas at 50% of span.",
                "The converter efficiency was 96%.",
                "Isokinetic rates were within 10% of the ideal.",
                "The stack gas held 6% O2.",
                "Table 4. Checks\nCheck|Result|Criterion\nSystem bias|4 %|5 %\nConverter efficiency|96 %|90 %",
                "No runs were voided or aborted.",
                "None of the runs was invalidated.",
                "There were no failed leak checks.",
                "No permit limit was exceeded.",
                "The permit limit was not exceeded.",
                "If the leak rate exceeds 0.02 cfm, the run is void.",
                "PM averaged 0.060 lb/MMBtu, below the limit of 0.08 lb/MMBtu.",
                "Do not use this cylinder below 100 psig.",
                "The calibration gas was 451.2 ppm SO2.",
                "Table 5. Summary\nPollutant|Units|Result|Limit\nPM|lb/MMBtu|0.06|0.08"
            })
    void textThatSaysNothingNewIsNoFinding(String text) {
        Review review =
                review(new Pdfs().rows(TABLE).page().rows("Discussion").page().rows(text));
        assertThat(Checks.findings(review, "audit.unread")).isEmpty();
        assertThat(review.verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"0.06,0.08,PASS", "0.06,0.045,FAIL", "0.09,0.08,INCONCLUSIVE"})
    void aSummaryWithNoRunsGivesItsLimitAndIsHeldAgainstTheRuns(String average, String limit, Status verdict) {
        Pdfs pdf = new Pdfs()
                .rows("Table 1. Summary\nPollutant|Units|Average|Limit\nPM|lb/MMBtu|" + average + "|" + limit)
                .page()
                .rows(TABLE.replace("Permit limit: 0.08 lb/MMBtu\n", ""));
        assertThat(review(pdf).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"PM,PASS", "CO,INCONCLUSIVE"})
    void aLimitInProseIsTheTablesOnlyForItsOwnPollutant(String pollutant, Status verdict) {
        Pdfs pdf = new Pdfs()
                .rows(TABLE)
                .page()
                .rows("The " + pollutant + " emission limit in the permit is 0.08 lb/MMBtu.");
        assertThat(review(pdf).verdict()).isEqualTo(verdict);
    }

    @Test
    void aFootnoteOnAHeadingOfLimitsIsADoubt() {
        Pdfs pdf = new Pdfs()
                .rows(
                        "Parameter|Units|Run 1|Run 2|Run 3|Limit*\nPM|lb/MMBtu|0.05|0.06|0.07|0.08\n* Includes condensables.");
        assertThat(review(pdf).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void aPictureIsADoubtInTheBodyAndAWarningInTheAppendices() {
        doubted(review(new Pdfs().rows(TABLE).page().picture()), "On page 2, a picture");
        Review appended = review(new Pdfs()
                .picture()
                .page()
                .rows(TABLE)
                .page()
                .rows("Appendix A")
                .page()
                .picture()
                .page()
                .picture());
        assertThat(appended.verdict()).isEqualTo(Status.PASS);
        assertThat(Checks.findings(appended, "audit.unread"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("pages 1, 4-5");
    }

    @Test
    void whatAReaderOfThePageWouldNotSeeAsItWasReadIsADoubt() {
        doubted(
                review(new Pdfs()
                        .picture()
                        .draw(page -> page.setRenderingMode(RenderingMode.NEITHER))
                        .rows(TABLE)),
                "OCR");
        doubted(
                review(new Pdfs().rows(TABLE).draw(page -> {
                    page.setNonStrokingColor(1f);
                    page.addRect(370, 635, 40, 12);
                    page.fill();
                })),
                "`0.06` at Page 1!D4 is not printed");
        doubted(
                review(new Pdfs().rows(TABLE).draw(page -> {
                    page.moveTo(378, 641);
                    page.lineTo(402, 641);
                    page.stroke();
                })),
                "struck through");
        doubted(review(new Pdfs().rows(TABLE).text(Matrix.getRotateInstance(0.5, 200, 580), 60, "VOID")), "`VOID`");
    }

    @Test
    void aFootnoteIsAboutTheValueThatBearsItsMark() {
        String marked = TABLE.replace("0.06", "0.06^1");
        doubted(review(new Pdfs().rows(marked)), "no such footnote");
        doubted(review(new Pdfs().rows(marked + "(1) Not counted.")), "has the footnote");
        assertThat(review(new Pdfs().rows(marked + "(1) Dry basis.")).verdict()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "Sampled for a quarter of the time.,INCONCLUSIVE",
        "The balance stuck.,INCONCLUSIVE",
        "Not detected; the sample was diluted.,INCONCLUSIVE",
        "Calculated by Method 19.,PASS",
        "Below the detection limit.,PASS"
    })
    void aFootnoteOnAValueIsADoubtUnlessItIsPlainlyHarmless(String note, Status verdict) {
        assertThat(review(new Pdfs().rows(TABLE.replace("0.06", "0.06^1") + "(1) " + note))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void rowsThatANotePartsFromTheirTableAreNotLost() {
        doubted(
                review(new Pdfs().rows(TABLE + "\nThe plant then changed its load.\n\nO2|%|6.1|6.3|6.2")),
                "further rows");
    }

    @Test
    void aTableThatIsNotChosenIsADoubtUntilItIsSetAside() {
        byte[] pdf = new Pdfs()
                .rows(TABLE)
                .page()
                .rows(TABLE.replace("PM|Method: 5", "SO2|Method: 6").replace("0.07", "0.97"))
                .bytes();
        assertThat(Checks.review(check(pdf, BOILER)).verdict()).isEqualTo(Status.FAIL);
        doubted(
                Checks.review(check(pdf, BOILER.withTables(List.of("1")))),
                "On page 2, a table of runs was not chosen");
        Options aside = new Options("", true, false, BOILER.source(), "", List.of("Tables not chosen"));
        assertThat(Checks.review(check(pdf, aside.withTables(List.of("1.1")))).verdict())
                .isEqualTo(Status.PASS);
        assertThat(refusal(pdf, BOILER.withTables(List.of("3-9")))).contains("1.1, 2.1");
    }

    @Test
    void aCellIsTypedOverOnItsOwnPage() {
        byte[] pdf = new Pdfs()
                .rows(TABLE.replace("Emission rate|lb/MMBtu|0.05|0.06|0.07", "O2|%|6.1|6.3|6.2"))
                .page()
                .rows("Emission rate|lb/MMBtu|0.05|0.06|0.07")
                .bytes();
        Options typed = new Options("", true, false, BOILER.source(), "", List.of(), Map.of("Page 2!D5", "0.36"));
        assertThat(Checks.review(check(pdf, BOILER)).verdict()).isEqualTo(Status.PASS);
        assertThat(Checks.review(check(pdf, typed)).verdict()).isEqualTo(Status.FAIL);
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsReason() throws IOException {
        assertThat(refusal(new Pdfs().picture().page().picture().bytes(), BOILER))
                .contains("scan");
        assertThat(refusal(new Pdfs().rows("A letter with no table.").bytes(), BOILER))
                .contains("no table of runs");
        assertThat(refusal(Arrays.copyOf(new Pdfs().rows(TABLE).bytes(), 300), BOILER))
                .contains("damaged");
        assertThat(refusal(locked("secret"), BOILER)).contains("password");
        assertThat(Checks.review(check(locked(""), BOILER)).verdict()).isEqualTo(Status.PASS);
        assertThat(refusal(Memos.pdf(review(new Pdfs().rows(TABLE)), MemoForm.USUAL), BOILER))
                .contains("memo");
    }

    @Test
    void aFontThatDoesNotNameItsCharactersIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(new Pdfs().rows(TABLE).bytes())) {
            pdf.getPage(0)
                    .getResources()
                    .getFont(COSName.getPDFName("F1"))
                    .getCOSObject()
                    .removeItem(COSName.TO_UNICODE);
            pdf.save(bytes);
        }
        assertThat(refusal(bytes.toByteArray(), BOILER)).contains("fonts do not say");
    }

    private static byte[] locked(String password) throws IOException {
        Pdfs pdf = new Pdfs().rows(TABLE);
        pdf.document().protect(new StandardProtectionPolicy("owner", password, new AccessPermission(0)));
        return pdf.bytes();
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        Pdfs pdf = new Pdfs().rows(TABLE);
        for (int page = 1; page < 501; page++) {
            pdf.page();
        }
        assertThat(refusal(pdf.bytes(), BOILER)).contains("more than 500 pages");
        assertThat(refusal(repeating(" ".repeat(1 << 20), 33), BOILER)).contains("unpacks to more than 32 MB");
        assertThat(refusal(repeating("BT /F1 9 Tf (0123456789) Tj ET ", 12_000), BOILER))
                .contains("50000 characters");
    }

    private static byte[] repeating(String steps, int times) throws IOException {
        Pdfs pdf = new Pdfs().rows(TABLE).page();
        PDStream stream = new PDStream(pdf.document());
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            for (int at = 0; at < times; at++) {
                out.write(steps.getBytes(StandardCharsets.US_ASCII));
            }
        }
        pdf.document().getPage(0).setContents(stream);
        return pdf.bytes();
    }

    @Test
    void aDamagedFileGivesAReportOrARefusal() throws IOException {
        Random random = new Random(1);
        byte[] whole = PdfTablesTest.saved("writer-ruled");
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged = whole.clone();
            damaged[8 + random.nextInt(damaged.length - 8)] ^= (byte) (1 << random.nextInt(8));
            assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(damaged)).doesNotThrowAnyException();
        }
    }

    @Test
    void aPdfInAFolderOfItsOwnIsCheckedUnlessThatHoldsAttachments() {
        List<String> paths =
                List.of("unit1.xls", "unit2/report.pdf", "Appendix B/lab/sheets.pdf", "permits/title-v.pdf");
        assertThat(FolderRole.of(paths, path -> false, path -> true))
                .containsExactly(FolderRole.REPORT, FolderRole.REPORT, FolderRole.SKIPPED, FolderRole.SKIPPED);
    }

    @Test
    void besideOtherReportsAPdfIsCheckedIfItHasRuns() throws IOException {
        byte[] zip = Zipped.of(
                "runs.csv",
                "Run,PM",
                "final.pdf",
                new Pdfs().rows(TABLE).bytes(),
                "letter.pdf",
                new Pdfs().rows("Dear reviewer").bytes());
        ZipFolder folder = ZipFolder.of(new Options.Upload("in.zip", zip), Checks.CHECKER.intake());
        assertThat(folder.reports())
                .extracting(each -> each.report().name())
                .containsExactlyInAnyOrder("in.zip/runs.csv", "in.zip/final.pdf");
        assertThat(folder.skipped()).containsExactly("letter.pdf");
    }

    @Test
    void aPdfWithNoRunsIsRefusedOnlyWhereThereIsNoOtherReport() {
        List<String> paths = List.of(
                "a/runs.xlsx", "a/runs.pdf", "a/papers/permit.pdf", "b/facility.yaml", "b/report.pdf", "b/memo.pdf");
        assertThat(FolderRole.of(paths, path -> path.endsWith("memo.pdf"), path -> false))
                .containsExactly(
                        FolderRole.REPORT,
                        FolderRole.SKIPPED,
                        FolderRole.SKIPPED,
                        FolderRole.FACILITY,
                        FolderRole.REPORT,
                        FolderRole.PASSED_OVER);
    }
}
