package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.HeldMean;
import dev.stackcheck.engine.judge.TestRoles;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.WorkedTest;
import dev.stackcheck.formula.Digits;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Operation;
import dev.stackcheck.formula.Term;
import dev.stackcheck.formula.Value;
import dev.stackcheck.formula.Worked;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.TestFilter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a report's tests for the appendix, all at once, so that a value has the same digits in each. */
final class WorkedTests {
    private final Evaluation evaluation;
    private final List<Finding> findings;
    private @Nullable List<WorkedTest> laidOut;

    /** What is shown of one test, before its digits are chosen. */
    private record Plan(
            Scope test, Scope run, Set<Slot> traced, List<Slot> steps, List<Slot> others, List<Comparisons> limits) {}

    WorkedTests(Evaluation evaluation, List<Finding> findings) {
        this.evaluation = evaluation;
        this.findings = findings;
    }

    /** @param at the test's place among the report's tests and analytes, from 0 */
    synchronized WorkedTest get(int at) {
        if (laidOut == null) {
            laidOut = layOut();
        }
        return laidOut.get(at);
    }

    private List<WorkedTest> layOut() {
        Map<Scope, List<Finding>> held = new HashMap<>();
        Map<String, Unit> wanted = new HashMap<>();
        for (Finding finding : findings) {
            Figures figures = finding.figures();
            if (finding.evidence() != null && figures != null && figures.value() != null) {
                HeldMean mean = meanOf(finding);
                testOf(finding, mean)
                        .ifPresent(test -> held.computeIfAbsent(test, key -> new ArrayList<>())
                                .add(finding));
                Stream.ofNullable(mean)
                        .flatMap(each -> each.parts().stream())
                        .filter(part -> part.inlets().isEmpty())
                        .flatMap(part -> part.outlets().stream())
                        .forEach(slot -> wanted.putIfAbsent(kind(slot), units().unit(figures.unit())));
            }
        }
        evaluation.tests().stream()
                .flatMap(test -> test.list(Level.RUN).stream())
                .flatMap(run -> run.slots().stream())
                .filter(slot -> Workings.isNumber(slot) && slot.quantity().systemRank() > 1)
                .forEach(slot -> Optional.ofNullable(Workings.measure(slot))
                        .filter(reported -> !reported.unit().pure())
                        .ifPresent(reported -> wanted.putIfAbsent(kind(slot), reported.unit())));
        Workings workings =
                new Workings(evaluation.book(), slot -> wanted.getOrDefault(kind(slot), usualUnit(slot)), true);
        List<Plan> plans = evaluation.tests().stream()
                .map(test -> plan(test, held.getOrDefault(test, List.of()), workings))
                .toList();
        Digits digits = new Digits(
                Phrases.FIGURES,
                plans.stream()
                        .flatMap(plan -> Stream.concat(
                                Stream.of(plan.steps(), plan.others(), differences(plan, workings))
                                        .flatMap(List::stream)
                                        .map(workings::figure),
                                plan.limits().stream().flatMap(Comparisons::results)))
                        .toList());
        return plans.stream().map(plan -> print(plan, workings, digits)).toList();
    }

    /** A value that no input ties to a system of units, such as a nozzle's area, takes that of its run's volumes. */
    private static Unit usualUnit(Slot slot) {
        Scope run = slot.scope().above(Level.RUN);
        if (run == null || ((Value.Amount) slot.value()).system() != UnitSystem.NEITHER) {
            return Workings.usualUnit(slot);
        }
        return slot.quantity()
                .type()
                .unit(run.slots().stream()
                        .filter(each -> each.quantity().systemRank() > 0
                                && each.value() instanceof Value.Amount amount
                                && amount.system() != UnitSystem.NEITHER)
                        .min(Comparator.comparing(each -> each.quantity().systemRank()))
                        .map(Slot::system)
                        .orElse(UnitSystem.ENGLISH));
    }

    private Units units() {
        return evaluation.book().vocabulary().units();
    }

    /** Where the limit is open, the finding has figures of its own, and the mean that the candidates share. */
    private @Nullable HeldMean meanOf(Finding finding) {
        Figures figures = Objects.requireNonNull(finding.figures());
        HeldMean own = evaluation.means().get(figures);
        return own != null
                ? own
                : evaluation.means().entrySet().stream()
                        .filter(each -> each.getValue().test().subject().test()
                                        == finding.subject().test()
                                && each.getKey().unit().equals(figures.unit())
                                && isSame(each.getKey().value(), figures.value()))
                        .map(Map.Entry::getValue)
                        .min(Comparator.comparing(mean -> mean.test().id()
                                + mean.parts().get(0).outlets().get(0).id()))
                        .map(mean -> new HeldMean(mean.test(), mean.parts(), mean.weighted(), List.of()))
                        .orElse(null);
    }

    private static boolean isSame(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) == 0;
    }

    private Optional<Scope> testOf(Finding finding, @Nullable HeldMean mean) {
        return mean != null
                ? Optional.of(mean.test())
                : evaluation.tests().stream()
                        .filter(test -> test.number() == finding.subject().test())
                        .findFirst();
    }

    /** The values of a test that take one unit: all its dry concentrations, say, but not all its percentages. */
    private static String kind(Slot slot) {
        Unit unit = slot.quantity().unit();
        Scope test = slot.scope().above(Level.TEST);
        return (test == null ? "" : test.id()) + " "
                + (unit.pure() ? slot.quantity().name() : unit.dimension() + " " + unit.basis());
    }

    private Plan plan(Scope test, List<Finding> held, Workings workings) {
        List<Scope> runs = test.list(Level.RUN);
        Scope worked = runs.stream()
                .min(Comparator.comparing((Scope run) -> !run.counts())
                        .thenComparing(run -> evaluation.judged(run).isEmpty()))
                .orElse(test);
        List<Comparisons> limits = held.stream()
                .map(finding -> new Comparisons(workings, units(), finding, meanOf(finding), worked))
                .toList();
        Set<Slot> traced = new LinkedHashSet<>();
        boolean limited = runs.stream().anyMatch(run -> !evaluation.judged(run).isEmpty());
        Stream.concat(Stream.of(worked), runs.stream())
                .flatMap(run -> results(run, limited))
                .forEach(slot -> trace(slot, workings, traced));
        limits.stream()
                .flatMap(limit -> limit.inputs().stream())
                .filter(slot -> isIn(slot, Level.TEST, test))
                .forEach(slot -> trace(slot, workings, traced));
        List<Slot> steps = traced.stream()
                .filter(slot -> isIn(slot, Level.RUN, worked) && Workings.isWorked(workings.figure(slot)))
                .filter(slot -> !repeatsAnEarlierPart(slot))
                .toList();
        Set<String> forms =
                steps.stream().map(slot -> form(slot, workings)).collect(Collectors.toCollection(HashSet::new));
        List<Slot> others = new ArrayList<>();
        for (Slot slot : traced) {
            if (slot.scope().above(Level.RUN) != null
                    && Workings.isWorked(workings.figure(slot))
                    && forms.add(form(slot, workings))) {
                others.add(slot);
            }
        }
        return new Plan(test, worked, traced, steps, others, limits);
    }

    /** An equation and the branch of it that was taken, known by the symbols that it reads. */
    private static String form(Slot slot, Workings workings) {
        return Objects.requireNonNull(slot.derivation()).equation().id()
                + workings.inputs(workings.figure(slot).from())
                        .map(input -> input.quantity().name())
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** An audit's table is read across, so each of its rows has to subtract as it is printed. */
    private static List<Slot> differences(Plan plan, Workings workings) {
        if (TestRoles.purpose(plan.test()).equals(TestFilter.COMPLIANCE)) {
            return List.of();
        }
        return plan.steps().stream()
                .filter(step -> step.scope().level().equals(Level.RUN))
                .flatMap(step ->
                        plan.test().list(Level.RUN).stream().flatMap(run -> Stream.ofNullable(run.slot(step.symbol()))))
                .filter(Workings::isNumber)
                .filter(slot ->
                        workings.figure(slot).from() instanceof Term.Call call && call.operation() == Operation.MINUS)
                .toList();
    }

    private String whyLeftOut(Scope run) {
        String stated = run.word(Field.EXCLUDED);
        String reasons = Stream.concat(
                        Stream.of(stated)
                                .filter(reason -> !reason.isEmpty())
                                .map(reason -> "The tester's reason: " + reason.replaceFirst("\\.$", "") + "."),
                        findings.stream()
                                .filter(finding -> finding.kind() == Kind.VALIDITY
                                        && (finding.status() == Status.FAIL || finding.status() == Status.INCONCLUSIVE))
                                .filter(finding -> finding.subject().test()
                                                == run.subject().test()
                                        && finding.subject().run() == run.number())
                                .map(Finding::message))
                .distinct()
                .collect(Collectors.joining(" "));
        return "Run " + run.name() + " is left out. " + (reasons.isEmpty() ? "The findings say why." : reasons);
    }

    /** What was held against a limit, or in a test with no limit its emission results; then what makes the run valid. */
    private Stream<Slot> results(Scope run, boolean limited) {
        Stream<Slot> results = limited
                ? evaluation.judged(run).stream()
                : run.slots().stream()
                        .filter(slot -> evaluation.book().isResult(slot.quantity()))
                        .filter(slot -> slot.quantity().systemRank() > 1);
        return Stream.concat(results, evaluation.checks().validated(run).stream())
                .filter(Workings::isNumber);
    }

    private static void trace(Slot slot, Workings workings, Set<Slot> into) {
        if (!into.contains(slot)) {
            workings.inputs(workings.figure(slot).from()).toList().forEach(input -> trace(input, workings, into));
            into.add(slot);
        }
    }

    private static boolean isIn(Slot slot, String level, Scope scope) {
        Scope own = slot.scope().above(level);
        return own == null || own.equals(scope);
    }

    /** Of a run's flasks or points, the first is worked. Two analyzers are both worked. */
    private static boolean repeatsAnEarlierPart(Slot slot) {
        Scope part = slot.scope();
        Scope owner = part.owner();
        if (owner == null || part.part().isEmpty() || part.level().equals(Level.PERMIT)) {
            return false;
        }
        List<Scope> all = owner.list(part.level());
        return all.size() > 2
                && all.stream()
                        .limit(part.number() - 1L)
                        .map(earlier -> earlier.slot(slot.symbol()))
                        .anyMatch(earlier -> earlier != null && earlier.derivation() != null);
    }

    private WorkedTest print(Plan plan, Workings workings, Digits digits) {
        Map<Boolean, List<WorkedTest.Step>> ofTheRun = plan.steps().stream()
                .collect(Collectors.partitioningBy(
                        slot -> !readsTheRuns(slot, workings),
                        Collectors.mapping(slot -> step(slot, "", workings, digits), Collectors.toList())));
        return new WorkedTest(
                new RunRows(plan.test(), workings, digits).of(plan.traced(), evaluation),
                plan.run().name(),
                ofTheRun.getOrDefault(true, List.of()),
                ofTheRun.getOrDefault(false, List.of()),
                plan.limits().stream().map(limit -> limit.print(digits)).toList(),
                plan.others().stream()
                        .map(slot ->
                                step(slot, ", run " + slot.scope().at(Level.RUN).name(), workings, digits))
                        .toList(),
                plan.test().list(Level.RUN).stream()
                        .filter(run -> !run.counts())
                        .map(this::whyLeftOut)
                        .toList(),
                method(plan.test()));
    }

    /** The rules know a combined train by its first method alone. */
    private static String method(Scope test) {
        String method = test.word(Field.METHOD);
        return test.slots().stream()
                .filter(slot -> slot.quantity().name().equals(Field.METHOD.key()) && !method.contains("/"))
                .flatMap(slot -> Stream.ofNullable(slot.given()))
                .map(Given::written)
                .filter(written -> written.contains("/"))
                .map(written -> method + "/"
                        + written.substring(written.indexOf('/') + 1).strip())
                .findFirst()
                .orElse(method);
    }

    /** Whether it is a value of the test that follows from those of its runs. */
    private static boolean readsTheRuns(Slot slot, Workings workings) {
        return slot.scope().above(Level.RUN) == null
                && workings.inputs(workings.figure(slot).from())
                        .anyMatch(input -> input.scope().above(Level.RUN) != null || readsTheRuns(input, workings));
    }

    private static WorkedTest.Step step(Slot slot, String whose, Workings workings, Digits digits) {
        Measure reported = Workings.measure(slot);
        return new WorkedTest.Step(
                Workings.says(slot) + whose,
                Phrases.basis(Objects.requireNonNull(slot.derivation()).equation()),
                workings.note(slot),
                reported == null ? "" : reported.toString(),
                Worked.of(workings.figure(slot), workings.bound(slot).mark(), digits));
    }
}
