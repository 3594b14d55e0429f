package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the field sheet of one isokinetic run from an ERT export. */
final class ErtTrains {
    private static final BigDecimal AIR_LIKE = BigDecimal.valueOf(20);
    private static final BigDecimal TENTH = new BigDecimal("0.1");
    private static final int IMPINGERS = 6;

    private final ErtExport export;
    private final ErtValues values;

    ErtTrains(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
    }

    void read(Block run, ErtRow header) {
        for (ErtRow location : export.rows(ErtExport.LOCATIONS, ErtRow::location, header.location())) {
            new ErtSites(values).read(run, location.use(header.pollutant()));
        }
        values.take(run, "barometric_pressure", header, "PbHDR", "inHg");
        values.take(run, "static_pressure", header, "PgHDR", "inH2O");
        if (!run.has("static_pressure")
                && run.has("barometric_pressure")
                && header.text("PgHDR").matches("-?[0.]+")) {
            values.put(run, "static_pressure", header, "PgHDR", "0 inH2O");
            values.notes()
                    .warning(
                            "PgHDR",
                            header,
                            "A static pressure of 0 was taken as read, though in ERT it may mean that none was entered",
                            "Compare it with the field sheet.");
        }
        values.take(run, "meter_factor", header, "YHDR", "");
        values.take(run, "pitot_coefficient", header, "CpHDR", "");
        values.take(run, "nozzle_diameter", header, "DnHDR", "in");
        values.take(run, "o2", header, "PercO2HDR", "%");
        values.take(run, "co2", header, "PercCO2HDR", "%");
        if (!run.has("co2") && values.number(header, "PercO2HDR").compareTo(AIR_LIKE) >= 0) {
            values.put(run, "co2", header, "PercCO2HDR", "0 %");
        }
        values.take(run, "carbon_monoxide", header, "PercCOHDR", "%");
        values.take(run, "leak_rate", header, "LeakRtPost", "cfm");
        checks(run, header);
        values.take(run, "f_factor", header, "FdHDR", "dscf/MMBtu");
        values.take(run, "carbon_f_factor", header, "FcHDR", "scf/MMBtu");
        water(run, header);
        points(run, header);
    }

    private void checks(Block run, ErtRow header) {
        String pitot = header.text("PitotCkPost");
        if (values.isEntered(pitot)) {
            String answer =
                    values.words("yes").has(pitot) ? "true" : values.words("no").has(pitot) ? "false" : pitot;
            values.put(run, "pitot_leak_check", header, "PitotCkPost", answer);
        }
        for (String field : values.words("other_checks").phrases()) {
            String answer = header.text(field);
            if (values.isEntered(answer) && !values.words("yes").has(answer)) {
                values.notes()
                        .warning(
                                field,
                                header,
                                "The check `" + field + "` says " + Spelling.quote(answer),
                                "Ask the tester whether it was made and passed.");
            }
        }
        for (String field : values.words("other_leak_rates").phrases()) {
            BigDecimal leak = values.number(header, field);
            if (leak.compareTo(values.constant("highest_leak")) > 0) {
                values.notes()
                        .doubt(
                                field,
                                header,
                                "`" + field + "` is " + ErtValues.amount(leak, "cfm")
                                        + ", more than the method allows, and only the leak check after the run is read",
                                ErtNotes.byImport(
                                        "give it as the run's `leak_rate` unless the leak was mended before sampling"));
            }
        }
    }

    private void water(Block run, ErtRow header) {
        BigDecimal water = values.number(header, "VlcHDR");
        BigDecimal gained = values.number(header, "Silicafin").subtract(values.number(header, "Silicainit"));
        for (int i = 1; i <= IMPINGERS; i++) {
            gained = gained.add(values.number(header, "Impfin" + i)).subtract(values.number(header, "Impinit" + i));
        }
        values.take(run, "water_collected", header, water.signum() != 0 ? water : gained, "g");
        if (water.signum() != 0 && gained.signum() > 0 && differ(water, gained)) {
            String other = ErtValues.amount(gained, "g");
            values.notes()
                    .doubt(
                            "VlcHDR",
                            header,
                            "`VlcHDR` gives " + ErtValues.amount(water, "g")
                                    + " of water, and the impingers' weights give " + other,
                            run,
                            "water_collected",
                            other);
        }
    }

    /** Whether two figures for one thing are further apart than rounding explains. */
    private static boolean differ(BigDecimal first, BigDecimal second) {
        return first.subtract(second).abs().compareTo(first.abs().movePointLeft(2)) > 0;
    }

    private void points(Block run, ErtRow header) {
        List<ErtRow> rows = export.rowsOf(header, ErtExport.POINTS);
        rows.forEach(row -> row.use(header.pollutant()));
        List<ErtRow> shifted = shifted(rows);
        Set<ErtRow> placed = Set.copyOf(shifted);
        rows.stream()
                .filter(row -> row.text("Point").isEmpty() && !placed.contains(row))
                .forEach(this::closing);
        List<Block> points = new ArrayList<>();
        BigDecimal minutes = BigDecimal.ZERO;
        Set<List<String>> seen = new HashSet<>();
        BigDecimal meter = BigDecimal.ZERO;
        boolean timed = true;
        int places = 0;
        String last = "";
        List<ErtRow> sampled = rows.stream()
                .filter(row -> !row.text("Point").isEmpty())
                .sorted(Comparator.comparing(row -> values.number(row, "BeginTime")))
                .toList();
        for (ErtRow row : sampled) {
            Block point = point(row);
            BigDecimal time = minutes(row);
            if (point.keys().isEmpty() && shifted.isEmpty()) {
                if (time.signum() > 0 && values.number(row, "GasMeter").compareTo(meter) > 0) {
                    misplaced(row);
                }
            } else {
                if (time.signum() > 0
                        && !seen.add(List.of(row.text("Point"), row.text("BeginTime"), row.text("GasMeter")))) {
                    values.notes()
                            .doubt(
                                    "repeated point",
                                    row,
                                    "Point " + Spelling.quote(row.text("Point"))
                                            + " is given twice for the same minutes, and both rows were counted",
                                    ErtNotes.byImport("correct the run's `points` and `duration`"));
                }
                if (!point.keys().isEmpty()) {
                    points.add(point);
                }
                meter = meter.max(values.number(row, "GasMeter"));
                timed &= time.signum() > 0;
                minutes = minutes.add(time);
                // A point that is read every few minutes has a row for each reading.
                places += row.text("Point").equals(last) ? 0 : 1;
                last = row.text("Point");
            }
        }
        shifted.forEach(row -> points.add(point(row)));
        shifted.forEach(row -> row.pass("EndTime"));
        values.take(run, "duration", header, timed ? minutes : BigDecimal.ZERO, "min");
        values.take(run, "traverse_points", header, BigDecimal.valueOf(places), "");
        values.take(run, "meter_volume", header, lessLeakCheck(volume(rows, header), header), "ft3");
        run.put("points", Block.list(points, header.place()));
    }

    private Block point(ErtRow row) {
        Block point = new Block(row.place());
        values.take(point, "velocity_head", row, "Velocity", "inH2O");
        values.take(point, "stack_temperature", row, "StackTemp", "°F");
        values.take(point, "orifice_pressure", row, "OrificePresActual", "inH2O");
        values.take(point, "meter_temperature", row, mean(row, "DryGasInlet", "DryGasOutlet"), "°F");
        values.take(point, "filter_temperature", row, mean(row, "FilTempIn", "FilTempOut"), "°F");
        values.take(point, "probe_temperature", row, "ProbeTemp", "°F");
        values.take(point, "exit_temperature", row, "FinalExitTemp", "°F");
        return point;
    }

    private BigDecimal minutes(ErtRow row) {
        return values.number(row, "EndTime").subtract(values.number(row, "BeginTime"));
    }

    /**
     * A leak check that is pasted in among the readings pushes them down, past their labels. These are the rows that then
     * have readings and no label. There are none unless gas was drawn after each, as many labels have no readings, and all
     * labels last equally long, so that it does not matter which readings belong to which.
     */
    private List<ErtRow> shifted(List<ErtRow> rows) {
        List<ErtRow> labelled =
                rows.stream().filter(row -> !row.text("Point").isEmpty()).toList();
        TreeMap<BigDecimal, Long> meter = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> values.number(row, "GasMeter"), TreeMap::new, Collectors.counting()));
        List<ErtRow> loose = rows.stream()
                .filter(row -> row.text("Point").isEmpty() && values.isEntered(row.text("Velocity")))
                .toList();
        boolean fits = !loose.isEmpty()
                && loose.size()
                        == labelled.stream()
                                .filter(row -> point(row).keys().isEmpty())
                                .count()
                && labelled.stream()
                                .map(row -> minutes(row).stripTrailingZeros())
                                .distinct()
                                .count()
                        == 1
                && loose.stream()
                        .map(row -> values.number(row, "GasMeter"))
                        .allMatch(reading -> reading.signum() > 0
                                && meter.getOrDefault(reading, 0L) == 1
                                && meter.higherKey(reading) != null);
        if (!fits) {
            return List.of();
        }
        loose.forEach(row -> values.notes()
                .warning(
                        ErtExport.POINTS,
                        row,
                        "As many rows have readings and no point as have a point and no readings, so the readings were taken to have slipped past their labels, and all were counted",
                        "Compare them with the field sheet."));
        return loose;
    }

    /** A row without a point closes a traverse with a meter reading, and may repeat the temperatures. */
    private void closing(ErtRow row) {
        row.pass(
                "EndTime",
                "StackTemp",
                "DryGasInlet",
                "DryGasOutlet",
                "FilTempIn",
                "FilTempOut",
                "ProbeTemp",
                "FinalExitTemp");
        boolean velocity = values.isEntered(row.text("Velocity"));
        if (values.isEntered(row.text("OrificePresActual")) || velocity) {
            misplaced(row);
        }
    }

    private void misplaced(ErtRow row) {
        values.notes()
                .doubt(
                        ErtExport.POINTS,
                        row,
                        "Rows that have readings and no point, or a point and no readings, were left out, so the sampling time and the means may be wrong",
                        ErtNotes.byImport(
                                "correct the run's `points`, `traverse_points` and `duration` from the field sheet"));
    }

    private BigDecimal mean(ErtRow row, String first, String second) {
        List<BigDecimal> read = Stream.of(first, second)
                .map(field -> values.number(row, field))
                .filter(each -> each.signum() != 0)
                .toList();
        return read.isEmpty() ? BigDecimal.ZERO : Decimals.mean(read);
    }

    /** The last meter reading less the first. */
    private BigDecimal volume(List<ErtRow> rows, ErtRow header) {
        List<BigDecimal> readings = rows.stream()
                .filter(row -> values.number(row, "GasMeter").signum() != 0
                        || (!row.text("GasMeter").isEmpty()
                                && row.text("BeginTime").equals("0")))
                .sorted(Comparator.comparing((ErtRow row) -> row.text("BeginTime")
                                        .isEmpty()
                                || (row.text("Point").isEmpty()
                                        && values.number(row, "BeginTime").signum() == 0))
                        .thenComparing(row -> values.number(row, "BeginTime"))
                        .thenComparing(row -> values.number(row, "GasMeter")))
                .map(row -> values.number(row, "GasMeter"))
                .toList();
        if (readings.size() < 2) {
            return BigDecimal.ZERO;
        }
        BigDecimal first = readings.get(0);
        BigDecimal last = readings.get(readings.size() - 1);
        if (!readings.equals(readings.stream().sorted().toList())) {
            boolean ends = readings.stream().allMatch(each -> each.compareTo(first) >= 0)
                    && readings.get(readings.size() - 2).compareTo(last) < 0;
            String fix = ErtNotes.byImport("give the run its `meter_volume` from the field sheet");
            if (!ends) {
                values.notes()
                        .doubt("GasMeter", header, "The meter readings go backward, so the volume was not read", fix);
                return BigDecimal.ZERO;
            }
            values.notes()
                    .warning(
                            "GasMeter",
                            header,
                            "The meter readings go backward; the first and the last were used",
                            "Compare them with the field sheet.");
        }
        return last.subtract(first);
    }

    /** The header's two meter readings span either a leak check between ports, which is not sample, or the whole run. */
    private BigDecimal lessLeakCheck(BigDecimal total, ErtRow header) {
        BigDecimal aside = values.number(header, "FinalDGM").subtract(values.number(header, "InitDGM"));
        if (aside.signum() <= 0) {
            return total;
        }
        if (aside.compareTo(total.multiply(TENTH)) < 0) {
            return total.subtract(aside);
        }
        if (differ(total, aside)) {
            values.notes()
                    .doubt(
                            "FinalDGM",
                            header,
                            "`InitDGM` and `FinalDGM` are " + ErtValues.amount(aside, "ft3")
                                    + " apart, which fits neither a leak check nor the points' meter readings, and were not used",
                            ErtNotes.byImport("give the run its `meter_volume` from the field sheet"));
        }
        return total;
    }
}
