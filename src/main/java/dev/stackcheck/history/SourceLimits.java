package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import java.util.List;

/** The limits that cover a source with no test at hand, in words. */
public final class SourceLimits {
    /** @param every how often it is to be tested; empty if no interval is set */
    public record Line(String rule, String pollutant, String limit, String citation, String every) {}

    private SourceLimits() {}

    /** @throws BadInput if the file is broken, or has no such source */
    public static List<Line> of(Stackcheck checker, Options.Upload facilityFile, String sourceId) {
        return Sources.duties(checker, facilityFile, sourceId).stream()
                .map(duty -> new Line(
                        duty.rule(),
                        duty.pollutant(),
                        duty.limit(),
                        duty.citation(),
                        duty.every() + (duty.certain() ? "" : ", if it applies")))
                .toList();
    }
}
