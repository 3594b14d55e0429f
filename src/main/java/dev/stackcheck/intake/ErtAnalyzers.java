package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Dates;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads one analyzer run from an ERT export, and the Method 3A runs that gave a run its O2 and CO2. */
final class ErtAnalyzers {
    private static final String MIDNIGHT = "T00:00:00";
    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);

    private final ErtExport export;
    private final ErtValues values;
    private final ErtCalibrations calibrations;

    ErtAnalyzers(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
        this.calibrations = new ErtCalibrations(export, values);
    }

    /** Whether ERT's own results for the run can stand as reported figures. */
    boolean read(Block run, ErtRow row) {
        times(run, row);
        values.take(run, "flow", row, "Qsd", "dscfm");
        values.take(run, "moisture", row, "MoisturePerc", "%");
        values.take(run, "o2", row, "PercO2", "%");
        values.take(run, "co2", row, "PercCO2", "%");
        values.take(run, "f_factor", row, "Fd", "dscf/MMBtu");
        values.take(run, "carbon_f_factor", row, "Fc", "scf/MMBtu");
        String unit = values.unit(row.text("CavgUnits"));
        values.take(run, "analyzer_reading", row, "Cavg", unit);
        calibrations.read(run, row, unit.replaceFirst("(?i)^(pp[mb]).*", "$1"));
        diluents(run, row, "");
        row.pass("Cgas", "CgasUnits");
        if (isWet(row) && unit.equals("%")) {
            values.notes()
                    .doubt(
                            "CavgUnits",
                            row,
                            "A wet reading in % cannot be told from a dry one",
                            ErtNotes.byImport("give the run its `analyzer_reading` in ppmvw"));
        }
        if (isWet(row) && !run.has("moisture")) {
            values.notes()
                    .warning(
                            "MoisturePerc",
                            row,
                            "The reading is wet and no moisture was entered, so ERT's dry results were left out",
                            ErtNotes.byImport("give the run its `moisture`"));
            return false;
        }
        values.take(
                run, "ppm", row, "Cgas", row.text("CgasUnits").isEmpty() ? unit : values.unit(row.text("CgasUnits")));
        return true;
    }

    private static boolean isWet(ErtRow row) {
        return ErtRow.plain(row.text("CavgUnits")).matches(".*(w|wv)");
    }

    /** The readings give the sampling time, unless the clock has no room for them: testers leave ERT's 60 in place. */
    private void times(Block run, ErtRow row) {
        boolean entered = !row.text("StartTime").endsWith(MIDNIGHT)
                || !(row.text("EndTime").isEmpty() || row.text("EndTime").endsWith(MIDNIGHT));
        if (entered) {
            values.takeMoment(run, "start", row, "StartTime", true);
            values.takeMoment(run, "end", row, "EndTime", true);
        }
        boolean clocked = run.has("start") && run.has("end");
        // The interval is free text, such as "8sec", and is not needed beside the clock.
        if (clocked && !(row.text("TimeInterval") + row.text("Readings")).matches("[\\d.,]*")) {
            return;
        }
        BigDecimal minutes = values.number(row, "Readings").multiply(values.number(row, "TimeInterval"));
        if (clocked && minutes.signum() > 0) {
            Duration span = Duration.between(Dates.clock(run.text("start")), Dates.clock(run.text("end")));
            // Both the first minute and the last have a reading.
            Duration room = (span.isNegative() ? span.plusDays(1) : span).plusMinutes(1);
            if (minutes.multiply(MINUTE).compareTo(BigDecimal.valueOf(room.toSeconds())) > 0) {
                values.notes()
                        .warning(
                                "Readings",
                                row,
                                "`Readings` and `TimeInterval` give " + ErtValues.amount(minutes, "min")
                                        + ", more than the clock times allow, so the clock was used",
                                "Compare the times with the analyzer's log.");
                return;
            }
        }
        values.take(run, "duration", row, minutes, "min");
        if (run.has("duration")) {
            run.remove("end");
        }
    }

    /** @param prefix what the run's table puts before {@code O2RunID} */
    void diluents(Block run, ErtRow row, String prefix) {
        for (String gas : List.of("O2", "CO2")) {
            List<ErtRow> named = byName(row.text(prefix + gas + "RunID"));
            for (ErtRow other : named.isEmpty() ? copiedFrom(run, row, gas) : named) {
                if (!other.equals(row)) {
                    diluent(run, other.use(row.pollutant()), gas);
                }
            }
        }
    }

    /** A typed-in run names no other, so it takes its O2 and CO2 from the Method 3A run of the same number and date. */
    void sameRun(Block run, ErtRow row) {
        for (String gas : List.of("O2", "CO2")) {
            for (ErtRow other : alongside(row, gas).toList()) {
                values.take(run, gas.toLowerCase(Locale.ROOT), other, "Cgas", "%");
                values.take(run, "moisture", other, "MoisturePerc", "%");
                diluent(run, other.use(row.pollutant()), gas);
            }
        }
    }

    private Stream<ErtRow> alongside(ErtRow row, String gas) {
        return values.methods().diluentNames(gas).stream()
                .flatMap(method -> byName(row.text("Location") + method + row.run()).stream())
                .filter(other -> other.day().equals(row.day()) && !isWet(other));
    }

    /** Testers often type in the result of the Method 3A run of the same number, and name no run. */
    private List<ErtRow> copiedFrom(Block run, ErtRow row, String gas) {
        String typed = run.text(gas.toLowerCase(Locale.ROOT));
        if (typed.isEmpty()) {
            return List.of();
        }
        BigDecimal level = values.vocabulary().units().measure(typed).number();
        return alongside(row, gas)
                .filter(other -> values.number(other, "Cgas")
                                .setScale(Math.max(1, level.scale()), RoundingMode.HALF_UP)
                                .compareTo(level)
                        == 0)
                .toList();
    }

    /** One run refers to another as "Stack - Method 3A O2 - 1". */
    private List<ErtRow> byName(String name) {
        return Spelling.fold(name).isEmpty()
                ? List.of()
                : export.rows(
                        ErtExport.ANALYZERS,
                        row -> Spelling.fold(row.text("Location") + row.method() + row.run()),
                        Spelling.fold(name));
    }

    private void diluent(Block run, ErtRow row, String gas) {
        Block diluent = new Block(row.place()).put("gas", gas);
        values.take(diluent, "analyzer_reading", row, "Cavg", "%");
        calibrations.read(diluent, row, "%");
        // The pollutant's run has its own copy of each of these that it needs.
        row.pass(
                "StartTime",
                "EndTime",
                "Readings",
                "TimeInterval",
                "Qsd",
                "MoisturePerc",
                "PercO2",
                "PercCO2",
                "O2RunID",
                "CO2RunID",
                "Cgas",
                "CgasUnits",
                "Fd",
                "Fc");
        if (values.isEntered(row.text("Exclude"))
                && !values.words("no").has(row.text("Exclude"))
                && !run.has("excluded")) {
            values.notes()
                    .doubt(
                            "Exclude",
                            row,
                            "A run that is marked as excluded gives its " + gas + " to a run that counts",
                            ErtNotes.byImport("mark that run `excluded`, or give it a valid " + gas));
        }
        if (isWet(row)) {
            values.notes()
                    .doubt(
                            ErtNotes.brief(row.method()),
                            row,
                            "The " + gas + " analyzer read wet gas, so its readings and calibrations were not read",
                            ErtNotes.byImport("give each run its dry `" + gas.toLowerCase(Locale.ROOT) + "`"));
        } else {
            run.append("diluent_analyzers", diluent.node());
        }
    }
}
