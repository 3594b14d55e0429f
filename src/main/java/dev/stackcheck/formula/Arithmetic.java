package dev.stackcheck.formula;

import dev.stackcheck.quantity.Conversion;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitPowers;
import dev.stackcheck.quantity.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds terms from numbers that have units, and writes in a conversion factor wherever two units meet. */
public final class Arithmetic {
    private final Units units;

    /** @param reading set while it is a temperature on a scale that does not start at absolute zero */
    public record Measured(
            Term term, UnitPowers powers, @Nullable Unit reading) {
        static Measured plain(Term term) {
            return new Measured(term, UnitPowers.NONE, null);
        }

        /** Whether it is this very number, written in the formula and not read from the report. */
        boolean is(long number) {
            return isFixed(term, BigDecimal.valueOf(number));
        }
    }

    public Arithmetic(Units units) {
        this.units = units;
    }

    public Measured of(Term term, Unit unit) {
        boolean offset = unit.zero().signum() != 0;
        return new Measured(term, UnitPowers.of(offset ? units.absolute(unit) : unit, units), offset ? unit : null);
    }

    /** The term that gives it in a unit. */
    public Term in(Measured value, Unit unit) {
        if (unit.equals(value.reading())) {
            return value.term();
        }
        Term term = convert(value, of(value.term(), unit).powers()).term();
        return unit.zero().signum() == 0 ? term : new Term.Call(Operation.MINUS, term, zero(unit));
    }

    public Measured times(Measured left, Measured right) {
        return left.is(0) ? left : right.is(0) ? right : product(absolute(left), absolute(right), 1);
    }

    public Measured over(Measured left, Measured right) {
        return left.is(0) ? left : product(absolute(left), absolute(right), -1);
    }

    public Measured minus(Measured left, Measured right) {
        return right.is(0) ? left : joined(Operation.MINUS, List.of(absolute(left), absolute(right)), "");
    }

    /** @param member what each is of, where they are a list's items; else empty */
    public Measured sum(List<Measured> items, String member) {
        List<Measured> left = items.stream().filter(item -> !item.is(0)).toList();
        if (left.size() < 2) {
            return left.isEmpty() ? Measured.plain(Term.Figure.plain(0)) : left.get(0);
        }
        return joined(Operation.PLUS, left.stream().map(this::absolute).toList(), member);
    }

    public Measured mean(List<Measured> items, String member) {
        if (items.size() == 1) {
            return items.get(0);
        }
        Measured sum = joined(Operation.PLUS, items, member);
        return new Measured(
                new Term.Product(List.of(sum.term()), List.of(count(items.size(), member))),
                sum.powers(),
                sum.reading());
    }

    /** The sample standard deviation, from the deviations: a difference of two large sums would need many more figures. */
    Measured deviation(List<Measured> items, String member) {
        Measured sum = joined(Operation.PLUS, items.stream().map(this::absolute).toList(), member);
        Term.Call all = (Term.Call) sum.term();
        if (all.parts().stream()
                        .map(item -> item.value(figure -> figure.number().doubleValue()))
                        .distinct()
                        .count()
                == 1) {
            return new Measured(Term.Figure.plain(0), sum.powers(), null);
        }
        Term count = count(items.size(), member);
        String sign =
                all.parts().get(0) instanceof Term.Figure only ? only.meaning().sign() : "x";
        Term mean = aside(sign + "avg", "mean of the values", new Term.Product(List.of(all), List.of(count)));
        List<Term> squares = all.parts().stream()
                .<Term>map(item -> new Term.Call(
                        Operation.POWER, new Term.Call(Operation.MINUS, item, mean), Term.Figure.plain(2)))
                .toList();
        Term spread =
                aside("SS", "sum of the squared deviations", new Term.Call(Operation.PLUS, squares, all.member()));
        Term freedom = new Term.Call(Operation.MINUS, count, Term.Figure.plain(1));
        return new Measured(
                new Term.Call(Operation.SQRT, new Term.Product(List.of(spread), List.of(freedom))), sum.powers(), null);
    }

    /** A number that is worked out on a line of its own. */
    static Term.Figure aside(String sign, String says, Term from) {
        double value = from.value(figure -> figure.number().doubleValue());
        return new Term.Figure(
                Decimals.settle(BigDecimal.valueOf(value)),
                new Term.Meaning("aside " + sign, sign, says, "", ""),
                "aside " + sign,
                from);
    }

    static Term.Figure count(int count, String member) {
        return new Term.Figure(
                BigDecimal.valueOf(count),
                new Term.Meaning("count " + member + count, "n", "number of " + member + "s", "", ""),
                "",
                null);
    }

    /** A sum, difference, least or greatest, in the units of the first part that has the fewest percents and the like. */
    Measured joined(Operation operation, List<Measured> items, String member) {
        Unit reading = items.get(0).reading();
        boolean readings = reading != null && items.stream().allMatch(item -> reading.equals(item.reading()));
        UnitPowers first = items.stream()
                .filter(item -> !item.is(0))
                .map(Measured::powers)
                .min(Comparator.comparingLong(powers -> powers.powers().keySet().stream()
                        .filter(name -> units.unit(name).pure())
                        .count()))
                .orElse(UnitPowers.NONE);
        // Where one part is in µg·mm²/m² and another in % of µg, both go to µg, so that no factor is later undone.
        UnitPowers common = items.stream()
                .map(item -> withoutPure(item.powers()))
                .filter(plain -> !plain.powers().isEmpty()
                        && plain.powers().size() < withoutPure(first).powers().size())
                .findFirst()
                .orElse(first);
        List<Term> terms = items.stream()
                .map(item -> readings ? item.term() : convert(item, common).term())
                .toList();
        boolean alike = terms.stream().map(Arithmetic::shape).distinct().count() == 1;
        return new Measured(new Term.Call(operation, terms, alike ? member : ""), common, readings ? reading : null);
    }

    private UnitPowers withoutPure(UnitPowers all) {
        Map<String, Double> left = new LinkedHashMap<>(all.powers());
        left.keySet().removeIf(name -> units.unit(name).pure());
        return new UnitPowers(left);
    }

    private static List<String> shape(Term term) {
        return term.figures()
                .map(figure -> figure.meaning().sign().isEmpty()
                        ? figure.number().toString()
                        : figure.meaning().sign() + " " + figure.meaning().unit())
                .toList();
    }

    Measured convert(Measured value, UnitPowers to) {
        if (value.is(0) && value.reading() == null) {
            return new Measured(value.term(), to, null);
        }
        Term term = absolute(value).term();
        for (Conversion conversion : Conversion.between(value.powers(), to, units)) {
            BigDecimal factor = conversion.factor();
            Term.Product product = spread(term);
            List<Term> above = new ArrayList<>(product.above());
            List<Term> below = new ArrayList<>(product.below());
            List<Term> opposite = conversion.divides() ? above : below;
            // A formula's own 100 × O2 needs no ÷ 100 after it.
            Optional<Term> same =
                    opposite.stream().filter(each -> isFixed(each, factor)).findFirst();
            if (same.isPresent()) {
                opposite.remove(same.get());
            } else {
                (conversion.divides() ? below : above)
                        .add(constant(factor, new Term.Meaning("", "", conversion.says(), "", "")));
            }
            term = gathered(above, below);
        }
        return new Measured(term, to, null);
    }

    /** One with more digits than a method would print is rounded as far as its lines allow. */
    static Term.Figure constant(BigDecimal number, Term.Meaning meaning) {
        boolean endless = number.stripTrailingZeros().precision() > Digits.MOST_PRINTED;
        return new Term.Figure(number, meaning, endless ? Digits.CONSTANT + number : "", null);
    }

    Measured absolute(Measured value) {
        Unit reading = value.reading();
        return reading == null
                ? value
                : new Measured(new Term.Call(Operation.PLUS, value.term(), zero(reading)), value.powers(), null);
    }

    private Term zero(Unit reading) {
        String says = "added to " + reading.symbol() + " to give "
                + units.absolute(reading).symbol();
        return new Term.Figure(reading.zero(), new Term.Meaning("", "", says, "", ""), "", null);
    }

    private static Measured product(Measured left, Measured right, int exponent) {
        Term.Product first = spread(left.term());
        Term.Product second = spread(right.term());
        List<Term> above = new ArrayList<>(first.above());
        List<Term> below = new ArrayList<>(first.below());
        above.addAll(exponent > 0 ? second.above() : second.below());
        below.addAll(exponent > 0 ? second.below() : second.above());
        return new Measured(gathered(above, below), left.powers().times(right.powers(), exponent), null);
    }

    private static Term.Product spread(Term term) {
        return term instanceof Term.Product product ? product : new Term.Product(List.of(term), List.of());
    }

    private static Term gathered(List<Term> above, List<Term> below) {
        above.removeIf(term -> isFixed(term, BigDecimal.ONE));
        below.removeIf(term -> isFixed(term, BigDecimal.ONE));
        if (above.isEmpty()) {
            above.add(Term.Figure.plain(1));
        }
        return above.size() == 1 && below.isEmpty() ? above.get(0) : new Term.Product(above, below);
    }

    private static boolean isFixed(Term term, BigDecimal number) {
        return term instanceof Term.Figure figure
                && figure.meaning().sign().isEmpty()
                && figure.number().compareTo(number) == 0;
    }
}
