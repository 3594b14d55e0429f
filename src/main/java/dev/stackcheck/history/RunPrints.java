package dev.stackcheck.history;

import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Fingerprints of runs. Each measured value is eight hex digits: seven of a hash of its field and size, and one for its
 * count of significant figures.
 */
final class RunPrints {
    private static final int WIDTH = 8;
    private static final int FIGURES = 0xF;
    private static final int MOST_VALUES = 24;
    /** A value of fewer figures is a round one, which honest tests share. */
    private static final int FEWEST_FIGURES = 3;

    private static final int COMPARED_FIGURES = 9;

    private RunPrints() {}

    /** A value that all the runs share is a constant of the stack or the equipment, and is left out. */
    static List<String> of(List<Map<String, Measure>> runs) {
        return runs.stream()
                .map(run -> run.entrySet().stream()
                        .filter(value -> figures(value.getValue()) >= FEWEST_FIGURES && !isShared(value.getKey(), runs))
                        .limit(MOST_VALUES)
                        .map(value -> HexFormat.of().toHexDigits(print(value.getKey(), value.getValue())))
                        .collect(Collectors.joining()))
                .filter(print -> !print.isEmpty())
                .toList();
    }

    private static boolean isShared(String field, List<Map<String, Measure>> runs) {
        return runs.stream()
                        .flatMap(run -> Stream.ofNullable(run.get(field)))
                        .map(RunPrints::size)
                        .distinct()
                        .count()
                == 1;
    }

    private static int print(String field, Measure value) {
        CRC32 hash = new CRC32();
        hash.update((field + "=" + size(value)).getBytes(StandardCharsets.UTF_8));
        return ((int) hash.getValue() & ~FIGURES) | Math.min(FIGURES, figures(value));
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

    /** The significant figures of the values that two runs share. */
    static int shared(String one, String other) {
        int[] theirs = values(other).sorted().toArray();
        return values(one)
                .filter(value -> Arrays.binarySearch(theirs, value) >= 0)
                .map(value -> value & FIGURES)
                .sum();
    }
}
