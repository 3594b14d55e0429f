package dev.stackcheck.history;

import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.TestFilter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds reports against the earlier ones of their folder. Once built, it is safe between threads. */
public final class Comparison {
    private final Practice practice;
    private final RepeatedRuns repeats;
    private final MarkedChange change;
    private final Series<Sampling> tests = new Series<>();
    private final Series<Result> dated = new Series<>();

    /** Like things by their dates. */
    private static final class Series<T> {
        private final Map<String, NavigableMap<String, List<Filed<T>>>> byKey = new HashMap<>();

        void add(String key, String date, Filing filing, T part) {
            byKey.computeIfAbsent(key, none -> new TreeMap<>())
                    .computeIfAbsent(date, none -> new ArrayList<>())
                    .add(new Filed<>(filing, part));
        }

        Stream<Filed<T>> between(String key, LocalDate first, LocalDate last) {
            return byKey
                    .getOrDefault(key, Collections.emptyNavigableMap())
                    .subMap(first.toString(), true, last.toString(), true)
                    .values()
                    .stream()
                    .flatMap(List::stream);
        }

        Optional<Filed<T>> latestBefore(String key, String date, Predicate<Filed<T>> fits) {
            for (List<Filed<T>> ofADay : byKey.getOrDefault(key, Collections.emptyNavigableMap())
                    .headMap(date, false)
                    .descendingMap()
                    .values()) {
                // Of a report and its correction, the later one speaks.
                Optional<Filed<T>> found = ofADay.stream()
                        .filter(fits)
                        .max(Comparator.comparing(each -> each.filing().reportDate()));
                if (found.isPresent()) {
                    return found;
                }
            }
            return Optional.empty();
        }
    }

    public Comparison(List<Filing> ofTheFolder, Library library) {
        this.practice = new Practice(library.usual());
        this.repeats = new RepeatedRuns(ofTheFolder, practice);
        this.change = new MarkedChange(practice);
        for (Filing filing : ofTheFolder) {
            filing.samplings().stream()
                    .filter(test -> !test.means().isEmpty())
                    .forEach(test -> tests.add(key(filing, test), test.lastDay(), filing, test));
            filing.results().stream()
                    .filter(result ->
                            !result.date().isEmpty() && !result.clock().kin().isEmpty())
                    .forEach(result -> dated.add(key(filing, result), result.date(), filing, result));
        }
    }

    /** The review with the history's warnings added. Its verdict stays. */
    public static Review of(Review review, Filing own, List<Filing> ofTheFolder, Library library) {
        return review.with(new Comparison(ofTheFolder, library).findings(own));
    }

    public List<Finding> findings(Filing own) {
        List<Finding> findings = new ArrayList<>();
        for (Sampling test : practice.compares() ? own.samplings() : List.<Sampling>of()) {
            if (!test.means().isEmpty()) {
                tests.latestBefore(
                                key(own, test),
                                test.firstDay(),
                                each -> isSameSource(own, each.filing())
                                        && !each.filing().path().equals(own.path())
                                        && change.canCompare(test, each.part()))
                        .filter(earlier -> !hasLike(test, earlier.filing()))
                        .flatMap(earlier -> change.of(test, earlier).map(finding -> said(finding, own)))
                        .ifPresent(findings::add);
            }
            repeats.of(own, test).ifPresent(findings::add);
        }
        own.results().forEach(result -> gap(own, result).ifPresent(findings::add));
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparingInt(finding -> finding.subject().test()))
                .toList();
    }

    /** A report may hold a test for each fuel or load with no label to tell them apart, and one of those may be this one's like. */
    private boolean hasLike(Sampling test, Filing earlier) {
        return earlier.samplings().stream()
                .filter(other -> key(earlier, other).equals(key(earlier, test)) && change.canCompare(test, other))
                .anyMatch(other -> change.of(test, new Filed<>(earlier, other)).isEmpty());
    }

    private static Finding said(Finding finding, Filing own) {
        return own.source().isEmpty()
                ? finding.adding("Neither report names its `unit`, and they describe the source alike.")
                : finding;
    }

    private Optional<Finding> gap(Filing own, Result result) {
        Duty duty = own.duties().stream()
                .filter(each -> each.key().equals(result.clock().key()))
                .findFirst()
                .orElse(null);
        if (duty == null || result.date().isEmpty() || result.clock().inlet()) {
            return Optional.empty();
        }
        return dated.latestBefore(
                        key(own, result),
                        result.date(),
                        each -> each.part().restarts()
                                && isSameSource(own, each.filing())
                                && isSameClock(duty, result, each))
                .flatMap(earlier -> {
                    Interval every = campaign(duty, own, earlier).interval();
                    LocalDate due = every.after(LocalDate.parse(earlier.part().date()));
                    long days = ChronoUnit.DAYS.between(due, LocalDate.parse(result.date()));
                    Finding finding = Finding.of(
                                    new Finding.Basis("history.gap", duty.everyCitation(), ""),
                                    Kind.AUDIT,
                                    Status.WARNING,
                                    new Finding.Subject(
                                            result.pollutant(), result.clock().test(), 0, ""),
                                    "This test of " + result.date() + " came " + days + (days == 1 ? " day" : " days")
                                            + " late. It was due by " + due + ", " + every
                                            + " after the last one on file that passed or failed, of "
                                            + earlier.part().date() + " in "
                                            + earlier.filing().name() + ".")
                            .adding(duty.certain() ? "" : "It is not known whether that interval applies.")
                            .fixedBy(
                                    "Add the report of any test in between, or ask whether the agency allowed more time.");
                    return days > 0 ? Optional.of(said(finding, own)) : Optional.empty();
                });
    }

    private Campaign campaign(Duty duty, Filing own, Filed<Result> earlier) {
        LocalDate day = LocalDate.parse(earlier.part().date());
        long days = practice.daysOfCampaign();
        List<Filed<Result>> near = dated.between(
                        key(earlier.filing(), earlier.part()), day.minusDays(days), day.plusDays(days))
                .map(Filed::filing)
                .filter(filing -> isSameSource(own, filing))
                .distinct()
                .flatMap(filing -> Clocks.resultsFor(duty, filing).stream().map(each -> new Filed<>(filing, each)))
                .toList();
        return Campaign.around(duty, earlier, near, days);
    }

    /** A label that the limit does not name may be spelt anew each year, and parts two tests only if one report has both. */
    private static boolean isSameClock(Duty duty, Result result, Filed<Result> earlier) {
        Result old = earlier.part();
        List<Result> theirs = Clocks.resultsFor(duty, earlier.filing());
        boolean apart =
                !duty.locations().isEmpty() || theirs.stream().anyMatch(each -> Clocks.isAt(each, result.location()));
        return theirs.contains(old)
                && (!apart || Clocks.isAt(old, result.location()))
                && (duty.conditions().isEmpty() || TestFilter.names(List.of(old.condition()), result.condition()));
    }

    private static boolean isSameSource(Filing one, Filing other) {
        return (one.listed() && other.listed())
                || (one.listed() ? other.mayBeAt(one.facility()) : one.mayBeAt(other.facility()));
    }

    private static String key(Filing filing, Sampling test) {
        return filing.sourceKey() + "|" + test.pollutant() + "|" + test.place();
    }

    private static String key(Filing filing, Result result) {
        return filing.sourceKey() + "|" + result.clock().kin();
    }
}
