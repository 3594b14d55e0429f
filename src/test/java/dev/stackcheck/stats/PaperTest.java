package dev.stackcheck.stats;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The figures are those printed in Rigo's paper, unless a comment says otherwise. */
class PaperTest {
    private static final String DETECTED = "80.114 50.598 22.945 16.670 122.264 44.164 27.878 21.897 18.633 51.745 "
            + "71.750 100.172 148.161 18.587 18.453";
    private static final int[] TESTS = {1, 2, 3, 4, 5, 20};

    /** n; the mean's and the next test's factors; those of 1 to 5 and 20 future tests; those of their runs. */
    private static final double[][] C1 = {
        {6, .82, 1.42, 2.06, 2.50, 2.78, 2.98, 3.15, 4.33, 3.15, 3.82, 4.24, 4.56, 4.81, 6.62},
        {12, .52, 1.16, 1.57, 1.82, 1.97, 2.07, 2.15, 2.67, 2.53, 2.94, 3.17, 3.34, 3.47, 4.31},
        {15, .45, 1.11, 1.49, 1.72, 1.85, 1.94, 2.01, 2.46, 2.44, 2.81, 3.02, 3.17, 3.29, 4.01},
        {18, .41, 1.08, 1.44, 1.66, 1.78, 1.86, 1.93, 2.33, 2.38, 2.73, 2.93, 3.07, 3.18, 3.84},
        {21, .38, 1.06, 1.41, 1.61, 1.73, 1.81, 1.87, 2.24, 2.34, 2.68, 2.87, 3.00, 3.10, 3.72}
    };

    private static final double[][] C2 = {
        {6, 1.37, 2.38, 3.15, 3.71, 4.06, 4.33, 4.55, 6.10, 4.81, 5.67, 6.21, 6.62, 6.95, 9.32},
        {9, .97, 1.93, 2.42, 2.75, 2.95, 3.10, 3.21, 3.98, 3.83, 4.35, 4.67, 4.90, 5.08, 6.30},
        {15, .68, 1.66, 2.01, 2.23, 2.36, 2.46, 2.53, 2.98, 3.29, 3.65, 3.86, 4.01, 4.13, 4.87},
        {18, .61, 1.60, 1.93, 2.13, 2.25, 2.33, 2.39, 2.79, 3.18, 3.51, 3.70, 3.84, 3.94, 4.60},
        {21, .55, 1.56, 1.87, 2.06, 2.17, 2.24, 2.30, 2.67, 3.10, 3.41, 3.59, 3.72, 3.82, 4.43}
    };

    private static void near(double value, double printed, double percent) {
        assertThat(value).isCloseTo(printed, withinPercentage(percent));
    }

    @Test
    void zincIsFigure2() {
        Outlook zinc = Outlook.of(Runs.of(DETECTED + " 11.787 12.961 6.467"), Question.USUAL);
        Fit normal = zinc.fits().get(0);
        near(normal.mean(), 46.958, 0.002);
        near(normal.sd(), 41.615, 0.002);
        near(normal.shapiroW(), 0.8325, 0.1);
        assertThat(normal.shapiroP()).isLessThan(0.01);
        assertThat(normal.lilliefors()).isGreaterThan(normal.lillieforsCritical());
        Fit log = zinc.chosen();
        assertThat(log.scale()).isEqualTo(Scale.LOGNORMAL);
        near(Math.exp(log.mean()), 32.652, 0.01);
        near(log.sd(), 0.8892, 0.01);
        near(log.shapiroW(), 0.9596, 0.1);
        assertThat(log.lilliefors()).isLessThan(log.lillieforsCritical());
        // Appendix A's tolerance limits use 2.54, the factor for 15 runs, by mistake.
        near(normal.limit(2.54), 152.661, 0.01);
        near(log.limit(2.54), 312.457, 0.02);
        near(zinc.limits().get(1).factor(), 2.453, 0.02);
    }

    /** The scan shows two cells as 0.02 and 3.33; the same alpha elsewhere in the tables gives 6.62 and 3.29. */
    @Test
    void predictionFactorsAreTablesC1AndC2() {
        table(C1, 0.95);
        table(C2, 0.99);
    }

    private static void table(double[][] rows, double confidence) {
        for (double[] row : rows) {
            Factors factors = new Factors((int) row[0], confidence);
            assertThat(factors.mean()).isCloseTo(row[1], within(0.01));
            near(factors.nextTest(3), row[2], 1);
            for (int i = 0; i < TESTS.length; i++) {
                near(factors.futureTests(TESTS[i], 3), row[3 + i], 1);
                near(factors.futureRuns(3 * TESTS[i]), row[9 + i], 1);
            }
        }
    }

    @Test
    void toleranceFactorsAreExactWhereThePaperApproximates() {
        double[] printed = {3.67, 2.99, 2.71, 2.54, 2.43, 2.35};
        for (int i = 0; i < printed.length; i++) {
            near(new Factors(6 + 3 * i, 0.95).tolerance(0.95), printed[i], 1.5);
        }
        // Exact quantiles, where the paper prints 9.57, 13.87 and 24.60.
        near(new Factors(3, 0.95).tolerance(0.95), 7.656, 0.01);
        near(new Factors(3, 0.99).tolerance(0.99), 23.896, 0.01);
        near(new Factors(3, 0.95).futureRuns(60), 28.25, 0.05);
    }

    /** Tables C-3 (upper) and C-4: n, a run's hours, and the block and random factors to one hour. */
    @Test
    void deviationFactorsAreTablesC3AndC4() {
        double[][] rows = {{4, 2, 3.86, 4.14}, {6, 3, 3.24, 3.61}, {10, 4, 2.86, 3.29}, {18, 24, 4.99, 6.86}};
        for (double[] row : rows) {
            String values = IntStream.rangeClosed(1, (int) row[0])
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" "));
            Outlook outlook = Outlook.of(Runs.of(values), Runs.ask(Scale.NORMAL, NaN, NaN, row[1]));
            double scale = outlook.deviationLimit().factor() / outlook.chosen().sd();
            near(outlook.averaging().get(0).block() * scale, row[2], 0.5);
            near(outlook.averaging().get(0).random() * scale, row[3], 0.5);
        }
    }

    /** The 95% lognormal blocks, from 734 hours made to have the paper's mean and deviation. */
    @Test
    void lowestStandardsAreAppendixD() {
        String values = IntStream.rangeClosed(1, 734)
                .mapToObj(rank -> String.valueOf(Math.exp(4.243 + 0.192 * Factors.score(rank, 734))))
                .collect(Collectors.joining(" "));
        Outlook outlook = Outlook.of(Runs.of(values), Runs.ask(Scale.LOGNORMAL, NaN, NaN, 1));
        double[][] printed = {{103, 119, 131, 150, 162, 172}, {81, 90, 95, 104, 109, 113}, {70, 75, 78, 82, 84, 86}};
        for (int row = 0; row < printed.length; row++) {
            for (int period = 0; period < printed[row].length; period++) {
                assertThat(outlook.averaging().get(2 * row).standards().get(period))
                        .isCloseTo(printed[row][period], within(1.0));
            }
        }
    }

    @Test
    void nonDetectsAreFilledFromTheLine() {
        // By a regression on Eq. 2's positions, done apart from this code.
        Fit fit = Outlook.of(Runs.of(DETECTED + " <13 <13 <13"), Question.USUAL).chosen();
        near(fit.mean(), 3.4499, 0.01);
        near(fit.sd(), 0.94199, 0.01);
    }

    @Test
    void theHighestDetectionLimitCensorsWhatIsUnderIt() {
        Sample sample = Runs.of("<1 2 <5 6 7 9 12");
        assertThat(Outlook.of(sample, Question.USUAL).detects()).isEqualTo(4);
        Outlook dropped = Outlook.of(sample, new Question(null, 0.95, 0.95, 3, 5, NaN, NaN, NaN, true));
        assertThat(dropped.n()).isEqualTo(6);
        assertThat(dropped.detects()).isEqualTo(5);
    }

    @Test
    void mostlyCensoredRunsBorrowASpread() {
        // Rank 4 of 4 is at 3.625 / 4.25, where z is 1.0491; 10 / (1 + 1.0491 x 0.5) = 6.559.
        Fit fit = Outlook.of(Runs.of("<5 <5 <5 10"), Runs.ask(Scale.NORMAL, 0.5, NaN, NaN))
                .chosen();
        near(fit.mean(), 6.559, 0.02);
        near(fit.sd(), 3.280, 0.02);
    }

    @Test
    void warnsOfTwoGroups() {
        assertThat(Outlook.of(Runs.of("1 1.1 1.2 0.9 1.05 50 52 55 48 51"), Question.USUAL)
                        .warnings())
                .anyMatch(line -> line.contains("look like two groups"));
        assertThat(Outlook.of(Runs.of(DETECTED), Question.USUAL).warnings())
                .noneMatch(line -> line.contains("two groups"));
    }
}
