package dev.stackcheck.quantity;

import java.math.BigDecimal;

/**
 * A unit of measure. In base units a reading is {@code (number + zero) × factor}.
 *
 * @param pure true of a fraction such as % or ppm; false of lb/ton, which also has no dimension
 */
public record Unit(
        String symbol,
        Dimension dimension,
        BigDecimal factor,
        BigDecimal zero,
        UnitSystem system,
        Basis basis,
        boolean pure) {

    /** Whether a gas volume counts its water. Dry and wet never convert into each other. */
    public enum Basis {
        UNSTATED,
        DRY,
        WET,
        EITHER
    }

    public static final Unit NONE =
            new Unit("", Dimension.NONE, BigDecimal.ONE, BigDecimal.ZERO, UnitSystem.NEITHER, Basis.UNSTATED, true);

    public BigDecimal toBase(BigDecimal number) {
        return (zero.signum() == 0 ? number : number.add(zero, Decimals.WORKING)).multiply(factor, Decimals.WORKING);
    }

    public BigDecimal fromBase(BigDecimal base) {
        BigDecimal number = Decimals.settle(base.divide(factor, Decimals.WORKING));
        return zero.signum() == 0 ? number : number.subtract(zero);
    }

    /** Whether a field kept in this unit may be written in the other. */
    public boolean accepts(Unit other) {
        return dimension.equals(other.dimension)
                && pure == other.pure
                && (basis == Basis.UNSTATED
                        || basis == Basis.EITHER
                        || other.basis == Basis.EITHER
                        || basis == other.basis);
    }

    /** A value in base units, for people. */
    public String show(BigDecimal base, int figures) {
        return after(Decimals.show(fromBase(base), figures));
    }

    public String after(String number) {
        return symbol.isEmpty() ? number : number + " " + symbol;
    }
}
