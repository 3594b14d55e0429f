package dev.stackcheck.render;

import dev.stackcheck.document.Problem;
import dev.stackcheck.monitor.ExcessReport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The excess emissions report as the sheets of a workbook. */
final class ExcessSheets {
    private static final String NAMES = "facility unit pollutant citation limit_unit ";

    private final ExcessReport report;
    private final List<List<Tables.Cell>> summary = new ArrayList<>();
    private final List<List<Tables.Cell>> periods = new ArrayList<>();
    private final List<List<Tables.Cell>> outages = new ArrayList<>();
    private final List<List<Tables.Cell>> form = new ArrayList<>();

    private ExcessSheets(ExcessReport report) {
        this.report = report;
    }

    static List<Tables.Grid> of(ExcessReport report) {
        ExcessSheets sheets = new ExcessSheets(report);
        report.units().forEach(unit -> unit.limits().forEach(each -> sheets.add(unit, each)));
        return List.of(
                grid(
                        "Summary",
                        NAMES + "averaging status summary limit operating_hours missing_hours excess_hours"
                                + " excess_percent downtime_hours downtime_percent source period_start period_end"
                                + " conversion_factors",
                        sheets.summary),
                grid(
                        "Excess periods",
                        NAMES + "start end cause hours highest limit details action lowest",
                        sheets.periods),
                grid("Notes", "note", notes(report)),
                grid("Downtime periods", NAMES + "start end cause hours details action", sheets.outages),
                grid("Summary form", NAMES + "part cause time time_unit percent", sheets.form));
    }

    private static Tables.Grid grid(String name, String heads, List<List<Tables.Cell>> rows) {
        return new Tables.Grid(name, List.of(heads.split(" ")), rows);
    }

    private static List<List<Tables.Cell>> notes(ExcessReport report) {
        ExcessReport.Heading heading = report.heading();
        return Stream.of(
                        report.errors().stream().map(Problem::toString),
                        report.notes().stream(),
                        heading.conventions().stream(),
                        Stream.of(heading.thresholds(), ExcessWords.toComplete(heading)))
                .flatMap(Function.identity())
                .map(note -> List.of(Tables.Cell.of(note)))
                .toList();
    }

    private void add(ExcessReport.UnitReport unit, ExcessReport.Assessment each) {
        ExcessReport.Terms terms = each.terms();
        ExcessReport.Tally tally = each.tally();
        List<Tables.Cell> names =
                texts(unit.facility(), unit.unit(), terms.pollutant(), terms.citation(), terms.unit());
        summary.add(row(List.of(
                names,
                texts(terms.averaging(), each.status().name(), ExcessWords.sentence(each)),
                List.of(
                        Tables.Cell.of(terms.limit()),
                        Tables.Cell.of(unit.operatingHours()),
                        Tables.Cell.of(unit.missingHours())),
                numbers(
                        ExcessJson.hours(tally.excess()),
                        ExcessJson.number(tally.share(tally.excess())),
                        ExcessJson.hours(tally.downtime()),
                        ExcessJson.number(tally.share(tally.downtime()))),
                texts(
                        report.heading().source(),
                        unit.start() == unit.end() ? "" : ExcessWords.when(unit.start()),
                        unit.start() == unit.end() ? "" : ExcessWords.when(unit.end()),
                        String.join("; ", terms.factors())))));
        for (ExcessReport.Period period : each.periods()) {
            List<Tables.Cell> worst = numbers(ExcessJson.number(period.worst()));
            periods.add(row(List.of(
                    names,
                    span(period.start(), period.end(), period.causes()),
                    terms.minimum() ? texts("") : worst,
                    numbers(ExcessJson.number(period.limit())),
                    logged(period.causes()),
                    terms.minimum() ? worst : texts(""))));
        }
        for (ExcessReport.Outage outage : each.outages()) {
            outages.add(
                    row(List.of(names, span(outage.start(), outage.end(), outage.causes()), logged(outage.causes()))));
        }
        if (each.judged()) {
            ExcessWords.formLines(tally)
                    .forEach(line -> form.add(row(List.of(
                            names,
                            texts(line.part(), line.name()),
                            numbers(line.time(terms)),
                            texts(terms.inMinutes() ? "min" : "hr"),
                            numbers(ExcessJson.number(tally.share(line.minutes())))))));
        }
    }

    private static List<Tables.Cell> span(int start, int end, List<ExcessReport.Cause> causes) {
        return row(List.of(
                texts(ExcessWords.when(start), ExcessWords.when(end), ExcessWords.causes(causes)),
                numbers(ExcessJson.hours(end - start))));
    }

    private static List<Tables.Cell> logged(List<ExcessReport.Cause> causes) {
        return texts(
                ExcessWords.joined(causes, ExcessReport.Cause::details),
                ExcessWords.joined(causes, ExcessReport.Cause::action));
    }

    private static List<Tables.Cell> texts(String... texts) {
        return Arrays.stream(texts).map(Tables.Cell::of).toList();
    }

    private static List<Tables.Cell> numbers(BigDecimal... numbers) {
        return Arrays.stream(numbers).map(Tables.Cell::of).toList();
    }

    private static List<Tables.Cell> row(List<List<Tables.Cell>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }
}
