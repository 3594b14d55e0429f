package dev.stackcheck.engine;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.formula.Env;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Members;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Selector;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.Timing;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the times that a limit allows for its next test and for a report: its own, and those that equations give. */
final class Intervals {
    private static final String MONTHS = "months_to_next_test";
    private static final String DAYS = "days_to_next_test";
    private static final String TO_REPORT = "days_to_report";
    private static final BigDecimal DAY = BigDecimal.valueOf(Duration.ofDays(1).toSeconds());

    /** @param applies true, or unknown for lack of a fact */
    record Allowed(Interval interval, Finding.Basis basis, Value applies, String note, List<String> unverified) {}

    /** A test with its outcome, which no rule could read while the rules were firing. */
    private record Judged(Scope test, Map<String, Value> outcome) implements Env {
        @Override
        public Value read(Symbol symbol) {
            Value value = outcome.get(symbol.name());
            return value == null ? test.read(symbol) : value;
        }

        @Override
        public Value reported(Symbol symbol) {
            return test.reported(symbol);
        }

        @Override
        public List<Env> members(Members members) {
            return test.members(members);
        }

        @Override
        public UnitSystem system() {
            return test.system();
        }
    }

    private final Rulebook book;

    Intervals(Rulebook book) {
        this.book = book;
    }

    /** @param finding the limit's on this test; null before any test */
    Optional<Allowed> toNextTest(Standard rule, Scope test, @Nullable Finding finding) {
        Judged env = new Judged(test, outcome(finding));
        return shortest(
                Stream.of(own(rule, rule.timing().testEvery()), given(MONTHS, rule, env), given(DAYS, rule, env))
                        .flatMap(each -> each));
    }

    Optional<Allowed> toReport(Standard rule, Scope test) {
        return shortest(Stream.concat(
                        own(rule, rule.timing().reportWithin()), given(TO_REPORT, rule, new Judged(test, Map.of())))
                .filter(each -> each.applies().isTrue()));
    }

    private static Optional<Allowed> shortest(Stream<Allowed> all) {
        return all.min(Comparator.comparing(Allowed::interval));
    }

    private static Stream<Allowed> own(Standard rule, @Nullable Interval interval) {
        return Stream.ofNullable(interval)
                .map(each -> new Allowed(each, Phrases.basis(rule), Value.Flag.TRUE, "", List.of()));
    }

    /** An equation sets the time for the standards of its own subpart and pollutants. */
    private Stream<Allowed> given(String quantity, Standard rule, Judged test) {
        List<Allowed> all = new ArrayList<>();
        Set<String> overridden = new HashSet<>();
        for (Equation equation : rule.ofPermit() ? List.<Equation>of() : book.equations(quantity)) {
            Selector selector = equation.selector();
            if (!selector.subpart().equals(rule.selector().subpart())
                    || !selector.admits(test.test().at(Level.SOURCE).word(Field.TYPE), rule.pollutant(), "")) {
                continue;
            }
            Value applies = Evaluator.evaluate(equation.when(), test);
            if (applies.isTrue()) {
                overridden.addAll(equation.overrides());
            }
            if (!applies.isFalse() && Evaluator.evaluate(equation.formula(), test) instanceof Value.Amount amount) {
                Interval interval = quantity.equals(MONTHS)
                        ? new Interval(Decimals.settle(amount.base()).intValue(), 0)
                        : new Interval(
                                0,
                                Decimals.settle(amount.base().divide(DAY, Decimals.WORKING))
                                        .intValue());
                all.add(new Allowed(
                        interval,
                        Phrases.basis(equation),
                        applies,
                        equation.heading().note(),
                        book.caveats(equation)));
            }
        }
        return all.stream()
                .filter(each -> each.interval().months() + each.interval().days() > 0
                        && !overridden.contains(each.basis().rule()));
    }

    private Map<String, Value> outcome(@Nullable Finding finding) {
        Figures figures = finding == null ? null : finding.figures();
        BigDecimal value = figures == null ? null : figures.value();
        if (finding == null || figures == null || value == null || figures.minimum()) {
            return Map.of();
        }
        Map<String, Value> outcome = new HashMap<>();
        BigDecimal limit = figures.limit();
        if (limit != null && limit.signum() > 0) {
            outcome.put(Timing.JUDGED_SHARE, new Value.Amount(value.divide(limit, Decimals.WORKING)));
        }
        Evidence evidence = finding.evidence();
        if (evidence != null && evidence.period() != null) {
            // The figure that is judged may leave out the one period that is allowed.
            BigDecimal highest = evidence.runs().stream()
                    .flatMap(run -> Stream.ofNullable(run.value()))
                    .reduce(value, BigDecimal::max);
            outcome.put(
                    Timing.JUDGED_OPACITY,
                    new Value.Amount(
                            book.vocabulary().units().unit(figures.unit()).toBase(highest)));
        }
        return outcome;
    }
}
