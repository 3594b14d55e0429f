package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** A standard's runs and mean against its limit, or its opacity readings in order. */
final class StandardChart {
    private static final double HEADROOM = 1.15;
    private static final int MOST_BARS = 600;
    private static final int LABELLED = 6;
    private static final int NAMED = 8;

    private StandardChart() {}

    static Optional<Chart> of(Finding finding) {
        Evidence evidence = finding.evidence();
        Figures figures = finding.figures();
        if (evidence != null && evidence.pairs() != null) {
            return AuditViews.chart(evidence.pairs());
        }
        if (evidence == null || evidence.runs().isEmpty() || figures == null || figures.value() == null) {
            return Optional.empty();
        }
        double limit = figures.limit() == null ? 0 : figures.limit().doubleValue();
        return Optional.of(
                evidence.period() == null
                        ? runs(evidence, figures.value().doubleValue(), limit, figures.minimum(), Remark.unit(finding))
                        : readings(evidence, limit, finding.status()));
    }

    /** Such as "21 to 44 and 93 to 116 of run 1; 7 of run 2". */
    static String stretches(Evidence evidence) {
        int more = evidence.deciding().size() - NAMED;
        Map<Integer, List<String>> byRun = evidence.deciding().stream()
                .limit(NAMED)
                .collect(Collectors.groupingBy(
                        Evidence.Period::run,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                each -> each.first() + (each.last() > each.first() ? " to " + each.last() : ""),
                                Collectors.toList())));
        return byRun.entrySet().stream()
                        .map(run -> Spelling.series(run.getValue()) + " of run "
                                + evidence.runs().get(run.getKey() - 1).name())
                        .collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + (more == 1 ? " more stretch" : " more stretches") : "");
    }

    private static Chart runs(Evidence evidence, double mean, double limit, boolean minimum, String unit) {
        List<Evidence.RunValue> runs = evidence.runs().stream().limit(MOST_BARS).toList();
        double highest = runs.stream()
                .map(Evidence.RunValue::value)
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .max()
                .orElse(0);
        int bars = runs.size() + 1;
        Chart chart = new Chart(
                "Runs and their mean, in " + unit
                        + (runs.stream().allMatch(Evidence.RunValue::counts)
                                ? "."
                                : ". A run in brackets does not count."),
                380,
                new double[] {0, bars + 1.1},
                new double[] {0, HEADROOM * Math.max(Math.max(highest, mean), limit)});
        for (int i = 0; i < runs.size(); i++) {
            Evidence.RunValue run = runs.get(i);
            if (run.value() != null) {
                chart.bar(
                        run.counts() ? "run" : "out",
                        i + 0.2,
                        i + 0.8,
                        Math.max(0, run.value().doubleValue()));
            }
            if (bars <= 2 * LABELLED) {
                String name = (bars <= LABELLED ? "Run " : "") + run.name();
                chart.below("middle", i + 0.5, run.counts() ? name : "(" + name + ")");
            }
        }
        chart.bar("mean", bars - 0.8, bars - 0.2, Math.max(0, mean));
        chart.below("middle", bars - 0.5, "Mean");
        chart.upright(unit);
        limit(chart, bars + 1.1, limit, minimum ? "Minimum " : "Limit ");
        return chart;
    }

    private static Chart readings(Evidence evidence, double limit, Status status) {
        int count =
                evidence.runs().stream().mapToInt(run -> run.readings().size()).sum();
        double highest = evidence.runs().stream()
                .flatMap(run -> run.readings().stream())
                .mapToDouble(BigDecimal::doubleValue)
                .max()
                .orElse(0);
        double top = HEADROOM * Math.max(highest, limit);
        Chart chart = new Chart(
                "Opacity readings in order. The shaded ones "
                        + (status == Status.PASS || status == Status.FAIL ? "decide: " : "are the worst: ")
                        + stretches(evidence)
                        + (evidence.runs().stream().allMatch(Evidence.RunValue::counts)
                                ? "."
                                : ". The pale bars are of a run that does not count."),
                560,
                new double[] {0, count},
                new double[] {0, top});
        int each = count / MOST_BARS + 1;
        int at = 0;
        for (Evidence.RunValue run : evidence.runs()) {
            List<BigDecimal> readings = run.readings();
            for (Evidence.Period period : evidence.deciding()) {
                if (run.run() == period.run()) {
                    chart.box("deciding", at + period.first() - 1, at + period.last(), 0, top);
                }
            }
            for (int i = 0; i < readings.size(); i += each) {
                List<BigDecimal> some = readings.subList(i, Math.min(i + each, readings.size()));
                chart.bar(
                        run.counts() ? "run" : "out",
                        at + i + 0.1,
                        at + i + some.size() - 0.1,
                        Collections.max(some).doubleValue());
            }
            if (evidence.runs().size() <= LABELLED) {
                chart.below("start", at, "| Run " + run.name());
            }
            at += readings.size();
        }
        chart.upright("% opacity");
        limit(chart, count, limit, "Limit ");
        return chart;
    }

    private static void limit(Chart chart, double end, double limit, String name) {
        if (limit > 0) {
            chart.level("limit", 0, end, limit);
            chart.above("end", end, limit, name + Chart.number(limit));
        }
    }
}
