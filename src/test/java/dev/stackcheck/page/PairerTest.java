package dev.stackcheck.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Plants;
import dev.stackcheck.intake.SheetChoices;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PairerTest {
    private static final String SHEET = "Pollutant,PM\nParameter,Units,Run 1,Run 2\nEmission rate,lb/MMBtu,0.05,0.06\n";
    private final List<OpenFile> files = new ArrayList<>();

    private void add(int drop, String path, String text) {
        FileFacts facts = FileFacts.of(Checks.CHECKER.intake(), Checks.upload(path, text), SheetChoices.NONE);
        files.add(new OpenFile(path, path, drop, path.endsWith(".csv"), facts, null));
    }

    private void report(int drop, String path) {
        add(drop, path, Plants.report());
    }

    private void facility(int drop, String path, String name) {
        add(drop, path, Plants.facility(name, "0.050"));
    }

    /** The facility file's path, "alone", or "asks". */
    private String pairing(String report) {
        Pairing pairing = Pairer.pair(files).get(report);
        return !pairing.question().isEmpty() ? "asks" : pairing.facility().isEmpty() ? "alone" : pairing.facility();
    }

    @Test
    void inAFolderTheCommandsFileHoldsOverACopyAndOverOtherFolders() {
        facility(1, "a/facility (1).yaml", "Alder");
        facility(1, "a/facility.yaml", "Alder");
        report(1, "a/r.yaml");
        report(1, "a/below/r.yaml");
        assertThat(pairing("a/r.yaml")).isEqualTo("a/facility.yaml");
        assertThat(pairing("a/below/r.yaml")).isEqualTo("asks");
    }

    @Test
    void anotherPlantsFacilityFileIsNotTakenForAnEqualId() {
        facility(1, "facility.yaml", "Alder");
        report(1, "alder.yaml");
        report(2, "birch.yaml");
        assertThat(List.of(pairing("alder.yaml"), pairing("birch.yaml"))).containsExactly("facility.yaml", "asks");
        facility(3, "facility (2).yaml", "Birch");
        assertThat(List.of(pairing("alder.yaml"), pairing("birch.yaml")))
                .containsExactly("facility.yaml", "facility (2).yaml");
    }

    @Test
    void aFacilityFileThatComesAloneIsNotSharedOutAmongSeveralFolders() {
        report(1, "a/r.yaml");
        report(1, "b/r.yaml");
        facility(2, "facility.yaml", "Alder");
        assertThat(List.of(pairing("a/r.yaml"), pairing("b/r.yaml"))).containsOnly("asks");
    }

    @Test
    void theFacilitysNameSettlesItOrRaisesTheQuestion() {
        facility(1, "one.yaml", "Alder");
        facility(1, "two.yaml", "Birch");
        add(1, "r.yaml", "facility: BIRCH (invented)\n" + Plants.report());
        facility(2, "three.yaml", "Cedar");
        add(2, "s.yaml", "facility: Dogwood\n" + Plants.report());
        assertThat(List.of(pairing("r.yaml"), pairing("s.yaml"))).containsExactly("two.yaml", "asks");
    }

    @Test
    void aSheetTakesTheFileBesideItAndAReportWithItsOwnSourceDoesNot() {
        facility(1, "a/facility.yaml", "Alder");
        add(1, "a/runs.csv", SHEET);
        add(1, "a/own.yaml", Boiler.pm("0.05"));
        add(1, "b/facility.yaml", Plants.facility("Birch", "0.050") + "  unit-2: {type: other}\n");
        add(1, "b/runs.csv", SHEET);
        assertThat(List.of(pairing("a/runs.csv"), pairing("a/own.yaml"), pairing("b/runs.csv")))
                .containsExactly("a/facility.yaml", "alone", "asks");
    }

    @Test
    void aSheetOfAnotherUnitIsNotGivenTheOnlySource() {
        facility(1, "facility.yaml", "Alder");
        add(1, "same.csv", "Unit,Unit 1\n" + SHEET);
        add(1, "other.csv", "Unit,Unit 7\n" + SHEET);
        assertThat(List.of(pairing("same.csv"), pairing("other.csv"))).containsExactly("facility.yaml", "asks");
    }

    @Test
    void aFacilityFileThatIsBrokenOrUnreadIsNotOverlooked() {
        add(1, "a/plant.yaml", "sources:\n  unit-1: [");
        add(1, "a/runs.csv", SHEET);
        files.add(new OpenFile("b/facility.yaml", "b/facility.yaml", 1, false, null, null));
        add(1, "b/runs.csv", SHEET);
        assertThat(List.of(pairing("a/runs.csv"), pairing("b/runs.csv")))
                .containsExactly("a/plant.yaml", "b/facility.yaml");
    }

    @Test
    void aChosenFileThatIsClosedIsAskedForAgain() {
        add(1, "runs.csv", SHEET);
        files.set(
                0,
                new OpenFile(
                        "runs.csv", "runs.csv", 1, true, files.get(0).facts(), new OpenFile.Choice("gone", "unit-1")));
        assertThat(pairing("runs.csv")).isEqualTo("asks");
    }
}
