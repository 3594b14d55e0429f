package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Labels;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a data file holds. An index is negative where the file has no such column.
 *
 * @param smoke true of the headerless layout, whose dates are YYMMDD and whose −9 is a blank
 * @param fuels each fuel's column of shares or heat inputs
 */
record Columns(
        boolean smoke,
        int facility,
        int unit,
        int date,
        int hour,
        int operating,
        int width,
        List<Column> values,
        Map<String, Integer> fuels,
        List<String> ignored) {

    private static final Pattern LABEL = Pattern.compile("(.*?)[ _]*(?:[(\\[](.*)[)\\]]|[ _]([^ _]+))");
    private static final List<String> RESULTS = List.of(
            "emission_rate",
            "emission_rate_per_ton",
            "mass_rate",
            "ppm",
            "ppm_wet",
            "concentration",
            "concentration_wet");
    private static final List<String> SMOKE = List.of(
            "facilityid",
            "unitid",
            "date",
            "hour",
            "noxmass",
            "so2mass",
            "noxrate",
            "optime",
            "gload",
            "sload",
            "heatinput",
            "heatinputflag",
            "so2massflag",
            "noxmassflag",
            "noxrateflag");
    static final String INLET = "inlet_emission_rate";

    /**
     * @param pollutant empty for a value that all share, such as O2
     * @param total true of a mass or heat for the part of the hour that the unit ran, not a rate
     * @param flags the columns of the flags that it depends on
     */
    record Column(
            int index, String name, String pollutant, String quantity, Unit unit, boolean total, List<Integer> flags) {}

    /** Null if this line is neither a header nor the first row of a SMOKE file. */
    static @Nullable Columns of(List<String> line, Vocabulary vocabulary, Place place) {
        boolean smoke = line.size() > SMOKE.indexOf("heatinput")
                && line.get(0).matches("\\d+")
                && line.get(2).matches("\\d{3,6}")
                && line.get(3).matches("\\d\\d?");
        List<String> names = smoke ? SMOKE : line.stream().map(Columns::name).toList();
        int date = find(names, "date", "opdate", "datetime", "timestamp", "time", "hourbeginning");
        if (date < 0 || line.size() < 2) {
            return null;
        }
        int hour = find(names, "hour", "ophour", "time");
        boolean epa = smoke
                || (find(names, "facilityid", "orisplcode") >= 0
                        && line.stream().noneMatch(head -> isOwn(head, vocabulary)));
        Columns columns = new Columns(
                smoke,
                find(names, "facilityid", "orisplcode", "facility", "plant"),
                unit(line, names),
                date,
                hour == date ? -1 : hour,
                find(names, "operatingtime", "optime", "operating"),
                smoke ? SMOKE.size() + 1 : line.size(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
        if (epa) {
            columns.addEpa(names, vocabulary.units());
        }
        if (columns.values.isEmpty()) {
            columns.addOwn(line, names, vocabulary, place);
        }
        columns.requireDistinct(place);
        return columns;
    }

    /** A head that EPA never writes: a pollutant's bare name, or one of its own columns in another unit. */
    private static boolean isOwn(String head, Vocabulary vocabulary) {
        return name(head).matches("(so2|nox)(mass|rate)|heatinput")
                ? !head.matches("(?i)[^(]*(\\((lbs?|mmbtu|lbs?/mmbtu)\\))?")
                : vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), name(head)) != null;
    }

    private void requireDistinct(Place place) {
        Map<String, Column> seen = new LinkedHashMap<>();
        for (Column column : values) {
            Column other = seen.put(column.pollutant() + " " + column.quantity(), column);
            if (other != null) {
                throw new BadInput(
                        place,
                        "the columns " + Spelling.quote(other.name()) + " and " + Spelling.quote(column.name())
                                + " give the same thing; keep one, or give each unit its own rows");
            }
        }
    }

    private static String name(String head) {
        return Spelling.fold(head.replaceAll("\\(.*\\)", ""))
                .replaceFirst("(measureindicator|measureflg|indicator|status)$", "flag");
    }

    private static int find(List<String> names, String... wanted) {
        return Arrays.stream(wanted)
                .mapToInt(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** {@code unit_id} is a database key that only looks like the unit's name once punctuation is gone. */
    private static int unit(List<String> line, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals("unitid") || names.get(i).equals("unit"))
                .boxed()
                .min(Comparator.comparing(i -> line.get(i).contains("_")))
                .orElse(-1);
    }

    private void addEpa(List<String> names, Units units) {
        BiConsumer<List<String>, List<String>> add = (what, flags) -> {
            int index = names.indexOf(what.get(0));
            if (index >= 0) {
                values.add(new Column(
                        index,
                        what.get(0),
                        what.get(1),
                        what.get(2),
                        units.unit(what.get(3)),
                        what.get(3).endsWith("/hr"),
                        flags.stream()
                                .map(flag -> names.indexOf(flag + "flag"))
                                .filter(at -> at >= 0)
                                .toList()));
            }
        };
        add.accept(List.of("heatinput", "", "heat_input", "MMBtu/hr"), List.of("heatinput"));
        add.accept(List.of("so2mass", "SO2", "mass_rate", "lb/hr"), List.of("so2mass"));
        // The SO2 rate's own flag always says "Calculated".
        add.accept(List.of("so2rate", "SO2", "emission_rate", "lb/MMBtu"), List.of("so2rate", "so2mass", "heatinput"));
        add.accept(List.of("noxmass", "NOx", "mass_rate", "lb/hr"), List.of("noxmass", "noxrate", "heatinput"));
        add.accept(List.of("noxrate", "NOx", "emission_rate", "lb/MMBtu"), List.of("noxrate"));
    }

    private void addOwn(List<String> line, List<String> names, Vocabulary vocabulary, Place place) {
        Labels labels = new Labels(vocabulary);
        for (int i = 0; i < line.size(); i++) {
            String head = line.get(i);
            if (List.of(facility, unit, date, hour, operating).contains(i)
                    || head.isEmpty()
                    || names.get(i).endsWith("flag")) {
                continue;
            }
            Matcher parts = LABEL.matcher(head);
            boolean split = parts.matches();
            String name = split ? parts.group(1) : head;
            String written = split ? Objects.requireNonNullElse(parts.group(2), parts.group(3)) : "";
            String pollutant = vocabulary.choice(
                    vocabulary.quantity(Field.POLLUTANT.key()),
                    name.replaceFirst("(?i)^inlet[ _]|[ _](rate|mass)$", ""));
            Labels.Label label = labels.read(head);
            Quantity quantity = label == null ? null : label.quantity();
            List<Integer> flags = Stream.of(name, Objects.requireNonNullElse(pollutant, name), "")
                    .map(each -> Spelling.fold(each) + "flag")
                    .map(names::indexOf)
                    .filter(at -> at >= 0)
                    .toList();
            try {
                if (pollutant != null) {
                    Unit unit =
                            vocabulary.units().unit(written.isEmpty() && pollutant.equals("opacity") ? "%" : written);
                    List<String> kinds = pollutant.equals("opacity")
                            ? List.of(Field.READINGS.key())
                            : names.get(i).startsWith("inlet") ? List.of(INLET) : RESULTS;
                    values.add(new Column(i, head, pollutant, kind(kinds, unit, vocabulary), unit, false, flags));
                } else if (label != null && label.inside().equals("fuels")) {
                    fuels.put(label.key(), i);
                } else if (label != null
                        && quantity != null
                        && quantity.isNumber()
                        && quantity.levels().contains(Level.RUN)) {
                    Unit unit = vocabulary.units().unit(label.unit());
                    values.add(new Column(
                            i, head, "", kind(List.of(quantity.name()), unit, vocabulary), unit, false, flags));
                } else {
                    ignored.add(head);
                }
            } catch (Unreadable e) {
                throw new BadInput(place, "the column " + Spelling.quote(head) + ": " + e.why());
            }
        }
        IntStream.range(0, line.size())
                .filter(i -> names.get(i).endsWith("flag")
                        && values.stream().noneMatch(column -> column.flags().contains(i)))
                .forEach(i -> ignored.add(line.get(i)));
    }

    private static String kind(List<String> kinds, Unit unit, Vocabulary vocabulary) {
        return kinds.stream()
                .filter(kind -> !unit.equals(Unit.NONE)
                        && vocabulary.quantity(kind).unit().accepts(unit))
                .findFirst()
                .orElseThrow(() -> new Unreadable("it needs a unit in brackets, such as "
                        + kinds.stream()
                                .map(kind ->
                                        "(" + vocabulary.quantity(kind).unit().symbol() + ")")
                                .collect(Collectors.joining(", "))));
    }
}
