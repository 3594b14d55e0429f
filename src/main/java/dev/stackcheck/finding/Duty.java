package dev.stackcheck.finding;

import java.util.List;

/**
 * A limit that covers a source, or may, and how often it is to be tested.
 *
 * @param key the same for this limit in each report of the source, wherever it stands among the others
 * @param kin the same for limits that differ only in their figure or citation, as a renewed permit's may
 * @param limit in words
 * @param every such as {@code 5 yr}, before any test has set another; empty if it has no interval
 * @param everyCitation where the interval is laid down
 * @param certain false if a missing fact leaves open whether the interval applies
 */
public record Duty(
        String key,
        String kin,
        String rule,
        String pollutant,
        String limit,
        String citation,
        List<String> locations,
        List<String> conditions,
        String every,
        String everyCitation,
        boolean certain,
        String note) {}
