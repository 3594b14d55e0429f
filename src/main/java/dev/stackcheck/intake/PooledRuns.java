package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Doubts a mean over runs that may be two tests, at two loads or with a retest. It stands if the outcome is the same.
 */
final class PooledRuns {
    private final SheetFields fields;
    private final int whole;

    PooledRuns(SheetFields fields) {
        this.fields = fields;
        this.whole = fields.runsInATest();
    }

    /** @param runs those that are not excluded */
    void check(List<Block> runs) {
        if (runs.size() < 2 * whole) {
            return;
        }
        List<List<Block>> sets = sets(runs);
        runs.get(0).keys().stream()
                .filter(fields.vocabulary().words("pollutant_fields")::has)
                .flatMap(key -> sets.stream()
                        .filter(set -> total(set, key).isPresent())
                        .max(Comparator.comparing(set -> total(set, key).orElseThrow()))
                        .stream())
                .distinct()
                .forEach(set -> doubt(runs, set));
    }

    /** Too few runs for two tests may still be two at one load and two at another. */
    void checkCases(SheetTable.Line line) {
        Map<String, Long> counts = line.values().stream()
                .filter(cell -> !fields.words().table().isNoValue(cell.text()))
                .collect(Collectors.groupingBy(Node.Text::text, Collectors.counting()));
        if (line.values().size() >= 2 * whole
                || counts.size() < 2
                || counts.containsValue(1L)
                || !fields.vocabulary()
                        .words("sheet_case_labels")
                        .isIn(line.name().text())) {
            return;
        }
        List<BigDecimal> numbers = counts.keySet().stream()
                .flatMap(text -> SheetFigures.measure(fields.units(), text).stream())
                .map(Measure::base)
                .sorted()
                .toList();
        BigDecimal apart = BigDecimal.ONE.add(fields.constant("ordinary_disagreement"));
        if (numbers.size() < counts.size()
                || numbers.get(0).multiply(apart).compareTo(numbers.get(numbers.size() - 1)) < 0) {
            fields.ledger()
                    .add(Unread.doubt(
                            line.name().text(),
                            line.name().place(),
                            SheetDoubts.at(line.name())
                                    + " differs from one pair of runs to the next, but the runs were read as one test.",
                            SheetDoubts.TABLE_FIX));
        }
    }

    private Map<String, String> figures(Block run) {
        return run.keys().stream()
                .filter(key -> !key.equals("duration")
                        && Optional.ofNullable(fields.labels().read(key, ""))
                                .filter(Labels.Label::isRunNumber)
                                .isPresent())
                .collect(Collectors.toMap(key -> key, run::text));
    }

    /** Runs that follow each other, and runs that take turns. */
    private List<List<Block>> sets(List<Block> runs) {
        List<List<Block>> sets = new ArrayList<>();
        for (int from = 0; from + whole <= runs.size(); from += whole) {
            sets.add(runs.subList(from, from + whole));
        }
        sets.add(runs.subList(runs.size() - whole, runs.size()));
        int step = runs.size() / whole;
        for (int first = 0; first < step; first++) {
            sets.add(IntStream.iterate(first, at -> at + step)
                    .limit(whole)
                    .mapToObj(runs::get)
                    .toList());
        }
        return sets;
    }

    private Optional<BigDecimal> total(List<Block> set, String key) {
        List<BigDecimal> values = set.stream()
                .flatMap(run -> SheetFigures.measure(fields.units(), run.text(key)).stream())
                .map(Measure::base)
                .toList();
        return values.size() == set.size() ? values.stream().reduce(BigDecimal::add) : Optional.empty();
    }

    /** The other reading has every run measure what one of the set did. */
    private void doubt(List<Block> runs, List<Block> set) {
        Map<Block, Map<String, String>> other = new LinkedHashMap<>();
        List<Block> rest = runs.stream().filter(run -> !set.contains(run)).toList();
        for (int at = 0; at < rest.size(); at++) {
            other.put(rest.get(at), figures(set.get(at % whole)));
        }
        Place place = set.get(0).node().place();
        String names = Spelling.series(set.stream()
                .map(run -> run.has(Field.ID.key())
                        ? run.text(Field.ID.key())
                        : run.node().place().cell())
                .toList());
        fields.ledger()
                .disagree(
                        Unread.doubt(
                                "Runs at " + place.cell(),
                                place,
                                "The table's " + runs.size() + " runs were averaged as one test, but runs " + names
                                        + " may be a test of their own.",
                                "If they are, give each test its `Condition` or `Location`, or a table of its own."),
                        other);
    }
}
