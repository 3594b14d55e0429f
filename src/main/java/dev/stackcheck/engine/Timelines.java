package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.TestRoles;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.Timeline;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Type;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.report.Entry;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers a report's dates, and holds its own against the time that its limits allow for it. */
final class Timelines {
    private static final String REPORT_DATE = "report_date";

    private final Evaluation evaluation;
    private final Intervals intervals;

    private record Deadline(LocalDate lastDay, Intervals.Allowed allowed) {
        LocalDate day() {
            return allowed.interval().after(lastDay);
        }
    }

    Timelines(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.intervals = new Intervals(evaluation.book());
    }

    Timeline of(List<Finding> findings) {
        Duties duties = new Duties(evaluation);
        return new Timeline(
                text(reportDate()),
                duties.all(),
                tested(findings).map(finding -> held(finding, duties)).toList(),
                evaluation.tests().stream().map(Timelines::dated).toList());
    }

    /** One for each deadline that was missed, unless a check has spoken of the report's date already. */
    List<Finding> lateReports(List<Finding> findings) {
        LocalDate dated = reportDate().orElse(null);
        if (dated == null) {
            return List.of();
        }
        Map<String, Finding> late = new LinkedHashMap<>();
        tested(findings)
                .forEach(finding -> deadline(finding)
                        .filter(deadline -> dated.isAfter(deadline.day()) && !isChecked(findings, finding, deadline))
                        .ifPresent(deadline -> late.putIfAbsent(
                                deadline.allowed().basis().citation() + deadline.day(),
                                late(finding, deadline, dated))));
        return List.copyOf(late.values());
    }

    private static boolean isChecked(List<Finding> findings, Finding limit, Deadline deadline) {
        return findings.stream()
                .anyMatch(each -> each.subject().quantity().equals(REPORT_DATE)
                        && each.subject().test() == limit.subject().test()
                        && each.basis()
                                .citation()
                                .equals(deadline.allowed().basis().citation()));
    }

    private static Finding late(Finding limit, Deadline deadline, LocalDate dated) {
        Intervals.Allowed allowed = deadline.allowed();
        long days = ChronoUnit.DAYS.between(deadline.day(), dated);
        return Finding.of(
                        new Finding.Basis(
                                "history.late-report",
                                allowed.basis().citation(),
                                allowed.basis().origin()),
                        Kind.PROCEDURE,
                        Status.WARNING,
                        limit.subject().about(REPORT_DATE),
                        "The report is dated " + dated + ", which is " + days + (days == 1 ? " day" : " days")
                                + " late. It was due by " + deadline.day() + ", " + allowed.interval()
                                + " after the test ended on " + deadline.lastDay() + ".")
                .fixedBy("Correct `report_date` if it is wrong, or ask whether the agency allowed more time.")
                .unverified(allowed.unverified());
    }

    private static Stream<Finding> tested(List<Finding> findings) {
        return findings.stream()
                .filter(each -> each.kind() == Kind.STANDARD && each.subject().test() > 0);
    }

    private Timeline.Held held(Finding finding, Duties duties) {
        List<Scope> tests = tests(finding);
        Optional<Standard> rule = rule(finding);
        Optional<Deadline> deadline = deadline(finding);
        List<Optional<LocalDate>> ends =
                tests.stream().map(Timelines::lastCountedDay).toList();
        return new Timeline.Held(
                finding,
                rule.map(duties::of).orElse(null),
                rule.flatMap(each -> intervals.toNextTest(each, tests.get(0), finding))
                        .map(next -> next.interval().toString())
                        .orElse(""),
                tests.stream().map(test -> test.word(Field.LOCATION)).distinct().toList(),
                ends.stream().anyMatch(Optional::isEmpty)
                        ? ""
                        : text(ends.stream().flatMap(Optional::stream).max(Comparator.naturalOrder())),
                text(deadline.map(Deadline::day)),
                deadline.map(each -> each.allowed().basis().citation()).orElse(""),
                rule.isPresent()
                        && tests.stream()
                                .anyMatch(test -> evaluation.roles().isLoneInlet(test) && !names(rule.get(), test)));
    }

    private static boolean names(Standard rule, Scope test) {
        return Stream.concat(Stream.of(rule.tests()), rule.filters())
                .anyMatch(filter -> TestFilter.names(filter.locations(), test.word(Field.LOCATION)));
    }

    private Optional<Deadline> deadline(Finding finding) {
        List<Scope> tests = tests(finding);
        return rule(finding)
                .filter(rule -> finding.status() != Status.NOT_APPLICABLE)
                .flatMap(rule -> intervals.toReport(rule, tests.get(0)))
                .flatMap(allowed -> tests.stream()
                        .flatMap(test -> days(test.list(Level.RUN).stream()))
                        .max(Comparator.naturalOrder())
                        .map(last -> new Deadline(last, allowed)));
    }

    /** The limit on emissions that a finding is about. An audit's is none. */
    private Optional<Standard> rule(Finding finding) {
        return Stream.concat(
                        evaluation.report().permitLimits().stream(),
                        evaluation.book().families().stream().flatMap(List::stream))
                .filter(rule ->
                        rule.id().equals(finding.basis().rule()) && rule.tests().isForCompliance())
                .findFirst()
                .filter(rule -> tests(finding).stream()
                        .allMatch(test -> TestRoles.purpose(test).equals(TestFilter.COMPLIANCE)));
    }

    /** The finding's own test first, then the others of a sum or a removal. */
    private List<Scope> tests(Finding finding) {
        Evidence evidence = finding.evidence();
        return Stream.concat(Stream.of(finding.subject()), evidence == null ? Stream.of() : evidence.tests().stream())
                .map(Finding.Subject::test)
                .distinct()
                .flatMap(number -> evaluation.tests().stream()
                        .filter(test -> test.number() == number)
                        .limit(1))
                .toList();
    }

    /** A run that was thrown out must not put off the next test. */
    private static Optional<LocalDate> lastCountedDay(Scope test) {
        List<Scope> runs = test.list(Level.RUN);
        boolean some = runs.stream().anyMatch(Scope::counts);
        return days(runs.stream().filter(run -> !some || run.counts())).max(Comparator.naturalOrder());
    }

    private static Timeline.Dated dated(Scope test) {
        List<Scope> runs = test.list(Level.RUN);
        List<Map<String, Measure>> measured =
                runs.stream().map(Timelines::measured).toList();
        return new Timeline.Dated(
                text(days(runs.stream()).min(Comparator.naturalOrder())),
                text(days(runs.stream()).max(Comparator.naturalOrder())),
                measured,
                measured.stream()
                        .flatMap(run -> run.keySet().stream())
                        .filter(field -> isOfPollutant(field.substring(field.lastIndexOf('.') + 1), test))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** A diluent or the flow is the pollutant of its own test. */
    private static boolean isOfPollutant(String quantity, Scope test) {
        return test.vocabulary().words("pollutant_values").has(quantity)
                || quantity.equalsIgnoreCase(test.word(Field.POLLUTANT));
    }

    private static Map<String, Measure> measured(Scope run) {
        Map<String, Measure> measured = new TreeMap<>();
        gather(run.entry(), "", measured);
        return measured;
    }

    private static void gather(Entry entry, String path, Map<String, Measure> measured) {
        for (Given given : entry.values().values()) {
            Measure measure = given.measure();
            if (measure != null && !measure.nonDetect()) {
                measured.put(path + given.quantity(), measure);
            }
        }
        entry.lists().forEach((level, members) -> {
            for (int at = 0; at < members.size(); at++) {
                // The tilde sorts a run's own numbers before those of its points and samples.
                gather(members.get(at), path + "~" + level + at + ".", measured);
            }
        });
    }

    private Optional<LocalDate> reportDate() {
        Symbol symbol = evaluation.book().vocabulary().symbol(REPORT_DATE, Level.SOURCE);
        return symbol == null || symbol.type().kind() != Type.Kind.DATE
                ? Optional.empty()
                : day(evaluation.source().read(symbol));
    }

    private static Stream<LocalDate> days(Stream<Scope> runs) {
        return runs.flatMap(run -> day(run.read(Field.DATE)).stream());
    }

    private static Optional<LocalDate> day(Value value) {
        return value instanceof Value.Amount day
                ? Optional.of(LocalDate.parse(Dates.showDate(day.base())))
                : Optional.empty();
    }

    private static String text(Optional<LocalDate> day) {
        return day.map(LocalDate::toString).orElse("");
    }
}
