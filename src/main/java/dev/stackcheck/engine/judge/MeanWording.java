package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.ScopeView;
import dev.stackcheck.finding.Censoring;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.MonitorPairs;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Printer;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Bound;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the outcome of a mean into words, figures and evidence. */
final class MeanWording {
    private final LimitCase held;
    private final Ruling ruling;
    private final Mean judged;
    private final Mean measured;
    private final @Nullable ResolvedLimit limit;
    private final @Nullable BigDecimal mean;
    private final Unit unit;

    /** @param measured those of the judged sets that have a value */
    MeanWording(LimitCase held, Ruling ruling, Mean judged, Mean measured, @Nullable ResolvedLimit limit) {
        this.held = held;
        this.ruling = ruling;
        this.judged = judged;
        this.measured = measured;
        this.limit = limit;
        this.mean = measured.value();
        this.unit = limit != null
                ? limit.unit()
                : held.limit()
                        .result()
                        .type()
                        .unit(measured.systems().stream().findFirst().orElse(UnitSystem.ENGLISH));
    }

    void write(boolean recomputed, Set<Evidence.Lean> leans) {
        MonitorPairs pairs =
                held.limit().isOnTheTest() ? AuditWording.pairs(held.test()).orElse(null) : null;
        String formula = limit == null || limit.printed() ? "" : formula();
        ruling.statement = mean == null
                ? limit == null ? "" : subject() + " has " + limit().replaceFirst("^the (?=limit|minimum)", "a ") + "."
                : statement(mean, formula);
        ruling.terms = limit == null
                ? ""
                : (held.limit().isRemoval()
                                ? "a removal of "
                                : limit.isMinimum()
                                        ? "at least "
                                        : limit.direction() == Bound.Direction.BELOW ? "under " : "")
                        + limit
                        + held.atLevel();
        ruling.figures = new Figures(
                mean == null ? null : unit.fromBase(mean),
                limit == null ? null : limit.limit(),
                null,
                unit.symbol(),
                held.limit().bound().isMinimum());
        ruling.evaluation.means().put(ruling.figures, heldMean(!formula.isEmpty()));
        ruling.evidence = new Evidence(
                        recomputed,
                        isUpperBound(),
                        formula,
                        ruling.status == Status.PASS ? leans : Set.of(),
                        held.limit().isOnTheTest()
                                ? List.of()
                                : held.sets().stream().map(this::runValue).toList(),
                        null,
                        held.level(),
                        held.group().isJoined()
                                ? held.group().tests().stream()
                                        .map(Scope::subject)
                                        .toList()
                                : List.of(),
                        pairs)
                .statedAs(held.limit().on().compound())
                .bounded(bound());
        if (pairs != null) {
            ruling.statement =
                    Phrases.join(ruling.statement, AuditWording.standard(held.test(), pairs, measured.trace()));
        }
        if (mean != null) {
            noteRunsLeftOut(mean);
        }
        if (ruling.status == Status.NOT_CHECKED && mean != null && limit != null && !limit.passes(mean, false)) {
            ruling.notes.add(Finding.of(
                    new Finding.Basis("audit.indicative", ruling.basis.citation(), ""),
                    Kind.AUDIT,
                    Status.WARNING,
                    held.test().subject(),
                    "The test's mean of " + limit.show(mean) + held.atLevel()
                            + (limit.isMinimum() ? " is under the long-term minimum." : " is over the long-term limit.")
                            + " Check the monitor's data."));
        }
    }

    private HeldMean heldMean(boolean computed) {
        List<HeldMean.Part> parts = new ArrayList<>();
        for (RunSet set : measured.sets()) {
            List<Scope.Slot> slots = set.slots();
            int outlets = Math.min(set.outlets().size(), slots.size());
            parts.add(new HeldMean.Part(set.run(), slots.subList(0, outlets), slots.subList(outlets, slots.size())));
        }
        List<HeldMean.Formula> limits = !computed
                ? List.of()
                : judged.sets().stream()
                        .map(set -> new HeldMean.Formula(
                                Objects.requireNonNull(set.limit()).formula(), set.scope()))
                        .toList();
        return new HeldMean(held.test(), parts, measured.weighted(), limits);
    }

    private Censoring bound() {
        Censoring after = measured.hasNonDetect(RunSet::outlets) ? Censoring.UPPER : Censoring.EXACT;
        if (!held.group().inlets().isEmpty()) {
            return after.reversed().and(measured.hasNonDetect(RunSet::inlets) ? Censoring.UPPER : Censoring.EXACT);
        }
        // One test holds both ends of such a removal, and its result does not say which had the non-detect.
        return held.limit().isRemoval() && after == Censoring.UPPER ? Censoring.NEITHER : after;
    }

    private boolean isUpperBound() {
        return !held.group().inlets().isEmpty()
                ? measured.hasNonDetect(RunSet::inlets) && !measured.hasNonDetect(RunSet::outlets)
                : !held.limit().isRemoval() && measured.hasNonDetect(RunSet::outlets);
    }

    /** Such as "NOx at 15 % O2", "The CO removal" or "The sum of PM from North and South". */
    private String subject() {
        Limit terms = held.limit();
        Quantity quantity = held.test().vocabulary().quantity(terms.result().name());
        // "acid-mist" is two words, and "PM-total" is a name.
        boolean words = terms.pollutant().matches("[a-z]+(-[a-z]+)+");
        String compound = terms.on().compound();
        String name = (words ? terms.pollutant().replace('-', ' ') : terms.pollutant())
                + (compound.isEmpty() ? "" : " as " + compound);
        String basis =
                terms.on().correction().isEmpty() ? "" : " at " + terms.on().correction();
        List<String> stacks = places(held.group().outlets());
        if (terms.isRemoval()) {
            return "The " + name + " removal";
        }
        if (stacks.size() > 1) {
            return "The sum of " + name + " from " + Spelling.series(stacks);
        }
        if (held.test().book().isEmission(terms.on())) {
            return (words ? "The " : "") + name + basis;
        }
        return "The " + (quantity.says().contains(terms.pollutant()) ? "" : name + " ") + quantity.says();
    }

    private static List<String> places(List<Scope> tests) {
        return tests.stream()
                .map(test -> test.word(Field.LOCATION).isEmpty() ? "test " + test.number() : test.word(Field.LOCATION))
                .distinct()
                .toList();
    }

    private String limit() {
        return (held.rule().ofPermit() ? "the permit's " : "the ")
                + (held.limit().bound().isMinimum() ? "minimum" : "limit") + " of " + limit
                + held.atLevel();
    }

    private String statement(BigDecimal value, String formula) {
        boolean minimum = held.limit().bound().isMinimum();
        String side = switch (ruling.status) {
            case PASS -> minimum ? ", which meets " : ", within ";
            case FAIL ->
                minimum
                        ? ", under "
                        : limit != null
                                        && Decimals.compare(unit.fromBase(value), limit.limit()) <= 0
                                        && limit.direction() == Bound.Direction.BELOW
                                ? ", which reaches "
                                : ", over ";
            default -> ", against ";
        };
        boolean lowerBound = held.limit().isRemoval()
                && measured.hasNonDetect(RunSet::outlets)
                && !measured.hasNonDetect(RunSet::inlets);
        int runs = measured.sets().size();
        BigDecimal adjustment = measured.adjustment();
        return Phrases.join(
                subject() + (held.limit().isOnTheTest() ? " is " : " averaged ")
                        + (isUpperBound() ? "at most " : lowerBound ? "at least " : "")
                        + (limit == null ? unit.show(value, Phrases.FIGURES) : limit.show(value))
                        + " over " + runs + (runs == 1 ? " run" : " runs")
                        + (limit == null ? "" : side + limit()) + ".",
                held.group().inlets().isEmpty()
                        ? ""
                        : "It compares the "
                                + held.test()
                                        .vocabulary()
                                        .quantity(measured.sets().get(0).read().name())
                                        .says() + " of "
                                + Spelling.series(places(held.group().inlets())) + " with that of "
                                + Spelling.series(places(held.group().outlets())) + ".",
                formula.isEmpty() ? "" : "The " + (minimum ? "minimum" : "limit") + " is " + formula + ".",
                measured.weighted() ? RunWeights.describe(measured.runs()) : "",
                adjustment == null
                        ? ""
                        : "The mean includes an adjustment of × " + Decimals.show(adjustment, Phrases.FIGURES) + ".");
    }

    private String formula() {
        List<String> each = judged.sets().stream()
                .map(set -> Printer.numbers(
                                Objects.requireNonNull(set.limit()).formula(),
                                ScopeView.in(set.scope(), unit.system()),
                                Phrases::numeral)
                        .text())
                .toList();
        return (each.stream().distinct().count() == 1 ? each.get(0) : "the mean of " + String.join("; ", each)) + " = "
                + limit;
    }

    private void noteRunsLeftOut(BigDecimal value) {
        for (RunSet set : held.sets()) {
            // An audit may drop runs, and its finding names them.
            boolean dropped = !held.limit().tests().isForCompliance()
                    && !set.run().word(Field.EXCLUDED).isEmpty();
            if (set.counts() || dropped || measured.sets().contains(set)) {
                continue;
            }
            BigDecimal with = measured.with(set).value();
            String effect = held.limit().isOnTheTest()
                    ? ""
                    : with == null
                            ? "It has no result."
                            : "The mean is " + unit.show(value, Phrases.FIGURES) + held.atLevel() + " without it and "
                                    + unit.show(with, Phrases.FIGURES) + " with it.";
            String why = !set.shortfall().isEmpty()
                    ? "The " + set.shortfall() + ", so the run does not count for that limit."
                    : "The run has no valid partner in the other tests of its sum or removal, and is left out of that.";
            ruling.notes.add(
                    set.run().counts()
                            ? Exclusions.note(
                                    set.run(), ruling.basis, why, set.outlets().isEmpty() ? "" : effect)
                            : Exclusions.note(set.run(), ruling.basis, effect));
        }
    }

    /** The tester may give the figure under another name, as one at the limit's own O2 level. It then has the same value. */
    private Value reported(RunSet set) {
        if (held.limit().isRemoval()) {
            return set.run().reported(held.limit().result());
        }
        Value own = set.scope().reported(set.read());
        BigDecimal value = set.value();
        if (own.isKnown() || value == null || value.signum() == 0) {
            return own;
        }
        for (Scope.Slot slot : set.run().slots()) {
            if (slot.given() != null
                    && slot.value() instanceof Value.Amount amount
                    && slot.quantity().unit().accepts(unit)
                    && set.run().book().isResult(slot.quantity())
                    && Decimals.compare(amount.base(), value) == 0) {
                return set.run().reported(slot.symbol());
            }
        }
        return own;
    }

    private Evidence.RunValue runValue(RunSet set) {
        BigDecimal value = set.value();
        boolean own = !held.group().isJoined();
        return new Evidence.RunValue(
                set.run().number(),
                set.run().name(),
                set.counts(),
                value == null ? null : unit.fromBase(value),
                (own || held.limit().isRemoval()) && reported(set) instanceof Value.Amount reported
                        ? unit.fromBase(reported.base())
                        : null,
                own && value != null ? set.slots().get(0).id() : "",
                List.of(),
                own ? List.of() : set.slots().stream().map(Scope.Slot::id).toList());
    }
}
