package dev.stackcheck.rulebook;

import dev.stackcheck.formula.Expr;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a subpart, a user's rule or a permit asks of the runs that meet its condition.
 *
 * @param limits all those of one alternative must be met; none where the rule exempts the run or leaves it undecided
 * @param undecided true where the law has a limit that the rules cannot work out
 * @param ofPermit true of a source's own limit, which an estimate may decide and which takes the plain mean
 */
public record Standard(
        Heading heading,
        Selector selector,
        String pollutant,
        TestFilter tests,
        Expr when,
        List<Limit> limits,
        boolean undecided,
        Set<String> overrides,
        boolean ofPermit,
        Timing timing)
        implements Rule {

    /** How the id of each permit limit begins. */
    public static final String PERMIT = "permit.";

    /** Whether it is a subpart's limit on a sum of pollutants, which a source may have in place of those on each. */
    public boolean isOptionalSum() {
        return !selector.subpart().isEmpty()
                && !limits.isEmpty()
                && limits.get(0).pollutants().size() > 1;
    }

    public int alternatives() {
        return limits.isEmpty() ? 0 : limits.get(limits.size() - 1).alternative() + 1;
    }

    /** The first of its alternatives. */
    public @Nullable Limit limit() {
        return limits.isEmpty() ? null : limits.get(0);
    }

    /** The standards that are alternatives to each other: one subpart's, for one pollutant. */
    public String family() {
        return (selector.subpart().isEmpty() ? id() : selector.subpart()) + " " + pollutant;
    }

    /** Each choice of tests that judging it needs. */
    public Stream<TestFilter> filters() {
        return Stream.concat(Stream.of(tests), limits.stream().map(Limit::tests))
                .flatMap(filter -> Stream.of(filter, filter.inlets(), filter.withLabels(List.of(), List.of())));
    }

    @Override
    public String level() {
        return Level.RUN;
    }

    @Override
    public List<Expr> formulas() {
        return Stream.concat(
                        Stream.of(when),
                        limits.stream().flatMap(limit -> Stream.of(limit.formula(), new Expr.Name(limit.result()))))
                .toList();
    }
}
