package dev.stackcheck.render;

import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Status;
import dev.stackcheck.monitor.ExcessReport;
import dev.stackcheck.monitor.Moments;
import dev.stackcheck.quantity.Decimals;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The excess emissions report for people. */
public final class ExcessViews {
    public enum Format {
        TEXT,
        JSON,
        HTML,
        PDF,
        XLSX
    }

    private static final int LISTED = 10;

    private ExcessViews() {}

    /** @param all in text, list every period and not only the first few */
    public static void write(ExcessReport report, Format format, boolean all, boolean colour, PrintStream out) {
        switch (format) {
            case TEXT -> text(report, all, colour, out);
            case JSON -> {
                ExcessJson.write(report, out);
                out.write('\n');
            }
            case XLSX -> Tables.xlsx(grids(report), out);
            case HTML, PDF -> {
                String document = Html.document(
                        "Excess emissions report",
                        html -> body(html.add("h1", "Excess emissions report"), report, format == Format.PDF));
                out.writeBytes(format == Format.PDF ? Pdf.of(document) : document.getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    public static String page(ExcessReport report) {
        Html html = new Html();
        body(html, report, false);
        return html.toString();
    }

    private static String span(ExcessReport.UnitReport unit) {
        return "From " + when(unit.start()) + " to " + when(unit.end()) + ": " + unit.operatingHours()
                + " operating hours, and " + unit.missingHours() + " hours absent from the data.";
    }

    private static String when(int minutes) {
        return Moments.show(minutes).replace('T', ' ');
    }

    private static String sentence(ExcessReport.Assessment each) {
        ExcessReport.Terms terms = each.terms();
        ExcessReport.Tally tally = each.tally();
        String limit = terms.limit() == null ? "" : " of " + Decimals.print(terms.limit()) + " " + terms.unit();
        String counts = " Excess " + time(tally, tally.excess(), tally.excessByCause()) + " in "
                + each.periods().size() + (each.periods().size() == 1 ? " period" : " periods") + "; downtime "
                + time(tally, tally.downtime(), tally.downtimeByCause())
                + ". "
                + (each.fullReport()
                        ? "The full report is due."
                        : each.doubt().isEmpty() ? "The summary is enough." : "");
        return terms.pollutant() + ", against its " + terms.averaging() + " limit" + limit + "."
                + (each.doubt().isEmpty() ? "" : " " + each.doubt())
                + (tally.operating() == 0
                        ? " The data shows no operating time."
                        : each.doubt().isEmpty() || tally.closest() > 0 ? counts.stripTrailing() : "")
                + (each.remark().isEmpty() ? "" : " " + each.remark())
                + " [" + terms.citation() + "]";
    }

    private static String time(ExcessReport.Tally tally, int minutes, Map<String, Integer> causes) {
        String by = causes.keySet().stream().allMatch("unknown"::equals)
                ? ""
                : causes.entrySet().stream()
                        .map(cause -> cause.getKey() + " "
                                + ExcessJson.hours(cause.getValue()).toPlainString())
                        .collect(Collectors.joining(", ", "; ", ""));
        return ExcessJson.hours(minutes).toPlainString() + " hr ("
                + String.format(Locale.ROOT, "%.2f", tally.share(minutes)) + "%" + by + ")";
    }

    private static List<List<String>> periods(ExcessReport.Assessment each, int most) {
        return Stream.concat(
                        Stream.of(List.of("Start", "End", "Hours", "Highest average", "Limit", "Cause")),
                        each.periods().stream()
                                .limit(most)
                                .map(period -> List.of(
                                        when(period.start()),
                                        when(period.end()),
                                        ExcessJson.hours(period.end() - period.start())
                                                .toPlainString(),
                                        Chart.number(period.highest()),
                                        Chart.number(period.limit()),
                                        period.cause())))
                .toList();
    }

    private static List<String> averages(ExcessReport.Assessment each) {
        return each.averages().entrySet().stream()
                .map(line -> Spelling.capital(line.getKey()) + ": " + line.getValue())
                .toList();
    }

    private static void text(ExcessReport report, boolean all, boolean colour, PrintStream to) {
        for (ExcessReport.UnitReport unit : report.units()) {
            Terminal out = new Terminal(colour).heading(unit.name()).wrapped(2, span(unit));
            for (ExcessReport.Assessment each : unit.limits()) {
                out.tagged(2, each.status().label(), Status.INCONCLUSIVE.label().length(), sentence(each));
                averages(each).forEach(line -> out.wrapped(16, line));
                if (!each.periods().isEmpty()) {
                    out.table(16, periods(each, all ? Integer.MAX_VALUE : LISTED));
                }
                if (!all && each.periods().size() > LISTED) {
                    out.wrapped(16, "and " + (each.periods().size() - LISTED) + " more; --explain lists them.");
                }
            }
            to.print(out.blank());
        }
        Terminal out = new Terminal(colour).wrapped(0, report.heading().thresholds());
        report.notes().forEach(note -> out.wrapped(0, note));
        report.errors().forEach(error -> out.tagged(0, "ERROR", 0, error.toString()));
        to.print(out);
    }

    private static void body(Html html, ExcessReport report, boolean pdf) {
        ExcessReport.Heading heading = report.heading();
        html.open("p.verdict")
                .status(report.errors().isEmpty() ? report.verdict().label() : "ERROR")
                .text(" " + heading.source())
                .close();
        html.add("p", heading.thresholds())
                .list(Stream.concat(report.errors().stream().map(Problem::toString), report.notes().stream())
                        .toList());
        for (ExcessReport.UnitReport unit : report.units()) {
            html.add("h2", unit.name()).add("p", span(unit));
            for (ExcessReport.Assessment each : unit.limits()) {
                html.open("section.standard")
                        .open("p")
                        .status(each.status().label())
                        .text(" " + sentence(each))
                        .close()
                        .list(averages(each));
                if (!each.days().isEmpty()) {
                    chart(unit, each).write(html, pdf);
                }
                html.close();
                if (!each.periods().isEmpty()) {
                    html.grid(
                            "Excess periods of " + each.terms().pollutant() + ", " + unit.name(),
                            periods(each, Integer.MAX_VALUE));
                }
            }
        }
        html.add(
                "p.hint",
                "An aid to review, not a legal determination. Rules: " + heading.edition() + " edition, fingerprint "
                        + heading.rulesFingerprint() + ".");
    }

    private static Chart chart(ExcessReport.UnitReport unit, ExcessReport.Assessment each) {
        int day = (int) Duration.ofDays(1).toMinutes();
        double top = each.days().stream()
                .mapToDouble(one -> Math.max(one.highest(), one.limit()))
                .max()
                .orElse(0);
        int first = unit.start() / day * day;
        int end = (unit.end() + day - 1) / day * day;
        Chart chart = new Chart(
                "Each day's highest " + each.terms().averaging() + " average, in "
                        + each.terms().unit() + ". The line is the limit.",
                640,
                new double[] {first, end},
                new double[] {0, top * 1.1});
        for (ExcessReport.Day one : each.days()) {
            chart.bar(
                    one.highest() > one.limit() ? "over" : "run", one.start(), one.start() + 0.9 * day, one.highest());
            chart.level("limit", one.start(), one.start() + day, one.limit());
        }
        chart.below("start", first, Moments.show(first).split("T")[0]);
        chart.below("end", end, Moments.show(end - day).split("T")[0]);
        return chart;
    }

    private static List<Tables.Grid> grids(ExcessReport report) {
        List<List<Tables.Cell>> summary = new ArrayList<>();
        List<List<Tables.Cell>> periods = new ArrayList<>();
        for (ExcessReport.UnitReport unit : report.units()) {
            for (ExcessReport.Assessment each : unit.limits()) {
                ExcessReport.Tally tally = each.tally();
                List<String> names = List.of(
                        unit.facility(),
                        unit.unit(),
                        each.terms().pollutant(),
                        each.terms().citation(),
                        each.terms().unit());
                summary.add(row(
                        Stream.concat(
                                names.stream(),
                                Stream.of(
                                        each.terms().averaging(), each.status().name(), sentence(each))),
                        each.terms().limit(),
                        BigDecimal.valueOf(unit.operatingHours()),
                        BigDecimal.valueOf(unit.missingHours()),
                        ExcessJson.hours(tally.excess()),
                        ExcessJson.number(tally.share(tally.excess())),
                        ExcessJson.hours(tally.downtime()),
                        ExcessJson.number(tally.share(tally.downtime()))));
                each.periods()
                        .forEach(period -> periods.add(row(
                                Stream.concat(
                                        names.stream(),
                                        Stream.of(when(period.start()), when(period.end()), period.cause())),
                                ExcessJson.hours(period.end() - period.start()),
                                ExcessJson.number(period.highest()),
                                ExcessJson.number(period.limit()))));
            }
        }
        String names = "facility unit pollutant citation limit_unit ";
        return List.of(
                new Tables.Grid(
                        "Summary",
                        List.of((names
                                        + "averaging status summary limit operating_hours missing_hours excess_hours excess_percent downtime_hours downtime_percent")
                                .split(" ")),
                        summary),
                new Tables.Grid(
                        "Excess periods", List.of((names + "start end cause hours highest limit").split(" ")), periods),
                new Tables.Grid(
                        "Notes",
                        List.of("note"),
                        Stream.concat(report.errors().stream().map(Problem::toString), report.notes().stream())
                                .map(note -> List.of(Tables.Cell.of(note)))
                                .toList()));
    }

    private static List<Tables.Cell> row(Stream<String> texts, @Nullable BigDecimal... numbers) {
        return Stream.concat(texts.map(Tables.Cell::of), Arrays.stream(numbers).map(Tables.Cell::of))
                .toList();
    }
}
