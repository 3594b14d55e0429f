package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Lookups;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges one test under the standards that are alternatives to each other by the facts: one subpart's, for one pollutant. */
final class FamilyJudge {
    private final Evaluation evaluation;
    private final List<Standard> family;
    private final Scope test;
    private final LimitJudge limits;

    FamilyJudge(Evaluation evaluation, Review.Provenance options, List<Standard> family, Scope test) {
        this.evaluation = evaluation;
        this.family = family;
        this.test = test;
        this.limits = new LimitJudge(evaluation, options);
    }

    /** Where a fact is missing, each rule that might apply is tried. Only what holds under all of them is decided. */
    Ruling judge() {
        Map<Scope, List<Candidates.Candidate>> possible = new LinkedHashMap<>();
        Set<String> rivals = new LinkedHashSet<>();
        Value unknown = Value.Flag.TRUE;
        for (Scope run : test.list(Level.RUN)) {
            possible.put(run, evaluation.candidates().among(family, run));
        }
        for (Scope run : judgedRuns()) {
            List<Candidates.Candidate> found = possible.getOrDefault(run, List.of());
            if (found.size() > 1 || found.stream().anyMatch(each -> !each.when().isKnown())) {
                for (Candidates.Candidate each : found) {
                    rivals.add(each.rule().id());
                    unknown = Value.both(unknown, each.when());
                }
            }
        }
        List<Ruling> rulings = new ArrayList<>();
        for (String favoured : rivals.isEmpty() ? Set.of("") : rivals) {
            Map<Scope, Standard> ruleOf = new HashMap<>();
            possible.forEach((run, found) -> found.stream()
                    .map(Candidates.Candidate::rule)
                    .min(Comparator.comparing(rule -> !rule.id().equals(favoured)))
                    .ifPresent(rule -> ruleOf.put(run, rule)));
            rulings.add(under(ruleOf));
        }
        if (rivals.isEmpty()) {
            return rulings.get(0);
        }
        String subpart = family.get(0).selector().subpart();
        if (!unknown.isKnown()
                && !subpart.isEmpty()
                && (rivals.size() == 1 || evaluation.coverage().partlyEncoded().contains(subpart))) {
            // The missing fact may put the test under none of the rules that were written.
            rulings.add(under(Map.of()));
        }
        return agreed(rulings, rivals, unknown);
    }

    private List<Scope> judgedRuns() {
        List<Scope> counted =
                test.list(Level.RUN).stream().filter(Scope::counts).toList();
        return counted.isEmpty() ? test.list(Level.RUN) : counted;
    }

    /** The ruling under the strictest limit that might apply, in doubt unless all the rulings agree. */
    private static Ruling agreed(List<Ruling> rulings, Set<String> rivals, Value unknown) {
        Ruling strictest = rulings.stream()
                .min(Comparator.comparing((Ruling each) -> each.status == Status.NOT_APPLICABLE)
                        .thenComparing(FamilyJudge::strictness, Comparator.nullsLast(Comparator.naturalOrder())))
                .orElseThrow();
        Set<Status> statuses = rulings.stream().map(each -> each.status).collect(Collectors.toSet());
        boolean same = statuses.size() == 1 && (rulings.size() > 1 || strictest.status == Status.PASS);
        if (same || statuses.equals(Set.of(Status.PASS, Status.NOT_APPLICABLE))) {
            if (strictest.status == Status.INCONCLUSIVE && !unknown.isKnown()) {
                strictest.doubt("Which limit applies is not known.", unknown);
            } else if (strictest.status == Status.PASS || strictest.status == Status.FAIL) {
                strictest.reasons.add("The report leaves open which limit applies, and it "
                        + (strictest.status == Status.PASS ? "passes" : "fails") + " under each.");
            }
            return strictest;
        }
        Figures figures = strictest.figures;
        Evidence evidence = strictest.evidence;
        strictest.notes.removeIf(note -> note.subject().run() == 0);
        strictest.reasons.clear();
        if (figures != null && figures.value() != null) {
            strictest.figures = new Figures(figures.value(), null, null, figures.unit());
            strictest.statement = "The result is " + Decimals.show(figures.value(), Phrases.FIGURES) + " "
                    + figures.unit() + GasLevels.after(evidence == null ? "" : evidence.basis()) + ".";
        }
        if (unknown.isKnown()) {
            strictest.doubt(
                    "The rules "
                            + Spelling.series(
                                    rivals.stream().map(Spelling::quote).toList())
                            + " apply, and none overrides the rest. Name the others under the `overrides` of the one that holds, or take the `subpart` off yours to have it judged beside them.");
        } else {
            strictest.doubt("Which limit applies is not known, and the outcome depends on it.", unknown);
        }
        return strictest;
    }

    /** The lower, the stricter. */
    private static @Nullable BigDecimal strictness(Ruling ruling) {
        Figures figures = ruling.figures;
        BigDecimal limit = figures == null ? null : figures.limit();
        return limit != null && figures != null && figures.minimum() ? limit.negate() : limit;
    }

    private Ruling under(Map<Scope, Standard> ruleOf) {
        List<Standard> rules = judgedRuns().stream()
                .map(ruleOf::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(Standard::id, rule -> rule, (a, b) -> a, TreeMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing(rule -> rule.limit() == null))
                .toList();
        boolean uncovered = !ruleOf.keySet().containsAll(judgedRuns());
        Standard first = rules.isEmpty() ? family.get(0) : rules.get(0);
        boolean standsAlone = first.selector().subpart().isEmpty() && rules.isEmpty();
        if (standsAlone || (!uncovered && rules.stream().allMatch(rule -> rule.limit() == null && !rule.undecided()))) {
            Ruling ruling = open(first, rules);
            ruling.status = Status.NOT_APPLICABLE;
            ruling.statement = (standsAlone ? "The rule's condition does not hold here: " : "")
                    + first.heading().says();
            return ruling;
        }
        Standard model = Stream.concat(rules.stream(), family.stream())
                .filter(rule -> rule.limit() != null)
                .findFirst()
                .orElse(first);
        List<Integer> offered = IntStream.range(0, model.limits().size())
                .filter(at -> model.limits().size() == 1
                        || !(isForOtherTests(model.limits().get(at)) || isNotOffered(at, ruleOf)))
                .boxed()
                .toList();
        List<Ruling> alternatives = offered.stream()
                .map(at -> alternative(model, at, ruleOf, () -> doubted(open(first, rules), rules, uncovered)))
                .toList();
        for (int at = 0; at < alternatives.size(); at++) {
            // A test of another pollutant is no concern of this alternative, and needs no second finding for its sake.
            List<String> own = model.limits().get(offered.get(at)).tests().pollutants();
            alternatives
                    .get(at)
                    .settles
                    .addAll(alternatives.stream()
                            .flatMap(other -> other.settles.stream())
                            .filter(each -> !own.contains(each.word(Field.POLLUTANT)))
                            .toList());
        }
        if (alternatives.isEmpty()) {
            Ruling none = doubted(open(first, rules), rules, uncovered);
            if (none.status == Status.PASS) {
                none.doubt("None of the limit's alternatives is for this test.");
            }
            return none;
        }
        if (rules.stream().allMatch(rule -> rule.limit() == null)) {
            // The alternatives are another rule's, and serve only to show a result.
            return alternatives.stream()
                    .filter(each -> each.figures != null && each.figures.value() != null)
                    .findFirst()
                    .orElse(alternatives.get(0));
        }
        return Alternatives.choose(byAlternative(model, offered, alternatives));
    }

    /** @param offered the place among the standard's limits of each ruling's */
    private static List<Ruling> byAlternative(Standard model, List<Integer> offered, List<Ruling> rulings) {
        Map<Integer, List<Ruling>> parts = new TreeMap<>();
        for (int at = 0; at < offered.size(); at++) {
            parts.computeIfAbsent(model.limits().get(offered.get(at)).alternative(), key -> new ArrayList<>())
                    .add(rulings.get(at));
        }
        return parts.values().stream().map(Alternatives::together).toList();
    }

    /** An alternative on another pollutant takes that pollutant's tests at the same place, of which the worst decides. */
    private Ruling alternative(Standard model, int at, Map<Scope, Standard> ruleOf, Supplier<Ruling> opened) {
        Limit limit = model.limits().get(at);
        if (model.limits().size() == 1 || evaluation.matches().of(limit).contains(test)) {
            Ruling ruling = opened.get();
            limits.hold(model, limit, test, run -> limitOf(ruleOf.get(run), at), ruling);
            return ruling;
        }
        List<Ruling> beside = new ArrayList<>();
        for (Scope other : evaluation.matches().of(limit)) {
            if (isBeside(other)) {
                Ruling ruling = opened.get();
                limits.hold(model, limit, other, run -> limit, ruling);
                beside.add(ruling);
            }
        }
        Ruling worst =
                beside.stream().min(Comparator.comparing(each -> each.status)).orElseGet(opened);
        if (beside.isEmpty()) {
            worst.doubt("The alternative at " + test.show(limit.place()) + " reaches no test of " + limit.pollutant()
                    + " at this location and condition.");
        }
        worst.settles.add(test);
        return worst;
    }

    /** Whether its limit is a table's `none` for every run. */
    private boolean isNotOffered(int alternative, Map<Scope, Standard> ruleOf) {
        return !judgedRuns().isEmpty()
                && judgedRuns().stream().allMatch(run -> {
                    Limit limit = limitOf(ruleOf.get(run), alternative);
                    return limit != null && Lookups.isNone(limit.formula(), run);
                });
    }

    /** Whether its labels leave this test out. They must match some other, or they may be misspelt. */
    private boolean isForOtherTests(Limit limit) {
        return !(TestFilter.admits(limit.tests().locations(), test.word(Field.LOCATION))
                        && TestFilter.admits(limit.tests().conditions(), test.word(Field.CONDITION)))
                && !evaluation.matches().of(limit).isEmpty();
    }

    private boolean isBeside(Scope other) {
        return TestRoles.location(other).equals(TestRoles.location(test))
                && TestRoles.condition(other).equals(TestRoles.condition(test));
    }

    private static @Nullable Limit limitOf(@Nullable Standard rule, int alternative) {
        return rule == null || alternative >= rule.limits().size()
                ? null
                : rule.limits().get(alternative);
    }

    private Ruling open(Standard first, List<Standard> rules) {
        String cite = rules.size() > 1
                ? rules.stream().map(rule -> rule.heading().cite()).distinct().collect(Collectors.joining("; "))
                : first.heading().cite();
        Ruling ruling = new Ruling(
                evaluation, new Finding.Basis(first.id(), cite, first.heading().origin()), test.subject());
        ruling.tests.add(test);
        rules.forEach(rule -> ruling.unverified.addAll(evaluation.book().caveats(rule)));
        return ruling;
    }

    private static Ruling doubted(Ruling ruling, List<Standard> rules, boolean uncovered) {
        rules.stream()
                .filter(Standard::undecided)
                .forEach(rule -> ruling.doubt(rule.heading().says()));
        if (uncovered) {
            ruling.doubt("None of the subpart's rules covers this case.");
        } else if (ruling.status != Status.INCONCLUSIVE && rules.stream().anyMatch(rule -> rule.limit() == null)) {
            ruling.doubt("Some runs have a limit and others none, so they cannot be averaged.");
        } else if (rules.stream()
                        .filter(rule -> rule.limit() != null)
                        .map(FamilyJudge::kinds)
                        .distinct()
                        .count()
                > 1) {
            ruling.doubt("The runs' limits are on different results, so they cannot be averaged.");
        }
        return ruling;
    }

    private static List<String> kinds(Standard rule) {
        return rule.limits().stream()
                .map(limit -> limit.result().name()
                        + limit.on().correction()
                        + limit.bound().isMinimum()
                        + limit.alternative())
                .toList();
    }
}
