package dev.stackcheck.rulebook;

import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Inputs;
import java.util.List;
import java.util.stream.Stream;

/** One piece of the law, or of a test method. */
public sealed interface Rule permits Applicability, Check, Equation, Mistake, Standard {
    Heading heading();

    /** Whose values it reads. */
    String level();

    List<Expr> formulas();

    default Selector selector() {
        return Selector.ANY;
    }

    default String id() {
        return heading().id();
    }

    /** What is unverified in the rule and in the constants and tables that it uses. */
    default List<String> caveats() {
        return Stream.concat(
                        Stream.of(heading().unverified()), formulas().stream().flatMap(Inputs::caveats))
                .filter(caveat -> !caveat.isEmpty())
                .distinct()
                .toList();
    }
}
