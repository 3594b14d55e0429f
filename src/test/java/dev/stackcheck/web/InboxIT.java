package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.Plants;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.rulebook.RuleFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening files and folders, pairing them, and the list of reports. */
class InboxIT extends BrowserCase {
    @TempDir
    Path disk;

    private Locator row(String path) {
        return page.locator("#inbox tbody tr")
                .filter(new Locator.FilterOptions()
                        .setHas(page.getByText(path, new Page.GetByTextOptions().setExact(true))));
    }

    @Test
    void foldersWithEqualNamesAndIdsAreJudgedEachWithItsOwnFacilityFile() throws Exception {
        Path alder = Plants.write(disk, "alder", "0.080");
        Files.writeString(alder.resolve("scan.docx"), "%PDF");
        drop(alder, Plants.write(disk, "birch", "0.050"), Plants.write(disk.resolve("old"), "alder", "0.040"));
        assertThat(row("alder/report.yaml")).containsText(inOrder("PASS", "PM 25% under"));
        assertThat(row("birch/report.yaml"))
                .containsText(inOrder("FAIL", "unit-1 in birch/facility.yaml", "PM 20% over"));
        assertThat(row("alder (1)/report.yaml")).containsText(inOrder("FAIL", "PM 50% over"));
        assertThat(page.locator("#inbox tbody tr").first()).containsText("alder (1)");
        assertThat(page.locator("#notices")).containsText("alder/scan.docx");
        look("inbox");
    }

    @Test
    void looseFilesOfSeveralPlantsGetNoVerdictUntilTheUserChooses() throws Exception {
        Path alder = Plants.write(disk, "alder", "0.080");
        Path birch = Plants.write(disk, "birch", "0.050");
        drop(
                alder.resolve("facility.yaml"),
                alder.resolve("report.yaml"),
                birch.resolve("facility.yaml"),
                birch.resolve("report.yaml"));
        assertThat(page.locator("#inbox tbody .no-source")).hasCount(2);
        row("report (1).yaml").locator("button").click();
        page.selectOption(
                "#source-choice", new SelectOption().setLabel("birch (invented): unit-1 in facility (1).yaml"));
        verdictIs("FAIL");
        page.reload();
        verdictIs("FAIL");
        assertThat(row("report.yaml")).containsText("NO SOURCE");
    }

    @Test
    void aFacilityFileMayComeAfterwardsUnderAnotherNameAndOutlastsATypo() {
        open(Plants.report(), "NO SOURCE");
        page.setInputFiles("#files", file("facility (1).yaml", Plants.facility("Birch", "0.050")));
        verdictIs("FAIL");
        button("YAML").click();
        page.click(".CodeMirror");
        page.keyboard().press("Control+End");
        type("oops: [");
        verdictIs("ERROR");
        page.keyboard().press("Shift+Home");
        page.keyboard().press("Delete");
        verdictIs("FAIL");
    }

    @Test
    void aRequestThatFailsLeavesAnErrorRowUntilItWorks() throws Exception {
        page.route("**/page/summary", route -> {
            if (route.request().postData().contains("birch/report")) {
                route.abort();
            } else {
                route.resume();
            }
        });
        drop(
                Plants.write(disk, "alder", "0.080"),
                Plants.write(disk, "birch", "0.050"),
                Plants.write(disk, "cedar", "0.070"));
        assertThat(row("birch/report.yaml")).containsText(inOrder("ERROR", "cannot be reached"));
        assertThat(row("cedar/report.yaml")).containsText("PASS");
        assertThat(page.locator("#inbox h2")).hasText("3 reports, 3 facility files");
        page.unrouteAll();
        assertThat(row("birch/report.yaml")).containsText("FAIL");
    }

    @Test
    void fiveHundredReportsAreCheckedFilteredAndExported() throws Exception {
        for (int plant = 0; plant < 50; plant++) {
            Path folder = Plants.write(disk.resolve("inbox"), "plant-" + plant, plant % 5 == 0 ? "0.050" : "0.080");
            for (int copy = 1; copy < 10; copy++) {
                Files.writeString(folder.resolve("report-" + copy + ".yaml"), Plants.report());
            }
        }
        page.setInputFiles("#folder", disk.resolve("inbox"));
        page.getByText("500 of 500 checked").waitFor(new Locator.WaitForOptions().setTimeout(300_000));
        button("100 FAIL").click();
        assertThat(page.locator("#inbox tbody tr")).hasCount(100);
        page.getByLabel("Filter the reports by words").fill("plant-45/");
        assertThat(page.locator("#inbox tbody tr")).hasCount(10);
        page.setDefaultTimeout(300_000);
        List<String> permits = download("Export all as CSV")
                .lines()
                .filter(line -> line.contains(",permit.1,"))
                .toList();
        assertEquals(500, permits.size());
        assertEquals(
                100,
                permits.stream()
                        .filter(line -> line.contains(",standard,FAIL,"))
                        .count());
        Path workbook =
                page.waitForDownload(() -> button("Export all as xlsx").click()).path();
        assertEquals(
                501,
                Sheet.read("reviews.xlsx", Files.readAllBytes(workbook))
                        .get(0)
                        .rows()
                        .size());
    }

    @Test
    void everyShippedFileGetsTheCommandsVerdictAndAFormThatChangesNothing() throws Exception {
        page.setInputFiles("#folder", Path.of("facilities"));
        List<Path> files = RuleFile.list(Path.of("facilities"), "facilities");
        for (Path report :
                files.stream().filter(each -> !each.endsWith("facility.yaml")).toList()) {
            row(report.toString()).locator("button").click();
            assertThat(page.locator("#name")).containsText(report.toString());
            verdictIs(Checks.review(Checks.CHECKER.check(report, Options.USUAL))
                    .verdict()
                    .label());
            for (String tab : List.of("Report", "Facility file")) {
                page.getByLabel("File to edit").getByText(tab).click();
                button("Form").click();
                assertThat(page.locator("#form input").first()).isVisible();
                assertThat(page.locator("#form .fault, #form code")).hasCount(0);
                button("YAML").click();
                assertThat(page.locator(".CodeMirror")).containsText(tab.equals("Report") ? "tests:" : "sources:");
            }
            assertEquals(Files.readString(report), download("Download"));
        }
        button("Close all").click();
        page.reload();
        assertThat(page.locator("#drop")).isVisible();
        assertThat(page.locator("#inbox tr")).hasCount(0);
    }

    @Test
    void markupInANameStaysText() {
        String name = "<img src=x onerror=alert(1)><script>alert(1)</script>";
        String report =
                Boiler.pm("0.05", "0.06", "0.07").replace("method: 5", "method: 5\n    location: '" + name + "'");
        open("facility: '" + name + "'\n" + report, "PASS");
        assertThat(page.locator("#name")).containsText(name);
        assertThat(page.locator("#limits")).containsText(name);
        assertThat(page.locator("main img, main script")).hasCount(0);
    }
}
