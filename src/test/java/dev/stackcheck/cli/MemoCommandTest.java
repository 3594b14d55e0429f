package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoCommandTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    private Path report;
    private Path review;

    @BeforeEach
    void write() throws IOException {
        report = Files.writeString(folder.resolve("pm.yaml"), Boiler.pm("0.05", "0.05", "0.05"));
        review = Files.writeString(
                folder.resolve("pm.review.yaml"), "reviewer: R. Example\nrecommendation: Accept it.\n");
    }

    @Test
    void theReviewFileGoesIntoTheMemoAndIsNoReport() {
        Run run = Run.of("check", folder, "--format=html", "--no-appendix");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("R. Example", "Accept it.", "pm.review.yaml")
                .containsOnlyOnce("<article");
        assertThat(Run.of("check", report, review).status()).isZero();
    }

    @Test
    void aBrowsersSecondDownloadIsPairedAndAStrayOneIsSaid() throws IOException {
        Path second = Files.copy(report, folder.resolve("pm (1).yaml"));
        Files.writeString(folder.resolve("pm.review (1).yaml"), "recommendation: The second.\n");
        assertThat(Run.of("check", second, "--format=html").out()).contains("The second.");
        assertThat(Run.of("check", report, "--format=html").out()).contains("Accept it.");
        Files.delete(second);
        assertThat(Run.of("check", report, "--format=html").err())
                .contains("pm.review (1).yaml", "name it pm.review.yaml");
    }

    @Test
    void aBrokenReviewFileStopsItsMemo() throws IOException {
        Files.writeString(review, "reviewer: R. Example\nrecomendation: Accept it.\n");
        Run run = Run.of("check", report, "--format=html");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("pm.review.yaml:2", "recommendation");
    }

    @Test
    void theOutputNeverReplacesTheReviewFile() {
        assertThat(Run.of("check", report, "--format=html", "--output", review).status())
                .isEqualTo(2);
        assertThat(review).content().contains("Accept it.");
    }

    @Test
    void aTemplateIsCopiedEditedAndUsed() throws IOException {
        Path template = elsewhere.resolve("own.html");
        assertThat(Run.of("template", "--document=memo", "--output", template).status())
                .isZero();
        Files.writeString(template, Files.readString(template).replace("<h1>", "<h1>Air Division: "));
        assertThat(Run.of("template", "--document=memo", "--output", template).status())
                .isEqualTo(2);
        assertThat(Run.of("check", report, "--format=html", "--template", template)
                        .out())
                .contains("Air Division: Stack test review");
    }

    @Test
    void aBrokenTemplateLeavesTheEarlierFile() throws IOException {
        Path template = Files.writeString(elsewhere.resolve("own.html"), "{#for row in limits}{row.role}{/for}");
        Path memo = Files.writeString(elsewhere.resolve("memo.pdf"), "the good one");
        Run run = Run.of("check", folder, "--format=pdf", "--template", template, "--output", memo);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("own.html:1", "`role`");
        assertThat(memo).hasContent("the good one");
    }

    @Test
    void anOptionThatWouldDoNothingIsRefused() {
        assertThat(Run.of("check", report, "--reviewer", "R").err()).contains("--format pdf");
        assertThat(Run.of("check", report, "--document=limits", "--format=pdf").err())
                .contains("--format csv");
    }

    @Test
    void theTableOfLimitsHasARowForAReportThatCannotBeRead() throws IOException {
        Files.writeString(folder.resolve("broken.yaml"), "tests: [");
        Run run = Run.of("check", folder, "--document=limits", "--format=csv");
        assertThat(run.out().lines()).hasSize(1 + 1 + 4).element(1).asString().contains("broken.yaml", "ERROR");
    }
}
