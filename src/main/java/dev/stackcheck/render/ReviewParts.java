package dev.stackcheck.render;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.formula.Type;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.TestFilter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chart of each limit in the appendix, and the wording that the page shares with the memo. */
final class ReviewParts {
    private final Html html;
    private final boolean pdf;

    ReviewParts(Html html, boolean pdf) {
        this.html = html;
        this.pdf = pdf;
    }

    static String show(@Nullable BigDecimal number) {
        return number == null ? "–" : Decimals.show(number, 4);
    }

    /** What the findings rest on that has not been compared with the official text; empty if nothing. */
    static String unverified(Review review) {
        return review.unverified().isEmpty()
                ? ""
                : review.unverified().stream()
                        .map(caveat -> caveat.replaceFirst("\\.$", ""))
                        .collect(Collectors.joining("; ", "Not compared with the official text: ", "."));
    }

    void citation(Finding.Basis basis) {
        html.add("span.cite", Remark.source(basis));
    }

    void standards(Review review) {
        if (review.findings(Kind.STANDARD).stream()
                .anyMatch(finding -> finding.subject().test() > 0)) {
            html.add("h2", "The runs against each limit");
        }
        for (Remark remark : Remark.of(
                review,
                review.findings(Kind.STANDARD).stream()
                        .filter(finding -> finding.subject().test() > 0))) {
            Finding finding = remark.finding();
            html.open("section.standard");
            html.open("h3")
                    .status(finding.status().label())
                    .text(" " + remark.where())
                    .add("span.margin", LimitFacts.isDecided(finding) ? " " + Remark.margin(finding) : "")
                    .close();
            html.open("p").prose(finding.message()).text(" ");
            citation(finding.basis());
            html.close();
            StandardChart.of(finding).ifPresent(chart -> chart.write(html, pdf));
            html.close();
        }
    }

    static String limit(BigDecimal limit) {
        return limit.precision() <= Type.FIGURES ? Decimals.print(limit) : show(limit);
    }

    /** What the figure under a standard's runs is called. */
    static String total(Evidence evidence) {
        return evidence.period() != null ? "Highest" : evidence.runs().isEmpty() ? "Result" : "Mean";
    }

    /** Null unless the tester gives a figure for each run that counts. */
    static @Nullable BigDecimal reportedMean(Evidence evidence) {
        List<BigDecimal> reported = evidence.runs().stream()
                .filter(Evidence.RunValue::counts)
                .map(Evidence.RunValue::reported)
                .toList();
        return !reported.isEmpty() && reported.stream().allMatch(Objects::nonNull) ? Decimals.mean(reported) : null;
    }

    static String title(TestResult test) {
        return title(test, test.method());
    }

    static String title(TestResult test, String method) {
        return Stream.of(
                        "Test " + test.test(),
                        test.pollutant(),
                        method.isEmpty() ? "" : "Method " + method,
                        test.location(),
                        test.role().equals(TestFilter.OUTLET) || test.role().equalsIgnoreCase(test.location())
                                ? ""
                                : test.role(),
                        test.condition(),
                        test.isAudit() ? "monitor audit" : "",
                        test.date())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
