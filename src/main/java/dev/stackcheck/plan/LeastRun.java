package dev.stackcheck.plan;

import dev.stackcheck.formula.Expr;
import dev.stackcheck.rulebook.Check;
import dev.stackcheck.rulebook.Rulebook;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The least time or volume of a particulate run, read from the check that a subpart already holds reports against. */
record LeastRun(Check rule, Expr.Constant amount, boolean strictest) {

    /** Where the subpart's minimum depends on the source, the greatest, which suits them all. */
    static Optional<LeastRun> of(Rulebook book, String subpart, String quantity) {
        List<LeastRun> all = all(book, quantity)
                .filter(least -> least.rule.selector().subpart().equalsIgnoreCase(subpart))
                .toList();
        return all.stream()
                .max(Comparator.comparing(least -> least.amount.english().base()))
                .map(least -> new LeastRun(least.rule, least.amount, all.size() > 1));
    }

    static List<String> subparts(Rulebook book) {
        return Stream.concat(all(book, "duration"), all(book, "sample_volume"))
                .map(least -> least.rule.selector().subpart())
                .filter(subpart -> !subpart.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    String says() {
        return rule.heading().says() + (strictest ? " It is the greatest of this subpart's minimums." : "");
    }

    private static Stream<LeastRun> all(Rulebook book, String quantity) {
        return book.all(Check.class).stream()
                .filter(check -> check.selector().pollutants().contains("PM")
                        && check.quantity() != null
                        && check.quantity().name().equals(quantity))
                .flatMap(check ->
                        check.demand() instanceof Check.Bounds bounds && bounds.least() instanceof Expr.Constant amount
                                ? Stream.of(new LeastRun(check, amount, false))
                                : Stream.empty());
    }
}
