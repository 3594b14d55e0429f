package dev.stackcheck.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Arithmetic on bare numbers, as a reader keys it in: branches are taken, and changes of units are written out. */
public sealed interface Term {
    default List<Term> parts() {
        return List.of();
    }

    /** Its numbers from left to right. */
    default Stream<Figure> figures() {
        return this instanceof Figure figure
                ? Stream.of(figure)
                : parts().stream().flatMap(Term::figures);
    }

    /** What it comes to, with each number read in the given way. */
    double value(ToDoubleFunction<Figure> reader);

    /**
     * What a number stands for.
     *
     * @param id tells it from others with the same sign
     * @param sign empty where the number stands for itself, as a constant does
     * @param says empty where it needs no explaining
     * @param note where it comes from, if that is not plain
     */
    record Meaning(String id, String sign, String says, String unit, String note) {
        public static final Meaning NONE = new Meaning("", "", "", "", "");
    }

    /**
     * @param rounding figures that share it are rounded alike; empty for one that is printed with the digits it has
     * @param from a side calculation that gives it
     */
    record Figure(
            BigDecimal number,
            Meaning meaning,
            String rounding,
            @Nullable Term from) implements Term {
        public static Figure plain(long number) {
            return new Figure(BigDecimal.valueOf(number), Meaning.NONE, "", null);
        }

        @Override
        public double value(ToDoubleFunction<Figure> reader) {
            return reader.applyAsDouble(this);
        }
    }

    record Product(List<Term> above, List<Term> below) implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(above.stream(), below.stream()).toList();
        }

        @Override
        public double value(ToDoubleFunction<Figure> reader) {
            double value = 1;
            for (Term term : above) {
                value *= term.value(reader);
            }
            for (Term term : below) {
                value /= term.value(reader);
            }
            return value;
        }
    }

    /** @param member where the parts are alike and are written once in symbols, what each is of, such as "point" */
    record Call(Operation operation, List<Term> parts, String member) implements Term {
        public Call(Operation operation, Term... parts) {
            this(operation, List.of(parts), "");
        }

        @Override
        public double value(ToDoubleFunction<Figure> reader) {
            double value = parts.get(0).value(reader);
            for (Term part : parts.subList(1, parts.size())) {
                double next = part.value(reader);
                value = switch (operation) {
                    case PLUS -> value + next;
                    case MINUS -> value - next;
                    case MIN -> Math.min(value, next);
                    case MAX -> Math.max(value, next);
                    default -> Math.pow(value, next);
                };
            }
            return switch (operation) {
                case NEGATE -> -value;
                case ABS -> Math.abs(value);
                case SQRT -> Math.sqrt(value);
                case EXP -> Math.exp(value);
                case LN -> Math.log(value);
                case FLOOR -> Math.floor(value);
                default -> value;
            };
        }
    }
}
