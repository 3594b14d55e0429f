package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Rulebook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges hourly monitor data against a source's limits. */
public final class Monitor {
    /** A data file, and the name to call it by. */
    public record Input(String name, Path path) {}

    /**
     * @param from the first minute of the period, and {@code to} the one after its last
     * @param charted whether to keep each day's highest average
     * @param heapShare the part of the heap that the data may take
     */
    public record Settings(
            int from, int to, boolean rounds, boolean averages, boolean charted, Events events, double heapShare) {
        /** Reads a period given as a half-year such as 2025-1, or by its first and last days. Each may be empty. */
        public static int[] period(String half, String first, String last) {
            try {
                if (half.isEmpty()) {
                    int[] period = {
                        first.isEmpty() ? 0 : Moments.read(first),
                        last.isEmpty() ? Integer.MAX_VALUE : Moments.read(last) + Moments.DAY
                    };
                    if (period[0] >= period[1]) {
                        throw new Unreadable("the period ends before it starts; swap its days");
                    }
                    return period;
                }
                if (!half.matches("(?i)\\d{4}-?H?[12]") || !(first + last).isEmpty()) {
                    throw new Unreadable("write a half-year as 2025-1 or 2025-2, and give no days with it");
                }
                String year = half.substring(0, 4);
                return half.endsWith("1")
                        ? period("", year + "-01-01", year + "-06-30")
                        : period("", year + "-07-01", year + "-12-31");
            } catch (Unreadable e) {
                throw new BadInput(Place.top("period"), e.why());
            }
        }
    }

    private final Rulebook book;
    private final Planner planner;
    private final Settings settings;
    private final ExcessReport.Heading heading;

    public Monitor(Library library, Engine engine, Report source, Settings settings) {
        this.book = engine.book();
        this.planner = new Planner(library, engine, source, settings);
        this.settings = settings;
        Constant excess = book.constant("excess_threshold");
        this.heading = new ExcessReport.Heading(
                Stream.of("facility", "unit")
                        .map(source.source()::word)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(", ")),
                source.edition(),
                library.fingerprint(),
                "The full report is due where excess time is " + excess.number().english()
                        + " of operating time or more, or downtime "
                        + book.constant("downtime_threshold").number().english() + " or more (" + excess.cite() + ").");
    }

    /** @param progress is told of each count of bytes that is read */
    public ExcessReport judge(List<Input> inputs, LongConsumer progress) {
        Set<String> notes = new LinkedHashSet<>();
        Set<String> pollutants = new TreeSet<>();
        for (Input input : inputs) {
            with(input, bytes -> {}, file -> {
                planner.survey(file.columns());
                file.columns().values().forEach(column -> pollutants.add(column.pollutant()));
                if (!file.columns().ignored().isEmpty()) {
                    notes.add("These columns of " + input.name() + " were not used: "
                            + String.join(", ", file.columns().ignored()) + ".");
                }
            });
        }
        pollutants.removeIf(name -> name.isEmpty()
                || planner.watches().stream()
                        .anyMatch(watch -> watch.pollutant().equals(name)));
        if (!pollutants.isEmpty()) {
            notes.add("The data has " + Spelling.series(pollutants)
                    + ", on which these rules and the permit set this source no limit.");
        }
        Store store = new Store(planner.watches().size() * Watch.SERIES, settings.heapShare());
        inputs.forEach(input -> with(input, progress, file -> read(file, store)));
        notes.addAll(store.notes());
        List<ExcessReport.UnitReport> units = store.units().parallelStream()
                .map(id -> unit(id, store.take(id)))
                .toList();
        if (units.isEmpty() && store.errors().isEmpty()) {
            throw new BadInput(Place.top(inputs.get(0).name()), "the data has no rows; check the file");
        }
        if (store.errors().isEmpty()
                && units.stream().allMatch(unit -> unit.missingHours() * Moments.HOUR == unit.end() - unit.start())) {
            throw new BadInput(Place.top(inputs.get(0).name()), "the data has no rows in this period; check its dates");
        }
        return new ExcessReport(heading, units, store.errors(), List.copyOf(notes));
    }

    private void with(Input input, LongConsumer progress, Consumer<DataFile> use) {
        try (DataFile file = new DataFile(input, book.vocabulary(), progress)) {
            use.accept(file);
        } catch (IOException | UncheckedIOException e) {
            throw Files.isRegularFile(input.path()) && Files.isReadable(input.path())
                    ? new BadInput(Place.top(input.name()), "the file is damaged or cut short; fetch it again")
                    : Limits.unreadable(input.path(), input.name());
        }
    }

    private void read(DataFile file, Store store) {
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .mapToObj(core -> CompletableFuture.runAsync(() -> {
                    try {
                        new RowReader(file, planner, store, settings).readAll();
                    } catch (IOException e) {
                        failure.set(new UncheckedIOException(e));
                    } catch (RuntimeException e) {
                        failure.set(e);
                    }
                }))
                .toList()
                .forEach(CompletableFuture::join);
        if (failure.get() != null) {
            throw failure.get();
        }
    }

    private ExcessReport.UnitReport unit(Store.UnitId id, Store.Tracks tracks) {
        int period = planner.period().base().intValue() / Moments.HOUR;
        BitSet present = new BitSet();
        BitSet running = new BitSet();
        for (Track track : List.of(tracks.hours(), tracks.periods())) {
            int perHour = track.equals(tracks.hours()) ? 1 : Moments.HOUR / period;
            for (int slot = Math.max(track.first(), settings.from() / Moments.HOUR * perHour);
                    slot <= track.last();
                    slot++) {
                byte state = track.state(slot);
                if (state != Track.ABSENT) {
                    present.set(slot / perHour);
                }
                if (state == Track.RUNNING) {
                    running.set(slot / perHour);
                }
            }
        }
        int start = settings.from() > 0
                ? settings.from()
                : present.isEmpty() && settings.to() < Integer.MAX_VALUE
                        ? settings.to()
                        : Math.max(0, present.nextSetBit(0)) * Moments.HOUR;
        int end = settings.to() < Integer.MAX_VALUE ? settings.to() : Math.max(start, present.length() * Moments.HOUR);
        List<ExcessReport.Assessment> limits = new ArrayList<>();
        for (int i = 0; i < planner.watches().size(); i++) {
            Watch watch = planner.watches().get(i);
            Track track = watch.isOpacity() ? tracks.periods() : tracks.hours();
            Map<String, String> averages = settings.averages()
                    ? new Averages(planner, book, watch, i, track, settings.from()).all()
                    : Map.of();
            limits.add(new Assessor(
                            watch,
                            i,
                            track,
                            watch.isOpacity() ? period : Moments.HOUR,
                            settings.events().of(id),
                            book,
                            settings)
                    .assess(averages));
        }
        return new ExcessReport.UnitReport(
                id.facility(),
                id.unit(),
                start,
                end,
                running.cardinality(),
                (end - start) / Moments.HOUR - present.cardinality(),
                limits);
    }
}
