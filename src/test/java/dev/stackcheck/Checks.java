package dev.stackcheck;

import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import java.nio.charset.StandardCharsets;

/** The built-in rules, loaded once for all tests. */
public final class Checks {
    public static final Stackcheck CHECKER = Stackcheck.load();

    private Checks() {}

    public static Outcome outcome(String yaml, Options options) {
        return CHECKER.check("report.yaml", yaml.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Review review(String yaml) {
        return review(outcome(yaml, Options.USUAL));
    }

    public static Review review(Outcome outcome) {
        if (outcome instanceof Review review) {
            return review;
        }
        throw new AssertionError(Stackcheck.json(outcome));
    }
}
