package dev.stackcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Pdfs;
import dev.stackcheck.document.Node;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Labels and headings that stand for several rows or columns of a PDF's table. */
class PdfSpansTest {
    private static final String HEAD = "Parameter|Units|Run 1|Run 2|Run 3\n";
    private static final String TWO_WAYS = """
            NOx|lb/MMBtu|0.5|0.6|0.7
            |lb/hr|30|31|32
            CO|ppmvd|50|51|52
            |lb/MMBtu|0.1|0.2|0.3
            """;
    private static final String RUNS = "Parameter|Run 1|Run 2|Run 3|Run 4\nNOx (lb/hr)|20|21|50|51";

    private static PdfSheet read(Pdfs pdf) {
        return Checks.CHECKER.intake().pdf("report.pdf", pdf.bytes()).sheets().get(0);
    }

    private static List<String> column(PdfSheet read, int column) {
        return read.sheet().rows().stream()
                .skip(1)
                .map(row -> row.get(column).text())
                .toList();
    }

    private static String first(PdfSheet read) {
        return read.sheet().rows().get(0).stream().map(Node.Text::text).collect(Collectors.joining("|"));
    }

    private static List<String> merged(PdfSheet read) {
        return read.sheet().marks().merged().entrySet().stream()
                .map(range -> (range.getKey().cell() + ":" + range.getValue().cell()).replace("Page 1!", ""))
                .sorted()
                .toList();
    }

    /** A ruling under each row, from the given place. */
    private static Pdfs ruled(Pdfs pdf, float... starts) {
        return pdf.draw(page -> {
            for (int at = 0; at < starts.length; at++) {
                page.moveTo(starts[at], 676 - at * Pdfs.PITCH);
                page.lineTo(480, 676 - at * Pdfs.PITCH);
                page.stroke();
            }
        });
    }

    @Test
    void rulingsSayWhichRowsALabelIsOf() {
        PdfSheet middle = read(ruled(new Pdfs().rows(HEAD + TWO_WAYS), 45, 45, 200, 200, 45));
        assertThat(column(middle, 0)).containsExactly("NOx", "CO", "", "");
        assertThat(merged(middle)).containsExactly("A3:A5");
        assertThat(middle.doubts()).isEmpty();
        assertThat(merged(read(ruled(new Pdfs().rows(HEAD + TWO_WAYS), 45, 200, 45, 200, 45))))
                .containsExactly("A2:A3", "A4:A5");
    }

    @Test
    void aTextThatIsCenteredAcrossRuledRunsIsMergedFromTheFirst() {
        Pdfs pdf = new Pdfs()
                .rows(HEAD + "O2|%|5.1|5.2|5.3\nFuel\nNOx|lb/hr|30|31|32")
                .text(345, 652, "Residual oil no. 6");
        PdfSheet read = read(pdf.draw(page -> {
            for (int x : new int[] {45, 200, 265, 335, 405, 475}) {
                boolean inner = x == 335 || x == 405;
                page.moveTo(x, 690);
                page.lineTo(x, 662);
                page.moveTo(x, inner ? 648 : 662);
                page.lineTo(x, 634);
                page.stroke();
            }
        }));
        assertThat(column(read, 2)).containsExactly("5.1", "Residual oil no. 6", "30");
        assertThat(merged(read)).containsExactly("C3:E3");
        assertThat(read.doubts()).isEmpty();
    }

    @Test
    void withoutRulingsALoneValueAmidTheRunsIsADoubt() {
        String table = HEAD + "NOx|lb/hr|30|31|32\n";
        assertThat(read(new Pdfs().rows(table + "Moisture|%||11|")).doubts())
                .extracting(Unread::name)
                .containsExactly("Page 1!D3");
        assertThat(read(new Pdfs().rows(table + "Moisture|%|10|11|")).doubts()).isEmpty();
    }

    @Test
    void aLimitBetweenTwoColumnsIsOfAllTheRunsAndKeepsThemApart() {
        PdfSheet read = read(new Pdfs()
                .rows(HEAD + "Date||05/14/2025|05/14/2025|05/15/2025\nNOx|lb/hr|30|31|32\nPermit limit|lb/hr")
                .text(402, 638, "45.00"));
        assertThat(column(read, 2)).containsExactly("05/14/2025", "30", "45.00");
        assertThat(merged(read)).containsExactly("C4:E4");
        assertThat(read.doubts()).isEmpty();
    }

    @Test
    void aRowThatMayBeOfEitherLabelIsOfNeither() {
        PdfSheet read = read(new Pdfs().rows(HEAD + TWO_WAYS));
        assertThat(column(read, 0)).containsExactly("NOx", "(unclear label)", "CO", "");
        assertThat(read.doubts()).extracting(Unread::name).containsExactly("Page 1!A3");
    }

    @Test
    void noLabelHasAUnitTwice() {
        PdfSheet read = read(new Pdfs().rows(HEAD + TWO_WAYS.replace("|lb/MMBtu|0.1", "|lb/hr|0.1")));
        assertThat(column(read, 0)).containsExactly("NOx", "", "CO", "");
        assertThat(read.doubts()).isEmpty();
    }

    @Test
    void aLabelBetweenTwoRowsIsOfBoth() {
        PdfSheet read = read(new Pdfs()
                .rows(HEAD + TWO_WAYS.replace("NOx", "").replace("CO", ""))
                .text(50, 659, "NOx")
                .text(50, 631, "CO"));
        assertThat(column(read, 0)).containsExactly("NOx", "", "CO", "");
        assertThat(read.doubts()).isEmpty();
    }

    @Test
    void aConditionInTheMiddleOfItsRunsStartsAtTheFirst() {
        PdfSheet read = read(new Pdfs().rows("""
                Condition|Run|NOx (lb/hr)
                |1|20.1
                Low load|2|21.2
                |3|19.3
                |4|50.1
                High load|5|51.2
                |6|49.3
                """));
        assertThat(column(read, 0)).containsExactly("Low load", "", "", "High load", "", "");
        assertThat(merged(read)).containsExactly("A2:A4", "A5:A7");
    }

    @Test
    void aHeadingReachesEachRunThatItIsCenteredOver() {
        PdfSheet read = read(
                new Pdfs().text(265, 694, "Boiler 1").text(405, 694, "Boiler 2").rows(RUNS));
        assertThat(first(read)).isEqualTo("|Boiler 1||Boiler 2");
        assertThat(merged(read)).containsExactly("B1:C1", "D1:E1");
        assertThat(read.doubts()).isEmpty();
        assertThat(read(new Pdfs()
                                .text(300, 694, "Boiler 1")
                                .text(375, 694, "Boiler 2")
                                .rows(RUNS))
                        .doubts())
                .hasSize(2);
    }

    @Test
    void aPollutantReachesEachOfItsUnits() {
        PdfSheet read = read(new Pdfs()
                .text(50, 694, "Run")
                .text(274, 694, "NOx")
                .text(416, 694, "CO")
                .rows("""
                |ppmvd|lb/hr|ppmvd|lb/hr
                1|20.1|30.1|60.1|50.1
                2|21.2|31.2|61.2|51.2
                """));
        assertThat(first(read)).isEqualTo("Run|NOx (ppmvd)|NOx (lb/hr)|CO (ppmvd)|CO (lb/hr)");
        assertThat(read.doubts()).isEmpty();
    }
}
