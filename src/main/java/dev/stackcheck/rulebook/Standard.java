package dev.stackcheck.rulebook;

import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.quantity.Measure;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An emission limit, or the lack of one, for the runs that meet its condition.
 *
 * @param limit null where the rule exempts the run or leaves it undecided
 * @param undecided true where the law has a limit that the rules cannot work out
 */
public record Standard(
        Heading heading,
        Selector selector,
        String pollutant,
        Expr when,
        @Nullable Limit limit,
        boolean undecided,
        Set<String> overrides)
        implements Rule {

    /**
     * @param result what is held against it
     * @param failsAtLimit true of "or greater"; false of "in excess of"
     * @param averaging set where the limit is on a longer average than a test's
     * @param readings set for opacity
     */
    public record Limit(
            Symbol result,
            Expr formula,
            boolean failsAtLimit,
            @Nullable Measure averaging,
            @Nullable Readings readings) {}

    /** The standards that are alternatives to each other: one subpart's, for one pollutant. */
    public String family() {
        return (selector.subpart().isEmpty() ? id() : selector.subpart()) + " " + pollutant;
    }

    @Override
    public String level() {
        return Level.RUN;
    }

    @Override
    public List<Expr> formulas() {
        return limit == null ? List.of(when) : List.of(when, limit.formula(), new Expr.Name(limit.result()));
    }
}
