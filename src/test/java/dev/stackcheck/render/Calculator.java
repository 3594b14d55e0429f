package dev.stackcheck.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keys in a printed line, knowing nothing of the product: numbers, the four operations, roots, powers and brackets. */
final class Calculator {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final int FEWEST_FIGURES = 4;

    private final String text;
    private int at;

    private Calculator(String text) {
        this.text = text.replace('−', '-').replace(" ", "");
    }

    static double key(String line) {
        Calculator calculator = new Calculator(line);
        double value = calculator.sum();
        if (calculator.at < calculator.text.length()) {
            throw calculator.stuck();
        }
        return value;
    }

    /** Whether a line rounds to its result at the last printed figure. Zeros that end a whole number may be padding. */
    static boolean gives(String line, String result) {
        BigDecimal printed = new BigDecimal(result.replace('−', '-'));
        int last = -printed.scale();
        if (last == 0) {
            last = Math.max(0, Math.min(-printed.stripTrailingZeros().scale(), printed.precision() - FEWEST_FIGURES));
        }
        return Math.abs(key(line) - printed.doubleValue()) <= Math.pow(10, last) * 0.500001;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("×")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (take("-")) {
            return -power();
        }
        double base = atom();
        return take("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
        if (take("(")) {
            return closed(")");
        } else if (take("|")) {
            return Math.abs(closed("|"));
        } else if (take("√(")) {
            return Math.sqrt(closed(")"));
        } else if (take("exp(")) {
            return Math.exp(closed(")"));
        } else if (take("ln(")) {
            return Math.log(closed(")"));
        } else if (take("floor(")) {
            return Math.floor(closed(")"));
        } else if (take("min(")) {
            return list().stream().reduce(Math::min).orElseThrow();
        } else if (take("max(")) {
            return list().stream().reduce(Math::max).orElseThrow();
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw stuck();
        }
        at = number.end();
        return Double.parseDouble(number.group());
    }

    private List<Double> list() {
        List<Double> items = new ArrayList<>();
        do {
            items.add(sum());
        } while (take(","));
        if (!take(")")) {
            throw stuck();
        }
        return items;
    }

    private double closed(String end) {
        double value = sum();
        if (!take(end)) {
            throw stuck();
        }
        return value;
    }

    private boolean take(String sign) {
        boolean there = text.startsWith(sign, at);
        at += there ? sign.length() : 0;
        return there;
    }

    private AssertionError stuck() {
        return new AssertionError("Cannot key in " + text + " from " + text.substring(at));
    }
}
