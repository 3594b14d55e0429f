package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Measure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns where the runs under one location look like two units' or two tests', which one mean would hide. */
final class ErtPooling {
    /** An id less the run's own number: "U2-" of "U2-1", "B" of "1B", "20" of "201". */
    private static final Pattern COUNTER = Pattern.compile("(?<!\\d)\\d{1,2}$|\\d$|^\\d{1,2}(?=\\D+$)");

    private static final String APART = ErtNotes.byImport("give each unit's runs a test and a `location` of their own");

    private final ErtValues values;

    private final ErtProcess process;

    ErtPooling(ErtValues values, ErtProcess process) {
        this.process = process;
        this.values = values;
    }

    void check(ErtRuns test) {
        checkNames(test);
        List<Block> runs =
                test.runs().stream().filter(run -> !run.has("excluded")).toList();
        List<String> signs = Stream.of(ids(runs), dates(runs), flows(runs))
                .filter(sign -> !sign.isEmpty())
                .toList();
        if (!signs.isEmpty()) {
            String what = "These runs are averaged as one test, but may be of two units or tests: "
                    + String.join("; ", signs);
            test.rows().forEach(row -> values.notes().warning("runs of " + row.testName(), row, what, APART));
        }
    }

    /** Comments that name different units for different runs leave no room for one mean. */
    private void checkNames(ErtRuns test) {
        ErtRemarks remarks = new ErtRemarks(values);
        List<Set<String>> named = IntStream.range(0, test.runs().size())
                .filter(at -> !test.runs().get(at).has("excluded"))
                .mapToObj(at -> remarks.units(
                        String.join(" and ", process.remarks(test.rows().get(at)))))
                .filter(units -> !units.isEmpty())
                .toList();
        boolean differ = named.stream()
                .anyMatch(one -> named.stream().anyMatch(other -> !one.containsAll(other) && !other.containsAll(one)));
        if (differ) {
            String what = "These runs are averaged as one test, but their comments name different units: "
                    + ErtNotes.some(named.stream()
                            .flatMap(Set::stream)
                            .distinct()
                            .map(Spelling::quote)
                            .toList());
            test.rows().forEach(row -> values.notes().doubt("units of " + row.testName(), row, what, APART));
        }
    }

    private static String ids(List<Block> runs) {
        List<String> ids = runs.stream()
                .map(run -> run.text("id"))
                .filter(id -> !id.isEmpty())
                .toList();
        if (ids.size() - Set.copyOf(ids).size() > 1) {
            return "their ids repeat";
        }
        Map<String, Long> series = ids.stream()
                .collect(Collectors.groupingBy(
                        id -> Spelling.fold(COUNTER.matcher(id).replaceFirst("")), Collectors.counting()));
        return series.values().stream().filter(count -> count > 1).count() > 1 ? "their ids form separate series" : "";
    }

    private String dates(List<Block> runs) {
        List<LocalDate> days = runs.stream()
                .filter(run -> run.has("date"))
                .map(run -> Dates.date(run.text("date")))
                .sorted()
                .toList();
        long whole = values.constant("runs_in_a_test").longValue();
        long apart = values.constant("ert_days_between_tests").longValue();
        for (int at = 2; at <= days.size() - 2; at++) {
            long gap = ChronoUnit.DAYS.between(days.get(at - 1), days.get(at));
            if (gap > apart
                    || (gap > 0
                            && at >= whole
                            && days.size() - at >= whole
                            && days.get(at - 1).equals(days.get(at - (int) whole)))) {
                return at + " were made by " + days.get(at - 1) + " and " + (days.size() - at) + " from "
                        + days.get(at);
            }
        }
        return "";
    }

    private String flows(List<Block> runs) {
        String key = runs.stream().anyMatch(run -> run.has("flow")) ? "flow" : "actual_flow";
        List<Measure> flows = runs.stream()
                .filter(run -> run.has(key))
                .map(run -> values.vocabulary().units().measure(run.text(key)))
                .sorted(Comparator.comparing(Measure::number))
                .toList();
        BigDecimal step = BigDecimal.ONE.add(values.constant("ert_flow_step").movePointLeft(2));
        for (int at = 2; at <= flows.size() - 2; at++) {
            if (flows.get(at).number().compareTo(flows.get(at - 1).number().multiply(step)) > 0) {
                return at + " have a flow of at most " + flows.get(at - 1) + " and " + (flows.size() - at)
                        + " of at least " + flows.get(at);
            }
        }
        return "";
    }
}
