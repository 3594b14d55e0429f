package dev.stackcheck.intake;

import dev.stackcheck.document.CellErrors;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Labels.Label;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.TestFilter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a sheet's {@code Role}, {@code Condition} and {@code Purpose}. Testers use these words for other things too, as
 * in "Role, Team lead", so a value that does not fit is never an error. It is left unread, and weighed as any other.
 */
final class SheetTestLabels {
    private static final String CONDITION = Field.CONDITION.key();

    private final SheetFields fields;
    private final SheetWords words;
    private final SheetLedger ledger;
    private final Rulebook book;

    SheetTestLabels(SheetFields fields, Rulebook book) {
        this.fields = fields;
        this.words = fields.words();
        this.ledger = fields.ledger();
        this.book = book;
    }

    /** One value for the whole test. */
    void read(Block test, Node.Text name, Label label, Node.Text cell) {
        if (isEmpty(cell)) {
            return;
        }
        Node earlier = test.get(label.key());
        if (!fits(label, cell)) {
            doubtIfHinted(name, label, List.of(cell));
        } else if (earlier == null) {
            take(test, name, label, cell);
        } else if (meaning(label, test.text(label.key())).equals(meaning(label, cell.text()))) {
            List.of(name, cell).forEach(ledger::use);
        } else if (!label.key().equals(CONDITION)) {
            doubt(name, cell, "is the test's second `" + label.key() + "`", SheetDoubts.TABLE_FIX);
        }
    }

    /** A value for each run. Runs whose values differ become separate tests. */
    void read(Block test, List<Block> all, Node.Text name, Label label, List<Node.Text> values) {
        List<Integer> filled = IntStream.range(0, all.size())
                .filter(i -> SheetPageReader.isFilled(all.get(i)))
                .boxed()
                .toList();
        List<Block> runs = filled.stream().map(all::get).toList();
        List<Node.Text> cells = filled.stream().map(values::get).toList();
        List<Node.Text> given = cells.stream().filter(cell -> !isEmpty(cell)).toList();
        if (given.isEmpty()) {
            return;
        }
        boolean isCondition = label.key().equals(CONDITION);
        // A cell merged across runs keeps its value in the first. But "informational" there may mean that run alone.
        boolean merged = isCondition
                || (given.size() == 1 && !words.statesFault(given.get(0).text(), true));
        List<Node.Text> ofRuns = merged ? filledDown(cells) : cells;
        if (!ofRuns.stream().allMatch(cell -> !isEmpty(cell) && fits(label, cell))) {
            doubtIfHinted(name, label, given);
            return;
        }
        Map<String, Long> sizes = ofRuns.stream()
                .collect(Collectors.groupingBy(cell -> meaning(label, cell.text()), Collectors.counting()));
        if (sizes.size() == 1) {
            given.forEach(cell -> read(test, name, label, cell));
        } else if (!isCondition || areWholeTests(sizes.values())) {
            IntStream.range(0, runs.size()).forEach(i -> take(runs.get(i), name, label, ofRuns.get(i)));
        } else if (sizes.values().stream().filter(size -> size > 1).count() > 1
                && given.stream().anyMatch(cell -> words.has(Words.CONDITION_WORDS, cell.text()))) {
            ledger.add(Unread.doubt(
                    name.text(),
                    name.place(),
                    SheetDoubts.at(name) + " differs from run to run, but the runs were read as one test.",
                    SheetDoubts.TABLE_FIX));
        }
    }

    /** "Normal, Normal, Soot blowing" is one test, and three runs at each of two loads are two. */
    private boolean areWholeTests(Collection<Long> sizes) {
        long whole = fields.runsInATest();
        return sizes.stream().allMatch(size -> size >= whole);
    }

    private List<Node.Text> filledDown(List<Node.Text> cells) {
        List<Node.Text> filled = new ArrayList<>();
        for (Node.Text cell : cells) {
            filled.add(cell.isBlank() && !filled.isEmpty() ? filled.get(filled.size() - 1) : cell);
        }
        return filled;
    }

    private boolean isEmpty(Node.Text cell) {
        return words.table().isNoValue(cell.text());
    }

    /** Any text is a valid condition, so one that says more than a label would must stay unread to be weighed. */
    private boolean fits(Label label, Node.Text cell) {
        String text = cell.text();
        if (!label.key().equals(CONDITION)) {
            return fields.isValid(label, cell);
        }
        return !(CellErrors.isError(text)
                || words.statesFault(text, true)
                || words.statesLimit(text)
                || words.statesResult(text)
                || words.isBlankSample(text)
                || (words.isDecimal(text) && !words.has(Words.CONDITION_WORDS, text))
                || words.has(Words.WET, words.without(Words.NOT_BASIS, text))
                || words.has(Words.SENTENCE_WORDS, text));
    }

    private String meaning(Label label, String text) {
        return Objects.requireNonNullElse(
                book.vocabulary().choice(Objects.requireNonNull(label.quantity()), text), TestFilter.key(text));
    }

    /** Only a value that keeps a test from being judged is missed if no test ends up with it. */
    private void take(Block block, Node.Text name, Label label, Node.Text cell) {
        block.put(label.key(), cell);
        List.of(name, cell).forEach(ledger::use);
        if (isHint(label, cell)) {
            ledger.take(name, label, cell);
        }
    }

    private boolean isHint(Label label, Node.Text cell) {
        String text = cell.text();
        return label.key().equals(Field.ROLE.key())
                ? words.has(Words.OTHER_ROLES, text)
                : label.key().equals(Field.PURPOSE.key())
                        && words.has(Words.OTHER_PURPOSES, text)
                        && !words.has(Words.COMPLIANCE_PURPOSES, text);
    }

    private void doubtIfHinted(Node.Text name, Label label, List<Node.Text> cells) {
        cells.stream().filter(cell -> isHint(label, cell)).findFirst().ifPresent(cell -> {
            List<String> choices = Objects.requireNonNull(label.quantity()).type().choices().stream()
                    .map(Spelling::quote)
                    .toList();
            doubt(
                    name,
                    cell,
                    "may mean that limits do not apply to these runs",
                    "Write just one of " + Spelling.series(choices) + ", above the table or for every run.");
        });
    }

    private void doubt(Node.Text name, Node.Text cell, String why, String fix) {
        List.of(name, cell).forEach(ledger::use);
        ledger.add(Unread.doubt(
                name.text(),
                name.place(),
                Spelling.quote(name.text()) + " has " + SheetDoubts.at(cell) + ", which " + why + ", and was not read.",
                fix));
    }
}
