package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Vocabulary;
import dev.stackcheck.rulebook.WordList;
import java.util.List;
import java.util.stream.Stream;

/** Says what the flag beside a value means. It remembers the few that a file repeats, so each thread has its own. */
final class FlagReader {
    private static final int REMEMBERED = 32;
    private static final Flag BLANK = new Flag("", Meaning.VALID, List.of());

    private final Vocabulary vocabulary;
    private final List<String> accepted;
    private final boolean epa;
    private final byte[][] spellings = new byte[REMEMBERED][];
    private final Flag[] seen = new Flag[REMEMBERED];
    private int count;

    enum Meaning {
        VALID,
        /** Not valid, and perhaps another reading's. No flag has this meaning by itself. */
        POSSIBLE,
        UNKNOWN,
        INVALID
    }

    /** @param named the pollutants that its words name, as "SO2 cal" does */
    record Flag(String text, Meaning meaning, List<String> named) {
        /** A fault of one pollutant's monitor need not be a fault of another's. */
        Meaning meaningFor(String pollutant) {
            return meaning == Meaning.INVALID && !named.isEmpty() && !pollutant.isEmpty() && !named.contains(pollutant)
                    ? Meaning.POSSIBLE
                    : meaning;
        }
    }

    /** @param accepted the flags that the user says are valid */
    FlagReader(Vocabulary vocabulary, List<String> accepted, boolean epa) {
        this.vocabulary = vocabulary;
        this.accepted = accepted;
        this.epa = epa;
    }

    /** Refuses a --valid-flag that names a fault, which would let calibration gas or a substituted value count. */
    static void requireNoFault(List<String> accepted, Vocabulary vocabulary) {
        for (String flag : accepted) {
            if (namesMonitorFault(flag, vocabulary)) {
                throw new BadInput(
                        Place.top("valid flag"),
                        Spelling.quote(flag) + " says that the monitor was not measuring the stack, so it cannot be"
                                + " accepted; leave it out, or change the flag in the rows where it is wrong");
            }
        }
    }

    /** Every word must be of the monitor, since a control device that is down leaves the reading true. */
    private static boolean namesMonitorFault(String text, Vocabulary vocabulary) {
        WordList faults = vocabulary.words("invalid_flag");
        return faults.isIn(text)
                && Stream.of(text.split("[^\\p{L}\\p{N}]+"))
                        .allMatch(word -> word.matches("\\d*")
                                || faults.isIn(word)
                                || vocabulary.words("monitor_flag_words").isIn(word)
                                || !new Prose(vocabulary).pollutants(word).isEmpty());
    }

    Flag of(SplitRow cells, int index) {
        if (cells.isBlank(index)) {
            return BLANK;
        }
        for (int i = 0; i < count; i++) {
            if (cells.is(index, spellings[i])) {
                return seen[i];
            }
        }
        count %= REMEMBERED;
        String text = cells.text(index);
        Meaning meaning = meaning(text);
        Flag flag = new Flag(
                text, meaning, meaning == Meaning.INVALID ? new Prose(vocabulary).pollutants(text) : List.of());
        seen[count] = flag;
        spellings[count++] = cells.copy(index);
        return flag;
    }

    private Meaning meaning(String text) {
        if (namesMonitorFault(text, vocabulary) || (epa && isListed("epa_invalid_flag", text))) {
            return Meaning.INVALID;
        }
        boolean valid = text.isEmpty()
                || isListed("valid_flag", text)
                || (epa && isListed("epa_valid_flag", text))
                || accepted.stream().anyMatch(flag -> key(flag).equalsIgnoreCase(key(text)));
        return valid ? Meaning.VALID : Meaning.UNKNOWN;
    }

    private boolean isListed(String list, String text) {
        return vocabulary.words(list).phrases().stream()
                .anyMatch(word -> key(word).equalsIgnoreCase(key(text)));
    }

    /** Marks count here, unlike in a heading: "OK?" is not "OK", and -1 is not 1. */
    private static String key(String flag) {
        return flag.replaceAll("[\\s_]|(?<=\\p{L})[-.]", "");
    }
}
