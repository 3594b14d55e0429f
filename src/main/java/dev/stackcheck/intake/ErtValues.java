package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Numbers;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Vocabulary;
import dev.stackcheck.rulebook.WordList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes values from ERT's rows. A zero means "not entered" there, and a value that cannot be read is a doubt. */
final class ErtValues {
    private static final Pattern NUMBER = Pattern.compile("(?s)[<>≤≥~(]? *[-+−]?[.,]?\\d.*");
    private static final Pattern DATE = Pattern.compile("(?s)\\d{4}-\\d\\d-\\d\\d.*");
    private static final Pattern ZERO = Pattern.compile("[-+]?0*\\.?0+\\.?([eE][-+]?\\d+)?");

    private final Rulebook book;
    private final Vocabulary vocabulary;
    private final ValueReader reader;
    private final Map<String, List<Quantity>> fields = new HashMap<>();
    private final ErtNotes notes = new ErtNotes();

    ErtValues(Rulebook book) {
        this.book = book;
        this.vocabulary = book.vocabulary();
        this.reader = new ValueReader(vocabulary);
        vocabulary
                .quantities()
                .forEach(each -> fields.computeIfAbsent(each.field(), key -> new ArrayList<>())
                        .add(each));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Rulebook book() {
        return book;
    }

    ErtNotes notes() {
        return notes;
    }

    /** A list of rules/words/ert.yaml, by its name after {@code ert_}. */
    WordList words(String name) {
        return vocabulary.words("ert_" + name);
    }

    /** The last entry of a list, which a user's folder may have added. */
    String word(String name) {
        return words(name).phrases().stream().reduce("", (earlier, later) -> later);
    }

    /** What a list of entries such as {@code NMOC = VOC} makes of a whole text; empty if it has none for it. */
    String meaning(String name, String text) {
        return pairs(name)
                .filter(pair -> Spelling.fold(pair[0]).equals(Spelling.fold(text)))
                .map(pair -> pair[1])
                .reduce("", (earlier, later) -> later);
    }

    private Stream<String[]> pairs(String name) {
        return words(name).phrases().stream()
                .map(entry -> entry.split(" = ", 2))
                .filter(pair -> pair.length == 2);
    }

    /** A constant of the rules, in the English unit that it is written in. */
    BigDecimal constant(String name) {
        return book.constant(name).number().english().number();
    }

    boolean isBlank(String text) {
        return text.isEmpty() || words("blank").has(text);
    }

    boolean isEntered(String text) {
        return !isBlank(text)
                && !(text.length() < Limits.PROBLEMS && ZERO.matcher(text).matches());
    }

    /** Whether a text starts with a figure other than zero, as "0.05 cfm" does. */
    boolean holdsNumber(String text) {
        return isEntered(text)
                && NUMBER.matcher(text).matches()
                && !DATE.matcher(text).matches();
    }

    /** Whether the row has a figure in a field that may matter. */
    boolean holdsNumbers(ErtRow row) {
        return row.cells().stream()
                .anyMatch(cell -> holdsNumber(cell.text()) && !isHarmless(row.table(), cell.name(), vocabulary));
    }

    static boolean isHarmless(String table, String field, Vocabulary vocabulary) {
        WordList harmless = vocabulary.words("ert_harmless_fields");
        return vocabulary.words("ert_keys").has(field) || harmless.has(field) || harmless.has(table + "." + field);
    }

    /** Zero where the field is empty or is no number. */
    BigDecimal number(ErtRow row, String field) {
        String text = row.text(field);
        try {
            return text.isEmpty() ? BigDecimal.ZERO : Numbers.read(text);
        } catch (Unreadable e) {
            if (!isBlank(text)) {
                notes.doubt(
                        field, row, "`" + field + "` was not read: " + e.why(), "Correct it in ERT, and export again.");
            }
            return BigDecimal.ZERO;
        }
    }

    void take(Block into, String key, ErtRow row, String field, String unit) {
        BigDecimal number = number(row, field);
        if (number.signum() != 0) {
            put(into, key, row, field, amount(number, unit));
        }
    }

    void take(Block into, String key, ErtRow row, BigDecimal number, String unit) {
        if (number.signum() != 0) {
            put(into, key, row, key, amount(number, unit));
        }
    }

    static String amount(BigDecimal number, String unit) {
        return (Decimals.print(number) + " " + unit).strip();
    }

    /** @param field what the export calls the value */
    void put(Block into, String key, ErtRow row, String field, String text) {
        Node.Text node = new Node.Text(text, new Place(row.place().file(), row.line(field), 1));
        try {
            if (!text.isEmpty() && !fields.containsKey(key)) {
                throw new Unreadable("these rules have no field `" + key + "`");
            }
            if (!text.isEmpty() && reader.read(Objects.requireNonNull(fields.get(key)), node) != null) {
                into.put(key, node);
            }
        } catch (Unreadable e) {
            notes.doubt(
                    field,
                    row,
                    "`" + field + "` was not read: " + e.why(),
                    ErtNotes.byImport("give the run its `" + key + "`"));
        }
    }

    /** Access writes a date with a time, and a time with a date. */
    void takeMoment(Block into, String key, ErtRow row, String field, boolean clock) {
        if (!isBlank(row.text(field))) {
            String[] parts = row.text(field).split("(?<=\\d)T(?=\\d)", -1);
            put(into, key, row, field, clock ? parts[parts.length - 1] : parts[0]);
        }
    }

    /** The pollutant that ERT's name for a compound means; empty if none. */
    String pollutant(String compound) {
        return named(compound).isEmpty() ? named(compound.replaceFirst("(?s)\\(.*", "")) : named(compound);
    }

    private String named(String name) {
        return compounds().named(name);
    }

    ErtCompounds compounds() {
        return new ErtCompounds(this);
    }

    /** Words in brackets can make it another compound, as in "Chromium (VI)". */
    void checkCompound(ErtRow row, String compound) {
        String pollutant = pollutant(compound);
        String bracket = compound.substring(compound.indexOf('(') + 1);
        if (!pollutant.isEmpty()
                && named(compound).isEmpty()
                && !named(bracket.replace(")", "")).equals(pollutant)
                && !words("same_compound").has(bracket)) {
            notes.doubt(
                    ErtNotes.brief(compound),
                    row,
                    Spelling.quote(compound) + " was taken as " + pollutant
                            + ", but the words in brackets were not understood",
                    ErtNotes.byImport("keep it only if it is " + pollutant));
        }
    }

    ErtMethods methods() {
        return new ErtMethods(vocabulary);
    }

    boolean accepts(String quantity, String unit) {
        Units units = vocabulary.units();
        Quantity known = vocabulary.find(quantity);
        return known != null && units.knows(unit) && known.unit().accepts(units.unit(unit));
    }

    /** Whether a report's field takes this unit, for any of the quantities that share it. */
    boolean takes(String field, String unit) {
        return fields.getOrDefault(field, List.of()).stream().anyMatch(each -> accepts(each.name(), unit));
    }

    /** ERT's wording of a unit as one that the vocabulary may know. ERT's own ppm are dry. */
    String unit(String written) {
        String unit = written.replaceFirst("(?i) (using|of) .*", "").strip();
        for (String[] pair : pairs("units").toList()) {
            unit = unit.replaceAll("(?i)" + Pattern.quote(pair[0]), Matcher.quoteReplacement(pair[1]));
        }
        return unit.replaceFirst("(?i)^(pp[mb])v?$", "$1vd").replaceFirst("(?i)^%v[dw]$", "%");
    }

    /** A name such as {@code UseInAverage} as separate words. */
    static String spaced(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", " ");
    }
}
