package dev.stackcheck.finding;

import java.util.List;
import java.util.Map;

/**
 * The findings on one report, and the verdict that they add up to.
 *
 * @param about what the report says of the source, such as its name and type, by field
 */
public record Review(
        Provenance provenance,
        Status verdict,
        String headline,
        Map<String, Fact> about,
        List<Finding> findings,
        List<TestResult> tests)
        implements Outcome {

    /** What a review was made from, so that it can be made again. */
    public record Provenance(
            String file,
            String inputFingerprint,
            String rulesFingerprint,
            String edition,
            String editionSays,
            boolean rounds,
            boolean strict) {}

    public record Fact(String says, String value) {}

    @Override
    public String file() {
        return provenance.file();
    }

    /** A source field as shown, or nothing. */
    public String about(String field) {
        Fact fact = about.get(field);
        return fact == null ? "" : fact.value();
    }

    public List<Finding> findings(Kind kind) {
        return findings.stream().filter(finding -> finding.kind() == kind).toList();
    }
}
