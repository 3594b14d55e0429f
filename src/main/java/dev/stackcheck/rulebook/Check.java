package dev.stackcheck.rulebook;

import java.util.ArrayList;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.finding.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import dev.stackcheck.finding.Status;
/**
 * A requirement on a run, a test or the source.
 *
 * @param quantity the field that the finding is about, if one
 * @param otherwise the status when it is not met
 * @param ifMissing the status when it cannot be told; null to say nothing
 * @param waivable whether an approval can turn its FAIL into a WARNING
 */
public record Check(
        Heading heading,
        Selector selector,
        Kind kind,
        String level,
        Expr when,
        @Nullable Quantity quantity,
        Demand demand,
        Status otherwise,
        @Nullable Status ifMissing,
        @Nullable Sentence problem,
        String fix,
        boolean waivable)
        implements Rule {

    public sealed interface Demand {}

    public record Condition(Expr holds) implements Demand {}

    /** A value and its bounds, which themselves pass. */
    public record Bounds(Expr value, @Nullable Expr least, @Nullable Expr most) implements Demand {}

    /** Whether failing it takes a run out of the mean. */
    public boolean voidsRun() {
        return kind == Kind.VALIDITY
                && otherwise == Status.FAIL
                && !level.equals(Level.TEST)
                && !level.equals(Level.SOURCE);
    }

    @Override
    public List<Expr> formulas() {
        List<Expr> all = new ArrayList<>(List.of(when));
        if (demand instanceof Bounds bounds) {
            all.add(bounds.value());
            Optional.ofNullable(bounds.least()).ifPresent(all::add);
            Optional.ofNullable(bounds.most()).ifPresent(all::add);
        } else {
            all.add(((Condition) demand).holds());
        }
        if (problem != null) {
            all.addAll(problem.parts());
        }
        return all;
    }
}
