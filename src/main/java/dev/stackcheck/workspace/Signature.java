package dev.stackcheck.workspace;

import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The {@code signature.json} of a signed review.
 *
 * @param nameIs "typed", or "proxy" where an authenticating proxy gave it
 * @param rules the name of the zip of rules in {@code .stackcheck/rules}, which is its SHA-256
 * @param files the SHA-256 of each frozen file, by its name
 */
public record Signature(
        int format,
        String report,
        String reviewer,
        String nameIs,
        String time,
        String verdict,
        String headline,
        List<Limit> limits,
        boolean unrounded,
        boolean strict,
        String rulesFingerprint,
        String rules,
        Map<String, String> files) {
    static final int FORMAT = 1;
    static final String FILE = "signature.json";
    static final String INPUTS = "inputs/";

    public Signature {
        limits = List.copyOf(limits);
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** What was decided of one limit. */
    public record Limit(String rule, int test, String pollutant, String status, String citation, String message) {
        String name() {
            return pollutant + (test == 0 ? "" : " (test " + test + ")") + " under " + citation;
        }
    }

    static List<Limit> limitsOf(Review review) {
        return review.findings(Kind.STANDARD).stream()
                .filter(each -> each.subject().test() > 0 || each.status() != Status.NOT_APPLICABLE)
                .map(each -> new Limit(
                        each.basis().rule(),
                        each.subject().test(),
                        each.subject().pollutant(),
                        each.status().label(),
                        each.basis().citation(),
                        each.message()))
                .toList();
    }

    Judged.Settings settings() {
        return new Judged.Settings(unrounded, strict);
    }

    /** How another judging differs, in words; empty if it decides the same. */
    List<String> differences(Outcome outcome) {
        if (!(outcome instanceof Review review)) {
            return List.of("the report cannot be read");
        }
        List<Limit> now = new ArrayList<>(limitsOf(review));
        List<String> found = new ArrayList<>();
        if (!review.verdict().label().equals(verdict)) {
            found.add("the verdict is " + review.verdict().label());
        }
        for (Limit then : limits) {
            Optional<Limit> same = now.stream()
                    .filter(each -> each.rule().equals(then.rule())
                            && each.test() == then.test()
                            && each.pollutant().equals(then.pollutant()))
                    .findFirst();
            same.ifPresent(now::remove);
            String status = same.map(Limit::status).orElse("no longer judged");
            if (!status.equals(then.status())) {
                found.add(then.name() + " is " + status + ", and was " + then.status());
            }
        }
        now.forEach(added -> found.add(added.name() + " is " + added.status() + ", and was not judged"));
        return found;
    }
}
