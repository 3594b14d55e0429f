package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.stackcheck.Pdfs;
import org.junit.jupiter.api.Test;

/** A PDF on the page: its picture beside its cells, the choice of tables, and mending. */
class PdfIT extends BrowserCase {
    private static final byte[] REPORT = new Pdfs().rows("""
            Table 1. Particulate at an invented boiler
            Source type: boiler||Commenced: 1975-01-01
            Heat input capacity: 900 MMBtu/hr
            Source fuels: bituminous
            Pollutant: PM||Method: 5
            Parameter|Units|Run 1|Run 2|Run 3
            Emission rate|lb/MMBtu|0.05|0.06|0.07
            """).page().rows("""
            Table 2. Sulfur dioxide
            Pollutant: SO2||Method: 6
            Parameter|Units|Run 1|Run 2|Run 3
            Emission rate|lb/MMBtu|1.5|1.6|1.7
            """).bytes();

    @Test
    void tablesAreChosenAndMendedBesideTheirPicturesAndBothSurviveAReload() {
        page.setInputFiles("#files", new FilePayload("report.pdf", "application/pdf", REPORT));
        verdictIs("FAIL");
        assertThat(page.locator("#verdict")).containsText("extracted from a PDF");
        assertThat(page.getByLabel("Page 1, as the PDF shows it")).isVisible();
        assertThat(page.getByLabel("Cell Page 1!D7")).hasValue("0.06");
        look("pdf");
        button("Page 2").click();
        assertThat(page.getByLabel("Page 2, as the PDF shows it")).isVisible();
        page.getByLabel("Read the table of Page 2").uncheck();
        verdictIs("INCONCLUSIVE");
        page.locator("[data-set-aside]").first().click();
        verdictIs("PASS");
        button("Page 1").click();
        page.getByLabel("Cell Page 1!D7").fill("0.36");
        verdictIs("FAIL");
        page.reload();
        verdictIs("FAIL");
        assertThat(page.getByLabel("Read the table of Page 2")).not().isChecked();
        assertThat(page.getByLabel("Cell Page 1!D7")).hasValue("0.36");
    }
}
