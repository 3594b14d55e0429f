package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.draft;
import static dev.stackcheck.intake.Samples.sheet;
import static dev.stackcheck.intake.Samples.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.document.Xlsx;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The prose of invented sheets. In a case's text, a semicolon ends a line. */
class SheetNotesTest {
    private static final String TOP = "Pollutant,NOx\nMethod,7E\nParameter,Units,Run 1,Run 2,Run 3\n";
    private static final String DRY = TOP + "NOx,ppmvd,362,378,355\nO2,%,5.1,5.4,5.0\n";

    private static List<Unread> shown(Draft draft) {
        return draft.unread().stream()
                .filter(each -> each.bearing() != Unread.Bearing.NONE)
                .toList();
    }

    private static List<String> raised(Draft draft) {
        return shown(draft).stream()
                .map(each -> each.bearing().name().toLowerCase(Locale.ROOT) + " " + each.name())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O2 basis,,wet,wet,wet                    | doubt O2 basis
            Basis,wet                                | doubt Basis
            Note: ppm values are on a wet basis      | doubt Note
            Notes,,,not corrected for moisture,      | doubt Notes
            Notes,Retest on 5/15 gave 900            | doubt Notes
            Comments,Run 4: 910                      | doubt Comments
            Notes,,,peaked at 910,                   | doubt Notes
            Notes,One of the runs was 910            | doubt Notes
            Bias check,,OK,High,OK                   | doubt Bias check
            Calibration check,,In,Out,In             | doubt Calibration check
            QA,,good,bad,good                        | doubt QA
            Location,,Stack A,Stack B,Stack A        | doubt Location
            Unit,,1,2,3                              | doubt Unit
            Permit limit,0.9 lb/MMBtu;Citation,Condition 4 (0.45 lb/MMBtu from 2020) | doubt Citation
            Permit limit,0.9 lb/MMBtu;Citation,Condition 4: the limit is 0.45        | doubt Citation
            Permit limit,400 ppmvd;Corrected to,15 % O2;Citation,400 ppm at 3% O2    | doubt Citation
            Readings are diluted 10:1                | warning Readings are diluted 10:1
            Note: values are in ppb                  | warning Note
            Notes,Run 2 was a calibration            | doubt Notes
            Line heated,,No,No,No                    | warning Line heated
            Converter,,new,old,old                   | doubt Converter
            """)
    void proseThatMayMatterIsRaised(String lines, String expected) {
        String csv = DRY + lines.replace(';', '\n');
        assertThat(raised(draft(csv))).containsExactly(expected);
        Checks.review(Samples.check(csv));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Basis,dry",
                "Note: ppm values are on a dry basis",
                "Notes,No runs were voided. All leak checks passed.",
                "Notes,Results are the average of three 60-minute runs",
                "\"Runs 1, 2 and 3 were conducted on May 14, 2025.\"",
                "Weather,wet",
                "Control device,wet scrubber",
                "QA,,good,good,good",
                "QA,JS",
                "Calibration check,,In,In,In",
                "Location,,Stack,Stack,Stack",
                "Prepared by J. Smith",
                "Permit limit,0.70 lb/MMBtu;Citation,40 CFR 60.44(a)(3): limit of 0.7 lb/MMBtu (300 ng/J)",
                "Permit limit,400 ppmvd;Corrected to,3 % O2;Citation,Permit 12 Emission Limits 3.1: 400 ppm @ 3% O2"
            })
    void ordinaryProseIsQuiet(String lines) {
        assertThat(raised(draft(DRY + lines.replace(';', '\n')))).isEmpty();
    }

    @Test
    void aLetterheadIsQuietAndASentenceAboveTheTableIsNot() {
        assertThat(raised(draft("Invented Air Inc.\nNOx retest of Boiler 3 in May 2025\nQA,JS\n" + DRY)))
                .noneMatch(each -> each.contains("Invented") || each.contains("QA"));
        assertThat(raised(draft("Readings were diluted\n" + DRY))).containsExactly("warning Readings were diluted");
    }

    @Test
    void aBasisIsHeldAgainstWhatItNames() {
        String wet = DRY.replace("ppmvd", "ppmvw");
        assertThat(raised(draft(wet + "NOx basis,,wet,wet,wet"))).isEmpty();
        assertThat(raised(draft(wet + "O2 basis,,wet,wet,wet"))).containsExactly("doubt O2 basis");
        assertThat(raised(draft(wet + "NOx basis,,dry,dry,dry"))).containsExactly("warning NOx basis");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NOx,ppm", "NOx (wet),ppmvd"})
    void ppmWithNoClearBasisAsksForOne(String label) {
        assertThat(shown(draft(TOP + label + ",362,378,355\nO2,%,5,5,5")))
                .singleElement()
                .satisfies(each -> assertThat(each.fix()).contains("`ppmvd`", "`ppmvw`"));
    }

    @Test
    void aSheetNamedForAnotherPollutantIsRaised() {
        assertThat(raised(draft(workbook(book -> sheet(book, "SO2", DRY))))).containsExactly("doubt SO2");
        assertThat(raised(draft(workbook(book -> sheet(book, "SO2 scrubber", DRY)))))
                .containsExactly("warning SO2 scrubber");
    }

    private static Draft linked(Map<String, String> parts) {
        return draft(Xlsx.of("", "0", Xlsx.rows(DRY), parts));
    }

    private static String comment(String text) {
        return "<comments><authors><author>Jo</author></authors><commentList><comment ref='D4' authorId='0'><text>"
                + "<r><t>Jo:</t></r><r><t>\n" + text + "</t></r></text></comment></commentList></comments>";
    }

    @Test
    void commentsAndTextBoxesAreNotes() {
        assertThat(raised(linked(Map.of("comments", comment("probe broke"))))).containsExactly("doubt Comment T!D4");
        assertThat(raised(linked(Map.of("comments", comment("see Pat"))))).containsExactly("doubt Comment T!D4");
        assertThat(raised(linked(Map.of("comments", comment("checked"))))).isEmpty();
        String box = "<wsDr><twoCellAnchor><from><col>6</col><row>1</row></from><sp><txBody><p><r><t>The lim</t></r>"
                + "<r><t>it is</t></r></p><p><r><t>0.45</t></r></p></txBody></sp></twoCellAnchor></wsDr>";
        assertThat(raised(linked(Map.of("drawing", box)))).containsExactly("doubt Text box T!G2");
    }

    @Test
    void aThreadIsReadWithItsRepliesAndWithoutItsStandIn() {
        String thread = "<ThreadedComments><threadedComment ref='D4'><text>OK</text></threadedComment>"
                + "<threadedComment ref='D4'><text>%s</text></threadedComment></ThreadedComments>";
        String standIn = comment("[Threaded comment] Your version of Excel allows you to read this");
        assertThat(raised(linked(Map.of("threadedComment", thread.formatted("void it"), "comments", standIn))))
                .containsExactly("doubt Comment T!D4");
        assertThat(raised(linked(Map.of("threadedComment", thread.formatted("good"), "comments", standIn))))
                .isEmpty();
    }
}
