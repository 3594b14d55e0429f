package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.stackcheck.Boiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reviewer's day in a workspace. Each test has a folder and a service of its own. */
class WorkspaceIT extends BrowserCase {
    private static final String FACILITY = """
            facility: Example Works (invented)
            sources:
              dryer:
                type: other
                permit_limits:
                  - {pollutant: PM, limit: 20 lb/hr, citation: Condition 5, test_every: 1 yr}
            """;

    @TempDir
    Path root;

    private static String report(String date, int rate) {
        return "source: dryer\ntests:\n  - pollutant: PM\n    method: 5\n    date: " + date + "\n    runs:\n"
                + IntStream.of(-1, 0, 1)
                        .mapToObj(step -> "      - {mass_rate: " + (rate + step) + " lb/hr}\n")
                        .collect(Collectors.joining());
    }

    @Override
    @BeforeEach
    void open() {
        try {
            Files.writeString(Files.createDirectories(root.resolve("works")).resolve("facility.yaml"), FACILITY);
            Files.writeString(root.resolve("works/2017.yaml"), report("2017-03-20", 2));
            Files.writeString(root.resolve("works/2024.yaml"), report("2024-03-20", 15));
            service.close();
            service = new Service(List.of(), "--workspace", root.toString());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        super.open();
    }

    private void holds(String path, String text) throws Exception {
        Service.until(() -> Files.exists(root.resolve(path))
                && Files.readString(root.resolve(path)).contains(text));
    }

    private Locator filing() {
        return page.locator("#filing");
    }

    private void link(String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    @Test
    void aReportIsOpenedEditedSignedAndReopened() throws Exception {
        assertThat(page.locator("#workspace tbody")).containsText(inOrder("PASS", "2024.yaml", "PASS", "2017.yaml"));
        look("workspace");
        button("2024.yaml").click();
        verdictIs("PASS");
        assertThat(page.locator("#other-results")).containsText("2017.yaml");
        box("Test firm").fill("Example Testing");
        holds("works/2024.yaml", "Example Testing");
        holds("works/2024.as-received.yaml", report("2024-03-20", 15));
        button("Mark as returned").click();
        holds("works/2024.review.yaml", "returned:");
        button("Sign").click();
        page.locator("#detail").getByLabel("Your name").fill("R. Example");
        button("Sign it").click();
        assertThat(filing()).containsText("Signed by R. Example");
        look("workspace-signed");
        assertTrue(inOrder("2017.yaml", "entered as Example Testing", "Signed in stackcheck by R. Example")
                .matcher(download("Memo as HTML"))
                .find());

        box("Test firm").fill("Other Testing");
        assertThat(filing()).containsText("reopen it");
        button("Reopen").click();
        button("Reopen it").click();
        holds("works/2024.yaml", "Other Testing");
        button("Versions").click();
        page.locator("#detail tr", new Page.LocatorOptions().setHasText("2024.yaml"))
                .last()
                .getByText("Restore")
                .click();
        assertThat(box("Test firm")).hasValue("");
    }

    @Test
    void twoPeopleGetAConflictAndAnIdlePageFollowsTheDisk() throws Exception {
        button("2024.yaml").click();
        verdictIs("PASS");
        Files.writeString(root.resolve("works/2024.yaml"), report("2024-03-20", 25));
        verdictIs("FAIL");
        page.route("**/workspace/save", Route::abort);
        box("Test firm").fill("Mine");
        assertThat(filing()).containsText("kept in this browser");
        Files.writeString(root.resolve("works/2024.yaml"), report("2024-03-20", 35));
        page.unroute("**/workspace/save");
        assertThat(filing()).containsText("changed by someone else");
        look("workspace-conflict");
        holds("works/2024.yaml", "36 lb/hr");
        button("Save mine, and keep theirs as a version").click();
        holds("works/2024.yaml", "Mine");
        assertThat(filing()).containsText("Saved as");
    }

    @Test
    void aLooseReportWaitsInTheInboxUntilItIsFiled() throws Exception {
        page.setInputFiles("#files", file("new.yaml", report("2025-03-20", 25)));
        holds("inbox/new.yaml", "26 lb/hr");
        button("File under a source").click();
        page.locator("#detail").getByText("dryer").click();
        verdictIs("FAIL");
        assertThat(filing()).containsText("Saved as works/new.yaml");
        assertTrue(Files.notExists(root.resolve("inbox/new.yaml")));
    }

    @Test
    void aFolderWithAPlantsNameIsNotThatPlantsAndItsEditedSheetCanBeFiled(@TempDir Path elsewhere) throws Exception {
        Path folder = Files.createDirectories(elsewhere.resolve("works"));
        Files.writeString(folder.resolve("runs.csv"), "Parameter,Run 1,Run 2,Run 3\nPM mass rate (lb/hr),24,25,26\n");
        drop(folder);
        holds("inbox/works/runs.csv", "24,25,26");
        button("Form").click();
        box("Test firm").fill("Example Testing");
        holds("inbox/works/runs.yaml", "Example Testing");
        button("File under a source").click();
        page.locator("#detail").getByText("dryer").click();
        verdictIs("FAIL");
        holds("works/runs.yaml", "source_id: dryer");
        holds("works/runs.as-received.csv", "24,25,26");
    }

    @Test
    void aDroppedPlantKeepsAllItsReportsTogether(@TempDir Path elsewhere) throws Exception {
        Path folder = Files.createDirectories(elsewhere.resolve("works"));
        Files.writeString(folder.resolve("facility.yaml"), FACILITY.replace("Example Works", "Other Mill"));
        Files.writeString(folder.resolve("a.yaml"), report("2025-03-20", 25));
        Files.writeString(folder.resolve("own.yaml"), Boiler.pm("0.05", "0.05", "0.05"));
        drop(folder);
        holds("works-2/a.yaml", "26 lb/hr");
        holds("works-2/own.yaml", "steam-generator");
    }

    @Test
    void aReportThatComesWithItsFacilityFileGetsThatFolder() throws Exception {
        page.setInputFiles("#files", new FilePayload[] {
            file("a.yaml", report("2025-03-20", 25)),
            file("facility.yaml", FACILITY.replace("Example Works", "Other Mill"))
        });
        holds("other-mill-invented/a.yaml", "26 lb/hr");
        verdictIs("FAIL");
    }

    @Test
    void aSourcesPageLeadsToItsStatisticsAndTakesNewReports() throws Exception {
        link("dryer");
        assertThat(page.locator("#workspace"))
                .containsText(inOrder("20 lb/hr", "OVERDUE", "2025-03-20", "2024-03-20", "15", "2017-03-20"));
        look("workspace-source");
        button("Statistics of PM").click();
        assertThat(page.locator("#stats")).containsText("6 runs");
        page.goBack();
        page.locator("#workspace input[type=file]")
                .setInputFiles(file("runs.csv", "Parameter,Run 1,Run 2,Run 3\nPM mass rate (lb/hr),24,25,26\n"));
        verdictIs("FAIL");
        holds("works/runs.csv", "24,25,26");
        page.goBack();
        page.locator("#workspace input[type=file]")
                .setInputFiles(file("other.yaml", "facility: Other Mill\n" + report("2025-03-20", 5)));
        verdictIs("NO SOURCE");
        holds("inbox/other.yaml", "Other Mill");
        link("Due");
        assertThat(page.locator("#due tbody")).containsText("OVERDUE");
        look("due");
        assertTrue(download("Calendar").contains("20250320"));
    }
}
