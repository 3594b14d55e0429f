package dev.stackcheck.notes;

import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import java.util.List;
import java.util.Optional;

/**
 * A reviewer's comment on a finding. Of the keys that name the finding, an empty one or 0 fits any.
 *
 * @param finding the finding's message when the comment was written
 * @param status its status then
 */
public record Comment(
        String rule, String pollutant, int test, int run, String quantity, String finding, String status, String says) {
    /** One with nothing said yet. */
    public static Comment on(Finding finding) {
        Finding.Subject subject = finding.subject();
        return new Comment(
                finding.basis().rule(),
                subject.pollutant(),
                subject.test(),
                subject.run(),
                subject.quantity(),
                finding.message(),
                finding.status().label(),
                "");
    }

    public Comment onAllRuns() {
        return new Comment(rule, pollutant, test, 0, quantity, finding, status, says);
    }

    /** The finding that it is on. It is never given to another where its own may be gone. */
    public Optional<Finding> among(List<Finding> findings) {
        List<Finding> fitting = findings.stream().filter(this::fits).toList();
        return fitting.stream()
                .filter(each -> each.message().equals(finding))
                .findFirst()
                .or(() -> finding.isEmpty() || fitting.size() == 1
                        ? fitting.stream().findFirst()
                        : Optional.empty());
    }

    private boolean fits(Finding other) {
        Finding.Subject subject = other.subject();
        return (rule.isEmpty()
                        ? other.kind() == Kind.STANDARD
                        : rule.equals(other.basis().rule()))
                && (pollutant.isEmpty() || pollutant.equalsIgnoreCase(subject.pollutant()))
                && (test == 0 || test == subject.test())
                && (run == 0 || run == subject.run())
                && (quantity.isEmpty() || quantity.equals(subject.quantity()));
    }
}
