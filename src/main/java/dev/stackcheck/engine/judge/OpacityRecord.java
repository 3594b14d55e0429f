package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.RunClock;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The opacity readings of one location, joined by the clock across its runs and tests, and cut into sets. */
final class OpacityRecord {
    /** The clock of every run that gives its date and start. */
    private static final String CALENDAR = "";

    private final Symbol readings;
    private final int setSize;
    private final List<ReadingSet> sets = new ArrayList<>();

    /** @param start in seconds on its clock */
    record Observation(Scope run, int index, BigDecimal opacity, double start, double end) {}

    /** Consecutive readings, which may lie in several runs. Sets of one {@code clock} can be placed in one hour. */
    record ReadingSet(List<Observation> readings, BigDecimal mean, String clock) {
        double start() {
            return readings.get(0).start();
        }

        double end() {
            return readings.get(readings.size() - 1).end();
        }

        List<Scope> runs() {
            return readings.stream().map(Observation::run).distinct().toList();
        }

        List<Scope> tests() {
            return runs().stream().map(run -> run.at(Level.TEST)).distinct().toList();
        }
    }

    /** A run on a clock. */
    private record Placed(Scope run, String clock, double start) {}

    private OpacityRecord(Symbol readings, int setSize) {
        this.readings = readings;
        this.setSize = setSize;
    }

    /**
     * @param runs those of one location, in the report's order
     * @param setSize how many readings are averaged; zero for each whole run
     * @param guessing puts a run whose time is not given straight after the one before it, which is the worst case
     */
    static List<ReadingSet> sets(List<Scope> runs, Symbol readings, int setSize, boolean guessing) {
        OpacityRecord record = new OpacityRecord(readings, setSize);
        record.place(runs, guessing).stream()
                .collect(Collectors.groupingBy(Placed::clock, LinkedHashMap::new, Collectors.toList()))
                .forEach(record::join);
        return record.sets;
    }

    /** Where these sets lie in a test's runs, in order. Single readings that follow each other are one stretch. */
    static List<Evidence.Period> periods(List<ReadingSet> sets, Scope test) {
        List<Evidence.Period> parts = new ArrayList<>();
        for (ReadingSet set : sets) {
            set.readings().stream()
                    .filter(each -> each.run().at(Level.TEST).equals(test))
                    .collect(Collectors.groupingBy(
                            each -> each.run().number(), Collectors.summarizingInt(each -> each.index() + 1)))
                    .forEach((run, at) -> parts.add(new Evidence.Period(run, at.getMin(), at.getMax())));
        }
        parts.sort(Comparator.comparingInt(Evidence.Period::run).thenComparingInt(Evidence.Period::first));
        boolean single = sets.stream().allMatch(set -> set.readings().size() == 1);
        List<Evidence.Period> periods = new ArrayList<>();
        for (Evidence.Period part : parts) {
            Evidence.Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
            if (single && last != null && last.run() == part.run() && last.last() + 1 == part.first()) {
                periods.set(periods.size() - 1, new Evidence.Period(last.run(), last.first(), part.last()));
            } else {
                periods.add(part);
            }
        }
        return periods;
    }

    static List<BigDecimal> readings(Scope run, Symbol readings) {
        return run.read(readings) instanceof Value.Series series
                ? series.items().stream()
                        .map(item -> ((Value.Amount) item).base())
                        .toList()
                : List.of();
    }

    static double secondsRead(Scope run, Symbol readings) {
        return interval(run) * readings(run, readings).size();
    }

    private List<Placed> place(List<Scope> runs, boolean guessing) {
        Map<Scope, Map<Scope, RunClock>> clocks = new HashMap<>();
        double day = runs.stream()
                .map(OpacityRecord::date)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
        double end = day;
        List<Placed> placed = new ArrayList<>();
        for (Scope run : runs) {
            Scope test = run.at(Level.TEST);
            RunClock clock = clocks.computeIfAbsent(test, RunClock::of).get(run);
            Double date = date(run);
            if (date != null && date != day) {
                day = date;
                end = date;
            }
            boolean dated = date != null || test.list(Level.RUN).stream().anyMatch(each -> date(each) != null);
            double start = clock == null ? end : clock.start() + (dated ? 0 : day);
            end = start + secondsRead(run, readings);
            placed.add(new Placed(
                    run,
                    guessing || (clock != null && dated) ? CALENDAR : clock == null ? run.id() : test.id(),
                    start));
        }
        return placed;
    }

    /** Two observers may read at once, so a run carries on whichever stretch ends where it starts. */
    private void join(String clock, List<Placed> runs) {
        double leeway = RunClock.leeway(runs.get(0).run().book());
        List<List<Observation>> open = new ArrayList<>();
        List<List<Observation>> all = new ArrayList<>();
        for (Placed placed :
                runs.stream().sorted(Comparator.comparingDouble(Placed::start)).toList()) {
            List<BigDecimal> values = readings(placed.run(), readings);
            if (values.isEmpty()) {
                continue;
            }
            open.removeIf(each -> setSize == 0 || end(each) + leeway < placed.start());
            List<Observation> stretch = open.stream()
                    .filter(each -> Math.abs(end(each) - placed.start()) <= leeway)
                    .filter(each -> each.get(0).start() < placed.start())
                    .min(Comparator.comparing(each ->
                            !last(each).run().at(Level.TEST).equals(placed.run().at(Level.TEST))))
                    .orElseGet(ArrayList::new);
            if (stretch.isEmpty()) {
                open.add(stretch);
                all.add(stretch);
            }
            double start = stretch.isEmpty() ? placed.start() : Math.max(placed.start(), end(stretch));
            double interval = interval(placed.run());
            for (int i = 0; i < values.size(); i++) {
                stretch.add(new Observation(
                        placed.run(), i, values.get(i), start + i * interval, start + (i + 1) * interval));
            }
        }
        all.forEach(stretch -> cut(stretch, clock));
    }

    private void cut(List<Observation> stretch, String clock) {
        int size = setSize == 0 ? stretch.size() : setSize;
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < stretch.size(); i++) {
            sum = sum.add(stretch.get(i).opacity())
                    .subtract(i < size ? BigDecimal.ZERO : stretch.get(i - size).opacity());
            if (i + 1 >= size) {
                sets.add(new ReadingSet(
                        stretch.subList(i + 1 - size, i + 1),
                        sum.divide(BigDecimal.valueOf(size), Decimals.WORKING),
                        clock));
            }
        }
    }

    private static Observation last(List<Observation> stretch) {
        return stretch.get(stretch.size() - 1);
    }

    private static double end(List<Observation> stretch) {
        return last(stretch).end();
    }

    private static @Nullable Double date(Scope run) {
        return RunClock.seconds(run.read(Field.DATE));
    }

    /** The method's own, where the run gives none. */
    private static double interval(Scope run) {
        return Objects.requireNonNullElse(
                RunClock.seconds(run.read(Field.INTERVAL)),
                run.book().constant(Constant.READING_INTERVAL).base().doubleValue());
    }
}
