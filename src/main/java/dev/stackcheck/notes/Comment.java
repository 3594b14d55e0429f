package dev.stackcheck.notes;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A reviewer's comment on a finding. Of the keys that name the finding, an empty one or 0 fits any.
 *
 * @param about the finding's citation, place and run, which stay when tests, runs or limits before it are removed
 * @param finding the finding's message when the comment was written
 * @param status its status then
 */
public record Comment(
        String rule,
        String pollutant,
        int test,
        int run,
        String quantity,
        String about,
        String finding,
        String status,
        String says) {
    /**
     * One with nothing said yet.
     *
     * @param ofRun false where it is on what the finding says of several runs
     */
    public static Comment on(Review review, Finding finding, boolean ofRun) {
        Finding.Subject subject = finding.subject();
        return new Comment(
                finding.basis().rule(),
                subject.pollutant(),
                subject.test(),
                ofRun ? subject.run() : 0,
                subject.quantity(),
                about(review, finding, ofRun),
                finding.message(),
                finding.status().label(),
                "");
    }

    private static String about(Review review, Finding finding, boolean ofRun) {
        String run = ofRun ? review.runId(finding.subject()) : "";
        return Stream.of(
                        finding.subject().pollutant(),
                        review.location(finding),
                        review.condition(finding.subject()),
                        run.isEmpty() ? "" : "run " + run,
                        finding.basis().citation())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The finding that it is on. It is never given to another where its own may be gone. */
    public Optional<Finding> in(Review review) {
        List<Finding> same = review.findings().stream()
                .filter(each -> about.isEmpty() || about.equals(about(review, each, run > 0)))
                .toList();
        List<Finding> fitting = same.stream().filter(this::fits).toList();
        if (finding.isEmpty()) {
            return fitting.stream().findFirst();
        }
        return Stream.concat(fitting.stream(), about.isEmpty() ? Stream.of() : same.stream())
                .filter(each -> each.message().equals(finding))
                .findFirst()
                .or(() -> only(fitting))
                .or(() -> only(same.stream()
                        .filter(each -> !about.isEmpty()
                                && isOfSameRule(each)
                                && quantity.equals(each.subject().quantity()))
                        .toList()));
    }

    private static Optional<Finding> only(List<Finding> findings) {
        return findings.size() == 1 ? Optional.of(findings.get(0)) : Optional.empty();
    }

    /** A permit's limits are numbered by their places in its list. */
    private boolean isOfSameRule(Finding other) {
        return rule.replaceFirst("\\.\\d+$", "").equals(other.basis().rule().replaceFirst("\\.\\d+$", ""));
    }

    private boolean fits(Finding other) {
        Finding.Subject subject = other.subject();
        Evidence evidence = other.evidence();
        boolean ofTest = test == 0
                || test == subject.test()
                || (evidence != null && evidence.tests().stream().anyMatch(each -> each.test() == test));
        return (rule.isEmpty()
                        ? other.kind() == Kind.STANDARD
                        : rule.equals(other.basis().rule()))
                && (pollutant.isEmpty()
                        || pollutant.equalsIgnoreCase(subject.pollutant())
                        || Stream.of(subject.pollutant().split(" ?[+,] ?")).anyMatch(pollutant::equalsIgnoreCase))
                && ofTest
                && (run == 0 || run == subject.run() || !about.isEmpty())
                && (quantity.isEmpty() || quantity.equals(subject.quantity()));
    }
}
