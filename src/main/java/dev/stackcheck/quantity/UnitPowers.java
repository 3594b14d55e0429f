package dev.stackcheck.quantity;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The named units that a number is in, each with its power: lb/hr is lb to the 1 and hr to the −1. */
public record UnitPowers(Map<String, Double> powers) {
    public static final UnitPowers NONE = new UnitPowers(Map.of());

    private static final String SIGNS = "/·√()^";

    public static UnitPowers of(Unit unit, Units units) {
        String symbol = unit.symbol();
        if (symbol.isEmpty()) {
            return NONE;
        }
        return units.size(symbol) != null ? named(symbol) : new Reader(symbol).product();
    }

    static UnitPowers named(String symbol) {
        return new UnitPowers(Map.of(symbol, 1.0));
    }

    public UnitPowers times(UnitPowers other, double exponent) {
        Map<String, Double> sum = new LinkedHashMap<>(powers);
        other.powers.forEach((name, power) -> sum.merge(name, power * exponent, Double::sum));
        sum.values().removeIf(power -> power == 0);
        return new UnitPowers(sum);
    }

    /** One of it, in base units. */
    public double size(Units units) {
        return powers.entrySet().stream()
                .mapToDouble(each -> Math.pow(units.unit(each.getKey()).factor().doubleValue(), each.getValue()))
                .reduce(1, (a, b) -> a * b);
    }

    /** With each mere name for other units taken apart, as dscfm is into scf and min. */
    public UnitPowers spelledOut(Units units) {
        UnitPowers all = NONE;
        for (Map.Entry<String, Double> each : powers.entrySet()) {
            Measure size = units.size(each.getKey());
            boolean name = size != null
                    && size.number().compareTo(BigDecimal.ONE) == 0
                    && !size.unit().symbol().contains("^");
            all = all.times(
                    size != null && name ? of(size.unit(), units).spelledOut(units) : named(each.getKey()),
                    each.getValue());
        }
        return all;
    }

    /** Reads the symbol of a unit that has been parsed once, and so is well formed. */
    private static final class Reader {
        private final String text;
        private int at;

        Reader(String text) {
            this.text = text;
        }

        UnitPowers product() {
            UnitPowers all = term();
            while (at < text.length() && text.charAt(at) != ')') {
                int exponent = text.charAt(at++) == '/' ? -1 : 1;
                all = all.times(term(), exponent);
            }
            return all;
        }

        private UnitPowers term() {
            UnitPowers term;
            if (take('√')) {
                term = NONE.times(term(), 0.5);
            } else if (take('(')) {
                term = product();
                take(')');
            } else {
                int start = at;
                while (at < text.length() && SIGNS.indexOf(text.charAt(at)) < 0) {
                    at++;
                }
                String name = text.substring(start, at);
                term = name.equals("1") ? NONE : named(name);
            }
            return take('^') ? NONE.times(term, text.charAt(at++) - '0') : term;
        }

        private boolean take(char sign) {
            boolean there = at < text.length() && text.charAt(at) == sign;
            at += there ? 1 : 0;
            return there;
        }
    }
}
