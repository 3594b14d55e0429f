package dev.stackcheck.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what makes a test an audit of the plant's monitor: the plan's word for it, and the monitor's value in each run. */
final class ErtAudits {
    private static final String ANALYZER_VALUE = "CEMSPPM";
    private static final String TRAP_VALUE = "CEMSHg";

    private final ErtExport export;
    private final ErtValues values;
    /** The plan's audits, by location and pollutant. */
    private final Map<List<String>, ErtRow> plans = new HashMap<>();

    ErtAudits(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
        export.rows(ErtExport.METHODS).stream()
                .filter(plan -> values.words("audit_methods").isIn(plan.method()))
                .forEach(plan -> plans.put(List.of(plan.location(), values.pollutant(plan.compound())), plan));
    }

    /** The plan's word does not count for typed-in results or trains, which have no place for a monitor's value. */
    boolean isAudit(List<ErtRow> rows, String pollutant) {
        return rows.stream()
                .anyMatch(row -> !field(row).isEmpty()
                        && (values.isEntered(row.text(field(row)))
                                || plans.containsKey(List.of(row.location(), pollutant))));
    }

    void read(Block run, ErtRow row, String pollutant) {
        String field = field(row);
        if (field.isEmpty() || !values.isEntered(row.text(field))) {
            return;
        }
        ErtRow plan = plans.get(List.of(row.location(), pollutant));
        boolean wet = plan != null
                && export.rows(ErtExport.AUDITS, ErtRow::test, plan.test()).stream()
                        .map(header -> header.text("useWet"))
                        .anyMatch(mark -> !mark.isEmpty() && !values.words("no").has(mark));
        String unit = field.equals(TRAP_VALUE)
                ? values.word(wet ? "trap_monitor_wet" : "trap_monitor_dry")
                : values.unit(row.text("CavgUnits")).replaceFirst("(?i)^(pp[mb]).*", wet ? "$1vw" : "$1vd");
        if (wet && unit.equals("%")) {
            values.notes()
                    .doubt(
                            field,
                            row,
                            "The monitor's values are in % of wet gas, which a report cannot tell from dry, and were not read",
                            ErtNotes.byImport("give each run its `monitor_value` in ppmvw"));
        } else {
            values.take(run, "monitor_value", row, field, unit);
        }
    }

    private static String field(ErtRow row) {
        return switch (row.table()) {
            case ErtExport.ANALYZERS -> ANALYZER_VALUE;
            case ErtExport.TRAPS -> TRAP_VALUE;
            default -> "";
        };
    }
}
