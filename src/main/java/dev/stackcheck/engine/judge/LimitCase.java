package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Standard;
import java.util.List;

/**
 * One limit held against one group of tests.
 *
 * @param sets one for each run of the group's first test
 * @param rounds whether a mean is rounded to the limit's figures
 * @param strict whether a pass must lean on nothing
 */
record LimitCase(Standard rule, Limit limit, TestGroup group, List<RunSet> sets, boolean rounds, boolean strict) {

    Scope test() {
        return group.lead();
    }

    /** The gas level that its figures are at, such as "15 % O2"; empty if none. */
    String level() {
        return GasLevels.of(limit.on(), test().vocabulary());
    }

    /** What follows one of its figures: " at 15 % O2", or nothing. */
    String atLevel() {
        return GasLevels.after(level());
    }

    /** The sets that count or, where none does, all of them, for an indicative value. */
    List<RunSet> judged() {
        List<RunSet> counted = sets.stream().filter(RunSet::counts).toList();
        return counted.isEmpty() ? sets : counted;
    }

    /** The rules weight and adjust a test's own emissions, and a permit takes the plain mean. */
    Mean mean(List<RunSet> of) {
        return new Mean(of, !rule.ofPermit() && !limit.isRemoval() && !limit.isOnTheTest());
    }
}
