package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.finding.Censoring;
import dev.stackcheck.formula.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which way a value rests on detection limits, by working it out again with the non-detects lower. */
final class DetectionLimits {
    /** Not zero, since a non-detect may be a divisor. */
    private static final double TRACE = 1e-3;

    private static final double SAME = 1e-12;

    private final Values workings;
    private final Map<Slot, Censoring> bounds = new HashMap<>();

    /** The arithmetic behind each value. */
    interface Values {
        Term.Figure figure(Slot slot);

        Stream<Slot> inputs(@Nullable Term term);

        @Nullable
        Slot slot(Term.Figure figure);

        boolean isReportedNonDetect(Term.Figure figure);
    }

    DetectionLimits(Values workings) {
        this.workings = workings;
    }

    Censoring of(Slot slot) {
        return slot.isUpperBound() ? bounds.computeIfAbsent(slot, this::probe) : Censoring.EXACT;
    }

    private Censoring probe(Slot slot) {
        Set<Slot> limits = new HashSet<>();
        gather(slot, limits);
        // All together as well: the greater of two non-detects does not move with either alone.
        return limits.stream().map(one -> moved(slot, Set.of(one))).reduce(moved(slot, limits), Censoring::and);
    }

    private void gather(Slot slot, Set<Slot> limits) {
        if (!slot.isUpperBound()) {
            return;
        }
        Term from = workings.figure(slot).from();
        if (from == null || readsAReportedNonDetect(from)) {
            limits.add(slot);
        } else {
            workings.inputs(from).toList().forEach(input -> gather(input, limits));
        }
    }

    private boolean readsAReportedNonDetect(Term term) {
        return term.figures().anyMatch(workings::isReportedNonDetect);
    }

    private Censoring moved(Slot slot, Set<Slot> lowered) {
        double before = value(slot, Set.of());
        double change = value(slot, lowered) - before;
        if (Double.isNaN(change)) {
            return Censoring.NEITHER;
        }
        return Math.abs(change) <= SAME * Math.abs(before)
                ? Censoring.EXACT
                : change < 0 ? Censoring.UPPER : Censoring.LOWER;
    }

    private double value(Slot slot, Set<Slot> lowered) {
        Term.Figure figure = workings.figure(slot);
        Term from = figure.from();
        double own = figure.number().doubleValue();
        if (lowered.contains(slot)) {
            return own - Math.abs(own) * (1 - TRACE);
        }
        return from == null || !slot.isUpperBound() ? own : from.value(each -> value(each, lowered));
    }

    private double value(Term.Figure figure, Set<Slot> lowered) {
        Slot slot = workings.slot(figure);
        Term from = figure.from();
        if (slot != null) {
            return value(slot, lowered);
        }
        return from == null ? figure.number().doubleValue() : from.value(each -> value(each, lowered));
    }
}
