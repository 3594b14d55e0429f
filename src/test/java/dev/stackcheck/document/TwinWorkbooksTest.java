package dev.stackcheck.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same invented cells in each format. LibreOffice saved the files in {@code files/workbooks}. */
class TwinWorkbooksTest {
    private static byte[] saved(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/files/workbooks", name));
    }

    private static Map<String, String> shown(Sheet sheet) {
        return sheet.rows().stream()
                .collect(Collectors.toMap(
                        row -> row.get(0).text(), row -> Sheet.cell(row, 1).text()));
    }

    private static byte[] written(Consumer<HSSFWorkbook> fill) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            fill.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private static void refused(byte[] bytes, String why) {
        assertThatThrownBy(() -> Sheet.read("runs.xls", bytes))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("runs.xls", why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells.xls", "cells.xlsx"})
    void cellsAreReadAsTheyAreShown(String name) throws IOException {
        assertThat(shown(Sheet.read(name, saved(name)).get(0)))
                .contains(
                        entry("rounded", "0.14"),
                        entry("zeros", "29.40"),
                        entry("whole", "1800"),
                        entry("percent", "8.5 %"),
                        entry("unit", "84.62 ft3"),
                        entry("non-detect", "<0.5"),
                        entry("small", "0.000012"),
                        entry("negative", "-0.52"),
                        entry("truth", "true"),
                        entry("sum", "0.3"),
                        entry("zero", "0"),
                        entry("text", "Run 1"),
                        entry("empty", ""),
                        entry("test", "false"),
                        entry("error", "#DIV/0!"),
                        entry("missing", "#N/A"),
                        entry("labelled", "Run A"),
                        entry("id", "002001"),
                        entry("signs", "ΔH, in. H₂O\n°F"),
                        entry("long", "x".repeat(9_000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells.xls", "cells.xlsx", "cells-1904.xls", "cells-1904.xlsx"})
    void datesAndTimesAreTheSameFromEitherFirstDay(String name) throws IOException {
        assertThat(shown(Sheet.read(name, saved(name)).get(0)))
                .contains(
                        entry("date", "2025-05-14"),
                        entry("date and time", "2025-05-14T08:30"),
                        entry("time", "13:05"),
                        entry("elapsed", "26:02:00"),
                        entry("minutes", "1:02:00"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells.xls", "cells.xlsx"})
    void whatIsHiddenStruckMergedOrNotedIsMarked(String name) throws IOException {
        List<Sheet> sheets = Sheet.read(name, saved(name));
        assertThat(sheets)
                .extracting(sheet -> sheet.name() + " " + sheet.marks().hidden())
                .containsExactly("Cells false", "Marks false", "Old true");
        Sheet.Marks marks = sheets.get(1).marks();
        assertThat(marks.hiddenRows()).containsExactly(4);
        assertThat(marks.hiddenColumns()).containsExactly(4);
        assertThat(marks.struck()).extracting(Place::cell).containsExactlyInAnyOrder("Marks!C3", "Marks!B5");
        assertThat(marks.merged())
                .containsExactly(entry(Sheet.place(name, "Marks", 2, 2), Sheet.place(name, "Marks", 2, 4)));
        assertThat(marks.notes())
                .extracting(note -> note.text().place().cell() + " " + note.box() + " "
                        + note.text().text())
                .containsExactly("Marks!B3 false Leak check failed", "Marks!B5 true Run 2 is void");
    }

    @Test
    void twinsGiveEqualSheets() throws IOException {
        assertThat(Sheet.read("twin", saved("cells.xls")))
                .usingRecursiveComparison()
                .isEqualTo(Sheet.read("twin", saved("cells.xlsx")));
        assertThat(Sheet.read("twin", saved("by-column.xls")))
                .usingRecursiveComparison()
                .isEqualTo(Sheet.read("twin", saved("by-column.xlsm")));
    }

    @Test
    void strictOpenXmlHasOtherNamespacesAndIsoDates() throws IOException {
        String main = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        String links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        String link = "<Relationship Id='%1$s' Type='" + links + "/%1$s' Target='%2$s'/>";
        byte[] strict = Zipped.of(
                "_rels/.rels",
                "<Relationships>" + link.formatted("officeDocument", "xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link.formatted("worksheet", "one.xml") + link.formatted("styles", "styles.xml")
                        + "</Relationships>",
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + links + "' conformance='strict'><workbookPr dateCompatibility='0'/>"
                        + "<sheets><sheet name='S' sheetId='1' r:id='worksheet'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet" + main
                        + "><cellXfs><xf numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='46'/></cellXfs></styleSheet>",
                "xl/one.xml",
                "<worksheet" + main + "><sheetData><row><c t='d'><v>2025-05-14T08:29:59.99999979</v></c>"
                        + "<c t='d' s='1'><v>13:05:00.000</v></c><c t='d' s='2'><v>PT26H2M0.000S</v></c></row></sheetData></worksheet>");
        assertThat(Sheet.read("strict.xlsx", strict).get(0).rows().get(0))
                .extracting(Node.Text::text)
                .containsExactly("2025-05-14T08:30", "13:05", "26:02:00");
    }

    @Test
    void aFormulaThatNoSpreadsheetCalculatedIsNoZero() throws IOException {
        byte[] bytes =
                written(book -> book.createSheet().createRow(0).createCell(0).setCellFormula("2*3"));
        assertThat(Sheet.read("a.xls", bytes).get(0).rows().get(0).get(0).text())
                .isEqualTo(CellErrors.UNCALCULATED);
    }

    @Test
    void aZeroThatLibreOfficeSavedForAFormulasTextIsNoZero() throws IOException {
        assertThat(shown(Sheet.read("a.xls", saved("text-lost.xls")).get(0)))
                .contains(entry("text", CellErrors.UNSAVED), entry("zero", "0"));
    }

    @Test
    void onlyAPasswordThatExcelWouldAskForKeepsAWorkbookShut() throws IOException {
        assertThat(Sheet.read("a.xls", encrypted("VelvetSweatshop"))
                        .get(0)
                        .rows()
                        .get(0)
                        .get(0)
                        .text())
                .isEqualTo("84.62");
        refused(encrypted("invented"), "password");
    }

    private static byte[] encrypted(String password) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return written(book -> book.createSheet().createRow(0).createCell(0).setCellValue(84.62));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage, password", "WordDocument, Word document", "Book, Excel 95", "Pictures, no workbook"})
    void otherOfficeFilesAreRefusedByKind(String stream, String why) throws IOException {
        refused(container(stream, new byte[8]), why);
    }

    private static byte[] container(String stream, byte[] content) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), stream);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            container.writeFilesystem(out);
            return out.toByteArray();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.bin, _rels/.rels, xlsb",
        "word/document.xml, _rels/.rels, Word document",
        "mimetype, content.xml, OpenDocument",
        "a.yaml, b.yaml, zip of files"
    })
    void otherZipsAreRefusedByKind(String one, String other, String why) throws IOException {
        refused(Zipped.of(one, "", other, ""), why);
    }

    @ParameterizedTest
    @CsvSource({
        "<html><table><tr><td>Run 1, web page",
        "<!DOCTYPE html><html>, web page",
        "<table border=1>, web page",
        "<?xml version='1.0'?><?mso-application progid='Excel.Sheet'?><Workbook>, XML spreadsheet"
    })
    void markupUnderAWorkbooksNameIsRefusedByKind(String text, String why) {
        refused(text.getBytes(StandardCharsets.UTF_8), why);
    }

    @Test
    void aWorkbookThatIsCutShortOrLiesAboutItsSizeIsRefused() throws IOException {
        byte[] whole = saved("cells.xls");
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(whole))) {
            byte[] records = container.createDocumentInputStream("Workbook").readAllBytes();
            // Without the record that ends the last sheet.
            refused(
                    container("Workbook", Arrays.copyOf(records, records.length - 4)),
                    "not a workbook that can be read");
        }
        ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).putInt(0x2C, 3_800);
        refused(whole, "not a workbook that can be read");
    }

    @Test
    void blankCellsBeforeAFilledOneCountTowardsTheLimit() throws IOException {
        refused(
                written(book -> {
                    HSSFSheet sheet = book.createSheet();
                    for (int line = 0; line <= Limits.VALUES / 256; line++) {
                        HSSFRow row = sheet.createRow(line);
                        row.createCell(255).setCellValue(1);
                    }
                }),
                "more than 300000 cells");
    }
}
