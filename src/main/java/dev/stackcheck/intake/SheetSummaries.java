package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Labels.Label;
import dev.stackcheck.intake.SheetLeftover.Kind;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds what a sheet says of a whole test, such as its average, against the runs. */
final class SheetSummaries {
    private final SheetFields fields;
    private final SheetLedger ledger;
    private final Units units;

    SheetSummaries(SheetFields fields) {
        this.fields = fields;
        this.ledger = fields.ledger();
        this.units = fields.units();
    }

    /** Checks the cell under a heading such as Average or Maximum. */
    void check(Node.Text name, Label label, SheetTable.Beside summary, List<Block> runs) {
        Node.Text cell = summary.cell();
        String head = summary.head().text();
        List<Block> above = runs.subList(summary.from(), summary.to());
        Optional<Measure> figure = SheetFigures.measure(units, SheetFields.typed(label, cell));
        boolean mean = fields.words().table().isMean(head);
        if (!label.isRunNumber() || !(mean || fields.words().is(Words.HIGHEST, head))) {
            ledger.leave(new SheetLeftover(Kind.NOTE, summary.head(), List.of(summary.head()), List.of(cell)));
        } else if (figure.isEmpty() && fields.words().isAmount(cell.text())) {
            ledger.use(cell);
            ledger.add(Unread.doubt(
                    head,
                    cell.place(),
                    Spelling.quote(head) + " of " + Spelling.quote(name.text()) + " is " + SheetDoubts.at(cell)
                            + ", which could not be read, and was not held against the runs.",
                    "Write it as the runs' values are written."));
        } else if (figure.isEmpty()) {
            // An average that was never calculated says nothing.
            ledger.leave(SheetLeftover.of(Kind.NOTE, summary.head(), List.of(cell)));
        } else {
            ledger.use(cell);
            Map<Block, Measure> own = measures(label, above.isEmpty() ? runs : above);
            if (mean && !isMean(figure.get(), own) && !isMean(figure.get(), measures(label, runs))) {
                disagree(summary.head(), name, label, cell, "the mean of its runs", List.copyOf(own.keySet()));
            } else if (!mean
                    && measures(label, runs).values().stream()
                            .allMatch(run -> SheetFigures.isAbove(figure.get(), run))) {
                own.entrySet().stream()
                        .max(Comparator.comparing(run -> run.getValue().base()))
                        .ifPresent(highest -> disagree(
                                summary.head(), name, label, cell, "its highest run", List.of(highest.getKey())));
            }
        }
    }

    boolean isMeanOf(Label label, Node.Text cell, List<Block> runs) {
        return SheetFigures.measure(units, SheetFields.typed(label, cell))
                .filter(figure -> isMean(figure, measures(label, runs)))
                .isPresent();
    }

    /** A figure given for the test is never used if each run has its own, so it must be their mean. */
    void checkOverridden(Block test, List<Block> runs) {
        for (SheetLedger.Taken taken : ledger.taken()) {
            Label label = taken.label();
            Node value = test.get(label.key());
            if (value == null || !value.place().equals(taken.cell().place()) || !label.isRunNumber()) {
                continue;
            }
            Map<Block, Measure> own = measures(label, runs);
            if (own.size() == runs.size()
                    && !SheetFigures.measure(units, test.text(label.key()))
                            .map(figure -> isMean(figure, own))
                            .orElse(true)) {
                disagree(taken.name(), taken.name(), label, taken.cell(), "the mean of its runs", runs);
            }
        }
    }

    /** The tester's mean may or may not leave out the runs that the tester excluded. */
    private boolean isMean(Measure figure, Map<Block, Measure> runs) {
        return SheetFigures.isMean(figure, List.copyOf(runs.values()))
                || SheetFigures.isMean(
                        figure,
                        runs.entrySet().stream()
                                .filter(run -> !isExcluded(run.getKey()))
                                .map(Map.Entry::getValue)
                                .toList());
    }

    boolean isExcluded(Block run) {
        String reason = run.text(Field.EXCLUDED.key());
        return !reason.isEmpty() && !fields.words().is(Words.STATUS_NO, reason);
    }

    private Map<Block, Measure> measures(Label label, List<Block> runs) {
        Map<Block, Measure> measures = new LinkedHashMap<>();
        runs.forEach(run ->
                SheetFigures.measure(units, run.text(label.key())).ifPresent(measure -> measures.put(run, measure)));
        return measures;
    }

    private void disagree(Node.Text head, Node.Text name, Label label, Node.Text cell, String what, List<Block> runs) {
        if (runs.isEmpty()) {
            return;
        }
        Unread doubt = Unread.doubt(
                head.text(),
                cell.place(),
                (head.equals(name) ? "" : Spelling.quote(head.text()) + " of ") + Spelling.quote(name.text()) + " is "
                        + SheetDoubts.at(cell) + ", which is not " + what + ".",
                "Correct it or the runs, or add the run that is missing.");
        Map<Block, String> other = new LinkedHashMap<>();
        if (fields.isValid(label, cell)) {
            runs.forEach(run -> other.put(run, SheetFields.typed(label, cell)));
        }
        ledger.disagree(doubt, label.key(), other);
    }
}
