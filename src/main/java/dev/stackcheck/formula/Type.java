package dev.stackcheck.formula;

import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Dimension;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What kind of value something has.
 *
 * @param english the unit in which it is shown; a formula's inner terms have none
 * @param choices the words that it may be; empty for free text
 */
public record Type(
        Kind kind,
        Dimension dimension,
        @Nullable Unit english,
        @Nullable Unit metric,
        List<String> choices) {

    public enum Kind {
        NUMBER,
        DATE,
        CLOCK,
        WORD,
        FLAG,
        NUMBERS,
        WORDS
    }

    public static final Type PLAIN = number(Dimension.NONE);
    public static final Type FLAG = of(Kind.FLAG);
    public static final int FIGURES = 5;

    public static Type of(Kind kind) {
        return new Type(kind, Dimension.NONE, null, null, List.of());
    }

    public static Type number(Dimension dimension) {
        return new Type(Kind.NUMBER, dimension, null, null, List.of());
    }

    public static Type number(Unit english, Unit metric) {
        return new Type(Kind.NUMBER, english.dimension(), english, metric, List.of());
    }

    public static Type word(List<String> choices) {
        return new Type(Kind.WORD, Dimension.NONE, null, null, choices);
    }

    public Type as(Kind other) {
        return new Type(other, dimension, english, metric, choices);
    }

    public boolean matches(Type other) {
        return kind == other.kind && dimension.equals(other.dimension);
    }

    public boolean isOrdered() {
        return kind == Kind.NUMBER || kind == Kind.DATE || kind == Kind.CLOCK;
    }

    public Unit unit(UnitSystem system) {
        Unit unit = system == UnitSystem.METRIC ? metric : english;
        return unit == null ? Unit.NONE : unit;
    }

    public String show(Value value) {
        if (value instanceof Value.Amount amount) {
            return switch (kind) {
                case DATE -> Dates.showDate(amount.base());
                case CLOCK -> Dates.showClock(amount.base());
                default -> unit(amount.system()).show(amount.base(), FIGURES);
            };
        } else if (value instanceof Value.Word word) {
            return word.text();
        } else if (value instanceof Value.Flag flag) {
            return String.valueOf(flag.holds());
        } else if (value instanceof Value.Series series) {
            return series.items().stream().map(this::show).collect(Collectors.joining(", "));
        }
        return "unknown";
    }

    @Override
    public String toString() {
        return switch (kind) {
            case NUMBER -> english == null || english.symbol().isEmpty() ? dimension.toString() : english.symbol();
            case DATE -> "a date";
            case CLOCK -> "a time of day";
            case WORD -> "a word";
            case FLAG -> "true or false";
            case NUMBERS, WORDS -> "a list";
        };
    }
}
