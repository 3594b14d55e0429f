package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.LimitedResult;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A finding as people read it. Findings that say the same of several runs or tests, but for their numbers, are one
 * remark.
 *
 * @param finding the first of them
 * @param runs those of the first finding's test
 * @param where such as "Test 1 (PM), runs 1 and 2"; empty for the source
 * @param message where the runs' numbers differ, it has them all in the runs' order
 */
public record Remark(Finding finding, List<Integer> runs, String where, String message) {
    /** A date, a number with any sign, or a cell's address. */
    static final Pattern FIGURE =
            Pattern.compile("(?<![\\w.])(?:\\d{4}-\\d\\d-\\d\\d|[<-]?[A-Z]{0,3}\\d+(?:[.,:]\\d+)*(?:[eE][-+]?\\d+)?)");

    private record Alike(Finding.Basis basis, Status status, Finding.Subject subject, String words, String fix) {}

    public static List<Remark> of(Review review, Stream<Finding> findings) {
        return Repeats.acrossTests(Repeats.acrossLimits(findings)
                .collect(Collectors.groupingBy(Remark::alike, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(Remark::apartWhereAnalytesDiffer)
                .map(same -> merged(review, same))
                .toList());
    }

    /** What needs attention, the worst first. */
    public static List<Remark> attention(Review review) {
        return of(
                review,
                review.findings().stream()
                        .filter(finding -> finding.status().needsAttention())
                        .sorted(Comparator.comparing(Finding::status)));
    }

    private static Alike alike(Finding finding) {
        boolean ofRun = finding.subject().run() > 0;
        String words = ofRun ? FIGURE.matcher(finding.message()).replaceAll("#") : finding.message();
        return new Alike(
                finding.basis(),
                finding.status(), // The analytes of one train share its faults.
                new Finding.Subject(
                        finding.kind() == Kind.STANDARD || finding.subject().test() == 0
                                ? finding.subject().pollutant()
                                : "",
                        finding.subject().test(),
                        ofRun ? 1 : 0,
                        finding.subject().quantity()),
                words,
                finding.fix());
    }

    private static Stream<List<Finding>> apartWhereAnalytesDiffer(List<Finding> alike) {
        Collection<List<Finding>> byAnalyte = alike.stream()
                .collect(Collectors.groupingBy(
                        each -> each.subject().pollutant(), LinkedHashMap::new, Collectors.toList()))
                .values();
        long different = byAnalyte.stream()
                .map(own -> own.stream()
                        .map(each -> each.subject().run() + each.message())
                        .toList())
                .distinct()
                .count();
        return different == 1 ? Stream.of(alike) : byAnalyte.stream();
    }

    private static Repeats.OfTest merged(Review review, List<Finding> same) {
        Finding first = same.get(0);
        List<Integer> runs = same.stream()
                .map(each -> each.subject().run())
                .filter(run -> run > 0)
                .distinct()
                .toList();
        List<String> pollutants =
                same.stream().map(each -> each.subject().pollutant()).distinct().toList();
        List<List<String>> figures = same.stream()
                .filter(each -> each.subject().pollutant().equals(pollutants.get(0)))
                .map(each -> FIGURE.matcher(each.message())
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .toList();
        List<String> together = IntStream.range(0, figures.get(0).size())
                .mapToObj(at -> figures.stream().map(each -> each.get(at)).toList())
                .map(each -> each.stream().distinct().count() == 1 ? each.get(0) : Spelling.series(each))
                .toList();
        return new Repeats.OfTest(first, runs, tests(review, first, pollutants), runs(review, first, runs), together);
    }

    /** Such as "Test 1 (PM at East stack)"; empty for the source. */
    private static String tests(Review review, Finding finding, List<String> pollutants) {
        int test = finding.subject().test();
        if (test == 0) {
            return "";
        }
        String location = review.location(finding);
        String condition = review.condition(finding.subject());
        Evidence evidence = finding.evidence();
        List<String> tests = evidence == null
                ? List.of()
                : evidence.tests().stream()
                        .map(Finding.Subject::test)
                        .distinct()
                        .sorted()
                        .map(String::valueOf)
                        .toList();
        return (tests.size() > 1 ? "Tests " + Spelling.series(tests) : "Test " + test) + " ("
                + Spelling.series(pollutants)
                + (location.isEmpty() ? "" : " at " + location) + (condition.isEmpty() ? "" : ", " + condition) + ")";
    }

    /** Such as ", runs 1 and 2"; empty if there are none. */
    private static String runs(Review review, Finding finding, List<Integer> runs) {
        return (runs.isEmpty() ? "" : runs.size() == 1 ? ", run " : ", runs ")
                + Spelling.series(runs.stream()
                        .map(run -> review.run(finding.subject().test(), run).name())
                        .toList());
    }

    /** The unit of a finding's figures with what it is on, such as "ppmvd at 15 % O2" or "% removal". */
    public static String unit(Finding finding) {
        Figures figures = finding.figures();
        Evidence evidence = finding.evidence();
        return (figures == null ? "" : figures.unit())
                + (evidence == null || evidence.compound().isEmpty() ? "" : " as " + evidence.compound())
                + (evidence == null || evidence.basis().isEmpty() ? "" : " at " + evidence.basis())
                + (finding.subject().quantity().equals(LimitedResult.REMOVAL) ? " removal" : "");
    }

    /** The citation, and whose rule it is if not a built-in one. */
    public String source() {
        return source(finding.basis());
    }

    static String source(Finding.Basis basis) {
        return basis.citation() + (basis.origin().isEmpty() ? "" : ", from " + basis.origin());
    }

    /** Such as "39% under"; empty where there is no margin. */
    public static String margin(Finding finding) {
        BigDecimal margin = finding.margin();
        if (margin == null) {
            return "";
        }
        Figures figures = finding.figures();
        if (figures != null && figures.minimum()) {
            return margin.signum() == 0
                    ? "at the minimum"
                    : Decimals.show(margin.abs(), 2) + (margin.signum() > 0 ? "% above the minimum" : "% short");
        }
        String over = finding.status() == Status.PASS ? "% over, but allowed" : "% over";
        return margin.signum() == 0
                ? "at the limit"
                : Decimals.show(margin.abs(), 2) + (margin.signum() > 0 ? "% under" : over);
    }

    /** Equal for findings whose fix need be said only once. */
    static String fixKey(Finding finding) {
        return finding.fix()
                + (finding.fix().contains("approvals") ? finding.basis().rule() : "");
    }
}
