package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Reads a run's heat input, production, kiln feed, power, load or fuel flow from ERT's process rates. */
final class ErtProcess {
    private final ErtExport export;
    private final ErtValues values;
    private final Set<String> products = new LinkedHashSet<>();

    ErtProcess(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
    }

    /** The names of the rates that were taken as production. */
    Set<String> products() {
        return products;
    }

    void read(Block run, ErtRow row) {
        String number = row.text("ProcRunID").isEmpty()
                ? row.run()
                : ErtRow.plain(row.text("ProcRunID")).replaceFirst("^0+(?=\\d)", "");
        for (ErtRow rate : export.rows(ErtExport.RATES, ErtRow::run, number)) {
            rate.use(row.pollutant());
            if (values.isEntered(rate.text("Value"))) {
                export.rows(ErtExport.PROCESSES, each -> each.text("ProcessParamID"), rate.text("ProcessParamID"))
                        .forEach(kind -> take(run, rate, kind.use("")));
            }
        }
    }

    private void take(Block run, ErtRow rate, ErtRow kind) {
        String unit = values.unit(kind.text("UOM"));
        String name = ErtNotes.brief(kind.text("Name"));
        String key = field(name, unit);
        if (key.isEmpty()) {
            values.notes().harmless("the process rate " + name, kind);
        } else if (!values.takes(key, unit)) {
            values.notes()
                    .warning(
                            name,
                            kind,
                            "The process rate " + Spelling.quote(name) + " is in " + Spelling.quote(unit)
                                    + ", which is no known unit of `" + key + "`, and was not used",
                            ErtNotes.byImport("give each run its `" + key + "`"));
        } else if (!run.has(key)) {
            values.take(run, key, rate, "Value", unit);
            if (key.equals("production")) {
                products.add(name);
            }
        } else {
            Block other = new Block(rate.place());
            values.take(other, key, rate, "Value", unit);
            if (other.has(key)) {
                values.notes()
                        .doubt(
                                name,
                                rate,
                                "Two process rates could be the `" + key + "`. The first was used, and "
                                        + Spelling.quote(name) + " was not",
                                run,
                                key,
                                other.text(key));
            }
        }
    }

    /** The field that a rate of this name would fill; empty for one that no limit needs. */
    private String field(String name, String unit) {
        String written = unit.toLowerCase(Locale.ROOT);
        if (written.contains("btu") && !name.matches("(?i).*(output|steam|content|value).*")) {
            return "heat_input";
        }
        if (values.takes("electrical_output", unit)) {
            // Testers keep the name of the first rate for the others, so horsepower is told by its unit.
            return values.words("electric").isIn(name)
                    ? "electrical_output"
                    : values.takes("power", unit) ? "power" : "";
        }
        if (unit.equals("%") && values.words("load").isIn(name)) {
            return "load";
        }
        if (values.words("fuel").isIn(name) && values.takes("fuel_flow", unit) && !values.accepts("production", unit)) {
            return "fuel_flow";
        }
        if (values.words("not_product").isIn(name)
                || !(values.accepts("production", unit) || written.contains("ton"))) {
            return "";
        }
        return values.words("feed").isIn(name)
                ? "kiln_feed"
                : values.words("product").isIn(name) ? "production" : "";
    }
}
