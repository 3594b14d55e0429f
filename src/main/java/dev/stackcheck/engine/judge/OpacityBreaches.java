package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.judge.OpacityRecord.ReadingSet;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Readings;
import dev.stackcheck.rulebook.TestFilter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where one location's sets of readings break a limit, by the tests that they lie in. */
final class OpacityBreaches {
    private final Map<Scope, ReadingSet> highest = new HashMap<>();
    private final Map<Scope, Breach> breaches = new HashMap<>();
    private final Map<Scope, Set<Scope>> runsOver = new HashMap<>();

    private final List<ReadingSet> over = new ArrayList<>();

    /** @param sets those that break the limit together */
    record Breach(List<ReadingSet> sets, String words) {}

    /** Which of a location's runs are looked at. */
    enum Runs {
        /** Those that the tester did not exclude. A fault in how a run was read does not unsee the smoke. */
        SEEN,
        /** Those too that were excluded without approval. */
        WITH_DROPPED,
        /** Those that are seen, with the worst made of any time or location that is not given. */
        GUESSED,
        ALL
    }

    /** What decides the answer. The tests of a location ask the same, and share it. */
    record Question(
            String location,
            TestFilter tests,
            Symbol readings,
            Readings how,
            @Nullable ResolvedLimit limit,
            Runs runs) {}

    OpacityBreaches(Question question, List<Scope> tests) {
        List<Scope> runs = tests.stream()
                .filter(test -> isAt(test, question))
                .flatMap(test -> test.list(Level.RUN).stream())
                .filter(run -> isLookedAt(run, question))
                .toList();
        ResolvedLimit limit = question.limit();
        for (ReadingSet set :
                OpacityRecord.sets(runs, question.readings(), question.how().set(), question.runs() == Runs.GUESSED)) {
            set.tests()
                    .forEach(test ->
                            highest.merge(test, set, BinaryOperator.maxBy(Comparator.comparing(ReadingSet::mean))));
            if (limit != null && !limit.passes(set.mean(), false)) {
                over.add(set);
                set.runs()
                        .forEach(run -> runsOver.computeIfAbsent(run.at(Level.TEST), key -> new LinkedHashSet<>())
                                .add(run));
            }
        }
        Readings.Allowance allowance = question.how().allowance();
        for (Scope test : runsOver.keySet()) {
            ReadingSet worst = Objects.requireNonNull(highest.get(test));
            if (allowance == null) {
                breaches.put(test, new Breach(List.of(worst), ""));
            } else if (OpacityAllowance.isNeverAllowed(allowance, worst.mean())) {
                breaches.put(
                        test,
                        new Breach(List.of(worst), "It is over " + allowance.upTo() + ", which is never allowed."));
            }
        }
        if (allowance != null) {
            over.stream()
                    .filter(set -> set.runs().stream()
                            .allMatch(run -> run.read(Field.INTERVAL).isKnown()))
                    .sorted(Comparator.comparingDouble(ReadingSet::start))
                    .collect(Collectors.groupingBy(ReadingSet::clock, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(timed -> count(timed, allowance));
        }
    }

    @Nullable
    ReadingSet highest(Scope test) {
        return highest.get(test);
    }

    @Nullable
    Breach breach(Scope test) {
        return breaches.get(test);
    }

    /** A test's sets that are over the limit and share no reading, taken from the highest down. */
    List<ReadingSet> separateSetsOver(Scope test) {
        Set<OpacityRecord.Observation> taken = new HashSet<>();
        List<ReadingSet> separate = new ArrayList<>();
        for (ReadingSet set : over.stream()
                .filter(each -> each.tests().contains(test))
                .sorted(Comparator.comparing(ReadingSet::mean).reversed())
                .toList()) {
            if (set.readings().stream().noneMatch(taken::contains)) {
                taken.addAll(set.readings());
                separate.add(set);
            }
        }
        return separate;
    }

    /** A test's runs with readings in a set that is over the limit. */
    Set<Scope> runsOver(Scope test) {
        return runsOver.getOrDefault(test, Set.of());
    }

    private static boolean isAt(Scope test, Question question) {
        String location = TestRoles.location(test);
        return location.equals(question.location())
                || (question.runs() == Runs.GUESSED
                        && (location.isEmpty() || question.location().isEmpty()));
    }

    private static boolean isLookedAt(Scope run, Question question) {
        // A mean of a whole run is void if the run has too few readings.
        boolean seen = question.how().set() == 0
                ? run.counts()
                : run.word(Field.EXCLUDED).isEmpty();
        return seen
                || question.runs() == Runs.ALL
                || (question.runs() == Runs.WITH_DROPPED && Exclusions.isUnapproved(run));
    }

    private void count(List<ReadingSet> timed, Readings.Allowance allowance) {
        for (int i = 0; i < timed.size(); i++) {
            List<ReadingSet> later = timed.subList(i, timed.size());
            for (Scope test : tests(overrun(later, allowance, false))) {
                breaches.computeIfAbsent(test, key -> breach(overrun(later, allowance, true), allowance));
            }
        }
    }

    private static List<Scope> tests(List<ReadingSet> sets) {
        return sets.stream().flatMap(set -> set.tests().stream()).distinct().toList();
    }

    private static Breach breach(List<ReadingSet> sets, Readings.Allowance allowance) {
        Measure time = allowance.time();
        List<String> tests =
                tests(sets).stream().map(test -> String.valueOf(test.number())).toList();
        double seconds =
                sets.stream().mapToDouble(set -> set.end() - set.start()).sum();
        String found = time != null
                ? "It is over the limit for " + time.unit().show(BigDecimal.valueOf(seconds), Phrases.FIGURES)
                : "It is over the limit in " + sets.size() + (sets.size() == 1 ? " set" : " separate sets");
        return new Breach(
                sets,
                found + " within " + allowance.within()
                        + (tests.size() > 1 ? ", in tests " + Spelling.series(tests) + " together" : "")
                        + ", and the allowance is "
                        + (time != null
                                ? time.toString()
                                : allowance.sets() + (allowance.sets() == 1 ? " set" : " sets"))
                        + ".");
    }

    /**
     * The sets that use up more than is allowed in the period that opens with the first; none if they do not.
     *
     * @param whole goes on to the period's end, and does not stop at the set that is one too many
     */
    private static List<ReadingSet> overrun(List<ReadingSet> sets, Readings.Allowance terms, boolean whole) {
        OpacityAllowance allowance = new OpacityAllowance(terms, sets.get(0).start());
        List<ReadingSet> counted = new ArrayList<>();
        for (ReadingSet set : sets) {
            if (allowance.hasEndedBy(set.start()) || (allowance.isExceeded() && !whole)) {
                break;
            }
            if (allowance.count(set.start(), set.end())) {
                counted.add(set);
            }
        }
        return allowance.isExceeded() ? counted : List.of();
    }
}
