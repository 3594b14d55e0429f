package dev.stackcheck.workspace;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Status;
import dev.stackcheck.history.Due;
import dev.stackcheck.history.Result;
import dev.stackcheck.history.SourceLimits;
import dev.stackcheck.page.FileFacts;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.render.TrendChart;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source's limits, its results over time, and its reports.
 *
 * @param fault why its limits cannot be listed; else empty
 * @param data the files in its folder that may be monitor data
 */
public record SourcePage(
        Lists.Site site,
        List<SourceLimits.Line> limits,
        String fault,
        List<Trend> trends,
        List<Lists.Line> reports,
        List<Due> due,
        List<String> data) {
    /** The page lists a source's newest reports and results up to this many. */
    private static final int MOST = 200;

    /** @param chart markup; empty if no result has a date and a value */
    public record Trend(String pollutant, String title, String chart, List<Point> points) {}

    public record Point(String path, String date, String value, String limit, String citation, String status) {}

    private record Tested(String path, Result result) {
        List<String> series() {
            return List.of(
                    result.pollutant(),
                    result.location(),
                    result.condition(),
                    result.measure(),
                    result.minimum() ? "at least" : "");
        }
    }

    static SourcePage of(Stackcheck checker, Store store, Plant plant, String id, List<Due> due) {
        FileFacts facts = plant.facility();
        List<SourceLimits.Line> limits = List.of();
        String fault = "";
        try {
            if (facts != null && (facts.sources().contains(id) || !facts.readable())) {
                limits = SourceLimits.of(checker, store.require(Names.facilityFile(plant.folder())), id);
            }
        } catch (BadInput bad) {
            fault = bad.problems().get(0).toString();
        }
        Map<List<String>, List<Tested>> series = plant.filings().stream()
                .filter(filing -> filing.source().equals(id))
                .flatMap(filing -> filing.results().stream().map(result -> new Tested(filing.path(), result)))
                .sorted(Comparator.comparing((Tested each) -> each.result().pollutant())
                        .thenComparing(each -> each.result().date(), Comparator.reverseOrder()))
                .collect(Collectors.groupingBy(Tested::series, LinkedHashMap::new, Collectors.toList()));
        return new SourcePage(
                Lists.site(plant),
                limits,
                fault,
                series.values().stream()
                        .map(all -> trend(all.subList(0, Math.min(MOST, all.size()))))
                        .toList(),
                plant.rows().stream()
                        .map(row -> Lists.Line.of(plant, row))
                        // One that cannot be read may be of any source.
                        .filter(line ->
                                line.source().equals(id) || line.source().isEmpty())
                        .sorted(Comparator.comparing(Lists.Line::date).reversed())
                        .limit(MOST)
                        .toList(),
                due.stream().filter(each -> each.source().equals(id)).toList(),
                plant.listing().files().keySet().stream()
                        .filter(name -> name.matches("(?is).*\\.(txt|dat|gz)"))
                        .map(name -> Names.in(plant.folder(), name))
                        .toList());
    }

    private static Trend trend(List<Tested> tests) {
        String title =
                tests.get(0).series().stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        // A test that was held against several limits has one mark.
        Map<String, TrendChart.Mark> marks = new TreeMap<>();
        for (Tested each : tests) {
            Result result = each.result();
            BigDecimal value = result.value();
            if (value != null && !result.date().isEmpty()) {
                marks.merge(
                        each.path() + " " + result.clock().test(),
                        new TrendChart.Mark(
                                LocalDate.parse(result.date()), value, result.limit(), Status.valueOf(result.status())),
                        (one, other) -> stricter(one, other, result.minimum()));
            }
        }
        return new Trend(
                tests.get(0).result().pollutant(),
                Spelling.capital(title),
                TrendChart.of(Spelling.capital(title), List.copyOf(marks.values())),
                tests.stream().map(each -> point(each.path(), each.result())).toList());
    }

    private static TrendChart.Mark stricter(TrendChart.Mark one, TrendChart.Mark other, boolean minimum) {
        Comparator<BigDecimal> tighter = minimum ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return Collections.min(
                List.of(one, other),
                Comparator.comparing(TrendChart.Mark::status)
                        .thenComparing(TrendChart.Mark::limit, Comparator.nullsLast(tighter)));
    }

    private static Point point(String path, Result result) {
        return new Point(
                path,
                result.date(),
                show(result.value()),
                show(result.limit()),
                result.citation(),
                result.status().replace('_', ' '));
    }

    private static String show(@Nullable BigDecimal number) {
        return number == null ? "–" : Decimals.show(number, 4);
    }
}
