package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.monitor.DataTimes;
import dev.stackcheck.monitor.ExcessReport;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences and tables that every view of the excess emissions report shares. */
final class ExcessWords {
    private static final int MOST_DECIMALS = 8;

    private ExcessWords() {}

    static String span(ExcessReport.UnitReport unit) {
        return (unit.start() == unit.end()
                        ? "No row was read"
                        : "From " + when(unit.start()) + " to " + when(unit.end()))
                + ": " + unit.operatingHours() + " operating hours, and " + unit.missingHours()
                + " hours absent from the data.";
    }

    static String when(int minutes) {
        return DataTimes.show(minutes).replace('T', ' ');
    }

    static String sentence(ExcessReport.Assessment each) {
        ExcessReport.Terms terms = each.terms();
        String limit = terms.limit() == null ? "" : " of " + Decimals.print(terms.limit()) + " " + terms.unit();
        return Stream.of(
                        terms.pollutant() + ", against its " + terms.averaging()
                                + (terms.removal() ? " minimum removal" : terms.minimum() ? " minimum" : " limit")
                                + limit + ".",
                        each.doubt(),
                        !each.judged()
                                ? ""
                                : each.tally().operating() == 0 ? "The data shows no operating time." : counts(each),
                        each.remark(),
                        "[" + terms.citation() + "]")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String counts(ExcessReport.Assessment each) {
        ExcessReport.Tally tally = each.tally();
        String excess = each.periods().isEmpty()
                ? each.doubt().isEmpty() ? "No excess emissions" : "No excess in the values that count"
                : "Excess " + time(tally, tally.excess(), tally.excessByCause()) + in(each.periods());
        String downtime = each.outages().isEmpty()
                ? "no monitor downtime"
                : "downtime " + time(tally, tally.downtime(), tally.downtimeByCause()) + in(each.outages());
        return excess + "; " + downtime + "."
                + (each.fullReport()
                        ? " The full report is due."
                        : each.doubt().isEmpty() ? " The summary is enough." : "");
    }

    private static String in(List<?> periods) {
        return " in " + periods.size() + (periods.size() == 1 ? " period" : " periods");
    }

    private static String time(ExcessReport.Tally tally, int minutes, Map<String, Integer> causes) {
        String by = causes.keySet().stream().allMatch("unknown"::equals)
                ? ""
                : causes.entrySet().stream()
                        .map(cause -> cause.getKey() + " " + hours(cause.getValue()))
                        .collect(Collectors.joining(", ", "; ", ""));
        return hours(minutes) + " hr (" + percent(tally.share(minutes)) + by + ")";
    }

    private static String hours(int minutes) {
        return ExcessJson.hours(minutes).toPlainString();
    }

    /** To two decimals, or more where that would make a whole number of it: 0.998% is under a threshold of 1%. */
    static String percent(double share) {
        BigDecimal exact = ExcessJson.number(share);
        BigDecimal shown = exact.setScale(2, RoundingMode.HALF_UP);
        while (shown.compareTo(exact) != 0
                && shown.stripTrailingZeros().scale() <= 0
                && shown.scale() < MOST_DECIMALS) {
            shown = exact.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
        }
        return shown.toPlainString() + "%";
    }

    /** The one cause, or each with its hours. */
    static String causes(List<ExcessReport.Cause> causes) {
        return causes.size() < 2
                ? ExcessReport.Cause.names(causes)
                : joined(causes, cause -> cause.name() + " " + hours(cause.minutes()) + " hr");
    }

    static String joined(List<ExcessReport.Cause> causes, Function<ExcessReport.Cause, String> part) {
        return causes.stream().map(part).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
    }

    private static String explained(List<ExcessReport.Cause> causes) {
        String details = joined(causes, ExcessReport.Cause::details);
        String action = joined(causes, ExcessReport.Cause::action);
        return causes(causes)
                + (details.isEmpty() ? "" : " (" + details + ")")
                + (action.isEmpty() ? "" : ". Action: " + action);
    }

    static List<List<String>> periods(ExcessReport.Assessment each, int most) {
        return Stream.concat(
                        Stream.of(List.of(
                                "Start",
                                "End",
                                "Hours",
                                Spelling.capital(each.terms().worst()) + " average",
                                "Limit",
                                "Cause")),
                        each.periods().stream()
                                .limit(most)
                                .map(period -> List.of(
                                        when(period.start()),
                                        when(period.end()),
                                        hours(period.end() - period.start()),
                                        Chart.number(period.worst()),
                                        Chart.number(period.limit()),
                                        explained(period.causes()))))
                .toList();
    }

    static List<List<String>> outages(ExcessReport.Assessment each, int most) {
        return Stream.concat(
                        Stream.of(List.of("Down from", "To", "Hours", "Cause")),
                        each.outages().stream()
                                .limit(most)
                                .map(outage -> List.of(
                                        when(outage.start()),
                                        when(outage.end()),
                                        hours(outage.end() - outage.start()),
                                        explained(outage.causes()))))
                .toList();
    }

    /** A line of the summary form. */
    record FormLine(String part, String name, int minutes) {
        /** The form counts opacity's time in minutes, and a gas's in hours. */
        BigDecimal time(ExcessReport.Terms terms) {
            return terms.inMinutes() ? BigDecimal.valueOf(minutes) : ExcessJson.hours(minutes);
        }
    }

    static List<FormLine> formLines(ExcessReport.Tally tally) {
        List<FormLine> lines = new ArrayList<>(List.of(new FormLine("Operating time", "Total", tally.operating())));
        tally.form().excess().forEach((name, minutes) -> lines.add(new FormLine("Excess emissions", name, minutes)));
        lines.add(new FormLine("Excess emissions", "Total", tally.excess()));
        tally.form().downtime().forEach((name, minutes) -> lines.add(new FormLine("Monitor downtime", name, minutes)));
        lines.add(new FormLine("Monitor downtime", "Total", tally.downtime()));
        return lines;
    }

    static List<List<String>> form(ExcessReport.Assessment each) {
        return Stream.concat(
                        Stream.of(List.of(
                                "Summary form", "Cause", each.terms().inMinutes() ? "Minutes" : "Hours", "Share")),
                        formLines(each.tally()).stream()
                                .map(line -> List.of(
                                        line.part(),
                                        line.name(),
                                        line.time(each.terms()).toPlainString(),
                                        percent(each.tally().share(line.minutes())))))
                .toList();
    }

    /** The conversion factors, and Method 19's averages if they were asked for. */
    static List<String> figures(ExcessReport.Assessment each) {
        return Stream.concat(
                        each.terms().factors().stream(),
                        each.averages().entrySet().stream().map(line -> line.getKey() + ": " + line.getValue()))
                .map(Spelling::capital)
                .toList();
    }

    static String toComplete(ExcessReport.Heading heading) {
        return "To complete the summary form, add: " + String.join("; ", heading.toComplete()) + ".";
    }
}
