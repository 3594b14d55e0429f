package dev.stackcheck.stats;

import java.util.Arrays;
import java.util.List;

/** Samples and questions, written briefly. */
final class Runs {
    private Runs() {}

    /** Values between spaces, with {@code <} before a non-detect. */
    static Sample of(String values) {
        List<Observation> runs = Arrays.stream(values.split(" "))
                .map(text -> new Observation(Double.parseDouble(text.replace("<", "")), !text.startsWith("<")))
                .toList();
        return new Sample("runs", "", runs, 0, List.of());
    }

    static Question ask(Scale scale, double variation, double limit, double runHours) {
        return new Question(scale, 0.95, 0.95, 3, 5, variation, limit, runHours, false);
    }
}
