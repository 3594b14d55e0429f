package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.WordList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Weighs what people wrote in an export's comments. */
final class ErtRemarks {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+(?:\\.\\d+)?|%");
    /** Fewer words are a label, such as "Run 12". */
    private static final int SHORTEST_REMARK = 3;
    /** Fewer words may be a name. */
    private static final int SHORTEST_SENTENCE = 5;

    private final ErtValues values;

    ErtRemarks(ErtValues values) {
        this.values = values;
    }

    /** The row's comments. They stay among its fields that nothing asked for. */
    List<String> of(ErtRow row) {
        return row.cells().stream()
                .filter(cell -> values.words("comment_fields").isIn(ErtValues.spaced(cell.name())))
                .map(ErtRow.Cell::text)
                .filter(values::isEntered)
                .toList();
    }

    static List<String> words(String text) {
        return WORD.matcher(ErtRow.plain(text))
                .results()
                .map(each -> each.group())
                .toList();
    }

    /** A doubt for a field that speaks against the results. False if it does not. */
    boolean undercuts(ErtRow row, ErtRow.Cell cell) {
        Optional<String> said = Stream.of(cell.text().split("(?<=[.;])\\s"))
                .filter(sentence -> {
                    String text = without(values.words("reassuring"), sentence);
                    return values.words("undercutting").isIn(text)
                            || (isRemark(cell)
                                    && values.words("undercutting_comment").isIn(text));
                })
                .findFirst();
        said.ifPresent(sentence -> values.notes()
                .doubt(
                        cell.name(),
                        row,
                        "`" + cell.name() + "` says " + Spelling.quote(sentence)
                                + ", which may tell of an exceedance, a failed check or values that are not what their field says",
                        ErtNotes.byImport("correct what it speaks of")));
        return said.isPresent();
    }

    /** A warning for prose that is not known to be harmless. False if the field holds none. */
    boolean warns(ErtRow row, ErtRow.Cell cell) {
        boolean plan = row.table().equals(ErtExport.PLAN);
        int words = cell.text().split("\\s+", -1).length;
        boolean prose = isRemark(cell)
                ? plan || words >= SHORTEST_REMARK
                : plan
                        && words >= SHORTEST_SENTENCE
                        && !values.words("describing_fields").isIn(ErtValues.spaced(cell.name()));
        if (!prose || !values.isEntered(cell.text())) {
            return false;
        }
        values.notes()
                .warning(
                        cell.name(),
                        row,
                        "`" + cell.name() + "` says " + Spelling.quote(cell.text()) + ", and was not read",
                        "See whether it bears on the test.");
        return true;
    }

    private boolean isRemark(ErtRow.Cell cell) {
        return values.words("remark_fields").isIn(ErtValues.spaced(cell.name()));
    }

    private static String without(WordList phrases, String text) {
        String left = String.join(" ", words(text));
        for (String phrase : phrases.phrases()) {
            Matcher found = Pattern.compile(
                            "\\b" + Pattern.quote(phrase.replace("*", "")) + (phrase.endsWith("*") ? "\\S*" : "\\b"))
                    .matcher(left);
            left = found.replaceAll(" ");
        }
        return left;
    }

    /** The units that a text names, such as "unit 12" or "north engine". */
    Set<String> units(String text) {
        List<String> words = new ArrayList<>(words(text));
        words.removeAll(List.of("no", "number", "id"));
        Set<String> units = new TreeSet<>();
        for (int at = 0; at < words.size(); at++) {
            if (!values.words("unit_words").has(words.get(at))) {
                continue;
            }
            String next = at + 1 < words.size() ? words.get(at + 1) : "";
            String after = at + 2 < words.size() ? words.get(at + 2) : "";
            boolean reading = values.words("reading_words").has(after)
                    || after.equals("%")
                    || (after.length() > 1 && values.accepts("power", after));
            if (next.matches("\\d+|\\p{L}") && !reading) {
                units.add(words.get(at) + " " + next + (after.matches("\\p{L}") ? after : ""));
            } else if (at > 0 && values.words("unit_places").has(words.get(at - 1))) {
                units.add(words.get(at - 1) + " " + words.get(at));
            }
        }
        return units;
    }
}
