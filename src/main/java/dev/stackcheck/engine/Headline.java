package dev.stackcheck.engine;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.rulebook.Edition;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The verdict's reason in a sentence or two, with all that a PASS leans on. */
final class Headline {
    private Headline() {}

    static String of(Status verdict, List<Finding> findings, Edition edition) {
        List<String> untested = pollutants(findings, Status.NOT_CHECKED);
        String notChecked = untested.isEmpty() ? "" : "Not checked: " + Spelling.series(untested) + ".";
        return switch (verdict) {
            case FAIL -> failure(findings);
            case PASS ->
                Words.join(
                        Spelling.capital(Spelling.series(pollutants(findings, Status.PASS))) + " passed.",
                        leans(findings, edition),
                        findings.stream()
                                        .anyMatch(finding ->
                                                finding.basis().rule().equals(Closing.UNREAD))
                                ? "Part of the file was not read."
                                : "",
                        notChecked);
            case NOT_APPLICABLE -> "No limit covers what was tested.";
            default -> Words.join(doubt(findings), notChecked);
        };
    }

    private static String failure(List<Finding> findings) {
        List<String> over = pollutants(findings, Status.FAIL);
        List<String> broken = findings.stream()
                .filter(finding -> finding.kind() == Kind.PROCEDURE && finding.status() == Status.FAIL)
                .map(finding -> finding.basis().citation())
                .distinct()
                .toList();
        boolean permitOnly = findings.stream()
                .filter(finding -> finding.kind() == Kind.STANDARD && finding.status() == Status.FAIL)
                .allMatch(finding -> finding.basis().rule().startsWith(Permits.ID));
        String limit = permitOnly ? "permit limit" : "limit";
        return Words.join(
                over.isEmpty()
                        ? ""
                        : Spelling.capital(Spelling.series(over))
                                + (over.size() == 1 ? " fails its " + limit + "." : " fail their " + limit + "s."),
                broken.isEmpty() ? "" : "A required procedure was not followed: " + Spelling.series(broken) + ".");
    }

    private static String doubt(List<Finding> findings) {
        List<String> undecided = pollutants(findings, Status.INCONCLUSIVE);
        List<String> missing = findings.stream()
                .filter(finding -> finding.status() == Status.INCONCLUSIVE)
                .flatMap(finding -> finding.missing().stream())
                .distinct()
                .toList();
        boolean coverage = findings.stream()
                .anyMatch(finding -> finding.kind() == Kind.APPLICABILITY && finding.status() == Status.INCONCLUSIVE);
        String reason = coverage
                ? "Which limits cover this source is not settled."
                : undecided.isEmpty()
                        ? "No limit could be judged by this test."
                        : Spelling.capital(Spelling.series(undecided)) + " cannot be decided.";
        return Words.join(reason, missing.isEmpty() ? "" : "Missing: " + String.join(", ", missing) + ".");
    }

    private static String leans(List<Finding> findings, Edition edition) {
        Set<Evidence.Lean> leans = EnumSet.noneOf(Evidence.Lean.class);
        findings.stream()
                .map(Finding::evidence)
                .filter(Objects::nonNull)
                .forEach(evidence -> leans.addAll(evidence.leansOn()));
        List<String> words = Stream.concat(
                        Stream.of(edition.caution()), leans.stream().map(Evidence.Lean::words))
                .filter(each -> !each.isEmpty())
                .toList();
        return words.isEmpty() ? "" : "This leans on " + Spelling.series(words) + ".";
    }

    private static List<String> pollutants(List<Finding> findings, Status status) {
        return findings.stream()
                .filter(finding -> finding.kind() == Kind.STANDARD && finding.status() == status)
                .map(finding -> finding.subject().pollutant())
                .distinct()
                .toList();
    }
}
