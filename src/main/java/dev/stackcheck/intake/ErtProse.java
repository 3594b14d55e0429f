package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.SheetWords.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks in an export's prose and citations for a limit that is not among those that were read. */
final class ErtProse {
    private static final List<String> CITATION = List.of("Part_SubPart", "RegDesc");

    private final ErtExport export;
    private final ErtValues values;
    private final SheetWords words;
    private final StatedLimits stated;
    private final Map<ErtRow, Block> limits;

    /** @param limits those that were read, by their rows */
    ErtProse(ErtExport export, ErtValues values, Map<ErtRow, Block> limits) {
        this.export = export;
        this.values = values;
        this.words = new SheetWords(values.vocabulary());
        this.stated = new StatedLimits(words);
        this.limits = limits;
    }

    void check() {
        for (String table : export.tables()) {
            if (!values.words("form_tables").has(table)) {
                export.rows(table).forEach(this::row);
            }
        }
    }

    private void row(ErtRow row) {
        boolean cited = row.table().equals(ErtExport.LIMITS);
        // A limit's row is in doubt already if it, or any other field of it, was not read.
        if (cited && !limits.containsKey(row)) {
            return;
        }
        for (ErtRow.Cell cell : cited ? row.cells() : row.unasked()) {
            boolean citation = CITATION.stream().anyMatch(cell.name()::equalsIgnoreCase);
            boolean prose = cell.text().contains(" ") && cell.text().chars().anyMatch(Character::isDigit);
            if (!cited && words.changesLimit(cell.text())) {
                values.notes()
                        .doubt(
                                cell.name(),
                                row,
                                "`" + cell.name() + "` may put a limit on each run or on several stacks",
                                ErtNotes.byImport("give the limit its terms under `permit_limits`"));
            }
            if (citation || (prose && !cited)) {
                for (String sentence : cell.text().split("(?<=\\.)\\s+(?=\\p{Lu})")) {
                    if (citation || speaksOfLimit(ErtValues.spaced(cell.name()) + " " + sentence)) {
                        sentence(row, cell, sentence);
                    }
                }
            }
        }
    }

    private boolean speaksOfLimit(String sentence) {
        String text = words.without(Words.OTHER_LIMITS, sentence);
        return words.has(Words.LIMITS, text) || words.has(Words.LIMIT_HINTS, text);
    }

    private void sentence(ErtRow row, ErtRow.Cell cell, String sentence) {
        Set<String> named = words.pollutants(words.without(Words.DILUENTS, sentence));
        List<StatedLimits.Limit> read = limits.values().stream()
                .filter(limit -> named.isEmpty() || named.contains(limit.text("pollutant")))
                .map(limit -> new StatedLimits.Limit(
                        limit.text("limit") + limit.text("at_least"), limit.text("corrected_to")))
                .toList();
        stated.other(sentence, read)
                .ifPresent(limit -> values.notes()
                        .doubt(
                                "limit " + ErtNotes.brief(limit),
                                row,
                                "`" + cell.name() + "` gives " + Spelling.quote(limit)
                                        + ", which may be a limit, and is none of those that were read",
                                ErtNotes.byImport("add the limit to `permit_limits` if it binds what was tested")));
    }
}
