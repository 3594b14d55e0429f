package dev.stackcheck.monitor;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.engine.Probe;
import dev.stackcheck.finding.Review;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Dimension;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.report.Entry;
import dev.stackcheck.report.Given;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Readings;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Standard;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the rules, once for each layout and fuel mix, which limits hold and how an hour's value is worked out. */
final class Planner {
    private static final int REMEMBERED = 5_000;
    /** Stands for each reading while the rules choose their equations. It is plausible as any fraction. */
    private static final BigDecimal SOME = new BigDecimal("0.05");

    private static final BigDecimal SOME_PPM = new BigDecimal("0.0001");

    private final Engine engine;
    private final Rulebook book;
    private final Report source;
    private final boolean rounds;
    private final boolean averages;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<Watch> watches = new ArrayList<>();
    private final Map<String, Plan> plans = new ConcurrentHashMap<>();

    /** A formula for each series of each watch, over a row's values in base units. Null where there is none. */
    record Plan(List<@Nullable ToDoubleFunction<double[]>> series) {}

    Planner(Library library, Engine engine, Report source, Monitor.Settings settings) {
        this.engine = engine;
        this.book = engine.book();
        this.source = source;
        this.rounds = settings.rounds();
        this.averages = settings.averages();
        library.declared("monitoring").forEach(field -> definitions.put(field.key(), YamlWriter.plain(field.value())));
    }

    List<Watch> watches() {
        return watches;
    }

    /** Adds the limits on the pollutants that a file has. Every file is shown before any is read. */
    void survey(Columns columns) {
        List<Entry> usual = source.source().list(Level.SOURCE_FUEL);
        for (String pollutant : pollutants(columns)) {
            Probe probe = probe(columns, pollutant, usual);
            List<Probe.Applying> all = probe.standards(system(columns, pollutant));
            Map<String, List<Probe.Applying>> groups = all.stream()
                    .filter(each -> each.permit() >= 0
                            || !each.rule().heading().origin().isEmpty()
                            || definitions.containsKey(each.rule().family()))
                    .collect(Collectors.groupingBy(Planner::key, LinkedHashMap::new, Collectors.toList()));
            groups.forEach((key, group) -> {
                if (watches.stream().noneMatch(watch -> watch.key().equals(key))) {
                    watch(key, group, probe, columns).ifPresent(watches::add);
                }
            });
        }
    }

    private static String key(Probe.Applying applying) {
        return applying.permit() >= 0 ? applying.rule().id() : applying.rule().family();
    }

    private static List<String> pollutants(Columns columns) {
        return columns.values().stream()
                .map(Columns.Column::pollutant)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static UnitSystem system(Columns columns, String pollutant) {
        return columns.values().stream()
                        .anyMatch(column -> column.pollutant().equals(pollutant)
                                && column.unit().system() == UnitSystem.METRIC)
                ? UnitSystem.METRIC
                : UnitSystem.ENGLISH;
    }

    private Optional<Watch> watch(String key, List<Probe.Applying> group, Probe probe, Columns columns) {
        Probe.Applying first = group.stream()
                .min(Comparator.comparing(each -> each.rule().limit() == null))
                .orElseThrow();
        boolean hourly = !columns.fuels().isEmpty() && first.permit() < 0;
        boolean certain = group.size() == 1 && first.missing().isEmpty();
        if (certain && !hourly && first.rule().limit() == null && !first.rule().undecided()) {
            return Optional.empty();
        }
        Standard rule = first.rule().limit() != null
                ? first.rule()
                : book.all(Standard.class).stream()
                        .filter(each -> each.family().equals(key) && each.limit() != null)
                        .findFirst()
                        .orElse(first.rule());
        Standard.Limit terms = rule.limit();
        if (terms == null) {
            return Optional.empty();
        }
        Measure limit = certain && !hourly ? first.limit() : null;
        Readings readings = terms.readings();
        Measure averaging = terms.averaging() != null
                ? terms.averaging()
                : readings != null
                        ? period()
                        : book.constant("excess_window").number().english();
        long minutes = averaging.base().longValue() / Moments.HOUR;
        long step = readings != null ? period().base().longValue() / Moments.HOUR : Moments.HOUR;
        boolean daily = minutes >= Moments.DAY
                && minutes % Moments.DAY == 0
                && averaging.unit().factor().intValue() > Moments.HOUR * Moments.HOUR;
        List<String> missing = Stream.concat(
                        hourly ? Stream.of() : group.stream().flatMap(each -> each.missing().stream()),
                        readings != null ? Stream.of() : probe.missing(terms.result(), first.permit()).stream())
                .filter(name -> !(hourly && name.equals("fuels")))
                .distinct()
                .toList();
        String doubt = "";
        if (!missing.isEmpty() || (limit == null && !hourly)) {
            doubt = missing.isEmpty()
                    ? first.rule().heading().says()
                    : "Neither the source nor the data gives " + Spelling.series(missing) + "."
                            + (missing.contains("emission_rate") ? " A concentration needs an O2 or CO2 column." : "");
        } else if (minutes % step != 0
                || minutes > (long) Moments.DAY * Limits.PROBLEMS
                || (readings != null && readings.set() <= 1 && first.permit() < 0)) {
            doubt = "The limit's averaging time cannot be made of these data's periods.";
        }
        Unit unit = limit != null ? limit.unit() : terms.result().type().unit(system(columns, rule.pollutant()));
        boolean perTon = unit.dimension().equals(Dimension.NONE) && !unit.pure();
        boolean rounded = rounds
                && readings == null
                && (first.permit() < 0
                        || source.permitLimits().get(first.permit()).rounds());
        if (doubt.isEmpty()
                && daily
                && perTon
                && columns.values().stream()
                        .noneMatch(column -> column.quantity().equals("production"))) {
            doubt = "The average is total mass over total production, and the data has no production.";
        }
        return Optional.of(new Watch(
                key,
                rule.pollutant(),
                rule,
                definitions.getOrDefault(key, ""),
                unit,
                limit,
                daily ? 0 : (int) Math.max(1, minutes / step),
                daily ? (int) (minutes / Moments.DAY) : 0,
                daily && perTon,
                rounded,
                doubt));
    }

    /** The first minute to keep: an average that ends in the period may begin before it. */
    int earliest(int from) {
        return watches.stream()
                .mapToInt(watch -> watch.days() > 0 ? 0 : from - (watch.slots() - 1) * Moments.HOUR)
                .min()
                .orElse(from);
    }

    Measure period() {
        return book.constant("opacity_period").number().english();
    }

    /** @param mix each fuel column's value this hour; empty to take the source's own fuels */
    Plan plan(Columns columns, List<Double> mix) {
        if (plans.size() > REMEMBERED) {
            plans.clear();
        }
        return plans.computeIfAbsent(System.identityHashCode(columns) + " " + mix, key -> make(columns, mix));
    }

    private Plan make(Columns columns, List<Double> mix) {
        List<Entry> fuels = mix.isEmpty() ? source.source().list(Level.SOURCE_FUEL) : fuels(columns, mix);
        List<@Nullable ToDoubleFunction<double[]>> series =
                new ArrayList<>(Collections.nCopies(watches.size() * Watch.SERIES, null));
        for (String pollutant : pollutants(columns)) {
            Probe probe = probe(columns, pollutant, fuels);
            List<Probe.Applying> all = probe.standards(system(columns, pollutant));
            List<String> inputs = columns.values().stream()
                    .map(column ->
                            column.pollutant().isEmpty() || column.pollutant().equals(pollutant)
                                    ? column.quantity()
                                    : "")
                    .toList();
            for (int i = 0; i < watches.size(); i++) {
                Watch watch = watches.get(i);
                List<Probe.Applying> own = all.stream()
                        .filter(each -> key(each).equals(watch.key()))
                        .toList();
                if (!own.isEmpty() && watch.doubt().isEmpty()) {
                    Collections.copy(
                            series.subList(i * Watch.SERIES, series.size()), formulas(watch, own, probe, inputs));
                }
            }
        }
        return new Plan(series);
    }

    private List<@Nullable ToDoubleFunction<double[]>> formulas(
            Watch watch, List<Probe.Applying> own, Probe probe, List<String> inputs) {
        Probe.Applying first = own.get(0);
        Function<String, @Nullable ToDoubleFunction<double[]>> named =
                name -> probe.compile(Objects.requireNonNull(book.vocabulary().symbol(name, Level.RUN)), -1, inputs)
                        .orElse(null);
        double factor = watch.unit().factor().doubleValue();
        int reading = inputs.indexOf(Field.READINGS.key());
        ToDoubleFunction<double[]> result = watch.isOpacity()
                ? row -> row[reading]
                : probe.compile(Objects.requireNonNull(watch.rule().limit()).result(), first.permit(), inputs)
                        .orElse(row -> Double.NaN);
        ToDoubleFunction<double[]> second =
                watch.byMass() ? named.apply("production") : averages ? named.apply(Columns.INLET) : null;
        ToDoubleFunction<double[]> mass = named.apply("mass_rate");
        // An hour that emits and makes nothing has no rate, but its mass still counts.
        ToDoubleFunction<double[]> value = !watch.byMass() || second == null
                ? result
                : mass != null ? mass : row -> result.applyAsDouble(row) * second.applyAsDouble(row);
        Measure limit = own.size() == 1 && first.missing().isEmpty() ? first.limit() : null;
        boolean exempt =
                own.size() == 1 && first.rule().limit() == null && !first.rule().undecided();
        double hourly = limit != null
                ? watch.unit().fromBase(limit.base()).doubleValue()
                : exempt ? Double.POSITIVE_INFINITY : Double.NaN;
        List<@Nullable ToDoubleFunction<double[]>> formulas = new ArrayList<>();
        formulas.add(row -> value.applyAsDouble(row) / factor);
        formulas.add(watch.limit() == null ? row -> hourly : null);
        formulas.add(second);
        return formulas;
    }

    private List<Entry> fuels(Columns columns, List<Double> mix) {
        double total = mix.stream().mapToDouble(Double::doubleValue).sum();
        List<String> names = List.copyOf(columns.fuels().keySet());
        Place at = source.source().place();
        return IntStream.range(0, mix.size())
                .filter(i -> mix.get(i) > 0)
                .mapToObj(i -> entry(
                        List.of(
                                new Given(Field.FUEL.key(), new Value.Word(names.get(i)), null, at),
                                given(
                                        Field.SHARE.key(),
                                        BigDecimal.valueOf(mix.get(i))
                                                .divide(BigDecimal.valueOf(total), Decimals.WORKING))),
                        Map.of()))
                .toList();
    }

    private Probe probe(Columns columns, String pollutant, List<Entry> fuels) {
        List<Given> values = new ArrayList<>(List.of(new Given(
                Field.HOURLY.key(), Value.Flag.TRUE, null, source.source().place())));
        columns.values().stream()
                .filter(column ->
                        (column.pollutant().isEmpty() || column.pollutant().equals(pollutant))
                                && !column.quantity().equals(Field.READINGS.key()))
                .forEach(column ->
                        values.add(given(column.quantity(), column.quantity().startsWith("ppm") ? SOME_PPM : SOME)));
        return probe(pollutant, entry(values, Map.of(Level.FUEL, fuels)));
    }

    Probe probe(String pollutant, Entry run) {
        Entry own = source.source();
        Entry test = entry(
                List.of(new Given(Field.POLLUTANT.key(), new Value.Word(pollutant), null, own.place())),
                Map.of(Level.RUN, List.of(run)));
        Entry whole = new Entry(
                own.place(),
                own.values(),
                Map.of(Level.SOURCE_FUEL, own.list(Level.SOURCE_FUEL), Level.TEST, List.of(test)));
        return engine.probe(
                new Report(source.edition(), whole, source.permitLimits(), List.of()),
                new Review.Provenance("", "", "", source.edition(), "", rounds, false));
    }

    Given given(String quantity, BigDecimal base) {
        return new Given(quantity, new Value.Amount(base), null, source.source().place());
    }

    Entry entry(List<Given> values, Map<String, List<Entry>> lists) {
        return new Entry(
                source.source().place(),
                values.stream().collect(Collectors.toMap(Given::quantity, each -> each, (a, b) -> a)),
                lists);
    }
}
