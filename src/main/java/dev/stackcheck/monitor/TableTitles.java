package dev.stackcheck.monitor;

import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a table's titles say of its rows: whose they are, and whether a time names the end of its period. */
final class TableTitles {
    private static final Pattern TAG = Pattern.compile(
            "(?i)\\b([a-z]+)[ :#-]*(?:no\\.? *)?(\\d{1,4}[a-c]?|(?<= )[a-d])\\b(?![/.:-]\\d|-(?:hr|hour|min|day))");
    /** Other titles may stand between a unit's and its header. */
    private static final int MOST_LINES_ABOVE = 6;

    private final Vocabulary vocabulary;
    private final NavigableMap<Integer, String> named = new ConcurrentSkipListMap<>();
    /** The lines from which a name holds: a header's, or that of a title that is only the name. */
    private final NavigableSet<Integer> starts = new ConcurrentSkipListSet<>();

    private NavigableMap<Integer, String> units = new TreeMap<>();
    private volatile boolean ending;

    /** @param above the lines before the first row */
    TableTitles(List<SideLines.Line> above, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        above.forEach(line -> readClock(line.cells()));
        readUnit(above.stream().map(line -> String.join(" ", line.cells())).collect(Collectors.joining("; ")), 0);
        starts.add(0);
    }

    /** A line of words among the rows. */
    void read(List<String> cells, int line) {
        readClock(cells);
        readUnit(String.join(" ", cells).strip(), line);
    }

    void header(int line) {
        starts.add(line);
    }

    /** "Period ending 6/30/2025" dates the report, and says nothing of its rows. */
    private void readClock(List<String> cells) {
        for (String sentence : String.join(" ", cells).split(";|\\. ", -1)) {
            if (vocabulary.words("ending_title").isIn(sentence.replaceFirst("(?s).*\\d", ""))
                    && !vocabulary.words("beginning_word").isIn(sentence)) {
                ending = true;
            }
        }
    }

    private void readUnit(String text, int line) {
        List<String> names = TAG.matcher(text)
                .results()
                .filter(tag -> isUnit(tag.group(1))
                        || vocabulary.words("equipment_tag").has(tag.group(1)))
                .map(tag -> ((isUnit(tag.group(1)) ? "" : tag.group(1) + " ") + tag.group(2)).toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            named.put(line, String.join(" ", names));
            if (TAG.matcher(text)
                    .replaceAll("")
                    .transform(rest ->
                            rest.isBlank() || vocabulary.words("hourly_word").has(rest))) {
                starts.add(line);
            }
        }
    }

    private boolean isUnit(String word) {
        return vocabulary.words("unit_tag").has(word);
    }

    boolean sayEnding() {
        return ending;
    }

    private NavigableMap<Integer, String> blocks() {
        NavigableMap<Integer, String> blocks = new TreeMap<>();
        for (int start : starts) {
            Map.Entry<Integer, String> title = named.floorEntry(start);
            if (title != null && start - title.getKey() <= MOST_LINES_ABOVE) {
                blocks.put(start, title.getValue());
            }
        }
        return blocks;
    }

    /** Gives rows their titles' units, if the titles name more than one. Says whether the rows must be read again. */
    static boolean nameUnits(List<TableTitles> all) {
        Set<String> names =
                all.stream().flatMap(each -> each.blocks().values().stream()).collect(Collectors.toSet());
        boolean changed = false;
        for (TableTitles each : all) {
            NavigableMap<Integer, String> blocks = each.blocks();
            if (names.size() > 1 && !blocks.equals(each.units)) {
                each.units = blocks;
                changed = true;
            }
        }
        return changed;
    }

    /** Empty where no title names one. */
    String unitAt(int line) {
        Map.Entry<Integer, String> block = units.isEmpty() ? null : units.floorEntry(line);
        return block == null ? "" : block.getValue();
    }
}
