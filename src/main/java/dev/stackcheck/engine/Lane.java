package dev.stackcheck.engine;

import org.jspecify.annotations.Nullable;
import dev.stackcheck.rulebook.Standard;
/**
 * One run under one rule.
 *
 * @param scope where its result is read: the run, or the run under a permit's terms
 * @param rule null if no rule of the family covers the run
 */
record Lane(Scope run, Scope scope, @Nullable Standard rule) {
    Standard.@Nullable Limit limit() {
        return rule == null ? null : rule.limit();
    }
}
