package dev.stackcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class JudgingPropertiesTest {
    private static final Path HERON_BEND = Path.of("facilities/heron-bend-station");
    private static final Options STRICT =
            new Options("", true, true, Options.Upload.of(HERON_BEND.resolve("facility.yaml")));
    private static final Pattern MEASURED = Pattern.compile("(?m)^( {4,}[a-z_0-9]+): -?[0-9][^\\n]*\\n");

    @Property(seed = "1", tries = 60)
    void englishAndMetricGiveOneValue(
            @ForAll @IntRange(min = 1, max = 300) int milligrains, @ForAll @IntRange(min = 2, max = 12) int oxygen) {
        // By definition a grain is 64.79891 mg, a pound 7,000 grains, a foot 0.3048 m and a Btu 1,055.056 J.
        double grains = milligrains / 1000.0;
        double grams = grains * 0.06479891 / Math.pow(0.3048, 3);
        double pounds = grains / 7000 * 9780 * 20.9 / (20.9 - oxygen);
        double nanograms = pounds * 453.59237 / 1.055056;
        assertThat(pm(grains + " gr/dscf", oxygen, "9780 dscf/MMBtu")).isCloseTo(pounds, withinPercentage(0.001));
        assertThat(pm(grams + " g/dscm", oxygen, 9780 * Math.pow(0.3048, 3) / 1055.056e6 + " dscm/J"))
                .isCloseTo(nanograms, withinPercentage(0.001));
    }

    @Property(seed = "2", tries = 60)
    void theOrderOfRunsAndTestsChangesNothing(
            @ForAll @Size(8) List<@IntRange(min = 1, max = 200) Integer> results, @ForAll long seed) {
        List<String> rates = results.stream().map(JudgingPropertiesTest::rate).toList();
        assertThat(limits(shuffled(rates, new Random(seed)))).isEqualTo(limits(shuffled(rates, new Random(0))));
    }

    @Property(seed = "3", tries = 150)
    void raisingAResultNeverTurnsFailIntoPass(
            @ForAll @Size(3) List<@IntRange(min = 80, max = 140) Integer> results,
            @ForAll @IntRange(max = 2) int which,
            @ForAll @IntRange(min = 1, max = 2000) int more) {
        Assume.that(verdict(results) == Status.FAIL);
        List<Integer> raised = new ArrayList<>(results);
        raised.set(which, raised.get(which) + more);
        assertThat(verdict(raised)).isEqualTo(Status.FAIL);
    }

    @Property(seed = "4", tries = 40)
    void underStrictRemovingAMeasuredValueNeverTurnsFailIntoPass(@ForAll long seed) throws IOException {
        // The filters are heavier than the tester's results allow for, so only recomputing shows the failure.
        String report = Files.readString(HERON_BEND.resolve("2024-pm-and-opacity.yaml"))
                .replaceAll("filter_mass: (\\d)", "filter_mass: 9$1");
        assertThat(Checks.review(Checks.outcome(report, STRICT)).verdict()).isEqualTo(Status.FAIL);
        Random random = new Random(seed);
        for (int removed = 0; removed < 4; removed++) {
            List<MatchResult> lines = MEASURED.matcher(report).results().toList();
            MatchResult gone = lines.get(random.nextInt(lines.size()));
            report = random.nextBoolean()
                    ? report.substring(0, gone.start()) + report.substring(gone.end())
                    : report.replaceAll("(?m)^" + gone.group(1) + ": .*\\n", "");
            Outcome outcome = Checks.outcome(report, STRICT);
            assertThat(outcome instanceof Review review && review.verdict() == Status.PASS)
                    .as("passes without %s", gone.group())
                    .isFalse();
        }
    }

    private static double pm(String concentration, int oxygen, String factor) {
        String run = "      - {concentration: " + concentration + ", o2: " + oxygen + " %, f_factor: " + factor + "}\n";
        return Checks.review(Boiler.SOURCE + "tests:\n" + Boiler.test("PM", "5") + run.repeat(3))
                .findings(Kind.STANDARD)
                .stream()
                .filter(finding -> finding.subject().test() == 1)
                .map(finding -> finding.figures().value().doubleValue())
                .findFirst()
                .orElseThrow();
    }

    private static String rate(int thousandths) {
        return BigDecimal.valueOf(thousandths, 3) + " lb/MMBtu";
    }

    private static Status verdict(List<Integer> results) {
        String[] rates = results.stream().map(JudgingPropertiesTest::rate).toArray(String[]::new);
        return Checks.review(Boiler.SOURCE + "tests:\n" + Boiler.test("PM", "5", rates))
                .verdict();
    }

    private static String shuffled(List<String> rates, Random random) {
        List<String> pm = new ArrayList<>(rates.subList(0, 4));
        List<String> so2 = new ArrayList<>(rates.subList(4, 8));
        Collections.shuffle(pm, random);
        Collections.shuffle(so2, random);
        List<String> tests = new ArrayList<>(List.of(
                Boiler.test("PM", "5", pm.toArray(String[]::new)),
                Boiler.test("SO2", "6", so2.toArray(String[]::new))));
        Collections.shuffle(tests, random);
        return Boiler.SOURCE + "tests:\n" + String.join("", tests);
    }

    private static List<String> limits(String report) {
        return Checks.review(report).findings().stream()
                .map(JudgingPropertiesTest::gist)
                .sorted()
                .toList();
    }

    private static String gist(Finding finding) {
        return finding.basis().rule() + finding.subject().pollutant() + finding.status() + finding.figures();
    }
}
