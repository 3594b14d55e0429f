package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.formula.Expr;
import java.util.List;

/**
 * What a mean that was held against a limit is made of, kept so that it can be worked through later.
 *
 * @param weighted whether the rules' weights and adjustment apply
 * @param limits each run's limit, where that is worked out and not printed
 */
public record HeldMean(Scope test, List<Part> parts, boolean weighted, List<Formula> limits) {
    /** The quantity that gives a run its weight. */
    public static final String WEIGHT = "run_weight";

    /** One value of the mean: the sum of the outlets, or their removal from the inlets. */
    public record Part(Scope run, List<Slot> outlets, List<Slot> inlets) {}

    public record Formula(Expr formula, Scope scope) {}
}
