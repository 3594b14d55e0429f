package dev.stackcheck.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.finding.Status;
import dev.stackcheck.page.MemoRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest extends WorkspaceCase {
    private static final String SHEET = "Parameter,Run 1,Run 2,Run 3\nPM mass rate (lb/hr),14,15,16\n";

    @Test
    void anEditLiesBesideTheFileAsItCameAndIsListed() {
        edit(report(25));
        edit(report(35));
        assertThat(root.resolve("works/pm.as-received.yaml")).hasContent(report(15));
        assertThat(lines()).extracting(Lists.Line::path, Lists.Line::verdict).containsExactly(tuple(PATH, "FAIL"));
        assertThat(memo(PATH))
                .contains("changed from 14 lb/hr to 34 lb/hr", "pm.as-received.yaml")
                .doesNotContain("not known to be");
    }

    @Test
    void eachVersionCanBeRestored() {
        edit(report(25));
        edit(report(35));
        List<Versions.Version> kept = workspace.standing(PATH).versions().stream()
                .filter(each -> each.path().equals(PATH))
                .toList();
        assertThat(kept).hasSize(3);
        workspace.restore(PATH, workspace.stamps(PATH), PATH, kept.get(1).id());
        assertThat(root.resolve(PATH)).hasContent(report(25));
        assertThat(root.resolve("works/pm.review.yaml"))
                .content()
                .contains("24 lb/hr")
                .doesNotContain("34 lb/hr");
        assertThat(workspace.version(PATH, kept.get(0).id())).asString().isEqualTo(report(35));
    }

    @Test
    void theSecondOfTwoEditorsGetsAConflict() {
        Stamps both = workspace.stamps(PATH);
        edit(report(25), null, both);
        assertThatThrownBy(() -> edit(report(35), null, both)).isInstanceOf(Conflict.class);
        assertThat(root.resolve(PATH)).hasContent(report(25));
        // The first one's request may be sent again.
        assertThat(edit(report(25), null, both).stamps()).isEqualTo(workspace.stamps(PATH));
    }

    @Test
    void soDoesTheSecondOfTwoWhoComment() {
        Stamps both = workspace.stamps(PATH);
        edit(report(15), notes("comment: The first."), both);
        assertThatThrownBy(() -> edit(report(15), notes("comment: The second."), both))
                .isInstanceOf(Conflict.class);
        assertThat(root.resolve("works/pm.as-received.yaml")).doesNotExist();
    }

    @Test
    void aFacilityFileIsNotReplacedUnseen() {
        assertThatThrownBy(() -> workspace.saveFacility("works", "", new byte[] {'#'}))
                .isInstanceOf(Conflict.class);
        assertThat(root.resolve("works/facility.yaml")).hasContent(FACILITY);
    }

    @Test
    void anotherPlantsFolderOfTheSameNameGetsANumber() {
        byte[] other = FACILITY.replace("Example Works", "Other Mill").getBytes(StandardCharsets.UTF_8);
        assertThat(workspace.saveFacility("works", "", other).path()).isEqualTo("works-2/facility.yaml");
    }

    @Test
    void aReportOfAnotherPlantDrawsAWarning() {
        String path = drop("works", "other.yaml", "facility: Other Mill\n" + report(15), "dryer")
                .path();
        assertThat(memo(path)).contains("names the facility", "Other Mill");
    }

    @Test
    void aRevisionCopiedOverAnEditedReportIsNotCalledTheReviewersAlone() throws IOException {
        edit(report(25));
        assertThat(memo(PATH)).doesNotContain("outside the page");
        Files.writeString(root.resolve(PATH), report(35));
        assertThat(memo(PATH)).contains("outside the page");
        edit(report(45));
        edit(report(55));
        assertThat(memo(PATH)).contains("outside the page");
    }

    @Test
    void theCommandPairsAWorkspacesSheetAsThePageDoes() throws IOException {
        Path sheet = Files.writeString(root.resolve("works/runs.csv"), "Unit,kiln\n" + SHEET);
        assertThat(Checks.review(checker.check(sheet, SheetPairing.of(checker, sheet, Options.USUAL)))
                        .verdict())
                .isEqualTo(Status.FAIL);
        Files.writeString(sheet, SHEET);
        assertThatThrownBy(() -> SheetPairing.of(checker, sheet, Options.USUAL)).hasMessageContaining("2 sources");
    }

    @Test
    void aDroppedFileTakesNoOthersPlaceAndIsNotKeptTwice() {
        assertThat(drop("works", "pm.yaml", report(25), "dryer").path()).isEqualTo("works/pm-2.yaml");
        edit(report(35));
        assertThat(drop("works", "pm.yaml", report(15), "dryer"))
                .extracting(Saver.Saved::path, Saver.Saved::known)
                .containsExactly(PATH, true);
        assertThat(lines()).hasSize(2);
    }

    @Test
    void aSheetsChosenSourceHoldsForTheCommandToo() {
        String path = drop("works", "runs.csv", SHEET, "kiln").path();
        assertThat(root.resolve("works/runs.as-received.csv")).hasContent(SHEET);
        assertThat(Checks.review(checker.check(root.resolve(path), Options.USUAL))
                        .verdict())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aReportWithItsOwnFactsTakesItsSourcesLimitsAndKeepsItsComments() {
        String own = "# The tester's.\n" + report(15).replace("source: dryer", "source: {type: other}");
        String path = drop("works", "own.yaml", own, "kiln").path();
        assertThat(root.resolve(path)).hasContent(own + "source_id: kiln\n");
        assertThat(Checks.review(checker.check(root.resolve(path), Options.USUAL))
                        .verdict())
                .isEqualTo(Status.FAIL);
        assertThat(lines().get(0))
                .extracting(Lists.Line::source, Lists.Line::verdict)
                .containsExactly("kiln", "FAIL");
    }

    @Test
    void aTypedOverCellIsSavedAndListed() {
        String path = drop("inbox", "runs.csv", SHEET, "").path();
        assertThat(root.resolve(path)).hasContent(SHEET);
        MemoRequest page = new MemoRequest(
                sent(path, SHEET, Map.of("B2", "4")), notes("comment: Kept."), sent(path, SHEET, Map.of()), null, null);
        String moved = workspace
                .save(new ReportChange(page, "dryer", path, workspace.stamps(path), "works", "runs", false))
                .path();
        assertThat(lines()).extracting(Lists.Line::path).containsExactlyInAnyOrder(PATH, "works/runs.yaml");
        assertThat(memo(moved)).contains("changed from 14 lb/hr to 4 lb/hr", "Kept.");
    }

    @Test
    void aFullDiskAtAnyStepLeavesTheOldOrTheNewAndNoScrap() throws IOException {
        for (int room = 0; ; room++) {
            AtomicInteger left = new AtomicInteger(room);
            disk = (file, bytes) -> {
                boolean full = left.getAndDecrement() <= 0;
                Store.writeThrough(file, full ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
                if (full) {
                    throw new IOException("No space left on device");
                }
            };
            try {
                edit(report(25 + room));
                assertThat(room).isGreaterThan(1);
                assertThat(root.resolve(PATH)).hasContent(report(25 + room));
                return;
            } catch (Unsaved full) {
                assertThat(root.resolve(PATH)).hasContent(report(15));
                assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("PASS");
                try (Stream<Path> files = Files.walk(root)) {
                    assertThat(files).noneMatch(file -> file.toString().contains(".part-"));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "..",
                "../out",
                "works/../..",
                "/tmp",
                ".stackcheck",
                "works/.stackcheck/signed",
                "a\\..\\..",
                "a//b",
                "a\u0000"
            })
    void aFolderOutsideOrHiddenIsRefused(String folder) {
        assertThatThrownBy(() -> drop(folder, "x.yaml", report(1), "")).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> workspace.saveFacility(folder, "", new byte[0]))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> workspace.open(folder + "/x.yaml")).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @CsvSource({
        "../../x.yaml, works/-..-x.yaml",
        ".hidden.yaml, works/hidden.yaml",
        "facility.yaml, works/facility-2.yaml",
        "pm.review.yaml, works/pm-review.yaml",
        "NUL.yaml, works/report-NUL.yaml",
        "notes.txt, works/notes.yaml"
    })
    void aNameIsMadeOneThatIsReadAsAReport(String name, String path) {
        assertThat(drop("works", name, report(12), "dryer").path()).isEqualTo(path);
        assertThat(lines()).extracting(Lists.Line::path).contains(path);
    }

    @Test
    void noLinkIsFollowed(@TempDir Path outside) throws IOException {
        Path secret = Files.writeString(outside.resolve("pm.yaml"), report(15));
        Files.createSymbolicLink(root.resolve("linked"), outside);
        Files.createSymbolicLink(root.resolve("works/link.yaml"), secret);
        Files.createSymbolicLink(root.resolve("works/.stackcheck"), outside);
        assertThatThrownBy(() -> drop("linked", "x.yaml", report(1), "")).hasMessageContaining("link");
        assertThatThrownBy(() -> workspace.open("works/link.yaml")).hasMessageContaining("link");
        assertThatThrownBy(() -> edit(report(25))).hasMessageContaining("link");
        assertThat(outside.toFile().list()).containsExactly("pm.yaml");
        workspace.turn();
        assertThat(workspace.lists().reports("", "", "", 0).notes()).contains("linked", "works/link.yaml");
    }

    @Test
    void aRemovedReportIsKept() throws IOException {
        edit(report(25));
        workspace.remove(PATH, workspace.stamps(PATH));
        assertThat(lines()).isEmpty();
        assertThat(workspace.standing(PATH).versions())
                .extracting(Versions.Version::fingerprint)
                .contains(Digest.of(report(25)), Digest.of(report(15)));
    }
}
