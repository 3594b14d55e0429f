package dev.stackcheck.monitor;

import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a title, a heading or a log's entry speaks of, by the word lists with which `check` weighs a sheet's notes. */
record Prose(Vocabulary vocabulary) {
    boolean has(String list, String text) {
        return vocabulary.words(list).isIn(text);
    }

    /** Whether a word of a list is left once the phrases that give it another sense are gone. */
    boolean has(String list, String except, String text) {
        if (!has(list, text)) {
            return false;
        }
        String rest = text.replaceAll("[^\\p{L}\\p{N}]+", " ");
        for (String phrase : vocabulary.words(except).phrases()) {
            String words =
                    Pattern.quote(phrase.replaceAll("[^\\p{L}\\p{N}]+", " ").strip());
            rest = rest.replaceAll("(?i)\\b" + words + (phrase.endsWith("*") ? "\\p{L}*" : "\\b"), " ");
        }
        return has(list, rest);
    }

    boolean namesLimit(String text) {
        return has("sheet_limits", "sheet_other_limits", text);
    }

    boolean namesExcess(String text) {
        return has("excess_word", "not_excess", text);
    }

    /** Whether it speaks of a time longer than an hour, as "rolling", "30-day" and "3HR" do. */
    boolean namesLongerTime(String text) {
        String spaced = text.replaceAll("(?<=\\d)(?=\\p{L})|(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ");
        return has("longer_average", spaced)
                || counts(spaced, "(?!0*1 )", "hour_word")
                || counts(spaced, "", "day_word");
    }

    private boolean counts(String text, String unless, String list) {
        String words =
                vocabulary.words(list).phrases().stream().map(Pattern::quote).collect(Collectors.joining("|"));
        return Pattern.compile("(?i)\\b" + unless + "\\d{1,3} (" + words + ")\\b")
                .matcher(text)
                .find();
    }

    boolean isEmissionUnit(String text) {
        return has("sheet_result_units", text) || has("sheet_mass_rate_units", text);
    }

    /** The pollutants that it names, without the diluents. */
    List<String> pollutants(String text) {
        return Arrays.stream(text.replaceAll("(?i)\\b\\d[\\d:]* ?pm\\b", " ").split("[^\\p{L}\\p{N}]+"))
                // Two letters, such as "as" or "be", are more often a word than a metal.
                .filter(word -> word.length() > 2 || (word.length() == 2 && word.equals(word.toUpperCase(Locale.ROOT))))
                .map(word -> vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), word))
                .filter(Objects::nonNull)
                .filter(name -> !PollutantNames.isDiluent(name))
                .distinct()
                .toList();
    }

    /** Whether it may give a wet basis to a reading of this pollutant, or to its diluent, that was read as dry. */
    boolean callsWet(String text, Columns columns, String pollutant) {
        if (pollutant.equals(Columns.OPACITY) || !has("sheet_wet", "sheet_not_basis", text)) {
            return false;
        }
        boolean diluent = has("sheet_diluents", text);
        boolean gas = has("sheet_concentrations", text) || !pollutants(text).isEmpty();
        boolean flow = has("sheet_flows", text);
        boolean all = !diluent && !gas && !flow;
        return columns.pollutants().contains(pollutant)
                && columns.values().stream()
                        .filter(column -> column.bearsOn(pollutant))
                        .anyMatch(column -> column.quantity().matches("c?o2")
                                ? all || diluent
                                : column.unit().basis() == Unit.Basis.DRY
                                        && (column.pollutant().isEmpty() ? flow : all || gas));
    }
}
