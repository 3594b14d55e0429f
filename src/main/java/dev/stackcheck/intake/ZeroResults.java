package dev.stackcheck.intake;

import dev.stackcheck.document.Place;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.report.Unread;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Doubts a run whose results are all zero, since a form's formulas give that for a run that was not made. */
final class ZeroResults {
    private final SheetFields fields;

    ZeroResults(SheetFields fields) {
        this.fields = fields;
    }

    /** The other reading gives such a run the results of the highest. */
    void check(List<Block> runs) {
        Map<String, Optional<Block>> highest = new HashMap<>();
        for (Block run : runs) {
            List<String> keys = run.keys().stream()
                    .filter(fields.vocabulary().words("pollutant_fields")::has)
                    .toList();
            if (!keys.isEmpty()
                    && keys.stream()
                            .allMatch(key -> value(run, key)
                                    .filter(each -> each.signum() == 0)
                                    .isPresent())) {
                highest.computeIfAbsent(keys.get(0), key -> highest(runs, key))
                        .ifPresent(other -> doubt(run, keys, other));
            }
        }
    }

    private Optional<Block> highest(List<Block> runs, String key) {
        return runs.stream()
                .filter(run -> value(run, key).filter(each -> each.signum() > 0).isPresent())
                .max(Comparator.comparing(run -> value(run, key).orElseThrow()));
    }

    private void doubt(Block run, List<String> keys, Block highest) {
        Place place = Objects.requireNonNull(run.get(keys.get(0))).place();
        fields.ledger()
                .disagree(
                        Unread.doubt(
                                place.cell(),
                                place,
                                "The result at " + place.cell()
                                        + " is zero, and may stand for a run that was not made.",
                                "Leave the cell blank if it was not, or give a non-detect its limit, as in `<0.5`."),
                        Map.of(run, keys.stream().collect(Collectors.toMap(key -> key, highest::text))));
    }

    private Optional<BigDecimal> value(Block run, String key) {
        return SheetFigures.measure(fields.units(), run.text(key)).map(Measure::base);
    }
}
