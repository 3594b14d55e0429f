package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.options.FilePayload;
import dev.stackcheck.document.Zipped;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Teaching the page an invented firm's labels. */
class LayoutsIT extends BrowserCase {
    private static final String SHEET = """
            Larkspur Testing LLC
            Source type,other
            Item,Run 1,Run 2,Run 3,Limit
            CO (lb/hr),1,2,3,9
            Stickoxide (#/h),4,5,6,5.5
            Comfort index,8,8,9,
            """;

    @Test
    void answersOutlastAReloadAndServeTheFirmsNextReportAndAnotherBrowser() throws IOException {
        page.setInputFiles("#files", file("may.csv", SHEET));
        verdictIs("INCONCLUSIVE");
        page.getByLabel("What Stickoxide (#/h) is").selectOption("result");
        page.getByLabel("Unit of Stickoxide (#/h)").fill("ft3");
        page.getByLabel("Pollutant of Stickoxide (#/h)").selectOption("NOx");
        page.getByLabel("What Comfort index is").selectOption("set aside");
        page.reload();
        button("Save the layout").click();
        assertThat(page.locator("#teaching [role=alert]")).containsText("ft3 is no unit of result");
        look("teaching");
        page.getByLabel("Unit of Stickoxide (#/h)").fill("lb/hr");
        button("Save the layout").click();
        verdictIs("PASS");
        assertThat(page.locator("#teaching")).isEmpty();

        page.reload();
        page.setInputFiles("#files", file("june.csv", SHEET.replace("4,5,6", "7,8,9")));
        verdictIs("FAIL");
        page.getByText("1 layout kept in this browser").click();
        String layout = download("Download larkspur-testing-llc-layout.yaml");
        assertEquals("layout: Larkspur Testing LLC", layout.lines().findFirst().orElseThrow());

        button("Edit larkspur-testing-llc-layout.yaml").click();
        button("Download and remove").click();
        verdictIs("INCONCLUSIVE");
        page.setInputFiles("#files", file("firm.yaml", layout));
        assertThat(page.locator("#notices")).containsText("firm.yaml is kept as a layout");
        verdictIs("FAIL");
    }

    @Test
    void aZipOpensAsItsFolder() throws IOException {
        String runs = "Item,Run 1,Run 2,Run 3\nCO (lb/hr),1,2,3\n";
        byte[] zip = Zipped.of(
                "plant/facility.yaml",
                "sources: {dryer: {type: other, permit_limits: [{pollutant: CO, limit: 1 lb/hr}]}}",
                "plant/may.csv",
                runs);
        page.setInputFiles("#files", new FilePayload("batch.zip", "application/zip", zip));
        verdictIs("FAIL");
        assertThat(page.locator("#name")).containsText("batch.zip/plant/may.csv");
    }
}
