package dev.stackcheck.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.stackcheck.Boiler;
import dev.stackcheck.Memos;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.render.MemoForm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigningTest extends WorkspaceCase {
    private Standing.Signed sign() {
        edit(report(15), notes("reviewer: R. Example\nrecommendation: Accept."), workspace.stamps(PATH));
        return workspace.sign(seen("PASS"), null, MemoForm.USUAL).signed().get(0);
    }

    private Path folderOf(Standing.Signed signed) {
        return root.resolve("works/.stackcheck/signed").resolve(signed.id());
    }

    @Test
    void aSignedReviewHasItsInputsRulesFindingsAndMemo(@TempDir Path unpacked) throws IOException {
        Standing.Signed signed = sign();
        assertThat(signed.signature().files())
                .containsOnlyKeys(
                        "inputs/pm.yaml",
                        "inputs/facility.yaml",
                        "inputs/pm.review.yaml",
                        "findings.json",
                        "memo.pdf",
                        "memo.html");
        assertThat(String.join(" ", Memos.pages(workspace.signed(PATH, signed.id(), "memo.pdf"))))
                .contains("Accept.", "by R. Example (name as typed), 2026-01-05 10:00:00 UTC");
        try (ZipFile zip = new ZipFile(
                root.resolve(Signatures.rules("works", signed.signature().rules()))
                        .toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                Files.createDirectories(unpacked.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), unpacked.resolve(entry.getName()));
            }
        }
        assertThat(unpacked.resolve("rules/permits.yaml")).hasSameBinaryContentAs(Path.of("rules/permits.yaml"));
        assertThat(lines())
                .extracting(Lists.Line::state, Lists.Line::caution)
                .containsExactly(tuple(Standing.State.SIGNED, ""));
    }

    @Test
    void itReadsTheSameAfterTheRulesChangeAndSaysThatTheyDiffer(@TempDir Path rules) throws IOException {
        Standing.Signed signed = sign();
        byte[] memo = workspace.signed(PATH, signed.id(), "memo.pdf");
        Files.writeString(
                rules.resolve("state.yaml"),
                Boiler.stateRule("1")
                        .replace("steam-generator", "other")
                        .replace("emission_rate", "mass_rate")
                        .replace("lb/MMBtu", "lb/hr"));
        checker = Stackcheck.load(rules);
        assertThat(lines()).singleElement().satisfies(line -> {
            assertThat(List.of(line.signed(), line.verdict())).containsExactly("PASS", "FAIL");
            assertThat(line.caution()).contains("Today's rules would decide otherwise", "Invented State Rule 1");
        });
        assertThat(workspace.signed(PATH, signed.id(), "memo.pdf")).isEqualTo(memo);
    }

    @Test
    void aFileThatChangesOrGoesAfterSigningIsSaid() throws IOException {
        sign();
        Files.writeString(root.resolve("works/facility.yaml"), FACILITY.replace("10 lb", "11 lb"));
        assertThat(lines().get(0).caution()).isEmpty();
        Files.writeString(root.resolve("works/facility.yaml"), FACILITY.replace("20 lb", "12 lb"));
        assertThat(lines().get(0).caution())
                .contains("facility.yaml", "the verdict is FAIL")
                .doesNotContain("Today's rules");
        Files.delete(root.resolve(PATH));
        assertThat(lines().get(0).caution()).contains("the report is gone");
    }

    @Test
    void aSignedReportIsChangedOnlyOnceItIsReopened() {
        sign();
        assertThatThrownBy(() -> edit(report(25))).hasMessageContaining("reopen");
        assertThatThrownBy(() -> workspace.remove(PATH, workspace.stamps(PATH))).isInstanceOf(Conflict.class);
        workspace.reopen(PATH, null, "S. Example");
        edit(report(25));
        assertThat(workspace.sign(seen("FAIL"), "proxied", MemoForm.USUAL).signed())
                .extracting(
                        each -> each.signature().verdict(),
                        each -> each.signature().nameIs(),
                        Standing.Signed::reopened)
                .containsExactly(
                        tuple("FAIL", "proxy", ""),
                        tuple("PASS", "typed", "Reopened by S. Example, 2026-01-05T10:00:00Z"));
        assertThat(Verifier.of(root)).isEqualTo(new Verifier(2, List.of()));
    }

    @Test
    void whatTheReviewerDidNotSeeIsNotSigned() throws IOException {
        Workspace.Seen seen = seen("PASS");
        assertThatThrownBy(() -> workspace.sign(seen, null, MemoForm.USUAL)).hasMessageContaining("name");
        Files.writeString(root.resolve("works/facility.yaml"), FACILITY.replace("20 lb", "21 lb"));
        assertThatThrownBy(() -> workspace.sign(seen, "R", MemoForm.USUAL)).isInstanceOf(Conflict.class);
        assertThat(Verifier.of(root).signed()).isZero();
    }

    @Test
    void verifyFindsEachFrozenFileThatIsAltered() throws IOException {
        Standing.Signed signed = sign();
        List<Path> frozen;
        try (Stream<Path> files =
                Stream.concat(Files.walk(folderOf(signed)), Files.list(root.resolve("works/.stackcheck/rules")))) {
            frozen = files.filter(Files::isRegularFile).toList();
        }
        assertThat(frozen).hasSize(8);
        for (Path file : frozen) {
            byte[] bytes = Files.readAllBytes(file);
            Files.write(file, new byte[] {' '}, StandardOpenOption.APPEND);
            assertThat(Verifier.of(root).faults()).containsExactly(root.relativize(file) + ": altered");
            Files.write(file, bytes);
        }
        Files.writeString(folderOf(signed).resolve("inputs/more.yaml"), "");
        assertThat(Verifier.of(root).faults()).singleElement().asString().contains("added");
        Files.move(folderOf(signed), root.resolve(".elsewhere"));
        assertThat(Verifier.of(root).faults()).singleElement().asString().contains("missing");
    }

    @Test
    void aFullDiskSignsNothing() {
        disk = (file, bytes) -> {
            if (file.endsWith("memo.pdf")) {
                throw new IOException("No space left on device");
            }
            Store.writeThrough(file, bytes);
        };
        assertThatThrownBy(this::sign).isInstanceOf(Unsaved.class);
        assertThat(Verifier.of(root)).isEqualTo(new Verifier(0, List.of()));
    }
}
