package dev.stackcheck.render;

import dev.stackcheck.finding.Status;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A limit's results by date, each with the limit that it was held against. */
public final class TrendChart {
    private static final double HEADROOM = 1.15;
    private static final int LABELLED = 8;

    public record Mark(
            LocalDate date, BigDecimal value, @Nullable BigDecimal limit, Status status) {}

    private TrendChart() {}

    /** SVG; empty if there is no mark. */
    public static String of(String title, List<Mark> unordered) {
        List<Mark> marks =
                unordered.stream().sorted(Comparator.comparing(Mark::date)).toList();
        if (marks.isEmpty()) {
            return "";
        }
        int first = marks.get(0).date().getYear();
        int last = marks.get(marks.size() - 1).date().getYear() + 1;
        double top = HEADROOM
                * marks.stream()
                        .flatMap(mark -> Stream.concat(Stream.of(mark.value()), Stream.ofNullable(mark.limit())))
                        .mapToDouble(BigDecimal::doubleValue)
                        .max()
                        .orElse(1);
        Chart chart = new Chart(
                title + ", by date. The line is the strictest limit. A large mark failed, and a pale one is undecided.",
                480,
                new double[] {first, last},
                new double[] {0, top});
        for (int year = first; year < last; year += 1 + (last - first - 1) / LABELLED) {
            chart.below("start", year, "| " + year);
        }
        for (int at = 0; at < marks.size(); at++) {
            BigDecimal limit = marks.get(at).limit();
            if (limit != null) {
                double from = at == 0 ? first : (time(marks.get(at - 1)) + time(marks.get(at))) / 2;
                double to = at == marks.size() - 1 ? last : (time(marks.get(at)) + time(marks.get(at + 1))) / 2;
                chart.level("limit", from, to, limit.doubleValue());
            }
        }
        for (Mark mark : marks) {
            boolean failed = mark.status() == Status.FAIL;
            chart.dot(
                    failed ? "over" : mark.status() == Status.PASS ? "mean" : "out",
                    time(mark),
                    mark.value().doubleValue(),
                    failed ? 12 : 8);
        }
        return chart.markup(false);
    }

    private static double time(Mark mark) {
        return mark.date().getYear()
                + (mark.date().getDayOfYear() - 1.0) / mark.date().lengthOfYear();
    }
}
