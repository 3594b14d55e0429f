package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Doubts a limit that has, in its row or its column, unread words that would change it: a unit, a level, a fraction. */
final class LimitQualifiers {
    static final String FIX =
            "Write the limit with its unit and gas level in one cell, as in `45 ppmvd @ 3% O2`, or give it under `permit_limits` in the source's file.";
    private static final Pattern LEVEL = Pattern.compile("(?i)\\d ?(%|percent) ?(c?o[2₂]|oxygen)");

    private final SheetFields fields;

    LimitQualifiers(SheetFields fields) {
        this.fields = fields;
    }

    /** Call it once all has been read. */
    void check(List<Sheet> sheets, List<Block> limits) {
        for (Sheet sheet : sheets) {
            Set<Place> own = sheet.rows().stream()
                    .flatMap(List::stream)
                    .map(Node.Text::place)
                    .collect(Collectors.toSet());
            List<Place> places = limits.stream()
                    .map(limit -> Objects.requireNonNull(limit.get(Labels.PERMIT_LIMIT))
                            .place())
                    .filter(own::contains)
                    .toList();
            sheet.rows().stream()
                    .flatMap(List::stream)
                    .filter(cell -> fields.ledger().isOpen(cell)
                            && (!fields.words().isFigure(cell.text())
                                    || LEVEL.matcher(cell.text()).find()))
                    .forEach(cell -> places.stream()
                            .filter(place -> isBeside(cell, place))
                            .findFirst()
                            .ifPresent(place -> doubt(cell, place)));
        }
        for (Block limit : limits) {
            if (limit.get("citation") instanceof Node.Text citation
                    && !limit.has(SheetLimits.CORRECTED_TO)
                    && LEVEL.matcher(citation.text()).find()) {
                doubt(citation, limit.node().place());
            }
        }
    }

    private boolean isBeside(Node.Text cell, Place limit) {
        boolean inRow = cell.place().line() == limit.line();
        if (!inRow && cell.place().column() != limit.column()) {
            return false;
        }
        LabelText text = fields.lines().parse(cell.text());
        return (!text.unit().isEmpty() && text.words().isEmpty())
                || (inRow
                        && (LEVEL.matcher(cell.text()).find()
                                || text.has(Mark.CONDENSABLE)
                                || text.has(Mark.TOTAL)
                                || text.has(Mark.WET)
                                || text.has(Mark.INLET)
                                || fields.vocabulary()
                                        .words("label_limit_terms")
                                        .isIn(cell.text())));
    }

    private void doubt(Node.Text cell, Place limit) {
        fields.ledger()
                .add(Unread.doubt(
                        cell.place().cell(),
                        cell.place(),
                        SheetDoubts.at(cell) + " may be a term of the limit at " + limit.cell()
                                + ", and was not read as one.",
                        FIX));
    }
}
