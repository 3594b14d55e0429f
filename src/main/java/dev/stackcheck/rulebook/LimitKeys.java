package dev.stackcheck.rulebook;

import java.util.List;
import java.util.stream.Stream;

/** The keys of a limit, which a permit's limit and a rule file's standard share. */
public final class LimitKeys {
    public static final List<String> SHARED = List.of(
            "pollutant",
            "result",
            "limit",
            "at_least",
            "fails",
            "corrected_to",
            "per",
            "expressed_as",
            "rounding",
            "averaging",
            "location",
            "condition",
            "combine",
            "min_duration",
            "min_sample_volume",
            Timing.TEST_EVERY,
            Timing.REPORT_WITHIN);
    public static final List<String> OF_PERMIT = with("citation", "any_of");
    public static final List<String> OF_STANDARD = with("tests", "readings", "any_of", "all_of");
    public static final List<String> OF_TESTS = List.of("role", "purpose", "location", "condition");
    public static final List<String> OF_AVERAGING = List.of("over", "fewest", "window", "of", "weight", "leaving_out");

    private LimitKeys() {}

    private static List<String> with(String... more) {
        return Stream.concat(SHARED.stream(), Stream.of(more)).toList();
    }
}
