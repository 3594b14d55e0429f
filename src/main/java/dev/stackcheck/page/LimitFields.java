package dev.stackcheck.page;

import static dev.stackcheck.page.FormField.Kind.NUMBER;
import static dev.stackcheck.page.FormField.Kind.SEVERAL;
import static dev.stackcheck.page.FormField.Kind.WORD;
import static dev.stackcheck.page.FormField.Kind.WORDS;

import dev.stackcheck.rulebook.Averaging;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Timing;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a permit's limit, in the form's words. */
final class LimitFields {
    private static final List<String> TIMES = List.of("min", "hr", "day");

    private LimitFields() {}

    static List<FormField> of(Rulebook book) {
        return Stream.of(bounds(book), tests(), averaging().map(field -> field.inside("averaging")))
                .flatMap(fields -> fields)
                .toList();
    }

    private static Stream<FormField> bounds(Rulebook book) {
        Vocabulary vocabulary = book.vocabulary();
        // No unit is the usual one for a limit, so none is chosen until the user chooses.
        List<String> units = Stream.concat(
                        Stream.of(""),
                        FormField.units(
                                book.permitResults().stream()
                                        .map(each -> each.result().type())
                                        .toList(),
                                vocabulary)
                                .stream())
                .toList();
        List<String> pollutants = vocabulary.symbol(Field.POLLUTANT).type().choices();
        return Stream.of(
                FormField.of("pollutant", "Pollutant; several are added up", SEVERAL, pollutants),
                FormField.of("limit", "Upper limit", NUMBER, units),
                FormField.of("citation", "Citation in the permit", WORD, List.of()),
                FormField.of("corrected_to", "Corrected to", NUMBER, List.of("% O2", "% CO2")),
                FormField.of("at_least", "Minimum", NUMBER, units),
                FormField.of("result", "What is limited, if the unit does not say", WORD, limited(book)),
                FormField.of("fails", "A result fails if it is", WORD, List.of("above", "at-or-above")),
                FormField.of(
                        "per",
                        "Per ton of",
                        WORD,
                        vocabulary.symbol(Field.PER).type().choices()),
                FormField.of(
                        "expressed_as",
                        "Organic gases are stated as",
                        WORD,
                        vocabulary.symbol(Field.LIMIT_COMPOUND).type().choices()),
                FormField.of("rounding", "Rounding of the mean", WORD, List.of("epa", "none")),
                FormField.of("averaging", "Averaging time", NUMBER, List.of("hr", "day", "min")));
    }

    private static Stream<FormField> tests() {
        return Stream.of(
                FormField.of("location", "Only at these locations", SEVERAL, List.of()),
                FormField.of("condition", "Only under these conditions", SEVERAL, List.of()),
                FormField.of("combine", "Several stacks are held as", WORD, List.of("sum", "each")),
                FormField.of("min_duration", "Shortest run that counts", NUMBER, TIMES),
                FormField.of("min_sample_volume", "Least sample volume that counts", NUMBER, List.of("dscf", "dscm")),
                FormField.of(
                        Timing.TEST_EVERY, "Time from one test to the next", NUMBER, List.of("yr", "month", "day")),
                FormField.of(Timing.REPORT_WITHIN, "Time from a test to its report", NUMBER, List.of("day", "month")));
    }

    private static Stream<FormField> averaging() {
        return Stream.of(
                FormField.of("fewest", "Fewest runs in the mean", NUMBER, List.of()),
                FormField.of("over", "Averaged over", WORD, List.of("runs")),
                FormField.of("window", "Window for monitor data", NUMBER, List.of("hr", "day", "min")),
                FormField.of("of", "The window is made of", WORD, Averaging.OverTime.words(Averaging.Of.values())),
                FormField.of(
                        "weight", "Hours are weighted by", WORD, Averaging.OverTime.words(Averaging.Weight.values())),
                FormField.of("leaving_out", "Causes whose hours are left out", WORDS, List.of()));
    }

    private static List<String> limited(Rulebook book) {
        return Stream.concat(
                        Stream.of("concentration", LimitedResult.REMOVAL),
                        book.vocabulary().quantities().stream()
                                .filter(each -> each.isNumber()
                                        && (book.isResult(each) || !each.builtIn())
                                        && !each.writing().internal())
                                .map(Quantity::name)
                                .sorted())
                .distinct()
                .toList();
    }
}
