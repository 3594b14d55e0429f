package dev.stackcheck.history;

import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The tests of one limit that make one performance test: those of one report, and those within a few days. */
record Campaign(Duty duty, Filed<Result> last, List<Filed<Result>> tests) {

    /** @param results of this limit at this source */
    static Campaign around(Duty duty, Filed<Result> last, List<Filed<Result>> results, long days) {
        List<Filed<Result>> near = results.stream()
                .filter(each -> !each.part().status().equals(Status.NOT_APPLICABLE.name()))
                .filter(each -> isNear(each, last, days))
                .toList();
        return new Campaign(
                duty,
                last,
                near.stream()
                        .filter(each -> near.stream().noneMatch(other -> corrects(other, each)))
                        .toList());
    }

    private static boolean isNear(Filed<Result> one, Filed<Result> last, long days) {
        String date = one.part().date();
        return one.filing().path().equals(last.filing().path())
                || (!date.isEmpty()
                        && Math.abs(ChronoUnit.DAYS.between(
                                        LocalDate.parse(date),
                                        LocalDate.parse(last.part().date())))
                                <= days);
    }

    private static boolean corrects(Filed<Result> later, Filed<Result> first) {
        return !first.filing().reportDate().isEmpty()
                && later.filing().reportDate().compareTo(first.filing().reportDate()) > 0
                && later.part().restarts()
                && later.part().date().equals(first.part().date())
                && TestFilter.key(later.part().location())
                        .equals(TestFilter.key(first.part().location()))
                && TestFilter.key(later.part().condition())
                        .equals(TestFilter.key(first.part().condition()));
    }

    /** The shortest that any of the tests gives. An undecided one earns no more than there is before any test. */
    Interval interval() {
        return Stream.concat(Stream.of(last), tests.stream())
                .map(Filed::part)
                .filter(each -> !each.clock().inlet())
                .flatMap(each ->
                        each.decided() ? Stream.of(own(each)) : Stream.of(own(each), Interval.read(duty.every())))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether another of the tests cut short the last one's interval. */
    boolean isShortened() {
        return interval().compareTo(own(last.part())) < 0;
    }

    /** A subpart's interval may turn on the result. A permit's is the one in force now. */
    private Interval own(Result result) {
        return Interval.read(
                duty.rule().startsWith(Standard.PERMIT)
                                || result.clock().every().isEmpty()
                        ? duty.every()
                        : result.clock().every());
    }
}
