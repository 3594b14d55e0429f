package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import dev.stackcheck.Boiler;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page's main paths in Chromium. Each leaves a picture in target/screenshots. */
class PageIT {
    private static Service service;
    private static Playwright playwright;
    private static Browser browser;
    private final List<String> faults = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        if (chromium.isEmpty()) {
            System.out.println("Skipping the browser and accessibility tests: there is no chromium on the PATH.");
        }
        assumeTrue(chromium.isPresent(), "no chromium on the PATH");
        service = new Service(List.of());
        playwright = Playwright.create();
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium.get())
                        .setArgs(List.of("--disable-quic")));
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    static void stop() throws Exception {
        if (playwright != null) {
            playwright.close();
        }
        if (service != null) {
            service.close();
        }
    }

    @BeforeEach
    void open() {
        page = browser.newContext(new Browser.NewContextOptions().setViewportSize(1360, 900))
                .newPage();
        page.onPageError(faults::add);
        page.onDialog(dialog -> faults.add("a script ran"));
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    && !message.location().startsWith(":")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().contains(service.url("/"))) {
                faults.add("loaded " + request.url());
            }
        });
        page.navigate(service.url("/"));
    }

    @AfterEach
    void close() {
        page.context().close();
        assertEquals(List.of(), faults);
    }

    @Test
    void aNumberUnfoldsAndACitationOpensItsRule() {
        page.selectOption("#samples", "heron-bend-station/2025-pm-wrong-f-factor.yaml");
        assertThat(page.locator("#announcement")).hasText("FAIL");
        look("check");
        page.locator("#findings [data-calculation]:visible").first().press("Enter");
        assertThat(page.locator("#detail math").first()).isVisible();
        page.locator("#detail summary").first().click();
        assertThat(page.locator("#detail details[open] > :not(summary)").first())
                .isVisible();
        look("derivation");
        page.keyboard().press("Escape");
        page.locator("#findings [data-rule^='d.pm']:visible").first().click();
        assertThat(page.locator("#detail")).containsText("60.4");
    }

    @Test
    void findingsFollowAnEditAndTheMemoDownloads() throws Exception {
        upload(Boiler.pm("0.05", "0.06", "0.07"));
        assertThat(page.locator("#announcement")).hasText("PASS");
        page.fill("#yaml", Boiler.pm("0.05", "0.06", "oops"));
        assertThat(page.locator("#lines .bad")).hasCount(1);
        page.fill("#yaml", Boiler.pm("0.05", "0.06", "0.70"));
        assertThat(page.locator("#announcement")).hasText("FAIL");
        page.click("[data-pane=form]");
        page.locator("#form summary").all().forEach(each -> each.evaluate("it => it.parentElement.open = true"));
        page.locator("#form [data-path$='emission_rate']").last().fill("0.07 lb/MMBtu");
        page.keyboard().press("Tab");
        assertThat(page.locator("#announcement")).hasText("PASS");
        look("form");
        Path memo = page.waitForDownload(() -> page.click("[data-export=pdf]")).path();
        assertTrue(Files.readString(memo, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
        assertTrue(Files.readString(
                        page.waitForDownload(() -> page.click("#download")).path())
                .contains("0.07 lb/MMBtu"));
    }

    @Test
    void aMissingInputIsAskedForInPlace() {
        upload(Boiler.pm("0.05", "0.06", "0.07").replace("  commenced: 1975-01-01\n", ""));
        assertThat(page.locator("#announcement")).hasText("INCONCLUSIVE");
        page.locator("#findings input[data-path$='commenced']:visible").first().fill("1975-01-01");
        page.keyboard().press("Tab");
        assertThat(page.locator("#announcement")).hasText("PASS");
    }

    @Test
    void theInboxSortsAndFitsAPhone() {
        page.selectOption("#samples", "all");
        assertThat(page.locator("#inbox tbody tr")).hasCount(9);
        page.click("[data-sort=name]");
        assertThat(page.locator("#inbox tbody tr").first()).containsText("brimstone");
        page.click("#inbox button:has-text('2024-pm-and-opacity')");
        assertThat(page.locator("#name")).containsText("2024-pm-and-opacity");
        look("inbox");
        page.locator("#findings [data-standard]").last().scrollIntoViewIfNeeded();
        look("opacity");
        page.setViewportSize(380, 800);
        look("phone");
        assertEquals(true, page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    }

    @Test
    void markupInANameStaysText() {
        String name = "<img src=x onerror=alert(1)><script>alert(1)</script>";
        upload("facility: '" + name + "'\n" + Boiler.pm("0.05", "0.06", "0.07"));
        assertThat(page.locator("#name")).containsText(name);
        assertThat(page.locator("main img, main script")).hasCount(0);
    }

    @Test
    void rulesAreSearchedWithEditionsSideBySide() {
        page.click("nav a[href='#rules']");
        page.fill("#search", "60.43");
        assertThat(page.locator("#rule-list")).containsText("d.so2");
        assertThat(page.locator("#rule-list")).not().containsText("d.nox");
        page.click("[data-rule='d.so2.mixed-fuels']");
        assertThat(page.locator("#detail .editions > *")).hasCount(2);
        look("rules");
    }

    @Test
    void monitorDataIsJudged() throws Exception {
        Path plant = Path.of("facilities/saltmarsh-nitrogen");
        page.click("nav a[href='#monitor']");
        page.setInputFiles("#monitor [name=source]", plant.resolve("facility.yaml"));
        try (var files = Files.list(plant)) {
            page.setInputFiles(
                    "#monitor [name=data]",
                    files.filter(file -> file.toString().endsWith(".txt"))
                            .findFirst()
                            .orElseThrow());
        }
        page.click("#monitor .primary");
        assertThat(page.locator("#monitor .answer-area svg").first()).isVisible();
        look("monitor");
    }

    @Test
    void pastRunsGiveUpperLimits() {
        page.click("nav a[href='#stats']");
        page.setInputFiles("#stats [name=data]", file("runs.csv", "pm\n11\n14\n9\n17\n12\n13\n21\n10\n15\n"));
        page.fill("#stats [name=column]", "pm");
        page.fill("#stats [name=limit]", "20");
        page.click("#stats .primary");
        assertThat(page.locator("#stats .answer-area")).containsText("Shapiro");
        look("stats");
    }

    private void upload(String report) {
        page.setInputFiles("#files", file("report.yaml", report));
    }

    private static FilePayload file(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    private void look(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
        assertEquals(
                List.of(),
                new AxeBuilder(page)
                        .analyze().getViolations().stream()
                                .map(rule -> rule.getId() + ": "
                                        + rule.getNodes().get(0).getHtml())
                                .toList());
    }
}
