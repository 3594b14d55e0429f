package dev.stackcheck.engine;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.rulebook.Edition;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.Standard;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict's reason in a sentence or two, with all that a PASS leans on. */
record Headline(List<Finding> findings, List<TestResult> tests, Edition edition) {

    /**
     * @param doubts the reasons why a status was held back
     * @param approvals those that were counted, as written
     * @param inlets the locations that were taken for inlets by their names
     * @param unread what a pass must say of the file's unread content
     */
    String of(Status verdict, List<String> doubts, List<String> approvals, String unread, List<String> inlets) {
        return Phrases.join(
                reason(verdict, doubts, approvals, unread),
                inlets.isEmpty() ? "" : "Taken for an inlet by its name: " + Phrases.few(inlets) + ".");
    }

    private String reason(Status verdict, List<String> doubts, List<String> approvals, String unread) {
        List<String> judged = standards(Status.PASS)
                .filter(finding ->
                        finding.evidence() == null || finding.evidence().pairs() == null)
                .map(finding -> finding.subject().pollutant())
                .toList();
        List<String> untested = pollutants(Status.NOT_CHECKED).stream()
                .map(name -> judged.contains(name)
                        ? "another " + name + " limit"
                        : isAudited(name) ? name + " emissions" : name)
                .toList();
        String notChecked = untested.isEmpty() ? "" : "Not checked: " + Spelling.series(untested) + ".";
        String text = edition.caution().isEmpty() ? "" : "It is judged by " + edition.caution() + ".";
        String approved = approvals.isEmpty()
                ? ""
                : "It counts the agency's approval: "
                        + Phrases.few(
                                approvals.stream().map(each -> "“" + each + "”").toList()) + ".";
        return switch (verdict) {
            case FAIL -> Phrases.join(failure(), text, approved);
            case PASS ->
                Phrases.join(
                        Spelling.capital(Spelling.series(pollutants(Status.PASS))) + " passed.",
                        leans(),
                        approved,
                        unread,
                        notChecked);
            case NOT_APPLICABLE -> Phrases.join("No limit covers what was tested.", text, unread, notChecked);
            default -> Phrases.join(doubt(doubts), text, approved, notChecked);
        };
    }

    private boolean isAudited(String pollutant) {
        return tests.stream()
                .anyMatch(test -> test.isAudit() && test.pollutant().equals(pollutant));
    }

    private String failure() {
        List<String> over = pollutants(Status.FAIL);
        List<String> broken = findings.stream()
                .filter(finding -> finding.kind() == Kind.PROCEDURE && finding.status() == Status.FAIL)
                .map(finding -> finding.basis().citation())
                .distinct()
                .toList();
        boolean permitOnly = standards(Status.FAIL)
                .allMatch(finding -> finding.basis().rule().startsWith(Standard.PERMIT));
        String limit = permitOnly ? "permit limit" : "limit";
        return Phrases.join(
                over.isEmpty()
                        ? ""
                        : Spelling.capital(Spelling.series(over))
                                + (over.size() == 1 ? " fails its " + limit + "." : " fail their " + limit + "s."),
                broken.isEmpty() ? "" : "A required procedure was not followed: " + Spelling.series(broken) + ".");
    }

    private String doubt(List<String> doubts) {
        List<String> undecided = pollutants(Status.INCONCLUSIVE);
        List<Finding> open = findings.stream()
                .filter(finding -> finding.status() == Status.INCONCLUSIVE)
                .toList();
        List<String> missing = open.stream()
                .flatMap(finding -> finding.missing().stream())
                .distinct()
                .toList();
        String reason;
        if (open.stream().anyMatch(finding -> finding.kind() == Kind.APPLICABILITY)) {
            reason = "Which limits cover this source is not settled.";
        } else if (!undecided.isEmpty()) {
            reason = Spelling.capital(Spelling.series(undecided)) + " cannot be decided.";
        } else if (open.stream().anyMatch(finding -> finding.kind() == Kind.PROCEDURE)) {
            reason = "Whether a required procedure was followed is not settled.";
        } else {
            reason = open.isEmpty() ? "No limit could be judged by this test." : "The report cannot be decided.";
        }
        return Phrases.join(
                reason,
                doubts.isEmpty() ? "" : "In doubt: " + Phrases.few(doubts) + ".",
                missing.isEmpty() ? "" : "Missing: " + String.join(", ", missing) + ".");
    }

    private String leans() {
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

    /** Each with its location and condition, where the report has several. */
    private List<String> pollutants(Status status) {
        Map<Integer, TestResult> byNumber =
                tests.stream().collect(Collectors.toMap(TestResult::test, test -> test, (first, next) -> first));
        boolean locations = status != Status.PASS
                && tests.stream().map(TestResult::location).distinct().count() > 1;
        boolean conditions = status != Status.PASS
                && tests.stream().map(TestResult::condition).distinct().count() > 1;
        return standards(status)
                .map(finding -> {
                    TestResult test = byNumber.get(finding.subject().test());
                    boolean joined = finding.evidence() != null
                            && !finding.evidence().tests().isEmpty();
                    String location = locations && test != null && !joined ? test.location() : "";
                    String condition = conditions && test != null ? test.condition() : "";
                    return finding.subject().pollutant()
                            + (finding.subject().quantity().equals(LimitedResult.REMOVAL) ? " removal" : "")
                            + (test != null && test.isAudit() ? " monitor" : "")
                            + (location.isEmpty() ? "" : " at " + location)
                            + (condition.isEmpty() ? "" : " (" + condition + ")");
                })
                .distinct()
                .toList();
    }

    private Stream<Finding> standards(Status status) {
        return findings.stream().filter(finding -> finding.kind() == Kind.STANDARD && finding.status() == status);
    }
}
