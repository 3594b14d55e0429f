package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Vocabulary;
import dev.stackcheck.rulebook.WordList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks a pollutant's method from those that a sheet names, as in "EPA 1-4, 6C and 7E". */
final class SheetMethods {
    private static final String METHOD = Field.METHOD.key();
    private static final String ONE = "\\d{1,3}[A-Z]?\\b";
    private static final Pattern NAMED =
            Pattern.compile("(?i)\\b(?:(?:us ?)?epa )?(?:(?:reference |test )?methods?|epa|rm|m)[ .:-]{0,2}(" + ONE
                    + "(?:(?:[,/&–-]|,? and|,? &| ){1,3}(?:m|rm)?" + ONE + "){0,12})(?![./]\\d| ?%)");
    private static final int LONGEST = 200;

    private final SheetFields fields;
    private final Vocabulary vocabulary;

    SheetMethods(SheetFields fields) {
        this.fields = fields;
        this.vocabulary = fields.vocabulary();
    }

    /** A label less the methods that it names. `m3` is a unit. */
    static String without(String text) {
        return NAMED.matcher(text).replaceAll(found -> found.group().matches("m\\d") ? "$0" : " ");
    }

    /** A cell under the heading `Method`, as a part of its line's label. */
    static Node.Text asLabel(Node.Text cell) {
        return SheetTable.isNumber(cell.text()) ? new Node.Text("Method " + cell.text(), cell.place()) : cell;
    }

    /** The methods that a title or a label names. */
    static Set<String> namedIn(String text) {
        return NAMED.matcher(text.length() > LONGEST ? "" : text)
                .results()
                .filter(found -> !found.group().matches("m\\d"))
                .flatMap(found -> numbers(found.group(1)))
                .collect(Collectors.toSet());
    }

    /** The methods in the value of `Method`, where the word itself may be left out. */
    static Set<String> inCell(String text) {
        return namedIn(SheetTable.isNumber(text) ? "Method " + text : text);
    }

    /** Of a range such as 1-5 only the ends count: what lies between measures flow. */
    private static Stream<String> numbers(String list) {
        return Pattern.compile("(?i)\\d{1,3}[A-Z]?")
                .matcher(list)
                .results()
                .map(found -> found.group().toUpperCase(Locale.ROOT));
    }

    /**
     * Leaves a test or a run with the method that is its pollutant's.
     *
     * @param alone true where the method was given for this pollutant alone, so that one which does not fit is a finding
     */
    void narrow(Block block, String pollutant, boolean alone) {
        if (!(block.get(METHOD) instanceof Node.Text cell) || cell.text().length() > LONGEST) {
            return;
        }
        Set<String> named = inCell(cell.text());
        boolean single = fields.isValid(Objects.requireNonNull(fields.labels().read(METHOD)), cell);
        // A table of gas conditions has methods of its own, such as Method 2, which are no pollutant's.
        if ((single && (alone || pollutant.isEmpty())) || (!single && named.size() < (pollutant.isEmpty() ? 1 : 2))) {
            return;
        }
        fields.ledger().release(cell.place());
        List<String> own = fitting(named, pollutant);
        if (own.size() == 1) {
            block.put(METHOD, new Node.Text(own.get(0), cell.place()));
        } else if (!single || !methodsFor(pollutant).phrases().isEmpty()) {
            block.remove(METHOD);
        }
    }

    /** Gives a test that has none the method that the nearest title names for its pollutant. */
    void fromTitles(Block test, String pollutant, List<Node.Text> titles) {
        for (Node.Text title : titles) {
            List<String> own = fitting(namedIn(title.text()), pollutant);
            if (!test.has(METHOD) && own.size() == 1) {
                test.put(METHOD, new Node.Text(own.get(0), title.place()));
            }
        }
    }

    private List<String> fitting(Set<String> named, String pollutant) {
        return named.stream().filter(methodsFor(pollutant)::has).toList();
    }

    private WordList methodsFor(String pollutant) {
        return vocabulary.words("methods_for_"
                + (fields.words().isMetal(pollutant)
                        ? "metals"
                        : pollutant.toLowerCase(Locale.ROOT).replaceAll("\\W", "_")));
    }
}
