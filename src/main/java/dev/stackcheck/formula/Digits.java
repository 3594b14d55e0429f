package dev.stackcheck.formula;

import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Rounds the numbers of a set of equations so that each line, keyed in as printed, gives its printed result. A value
 * has the same digits on every line, and more than the fewest only where some line needs them.
 */
public final class Digits {
    /** Starts the rounding of a constant that has no end, such as π. */
    static final String CONSTANT = "constant ";

    static final int MOST_PRINTED = 9;

    private static final int OF_A_CONSTANT = 6;
    private static final int MOST = 12;

    private final int fewest;
    private final Map<String, Integer> raised = new HashMap<>();

    /** @param results each with the term that it comes from, and after those that it reads */
    public Digits(int fewest, List<Term.Figure> results) {
        this.fewest = fewest;
        List<Term.Figure> lines = results.stream().flatMap(Digits::lines).toList();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int at = lines.size() - 1; at >= 0; at--) {
                changed |= !holds(lines.get(at)) && mend(lines.get(at));
            }
        }
    }

    /** A result after its side calculations. */
    static Stream<Term.Figure> lines(Term.Figure result) {
        Term from = result.from();
        return from == null
                ? Stream.of()
                : Stream.concat(from.figures().flatMap(Digits::lines).distinct(), Stream.of(result));
    }

    public String print(Term.Figure figure) {
        return Decimals.print(rounded(figure));
    }

    private BigDecimal rounded(Term.Figure figure) {
        if (figure.rounding().isEmpty()) {
            return figure.number();
        }
        BigDecimal whole = Decimals.settle(figure.number()).stripTrailingZeros();
        return Decimals.round(whole, of(figure.rounding()));
    }

    private int of(String rounding) {
        return raised.getOrDefault(rounding, rounding.startsWith(CONSTANT) ? OF_A_CONSTANT : fewest);
    }

    private boolean holds(Term.Figure result) {
        return miss(result) <= 1 + 1e-9;
    }

    /** How far the keyed line is from its printed result, in halves of the last figure. */
    private double miss(Term.Figure result) {
        BigDecimal printed = rounded(result);
        double keyed = Objects.requireNonNull(result.from())
                .value(each -> rounded(each).doubleValue());
        int last = printed.precision() - printed.scale() - Math.max(printed.precision(), of(result.rounding()));
        double miss = Math.abs(keyed - printed.doubleValue()) / (Math.pow(10, last) / 2);
        return Double.isNaN(miss) ? Double.MAX_VALUE : miss;
    }

    /** Gives one more figure to the input that helps most, or else to the shortest. False if none can have more. */
    private boolean mend(Term.Figure result) {
        List<String> inputs = Objects.requireNonNull(result.from())
                .figures()
                .filter(each -> rounded(each).compareTo(Decimals.settle(each.number())) != 0)
                .map(Term.Figure::rounding)
                .filter(rounding -> !rounding.isEmpty() && of(rounding) < MOST)
                .distinct()
                .sorted(Comparator.comparingInt(this::of))
                .toList();
        if (inputs.isEmpty()) {
            return false;
        }
        String best = inputs.get(0);
        double least = miss(result);
        for (String input : inputs) {
            raised.put(input, of(input) + 1);
            double miss = Math.max(1, miss(result));
            raised.put(input, of(input) - 1);
            if (miss < least * 0.9 || (miss == 1 && least > 1)) {
                best = input;
                least = miss;
            }
        }
        raised.put(best, of(best) + 1);
        return true;
    }
}
