package dev.stackcheck.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Plants;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.ReportReader;
import dev.stackcheck.render.ResultsPage;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.LimitKeys;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static Submission sent(String name, String report, Map<String, String> cells) {
        return new Submission(
                Checks.upload(name, report),
                null,
                "",
                "",
                "",
                List.of(),
                cells,
                List.of(),
                List.of(),
                false,
                false,
                false);
    }

    private static Answer answer(String report) {
        return Answer.of(Checks.CHECKER, sent("report.yaml", report, Map.of()));
    }

    private static String withPermit(String report, String limit) {
        return report.replace("tests:", "  permit_limits: [" + limit + "]\ntests:");
    }

    @Test
    void theLimitThatFailsByMostDecides() {
        // 0.118 is 18% over the federal 0.10, and 0.85% over the permit's 0.117.
        Summary summary = answer(
                        withPermit(Boiler.pm("0.117", "0.118", "0.119"), "{pollutant: PM, limit: 0.117 lb/MMBtu}"))
                .summary();
        assertThat(summary.deciding()).startsWith("PM 18% over (40 CFR 60.42");
    }

    @Test
    void aLimitThatWasNotCheckedGivesNoMargin() {
        Summary summary = answer(withPermit(
                        Boiler.pm("0.05", "0.06", "0.07"), "{pollutant: PM, limit: 0.061 lb/MMBtu, averaging: 30 day}"))
                .summary();
        assertThat(summary.margin()).isEqualByComparingTo("40");
    }

    @Test
    void aLateNoticeDecidesWithNoMargin() {
        String report = Boiler.pm("0.07", "0.08", "0.09")
                .replace("method: 5", "method: 5\n    date: 2025-05-14\n    notice_date: 2025-05-10");
        Summary summary = answer(report).summary();
        assertThat(summary.verdict()).isEqualTo("FAIL");
        assertThat(summary.deciding()).contains("60.8(d)");
        assertThat(summary.margin()).isNull();
    }

    @Test
    void aRunIsAskedForWhatItsSiblingsGive() {
        String report = Boiler.SOURCE
                + "tests:\n  - {pollutant: NOx, method: 7E, runs: [{ppm: 300 ppmvd, o2: 5 %}, {o2: 5 %}, {ppm: 310 ppmvd, o2: 5 %}]}\n";
        assertThat(answer(report).missing()).containsExactly(new Answer.Missing(1, "ppm"));
    }

    @Test
    void eachFigureThatIsALinkHasItsDerivation() {
        String report = """
                source:
                  type: other
                  permit_limits:
                    - {pollutant: CO, limit: 20 lb/hr, combine: sum}
                    - {pollutant: CO, result: removal, at_least: 90 %}
                tests:
                  - {pollutant: CO, location: Inlet, role: inlet, runs: [{mass_rate: 100 lb/hr}, {mass_rate: 110 lb/hr}, {mass_rate: 120 lb/hr}]}
                  - {pollutant: CO, location: North, runs: [{mass_rate: 1 lb/hr}, {mass_rate: 2 lb/hr}, {mass_rate: 3 lb/hr}]}
                  - {pollutant: CO, location: South, runs: [{mass_rate: 4 lb/hr}, {mass_rate: 5 lb/hr}, {mass_rate: 6 lb/hr}]}
                """;
        Submission sent = sent("report.yaml", report, Map.of());
        ResultsPage.Markup markup = Answer.of(Checks.CHECKER, sent).results();
        String steps = sent.derivations(Checks.CHECKER);
        assertThat(attributes(markup.limits() + markup.rest() + steps, "data-(?:step|inputs)"))
                .isNotEmpty()
                .isSubsetOf(attributes(steps, "data-id"));
        assertThat(steps).contains("Mean = (5 + 7 + 9) / 3 = 7 lb/hr", "data-line=\"9\"");
    }

    private static List<String> attributes(String markup, String name) {
        return Pattern.compile(name + "=\"([^\"]+)\"")
                .matcher(markup)
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(" ")))
                .toList();
    }

    @Test
    void aCellThatIsTypedOverChangesTheVerdictAndTheFingerprint() {
        String sheet =
                "Source type,other\nPermit limit,0.10 lb/MMBtu\nPollutant,PM\nParameter,Units,Run 1,Run 2,Run 3\nEmission rate,lb/MMBtu,0.05,0.06,0.07\n";
        Review before = Checks.review(sent("runs.csv", sheet, Map.of()).judge(Checks.CHECKER));
        Review after =
                Checks.review(sent("runs.csv", sheet, Map.of("D5", "0.36")).judge(Checks.CHECKER));
        assertThat(List.of(before.verdict(), after.verdict())).containsExactly(Status.PASS, Status.FAIL);
        assertThat(after.provenance().inputFingerprint())
                .isNotEqualTo(before.provenance().inputFingerprint());
    }

    @Test
    void aFacilityFilesFaultsAreFoundInEachSource() {
        String facility = Plants.facility("Alder", "0.050") + "  unit-2: {type: boiler, commenced: soon}\n";
        assertThat(Answer.ofFacility(Checks.CHECKER, Checks.upload("facility.yaml", facility))
                        .faults())
                .extracting(fault -> fault.line() + " " + fault.path())
                .containsExactly("10 sources{unit-2}.commenced");
    }

    @Test
    void theFormHasEveryKeyOfALimitAndOfAReportsTop() {
        FormLayout layout = FormLayout.of(Checks.CHECKER.library());
        assertThat(keys(layout.levels().get("limit")))
                .containsAll(LimitKeys.OF_PERMIT)
                .containsAll(LimitKeys.OF_AVERAGING);
        assertThat(ReportReader.topKeys(Checks.CHECKER.library().usual().vocabulary()))
                .filteredOn(key -> !keys(layout.levels().get("report")).contains(key))
                .containsExactly(Draft.NOT_READ);
        assertThat(layout.methods().keySet())
                .containsAll(Checks.CHECKER
                        .library()
                        .usual()
                        .vocabulary()
                        .symbol(Field.METHOD)
                        .type()
                        .choices());
    }

    private static List<String> keys(FormLayout.Block block) {
        return Stream.concat(block.fields().stream().map(FormField::key), block.lists().keySet().stream())
                .toList();
    }
}
