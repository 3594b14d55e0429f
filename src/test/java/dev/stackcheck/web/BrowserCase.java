package dev.stackcheck.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** The page in Chromium, with an empty browser for each test. A script error or a request to elsewhere fails the test. */
abstract class BrowserCase {
    static Service service;
    private static Playwright playwright;
    static Browser browser;
    private final List<String> faults = new ArrayList<>();
    Page page;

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
        open(new Browser.NewContextOptions().setViewportSize(1280, 900));
    }

    void open(Browser.NewContextOptions options) {
        page = browser.newContext(options).newPage();
        page.onPageError(faults::add);
        page.onDialog(dialog -> {
            faults.add("the browser showed a dialog: " + dialog.type());
            dialog.accept();
        });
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
        if (!page.isClosed() && page.url().startsWith(service.url("/"))) {
            faults.addAll(page.locator("[data-topic=crash]").allInnerTexts());
        }
        page.context().close();
        assertEquals(List.of(), faults);
    }

    static FilePayload file(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Opens one report, and waits for its verdict. */
    void open(String report, String verdict) {
        page.setInputFiles("#files", file("report.yaml", report));
        verdictIs(verdict);
    }

    /** Drags files and folders from the disk onto the page, as a file manager does. */
    void drop(Path... paths) {
        JsonArray files = new JsonArray();
        Stream.of(paths).forEach(path -> files.add(path.toAbsolutePath().toString()));
        CDPSession session = page.context().newCDPSession(page);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            JsonObject event = JsonParser.parseString("{x: 300, y: 20, data: {items: [], dragOperationsMask: 1}}")
                    .getAsJsonObject();
            event.addProperty("type", type);
            event.getAsJsonObject("data").add("files", files);
            session.send("Input.dispatchDragEvent", event);
        }
        session.detach();
    }

    /** Matches a text that holds these, one after another. */
    static Pattern inOrder(String... parts) {
        return Pattern.compile(String.join(".*", parts), Pattern.DOTALL);
    }

    void verdictIs(String verdict) {
        assertThat(page.locator("#verdict .verdict > .status")).hasText(Pattern.compile("^. " + verdict + "$"));
    }

    /** The box with this label, in the form. */
    Locator box(String label) {
        return page.locator("#form").getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Types into the box in use, at a person's speed. */
    void type(String text) {
        page.keyboard().type(text, new Keyboard.TypeOptions().setDelay(110));
    }

    String download(String name) throws IOException {
        return Files.readString(page.waitForDownload(() -> button(name).click()).path());
    }

    /** Leaves a picture in target/screenshots, and requires that the accessibility check finds nothing. */
    void look(String name) {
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
