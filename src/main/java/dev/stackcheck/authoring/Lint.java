package dev.stackcheck.authoring;

import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.formula.Value;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Selector;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is wrong with rules that load: gaps, overlaps, dead rules and missing examples. */
public final class Lint {
    private static final int MOST_CASES = 200_000;
    private static final int QUICK_CASES = 500;

    private final Rulebook book;
    private final TrialValues trialValues;
    private final List<Problem> problems = new ArrayList<>();

    private Lint(Rulebook book) {
        this.book = book;
        this.trialValues = new TrialValues(book);
    }

    /** A fault that both editions have is reported once. */
    public static List<Problem> of(Library library) {
        Map<String, Problem> found = new LinkedHashMap<>();
        library.editions().values().parallelStream()
                .map(book -> new Lint(book).run())
                .toList()
                .forEach(list -> list.forEach(problem ->
                        found.putIfAbsent(problem.place() + problem.message().split(" with ")[0], problem)));
        Problems sorted = new Problems();
        // What stands in for a rule that was left out has no examples.
        Set<String> leftOut = library.leftOut().stream().map(Problem::path).collect(Collectors.toSet());
        sorted.addAll(found.values().stream()
                .filter(problem -> !leftOut.contains(problem.path()))
                .toList());
        sorted.addAll(library.leftOut());
        return sorted.inOrder();
    }

    private List<Problem> run() {
        for (Rule rule : book.distinct()) {
            if (rule.heading().examples().isEmpty()) {
                add(rule, "the rule has no example; add one under `examples`, with `given` and `expect`");
            }
            Function<CaseEnumerator, String> fires = cases -> fires(rule, cases) ? "fires" : "";
            CaseEnumerator.Search firing = isShownByExamples(rule)
                    ? CaseEnumerator.find(book, valuesFor(rule), QUICK_CASES, fires)
                    : search(rule, "that the rule can fire", valuesFor(rule), fires);
            if (firing.found().isEmpty() && !firing.cutShort() && !book.readsRedeclared(rule)) {
                add(
                        rule,
                        "the rule can never fire: its conditions cannot all hold, or a rule that overrides it always applies; loosen them");
            }
        }
        book.tables().values().forEach(table -> problems.addAll(TableLint.of(table)));
        book.families().stream().flatMap(Lint::byKindOfTest).forEach(this::gapsAndOverlaps);
        book.vocabulary().quantities().forEach(quantity -> competingEquations(book.equations(quantity.name())));
        return problems;
    }

    /** A standard can fire or not by what it and those that override it read. */
    private TrialValues valuesFor(Rule rule) {
        if (!(rule instanceof Standard standard)) {
            return trialValues;
        }
        Stream<Standard> winners = book.all(Standard.class).stream()
                .filter(other -> other.overrides().contains(rule.id()));
        return TrialValues.readBy(
                book, Stream.concat(Stream.of(standard), winners).toList());
    }

    /** `rules test` shows that a built-in rule fires, unless a user's rule overrides it. A long search would add nothing. */
    private boolean isShownByExamples(Rule rule) {
        return rule.heading().origin().isEmpty()
                && book.all(Standard.class).stream()
                        .noneMatch(other -> !other.heading().origin().isEmpty()
                                && other.overrides().contains(rule.id()));
    }

    private boolean fires(Rule rule, CaseEnumerator cases) {
        if (rule instanceof Standard standard) {
            cases.assume(Field.POLLUTANT, standard.tests().pollutants().get(0));
        }
        return cases.mayFire(rule)
                && !(rule instanceof Standard
                        && book.all(Standard.class).stream()
                                .anyMatch(other -> other.overrides().contains(rule.id())
                                        && !other.tests().hasLabels()
                                        && cases.applies(other).isTrue()));
    }

    /** Standards for different roles, locations or conditions never meet, so each kind of test is looked at alone. */
    private static Stream<List<Standard>> byKindOfTest(List<Standard> family) {
        List<String> locations = labels(family, TestFilter::locations);
        List<String> conditions = labels(family, TestFilter::conditions);
        return family.stream()
                .map(Standard::tests)
                .flatMap(kind -> locations.stream()
                        .flatMap(location -> conditions.stream()
                                .map(condition -> family.stream()
                                        .filter(rule -> rule.tests().role().equals(kind.role())
                                                && rule.tests().purpose().equals(kind.purpose())
                                                && TestFilter.admits(
                                                        rule.tests().locations(), location)
                                                && TestFilter.admits(
                                                        rule.tests().conditions(), condition))
                                        .toList())))
                .filter(rules -> !rules.isEmpty())
                .collect(Collectors.toMap(
                        rules -> rules.stream().map(Standard::id).toList(),
                        rules -> rules,
                        (first, same) -> first,
                        LinkedHashMap::new))
                .values()
                .stream();
    }

    /** Those that the standards name, and the lack of one. */
    private static List<String> labels(List<Standard> family, Function<TestFilter, List<String>> of) {
        return Stream.concat(Stream.of(""), family.stream().flatMap(rule -> of.apply(rule.tests()).stream()))
                .distinct()
                .toList();
    }

    private void gapsAndOverlaps(List<Standard> family) {
        Standard reportedAt = family.stream()
                .max(Comparator.comparing(rule -> rule.heading().origin().length()))
                .orElseThrow();
        Selector selector = reportedAt.selector();
        if (selector.subpart().isEmpty()) {
            return;
        }
        List<String> types =
                family.stream().anyMatch(rule -> rule.selector().types().isEmpty())
                        ? List.of()
                        : family.stream()
                                .flatMap(rule -> rule.selector().types().stream())
                                .toList();
        String claim = "that exactly one " + reportedAt.pollutant() + " standard of Subpart " + selector.subpart()
                + " applies to each source";
        // A rule that is overridden in a case is not asked, so that its inputs add no cases.
        List<Standard> winnersFirst = family.stream()
                .sorted(Comparator.comparing(rule -> -rule.overrides().size()))
                .toList();
        Function<CaseEnumerator, String> fault = cases -> {
            cases.assume(Field.POLLUTANT, reportedAt.tests().pollutants().get(0));
            if (cases.among(Field.TYPE, types).isFalse()) {
                return "";
            }
            List<Standard> sure = new ArrayList<>();
            boolean open = false;
            for (Standard rule : winnersFirst) {
                if (sure.stream().anyMatch(other -> other.overrides().contains(rule.id()))) {
                    continue;
                }
                Value applies = cases.meets(rule);
                open |= !applies.isKnown();
                if (applies.isTrue()) {
                    sure.add(rule);
                }
            }
            List<String> left = family.stream()
                    .filter(rule -> sure.stream().anyMatch(each -> each.id().equals(rule.id())))
                    .map(Standard::id)
                    .filter(id ->
                            sure.stream().noneMatch(other -> other.overrides().contains(id)))
                    .toList();
            // Coverage is asked last, and only of a faulty case, since it multiplies the cases.
            if (left.size() == 1
                    || (left.isEmpty() && (open || family.stream().allMatch(Standard::isOptionalSum)))
                    || !cases.covered(selector).isTrue()) {
                return "";
            }
            if (left.size() > 1) {
                return "`" + left.get(0) + "` and `" + left.get(1) + "` both apply, and neither overrides the other,";
            }
            return "a source falls between the " + reportedAt.pollutant() + " standards of Subpart "
                    + selector.subpart();
        };
        TrialValues values = TrialValues.readBy(book, family);
        if (CaseEnumerator.rulesOut(book, values, MOST_CASES, fault)) {
            return;
        }
        search(reportedAt, claim, values, fault)
                .found()
                .ifPresent(words -> add(
                        reportedAt,
                        words + "; "
                                + (words.startsWith("`")
                                        ? "name one under the other's `overrides`, or narrow a `when`"
                                        : "widen a `when`, or add a rule with `exempt: true`")));
    }

    private void competingEquations(List<Equation> equations) {
        for (int i = 0; i < equations.size(); i++) {
            for (Equation second : equations.subList(i + 1, equations.size())) {
                Equation first = equations.get(i);
                if (first.level().equals(second.level())
                        && first.role() == second.role()
                        && !areForOtherTypes(first.selector(), second.selector())
                        && !first.overrides().contains(second.id())
                        && !second.overrides().contains(first.id())) {
                    boolean mine = !first.heading().origin().isEmpty();
                    competingEquations(mine ? first : second, mine ? second : first);
                }
            }
        }
    }

    private static boolean areForOtherTypes(Selector one, Selector other) {
        return !one.types().isEmpty() && !other.types().isEmpty() && Collections.disjoint(one.types(), other.types());
    }

    private void competingEquations(Equation reportedAt, Equation other) {
        CaseEnumerator.Search both = search(
                reportedAt,
                "that the rule and `" + other.id() + "` never both apply",
                trialValues,
                cases -> cases.applies(reportedAt).isTrue()
                                && cases.applies(other).isTrue()
                        ? "both"
                        : "");
        if (both.found().isPresent()) {
            add(
                    reportedAt,
                    "`" + other.id() + "` gives `" + reportedAt.gives().name()
                            + "` too, and neither overrides the other; name one under the other's `overrides`, or narrow a `when`");
        }
    }

    /** A search that reaches its limit proves nothing, which is reported as a problem too. */
    private CaseEnumerator.Search search(
            Rule reportedAt, String claim, TrialValues values, Function<CaseEnumerator, String> question) {
        CaseEnumerator.Search search = CaseEnumerator.find(book, values, MOST_CASES, question);
        if (search.cutShort()) {
            add(
                    reportedAt,
                    String.format(
                            Locale.ROOT,
                            "Not proved %s: the conditions make more than %,d cases, and only that many were tried;"
                                    + " let them read fewer fields",
                            claim,
                            MOST_CASES));
        }
        return search;
    }

    private void add(Rule rule, String message) {
        problems.add(new Problem(rule.heading().place(), rule.id(), message));
    }
}
