package dev.stackcheck.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.Options;
import dev.stackcheck.finding.Review;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.notes.ReviewFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoTest {
    private static final MemoForm SHORT = MemoForm.USUAL.of(MemoForm.Paper.MEMO, false);

    private static Review sample(String path) {
        return Checks.review(Checks.CHECKER.check(Path.of("facilities", path), Options.USUAL));
    }

    private static Document memo(Review review, Notes notes) {
        return Jsoup.parse(Memos.html(new Memo.Case(review, notes, List.of()), SHORT));
    }

    private static List<List<String>> rows(Review review) {
        return memo(review, Notes.NONE).select(".limits tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }

    private static Notes notes(String yaml) {
        return ReviewFile.read("r.review.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("facilities"))) {
            return files
                    .filter(file -> file.getFileName().toString().matches("\\d{4}-[\\w-]*\\.yaml"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachSampleFitsTwoPagesWithEveryLimitOnTheFirst(Path file) {
        Review review = Checks.review(Checks.CHECKER.check(file, Options.USUAL));
        List<String> pages = Memos.pages(Memos.pdf(review, SHORT));
        assertThat(pages).hasSizeLessThanOrEqualTo(2);
        assertThat(pages.get(0)).contains(review.verdict().label(), "Results are in the limit's unit", "Deviations");
        assertThat(rows(review).stream().filter(row -> !row.contains("Not tested")))
                .hasSameSizeAs(Checks.tested(review));
    }

    @Test
    void theLimitThatFailsComesFirstWithBothResults() {
        // The tester's runs are 0.0738, 0.0770 and 0.0750, whose mean is 0.07527.
        assertThat(rows(sample("heron-bend-station/2025-pm-wrong-f-factor.yaml"))
                        .get(0))
                .containsExactly(
                        "PM Test 1",
                        "5",
                        "",
                        "0.07527",
                        "0.08446",
                        "0.080 lb/MMBtu",
                        "5.6% over",
                        "FAIL",
                        "Permit condition 3.1");
    }

    @Test
    void aResultJustOverItsLimitShowsThatItIs() {
        Options unrounded = new Options("", false, false, null);
        Review review = Checks.review(Checks.outcome(Boiler.pm("0.100001", "0.100001", "0.100001"), unrounded));
        assertThat(rows(review).get(0)).contains("0.100001 *", "FAIL");
    }

    @Test
    void aCorrectedLimitSaysItsLevel() {
        assertThat(rows(sample("larkspur-compressor-station/2025-nox.yaml")).get(0))
                .contains("15 ppmvd at 15 % O2");
    }

    @Test
    void theTestersResultMayBeAtTheLimitsOwnLevel() {
        // 10 ppm at 12% O2 is 10 × 5.9 / 8.9 = 6.629 at 15%.
        String run = "{ppm: 10 ppmvd, o2: 12 %, ppm_at_level: 6.5 ppmvd, o2_level: 15 %}";
        Review review = Checks.review("""
                source: {type: other, permit_limits: [{pollutant: CO, limit: 9 ppmvd, corrected_to: 15 % O2}]}
                tests: [{pollutant: CO, method: 10, runs: [RUN, RUN, RUN]}]
                """.replace("RUN", run));
        assertThat(rows(review).get(0).get(3)).isEqualTo("6.5");
        assertThat(rows(review).get(0).get(4)).startsWith("6.629");
    }

    @Test
    void anOrganicLimitSaysItsCompound() {
        assertThat(rows(sample("sable-draw-gas-plant/2025-nox-co-and-voc.yaml")).get(5))
                .contains("0.80 lb/hr as carbon");
    }

    @Test
    void theTestersRemovalStandsBesideOurs() {
        Review review = Checks.review("""
                source: {type: other, permit_limits: [{pollutant: HCl, result: removal, at_least: 95 %}]}
                tests:
                  - {pollutant: HCl, method: 26A, role: inlet, runs: [IN, IN, IN]}
                  - {pollutant: HCl, method: 26A, runs: [OUT, OUT, OUT]}
                """.replace("IN", "{mass_rate: 100 lb/hr}")
                .replace("OUT", "{mass_rate: 6 lb/hr, control_removal: 96 %}"));
        assertThat(rows(review).get(0).get(3)).isEqualTo("96");
        assertThat(rows(review).get(0).get(4)).startsWith("94");
    }

    @Test
    void checksWithoutDataAreSaidBesideTheDeviations() {
        assertThat(memo(sample("greywacke-cement/2025-cooler.yaml"), Notes.NONE).text())
                .contains(
                        "13 could not be made",
                        "isokinetic rate (Method 5, section 12.11.3)",
                        "does not give the dry kiln feed rate")
                .doesNotContain("kiln_feed");
    }

    @Test
    void eachInputIsNamedWithTheStartOfItsSha256() throws Exception {
        Path folder = Path.of("facilities/greywacke-cement");
        String inputs = memo(sample("greywacke-cement/2025-kiln.yaml"), Notes.NONE)
                .select(".inputs")
                .text();
        for (String name : List.of("2025-kiln.yaml", "facility.yaml")) {
            byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(name)));
            assertThat(inputs)
                    .contains(name + " " + HexFormat.of().formatHex(sum).substring(0, 16));
        }
    }

    @Test
    void anApprovalThatCountsIsListed() {
        Review review = Checks.review(
                Boiler.pm("0.05", "0.05")
                        + "      - {emission_rate: 0.5 lb/MMBtu, excluded: forced shutdown, exclusion_approved: Letter of 2 June 2025}\n");
        assertThat(memo(review, Notes.NONE).text()).contains("Approvals relied on “Letter of 2 June 2025”");
    }

    @Test
    void whatWasTypedOverOrSetAsideIsListed() {
        Options options = new Options(
                "", true, false, Checks.upload("s.yaml", Boiler.SOURCE), "", List.of("widget"), Map.of("B2", "0.05"));
        String csv = "Parameter,Run 1,Run 2,Run 3\nPM emission rate (lb/MMBtu),0.5,0.05,0.05\n";
        Review review = Checks.review(Checks.CHECKER.check("runs.csv", csv.getBytes(StandardCharsets.UTF_8), options));
        assertThat(memo(review, Notes.NONE).text())
                .contains("Cell B2 was typed over with “0.05”", "“widget” was set aside");
    }

    @Test
    void noCommentIsLostOrGivenToAnotherFinding() {
        Document memo = memo(sample("heron-bend-station/2025-pm-wrong-f-factor.yaml"), notes("""
                reviewer: R. Example
                recommendation: <b>Retest</b>
                verdict: PASS
                comment: Of the whole.
                comments:
                  - {rule: permit.1, status: PASS, says: Of the permit.}
                  - {rule: m19.1, test: 1, run: 2, says: Of one run.}
                  - {rule: m5.isokinetic, says: Of a check that passed.}
                  - {rule: permit.9, finding: It was so., says: Of nothing.}
                """));
        assertThat(memo.select("li:contains(Of the permit.)").text())
                .contains("Permit condition 3.1", "Written when this finding was PASS");
        assertThat(memo.select("li:contains(Of one run.)").text()).contains("F factor", "On run 2:");
        assertThat(memo.select("li:contains(Of a check that passed.)").text()).contains("isokinetic");
        assertThat(memo.select("li:contains(Of nothing.)").text()).contains("NOT PLACED", "It was so.");
        assertThat(memo.text())
                .contains("Of the whole.", "<b>Retest</b>", "R. Example", "the verdict was PASS. It is now FAIL.");
    }

    @Test
    void theDeficienciesAreTheFindingsThatNeedAttention() {
        Review review = sample("heron-bend-station/2025-pm-wrong-f-factor.yaml");
        Document list =
                Jsoup.parse(Memos.html(new Memo.Case(review), MemoForm.USUAL.of(MemoForm.Paper.DEFICIENCIES, true)));
        assertThat(list.select("ol li").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("FAIL").contains("0.080 lb/MMBtu"),
                        second -> assertThat(second).startsWith("WARNING").contains("F factor"));
        assertThat(list.text()).contains("date of the notice of construction").doesNotContain("Appendix");
    }

    @Test
    void aLongWordIsWholeAndALetterThatTheFontLacksIsSaid() {
        String word = "Abcdefghij".repeat(20);
        String page = Memos.pages(Memos.pdf(
                        Checks.review("facility: 北京 " + word + "\n" + Boiler.pm("0.05", "0.05", "0.05")), SHORT))
                .get(0);
        assertThat(page)
                .contains("cannot print 2 letters", "U+4EAC U+5317", "□□")
                .doesNotContain("#");
        assertThat(page.replace(" ", "")).contains(word);
    }

    @Test
    void theExportHasARowForEachLimit() {
        Tables.Grid grid = ReportTables.limits(sample("heron-bend-station/2025-pm-wrong-f-factor.yaml"));
        List<String> columns = List.of("source_unit", "pollutant", "method", "status", "date");
        assertThat(grid.rows().stream()
                        .map(row -> columns.stream()
                                .map(name -> row.get(grid.heads().indexOf(name)).text())
                                .collect(Collectors.joining(" "))
                                .strip()))
                .containsExactly(
                        "unit-1 PM 5 PASS 2025-05-13",
                        "unit-1 PM 5 FAIL 2025-05-13",
                        "unit-1 NOx  NOT_CHECKED",
                        "unit-1 opacity  NOT_CHECKED",
                        "unit-1 SO2  NOT_CHECKED");
    }
}
