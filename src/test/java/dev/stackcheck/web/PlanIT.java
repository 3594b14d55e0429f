package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The Plan screen and its route. */
class PlanIT extends BrowserCase {
    @Test
    void theSampleIsPlannedAndPrintsWithItsInputs() throws IOException {
        page.locator("nav a[href='#plan']").click();
        button("Try an invented stack").click();
        assertThat(answer())
                .containsText(inOrder("16 points", "Probe mark", "K factor of 2.504", "120 min", "Assumed"));
        assertTrue(download("Download JSON").contains("k_factor"));
        look("plan");
        page.setViewportSize(400, 900);
        assertEquals(true, page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        page.setViewportSize(760, 900);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("#plan-form")).isHidden();
        assertThat(answer().getByText("0.64 inH2O")).isVisible();
    }

    @Test
    void whatIsTypedOutlastsAReloadAndAFaultNamesItsBox() {
        page.locator("nav a[href='#plan']").click();
        page.getByLabel("Inside diameter").fill("10");
        page.keyboard().press("Enter");
        assertThat(page.locator("#plan .fault")).containsText("“Inside diameter”: 10 has no unit");
        page.getByLabel("Inside diameter").fill("10 in");
        page.reload();
        assertThat(page.getByLabel("Inside diameter")).hasValue("10 in");
        button("Plan it").click();
        assertThat(answer()).containsText(inOrder("use Method 1A", "Give “Distance after a disturbance”"));
        page.getByLabel("Port depth").fill("4 in");
        assertThat(answer()).isEmpty();
    }

    @Test
    void theApiAnswersAndRefuses() {
        assertTrue(get("diameter=120in&points=12&port_depth=6in").text().contains("23.6 in"));
        assertEquals(400, get("diameter=120").status());
        assertEquals(400, get("diametre=120in").status());
    }

    private APIResponse get(String query) {
        return page.request().get(service.url("/api/v1/plan?" + query));
    }

    private Locator answer() {
        return page.locator("#plan .answer-area");
    }
}
