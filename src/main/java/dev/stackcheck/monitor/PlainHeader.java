package dev.stackcheck.monitor;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A header with a plant's headings put in the plain form, as {@code NOx (lb/MMBtu)}. A heading is left as it was, and so
 * is weighed as an unread column, wherever there is a choice of columns or they may be of several units.
 *
 * @param unusable the columns that are understood and not to be read
 * @param unit the one that the headings name; else empty
 */
record PlainHeader(List<String> heads, Set<Integer> unusable, String unit) {
    /** @param hasUnits whether a column names each row's unit */
    static PlainHeader of(List<String> written, boolean hasUnits, Vocabulary vocabulary) {
        GasLevel.Finder levels = new GasLevel.Finder(vocabulary);
        Map<Integer, PlainHeading> known = new HashMap<>();
        for (int i = 0; i < written.size(); i++) {
            PlainHeading heading = PlainHeading.of(written.get(i), vocabulary, levels);
            if (heading != null) {
                known.put(i, heading);
            }
        }
        long units = known.values().stream()
                .filter(heading -> heading.isOfPollutant() || !heading.tag().isEmpty())
                .map(heading -> Spelling.fold(heading.tag()))
                .distinct()
                .count();
        if (units > 1 || hasUnits) {
            known.values().removeIf(heading -> !heading.tag().isEmpty());
        }
        List<String> heads = new ArrayList<>(written);
        Set<Integer> unusable = new HashSet<>();
        String unit = "";
        for (Map.Entry<Integer, PlainHeading> column : known.entrySet()) {
            PlainHeading heading = column.getValue();
            List<PlainHeading> others = known.values().stream()
                    .filter(other -> !other.equals(heading))
                    .toList();
            if (heading.lacksBasis()
                    && others.stream().anyMatch(other -> other.isOfSame(heading) && !other.lacksBasis())) {
                unusable.add(column.getKey());
                heads.set(column.getKey(), heading.text());
            } else if (heading.isReworded()
                    && others.stream().noneMatch(other -> heading.repeats(other) || heading.mayBeAverageOf(other))) {
                heads.set(column.getKey(), heading.text());
                unit = heading.tag().isEmpty() ? unit : heading.tag();
            }
        }
        return new PlainHeader(heads, unusable, unit);
    }
}
