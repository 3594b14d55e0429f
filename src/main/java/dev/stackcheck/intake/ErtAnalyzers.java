package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads one analyzer run, with its calibrations, from an ERT export. */
final class ErtAnalyzers {
    static final String TABLE = "tblRunDataITM";
    private static final List<String> DIRECT = List.of("DZ", "DL", "DM", "DH");

    private final ErtExport export;
    private final ErtValues values;
    private final BigDecimal voidingBias;

    ErtAnalyzers(ErtExport export, ErtValues values, Rulebook book) {
        this.export = export;
        this.values = values;
        this.voidingBias = book.constant("highest_bias").number().english().number();
    }

    /** Whether ERT's own results for the run can stand as reported figures. */
    boolean read(Block run, ErtExport.Row row) {
        values.takeMoment(run, "start", row, "StartTime", true);
        values.take(
                run,
                "duration",
                row,
                values.number(row, "Readings").multiply(values.number(row, "TimeInterval")),
                "min");
        if (!run.has("duration")) {
            values.takeMoment(run, "end", row, "EndTime", true);
        }
        values.take(run, "flow", row, "Qsd", "dscfm");
        values.take(run, "moisture", row, "MoisturePerc", "%");
        values.take(run, "o2", row, "PercO2", "%");
        values.take(run, "co2", row, "PercCO2", "%");
        values.take(run, "f_factor", row, "Fd", "dscf/MMBtu");
        values.take(run, "carbon_f_factor", row, "Fc", "scf/MMBtu");
        String unit = ErtValues.unit(row.text("CavgUnits"));
        calibrated(run, row, unit);
        for (String gas : List.of("O2", "CO2")) {
            for (ErtExport.Row other :
                    export.rows(TABLE, ErtAnalyzers::reference, Spelling.fold(row.text(gas + "RunID")))) {
                Block diluent = new Block(other.place()).put("gas", gas);
                calibrated(diluent, other, "%");
                if (!other.text("CavgUnits").endsWith("w")) {
                    run.append("diluent_analyzers", diluent.node());
                }
            }
        }
        if (unit.endsWith("w") && !run.has("moisture")) {
            values.note(
                    row,
                    "the reading is wet and no moisture was entered, so ERT's dry results for this run were left out.");
            return false;
        }
        values.take(
                run,
                "ppm",
                row,
                "Cgas",
                row.text("CgasUnits").isEmpty() ? unit : ErtValues.unit(row.text("CgasUnits")));
        return true;
    }

    /** How one run refers to another, as "Stack - Method 3A O2 - 1". */
    private static String reference(ErtExport.Row row) {
        return Spelling.fold(row.text("Location") + row.text("Method") + row.run())
                + (row.run().isEmpty() ? "?" : "");
    }

    private void calibrated(Block into, ErtExport.Row row, String unit) {
        String gases = unit.startsWith("ppm") ? "ppm" : unit;
        values.take(into, "analyzer_reading", row, "Cavg", unit);
        pair(into, "before", row, "CalPre", gases);
        pair(into, "after", row, "CalPost", gases);
        String upscale = row.text("CalPreHCylID");
        for (ErtExport.Row set : export.rows(
                "tblCals", each -> each.test() + "\n" + each.text("Set"), row.test() + "\n" + row.text("CalSet"))) {
            values.take(into, "span", set, "Span", gases);
            BigDecimal response = values.number(row, "CalPreHRV");
            String level = DIRECT.stream()
                    .filter(each -> !each.equals("DZ")
                            && values.number(set, each + "RV").signum() != 0)
                    .filter(each -> row.text("CalPreHCylID").isEmpty()
                            || set.text(each + "CylID").equals(row.text("CalPreHCylID")))
                    .min(Comparator.comparing(each ->
                            values.number(set, each + "RV").subtract(response).abs()))
                    .orElse("");
            if (!level.isEmpty()) {
                upscale = set.text(level + "CylID");
                values.take(into, "upscale_direct", set, level + "RV", gases);
                values.put(into, "zero_direct", set, Decimals.print(values.number(set, "DZRV")) + " " + gases);
                String other = level.equals("DH") ? "DM" : "DH";
                values.take(into, "other_direct", set, other + "RV", gases);
                cylinder(into, "other_gas", set.text(other + "CylID"), gases);
            }
        }
        cylinder(into, "upscale_gas", upscale, gases);
        cylinder(into, "zero_gas", row.text("CalPreZCylID"), gases);
        // ERT often stores 0 for a bias that it never worked out, so only one that would void the run is audited.
        Stream.of("CalPreZSysBias", "CalPreHSysBias", "CalPostZSysBias", "CalPostHSysBias")
                .map(field -> values.number(row, field).abs())
                .filter(bias -> bias.compareTo(voidingBias) > 0)
                .max(Comparator.naturalOrder())
                .ifPresent(bias -> values.take(into, "system_bias", row, bias, "%"));
    }

    /** A zero response is real if the upscale response beside it was entered. */
    private void pair(Block into, String when, ErtExport.Row row, String prefix, String unit) {
        values.take(into, "upscale_" + when, row, prefix + "HRV", unit);
        if (into.has("upscale_" + when) && !row.text(prefix + "ZRV").isEmpty()) {
            values.put(into, "zero_" + when, row, Decimals.print(values.number(row, prefix + "ZRV")) + " " + unit);
        }
    }

    private void cylinder(Block into, String key, String id, String unit) {
        for (ErtExport.Row row :
                id.isEmpty() ? List.<ErtExport.Row>of() : export.rows("tblCylInv", each -> each.text("CylID"), id)) {
            values.take(into, key, row, "CertValue", unit);
            if (into.has(key)
                    && (!into.has("gas_expiry") || row.text("ExpDate").compareTo(into.text("gas_expiry")) < 0)) {
                values.takeMoment(into, "gas_expiry", row, "ExpDate", false);
            }
        }
    }
}
