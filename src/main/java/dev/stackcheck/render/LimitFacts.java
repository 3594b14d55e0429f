package dev.stackcheck.render;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.LimitedResult;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the memo's table and the exports say of the tests behind one limit. A word is empty where the report has none.
 *
 * @param measure what is limited, where that is not the pollutant's emission: "removal" or "monitor"
 * @param reported the mean of the tester's figures for the runs that count
 */
record LimitFacts(
        List<String> tests,
        String method,
        String date,
        String location,
        String condition,
        String measure,
        String basis,
        @Nullable BigDecimal reported) {

    static LimitFacts of(Review review, Finding finding) {
        Evidence evidence = finding.evidence();
        List<TestResult> tests = Stream.concat(
                        Stream.of(finding.subject()), evidence == null ? Stream.of() : evidence.tests().stream())
                .map(Finding.Subject::test)
                .filter(test -> test > 0)
                .distinct()
                .sorted()
                .map(review::test)
                .toList();
        return new LimitFacts(
                tests.stream().map(test -> String.valueOf(test.test())).toList(),
                joined(tests, TestResult::method),
                joined(tests, TestResult::date),
                review.location(finding),
                review.condition(finding.subject()),
                finding.subject().quantity().equals(LimitedResult.REMOVAL)
                        ? "removal"
                        : tests.stream().anyMatch(TestResult::isAudit)
                                        && finding.subject().test() > 0
                                ? "monitor"
                                : "",
                evidence == null ? "" : basis(evidence),
                reported(tests, finding));
    }

    private static String basis(Evidence evidence) {
        return ((evidence.compound().isEmpty() ? "" : "as " + evidence.compound())
                        + (evidence.basis().isEmpty() ? "" : " at " + evidence.basis()))
                .strip();
    }

    private static @Nullable BigDecimal reported(List<TestResult> tests, Finding finding) {
        Evidence evidence = finding.evidence();
        Figures figures = finding.figures();
        BigDecimal value = figures == null ? null : figures.value();
        if (evidence == null || figures == null || value == null || evidence.period() != null) {
            return null;
        }
        if (!evidence.runs().isEmpty()) {
            return ReviewParts.reportedMean(evidence);
        }
        // A result of the test as a whole, such as a relative accuracy.
        return tests.stream()
                .flatMap(test -> test.quantities().stream())
                .filter(result -> result.unit().equals(figures.unit()) && Decimals.compare(result.value(), value) == 0)
                .flatMap(result -> Stream.ofNullable(result.derived() ? result.reported() : result.value()))
                .findFirst()
                .orElse(null);
    }

    /** A margin would read as a verdict on a limit that has none. */
    static boolean isDecided(Finding finding) {
        return finding.status() == Status.PASS || finding.status() == Status.FAIL;
    }

    private static String joined(List<TestResult> tests, Function<TestResult, String> word) {
        return tests.stream()
                .map(word)
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
