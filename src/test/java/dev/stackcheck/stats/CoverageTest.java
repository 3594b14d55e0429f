package dev.stackcheck.stats;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Draws past and future runs from a known distribution, and counts how often each limit holds. */
class CoverageTest {
    private static final int TRIALS = 10_000;
    /** Nearly four standard errors of a share of 0.95. */
    private static final double NOISE = 0.008;
    /** The standard normal's 95th percentile. */
    private static final double Z95 = 1.644854;

    private final Random random = new Random(8);

    private double[] draw(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> random.nextGaussian())
                .sorted()
                .toArray();
    }

    private double share(int n, Predicate<Fit> holds) {
        return IntStream.range(0, TRIALS)
                        .filter(i -> holds.test(Fit.of(Scale.NORMAL, draw(n), 0)))
                        .count()
                / (double) TRIALS;
    }

    private double test() {
        return Arrays.stream(draw(3)).sum() / 3;
    }

    @Test
    void eachLimitCoversWhatItClaims() {
        for (int n : new int[] {3, 18}) {
            Factors factors = new Factors(n, 0.95);
            double mean = factors.mean();
            double tolerance = factors.tolerance(0.95);
            double next = factors.nextTest(3);
            double deviation = factors.deviation();
            double tests = factors.futureTests(5, 3);
            double runs = factors.futureRuns(15);
            assertThat(share(n, fit -> fit.limit(mean) >= 0)).isCloseTo(0.95, within(NOISE));
            assertThat(share(n, fit -> fit.limit(tolerance) >= Z95)).isCloseTo(0.95, within(NOISE));
            assertThat(share(n, fit -> fit.limit(next) >= test())).isCloseTo(0.95, within(NOISE));
            assertThat(share(n, fit -> fit.sd() * deviation >= 1)).isCloseTo(0.95, within(NOISE));
            // These two share alpha out, so they cover more than they claim.
            assertThat(share(n, fit -> IntStream.range(0, 5).allMatch(i -> fit.limit(tests) >= test())))
                    .isBetween(0.975, 0.997);
            assertThat(share(n, fit -> fit.limit(runs) >= draw(15)[14])).isBetween(0.95, 0.995);
        }
    }

    @Test
    void theTestsOfFitRejectNormalRunsOneTimeInTwenty() {
        assertThat(share(12, fit -> fit.shapiroP() < 0.05)).isCloseTo(0.05, within(NOISE));
        assertThat(share(12, fit -> fit.lilliefors() > fit.lillieforsCritical()))
                .isCloseTo(0.05, within(NOISE));
    }

    @Test
    void theChanceOfFailingAgreesWithStudentsT() {
        // Mean 10, deviation 1, three runs: t(0.95, 2) = 2.920, so 10 + 2.920 x sqrt(2/3) fails one time in twenty.
        Outlook.Chances chances = Outlook.of(Runs.of("9 10 11"), Runs.ask(Scale.NORMAL, NaN, 12.384, NaN))
                .chances();
        assertThat(chances).isNotNull().satisfies(each -> {
            assertThat(each.nextTest()).isCloseTo(0.05, within(0.002));
            // The tests share one unknown mean, so this is under 1 - 0.95^5.
            assertThat(each.anyFutureTest()).isBetween(0.06, 0.226);
        });
    }

    @Test
    void skewedRunsFailTheNextTestLimitMoreOftenThanAlpha() {
        // That limit bounds the geometric mean, and a test is judged on the arithmetic one.
        Sample sample = Runs.of("3 5 8 10 13 20 30 55");
        Outlook.UpperLimit next = Outlook.of(sample, Runs.ask(Scale.LOGNORMAL, NaN, NaN, NaN))
                .limits()
                .get(2);
        assertThat(next.use()).contains("geometric");
        assertThat(Outlook.of(sample, Runs.ask(Scale.LOGNORMAL, NaN, next.value(), NaN))
                        .chances())
                .isNotNull()
                .satisfies(each -> assertThat(each.nextTest()).isGreaterThan(0.06));
    }
}
