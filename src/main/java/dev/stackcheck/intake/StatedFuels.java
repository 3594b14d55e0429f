package dev.stackcheck.intake;

import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Entry;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.FuelNames;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Vocabulary;
import dev.stackcheck.rulebook.WordList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds the fuels that prose says were fired against those that the runs are judged with. The source's fuels may come from
 * another file, so a reader only notes what is said, and it is settled when the report is read.
 */
final class StatedFuels {
    /** In a note's other reading: the fuels of which one was fired, or was the only one fired. */
    private static final String FIRED = "fired";

    private static final String FIRED_ONLY = "fired_only";

    private static final Pattern PART = Pattern.compile("(?i);|\\b(?:but|although|though|however|whereas)\\b");
    private static final Pattern CLAUSE =
            Pattern.compile("(?i)[,(]|\\b(?:and|after|because|since|as(?= no\\b))\\b|\\b(?=with(?:out)?\\b)");

    private final Vocabulary vocabulary;
    private final Map<Map<String, String>, Unread> said = new LinkedHashMap<>();

    StatedFuels(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    List<Unread> all() {
        return List.copyOf(said.values());
    }

    /** @param quoting whether the text may quote methods and permits, so that it counts only if it speaks of the test */
    void read(String text, Place place, String where, boolean quoting) {
        for (String sentence : RunRemarks.sentences(text)) {
            if (!has("firing", sentence)) {
                continue;
            }
            for (String part : PART.split(sentence, -1)) {
                boolean general = quoting || has("possible_fuels", part.replaceAll("\\bMay \\d", " "));
                // "It can burn coal or oil, and burned oil during the test" tells of the test in one clause.
                List<String> clauses = Stream.of(CLAUSE.split(part, -1))
                        .dropWhile(clause -> general && !has("in_the_test", clause))
                        .filter(clause -> !has("other_fuels", clause.replaceAll("(?i)\\bno\\.? ?\\d", " ")))
                        .toList();
                List<List<String>> named = clauses.stream()
                        .flatMap(clause -> named(clause).stream())
                        .distinct()
                        .toList();
                String key = named.size() == 1 && clauses.stream().anyMatch(each -> has("only_fuel", each))
                        ? FIRED_ONLY
                        : FIRED;
                named.forEach(fuels -> note(Map.of(key, String.join(" ", fuels)), sentence, place, where));
            }
        }
    }

    private boolean has(String list, String text) {
        return vocabulary.words("prose_" + list).isIn(text);
    }

    /** For each fuel that a clause names, those that it may be. */
    private List<List<String>> named(String clause) {
        Set<String> exact = FuelNames.in(vocabulary, clause);
        Stream<List<String>> loose = vocabulary.words("prose_fuel_names").phrases().stream()
                .map(entry -> entry.split(" = ", 2))
                .filter(pair -> pair.length == 2 && new WordList(List.of(pair[0])).isIn(clause))
                .map(pair -> List.of(pair[1].split(" ")))
                .filter(fuels -> Collections.disjoint(fuels, exact));
        return Stream.concat(exact.stream().map(List::of), loose).toList();
    }

    private void note(Map<String, String> reading, String sentence, Place place, String where) {
        said.putIfAbsent(
                reading,
                Unread.doubt(
                                "Fuel in the text",
                                place,
                                where + ", " + Spelling.quote(sentence)
                                        + " may name another fuel than the test is judged with.",
                                "Give the test's own fuel under `fuels`, or in a row named `Fuels`.")
                        .orElse(reading));
    }

    /** Drops each note that agrees with the runs' fuels, and has any other tried on the runs that it disagrees with. */
    static List<Unread> settle(List<Unread> unread, Entry source) {
        return unread.stream().flatMap(each -> settle(each, source).stream()).toList();
    }

    private static Optional<Unread> settle(Unread note, Entry source) {
        boolean only = note.otherReading().containsKey(FIRED_ONLY);
        String stated = note.otherReading().get(only ? FIRED_ONLY : FIRED);
        if (stated == null) {
            return Optional.of(note);
        }
        List<String> fuels = List.of(stated.split(" ", -1));
        Map<String, String> edits = new LinkedHashMap<>();
        int test = 0;
        for (Entry each : source.list(Level.TEST)) {
            test += each.analyte() > 1 ? 0 : 1;
            List<Entry> runs = each.list(Level.RUN);
            for (int run = 0; run < runs.size(); run++) {
                List<Entry> own = runs.get(run).list(Level.FUEL);
                List<String> judged = (own.isEmpty() ? source.list(Level.SOURCE_FUEL) : own)
                        .stream().map(fuel -> fuel.word(Field.FUEL.key())).toList();
                if (!judged.isEmpty()
                        && (only && !own.isEmpty()
                                ? !fuels.containsAll(judged)
                                : Collections.disjoint(fuels, judged))) {
                    edits.put("tests[" + test + "].runs[" + (run + 1) + "].fuels", fuels.get(0));
                }
            }
        }
        return edits.isEmpty() ? Optional.empty() : Optional.of(note.orElse(edits));
    }
}
