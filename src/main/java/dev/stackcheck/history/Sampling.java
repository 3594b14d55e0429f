package dev.stackcheck.history;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.finding.Timeline;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.TestFilter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One dated test of one pollutant, as far as it is compared with others.
 *
 * @param test its position in the report
 * @param place its role, location and condition, as they are compared
 * @param means those that limits were held against first, then the usual results
 * @param runs a fingerprint of each run's measured values
 */
public record Sampling(
        int test,
        String pollutant,
        String place,
        String firstDay,
        String lastDay,
        List<Mean> means,
        List<String> runs) {
    private static final List<String> USUAL = List.of("mass_rate", "emission_rate", "concentration", "ppm");
    private static final int KEPT_FIGURES = 8;

    /**
     * @param of the result and its basis; only means of the same are compared
     * @param limit null if none was held against it
     * @param upperBound whether a non-detect went into it
     * @param opacity whether it comes of readings, which go in coarse steps
     */
    public record Mean(
            String of,
            BigDecimal value,
            @Nullable BigDecimal limit,
            String unit,
            boolean upperBound,
            boolean opacity) {}

    static List<Sampling> of(Review review, Timeline timeline) {
        List<Sampling> all = new ArrayList<>();
        for (int at = 0; at < timeline.tests().size(); at++) {
            TestResult test = review.tests().get(at);
            Timeline.Dated dated = timeline.tests().get(at);
            if (!dated.lastDay().isEmpty()) {
                all.add(new Sampling(
                        test.test(),
                        test.pollutant(),
                        test.role() + "|" + TestFilter.key(test.location()) + "|" + TestFilter.key(test.condition()),
                        dated.firstDay(),
                        dated.lastDay(),
                        test.isAudit() ? List.of() : means(review, test),
                        RunPrints.of(dated.measured(), dated.ofPollutant())));
            }
        }
        return List.copyOf(all);
    }

    private static List<Mean> means(Review review, TestResult test) {
        List<Mean> means = new ArrayList<>();
        for (Finding finding : review.findings(Kind.STANDARD)) {
            Figures figures = finding.figures();
            Evidence evidence = finding.evidence();
            BigDecimal value = figures == null ? null : figures.value();
            if (figures != null
                    && evidence != null
                    && value != null
                    && !figures.minimum()
                    && evidence.tests().isEmpty()
                    && finding.subject().test() == test.test()
                    && finding.subject().pollutant().equals(test.pollutant())) {
                String of = (finding.subject().quantity() + " " + evidence.basis() + " " + evidence.compound()).strip();
                means.add(new Mean(
                        of, value, figures.limit(), figures.unit(), evidence.upperBound(), evidence.period() != null));
            }
        }
        List<RunResult> counted = test.runs().stream().filter(RunResult::counts).toList();
        for (String name : USUAL) {
            List<RunResult.Result> results = counted.stream()
                    .flatMap(run -> run.quantities().stream())
                    .filter(result -> result.name().equals(name))
                    .toList();
            if (!results.isEmpty()
                    && results.size() == counted.size()
                    && means.stream().noneMatch(mean -> mean.of().equals(name))) {
                BigDecimal mean = Decimals.mean(
                        results.stream().map(RunResult.Result::value).toList());
                means.add(new Mean(
                        name,
                        Decimals.round(mean, KEPT_FIGURES),
                        null,
                        results.get(0).unit(),
                        results.stream().anyMatch(RunResult.Result::upperBound),
                        false));
            }
        }
        return List.copyOf(means);
    }
}
