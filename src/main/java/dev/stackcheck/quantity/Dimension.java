package dev.stackcheck.quantity;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Powers of the base units. They are kept doubled, so that a square root has one too. */
public record Dimension(Map<String, Integer> halves) {
    public static final Dimension NONE = new Dimension(Map.of());

    /** Dates and clock times count in this dimension's base unit, the second. */
    public static final Dimension TIME = of("time");

    public static Dimension of(String base) {
        return new Dimension(Map.of(base, 2));
    }

    public Dimension times(Dimension other) {
        Map<String, Integer> sum = new TreeMap<>(halves);
        other.halves.forEach((base, power) -> sum.merge(base, power, Integer::sum));
        sum.values().removeIf(power -> power == 0);
        return new Dimension(sum);
    }

    public Dimension power(int exponent) {
        Map<String, Integer> raised = new TreeMap<>();
        halves.forEach((base, power) -> raised.put(base, power * exponent));
        return NONE.times(new Dimension(raised));
    }

    public Optional<Dimension> root() {
        Map<String, Integer> root = new TreeMap<>();
        halves.forEach((base, power) -> root.put(base, power / 2));
        return halves.values().stream().allMatch(power -> power % 2 == 0)
                ? Optional.of(new Dimension(root))
                : Optional.empty();
    }

    @Override
    public String toString() {
        if (halves.isEmpty()) {
            return "a plain number";
        }
        String above = side(1);
        String below = side(-1);
        return (above.isEmpty() ? "1" : above) + (below.isEmpty() ? "" : " per " + below);
    }

    private String side(int sign) {
        return halves.entrySet().stream()
                .filter(entry -> entry.getValue() * sign > 0)
                .map(entry -> {
                    int half = entry.getValue() * sign;
                    return entry.getKey() + (half == 2 ? "" : "^" + (half % 2 == 0 ? half / 2 : half + "/2"));
                })
                .collect(Collectors.joining(" × "));
    }
}
