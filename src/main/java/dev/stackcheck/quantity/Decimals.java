package dev.stackcheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Decimal arithmetic for verdicts: the mean of 0.84, 0.85 and 0.86 must be 0.85. */
public final class Decimals {
    /** Few enough digits for a long, which keeps BigDecimal quick. */
    public static final MathContext WORKING = new MathContext(17, RoundingMode.HALF_EVEN);

    private static final MathContext COMPARED = new MathContext(12, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /** A number without the dust that converting units leaves in its last digits. */
    public static BigDecimal settle(BigDecimal number) {
        return number.round(COMPARED);
    }

    public static int compare(BigDecimal a, BigDecimal b) {
        return settle(a).compareTo(settle(b));
    }

    /** A sum in which what is left of two equal terms is zero, not dust. */
    public static BigDecimal add(BigDecimal a, BigDecimal b) {
        if (a.signum() == -b.signum() && compare(a, b.negate()) == 0) {
            return BigDecimal.ZERO;
        }
        // Adding exactly and then rounding stays in long arithmetic, where adding to a precision does not.
        return Math.abs((long) a.scale() - b.scale()) <= WORKING.getPrecision()
                ? a.add(b).round(WORKING)
                : a.add(b, WORKING);
    }

    public static BigDecimal mean(List<BigDecimal> numbers) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal number : numbers) {
            sum = sum.add(number, WORKING);
        }
        return sum.divide(BigDecimal.valueOf(numbers.size()), WORKING);
    }

    /** Rounds to significant figures; a tie goes to the even digit. */
    public static BigDecimal round(BigDecimal number, int figures) {
        return settle(number).round(new MathContext(figures, RoundingMode.HALF_EVEN));
    }

    /** For people: at most so many figures, but never a rounded whole part, and an exponent when tiny. */
    public static String show(BigDecimal number, int figures) {
        int whole = number.precision() - number.scale();
        return print(round(number, Math.max(figures, Math.min(whole, 12))).stripTrailingZeros());
    }

    /** With exactly the digits that it has. */
    public static String print(BigDecimal number) {
        int whole = number.precision() - number.scale();
        if (number.signum() != 0 && (whole < -3 || whole > 15)) {
            return number.movePointLeft(whole - 1).toPlainString() + "e" + (whole - 1);
        }
        return number.toPlainString();
    }
}
