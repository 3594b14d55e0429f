package dev.stackcheck.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * A distribution fitted to the runs. The mean, the deviation and the points' values are on its own scale.
 *
 * @param split the share of the variance that two groups would explain
 */
public record Fit(
        Scale scale,
        double mean,
        double sd,
        double shapiroW,
        double shapiroP,
        double lilliefors,
        double lillieforsCritical,
        double split,
        List<Point> points) {

    /** A point of the probability plot: the normal score of a rank, and the value there. */
    public record Point(double score, double value, boolean filled) {}

    /**
     * Fills the non-detects in from the line through the detects against their normal scores (Eq. 3).
     *
     * @param detects in order; the non-detects rank below them
     */
    static Fit of(Scale scale, double[] detects, int nonDetects) {
        int n = detects.length + nonDetects;
        double[] scores = IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> Factors.score(rank, n))
                .toArray();
        double[] values = new double[n];
        IntStream.range(0, detects.length).forEach(i -> values[nonDetects + i] = scale.to(detects[i]));
        double meanScore = Mean.ofRange(scores, nonDetects, n).getAsDouble();
        double meanValue = Mean.ofRange(values, nonDetects, n).getAsDouble();
        double slope = IntStream.range(nonDetects, n)
                        .mapToDouble(i -> (scores[i] - meanScore) * (values[i] - meanValue))
                        .sum()
                / IntStream.range(nonDetects, n)
                        .mapToDouble(i -> Math.pow(scores[i] - meanScore, 2))
                        .sum();
        IntStream.range(0, nonDetects).forEach(i -> values[i] = meanValue + slope * (scores[i] - meanScore));
        List<Point> points = IntStream.range(0, n)
                .mapToObj(i -> new Point(scores[i], values[i], i < nonDetects))
                .toList();
        Arrays.sort(values);
        double mean = Mean.of(values).getAsDouble();
        double sd = StandardDeviation.of(values).getAsDouble();
        double w = n < 3 ? Double.NaN : Normality.shapiro(values, sd);
        return new Fit(
                scale,
                mean,
                sd,
                w,
                n < 3 ? w : Normality.shapiroChance(w, n),
                Normality.lilliefors(values, mean, sd),
                Normality.lillieforsCritical(n),
                Normality.split(values, mean, sd),
                points);
    }

    /** Eq. 4 and 5, for when too little was detected to draw a line: one value, its rank, and a borrowed spread. */
    static Fit byVariation(double value, int rank, int n, double variation) {
        double mean = value / (1 + Factors.score(rank, n) * variation);
        return new Fit(
                Scale.NORMAL, mean, variation * mean, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, List.of());
    }

    public double limit(double factor) {
        return scale.from(mean + factor * sd);
    }
}
