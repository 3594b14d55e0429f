package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.errors;
import static dev.stackcheck.intake.Samples.limits;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.finding.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The firm and its sheets are invented. */
class FirmLayoutTest {
    static final String SHEET = """
            Larkspur Testing LLC
            Source type,other
            Item,Alpha,Bravo,Delta,Ceiling
            Stickoxide (#/h),4,5,6,5.5
            Comfort index,8,8,9,
            """;
    static final String LAYOUT = """
            layout: Larkspur
            firm: Larkspur Testing
            labels:
              - {label: Alpha, field: run}
              - {label: Bravo, field: run}
              - {label: Delta, field: run}
              - {label: Ceiling, field: limit}
              - {label: Stickoxide (#/h), field: result, pollutant: NOx, unit: lb/hr}
            set_aside: [Comfort index]
            """;

    private static Options with(String... layouts) {
        return Options.USUAL.withLayouts(Stream.of(layouts)
                .map(text -> Checks.upload("layout.yaml", text))
                .toList());
    }

    private static Outcome check(String sheet, String... layouts) {
        return Checks.CHECKER.check("runs.csv", sheet.getBytes(UTF_8), with(layouts));
    }

    private static UnknownLabels unknown(String sheet, String... layouts) {
        Intake intake = Checks.CHECKER.intake();
        return intake.unknownLabels(
                "runs.csv", sheet.getBytes(UTF_8), with(layouts).choices(intake));
    }

    @Test
    void aLayoutHasTheSheetReadAndTheReviewSaysHow() {
        Outcome outcome = check(SHEET, LAYOUT);
        assertThat(limits(outcome)).containsExactly("NOx 5 of 5.5 lb/hr PASS");
        assertThat(Stackcheck.json(outcome))
                .contains("`Stickoxide (#/h)` as NOx result in lb/hr", "`Comfort index` as bearing on no limit");
        assertThat(unknown(SHEET, LAYOUT).labels()).isEmpty();
    }

    @Test
    void anAnswerIsNotTakenForAnotherUnitOrAnotherFirm() {
        assertThat(errors(check(SHEET.replace("#/h", "kg/h"), LAYOUT)))
                .singleElement()
                .asString()
                .contains("no value that could be read");
        assertThat(errors(check(SHEET.replace("Larkspur", "Juniper"), LAYOUT)))
                .singleElement()
                .asString()
                .contains("no runs were found");
    }

    @Test
    void aTaughtUnitDoesNotOverrideATitles() {
        String sheet = SHEET.replace(" (#/h)", "").replace("Item,", "Results in kg/hr\nItem,");
        assertThat(errors(check(sheet, LAYOUT.replace(" (#/h)", ""))))
                .singleElement()
                .asString()
                .contains("no value that could be read");
    }

    @Test
    void wordsBesideALabelThatIsSetAsideAreStillWeighed() {
        assertThat(limits(check(SHEET.replace("8,8,9", "8,void,9"), LAYOUT)))
                .containsExactly("NOx 5 of 5.5 lb/hr INCONCLUSIVE");
    }

    @Test
    void unknownLabelsAreListedWithLikelyFields() {
        assertThat(unknown(SHEET).labels())
                .extracting(UnknownLabels.Item::label)
                .contains("Alpha", "Bravo", "Delta");
        assertThat(unknown(SHEET).firm()).isEqualTo("Larkspur Testing LLC");
        assertThat(unknown("Parameter,Units,Run 1\nNOx,lb/hr,1\nBaro reading,inHg,29.4\n")
                        .labels())
                .singleElement()
                .satisfies(item -> {
                    assertThat(item.label()).isEqualTo("Baro reading, inHg");
                    assertThat(item.cell()).isEqualTo("A3");
                    assertThat(item.likely()).startsWith("barometric_pressure");
                });
    }

    @Test
    void aLayoutsFaultsAreToldWithTheirLines() {
        assertThat(errors(check(
                        SHEET,
                        LAYOUT.replace("field: limit", "field: limt")
                                .replace("lb/hr", "ft3")
                                .replace("[Comfort index]", "[Alpha]"))))
                .satisfiesExactly(
                        error -> assertThat(error).contains("layout.yaml:7", "did you mean `limit`?"),
                        error -> assertThat(error).contains("layout.yaml:8", "`ft3` is no unit of `result`"),
                        error -> assertThat(error).contains("layout.yaml:9", "listed twice"));
        assertThat(errors(check(SHEET, LAYOUT, LAYOUT.replace("NOx", "CO"))))
                .singleElement()
                .asString()
                .contains("means something else");
    }

    @Test
    void aLayoutIsNoReportAndChangesTheFingerprint() {
        assertThat(OwnFiles.isFindings("larkspur.yaml", LAYOUT.getBytes(UTF_8))).isTrue();
        assertThat(Checks.review(check(SHEET, LAYOUT)).provenance())
                .isNotEqualTo(Checks.review(check(SHEET, LAYOUT + "# again\n")).provenance());
    }
}
