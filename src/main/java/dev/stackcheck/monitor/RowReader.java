package dev.stackcheck.monitor;

import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Unreadable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thread's reading of a file's rows into the store. */
final class RowReader {
    private static final double SMOKE_BLANK = -9;

    private final DataFile file;
    private final Columns columns;
    private final Planner planner;
    private final Store store;
    private final Monitor.Settings settings;
    private final Cells cells;
    private final Columns.Column[] read;
    private final int[][] flags;
    private final double[] factors;
    private final String[] symbols;
    private final double[] row;
    private final double[] hourly;
    private final double[] periodic;
    private final boolean[] isOpacity;
    private final int period;
    private final int earliest;
    private final boolean hasOpacity;
    private final boolean hasGases;
    private final Planner.Plan usual;
    // Rows mostly repeat the unit and the day of the row before.
    private byte[] facility = {0};
    private byte[] unit = {0};
    private byte[] date = {0};
    private Store.@Nullable Tracks tracks;
    private int day;
    private boolean warned;
    private String fault = "";

    RowReader(DataFile file, Planner planner, Store store, Monitor.Settings settings) {
        this.file = file;
        this.columns = file.columns();
        this.planner = planner;
        this.store = store;
        this.settings = settings;
        this.cells = new Cells(file.separator());
        this.read = columns.values().toArray(Columns.Column[]::new);
        this.flags = Arrays.stream(read)
                .map(column ->
                        column.flags().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        this.factors = Arrays.stream(read)
                .mapToDouble(column -> column.unit().factor().doubleValue())
                .toArray();
        this.symbols = Arrays.stream(read).map(column -> column.unit().symbol()).toArray(String[]::new);
        this.row = new double[read.length];
        this.hourly = new double[planner.watches().size() * Watch.SERIES];
        this.periodic = new double[hourly.length];
        this.isOpacity = new boolean[hourly.length];
        IntStream.range(0, hourly.length)
                .forEach(i ->
                        isOpacity[i] = planner.watches().get(i / Watch.SERIES).isOpacity());
        this.period = planner.period().base().intValue() / Moments.HOUR;
        this.hasOpacity =
                Arrays.stream(read).anyMatch(column -> column.pollutant().equals("opacity"));
        this.hasGases = Arrays.stream(read)
                .anyMatch(column ->
                        !column.pollutant().isEmpty() && !column.pollutant().equals("opacity"));
        this.earliest = planner.earliest(settings.from());
        this.usual = planner.plan(columns, List.of());
    }

    void readAll() throws IOException {
        byte[] buffer = new byte[DataFile.BLOCK];
        for (DataFile.Block block = file.next(buffer); block != null; block = file.next(buffer)) {
            int line = block.line();
            for (int at = 0; at < block.length(); line++) {
                at = cells.split(buffer, at, block.length());
                try {
                    if (!cells.isBlankFrom(0)) {
                        row();
                    }
                } catch (Unreadable e) {
                    // Files that were joined end to end repeat their header.
                    if (!cells.text(columns.date()).matches("(?i)(op_)?date|time(stamp)?|date ?time")) {
                        store.error(new Place(file.name(), line, 1), e.why());
                    }
                }
            }
        }
    }

    private void row() {
        if (!cells.isBlankFrom(columns.width()) || cells.count() < columns.width() - (columns.smoke() ? 1 : 0)) {
            throw new Unreadable("the row has " + cells.count() + " cells where " + columns.width()
                    + " are expected; look for a stray separator or a cut-off line");
        }
        int minute = minute();
        Store.Tracks own = tracks();
        if (minute < earliest || minute >= settings.to()) {
            return;
        }
        double time = columns.operating() < 0 ? 1 : operating();
        fault = "";
        boolean any = false;
        for (int i = 0; i < read.length; i++) {
            try {
                row[i] = time == 0 ? Double.NaN : value(i, Double.isNaN(time) ? 1 : time);
            } catch (Unreadable e) {
                row[i] = Double.NaN;
                fault = read[i].name() + ": " + e.why();
            }
            any |= !Double.isNaN(row[i]);
        }
        boolean running = time > 0 || (Double.isNaN(time) && any);
        boolean agrees = put(own, minute, running);
        if (!fault.isEmpty()) {
            throw new Unreadable(fault + ". The value counts as downtime");
        }
        if (!agrees) {
            throw new Unreadable(
                    Moments.show(minute)
                            + " is given twice for this unit, and the rows disagree; keep one. What differs counts as downtime");
        }
    }

    private boolean put(Store.Tracks own, int minute, boolean running) {
        List<@Nullable ToDoubleFunction<double[]>> series =
                (running && !columns.fuels().isEmpty() ? planner.plan(columns, mix()) : usual).series();
        boolean gases = false;
        for (int i = 0; i < hourly.length; i++) {
            ToDoubleFunction<double[]> formula = running ? series.get(i) : null;
            double value = formula == null ? Double.NaN : formula.applyAsDouble(row);
            if (formula != null && i % Watch.SERIES == Watch.VALUE) {
                if (value >= 0 && value < Double.POSITIVE_INFINITY) {
                    gases |= !isOpacity[i];
                } else {
                    if (value < 0 || isFilled()) {
                        fault =
                                "these readings give no possible rate; check the O2 or other reading beside the pollutant's";
                    }
                    value = Track.NO_VALUE;
                }
            } else if (Double.isInfinite(value) && i % Watch.SERIES != Watch.LIMIT) {
                value = Double.NaN;
            }
            hourly[i] = isOpacity[i] ? Double.NaN : value;
            periodic[i] = isOpacity[i] ? value : Double.NaN;
        }
        boolean onTheHour = minute % Moments.HOUR == 0;
        if ((!onTheHour && (gases || !hasOpacity)) || minute % period != 0) {
            throw new Unreadable(
                    Moments.show(minute) + " is not on the hour; give a gas's hourly averages, and opacity's for each "
                            + period + " minutes of the clock");
        }
        boolean agrees = !hasOpacity || own.periods().put(minute / period, running, periodic);
        return (!hasGases || !onTheHour || own.hours().put(minute / Moments.HOUR, running, hourly)) && agrees;
    }

    /** Whether no blank or zero explains a missing rate. */
    private boolean isFilled() {
        for (double reading : row) {
            if (!(reading > 0)) {
                return false;
            }
        }
        return columns.fuels().isEmpty();
    }

    private double value(int i, double time) {
        double number = cells.number(read[i].index(), symbols[i]);
        if (columns.smoke() && number == SMOKE_BLANK) {
            return Double.NaN;
        }
        if (number < 0) {
            throw new Unreadable(Spelling.quote(cells.text(read[i].index()))
                    + " is negative; leave the cell blank if there was no reading");
        }
        for (int flag : flags[i]) {
            if (cells.isSubstitute(flag) || (!columns.smoke() && cells.isFault(flag))) {
                return Double.NaN;
            }
        }
        return number * factors[i] / (read[i].total() ? time : 1);
    }

    private double operating() {
        double time = cells.number(columns.operating());
        if (time > 1 || (time < 0 && !(columns.smoke() && time == SMOKE_BLANK))) {
            throw new Unreadable("the operating time " + Spelling.quote(cells.text(columns.operating()))
                    + " is not a fraction of the hour, from 0 to 1");
        }
        return time < 0 ? Double.NaN : time;
    }

    /** With any share blank the hour's mix is not known, and all are given as zero. */
    private List<Double> mix() {
        List<Double> mix = columns.fuels().values().stream()
                .map(index -> cells.number(index, "%"))
                .toList();
        return mix.stream().allMatch(share -> share >= 0) ? mix : Collections.nCopies(mix.size(), 0.0);
    }

    private int minute() {
        if (!cells.is(columns.date(), date)) {
            String text = cells.text(columns.date());
            day = columns.smoke() ? Moments.smoke(text) : Moments.read(text);
            date = cells.copy(columns.date());
        }
        if (columns.hour() < 0) {
            return day;
        }
        if (!columns.smoke() && cells.has(columns.hour(), ':')) {
            return day + Moments.clock(cells.text(columns.hour()));
        }
        double hour = cells.number(columns.hour());
        if (!(hour >= 0 && hour < Moments.DAY / Moments.HOUR && hour == Math.rint(hour))) {
            throw new Unreadable(
                    "the hour " + Spelling.quote(cells.text(columns.hour())) + " is not a whole number from 0 to 23");
        }
        return day + ((int) hour) * Moments.HOUR;
    }

    private Store.Tracks tracks() {
        if (tracks == null || !cells.is(columns.unit(), unit) || !cells.is(columns.facility(), facility)) {
            if ((columns.unit() >= 0 && cells.isBlank(columns.unit()))
                    || (columns.facility() >= 0 && cells.isBlank(columns.facility()))) {
                throw new Unreadable("the row does not say which plant and unit it is of; fill them in");
            }
            tracks = store.tracks(new Store.UnitId(cells.text(columns.facility()), cells.text(columns.unit())));
            if (!warned && columns.facility() >= 0 && cells.isBareNumber(columns.unit())) {
                warned = true;
                store.notes()
                        .add(
                                file.name()
                                        + " has unit ids as bare numbers. If a spreadsheet saved it, the leading zeros of ids such as 002001 are lost.");
            }
            unit = cells.copy(columns.unit());
            facility = cells.copy(columns.facility());
        }
        return tracks;
    }
}
