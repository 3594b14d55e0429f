package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.ResultQuantities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** Takes ERT's own results for a run as its reported figures. ERT prints them to three figures. */
final class ErtResults {
    private static final MathContext PRINTED = new MathContext(3);
    /** Starts the name of a result for PM with condensables. */
    private static final String TOTAL = "total_";

    private final ErtExport export;
    private final ErtValues values;
    private final ErtCompounds compounds;
    private final List<Quantity> quantities;

    ErtResults(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
        this.compounds = values.compounds();
        this.quantities = ResultQuantities.toldByUnit(values.vocabulary());
    }

    /** Whether two figures are the same as ERT prints them. */
    static boolean printAlike(BigDecimal one, BigDecimal other) {
        return one.round(PRINTED).compareTo(other.round(PRINTED)) == 0;
    }

    /** Whether the run has any result. */
    boolean areIn(Block run) {
        return quantities.stream()
                .flatMap(each -> Stream.of(each.field(), TOTAL + each.field()))
                .flatMap(key -> Stream.of(key, atLevel(key)))
                .anyMatch(run::has);
    }

    /** The run's field for a result in this unit; empty if it has none. */
    String field(String unit, String pollutant) {
        String total = pollutant.equals(compounds.total()) ? TOTAL : "";
        return quantities.stream()
                .filter(each -> values.takes(each.field(), unit))
                .map(each ->
                        values.vocabulary().find(total + each.name()) == null ? each.field() : total + each.field())
                .findFirst()
                .orElse("");
    }

    /** The field for the same result at a level of O2 or CO2; empty if there is none. */
    String atLevel(String key) {
        Quantity corrected = CorrectedResults.fieldFor(key, values.vocabulary());
        return corrected == null ? "" : corrected.field();
    }

    /** @param trusted false where the results are known to be wrong, and are only accounted for */
    void read(Block run, ErtRow header, String pollutant, boolean trusted) {
        String total = pollutant.equals(compounds.total()) ? TOTAL : "";
        for (ErtRow row : own(header, ErtExport.RESULTS, pollutant)) {
            row.pass("EmissionValue", "EmissionUnit");
            if (trusted && isOf(row, pollutant)) {
                result(run, row, pollutant);
            }
        }
        if (trusted) {
            new ErtCorrected(values)
                    .check(
                            run,
                            own(header, ErtExport.RESULTS, pollutant).stream()
                                    .filter(row -> isOf(row, pollutant))
                                    .toList(),
                            total);
        }
        for (ErtRow row : own(header, ErtExport.FACTORS, pollutant)) {
            row.pass("lb_x002F_mmBtuO2");
            if (trusted && isOf(row, pollutant) && !run.has(total + "emission_rate")) {
                values.take(run, total + "emission_rate", row, "lb_x002F_mmBtuO2", "lb/MMBtu");
            }
        }
        for (ErtRow row : export.rowsOf(header, ErtExport.STEPS)) {
            row.use(pollutant).pass("qaw", "ts");
            if (run.has("points")) {
                values.take(run, "actual_flow", row, "qaw", "acfm");
                values.take(run, "stack_temperature", row, "ts", "°F");
            }
        }
    }

    private boolean isOf(ErtRow row, String pollutant) {
        return values.pollutant(row.compound()).equals(pollutant)
                && !(pollutant.equals(compounds.filterable()) && compounds.isCondensable(row.compound()));
    }

    /** The pollutant's rows, and those that are worked out again from the masses that it has. */
    private List<ErtRow> own(ErtRow header, String table, String pollutant) {
        boolean weighed = pollutant.equals(compounds.filterable())
                && export.rowsOf(header, ErtExport.LAB).stream()
                        .anyMatch(
                                row -> row.pollutant().equals(compounds.total()) && values.isEntered(row.text("Mass")));
        List<ErtRow> rows = export.rowsOf(header, table).stream()
                .filter(row -> isOf(row, pollutant)
                        || (weighed
                                && (compounds.isCondensable(row.compound())
                                        || values.pollutant(row.compound()).equals(compounds.total()))))
                .toList();
        rows.forEach(row -> row.use(pollutant));
        return rows;
    }

    private void result(Block run, ErtRow row, String pollutant) {
        String written = row.text("EmissionUnit");
        String unit = values.unit(written);
        // The rates per ton and per fuel do not say of what, and are worked out again.
        String key = Stream.of("emission_rate_per_ton", "rate_per_fuel").anyMatch(each -> values.accepts(each, unit))
                        || unit.equals("%")
                ? ""
                : field(unit, pollutant);
        if (!key.isEmpty() && !written.contains("CO2")) {
            if (!run.has(key)) {
                values.take(run, key, row, values.number(row, "EmissionValue").round(PRINTED), unit);
            }
        } else if (Stream.of("analyzer_reading", "ppm", "catch", "total_catch").anyMatch(run::has)) {
            values.notes().harmless("ERT's own results in " + ErtNotes.brief(written), row);
        } else if (values.isEntered(row.text("EmissionValue"))) {
            values.notes()
                    .doubt(
                            ErtNotes.brief(written),
                            row,
                            "Results in " + Spelling.quote(written)
                                    + " were not read, and the run has no reading or catch to work them out from",
                            ErtNotes.byImport("give the run its reading, catch or result"));
        }
    }
}
