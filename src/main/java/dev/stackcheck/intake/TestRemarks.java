package dev.stackcheck.intake;

import dev.stackcheck.intake.SheetWords.Words;
import java.util.List;

/** Weighs a sentence on a quality check or on a limit by its topic and its tone, so that no wording of a fault need be listed. */
final class TestRemarks {
    static final String SAYS =
            "speaks of a mishap, a quality check or a limit, in words that are not known to be harmless";
    private static final int WORDS_IN_A_SENTENCE = 5;

    private final SheetWords words;

    TestRemarks(SheetWords words) {
        this.words = words;
    }

    /** In a report's body, which describes its methods at length. */
    boolean isDoubtInBody(String sentence) {
        boolean limit = words.has(Words.LIMITS, words.without(Words.OTHER_LIMITS, words.affirmed(sentence)));
        if (tellsOfAMishap(sentence)) {
            return true;
        }
        if (!(limit || has("checks", sentence)) || !isSentence(sentence)) {
            return false;
        }
        return isTroubled(sentence)
                || (limit
                        && !(has("limit_purposes", sentence)
                                || words.has(Words.UNDER_LIMIT, sentence)
                                || words.has(Words.RESULT_UNITS, sentence)
                                || words.has(Words.MASS_RATE_UNITS, sentence)
                                || sentence.matches("(?is).*(%|percent) of .*")
                                || (sentence.contains("%") && words.namesPlant(sentence))));
    }

    /** @param cells a note, or a label and the words beside it */
    boolean isDoubtInSheet(List<String> cells) {
        String text = String.join(", ", cells);
        boolean outcome = isSentence(cells.get(cells.size() - 1))
                || (cells.size() > 1
                        && (words.has(Words.STATUS_LABELS, cells.get(0))
                                || cells.get(0).matches("(?i).* (check|test)s?")));
        return tellsOfAMishap(text)
                || (has("checks", text) && (isTroubled(text) || (outcome && !has("went_well", text))));
    }

    private boolean tellsOfAMishap(String text) {
        return isSentence(text)
                && has("mishaps", words.affirmed(text))
                && (has("checks", text) || has("the_test", text));
    }

    private boolean isSentence(String text) {
        return text.split(" ", -1).length >= WORDS_IN_A_SENTENCE
                && (text.endsWith(".") || words.has(Words.SENTENCE_WORDS, text));
    }

    private boolean isTroubled(String text) {
        return words.has(Words.TROUBLE, words.without(Words.NO_TROUBLE, words.affirmed(text)));
    }

    private boolean has(String list, String text) {
        return words.vocabulary().words("prose_" + list).isIn(text);
    }
}
