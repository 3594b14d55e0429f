package dev.stackcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.stackcheck.Checks;
import dev.stackcheck.Pdfs;
import dev.stackcheck.document.Node;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is extracted from a PDF, cell by cell. */
class PdfTablesTest {
    private static final String HEAD = "Parameter|Units|Run 1|Run 2|Run 3\n";
    private static final String O2 = "O2|%|6.1|6.3|6.2\n";
    private static final String RATE = "Emission rate|lb/MMBtu|0.05|0.06|0.07\n";

    private static List<PdfSheet> sheets(byte[] pdf) {
        return Checks.CHECKER.intake().pdf("report.pdf", pdf).sheets();
    }

    private static String text(PdfSheet sheet) {
        return sheet.sheet().rows().stream()
                .map(row -> row.stream().map(Node.Text::text).collect(Collectors.joining("|", "", "\n")))
                .collect(Collectors.joining());
    }

    private static List<String> tables(Pdfs pdf) {
        return sheets(pdf.bytes()).stream().map(PdfTablesTest::text).toList();
    }

    static byte[] saved(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/pdf", name + ".pdf"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"writer-ruled", "writer-plain"})
    void aWordProcessorsTableKeepsItsTitleItsPairsAndItsFootnote(String name) throws IOException {
        List<PdfSheet> sheets = sheets(saved(name));
        assertThat(sheets).extracting(PdfSheet::table).containsExactly("3.1", "4.1");
        assertThat(sheets).extracting(PdfSheet::usual).containsExactly(true, false);
        assertThat(text(sheets.get(0))).isEqualTo("""
                Table 1. Results of the runs
                Pollutant:|SO2|Method:|6C
                Permit limit:|0.8 lb/MMBtu
                Client:|Alder Creek
                Parameter|Units|Run 1|Run 2|Run 3|Average
                Duration|min|60|60|60|60
                O2|%|6.1|6.3|6.2|6.2
                Steam load of the boiler as the control room logged it|klb/hr|410||405
                Concentration|ppmvd|212.5|208.1|215.4|212.0
                Emission rate|lb/MMBtu|4.87e-1|0.484|0.497|0.489
                Measured on a dry basis.
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"calc-ruled", "calc-plain"})
    void aSpreadsheetsNumbersStandRightOfTheirHeadingsAndItsLastColumnOnTheNextPage(String name) throws IOException {
        List<PdfSheet> sheets = sheets(saved(name));
        assertThat(text(sheets.get(0))).contains(HEAD, O2, "Steam load of the boiler as logged|klb/hr|410||405\n");
        assertThat(sheets.get(1).sheet().rows())
                .flatExtracting(row -> row.stream()
                        .filter(cell -> !cell.isBlank())
                        .map(cell -> cell.place().cell() + " " + cell.text())
                        .toList())
                .containsExactly(
                        "Page 2!F5 Average", "Page 2!F7 60", "Page 2!F8 6.2", "Page 2!F9 212", "Page 2!F11 0.489");
        assertThat(sheets).flatExtracting(PdfSheet::doubts).isEmpty();
    }

    @Test
    void aSpreadsheetWithARowForEachRunGoesOnOverThePage() throws IOException {
        List<PdfSheet> sheets = sheets(saved("calc-rows"));
        assertThat(sheets).extracting(PdfSheet::table).containsExactly("1.1", "1.1");
        assertThat(text(sheets.get(0)))
                .contains(
                        "Run|Date|Duration (min)|O2 (%)|Concentration (ppmvd)|Emission rate (lb/MMBtu)\n1|5/14/2025|60|6.1|201|0.401\n");
        assertThat(text(sheets.get(1))).endsWith("60|5/14/2025|60|6.1|260|0.46\n");
        assertThat(sheets).flatExtracting(PdfSheet::doubts).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            12.3^1; 12.3
            12.3¹; 12.3
            12.3^a,b; 12.3
            12.3*; 12.3
            2.10^2; 2.10
            1.2 x 10^-3; 1.2e-3
            1.2×10⁻³; 1.2e-3
            10^2; 10^2
            < 0.5; <0.5
            −0.25; -0.25
            – 0.25; -0.25
            84.6 ft^3; 84.6 ft3
            """)
    void aNumberIsReadAsItIsMeant(String printed, String read) {
        assertThat(tables(new Pdfs().rows(HEAD + O2 + "Value||1.5|" + printed + "|2.5\n" + RATE)))
                .containsExactly(HEAD + O2 + "Value||1.5|" + read + "|2.5\n" + RATE);
    }

    @Test
    void aLessThanSignAtTheFarSideOfItsCellStaysWithItsNumber() {
        Pdfs pdf = new Pdfs().rows(HEAD);
        assertThat(tables(pdf.text(340, pdf.y(), "<").rows(RATE)))
                .containsExactly(HEAD + RATE.replace("0.06", "<0.06"));
    }

    @Test
    void boldByDoublePrintingIsReadOnceAndAWatermarkNotAtAll() {
        Pdfs pdf = new Pdfs()
                .rows(HEAD + RATE)
                .draw(page -> page.transform(Matrix.getTranslateInstance(0.3f, 2 * Pdfs.PITCH)))
                .rows(HEAD + RATE)
                .text(Matrix.getRotateInstance(0.5, 200, 580), 60, "DRAFT")
                .text(Matrix.getTranslateInstance(250, 638), 48, "COPY");
        assertThat(tables(pdf)).containsExactly(HEAD + RATE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTableThatIsTurnedOnItsPageIsRead(int turns) throws IOException {
        Pdfs pdf = new Pdfs().draw(page -> {
            page.transform(Matrix.getRotateInstance(turns * Math.PI / 2, 306, 396));
            page.transform(Matrix.getTranslateInstance(-306, -500));
        });
        byte[] turned = pdf.rows(HEAD + O2 + RATE).bytes();
        assertThat(sheets(turned)).extracting(PdfTablesTest::text).containsExactly(HEAD + O2 + RATE);
        // The picture is upright, so its ink is about that of the same table on an upright page.
        assertThat(ink(turned))
                .isCloseTo(ink(new Pdfs().rows(HEAD + O2 + RATE).bytes()), withinPercentage(10))
                .isPositive();
    }

    private static long ink(byte[] pdf) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Checks.CHECKER.intake().pdf("report.pdf", pdf).picture("Page 1")));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(color -> (color & 0xFF) < 128)
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", HEAD, "Table 2 (continued)\n" + HEAD})
    void aTableGoesOnPastRunningHeadsAndEachCellNamesItsPage(String again) {
        Pdfs pdf = new Pdfs()
                .text(50, 750, "Invented Testing")
                .text(280, 40, "Page 1 of 2")
                .rows("Table 2. Results\n" + HEAD + O2)
                .page()
                .text(50, 750, "Invented Testing")
                .text(280, 40, "Page 2 of 2")
                .rows(again + RATE);
        List<PdfSheet> sheets = sheets(pdf.bytes());
        assertThat(sheets).extracting(PdfSheet::table).containsExactly("1.1", "1.1");
        assertThat(text(sheets.get(1))).isEqualTo(RATE);
        assertThat(sheets.get(1).sheet().rows().get(0).get(3).place().cell()).isEqualTo("Page 2!D4");
    }

    @Test
    void theSameRowsAgainOrAnotherTitleStartAnotherTable() {
        assertThat(sheets(new Pdfs()
                        .rows(HEAD + RATE)
                        .page()
                        .rows(HEAD + RATE)
                        .page()
                        .rows("Pollutant: CO\n" + HEAD + O2 + "\nTable 4. NOx\n" + HEAD + RATE)
                        .bytes()))
                .extracting(sheet -> sheet.table() + " " + sheet.sheet().name())
                .containsExactly("1.1 Page 1", "2.1 Page 2", "3.1 Page 3", "3.2 Page 3, table 2");
    }

    @Test
    void aListOnTheNextPageIsNoMoreRows() {
        assertThat(tables(new Pdfs().rows(HEAD + RATE).page().rows("Equipment\nBarometer||29.4\nBalance||0.1")))
                .containsExactly(HEAD + RATE);
    }

    @Test
    void aNumberBetweenTwoColumnsIsInDoubt() {
        Pdfs pdf = new Pdfs().rows(HEAD + O2 + RATE);
        List<PdfSheet> sheets =
                sheets(pdf.text(342, pdf.y(), "9.5").rows("CO2|%|||9.1").bytes());
        assertThat(sheets.get(0).doubts())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.says()).contains("`9.5` at Page 1!", "another column"));
    }

    @Test
    void aHeadingBetweenTwoColumnsIsOfBoth() {
        Pdfs pdf = new Pdfs()
                .text(272, 694, "NOx")
                .text(414, 694, "CO")
                .rows("Run|ppmvd|lb/hr|ppmvd|lb/hr\n1|21.2|4.5|3.1|0.4\n2|22.2|4.6|3.2|0.5");
        assertThat(tables(pdf).get(0)).startsWith("Run|NOx (ppmvd)|NOx (lb/hr)|CO (ppmvd)|CO (lb/hr)\n");
    }

    @Test
    void aBlankRunKeepsItsColumn() {
        String table = HEAD + "O2|%|6.1||6.2\nEmission rate|lb/MMBtu|0.05||0.07\n";
        assertThat(tables(new Pdfs().rows(table))).containsExactly(table);
    }

    @Test
    void headingsOnTwoLinesAndUnitsUnderThemAreOneRow() {
        assertThat(tables(new Pdfs().rows("|Meter|Emission\nRun|volume|rate\n|ft3|lb/MMBtu\n1|84.6|0.05\n2|85.3|0.06")))
                .containsExactly("Run|Meter volume (ft3)|Emission rate (lb/MMBtu)\n1|84.6|0.05\n2|85.3|0.06\n");
    }
}
