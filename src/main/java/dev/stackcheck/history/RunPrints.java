package dev.stackcheck.history;

import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Fingerprints of runs. Each measured value is eight hex digits: seven of a hash of its field and size, and one for its
 * count of significant figures. The hash's lowest bit marks a value of the pollutant itself.
 */
final class RunPrints {
    private static final int WIDTH = 8;
    private static final int FIGURES = 0xF;
    private static final int POLLUTANT = 0x10;
    private static final int MOST_VALUES = 24;
    /** A value of fewer figures is a round one, which honest tests share. */
    private static final int FEWEST_FIGURES = 3;

    private static final int COMPARED_FIGURES = 9;
    /** Between nine steps of the last digit and ten. */
    private static final BigDecimal STEADY_HALF_STEPS = BigDecimal.valueOf(19);

    private RunPrints() {}

    /**
     * A value that hardly varies is a constant of the stack or the equipment, and is left out, as a round one is.
     * Such a value of the pollutant is kept with no figures: it proves no copy, but a copy must have it.
     */
    static List<String> of(List<Map<String, Measure>> runs, Set<String> ofPollutant) {
        return runs.stream()
                .map(run -> run.entrySet().stream()
                        .sorted(Comparator.comparing(value -> !ofPollutant.contains(value.getKey())))
                        .map(value -> print(value.getKey(), value.getValue(), runs, ofPollutant))
                        .filter(print -> (print & (POLLUTANT | FIGURES)) != 0)
                        .limit(MOST_VALUES)
                        .map(print -> HexFormat.of().toHexDigits(print.intValue()))
                        .collect(Collectors.joining()))
                .filter(print -> figures(print) > 0)
                .toList();
    }

    /** Where only the last digit moves, honest tests come out alike. */
    private static boolean isSteady(String field, List<Map<String, Measure>> runs) {
        List<Measure> values =
                runs.stream().flatMap(run -> Stream.ofNullable(run.get(field))).toList();
        List<BigDecimal> sizes = values.stream().map(RunPrints::size).sorted().toList();
        BigDecimal halfStep = values.stream()
                .map(Measure::halfStep)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return sizes.get(sizes.size() - 1).subtract(sizes.get(0)).compareTo(halfStep.multiply(STEADY_HALF_STEPS)) < 0;
    }

    private static int print(String field, Measure value, List<Map<String, Measure>> runs, Set<String> ofPollutant) {
        CRC32 hash = new CRC32();
        hash.update((field + "=" + size(value)).getBytes(StandardCharsets.UTF_8));
        boolean telling = figures(value) >= FEWEST_FIGURES && !isSteady(field, runs);
        return ((int) hash.getValue() & ~(POLLUTANT | FIGURES))
                | (ofPollutant.contains(field) ? POLLUTANT : 0)
                | (telling ? Math.min(FIGURES, figures(value)) : 0);
    }

    private static BigDecimal size(Measure value) {
        return Decimals.round(value.base(), COMPARED_FIGURES).stripTrailingZeros();
    }

    private static int figures(Measure value) {
        return value.number().stripTrailingZeros().precision();
    }

    static IntStream values(String run) {
        return IntStream.range(0, run.length() / WIDTH)
                .map(at -> HexFormat.fromHexDigits(run, at * WIDTH, (at + 1) * WIDTH));
    }

    static int figures(String run) {
        return values(run).map(value -> value & FIGURES).sum();
    }

    static int pollutantFigures(String run) {
        return values(run)
                .filter(value -> (value & POLLUTANT) != 0)
                .map(value -> value & FIGURES)
                .sum();
    }

    /** The values by which a copy can be found. */
    static IntStream telling(String run) {
        return values(run).filter(value -> (value & FIGURES) > 0);
    }

    /** Oxygen, flow and load come out alike at a steady source, so they alone prove nothing. */
    static boolean sharePollutant(String one, String other) {
        return values(one)
                .filter(value -> (value & POLLUTANT) != 0)
                .anyMatch(value -> values(other).anyMatch(theirs -> (theirs & ~FIGURES) == (value & ~FIGURES)));
    }

    /** The significant figures of the values that two runs share. */
    static int shared(String one, String other) {
        int[] theirs = values(other).sorted().toArray();
        return values(one)
                .filter(value -> Arrays.binarySearch(theirs, value) >= 0)
                .map(value -> value & FIGURES)
                .sum();
    }
}
