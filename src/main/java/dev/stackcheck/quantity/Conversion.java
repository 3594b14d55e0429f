package dev.stackcheck.quantity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a change of units, in the direction in which it is over 1.
 *
 * @param says such as "inH2O per inHg"
 */
public record Conversion(BigDecimal factor, boolean divides, String says) {

    /** The factors that take a number from some units to others of the same dimension, one for each pair of units. */
    public static List<Conversion> between(UnitPowers from, UnitPowers to, Units units) {
        List<Conversion> found = new ArrayList<>();
        UnitPowers left = from.times(to, -1);
        // Definitions that a user has replaced may lead in a circle.
        for (int round = 0; round < 100 && !left.powers().isEmpty(); round++) {
            UnitPowers paired = pair(left, units, found);
            left = paired != null ? paired : takeApart(left, units, found);
        }
        return found;
    }

    /** Cancels the two units, one above and one below, that measure the same thing and are nearest in size. */
    private static @Nullable UnitPowers pair(UnitPowers left, Units units, List<Conversion> found) {
        Map<String, Double> powers = left.powers();
        Optional<List<Unit>> nearest = powers.keySet().stream()
                .filter(above -> power(left, above) > 0)
                .flatMap(above -> powers.keySet().stream()
                        .filter(below -> power(left, below) < 0)
                        .map(below -> List.of(units.unit(above), units.unit(below))))
                .filter(two -> two.get(0).dimension().equals(two.get(1).dimension()))
                .min(Comparator.comparingDouble(two -> Math.abs(Math.log(ratio(two.get(0), two.get(1))))));
        if (nearest.isEmpty()) {
            return null;
        }
        Unit above = nearest.get().get(0);
        Unit below = nearest.get().get(1);
        double power = Math.min(power(left, above.symbol()), -power(left, below.symbol()));
        add(found, ratio(above, below), power, beside(above, below, units), below.symbol());
        return left.times(UnitPowers.named(above.symbol()), -power).times(UnitPowers.named(below.symbol()), power);
    }

    /** A unit's name on the other's basis, wet or dry, since a factor changes the size alone. */
    private static String beside(Unit unit, Unit other, Units units) {
        return unit.pure() || unit.basis().equals(other.basis())
                ? unit.symbol()
                : units.named().stream()
                        .filter(each -> each.dimension().equals(unit.dimension())
                                && each.basis().equals(other.basis())
                                && each.factor().compareTo(unit.factor()) == 0)
                        .map(Unit::symbol)
                        .findFirst()
                        .orElse(unit.symbol());
    }

    /** Puts its definition in the place of one unit: of a mere name first, and of the one furthest from a base unit. */
    private static UnitPowers takeApart(UnitPowers left, Units units, List<Conversion> found) {
        Optional<String> next = left.powers().keySet().stream()
                .filter(name -> units.size(name) != null)
                .max(Comparator.comparing((String name) -> isMereName(units.size(name)))
                        .thenComparing(name -> units.unit(name).dimension().halves().values().stream()
                                        .mapToInt(Math::abs)
                                        .sum()
                                + 10 * units.unit(name).dimension().halves().size()));
        if (next.isEmpty()) {
            return UnitPowers.NONE;
        }
        String name = next.get();
        Measure size = Objects.requireNonNull(units.size(name));
        double power = power(left, name);
        add(found, size.number().doubleValue(), power, name, size.unit().symbol());
        return left.times(UnitPowers.named(name), -power).times(UnitPowers.of(size.unit(), units), power);
    }

    private static boolean isMereName(@Nullable Measure size) {
        return size != null && size.number().compareTo(BigDecimal.ONE) == 0;
    }

    /** One of {@code unit} is {@code ratio} of {@code other}. A factor and its inverse are both left out. */
    private static void add(List<Conversion> found, double ratio, double power, String unit, String other) {
        BigDecimal factor = Decimals.settle(BigDecimal.valueOf(Math.pow(Math.max(ratio, 1 / ratio), Math.abs(power))))
                .stripTrailingZeros();
        boolean divides = (ratio < 1) == (power > 0);
        if (factor.compareTo(BigDecimal.ONE) == 0) {
            return;
        }
        for (int at = 0; at < found.size(); at++) {
            if (found.get(at).divides != divides && found.get(at).factor.compareTo(factor) == 0) {
                found.remove(at);
                return;
            }
        }
        String small = raised(ratio < 1 ? unit : other, Math.abs(power));
        String large = ratio < 1 ? other : unit;
        found.add(new Conversion(
                factor,
                divides,
                large.isEmpty()
                        ? "conversion between " + small + " and a fraction"
                        : small + " per " + raised(large, Math.abs(power))));
    }

    private static String raised(String unit, double power) {
        if (power == 1) {
            return unit;
        }
        return power == 0.5
                ? "√" + unit
                : unit + "^" + BigDecimal.valueOf(power).stripTrailingZeros();
    }

    private static double power(UnitPowers all, String name) {
        return all.powers().getOrDefault(name, 0.0);
    }

    private static double ratio(Unit unit, Unit other) {
        return unit.factor().divide(other.factor(), Decimals.WORKING).doubleValue();
    }
}
