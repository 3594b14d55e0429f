package dev.stackcheck.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.intake.Samples;
import dev.stackcheck.quantity.Dates;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookCellsTest {
    private static final String UNCALCULATED = "<calcPr fullCalcOnLoad='1'/>";

    private static String text(String settings, String format, String cell) {
        Sheet sheet = Sheet.read("t.xlsx", Xlsx.of(settings, format, Xlsx.rows("label," + cell)))
                .get(0);
        return Sheet.cell(sheet.rows().get(0), 1).text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            General                        | 0.30000000000000004 | 0.3
            0.0                            | 0.14       | 0.14
            0.00                           | 0.8        | 0.80
            0.00E+00                       | 1.5E-5     | 0.000015
            0" ppmvw"                      | 345        | 345 ppmvw
            General" ppmvw"                | 345.5      | 345.5 ppmvw
            0\\ \\p\\p\\m\\v\\d            | 345        | 345 ppmvd
            "<"0.0                         | 0.5        | <0.5
            \\<0.0                         | 2          | <2.0
            0.0;"<"0.0                     | -2         | <2.0
            0.0;[Red]0.0                   | -2         | -2.0
            0.0_);\\(0.0\\)                | -2         | -2.0
            0.0" in"                       | -0.5       | -0.5 in
            0.0;-0.0;"ND"                  | 0          | ND
            0.0;-0.0;"ND"                  | 3          | 3.0
            _(* 0.0_);_(* (0.0);_(* "-"??_) | 0         | -
            [<0.5]"<0.5";0.0               | 0.2        | <0.5
            [<0.5]"<0.5";0.0               | 0.7        | 0.7
            [>=100]0" a;b";[<1]0.00;0.0    | 5          | 5.0
            ;;;                            | 7          | 7
            0,                             | 385250     | 385.25 (scaled by its format)
            0.0,," MMBtu/hr"               | 1150000000 | 1150.0 MMBtu/hr
            '#,##0'                        | 385250     | 385250
            '# ?/?'                        | 0.25       | 0.25
            0.0%                           | 0.051      | 5.1 %
            0.0_%                          | 5.1        | 5.1
            0.0"%"                         | 5.1        | 5.1%
            000000                         | 2001       | 002001
            00":"00                        | 830        | 08:30
            "Run "0                        | 2          | Run 2
            [mm]:ss                        | 0.043055555555555555 | 1:02:00
            [h]:mm                         | 1.5        | 36:00:00
            mm:ss.0                        | 0.03125    | 0:45:00
            h:mm                           | 1          | 00:00
            h:mm AM/PM                     | 1.0625     | 01:30
            h:mm                           | 45791.25   | 2025-05-14T06:00
            m/d/yy h:mm                    | 45791.99999999 | 2025-05-15T00:00
            [$-409]d\\-mmm\\-yy;@          | 45791      | 2025-05-14
            """)
    void aNumberIsReadAsShownWithAllItsDigits(String format, String stored, String shown) {
        assertThat(text("", format, "<c s='1'><v>" + stored + "</v></c>")).isEqualTo(shown);
    }

    @Test
    void datesInTheirOtherForms() {
        assertThat(text("<workbookPr date1904='1'/>", "m/d/yy", "<c s='1'><v>44329</v></c>"))
                .isEqualTo("2025-05-14");
        assertThat(text("", "", "<c t='d'><v>2025-05-14T00:00:00Z</v></c>")).isEqualTo("2025-05-14");
        assertThat(text("", "h:mm", "<c t='d' s='1'><v>08:30:00</v></c>")).isEqualTo("08:30");
        assertThat(Dates.dayOf("2025-05-14T06:00")).hasToString("2025-05-14");
        assertThat(Dates.timeOf("2025-05-14T06:00")).hasToString("06:00");
        assertThat(Dates.timeOf("24:00:00")).isEqualTo(LocalTime.MIDNIGHT);
    }

    @Test
    void anElapsedTimeIsMinutes() {
        assertThat(dev.stackcheck.Checks.CHECKER
                        .library()
                        .usual()
                        .vocabulary()
                        .units()
                        .measure("1:02:30"))
                .hasToString("62.5 min");
    }

    @Test
    void textIsUnescapedAndKeepsItsFormat() {
        assertThat(text("", "", "Flow_x000D_&#10;(dscfm) _x005F_x000D_")).isEqualTo("Flow\n(dscfm) _x000D_");
        assertThat(text("", "\"<\"@", "<c s='1' t='inlineStr'><is><t>5</t><rPh><t>go</t></rPh></is></c>"))
                .isEqualTo("<5");
    }

    @Test
    void aFormulaCountsOnlyOnceCalculated() {
        assertThat(List.of(
                        text(UNCALCULATED, "", "<c><f>A1*2</f><v>0</v></c>"),
                        text(UNCALCULATED, "", "<c t='str'><f>A1</f><v></v></c>"),
                        text("", "", "<c><f>A1*2</f><v/></c>"),
                        text("", "", "<c t='str'><f t='shared' si='0'/></c>")))
                .containsOnly(CellErrors.UNCALCULATED);
        assertThat(text("", "", "<c><f>A1*2</f><v>0</v></c>")).isEqualTo("0");
        assertThat(text(UNCALCULATED, "", "<c><v>0</v></c>")).isEqualTo("0");
        assertThat(text(UNCALCULATED, "", "<c><f>A1*2</f><v>4</v></c>")).isEqualTo("4");
        assertThat(text("", "", "<c t='str'><f>IF(1=1;\"\";5)</f><v></v></c>")).isEmpty();
    }

    @Test
    void anUncalculatedResultAsksForTheWorkbookToBeSaved() {
        String sheet =
                Xlsx.rows("Source type,boiler\nPollutant,NOx\nParameter,Run 1\nE (lb/MMBtu),<c><f>Z9</f><v>0</v></c>");
        assertThat(Samples.errors(Samples.check(Xlsx.of(UNCALCULATED, "", sheet))))
                .anyMatch(error -> error.contains("T!B4") && error.contains("recalculate"));
    }

    @Test
    void anErrorIsNoApproval() {
        for (String cell : List.of("<c t='e'><v>#DIV/0!</v></c>", "<c><f>Letters!A2024</f></c>", "Err:502", "#N/A")) {
            String sheet =
                    Xlsx.rows("Pollutant,NOx\nTwo runs approved," + cell + "\nParameter,Run 1\nE (lb/MMBtu),0.5");
            assertThat(Samples.draft(Xlsx.of("", "", sheet)).yaml()).as(cell).doesNotContain("two_runs_approved:");
        }
        assertThat(List.of("#2", "# a comment", "#2 oil", "=", "Letter #12!")).noneMatch(CellErrors::isError);
    }

    @Test
    void tellsWhatIsHiddenOrStruck() {
        Sheet sheet = Sheet.read("t.xlsx", Xlsx.of("", "", """
                        <cols><col min='3' max='4' hidden='1'/></cols><sheetData>
                        <row r='2'><c r='A2'><v>1</v></c><c s='2'><v>2</v></c><c><v>3</v></c></row>
                        <row r='5' hidden='true'><c t='inlineStr'><is><r><rPr><strike/></rPr><t>4</t></r></is></c></row>
                        </sheetData>""")).get(0);
        List<Place> cells =
                sheet.rows().stream().flatMap(List::stream).map(Node::place).toList();
        assertThat(cells.stream().filter(sheet::isHidden).map(Place::cell)).containsExactly("T!C2", "T!A5");
        assertThat(cells.stream().filter(sheet::isStruck).map(Place::cell)).containsExactly("T!B2", "T!A5");
    }
}
