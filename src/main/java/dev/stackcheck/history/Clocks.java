package dev.stackcheck.history;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The clocks of one limit of one source: one for each location and condition. The most pressing speaks for the limit. */
final class Clocks {
    private static final int MOST_NAMED = 3;
    /** On one day a failure outranks a pass, since both are on file. */
    private static final Comparator<Filed<Result>> LATEST = Comparator.<Filed<Result>, String>comparing(
                    each -> each.part().date())
            .thenComparing(each -> each.filing().reportDate())
            .thenComparing(each -> each.part().status().equals(Status.FAIL.name()));

    private final Duty duty;
    private final LocalDate asOf;
    private final long campaignDays;
    private final List<Filed<Result>> results;
    private final List<Filed<Result>> counting;

    /** @param last null if no test counts */
    record Reading(String label, @Nullable Filed<Result> last, Interval every) {
        @Nullable
        LocalDate due() {
            return last == null ? null : every.after(LocalDate.parse(last.part().date()));
        }
    }

    Clocks(Duty duty, List<Filing> ofTheSource, LocalDate asOf, long campaignDays) {
        this.campaignDays = campaignDays;
        this.duty = duty;
        this.asOf = asOf;
        this.results = ofTheSource.stream()
                .flatMap(filing -> resultsFor(duty, filing).stream().map(each -> new Filed<>(filing, each)))
                .toList();
        this.counting = results.stream().filter(each -> flaw(each).isEmpty()).toList();
    }

    /** A report that describes its own source may have had the limit at another figure. */
    static List<Result> resultsFor(Duty duty, Filing filing) {
        List<Result> same = filing.results().stream()
                .filter(each -> each.clock().key().equals(duty.key()))
                .toList();
        return !same.isEmpty() || filing.listed()
                ? same
                : filing.results().stream()
                        .filter(each -> each.clock().kin().equals(duty.kin()))
                        .toList();
    }

    private Campaign campaign(Filed<Result> last) {
        return Campaign.around(
                duty,
                last,
                results.stream()
                        .filter(each -> each.part().date().compareTo(asOf.toString()) <= 0)
                        .toList(),
                campaignDays);
    }

    static boolean isAt(Result result, String location) {
        return TestFilter.names(result.clock().locations(), location)
                || TestFilter.names(List.of(result.location()), location);
    }

    /** Why a result does not restart the clock; empty if it does. */
    private String flaw(Filed<Result> each) {
        Result result = each.part();
        if (result.clock().inlet()) {
            return "is at a location named or marked as an inlet, with no `role: outlet`";
        }
        if (!result.decided()) {
            return "is " + Status.valueOf(result.status()).label();
        }
        if (resultsFor(duty, each.filing()).stream()
                .anyMatch(other -> other.clock().test() == result.clock().test() && !other.decided())) {
            return "does not decide each limit like this one";
        }
        if (result.date().isEmpty()) {
            return "has no date";
        }
        return LocalDate.parse(result.date()).isAfter(asOf) ? "is dated after " + asOf : "";
    }

    List<Reading> readings() {
        List<String> locations = duty.locations().isEmpty() ? stacks() : duty.locations();
        List<Reading> readings = new ArrayList<>();
        for (String location : locations.isEmpty() ? List.of("") : locations) {
            for (String condition : duty.conditions().isEmpty() ? List.of("") : duty.conditions()) {
                List<Filed<Result>> here = counting.stream()
                        .filter(each -> locations.isEmpty() || isAt(each.part(), location))
                        .filter(each -> condition.isEmpty()
                                || TestFilter.names(
                                        List.of(condition), each.part().condition()))
                        .toList();
                String label = (location.isEmpty() ? "" : " at " + location)
                        + (condition.isEmpty() ? "" : " under " + condition);
                readings.addAll(readings(label, here));
            }
        }
        return readings;
    }

    /** A subpart's limits for different fuels are tested apart, so a test against one does not stand for another. */
    private List<Reading> readings(String label, List<Filed<Result>> tests) {
        Map<String, Filed<Result>> lasts = tests.stream()
                .collect(Collectors.toMap(
                        each -> each.part().rule().startsWith(Standard.PERMIT)
                                ? ""
                                : each.part().rule(),
                        each -> each,
                        BinaryOperator.maxBy(LATEST),
                        TreeMap::new));
        return lasts.isEmpty()
                ? List.of(new Reading(label, null, Interval.read(duty.every())))
                : lasts.entrySet().stream()
                        .map(last -> new Reading(
                                label + (lasts.size() > 1 ? " against the limit `" + last.getKey() + "`" : ""),
                                last.getValue(),
                                campaign(last.getValue()).interval()))
                        .toList();
    }

    /**
     * Where a limit names no location, the stacks that some report tested beside those of the last one. One stack may
     * go by a new name each year, so names that no report has together are not told apart.
     */
    private List<String> stacks() {
        // A test that names no stack cannot stand for several.
        Filed<Result> last = counting.stream()
                .filter(each -> !each.part().location().isEmpty())
                .max(LATEST)
                .orElse(null);
        if (last == null) {
            return List.of();
        }
        Map<String, List<Result>> byReport = results.stream()
                .filter(each -> each.part().date().compareTo(asOf.toString()) <= 0)
                .filter(each -> !each.part().status().equals(Status.NOT_APPLICABLE.name()))
                .filter(each -> !each.part().clock().inlet())
                .collect(Collectors.groupingBy(
                        each -> each.filing().path(),
                        TreeMap::new,
                        Collectors.mapping(Filed::part, Collectors.toList())));
        Map<String, String> stacks = new TreeMap<>();
        byReport.values().stream()
                .filter(report ->
                        report.stream().anyMatch(each -> isAt(each, last.part().location())))
                .flatMap(List::stream)
                .forEach(each -> stacks.putIfAbsent(TestFilter.key(each.location()), each.location()));
        return stacks.size() > 1 ? List.copyOf(stacks.values()) : List.of();
    }

    /** Names the tests beside the last one, or since, that do not count, so that nobody wonders why. */
    String passedOver(@Nullable Filed<Result> last) {
        String since = last == null ? "" : last.part().date();
        Campaign campaign = last == null ? null : campaign(last);
        List<Filed<Result>> beside = campaign == null ? List.of() : campaign.tests();
        boolean unnamed = last != null
                && !last.part().location().isEmpty()
                && counting.stream()
                        .anyMatch(each -> each.part().location().isEmpty()
                                && each.part().date().compareTo(since) > 0);
        return Phrases.join(
                unnamed ? "A later test names no `location`, and counts for none of the stacks." : "",
                campaign != null && campaign.isShortened()
                        ? "The interval is the shortest that any test of that report, or of the days around it, allows."
                        : "",
                results.stream()
                        .filter(each -> each.part().date().isEmpty()
                                || each.part().date().compareTo(since) > 0
                                || beside.contains(each))
                        .filter(each -> !flaw(each).isEmpty())
                        .sorted(LATEST.reversed())
                        .map(each -> "The test" + (beside.contains(each) ? which(each.part()) : "") + " in "
                                + each.filing().name() + " " + flaw(each) + ", and does not count.")
                        .distinct()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(" ")));
    }

    private static String which(Result result) {
        return " numbered " + result.clock().test()
                + (result.condition().isEmpty() ? "" : ", under " + result.condition() + ",");
    }
}
