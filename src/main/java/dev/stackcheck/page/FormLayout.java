package dev.stackcheck.page;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.formula.Inputs;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Layout;
import dev.stackcheck.intake.ReportReader;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Applicability;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.MethodFields;
import dev.stackcheck.rulebook.PermitLimits;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a report and a facility file can hold, for the page's form and for its editor's completions.
 *
 * @param levels the vocabulary's, and {@code report}, {@code facility}, {@code limit} and {@code alternative}
 * @param methods the fields that the form opens on, by method
 * @param sourceFields those that it opens on for a source, by its type
 * @param shares the units in which a fuel's part of a mix is written
 */
public record FormLayout(
        Map<String, Block> levels,
        Map<String, MethodFields> methods,
        Map<String, List<String>> sourceFields,
        List<String> editions,
        String usualEdition,
        List<String> fuels,
        List<String> shares) {

    /** @param lists the level of each list's entries, by the list's key; a mix of fuels has the level {@code mix} */
    public record Block(List<FormField> fields, Map<String, String> lists) {}

    public static FormLayout of(Library library) {
        Rulebook book = library.usual();
        Vocabulary vocabulary = book.vocabulary();
        Map<String, Block> levels = new LinkedHashMap<>();
        vocabulary.levels().stream()
                .filter(level -> !level.mix())
                .forEach(level -> levels.put(level.name(), block(vocabulary, level.name())));
        List<FormField> top = vocabulary.quantities().stream()
                .filter(each -> each.writing().top())
                .map(each -> FormField.of(List.of(each), Level.SOURCE, vocabulary))
                .toList();
        List<String> editions = List.copyOf(library.editions().keySet());
        FormField format =
                FormField.of("format", "Format of the file", FormField.Kind.WORD, List.of(ReportReader.FORMAT));
        Stream<FormField> ofReport = Stream.of(
                FormField.of("edition", "Edition of the law", FormField.Kind.WORD, editions),
                FormField.of(Draft.SET_ASIDE, "Unread content that is set aside", FormField.Kind.WORDS, List.of()),
                FormField.of(
                        Facility.SOURCE_ID, "Id of the source in the facility file", FormField.Kind.WORD, List.of()),
                format);
        levels.put(
                "report",
                new Block(
                        Stream.concat(top.stream(), ofReport).toList(),
                        Map.of("source", Level.SOURCE, "tests", Level.TEST)));
        levels.put(
                "facility",
                new Block(
                        Stream.concat(
                                        top.stream()
                                                .filter(each -> Facility.keys().contains(each.key())),
                                        Stream.of(format))
                                .toList(),
                        Map.of("sources", Level.SOURCE)));
        levels.put("limit", new Block(LimitFields.of(book), Map.of("any_of", "alternative")));
        levels.put("alternative", new Block(LimitFields.of(book), Map.of()));
        return new FormLayout(
                levels,
                methods(library),
                sourceFields(book),
                editions,
                book.edition().name(),
                vocabulary.symbol(Field.FUEL).type().choices(),
                Stream.of(Field.SHARE, Field.FUEL_HEAT_INPUT)
                        .map(field -> vocabulary.symbol(field).type())
                        .flatMap(type -> Stream.of(type.unit(UnitSystem.ENGLISH), type.unit(UnitSystem.METRIC)))
                        .map(Unit::symbol)
                        .distinct()
                        .toList());
    }

    private static Block block(Vocabulary vocabulary, String level) {
        Layout layout = Layout.of(vocabulary, level);
        Map<String, String> lists = new LinkedHashMap<>();
        layout.lists().forEach((key, below) -> lists.put(key, below.mix() ? "mix" : below.name()));
        if (level.equals(Level.SOURCE)) {
            lists.remove("tests");
            lists.put(PermitLimits.KEY, "limit");
        }
        return new Block(
                Stream.concat(Stream.of(layout.fields()), layout.blocks().values().stream())
                        .flatMap(fields -> fields.values().stream())
                        .map(sharing -> FormField.of(sharing, level, vocabulary))
                        .toList(),
                lists);
    }

    /** The facts that decide whether a subpart covers a type of source. */
    private static Map<String, List<String>> sourceFields(Rulebook book) {
        Vocabulary vocabulary = book.vocabulary();
        return vocabulary.symbol(Field.TYPE).type().choices().stream()
                .collect(Collectors.toMap(
                        type -> type,
                        type -> book.all(Applicability.class).stream()
                                .filter(rule -> rule.selector().types().contains(type))
                                .flatMap(rule -> rule.formulas().stream())
                                .flatMap(Inputs::named)
                                .filter(symbol -> symbol.level().equals(Level.SOURCE))
                                .map(symbol ->
                                        vocabulary.quantity(symbol.name()).field())
                                .distinct()
                                .toList()));
    }

    /** A user's broken template must not take the form away; {@code template} says what is wrong with it. */
    private static Map<String, MethodFields> methods(Library library) {
        try {
            return MethodFields.of(library);
        } catch (BadInput bad) {
            return Map.of();
        }
    }
}
