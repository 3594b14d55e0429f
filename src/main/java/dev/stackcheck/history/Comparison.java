package dev.stackcheck.history;

import dev.stackcheck.finding.Review;
import dev.stackcheck.rulebook.Library;
import java.util.List;

/** Holds a report against the earlier ones of its folder. */
public final class Comparison {
    private Comparison() {}

    public static Review of(Review review, Filing own, List<Filing> ofTheFolder, Library library) {
        return review;
    }
}
