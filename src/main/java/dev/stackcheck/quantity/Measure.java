package dev.stackcheck.quantity;

import java.math.BigDecimal;

/**
 * A number and unit as written. The number keeps its printed digits.
 *
 * @param nonDetect written {@code <0.5 µg}: the true value is between zero and this
 */
public record Measure(BigDecimal number, Unit unit, boolean nonDetect) {

    public BigDecimal base() {
        return unit.toBase(number);
    }

    /** How far from the truth printing alone may have moved it, in base units. */
    public BigDecimal halfStep() {
        return BigDecimal.valueOf(5, number.scale() + 1).multiply(unit.factor(), Decimals.WORKING);
    }

    @Override
    public String toString() {
        return (nonDetect ? "<" : "") + unit.after(Decimals.print(number));
    }
}
