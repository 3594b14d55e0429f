package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says once what one cause makes a review say of each limit, or of each test. */
final class Repeats {
    private static final String TEST = "Test ";

    /**
     * What the runs of one test share.
     *
     * @param test such as "Test 1 (PM)"
     * @param runNames such as ", runs 1 and 2"
     * @param figures what stands in the place of each figure of the finding's message
     */
    record OfTest(Finding finding, List<Integer> runs, String test, String runNames, List<String> figures) {
        int number() {
            return finding.subject().test();
        }

        Remark alone() {
            return new Remark(finding, runs, test + runNames, filled(finding.message(), figures));
        }
    }

    private Repeats() {}

    /** A run that is left out is noted by each limit, in words that open alike. */
    static Stream<Finding> acrossLimits(Stream<Finding> findings) {
        List<Finding> all = findings.toList();
        Map<Object, List<Finding>> alike =
                all.stream().filter(each -> each.subject().run() > 0).collect(Collectors.groupingBy(Repeats::cause));
        Set<Object> said = new HashSet<>();
        return all.stream().flatMap(each -> {
            List<Finding> same = alike.getOrDefault(cause(each), List.of());
            if (count(same, Finding::basis) < 2) {
                return Stream.of(each);
            }
            return said.add(cause(each)) ? Stream.of(forAllLimits(same)) : Stream.empty();
        });
    }

    private static Object cause(Finding each) {
        return List.of(each.basis().rule(), each.status(), each.subject(), each.fix(), opening(each.message()));
    }

    private static String opening(String message) {
        return message.split("(?<=\\.) (?=\\p{Lu})", 2)[0];
    }

    private static Finding forAllLimits(List<Finding> same) {
        Finding first = same.get(0);
        String opening = opening(first.message());
        String message = count(same, Finding::message) == 1
                ? first.message()
                : same.stream()
                        .filter(each -> !each.message().equals(opening))
                        .map(each -> " For " + each.basis().citation() + ":"
                                + each.message().substring(opening.length()))
                        .distinct()
                        .collect(Collectors.joining("", opening, ""));
        String citations =
                same.stream().map(each -> each.basis().citation()).distinct().collect(Collectors.joining("; "));
        return new Finding(
                new Finding.Basis(first.basis().rule(), citations, first.basis().origin()),
                first.kind(),
                first.status(),
                first.subject(),
                message,
                first.fix(),
                first.figures(),
                first.missing(),
                first.unverified(),
                first.evidence());
    }

    /** Each stands where the first of its tests did. A limit's result is never joined to another. */
    static List<Remark> acrossTests(List<OfTest> all) {
        IdentityHashMap<OfTest, Remark> joined = new IdentityHashMap<>();
        grouped(all, Repeats::words).flatMap(Repeats::joinable).forEach(same -> joined.put(same.get(0), joined(same)));
        return all.stream().map(joined::get).filter(Objects::nonNull).toList();
    }

    private static Object words(OfTest each) {
        Finding finding = each.finding();
        return finding.kind() == Kind.STANDARD || each.number() == 0
                ? List.of(finding.basis(), finding.status(), finding.subject(), finding.message(), finding.fix())
                : List.of(
                        finding.basis(),
                        finding.status(),
                        finding.subject().quantity(),
                        finding.fix(),
                        Remark.FIGURE.matcher(finding.message()).replaceAll("#"));
    }

    /** A sentence stays readable with one figure given test by test. With more, only equal sentences are joined. */
    private static Stream<List<OfTest>> joinable(List<OfTest> alike) {
        return differing(alike).size() <= 1 && count(alike, OfTest::number) == alike.size()
                ? Stream.of(alike)
                : grouped(alike, OfTest::figures);
    }

    private static List<Integer> differing(List<OfTest> alike) {
        return IntStream.range(0, alike.get(0).figures().size())
                .filter(at -> count(alike, each -> each.figures().get(at)) > 1)
                .boxed()
                .toList();
    }

    private static Remark joined(List<OfTest> same) {
        OfTest first = same.get(0);
        if (same.size() == 1) {
            return first.alone();
        }
        List<String> tests =
                same.stream().map(each -> each.test().substring(TEST.length())).toList();
        String where = count(same, OfTest::runNames) == 1
                ? "Tests " + Spelling.series(tests) + first.runNames()
                : IntStream.range(0, same.size())
                        .mapToObj(at -> tests.get(at) + same.get(at).runNames())
                        .collect(Collectors.joining("; test ", TEST, ""));
        List<Integer> differing = differing(same);
        return new Remark(
                first.finding(),
                first.runs(),
                where,
                differing.isEmpty() ? first.alone().message() : byTest(same, differing.get(0)));
    }

    /** As in "ran at 600 MMBtu/hr (test 1) and 640 MMBtu/hr (test 2)". */
    private static String byTest(List<OfTest> same, int at) {
        Finding first = same.get(0).finding();
        String message = first.message();
        int end = Remark.FIGURE.matcher(message).results().toList().get(at).end();
        Figures own = first.figures();
        String unit = own != null && !own.unit().isEmpty() && message.startsWith(" " + own.unit(), end)
                ? " " + own.unit()
                : "";
        List<String> figures = new ArrayList<>(same.get(0).figures());
        int after = (int) Remark.FIGURE
                .matcher(message.substring(0, end) + unit)
                .results()
                .count();
        figures.set(
                at,
                Spelling.series(same.stream()
                        .map(each -> each.figures().get(at) + unit + " (test " + each.number() + ")")
                        .toList()));
        return filled(message.substring(0, end), figures)
                + filled(message.substring(end + unit.length()), figures.subList(after, figures.size()));
    }

    private static String filled(String message, List<String> figures) {
        Iterator<String> next = figures.iterator();
        return Remark.FIGURE.matcher(message).replaceAll(figure -> Matcher.quoteReplacement(next.next()));
    }

    private static <T> Stream<List<T>> grouped(List<T> all, Function<T, Object> key) {
        return all.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static <T> long count(List<T> all, Function<T, Object> what) {
        return all.stream().map(what).distinct().count();
    }
}
