package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.TestRoles;
import dev.stackcheck.finding.WorkedTest;
import dev.stackcheck.formula.Digits;
import dev.stackcheck.formula.Term;
import dev.stackcheck.formula.Value;
import dev.stackcheck.formula.Worked;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.TestFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The appendix's table of a test: a row for each input and result, and a cell for each run. */
final class RunRows {
    /** The items of a longer list, such as traverse points, are in the equation that sums them. */
    private static final int MOST_PARTS = 4;

    private final Scope test;
    private final List<Scope> runs;
    private final Workings workings;
    private final Digits digits;

    RunRows(Scope test, Workings workings, Digits digits) {
        this.test = test;
        this.runs = test.list(Level.RUN);
        this.workings = workings;
        this.digits = digits;
    }

    /** The values that led to a result, and the others that the tester reports. Of an audit, the pairs alone. */
    List<WorkedTest.Row> of(Set<Slot> traced, Evaluation evaluation) {
        Set<Slot> judged = runs.stream()
                .flatMap(run -> evaluation.judged(run).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Slot> shown = new LinkedHashSet<>();
        if (!TestRoles.purpose(test).equals(TestFilter.COMPLIANCE)
                && !evaluation.judged(test).isEmpty()) {
            shown.addAll(judged);
            traced.stream()
                    .filter(slot -> slot.scope().above(Level.RUN) == null)
                    .flatMap(slot -> workings.inputs(workings.figure(slot).from()))
                    .flatMap(slot -> runs.stream().flatMap(run -> Stream.ofNullable(run.slot(slot.symbol()))))
                    .forEach(shown::add);
        } else {
            shown.addAll(traced);
            runs.stream()
                    .flatMap(run -> run.slots().stream())
                    .filter(slot -> slot.given() != null && test.book().isResult(slot.quantity()))
                    .forEach(shown::add);
            shown.removeIf(slot -> !Workings.isNumber(slot));
            dropCopies(shown);
        }
        Map<String, Map<Scope, Slot>> rows = new LinkedHashMap<>();
        for (Slot slot : shown) {
            Scope run = slot.scope().above(Level.RUN);
            if (run != null && Workings.isNumber(slot) && !isOfALongList(slot.scope(), run)) {
                rows.computeIfAbsent(slot.id().substring(run.id().length()), key -> new LinkedHashMap<>())
                        .put(run, slot);
            }
        }
        return rows.values().stream()
                .map(this::row)
                .distinct()
                .sorted(Comparator.comparing(row -> !row.input()))
                .toList();
    }

    /** Of a value and its copy, the one that is a result of the run stays. */
    private void dropCopies(Set<Slot> shown) {
        for (Slot slot : List.copyOf(shown)) {
            Term from = workings.figure(slot).from();
            for (Slot original :
                    from instanceof Term.Figure ? workings.inputs(from).toList() : List.<Slot>of()) {
                if (slot.scope().level().equals(Level.PERMIT) || !test.book().isResult(slot.quantity())) {
                    if (slot.given() == null && original.scope().level().equals(Level.RUN)) {
                        shown.remove(slot);
                    }
                } else if (original.given() == null) {
                    shown.remove(original);
                }
            }
        }
    }

    private static boolean isOfALongList(Scope scope, Scope run) {
        Scope owner = scope.owner();
        return owner != null
                && !scope.equals(run)
                && !scope.level().equals(Level.PERMIT)
                && owner.list(scope.level()).size() > MOST_PARTS;
    }

    private WorkedTest.Row row(Map<Scope, Slot> slots) {
        Slot first = slots.values().iterator().next();
        Term.Meaning meaning = workings.figure(first).meaning();
        Unit unit = test.vocabulary().units().unit(meaning.unit());
        Map<String, List<Scope>> standings = new LinkedHashMap<>();
        slots.forEach((run, slot) -> standings
                .computeIfAbsent(workings.note(slot), key -> new ArrayList<>())
                .add(run));
        return new WorkedTest.Row(
                meaning.says(),
                Worked.sign(meaning.sign()),
                unit.symbol(),
                slots.values().stream().allMatch(slot -> slot.derivation() == null && Workings.measure(slot) != null)
                        && first.quantity().systemRank() < 2,
                first.quantity().writing().nonDetect() || first.quantity().systemRank() > 1,
                standings.entrySet().stream()
                        .filter(each -> !each.getKey().isEmpty())
                        .map(each ->
                                each.getKey() + (standings.size() > 1 ? " in " + Phrases.runs(each.getValue()) : ""))
                        .collect(Collectors.joining("; ")),
                runs.stream().map(run -> cell(slots.get(run), unit)).toList());
    }

    private WorkedTest.Cell cell(@Nullable Slot slot, Unit unit) {
        if (slot == null) {
            return new WorkedTest.Cell("", "");
        }
        Term.Figure figure = workings.figure(slot);
        Measure written = Workings.measure(slot);
        if (written != null && slot.derivation() == null) {
            return new WorkedTest.Cell(show(written, unit), "");
        }
        String value = figure.meaning().unit().equals(unit.symbol())
                ? digits.print(figure)
                : Decimals.show(unit.fromBase(((Value.Amount) slot.value()).base()), Phrases.FIGURES);
        return new WorkedTest.Cell(workings.bound(slot).mark() + value, written == null ? "" : show(written, unit));
    }

    private static String show(Measure written, Unit unit) {
        boolean same = written.unit().factor().compareTo(unit.factor()) == 0
                && written.unit().zero().compareTo(unit.zero()) == 0;
        return (written.nonDetect() ? "<" : "")
                + (same
                        ? Decimals.print(written.number())
                        : Decimals.show(unit.fromBase(written.base()), Phrases.FIGURES));
    }
}
