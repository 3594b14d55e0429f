package dev.stackcheck.intake;

import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    void read(Block run, ErtExport.Row header) {
        for (ErtExport.Row location :
                export.rows("tblLocation", row -> row.text("Location"), header.text("Location"))) {
            values.take(run, "stack_diameter", location, "DuctDiam", "in");
            values.take(run, "stack_length", location, "DuctLength", "in");
            values.take(run, "stack_width", location, "DuctWidth", "in");
        }
        values.take(run, "barometric_pressure", header, "PbHDR", "inHg");
        values.take(run, "static_pressure", header, "PgHDR", "inH2O");
        if (!run.has("static_pressure")
                && run.has("barometric_pressure")
                && !header.text("PgHDR").isEmpty()) {
            values.put(run, "static_pressure", header, "0 inH2O");
            values.note("A static pressure of 0 was taken as read, though in ERT it may mean that none was entered.");
        }
        values.take(run, "meter_factor", header, "YHDR", "");
        values.take(run, "pitot_coefficient", header, "CpHDR", "");
        values.take(run, "nozzle_diameter", header, "DnHDR", "in");
        values.take(run, "o2", header, "PercO2HDR", "%");
        values.take(run, "co2", header, "PercCO2HDR", "%");
        if (!run.has("co2") && values.number(header, "PercO2HDR").compareTo(AIR_LIKE) >= 0) {
            values.put(run, "co2", header, "0 %");
        }
        values.take(run, "carbon_monoxide", header, "PercCOHDR", "%");
        values.take(run, "leak_rate", header, "LeakRtPost", "cfm");
        values.put(run, "pitot_leak_check", header, header.text("PitotCkPost"));
        values.take(run, "f_factor", header, "FdHDR", "dscf/MMBtu");
        values.take(run, "carbon_f_factor", header, "FcHDR", "scf/MMBtu");
        BigDecimal water = values.number(header, "VlcHDR");
        BigDecimal gained = values.number(header, "Silicafin").subtract(values.number(header, "Silicainit"));
        for (int i = 1; i <= IMPINGERS; i++) {
            gained = gained.add(values.number(header, "Impfin" + i)).subtract(values.number(header, "Impinit" + i));
        }
        values.take(run, "water_collected", header, water.signum() != 0 ? water : gained, "g");
        points(run, header);
    }

    private void points(Block run, ErtExport.Row header) {
        List<ErtExport.Row> rows = export.rows("tblRunPoints", ErtExport.Row::key, header.key());
        List<Block> points = new ArrayList<>();
        BigDecimal minutes = BigDecimal.ZERO;
        boolean timed = true;
        int places = 0;
        String last = "";
        List<ErtExport.Row> sampled = rows.stream()
                .filter(row -> !row.text("Point").isEmpty())
                .sorted(Comparator.comparing(row -> values.number(row, "BeginTime")))
                .toList();
        for (ErtExport.Row row : sampled) {
            Block point = new Block(row.place());
            values.take(point, "velocity_head", row, "Velocity", "inH2O");
            values.take(point, "stack_temperature", row, "StackTemp", "°F");
            values.take(point, "orifice_pressure", row, "OrificePresActual", "inH2O");
            values.take(point, "meter_temperature", row, mean(row, "DryGasInlet", "DryGasOutlet"), "°F");
            values.take(point, "filter_temperature", row, mean(row, "FilTempIn", "FilTempOut"), "°F");
            values.take(point, "probe_temperature", row, "ProbeTemp", "°F");
            values.take(point, "exit_temperature", row, "FinalExitTemp", "°F");
            if (!point.keys().isEmpty()) {
                points.add(point);
                BigDecimal time = values.number(row, "EndTime").subtract(values.number(row, "BeginTime"));
                timed &= time.signum() > 0;
                minutes = minutes.add(time);
                // A point that is read every few minutes has a row for each reading.
                places += row.text("Point").equals(last) ? 0 : 1;
                last = row.text("Point");
            }
        }
        values.take(run, "duration", header, timed ? minutes : BigDecimal.ZERO, "min");
        values.take(run, "traverse_points", header, BigDecimal.valueOf(places), "");
        values.take(run, "meter_volume", header, volume(rows, header), "ft3");
        run.put("points", Block.list(points, header.place()));
    }

    private BigDecimal mean(ErtExport.Row row, String first, String second) {
        List<BigDecimal> read = Stream.of(first, second)
                .map(field -> values.number(row, field))
                .filter(each -> each.signum() != 0)
                .toList();
        return read.isEmpty() ? BigDecimal.ZERO : Decimals.mean(read);
    }

    /** The last meter reading less the first, and less what was drawn during a leak check between them. */
    private BigDecimal volume(List<ErtExport.Row> rows, ErtExport.Row header) {
        List<BigDecimal> readings = rows.stream()
                .filter(row -> values.number(row, "GasMeter").signum() != 0
                        || (!row.text("GasMeter").isEmpty()
                                && row.text("BeginTime").equals("0")))
                .sorted(Comparator.comparing((ErtExport.Row row) -> row.text("BeginTime")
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
            values.note(
                    header,
                    "this run's meter readings go backward"
                            + (ends ? "; the first and the last were used." : ", so its volume was left out."));
            if (!ends) {
                return BigDecimal.ZERO;
            }
        }
        BigDecimal total = last.subtract(first);
        BigDecimal aside = values.number(header, "FinalDGM").subtract(values.number(header, "InitDGM"));
        return aside.signum() > 0 && aside.compareTo(total.multiply(TENTH)) < 0 ? total.subtract(aside) : total;
    }
}
