package dev.stackcheck.intake;

import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.quantity.Unreadable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Tells whether figures that a sheet prints agree, as far as their printed digits can show. */
final class SheetFigures {
    /** Testers convert with rounded factors, such as 460 for 459.67. */
    private static final BigDecimal CONVERSION = new BigDecimal("0.001");

    private static final int FIGURES = 3;

    private SheetFigures() {}

    static Optional<Measure> measure(Units units, String text) {
        try {
            return Optional.of(units.measure(text));
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }

    /** Whether some true values print as these runs, and their mean as this figure. */
    static boolean isMean(Measure mean, List<Measure> runs) {
        if (runs.isEmpty() || !runs.stream().allMatch(run -> isComparable(mean, run))) {
            return false;
        }
        BigDecimal slack = runs.stream().allMatch(run -> run.unit().equals(mean.unit()))
                ? BigDecimal.ZERO
                : mean.base().abs().multiply(CONVERSION);
        BigDecimal least = Decimals.mean(runs.stream().map(SheetFigures::least).toList());
        BigDecimal most = Decimals.mean(runs.stream().map(SheetFigures::most).toList());
        return Decimals.compare(least(mean).subtract(slack), most) <= 0
                && Decimals.compare(most(mean).add(slack), least) >= 0;
    }

    /** Whether one figure is printed to more digits than another in the same unit. */
    static boolean isFiner(Units units, String one, String other) {
        return measure(units, one)
                .flatMap(first -> measure(units, other)
                        .map(second -> first.unit().equals(second.unit())
                                && first.halfStep().compareTo(second.halfStep()) < 0))
                .orElse(false);
    }

    /** Whether a dry figure is the wet one without its water. With no moisture, it need only be no lower. */
    static boolean isDried(Units units, String wet, String moisture, String dry) {
        Optional<Measure> water = measure(units, moisture);
        return measure(units, wet)
                .flatMap(before -> measure(units, dry).map(after -> {
                    BigDecimal least = water.map(each -> BigDecimal.ONE.subtract(most(each)))
                            .orElse(BigDecimal.ZERO);
                    BigDecimal most = water.map(each -> BigDecimal.ONE.subtract(least(each)))
                            .orElse(BigDecimal.ONE);
                    return Decimals.compare(least(after).multiply(least), most(before)) <= 0
                            && Decimals.compare(most(after).multiply(most), least(before)) >= 0;
                }))
                .orElse(false);
    }

    static boolean isAbove(Measure figure, Measure run) {
        return !isComparable(figure, run) || Decimals.compare(least(figure), most(run)) > 0;
    }

    private static boolean isComparable(Measure one, Measure other) {
        return one.unit().accepts(other.unit()) && other.unit().accepts(one.unit());
    }

    private static BigDecimal least(Measure measure) {
        return measure.nonDetect() ? BigDecimal.ZERO : measure.base().subtract(halfStep(measure));
    }

    private static BigDecimal most(Measure measure) {
        return measure.base().add(halfStep(measure));
    }

    /** Zeros past the third figure may only fill places, as in 258000 or 107.0. */
    private static BigDecimal halfStep(Measure measure) {
        BigDecimal number = measure.number();
        int filling =
                Math.min(number.precision() - number.stripTrailingZeros().precision(), number.precision() - FIGURES);
        return measure.halfStep().movePointRight(Math.max(0, filling));
    }
}
