package dev.stackcheck.intake;

import dev.stackcheck.document.Sheet;
import dev.stackcheck.quantity.Corrected;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.stream.Stream;

/** Doubts a title or a note that gives a gas level which no result or limit was read at. */
final class SheetLevelNotes {
    private SheetLevelNotes() {}

    /** Call it once all has been read, since a title's level counts only if some line under it took it.
     *
     * @param runs and their tests
     */
    static void check(SheetFields fields, List<Sheet> sheets, List<Block> runs) {
        List<Block> limits = fields.limits().all();
        if (Stream.concat(limits.stream(), runs.stream())
                .flatMap(block -> block.keys().stream().map(block::text))
                .noneMatch(text -> text.matches("(?is).*(pp[mb]|/dsc[fm]).*"))) {
            return;
        }
        List<Corrected> read = Stream.concat(
                        limits.stream().map(limit -> limit.text(SheetLimits.CORRECTED_TO)),
                        runs.stream()
                                .flatMap(
                                        run -> Stream.of(run.text("o2_level") + " O2", run.text("co2_level") + " CO2")))
                .distinct()
                .flatMap(level -> Corrected.in("@ " + level).stream())
                .toList();
        sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .map(row -> row.stream().filter(cell -> !cell.isBlank()).toList())
                .filter(cells -> cells.size() <= 2
                        && cells.stream().noneMatch(cell -> fields.words().isAmount(cell.text())))
                .flatMap(List::stream)
                .filter(cell -> Corrected.in(cell.text())
                        .filter(level -> read.stream().noneMatch(level::hasLevelOf))
                        .isPresent())
                .forEach(cell -> fields.ledger()
                        .add(Unread.doubt(
                                cell.place().cell(),
                                cell.place(),
                                SheetDoubts.at(cell) + " gives a gas level that no result or limit was read at.",
                                LimitQualifiers.FIX)));
    }
}
