package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Replay;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the mean of the runs that count against a limit. */
final class MeanJudge {
    private final LimitCase held;
    private final Ruling ruling;
    private final Rulebook book;
    private final Mean judged;
    private final Mean measured;
    private final Set<Evidence.Lean> leans = EnumSet.noneOf(Evidence.Lean.class);

    MeanJudge(LimitCase held, Ruling ruling) {
        this.held = held;
        this.ruling = ruling;
        this.book = held.test().book();
        this.judged = held.mean(held.judged());
        this.measured = held.mean(
                held.judged().stream().filter(set -> set.value() != null).toList());
    }

    void hold() {
        askForGaps();
        held.sets()
                .forEach(set -> set.slots()
                        .forEach(slot -> ruling.evaluation
                                .judged(Objects.requireNonNullElse(slot.scope().above(Level.RUN), held.test()))
                                .add(slot)));
        if (held.limit().isOnTheTest()) {
            for (Scope run : held.test().list(Level.RUN)) {
                Stream.of(Field.REFERENCE_NUMBER, Field.MONITOR_NUMBER)
                        .map(field -> run.slot(book.vocabulary().symbol(field)))
                        .filter(slot -> slot != null && slot.value().isKnown())
                        .forEach(ruling.evaluation.judged(run)::add);
            }
        }
        BigDecimal mean = measured.value();
        ResolvedLimit limit = limit(mean);
        boolean passes = limit != null && mean != null && ruling.status != Status.INCONCLUSIVE && decide(mean, limit);
        new RunCountDoubts(held, ruling).raise(measured, limit, passes);
        Set<Slot> trace = measured.trace();
        boolean recomputed = mean != null && trace.stream().noneMatch(RecomputationNotes::isTakenAsReported);
        if (!recomputed && ruling.status == Status.PASS) {
            leans.add(Evidence.Lean.REPORTED);
        }

        qualify(trace);
        new MeanWording(held, ruling, judged, measured, limit).write(recomputed, leans);
        RecomputationNotes.add(measured, ruling);
    }

    /** Runs in different systems of units must pass both limits, so the one that fails is the one shown. */
    private @Nullable ResolvedLimit limit(@Nullable BigDecimal mean) {
        ResolvedLimit shown = null;
        for (UnitSystem system : measured.systems().isEmpty() ? List.of(UnitSystem.ENGLISH) : measured.systems()) {
            ResolvedLimit next = judged.limit(system);
            if (shown == null
                    || (next != null
                            && mean != null
                            && shown.passes(mean, held.rounds())
                            && !next.passes(mean, held.rounds()))) {
                shown = next;
            }
        }
        return shown;
    }

    private void askForGaps() {
        Value.Unknown unknown = Value.Unknown.NOTHING;
        Value limit = Value.Flag.TRUE;
        List<Scope> without = new ArrayList<>();
        for (RunSet set : judged.sets()) {
            Limit own = set.limit();
            if (set.value() == null) {
                without.add(set.run());
                for (Scope part : set.parts().toList()) {
                    unknown = unknown.and(part.read(set.read()));
                }
                unknown = set.slots().isEmpty()
                        ? unknown
                        : unknown.and(Value.Unknown.because("the inlet's result is zero"));
            }
            if (own != null && Evaluator.evaluate(own.formula(), set.scope()) instanceof Value.Unknown gap) {
                limit = gap.and(limit);
            }
        }
        if (!without.isEmpty()
                && held.limit().isRemoval()
                && held.group().inlets().isEmpty()) {
            if (held.group().unclear().isEmpty()) {
                askForTheInlet(unknown);
            }
        } else if (!without.isEmpty()) {
            ruling.doubt(
                    held.limit().isOnTheTest()
                            ? "There is no result."
                            : "There is no result for " + Phrases.runs(without) + ".",
                    unknown);
            if (!held.group().inlets().isEmpty()) {
                ruling.fix = "Give inlet and outlet each run's `mass_rate`, or its concentration with `flow` or `o2`.";
            }
        }
        if (!limit.isKnown()) {
            ruling.doubt("The limit cannot be worked out.", limit);
        }
    }

    /** Runs that lack only one field for a removal of their own may give that, in place of a test. */
    private void askForTheInlet(Value.Unknown removal) {
        Set<String> fields = ruling.evaluation.gaps().missing(removal);
        ruling.doubt("The report has no test of the inlet.", Field.ROLE.key());
        String fix = "Add the test before the control device, with `role: inlet`";
        if (fields.size() == 1 && !fields.contains(held.limit().result().name())) {
            ruling.missing.addAll(fields);
            fix += ", or give each run's `" + fields.iterator().next() + "`";
        }
        ruling.fix = fix + ".";
    }

    /** Whether the mean passes, whatever doubts that leaves. */
    private boolean decide(BigDecimal mean, ResolvedLimit limit) {
        List<BigDecimal> detected = measured.withoutNonDetects();
        ResolvedLimit.Comparison comparison = limit.compare(mean, detected, held.rounds());
        boolean passes = comparison.passes();
        ruling.status = passes ? Status.PASS : Status.FAIL;
        if (comparison.turnsOn().contains(ResolvedLimit.Reason.ROUNDING)) {
            closeCall(Evidence.Lean.ROUNDING, CloseCalls.rounding(held, mean, limit, passes));
        }
        List<UnitSystem> systems = measured.systems();
        ResolvedLimit other =
                systems.size() == 1 ? measured.limit(systems.get(0).other()) : null;
        if (other != null && passes != other.passes(mean, held.rounds())) {
            closeCall(
                    Evidence.Lean.UNITS,
                    CloseCalls.units(
                            held, ruling.basis, mean, other, systems.get(0).other(), passes));
        }
        if (comparison.turnsOn().contains(ResolvedLimit.Reason.NON_DETECTS)) {
            BigDecimal alone = detected.stream()
                    .filter(each -> passes != limit.passes(each, held.rounds()))
                    .findFirst()
                    .orElseThrow();
            ruling.doubt("What was detected alone gives " + limit.show(alone) + ", which "
                    + (passes ? "fails" : "passes") + ". A lower detection limit would settle it.");
        }
        if (passes) {
            doubtGivenFactors(limit);
            doubtOwnRemoval(limit);
        }
        return passes;
    }

    /** A removal that the runs themselves give, and that fails, contradicts one that passes by the inlet's test. */
    private void doubtOwnRemoval(ResolvedLimit limit) {
        List<BigDecimal> own = held.group().inlets().isEmpty()
                ? List.of()
                : measured.runs().stream()
                        .map(run -> run.amount(held.limit().result()))
                        .filter(Objects::nonNull)
                        .toList();
        if (!own.isEmpty() && !limit.passes(Decimals.mean(own), false)) {
            ruling.doubt("The runs' own `" + held.limit().result().name() + "` averages "
                    + limit.show(Decimals.mean(own)) + ", which fails. Correct the one that is wrong.");
        }
    }

    /** A value that is given in the place of a table's cannot pass a test that the table's would fail. */
    private void doubtGivenFactors(ResolvedLimit limit) {
        Slot given = measured.trace().stream()
                .filter(slot -> slot.table() != null)
                .findFirst()
                .orElse(null);
        Function<Slot, Value> tabled = slot -> Replay.byTheTable().see(slot, false);
        BigDecimal byTable = given == null ? null : measured.value(tabled, tabled);
        if (given != null && byTable != null && !limit.passes(byTable, held.rounds())) {
            Equation.TableCheck check = Objects.requireNonNull(
                    Objects.requireNonNull(given.table()).equation().tableCheck());
            ruling.doubt(
                    "It passes only with the " + given.quantity().says() + " as given. The table's gives "
                            + limit.show(byTable) + ", which fails"
                            + (check.says().isEmpty() ? "." : "; " + check.says() + " would settle it."),
                    check.field());
        }
    }

    private void qualify(Set<Slot> trace) {
        for (Slot slot : trace) {
            Slot.Derivation derivation = slot.derivation();
            if (derivation != null
                    && !held.rule().ofPermit()
                    && derivation.equation().role() == Equation.Role.ESTIMATE) {
                ruling.doubt("The " + slot.quantity().says() + " is an estimate ("
                        + derivation.equation().heading().cite() + "), which cannot decide a federal standard.");
                ruling.missing.addAll(ruling.evaluation.gaps().toMeasure(slot));
            }
            if (derivation != null) {
                ruling.unverified.addAll(book.caveats(derivation.equation()));
            }
        }
        held.group()
                .tests()
                .forEach(test -> ruling.doubtValidity(
                        test, held.strict(), test.number() != held.test().number()));
        if (held.strict() && ruling.status == Status.PASS && !leans.isEmpty()) {
            ruling.doubt("Under strict checking, a pass may not lean on "
                    + Spelling.series(leans.stream().map(Evidence.Lean::words).toList()) + ".");
        }
        Measure window = held.limit().averaging().window();
        // A test that no rule with a limit covers is shown beside another rule's, whose averaging is not its own.
        if (window != null
                && judged.sets().stream().anyMatch(set -> set.limit() != null)
                && window.base()
                                .compareTo(book.constant(Constant.LONGEST_TEST_AVERAGE)
                                        .base())
                        >= 0) {
            ruling.status = Status.NOT_CHECKED;
            ruling.reasons.clear();
            ruling.notes.clear();
            ruling.reasons.add("The limit is on a " + window + " average, which a stack test cannot show"
                    + (measured.sets().isEmpty() ? "" : ", so this value is only indicative")
                    + "; use `stackcheck monitor`.");
        }
    }

    private void closeCall(Evidence.Lean lean, Finding note) {
        if (ruling.status == Status.PASS) {
            leans.add(lean);
        }
        ruling.notes.add(note);
    }
}
