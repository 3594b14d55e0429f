package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.draft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.finding.Status;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The invented export's runs are about 260 ppm at 3% O2. */
class ErtLocationsTest {
    private static final String ANALYZER = Samples.text("ert-analyzer.xml");

    private static String export(String... rows) {
        return ANALYZER.replaceFirst("<tblRegs>.*", "").replace("</dataroot>", String.join("\n", rows) + "</dataroot>");
    }

    private static String limit(String location, int ppm) {
        return ("<tblRegs><Location>%s</Location><Compound>NOx</Compound><Limit>%d</Limit>"
                        + "<Unit>ppm corrected to 3%% O2</Unit></tblRegs>")
                .formatted(location, ppm);
    }

    private static String mark(String mark) {
        return "<tblLocation><Location>Stack</Location><InletOutlet>" + mark + "</InletOutlet></tblLocation>";
    }

    private static String runsAt(String location) {
        return ANALYZER.lines()
                .filter(line -> line.contains("<Location>Stack<"))
                .map(line -> line.replace(">Stack<", ">" + location + "<"))
                .collect(Collectors.joining("\n"));
    }

    private static Status verdict(String export) {
        Options options = new Options("", true, false, Checks.upload("source.yaml", "source: {type: other}"));
        return Checks.review(Checks.outcome(export, options)).verdict();
    }

    @Test
    void anInletDoesNotPassForAnOutletThatWasPlannedAndHasNoRuns() {
        String plan =
                "<tblMethodParams><Location>Outlet</Location><Method>Method 7E</Method><Compound>NOx</Compound></tblMethodParams>";
        assertThat(verdict(export(plan, limit("", 300)).replace(">Stack<", ">SCR inlet<")))
                .isEqualTo(Status.INCONCLUSIVE);
        assertThat(verdict(export(plan, limit("", 300)))).isEqualTo(Status.PASS);
    }

    @Test
    void aMarkedInletIsJudgedButDoesNotFailWithoutARole() {
        assertThat(draft(export(mark("Inlet"))).yaml())
                .contains("marked_inlet: true")
                .doesNotContain("role");
        assertThat(draft(export(mark("Outlet"))).yaml()).doesNotContain("marked_inlet", "role");
        assertThat(verdict(export(mark("Inlet"), limit("", 300)))).isEqualTo(Status.PASS);
        assertThat(verdict(export(mark("Inlet"), limit("", 100)))).isEqualTo(Status.INCONCLUSIVE);
        assertThat(verdict(export(mark("Outlet"), limit("", 100)))).isEqualTo(Status.FAIL);
    }

    @Test
    void eachLocationIsHeldAgainstItsOwnLimit() {
        assertThat(verdict(export(runsAt("Vent"), limit("Stack", 300), limit("Vent", 400))))
                .isEqualTo(Status.PASS);
        assertThat(verdict(export(runsAt("Vent"), limit("Stack", 300), limit("Vent", 100))))
                .isEqualTo(Status.FAIL);
        assertThat(verdict(export(limit("Stack", 300), limit("Vent", 100)))).isEqualTo(Status.PASS);
        assertThat(verdict(export(runsAt("SCR inlet"), limit("Stack", 300)))).isEqualTo(Status.PASS);
    }

    @Test
    void aLimitOrAnOutletThatIsLeftOverStopsAPass() {
        assertThat(verdict(export(runsAt("Vent"), limit("Stack", 300)))).isEqualTo(Status.INCONCLUSIVE);
        assertThat(verdict(export(limit("Vent", 300)))).isEqualTo(Status.INCONCLUSIVE);
        assertThat(verdict(export(limit("", 300), limit("Vent", 100)))).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void theOnlyLocationNeedsNoName() {
        assertThat(draft(export(limit("Stack", 300))).yaml()).containsOnlyOnce("location: Stack");
    }
}
