package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Labels.Label;
import dev.stackcheck.intake.SheetLeftover.Kind;
import dev.stackcheck.intake.SheetTable.Line;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Holds a line that gives a field again, or in two units, against the one that was read. */
final class SheetRepeats {
    private final SheetFields fields;
    private final Labels labels;
    private final SheetWords words;
    private final SheetLedger ledger;
    private final Units units;
    private final List<Block> runs;
    private final Map<String, Read> seen = new HashMap<>();

    private final List<Runnable> later = new ArrayList<>();

    private record Read(Line line, Label label) {}

    SheetRepeats(SheetFields fields, List<Block> runs) {
        this.fields = fields;
        this.labels = fields.labels();
        this.words = fields.words();
        this.ledger = fields.ledger();
        this.units = fields.units();
        this.runs = runs;
    }

    boolean has(Label label) {
        return seen.containsKey(label.inside() + label.key());
    }

    /** Whether a line is the first to give its field. A later one is compared, and not read. */
    boolean isFirst(Line line, Label label) {
        twoUnits(line, label);
        Read earlier = seen.putIfAbsent(label.inside() + label.key(), new Read(line, label));
        if (earlier != null && isWet(earlier.label()) != isWet(label)) {
            later.add(() -> wetAndDry(earlier, line, label));
        } else if (earlier != null) {
            again(earlier, line, label);
        }
        return earlier == null;
    }

    /** Compares what had to wait for the runs' other lines. */
    void close() {
        later.forEach(Runnable::run);
    }

    private boolean isWet(Label label) {
        return labels.isUnit(label.unit())
                && units.unit(Labels.bare(label.unit())).basis() == Unit.Basis.WET;
    }

    /** A run has one field for a concentration. The dry one is kept, and the wet one must fit it and the moisture. */
    private void wetAndDry(Read earlier, Line line, Label label) {
        Read wet = isWet(label) ? new Read(line, label) : earlier;
        Read dry = isWet(label) ? earlier : new Read(line, label);
        boolean fits = IntStream.range(0, runs.size())
                .allMatch(i -> SheetFigures.isDried(
                        units,
                        SheetFields.typed(wet.label(), wet.line().values().get(i)),
                        runs.get(i).text("moisture"),
                        SheetFields.typed(dry.label(), dry.line().values().get(i))));
        if (!fits) {
            again(earlier, line, label);
            return;
        }
        for (int i = 0; i < runs.size(); i++) {
            Node.Text cell = wet.line().values().get(i);
            ledger.use(cell);
            ledger.release(cell.place());
            runs.get(i).remove(label.key());
            fields.set(
                    runs.get(i),
                    dry.line().name(),
                    dry.label(),
                    dry.line().values().get(i));
        }
    }

    /** "Vm (m3)" beside a unit of ft3. */
    private void twoUnits(Line line, Label label) {
        Label own = labels.read(line.name().text());
        if (own == null
                || line.labels().stream().skip(1).noneMatch(cell -> labels.isUnit(cell.text()))
                || !label.isRunNumber()
                || !labels.isUnit(own.unit())
                || !labels.isUnit(label.unit())) {
            return;
        }
        if (own.unit().equals("%") || units.unit(own.unit()).equals(units.unit(label.unit()))) {
            return;
        }
        ledger.disagree(
                Unread.doubt(
                        line.name().text(),
                        line.name().place(),
                        SheetDoubts.at(line.name()) + " has a second unit, and was read in "
                                + Spelling.quote(label.unit()) + ".",
                        "Give it one unit."),
                label.key(),
                readings(
                        line,
                        label.in(own.unit()),
                        IntStream.range(0, runs.size()).boxed().toList()));
    }

    /** A quantity is often printed again in another unit. With other figures, it is a contradiction. */
    private void again(Read earlier, Line line, Label label) {
        if (label.key().equals(Field.ID.key())) {
            ledger.leave(SheetLeftover.of(Kind.NOTE, line.name(), line.values()));
            return;
        }
        List<Integer> differing = IntStream.range(0, runs.size())
                .filter(i -> !words.table().isNoValue(line.values().get(i).text())
                        && !fields.agree(
                                SheetFields.typed(
                                        earlier.label(), earlier.line().values().get(i)),
                                SheetFields.typed(label, line.values().get(i))))
                .boxed()
                .toList();
        line.values().forEach(ledger::use);
        if (differing.isEmpty()) {
            return;
        }
        Node.Text name = line.name();
        ledger.disagree(
                Unread.doubt(
                        name.text(),
                        name.place(),
                        SheetDoubts.at(name) + " gives `" + label.key() + "` again, with other values than "
                                + SheetDoubts.at(earlier.line().name()) + ", and was not read.",
                        "Keep the one that is right, or give another test its own sheet."),
                label.inside().isEmpty() ? label.key() : label.inside() + "." + label.key(),
                readings(line, label, differing));
    }

    /** What the runs would have by this line; nothing if it could not stand in for theirs. */
    Map<Block, String> readings(Line line, Label label, List<Integer> which) {
        Map<Block, String> other = new LinkedHashMap<>();
        for (int i : which) {
            Node.Text cell = line.values().get(i);
            if (!words.table().isNoValue(cell.text())) {
                if (!label.isOn(Level.RUN) || label.isList() || !fields.isValid(label, cell)) {
                    return Map.of();
                }
                other.put(runs.get(i), SheetFields.typed(label, cell));
            }
        }
        return other;
    }
}
