package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The checks that could not be made, by test, with each missing field named once. */
final class MemoGaps {
    private MemoGaps() {}

    static List<MemoView.Gap> of(Review review, Predicate<Finding> wanted, FieldWords words) {
        Map<Integer, List<Finding>> byTest = review.findings().stream()
                .filter(each ->
                        each.status() == Status.NOT_CHECKED && each.kind() != Kind.STANDARD && wanted.test(each))
                .sorted(Comparator.comparing(each -> each.subject().test() == 0))
                .collect(Collectors.groupingBy(each -> each.subject().test(), LinkedHashMap::new, Collectors.toList()));
        Map<List<MemoView.Fact>, List<Integer>> alike = new LinkedHashMap<>();
        byTest.forEach((test, findings) -> alike.computeIfAbsent(checks(findings, words), each -> new ArrayList<>())
                .add(test));
        return alike.entrySet().stream()
                .map(each -> new MemoView.Gap(where(review, each.getValue()), each.getKey()))
                .toList();
    }

    /** A check that lacks nothing new adds its citation to the first that lacked the same. */
    private static List<MemoView.Fact> checks(List<Finding> findings, FieldWords words) {
        Map<String, Set<String>> citations = new LinkedHashMap<>();
        Map<String, String> namedIn = new HashMap<>();
        for (Finding finding : findings) {
            List<String> fresh = finding.missing().stream()
                    .filter(field -> !namedIn.containsKey(field))
                    .toList();
            String name = finding.missing().isEmpty()
                    ? "data for this check: "
                            + finding.message().replaceFirst("\\.$", "").replace("`", "")
                    : namedIn.getOrDefault(
                            (fresh.isEmpty() ? finding.missing() : fresh).get(0),
                            Spelling.series(fresh.stream().map(words::of).toList()));
            fresh.forEach(field -> namedIn.put(field, name));
            citations.computeIfAbsent(name, each -> new LinkedHashSet<>()).add(Remark.source(finding.basis()));
        }
        return citations.entrySet().stream()
                .map(each -> new MemoView.Fact(each.getKey(), String.join("; ", each.getValue())))
                .toList();
    }

    private static String where(Review review, List<Integer> tests) {
        return Spelling.capital(Spelling.series(tests.stream()
                .map(test -> test == 0
                        ? "the source"
                        : review.tests().stream()
                                .filter(each -> each.test() == test)
                                .map(TestResult::pollutant)
                                .collect(Collectors.joining(", ", "test " + test + " (", ")")))
                .toList()));
    }
}
