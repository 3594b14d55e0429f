package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Unreadable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the laboratory's masses for an isokinetic run. */
final class ErtCatches {
    private final ErtExport export;
    private final ErtValues values;
    private final ErtCompounds compounds;

    ErtCatches(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
        this.compounds = values.compounds();
    }

    void read(Block run, ErtRow header, String pollutant) {
        List<ErtRow> rows = export.rowsOf(header, ErtExport.LAB);
        List<ErtRow> own = rows.stream()
                .filter(row -> values.pollutant(row.compound()).equals(pollutant))
                .filter(row -> !pollutant.equals(compounds.filterable()) || !compounds.isCondensable(row.compound()))
                .toList();
        own.forEach(row -> values.checkCompound(row.use(pollutant), row.compound()));
        mass(run, pollutant.equals(compounds.total()) ? "total_catch" : "catch", own);
        if (pollutant.equals(compounds.filterable())) {
            List<ErtRow> parts = rows.stream()
                    .filter(row -> compounds.isCondensable(row.compound()))
                    .toList();
            List<ErtRow> totals = parts.stream()
                    .filter(row -> values.words("total").isIn(row.compound()))
                    .toList();
            parts.forEach(row -> row.use(compounds.total()).pass("Mass", "Units", "Flag"));
            mass(run, "condensable_mass", totals.isEmpty() ? parts : totals);
            rows.stream()
                    .filter(row -> values.pollutant(row.compound()).equals(compounds.total()))
                    .forEach(row -> total(run, row));
        }
    }

    /** A total beside its parts is a reported figure, and is audited. Without them it is the only record of condensables. */
    private void total(Block run, ErtRow row) {
        mass(run, "total_catch", List.of(row.use(compounds.total())));
    }

    /** Fractions of one catch are added. If any is a non-detect the sum is an upper bound; if any is blank there is none. */
    private void mass(Block run, String key, List<ErtRow> rows) {
        String fix = ErtNotes.byImport("give the run its `" + key + "`");
        rows.forEach(row -> row.pass("Mass", "Units", "Flag"));
        if (rows.stream().noneMatch(row -> values.isEntered(row.text("Mass")))) {
            return;
        }
        BigDecimal sum = BigDecimal.ZERO;
        Unit unit = null;
        boolean below = false;
        Set<String> seen = new HashSet<>();
        for (ErtRow row : rows) {
            try {
                if (!values.isEntered(row.text("Mass"))) {
                    throw new Unreadable("one of its fractions has no mass");
                }
                Measure mass = values.vocabulary().units().measure(row.text("Mass") + " " + row.text("Units"));
                unit = unit == null ? mass.unit() : unit;
                if (!unit.accepts(mass.unit())) {
                    throw new Unreadable("its fractions are in units that cannot be added");
                }
                sum = sum.add(unit.equals(mass.unit()) ? mass.number() : unit.fromBase(mass.base()));
                below |= isBelowDetection(row, fix) || mass.nonDetect();
            } catch (Unreadable e) {
                values.notes()
                        .doubt(
                                "Mass",
                                row,
                                "The `Mass` of " + Spelling.quote(row.compound()) + " was not read: " + e.why(),
                                fix);
                return;
            }
            if (!seen.add(row.compound())) {
                values.notes()
                        .warning(
                                ErtExport.LAB,
                                row,
                                Spelling.quote(row.compound())
                                        + " has several masses in one run, which were added as fractions of one catch",
                                "Compare them with the laboratory's report.");
            }
        }
        if (unit != null) {
            values.put(run, key, rows.get(0), "Mass", new Measure(sum, unit, below).toString());
        }
    }

    private boolean isBelowDetection(ErtRow row, String fix) {
        String flag = row.text("Flag");
        boolean below = values.words("below_detection").has(flag);
        if (values.isEntered(flag) && !below && !values.words("detected").has(flag)) {
            values.notes()
                    .doubt(
                            "Flag",
                            row,
                            "The laboratory's `Flag` " + Spelling.quote(flag) + " on " + Spelling.quote(row.compound())
                                    + " was not understood",
                            fix);
        }
        return below;
    }
}
