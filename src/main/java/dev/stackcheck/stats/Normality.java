package dev.stackcheck.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tests of whether sorted values are normal. The library has neither. */
final class Normality {
    private static final double[] LAST = {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056};
    private static final double[] NEXT_TO_LAST = {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633};

    private Normality() {}

    /** Shapiro and Wilk's W, with Royston's 1992 approximation of its weights. */
    static double shapiro(double[] sorted, double deviation) {
        int n = sorted.length;
        double[] m = IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> Factors.score(rank, n))
                .toArray();
        double squares = Arrays.stream(m).map(each -> each * each).sum();
        double[] weights = new double[n];
        int ends = n == 3 ? 0 : n > 5 ? 2 : 1;
        double rest = squares;
        double share = 1;
        for (int i = 0; i < ends; i++) {
            double end = m[n - 1 - i] / Math.sqrt(squares) + polynomial(1 / Math.sqrt(n), i == 0 ? LAST : NEXT_TO_LAST);
            weights[n - 1 - i] = end;
            weights[i] = -end;
            rest -= 2 * m[i] * m[i];
            share -= 2 * end * end;
        }
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += sorted[i] * (i < ends || i >= n - ends ? weights[i] : m[i] / Math.sqrt(rest / share));
        }
        return Math.min(1, sum * sum / (deviation * deviation * (n - 1)));
    }

    /** The chance of a W this low if the values are normal, by Royston. */
    static double shapiroChance(double w, int n) {
        if (n == 3) {
            return Math.max(0, 6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
        }
        double log = Math.log1p(-w);
        if (n > 11) {
            double size = Math.log(n);
            return Factors.Z.survivalProbability((log - polynomial(size, -1.5861, -0.31082, -0.083751, 0.0038915))
                    / Math.exp(polynomial(size, -0.4803, -0.082676, 0.0030302)));
        }
        double room = polynomial(n, -2.273, 0.459) - log;
        return room <= 0
                ? 0
                : Factors.Z.survivalProbability((-Math.log(room) - polynomial(n, 0.544, -0.39978, 0.025054, -0.0006714))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322)));
    }

    /** Lilliefors's D: the largest gap between the values' own distribution and the fitted one. */
    static double lilliefors(double[] sorted, double mean, double deviation) {
        double largest = 0;
        for (int i = 0; i < sorted.length; i++) {
            double fitted = Factors.Z.cumulativeProbability((sorted[i] - mean) / deviation);
            largest = Math.max(
                    largest, Math.max((i + 1.0) / sorted.length - fitted, fitted - (double) i / sorted.length));
        }
        return largest;
    }

    /** The D that normal values pass one time in twenty, by Stephens's 1974 formula. */
    static double lillieforsCritical(int n) {
        return 0.895 / (Math.sqrt(n) - 0.01 + 0.85 / Math.sqrt(n));
    }

    /** The largest share of the variance that one cut, with at least three values on each side, explains. */
    static double split(double[] sorted, double mean, double deviation) {
        int n = sorted.length;
        double best = 0;
        double below = 0;
        for (int i = 1; i <= n - 3; i++) {
            below += sorted[i - 1] - mean;
            best = i < 3 ? 0 : Math.max(best, below * below * n / ((double) i * (n - i)));
        }
        return best / (deviation * deviation * (n - 1));
    }

    private static double polynomial(double x, double... terms) {
        double value = 0;
        for (int i = terms.length - 1; i >= 0; i--) {
            value = value * x + terms[i];
        }
        return value;
    }
}
