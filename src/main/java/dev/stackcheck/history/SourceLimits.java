package dev.stackcheck.history;

import dev.stackcheck.*;
import java.util.List;

/** The limits that cover a source, in words. */
public final class SourceLimits {
    public record Line(String rule, String pollutant, String limit, String citation, String every) {}

    private SourceLimits() {}

    public static List<Line> of(Stackcheck checker, Options.Upload facilityFile, String sourceId) {
        return List.of();
    }
}
