package dev.stackcheck.rulebook;

import dev.stackcheck.quantity.Measure;
import org.jspecify.annotations.Nullable;

/**
 * How opacity readings are held against a limit.
 *
 * @param set how many consecutive readings are averaged; zero for the whole run
 */
public record Readings(int set, @Nullable Allowance allowance) {
    /**
     * Sets that may be over the limit, so long as none is over {@code upTo}.
     *
     * @param sets how many in any period of {@code within}; used where there is no {@code time}
     * @param time how long in all
     */
    public record Allowance(
            Measure upTo, int sets, @Nullable Measure time, Measure within) {}
}
