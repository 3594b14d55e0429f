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
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Doubts a mean that may be over runs that do not belong in it. Runs enough for two tests may be two, at two loads or
 * with a retest, and a result of zero may be a form's blank run. The mean stands if the outcome is the same without them.
 */
final class PooledRuns {
    private final SheetFields fields;
    private final int whole;

    PooledRuns(SheetFields fields) {
        this.fields = fields;
        this.whole = fields.runsInATest();
    }

    void check(List<Block> all) {
        SheetSummaries summaries = new SheetSummaries(fields);
        List<Block> runs =
                all.stream().filter(run -> !summaries.isExcluded(run)).toList();
        zeros(runs);
        unlike(runs, "o2", this::isAir, "is nearly that of air, and the other runs' is not");
        unlike(runs, "flow", this::isFarLower, "is a small part of the other runs'");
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

    private boolean isAir(BigDecimal own, BigDecimal other) {
        BigDecimal air = fields.constant("o2_in_air");
        return own.compareTo(air.subtract(air.multiply(fields.constant("agreement_tolerance")))) >= 0
                && other.compareTo(air.subtract(air.multiply(fields.constant("ordinary_disagreement")))) < 0;
    }

    private boolean isFarLower(BigDecimal own, BigDecimal other) {
        return own.compareTo(other.multiply(fields.constant("ordinary_disagreement"))) < 0;
    }

    /** A run whose gas is unlike every other's may not have sampled the stack. It is tried with each other's figures. */
    private void unlike(List<Block> runs, String key, BiPredicate<BigDecimal, BigDecimal> differs, String how) {
        Map<Block, BigDecimal> values = new LinkedHashMap<>();
        runs.forEach(run -> total(List.of(run), key).ifPresent(value -> values.put(run, value)));
        values.forEach((run, own) -> {
            List<Block> others =
                    values.keySet().stream().filter(other -> !other.equals(run)).toList();
            if (others.size() < 2 || !others.stream().allMatch(other -> differs.test(own, values.get(other)))) {
                return;
            }
            Place place = Objects.requireNonNull(run.get(key)).place();
            others.stream()
                    .limit(whole)
                    .forEach(other -> fields.ledger()
                            .disagree(
                                    Unread.doubt(
                                            place.cell(),
                                            place,
                                            "The `" + key + "` at " + place.cell() + " " + how
                                                    + ", so the run was also judged as like the one at "
                                                    + other.node().place().cell() + ".",
                                            "Correct it. " + SheetDoubts.STATUS_FIX),
                                    Map.of(run, figures(other))));
        });
    }

    private Map<String, String> figures(Block run) {
        return run.keys().stream()
                .filter(key -> !key.equals("duration")
                        && Optional.ofNullable(fields.labels().read(key, ""))
                                .filter(Labels.Label::isRunNumber)
                                .isPresent())
                .collect(Collectors.toMap(key -> key, run::text));
    }

    /** The other reading gives such a run the figures of the highest. */
    private void zeros(List<Block> runs) {
        for (Block run : runs) {
            List<String> keys = run.keys().stream()
                    .filter(fields.vocabulary().words("pollutant_fields")::has)
                    .toList();
            if (keys.isEmpty()
                    || !keys.stream()
                            .allMatch(key -> total(List.of(run), key)
                                    .filter(sum -> sum.signum() == 0)
                                    .isPresent())) {
                continue;
            }
            Place place = Objects.requireNonNull(run.get(keys.get(0))).place();
            runs.stream()
                    .filter(other -> total(List.of(other), keys.get(0))
                            .filter(sum -> sum.signum() > 0)
                            .isPresent())
                    .max(Comparator.comparing(
                            other -> total(List.of(other), keys.get(0)).orElseThrow()))
                    .ifPresent(highest -> fields.ledger()
                            .disagree(
                                    Unread.doubt(
                                            place.cell(),
                                            place,
                                            "The result at " + place.cell()
                                                    + " is zero, and may stand for a run that was not made.",
                                            "Leave the cell blank if it was not, or give a non-detect its limit, as in `<0.5`."),
                                    Map.of(run, keys.stream().collect(Collectors.toMap(key -> key, highest::text)))));
        }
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
