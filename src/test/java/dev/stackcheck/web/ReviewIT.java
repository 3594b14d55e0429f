package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stackcheck.Boiler;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The reviewer's notes and entries, from the page into the memo. */
class ReviewIT extends BrowserCase {
    private static final String REPORT = Boiler.pm("0.2", "0.2", "0.2");

    private Locator label(String name) {
        return page.locator("#review").getByLabel(name, new Locator.GetByLabelOptions().setExact(true));
    }

    @Test
    void notesOutlastAReloadAndADownload() throws IOException {
        open(REPORT, "FAIL");
        label("Reviewer's name").fill("R. Example");
        button("Comment").first().click();
        type("Twice");
        label("Recommendation").fill("Retest <soon>.");
        look("review");
        page.reload();
        verdictIs("FAIL");
        assertThat(label("Comment 1")).hasValue("Twice");
        String memo = download("Memo as HTML");
        assertTrue(inOrder("over the limit", "Reviewer: Twice", "Retest &lt;soon&gt;", "R. Example")
                .matcher(memo)
                .find());

        String notes = download("Review file");
        button("Close report.yaml").click();
        button("Close and lose the edits").click();
        page.setInputFiles("#files", file("report.review.yaml", notes));
        assertThat(page.locator("#notices")).containsText("waits for its report");
        open(REPORT, "FAIL");
        assertThat(label("Recommendation")).hasValue("Retest <soon>.");
        assertThat(label("Comment 1")).hasValue("Twice");
    }

    @Test
    void aFactSuppliedOnThePageIsListedAsTheReviewers() throws IOException {
        open(Boiler.pm("0.05", "0.05", "0.05").replaceFirst(" *commenced:.*\n", ""), "INCONCLUSIVE");
        page.locator("#missing input").first().fill("1975-01-01");
        verdictIs("PASS");
        assertTrue(inOrder("Entered by the reviewer", "began entered as 1975-01-01", "Report as it came")
                .matcher(download("Memo as HTML"))
                .find());
        Download notes = page.waitForDownload(
                new Page.WaitForDownloadOptions()
                        .setPredicate(each -> each.suggestedFilename().equals("report.review.yaml")),
                () -> button("Download").click());
        assertTrue(Files.readString(notes.path()).contains("value: 1975-01-01"));
    }
}
