package dev.stackcheck.engine;

import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.judge.Candidates;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.ResolvedLimit;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Bound;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits that cover a source, with no test at hand. */
final class Duties {
    private final Evaluation evaluation;
    private final Intervals intervals;
    private final Scope usual;

    Duties(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.intervals = new Intervals(evaluation.book());
        this.usual = evaluation.tree().usualRun();
    }

    List<Duty> all() {
        return Stream.concat(
                        evaluation.book().families().stream().flatMap(family -> ofRules(family).stream()),
                        evaluation.report().permitLimits().stream().map(this::of))
                .toList();
    }

    /** Of a limit that is known to apply. */
    Duty of(Standard rule) {
        return duty(rule, words(rule), rule.heading().cite(), Value.Flag.TRUE);
    }

    private Optional<Duty> ofRules(List<Standard> family) {
        if (family.stream().allMatch(rule -> covers(rule).isFalse())) {
            return Optional.empty();
        }
        List<Candidates.Candidate> found = evaluation
                .candidates()
                .of(
                        usual,
                        rule -> rule.family().equals(family.get(0).family())
                                && rule.tests().isForCompliance()
                                && !covers(rule).isFalse());
        List<Candidates.Candidate> limiting = found.stream()
                .filter(each -> each.rule().limit() != null || each.rule().undecided())
                .toList();
        if (limiting.isEmpty()) {
            return Optional.empty();
        }
        Standard rule = limiting.stream()
                .map(Candidates.Candidate::rule)
                .min(Comparator.comparing(
                        each -> each.timing().testEvery(), Comparator.nullsLast(Comparator.<Interval>naturalOrder())))
                .orElseThrow();
        Value settled = found.stream().map(Candidates.Candidate::when).reduce(covers(rule), Value::both);
        String all = limiting.stream()
                .map(each -> words(each.rule()))
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        String open = "It is not settled" + without(settled);
        String words = settled.isTrue() && !all.isEmpty()
                ? all
                : Phrases.join(
                        settled.isTrue() ? rule.heading().says() : open,
                        all.isEmpty() ? "" : "It may be: " + all + ".");
        // Among several limits, only the section is known.
        String cite = limiting.size() > 1
                ? rule.heading().cite().replaceFirst("\\(.*", "")
                : rule.heading().cite();
        // Which of several limits holds does not bear on the interval, unless one of them is no limit at all.
        return Optional.of(duty(rule, words, cite, limiting.size() == found.size() ? covers(rule) : settled));
    }

    private String without(Value unknown) {
        List<String> fields = evaluation.gaps().missing(unknown).stream()
                // A source is asked about with no test at hand, and a test is no fact of it.
                .filter(name -> !name.equals("tests"))
                .map(name -> "`" + name + "`")
                .toList();
        return fields.isEmpty() ? "." : " without " + Spelling.series(fields) + ".";
    }

    private Value covers(Standard rule) {
        return evaluation.coverage().covers(rule, evaluation.source());
    }

    private Duty duty(Standard rule, String words, String cite, Value covered) {
        Intervals.Allowed next =
                intervals.toNextTest(rule, usual.at(Level.TEST), null).orElse(null);
        Value applies = next == null ? Value.Flag.TRUE : Value.both(covered, next.applies());
        String doubt = applies.isTrue() ? "" : "It is not known whether this interval applies" + without(applies);
        String kin = rule.ofPermit() ? kin(rule) : rule.family();
        return new Duty(
                rule.ofPermit() ? Digest.of(kin + terms(rule)) : kin,
                rule.ofPermit() ? Digest.of(kin) : kin,
                rule.id(),
                rule.pollutant(),
                words,
                cite,
                labels(rule, TestFilter::locations),
                labels(rule, TestFilter::conditions),
                next == null ? "" : next.interval().toString(),
                next == null ? "" : next.basis().citation(),
                applies.isTrue(),
                next == null
                        ? ""
                        : Phrases.join(
                                doubt,
                                next.note(),
                                next.unverified().isEmpty()
                                        ? ""
                                        : "Not compared with the official text: " + String.join("; ", next.unverified())
                                                + "."));
    }

    /** Those of the limit, or those that all its alternatives name. */
    private static List<String> labels(Standard rule, Function<TestFilter, List<String>> labels) {
        return rule.limits().isEmpty()
                ? labels.apply(rule.tests())
                : labels.apply(rule.limits().get(0).tests()).stream()
                        .filter(label -> rule.limits().stream()
                                .allMatch(limit -> TestFilter.names(labels.apply(limit.tests()), label)))
                        .toList();
    }

    private static String kin(Standard rule) {
        return rule.limits().stream()
                .map(limit -> limit.pollutants()
                        + limit.on().name()
                        + Stream.of(limit.tests().locations(), limit.tests().conditions())
                                .map(labels -> labels.stream()
                                        .map(TestFilter::key)
                                        .sorted()
                                        .toList())
                                .toList())
                .collect(Collectors.joining());
    }

    /** A citation that was made from the limit's position is left out, since a sheet's own limits shift that. */
    private String terms(Standard rule) {
        return words(rule)
                + (rule.heading().text().get("citation") == null
                        ? ""
                        : rule.heading().cite());
    }

    private String words(Standard rule) {
        return IntStream.range(0, rule.alternatives())
                .mapToObj(alternative -> rule.limits().stream()
                        .filter(limit -> limit.alternative() == alternative)
                        .map(this::words)
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(" and ")))
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(" or "));
    }

    private String words(Limit limit) {
        ResolvedLimit resolved = ResolvedLimit.of(List.of(new ResolvedLimit.Source(limit, usual)), UnitSystem.ENGLISH);
        if (resolved == null) {
            return "";
        }
        TestFilter tests = limit.tests();
        Measure window = limit.averaging().window();
        return (resolved.isMinimum() ? "at least " : resolved.direction() == Bound.Direction.BELOW ? "under " : "")
                + resolved
                + (limit.isRemoval()
                        ? " removal"
                        : GasLevels.after(
                                GasLevels.of(limit.on(), evaluation.book().vocabulary())))
                + (window == null ? "" : " over " + window)
                + (limit.combine() == Limit.Combine.SUM ? " in all" : "")
                + (tests.locations().isEmpty() ? "" : " at " + Spelling.series(tests.locations()))
                + (tests.conditions().isEmpty() ? "" : " under " + Spelling.series(tests.conditions()));
    }
}
