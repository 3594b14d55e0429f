package dev.stackcheck.finding;

import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A finding's numbers, unrounded and in one unit.
 *
 * @param reported the tester's figure, where the finding audits one
 */
public record Figures(
        @Nullable BigDecimal value,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal reported,
        String unit) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** How far the value is under the limit, in percent of the limit. Over it, the margin is negative. */
    public @Nullable BigDecimal margin() {
        return value == null || limit == null || limit.signum() == 0
                ? null
                : Decimals.settle(limit.subtract(value).multiply(HUNDRED).divide(limit, Decimals.WORKING));
    }
}
