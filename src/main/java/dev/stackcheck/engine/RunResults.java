package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.derive.ScopeView;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.TestRoles;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.formula.Digits;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Printer;
import dev.stackcheck.formula.Type;
import dev.stackcheck.formula.Value;
import dev.stackcheck.formula.Worked;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out a run's results, and on request the calculations behind them. */
final class RunResults {
    private RunResults() {}

    static List<TestResult> of(Evaluation evaluation, List<Finding> findings) {
        Map<Integer, List<Finding>> derived = findings.stream()
                .filter(finding -> finding.evidence() != null
                        && (finding.evidence().period() != null
                                || !finding.evidence().tests().isEmpty()))
                .collect(Collectors.groupingBy(finding -> finding.subject().test()));
        List<TestResult> results = new ArrayList<>();
        WorkedTests worked = new WorkedTests(evaluation, findings);
        for (Scope test : evaluation.tests()) {
            int at = results.size();
            List<Scope> runs = test.list(Level.RUN);
            Value date = runs.isEmpty() ? Value.Unknown.NOTHING : runs.get(0).read(Field.DATE);
            results.add(new TestResult(
                    test.number(),
                    test.word(Field.POLLUTANT),
                    test.word(Field.METHOD),
                    date instanceof Value.Amount day ? Dates.showDate(day.base()) : "",
                    test.word(Field.LOCATION),
                    runs.stream()
                            .map(run -> of(
                                    run,
                                    evaluation.judged(run),
                                    evaluation.judged(test),
                                    test.entry().analyte() > 1
                                            ? List.of()
                                            : derived.getOrDefault(test.number(), List.of())))
                            .toList(),
                    evaluation.roles().role(test),
                    test.word(Field.CONDITION),
                    ofTheTest(test, evaluation.judged(test)),
                    TestRoles.purpose(test),
                    () -> worked.get(at)));
        }
        return results;
    }

    /** Several may be shown as one name in findings, so each goes by its own. */
    private static List<RunResult.Result> ofTheTest(Scope test, Set<Slot> judged) {
        return test.slots().stream()
                .filter(slot -> slot.quantity().isNumber() && slot.value().isKnown())
                .filter(slot -> test.book().isResult(slot.quantity()) || judged.contains(slot))
                .map(slot -> result(slot, slot.quantity().name()))
                .toList();
    }

    private static RunResult of(Scope run, Set<Slot> judged, Set<Slot> ofTheTest, List<Finding> derived) {
        Rulebook book = run.book();
        Map<String, RunResult.Result> results = new LinkedHashMap<>();
        for (Slot slot : run.slots()) {
            if (book.isResult(slot.quantity())
                    && slot.quantity().isNumber()
                    && slot.value().isKnown()) {
                results.put(
                        slot.quantity().writing().shownAs(),
                        result(slot, slot.quantity().writing().shownAs()));
            }
        }
        for (Slot slot : judged) {
            if (slot.quantity().isNumber()) {
                String name = slot.quantity().name();
                add(results, List.of(slot.quantity().writing().shownAs(), name), each -> result(slot, each));
            }
        }
        for (Finding finding : derived) {
            Evidence evidence = Objects.requireNonNull(finding.evidence());
            BigDecimal value = evidence.runs().size() < run.number()
                    ? null
                    : evidence.runs().get(run.number() - 1).value();
            String unit = Objects.requireNonNull(finding.figures()).unit();
            String pollutant = finding.subject().pollutant();
            String quantity = finding.subject().quantity();
            boolean sum = !quantity.equals(LimitedResult.REMOVAL);
            String name = evidence.period() != null ? pollutant : sum ? "sum_" + quantity : quantity;
            String says =
                    evidence.period() != null ? "highest " + pollutant : (sum ? "sum of " : "removal of ") + pollutant;
            if (value != null) {
                add(
                        results,
                        List.of(name),
                        each -> new RunResult.Result(each, says, value, unit, null, true, evidence.upperBound(), ""));
            }
        }
        List<Slot> held = Stream.concat(judged.stream(), run.number() == 1 ? ofTheTest.stream() : Stream.of())
                .toList();
        return new RunResult(
                run.number(),
                run.word(Field.ID),
                run.counts(),
                List.copyOf(results.values()),
                () -> calculations(run, held));
    }

    /** Under the first name that is free, unless one already has this value. Past the names given, it is numbered. */
    private static void add(
            Map<String, RunResult.Result> results, List<String> names, Function<String, RunResult.Result> named) {
        for (int at = 0; ; at++) {
            String name =
                    at < names.size() ? names.get(at) : names.get(names.size() - 1) + "_" + (at - names.size() + 2);
            RunResult.Result result = named.apply(name);
            RunResult.Result earlier = results.putIfAbsent(name, result);
            if (earlier == null
                    || (earlier.unit().equals(result.unit()) && earlier.value().compareTo(result.value()) == 0)) {
                return;
            }
        }
    }

    private static RunResult.Result result(Slot slot, String name) {
        Unit unit = slot.quantity().unit();
        boolean derived = slot.derivation() != null;
        return new RunResult.Result(
                name,
                GasLevels.says(slot),
                unit.fromBase(((Value.Amount) slot.value()).base()),
                unit.symbol(),
                derived && slot.scope().reported(slot.symbol()) instanceof Value.Amount reported
                        ? unit.fromBase(reported.base())
                        : null,
                derived,
                slot.isUpperBound(),
                slot.id());
    }

    private static List<Calculation> calculations(Scope run, List<Slot> judged) {
        Rulebook book = run.book();
        Set<Slot> ordered = new LinkedHashSet<>();
        run.slots().stream().filter(slot -> book.isResult(slot.quantity())).forEach(slot -> slot.trace(ordered));
        run.list(Level.PERMIT)
                .forEach(permit -> permit.slots().stream()
                        .filter(slot -> slot.derivation() != null)
                        .forEach(slot -> slot.trace(ordered)));
        judged.forEach(slot -> slot.trace(ordered));
        run.slots().stream()
                .filter(slot -> slot.value() instanceof Value.Series)
                .forEach(slot -> slot.trace(ordered));
        Workings workings = new Workings(book, Workings::usualUnit, false);
        Digits digits = new Digits(
                Type.FIGURES,
                ordered.stream()
                        .filter(Workings::isNumber)
                        .map(workings::figure)
                        .toList());
        return ordered.stream().map(slot -> calculation(slot, workings, digits)).toList();
    }

    private static Calculation calculation(Slot slot, Workings workings, Digits digits) {
        Slot.Derivation derivation = slot.derivation();
        Given given = slot.given();
        Measure printed = given == null || derivation == null ? null : given.measure();
        Calculation.Working working = null;
        if (derivation != null) {
            Equation equation = derivation.equation();
            Worked worked = Workings.isNumber(slot) && workings.figure(slot).from() != null
                    ? Worked.of(workings.figure(slot), workings.bound(slot).mark(), digits)
                    : null;
            working = new Calculation.Working(
                    Phrases.basis(equation),
                    equation.role().word(),
                    worked == null
                            ? Printer.symbols(equation.formula())
                            : worked.last().symbols(),
                    worked == null
                            ? Printer.numbers(
                                    equation.formula(), ScopeView.in(slot.scope(), slot.system()), Phrases::numeral)
                            : worked.last().numbers(),
                    derivation.inputs().stream().map(Slot::id).toList(),
                    slot.scope().book().caveats(equation),
                    worked);
        }
        return new Calculation(
                slot.id(),
                slot.quantity().name(),
                GasLevels.says(slot),
                slot.quantity().sign(),
                slot.scope().part(),
                derivation != null && Workings.isNumber(slot)
                        ? workings.bound(slot).mark() + slot.show().replaceFirst("^<", "")
                        : slot.show(),
                printed == null ? "" : printed.toString(),
                given == null ? 0 : given.place().line(),
                working,
                given == null ? null : given.place());
    }
}
