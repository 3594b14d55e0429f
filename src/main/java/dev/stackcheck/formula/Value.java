package dev.stackcheck.formula;

import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.UnitSystem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What a formula computes. "Unknown" is a value like the others, and says what it lacks. */
public sealed interface Value {

    /** A number in base units. Dates and clock times are numbers of seconds. */
    record Amount(BigDecimal base, UnitSystem system) implements Value {
        public Amount(BigDecimal base) {
            this(base, UnitSystem.NEITHER);
        }

        public static Amount of(Measure measure) {
            return new Amount(measure.base(), measure.unit().system());
        }
    }

    record Word(String text) implements Value {}

    record Flag(boolean holds) implements Value {
        public static final Flag TRUE = new Flag(true);
        public static final Flag FALSE = new Flag(false);
    }

    record Series(List<Value> items) implements Value {}

    /**
     * No value.
     *
     * @param gaps the inputs that were absent
     * @param reason set where the inputs were there and gave nonsense, such as a division by zero
     */
    record Unknown(List<Gap> gaps, String reason) implements Value {
        public static final Unknown NOTHING = new Unknown(List.of(), "");

        public static Unknown because(String reason) {
            return new Unknown(List.of(), reason);
        }

        public Unknown and(Value other) {
            if (!(other instanceof Unknown more)) {
                return this;
            }
            if (gaps.isEmpty() && reason.isEmpty()) {
                return more;
            }
            List<Gap> both = new ArrayList<>(gaps.size() + more.gaps.size());
            both.addAll(gaps);
            both.addAll(more.gaps);
            return new Unknown(both, reason.isEmpty() ? more.reason : reason);
        }
    }

    /** An absent input: a quantity or a list, and where it was looked for. */
    record Gap(String name, Env where) {}

    static Flag of(boolean holds) {
        return holds ? Flag.TRUE : Flag.FALSE;
    }

    /** False if either is; else unknown if either is. */
    static Value both(Value a, Value b) {
        if (a.isFalse() || b.isFalse()) {
            return Flag.FALSE;
        }
        return a instanceof Unknown unknown ? unknown.and(b) : b;
    }

    /** True if either is; else unknown if either is. */
    static Value either(Value a, Value b) {
        if (a.isTrue() || b.isTrue()) {
            return Flag.TRUE;
        }
        return a instanceof Unknown unknown ? unknown.and(b) : b;
    }

    default boolean isTrue() {
        return this instanceof Flag flag && flag.holds();
    }

    default boolean isFalse() {
        return this instanceof Flag flag && !flag.holds();
    }

    default boolean isKnown() {
        return !(this instanceof Unknown);
    }
}
