package dev.stackcheck.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The line by which a table of runs is known.
 *
 * @param byRow whether each run is a row, and not a column
 * @param valuesFrom where the labels end and the values may start
 */
record Heading(Line line, boolean byRow, float valuesFrom) {
    private static final int MOST_HEADING_LINES = 5;
    private static final int WORDS_OF_A_VALUE = 5;
    private static final Pattern RUN_NUMBER = Pattern.compile("#?(\\p{L}{1,4}[- ]?)?(\\d{1,2}-)?\\d{1,3}\\p{L}?");

    static Optional<Heading> at(List<Line> lines, int at, TableHints hints) {
        Line line = lines.get(at);
        List<Phrase> phrases = line.phrases();
        List<Line> next = lines.subList(at + 1, Math.min(lines.size(), at + 1 + MOST_HEADING_LINES));
        if (next.isEmpty() || line.isProse()) {
            return Optional.empty();
        }
        List<Phrase> runs = runs(
                line,
                at > 0 ? lines.get(at - 1) : line,
                next.get(next.size() > 1 && next.get(0).figures() == 0 ? 1 : 0),
                hints);
        if (!runs.isEmpty()) {
            Heading heading = new Heading(line, false, runs.get(0).left() - 2 * line.size());
            boolean unlabeled = runs.contains(line.first())
                    && next.size() > 1
                    && next.stream()
                            .limit(2)
                            .allMatch(each ->
                                    each.first().isFigure() && each.first().right() > heading.valuesFrom);
            return unlabeled || next.stream().anyMatch(each -> heading.fits(each) && each.figures() > 0)
                    ? Optional.of(heading)
                    : Optional.empty();
        }
        if (line.isSingle() || line.figures() > 0 || line.hasPair()) {
            return Optional.empty();
        }
        boolean named = phrases.stream().limit(3).anyMatch(phrase -> hints.headsRuns(phrase.text()));
        Line row = named
                ? next.stream().filter(each -> each.figures() > 0).findFirst().orElse(line)
                : next.get(0);
        boolean rows = row.figures() > 0
                && !row.isSingle()
                && (hints.namesOneRun(row.first().text())
                        || (named
                                && row.phrases().stream()
                                        .limit(3)
                                        .anyMatch(phrase -> RUN_NUMBER
                                                .matcher(phrase.text())
                                                .matches())
                                && row.figures() > 1));
        return rows && runs(row, row, row, hints).isEmpty()
                ? Optional.of(new Heading(line, true, row.first().right()))
                : Optional.empty();
    }

    /** The phrases that each head a run's column. */
    private static List<Phrase> runs(Line line, Line above, Line below, TableHints hints) {
        List<Phrase> phrases = line.phrases();
        List<Phrase> named = phrases.stream()
                .filter(phrase -> hints.namesOneRun(phrase.text()))
                .toList();
        if (named.size() > 1 || (named.size() == 1 && line.figures() == 0 && !line.hasPair())) {
            return named;
        }
        List<Phrase> bare = phrases.stream()
                .filter(phrase -> hints.headsRuns(phrase.text()))
                .toList();
        if (bare.size() > 1
                && below.figures() > 1
                && line.figures() == 0
                && bare.stream().map(Phrase::text).distinct().count() == 1) {
            return bare;
        }
        List<Phrase> numbers = phrases.stream()
                .filter(phrase -> RUN_NUMBER.matcher(phrase.text()).matches())
                .toList();
        String first = line.first().text();
        boolean counts = numbers.size() > 1
                && numbers.get(0).text().equals("1")
                && numbers.get(1).text().equals("2");
        boolean led =
                (hints.headsRuns(first) && line.figures() <= numbers.size() && line.figures() + (counts ? 1 : 0) > 1)
                        || (hints.headsRuns(first)
                                && numbers.size() > 1
                                && numbers.stream()
                                                .map(phrase -> phrase.text().replaceFirst("\\d+$", ""))
                                                .distinct()
                                                .count()
                                        == 1)
                        || (counts
                                && (hints.headsLabels(first)
                                        || above.phrases().stream()
                                                .anyMatch(phrase -> hints.headsRuns(phrase.text()))));
        return led ? numbers : List.of();
    }

    /** With the headings that start on a lower line, as short ones do beside those that are wrapped. */
    Heading with(List<Line> lower) {
        List<Phrase> all = new ArrayList<>(line.phrases());
        for (Line each : lower) {
            each.phrases().stream()
                    .filter(phrase -> all.stream().noneMatch(other -> other.overlaps(phrase.left(), phrase.right())))
                    .filter(phrase -> !phrase.isFigure() && each.base() - line.base() < 0.8f * line.size())
                    .toList()
                    .forEach(all::add);
        }
        all.sort(Comparator.comparing(Phrase::left));
        return new Heading(new Line(all, line.base(), line.size(), "", false), byRow, valuesFrom);
    }

    /** Where headings each stand over several of a lower line, the lower ones are those of the columns. */
    Heading over(Line lower, Line row) {
        List<Phrase> upper = line.phrases();
        long headed = lower.phrases().stream()
                .map(phrase -> Collections.min(
                        upper,
                        Comparator.comparing(
                                other -> Math.abs(other.left() + other.right() - phrase.left() - phrase.right()))))
                .distinct()
                .count();
        if (!byRow
                || row.phrases().size() <= upper.size()
                || headed == lower.phrases().size()) {
            return this;
        }
        List<Phrase> all = new ArrayList<>(lower.phrases());
        upper.stream()
                .filter(phrase ->
                        !phrase.overlaps(lower.box().left(), lower.box().right()))
                .forEach(all::add);
        all.sort(Comparator.comparing(Phrase::left));
        return new Heading(new Line(all, line.base(), line.size(), "", false), true, valuesFrom);
    }

    /** Whether a line has a value where this table has its values. */
    boolean fits(Line row) {
        if (row.isSingle()) {
            return row.first().isFigure()
                    && row.first().words() == 1
                    && row.first().left() > valuesFrom;
        }
        if (row.isMarked() && row.figures() == 0) {
            return false;
        }
        return row.phrases().stream()
                        .skip(1)
                        .anyMatch(phrase -> phrase.right() > valuesFrom && phrase.words() <= WORDS_OF_A_VALUE)
                || (!byRow && row.figures() > 0 && !row.isProse());
    }
}
