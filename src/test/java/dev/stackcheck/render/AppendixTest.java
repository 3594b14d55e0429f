package dev.stackcheck.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.authoring.ExampleRunner;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.finding.WorkedTest;
import dev.stackcheck.formula.Worked;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Standard;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Every line of the appendix, read back from its markup and keyed into a calculator, gives its printed result. */
class AppendixTest {
    private static final String PROGRAM_TEXT = "(?s).*(\\b(if|given|known|reported)\\(|[a-z]{2}_[a-z]{3}|unknown|…).*";

    private final Set<String> faults = new TreeSet<>();
    private int lines;

    @ParameterizedTest
    @ValueSource(strings = {"current", "1971"})
    void everySampleAndCaseChecksAsPrinted(String edition) throws IOException {
        for (String folder : List.of("facilities", "src/test/resources/cases")) {
            try (Stream<Path> files = Files.walk(Path.of(folder), 2)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                    if (Checks.CHECKER.check(file, new Options(edition, true, false, null)) instanceof Review review) {
                        check(file.toString(), review);
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(lines).isGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"current", "1971"})
    void everyEquationAndComputedLimitChecksInItsExamples(String edition) {
        Engine engine = Checks.CHECKER.engine(edition);
        ExampleRunner runner = new ExampleRunner(engine);
        for (Rule rule : engine.book().distinct()) {
            if (rule instanceof Equation
                    || (rule instanceof Standard && rule.id().matches(".*(mixed|gg\\.|removal).*"))) {
                runner.of(rule)
                        .flatMap(result -> Stream.ofNullable(result.run()))
                        .forEach(run -> check(rule.id(), run.review()));
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void conversionsAreWrittenOutAndExplained() {
        String text = text(sample("facilities/heron-bend-station/2024-pm-and-opacity.yaml"));
        // 29.42 − 0.85 / 13.6 is 29.3575.
        assertThat(text)
                .contains("Ps = 29.42 + ((−0.85)/(13.6)) = 29.3", "13.6 = inH2O per inHg", "+ 459.67")
                .doesNotContain("fewest");
        assertThat(text.substring(text.indexOf("Test 2"))).doesNotContain("F factor");
    }

    @Test
    void aMetricTestIsWorkedInMetricUnits() {
        // Method 2's metric pitot tube constant is 34.97, and its English one converts to 34.96.
        assertThat(text(sample("src/test/resources/cases/field-data/sample-run-metric.yaml")))
                .contains("= 34.9", "+ 273.15", "mmH2O per mmHg")
                .doesNotContain("459.67", "lb/dscf", "lb/hr", "ft^(2)", "lb/lbmol)");
    }

    @Test
    void twelveRunsTakeTwoTablesInTheLimitsUnitWithTheirNonDetects() {
        Review review = Checks.review("""
                source:
                  type: other
                  permit_limits: [{pollutant: PM, limit: 0.02 gr/dscf}]
                tests:
                  - pollutant: PM
                    method: 5
                    runs:
                """ + "      - {catch: <64.79891 mg, sample_volume: 100 dscf}\n".repeat(12));
        // A grain is 64.79891 mg.
        assertThat(text(review))
                .contains("<64.79891", "= <0.01 gr/dscf", "Run 12")
                .doesNotContain("lb/dscf");
        assertThat(markup(review, true).split("<table", -1)).hasSize(3);
    }

    @Test
    void anAuditHasItsPairsItsStatisticsAndOneRun() {
        String text = text(sample("facilities/heron-bend-station/2025-monitor-audit.yaml"));
        assertThat(text)
                .contains(
                        "Mean difference", "Standard deviation", "2.306", "Confidence coefficient", "Relative accuracy")
                .containsOnlyOnce("Run 4 (left out)");
        assertThat(text.split("Sample calculations, run", -1)).hasSize(3);
    }

    @Test
    void aBlankThatWasNotDetectedMarksNothing() {
        String text = text(metal("<0.1 µg", "2.4 µg"));
        // (2.4 + 0.5) µg in 2 dscm.
        assertThat(text).contains("= 0.0029 mg", "= 0 µg").doesNotContain("<0 ", "<0.0029", "<0.00145");
        assertThat(text).containsOnlyOnce("1,000,000 =").doesNotContain("rule's constant", "× 1,000,000");
    }

    @Test
    void aDetectedBlankIsExactBesideANonDetect() {
        // 0.6 µg less 0.1, and 0.5 less 0.1.
        assertThat(text(metal("0.1 µg", "<0.6 µg"))).contains("= <0.0009 mg").doesNotContain("<0.1");
    }

    @ParameterizedTest
    @CsvSource({
        "50, <0.5, >99, ≥ 99, lower bound",
        "<50, 0.5, <99, ≤ 99, upper bound",
        "<50, <0.5, 99, 99, not to be read"
    })
    void aRemovalSaysWhichWayItRestsOnDetectionLimits(String in, String out, String worked, String memo, String note) {
        Review review = Checks.review("""
                source: {type: other, permit_limits: [{pollutant: HCl, result: removal, at_least: 95 %}]}
                tests:
                  - {pollutant: HCl, method: 26A, role: inlet, location: Inlet, runs: [{mass_rate: IN lb/hr}]}
                  - {pollutant: HCl, method: 26A, runs: [{mass_rate: OUT lb/hr}]}
                """.replace("IN", in).replace("OUT", out));
        assertThat(text(review)).contains("The result is " + worked).doesNotContain("Inlet, inlet");
        assertThat(text(review).contains("neither an upper nor a lower bound")).isEqualTo(worked.equals("99"));
        List<Finding> limits = MemoLimits.of(review).stream()
                .filter(each -> each.evidence() != null)
                .toList();
        assertThat(MemoLimits.row(review, limits.get(0)).toString()).contains("=" + memo);
        assertThat(String.join(" ", MemoLimits.notes(limits))).contains(note);
    }

    @Test
    void whatOnlyALaterRunNeedsIsWorkedAndALeftOutRunHasItsReason() {
        String text = text(Checks.review("""
                source: {type: other, permit_limits: [{pollutant: PM, limit: 0.02 gr/dscf}]}
                tests:
                  - pollutant: PM
                    method: 5/202
                    sample_volume: 100 dscf
                    runs:
                      - {catch: 30 mg}
                      - {filter_mass: 20 mg, rinse_mass: 11 mg}
                      - {catch: 32 mg, excluded: the probe broke}
                      - {catch: 33 mg}
                """));
        assertThat(text).contains("Method 5/202", "Catch, run 2", "20 + 11 = 31 mg", "the probe broke");
    }

    @Test
    void anAuditsRowsSubtractAsPrinted() {
        for (TestResult test :
                sample("facilities/heron-bend-station/2025-monitor-audit.yaml").tests()) {
            List<WorkedTest.Row> columns = test.worked().get().rows();
            for (int run = 0; run < test.runs().size(); run++) {
                int at = run;
                List<String> row = columns.stream()
                        .map(column -> column.cells().get(at).value())
                        .toList();
                assertThat(Calculator.gives(row.get(0) + " − " + row.get(1), row.get(2))
                                || Calculator.gives(row.get(1) + " − " + row.get(0), row.get(2)))
                        .as(row.toString())
                        .isTrue();
            }
        }
    }

    @Test
    void anExponentInACellIsOneWordWithItsNumber() {
        Html html = new Html().open("td");
        Typeset.figure(html, "<1.797e-14");
        assertThat(html.close().toString()).contains("1.797×10⁻¹⁴").doesNotContain("<sup");
    }

    private static Review metal(String blank, String front) {
        return Checks.review("""
                source: {type: other, permit_limits: [{pollutant: Cd, limit: 0.01 mg/dscm}]}
                tests:
                  - pollutant: Cd
                    method: 29
                    filter_diameter: 83 mm
                    sample_volume: 2.0 dscm
                    metal_front_blank: BLANK
                    metal_back_blank: BLANK
                    runs: [{metal_front_half: FRONT, metal_back_half: 0.5 µg}]
                """.replace("BLANK", blank).replace("FRONT", front));
    }

    private void check(String name, Review review) {
        NodeList all = parse(markup(review, true)).getElementsByTagName("div");
        for (int at = 0; at < all.getLength(); at++) {
            Element div = (Element) all.item(at);
            String text = div.getAttribute("class").matches("formula.*|where") ? read(div) : "";
            if (text.matches(PROGRAM_TEXT)) {
                faults.add(name + " has program text: " + text);
            } else if (div.getAttribute("class").equals("formula keyed")) {
                String[] sides = text.replaceAll("(?<=\\d),(?=\\d)", "").split(" = ", -1);
                key(name, sides[1], sides[2].replaceAll("^[<>]| .*", "").replaceFirst("×10\\^\\((.*)\\)", "e$1"));
            }
        }
        review.tests().stream()
                .flatMap(test -> test.worked().get().limits().stream())
                .forEach(limit -> checkLimit(name, limit));
        review.tests().stream()
                .flatMap(test -> test.runs().stream().limit(1))
                .forEach(run -> checkExplained(name, run));
    }

    /** A line that does not check is withheld, so a missing line is a fault too. */
    private void checkLimit(String name, WorkedTest.Comparison limit) {
        Evidence evidence = limit.finding().evidence();
        long runs = evidence == null || evidence.period() != null
                ? 0
                : evidence.runs().stream()
                        .filter(run -> run.counts() && run.value() != null)
                        .count();
        if (runs > 1 && limit.steps().stream().noneMatch(step -> step.says().contains("mean of runs"))) {
            faults.add(name + " has no mean for " + limit.finding().message());
        }
    }

    private void checkExplained(String name, RunResult run) {
        for (Calculation step : run.calculations().get()) {
            Calculation.Working working = step.working();
            Worked worked = working == null ? null : working.worked();
            if (worked != null) {
                worked.lines().forEach(line -> key(name, line.numbers().text(), line.result()));
                assertThat(worked.where().stream()
                                .map(entry -> entry.sign().text())
                                .filter(sign -> sign.matches("\\D.*")))
                        .as(name)
                        .doesNotHaveDuplicates();
            } else if (working != null && step.value().matches("<?-?[\\d.]+(e-?\\d+)?( .*)?")) {
                faults.add(working.basis().rule() + " is not worked: "
                        + working.numbers().text());
            }
        }
    }

    private void key(String name, String line, String result) {
        lines++;
        if (!Calculator.gives(line, result)) {
            faults.add(name + ": " + line + " is " + Calculator.key(line) + ", not " + result);
        }
    }

    private static Review sample(String path) {
        return Checks.review(Checks.CHECKER.check(Path.of(path), Options.USUAL));
    }

    private static String markup(Review review, boolean pdf) {
        Html html = new Html().open("div");
        Appendix.write(html, review, pdf);
        return html.close().toString();
    }

    private static String text(Review review) {
        return read(parse(markup(review, false)));
    }

    private static Element parse(String markup) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(markup)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    /** What the eye reads, on one line: a bar and a root sign group what they span. */
    private static String read(Node node) {
        if (!(node instanceof Element element)) {
            return node.getTextContent();
        }
        List<String> parts = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            parts.add(read(child));
        }
        String inside = String.join("", parts);
        return switch (element.getAttribute("class")) {
            case "fraction" -> "((" + parts.get(0) + ")/(" + parts.get(1) + "))";
            case "root" -> "(" + inside + ")";
            default -> element.getTagName().equals("sup") ? "^(" + inside + ")" : inside;
        };
    }
}
