package dev.stackcheck.finding;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Problem;
import java.util.List;

/** A file that could not be checked, with all that is wrong with it. */
public record Refusal(String file, List<Problem> errors, boolean tooLarge) implements Outcome {
    public static Refusal of(String file, BadInput bad) {
        return new Refusal(file, bad.problems(), bad.isTooLarge());
    }
}
