package dev.stackcheck.stats;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The factors g of Rigo's Appendix B, by which a limit is the mean plus g standard deviations. Quantiles are exact. */
public record Factors(int n, double confidence) {
    static final NormalDistribution Z = NormalDistribution.of(0, 1);
    private static final int STEPS = 2_000;
    private static final int HALVINGS = 50;
    private static final double TAIL = 1e-12;

    /** Eq. B-1. */
    public double mean() {
        return Math.sqrt(1.0 / n) * t(1);
    }

    /** Eq. B-2. */
    public double futureRuns(int runs) {
        return Math.sqrt(1 + 1.0 / n) * t(runs);
    }

    /** Eq. B-3. */
    public double nextTest(int runsPerTest) {
        return Math.sqrt(1.0 / runsPerTest + 1.0 / n) * t(1);
    }

    /** Eq. B-4, which divides alpha by tests times runs where tests would do. */
    public double futureTests(int tests, int runsPerTest) {
        return Math.sqrt(1.0 / runsPerTest + 1.0 / n) * t(tests * runsPerTest);
    }

    /** Eq. B-6: the standard deviation's upper limit is this times the one observed. */
    public double deviation() {
        return Math.sqrt((n - 1) / ChiSquaredDistribution.of(n - 1).inverseCumulativeProbability(1 - confidence));
    }

    /** By the noncentral t, since Eq. B-5 fails for few runs. Its distribution is integrated over the ratio s/σ. */
    public double tolerance(double coverage) {
        ChiSquaredDistribution chi = ChiSquaredDistribution.of(n - 1);
        // In the logarithm of the ratio the integrand is smooth at both ends, even for two runs.
        double least = Math.log(chi.inverseCumulativeProbability(TAIL));
        double width = (Math.log(chi.inverseSurvivalProbability(TAIL)) - least) / STEPS;
        double[] ratios = new double[STEPS + 1];
        double[] weights = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            double square = Math.exp(least + i * width);
            ratios[i] = Math.sqrt(square / (n - 1));
            weights[i] = chi.density(square) * square * width;
        }
        double z = Z.inverseCumulativeProbability(coverage);
        DoubleUnaryOperator covers = g -> IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> weights[i] * Z.cumulativeProbability(Math.sqrt(n) * (g * ratios[i] - z)))
                .sum();
        double high = 1;
        while (covers.applyAsDouble(high) < confidence && high < 1 / TAIL) {
            high *= 2;
        }
        double low = -high;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (covers.applyAsDouble(middle) < confidence) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Eq. 2: where the value of a rank, from 1, is plotted. */
    public static double position(double rank, double count) {
        return (rank - 0.375) / (count + 0.25);
    }

    static double score(int rank, int count) {
        return Z.inverseCumulativeProbability(position(rank, count));
    }

    private double t(int shares) {
        return TDistribution.of(n - 1).inverseSurvivalProbability((1 - confidence) / shares);
    }
}
