package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Level;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mean of runs that the rules weight, by giving each a {@code run_weight}. */
final class RunWeights {
    /** Not among the required fields, since a set of rules need not weight anything. */
    private static final String QUANTITY = HeldMean.WEIGHT;

    private RunWeights() {}

    /** Null unless every run has a weight and some weight is more than zero. The values are in the runs' order. */
    static @Nullable BigDecimal mean(List<Scope> runs, List<BigDecimal> values) {
        BigDecimal weights = BigDecimal.ZERO;
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < runs.size(); i++) {
            BigDecimal weight = weight(runs.get(i));
            if (weight == null) {
                return null;
            }
            weights = weights.add(weight);
            sum = sum.add(weight.multiply(values.get(i)));
        }
        return weights.signum() == 0 ? null : sum.divide(weights, Decimals.WORKING);
    }

    /** A sentence that gives each run's weight; empty where the runs are not weighted. */
    static String describe(List<Scope> runs) {
        if (runs.isEmpty() || runs.stream().anyMatch(run -> weight(run) == null)) {
            return "";
        }
        List<String> shown = runs.stream()
                .flatMap(run -> run.slots().stream())
                .filter(slot -> slot.symbol().name().equals(QUANTITY))
                .map(Slot::show)
                .toList();
        return "The runs are weighted " + String.join(", ", shown) + ".";
    }

    private static @Nullable BigDecimal weight(Scope run) {
        Symbol symbol = run.vocabulary().symbol(QUANTITY, Level.RUN);
        return symbol == null ? null : run.amount(symbol);
    }
}
