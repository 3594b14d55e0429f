package dev.stackcheck.intake;

import dev.stackcheck.quantity.Corrected;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A label taken apart.
 *
 * @param words what is left when the rest is taken out, in lower case
 * @param unit empty if it has none
 * @param per what a rate per ton is per ton of, or the compound that an organic gas is stated as; else empty
 */
record LabelText(
        Set<String> words,
        String unit,
        @Nullable Corrected level,
        Set<String> pollutants,
        Set<Mark> marks,
        String per) {
    static final LabelText NONE = new LabelText(Set.of(), "", null, Set.of(), Set.of(), "");

    /** Each is the list of that name, in lower case, after {@code label_}. */
    enum Mark {
        DRY,
        WET,
        STANDARD,
        FRACTION,
        INLET,
        OUTLET,
        FILTERABLE,
        CONDENSABLE,
        TOTAL,
        LIMIT;

        String list() {
            return "label_" + name().toLowerCase(Locale.ROOT);
        }
    }

    boolean has(Mark mark) {
        return marks.contains(mark);
    }

    /** The one pollutant that it names; empty if none or several. */
    String pollutant() {
        return pollutants.size() == 1 ? pollutants.iterator().next() : "";
    }

    /** Both together. Where both have a unit or a level, the other's holds. */
    LabelText and(LabelText other) {
        return new LabelText(
                union(words, other.words),
                other.unit.isEmpty() ? unit : other.unit,
                other.level == null ? level : other.level,
                union(pollutants, other.pollutants),
                union(marks, other.marks),
                other.per.isEmpty() ? per : other.per);
    }

    LabelText withWords(Set<String> others) {
        return new LabelText(others, unit, level, pollutants, marks, per);
    }

    LabelText withUnit(String other) {
        return new LabelText(words, other, level, pollutants, marks, per);
    }

    LabelText withoutLevel() {
        return new LabelText(words, unit, null, pollutants, marks, per);
    }

    LabelText onlyLevel() {
        return new LabelText(Set.of(), "", level, Set.of(), Set.of(), "");
    }

    LabelText withPollutants(Set<String> others) {
        return new LabelText(words, unit, level, others, marks, per);
    }

    LabelText keeping(Predicate<Mark> kept) {
        return new LabelText(
                words, unit, level, pollutants, marks.stream().filter(kept).collect(Collectors.toSet()), per);
    }

    /** Nothing but those of these marks that it has. */
    LabelText onlyMarks(Mark... kept) {
        return new LabelText(
                Set.of(), "", null, Set.of(), Stream.of(kept).filter(this::has).collect(Collectors.toSet()), "");
    }

    LabelText marked(Mark mark) {
        return new LabelText(words, unit, level, pollutants, union(marks, Set.of(mark)), per);
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
