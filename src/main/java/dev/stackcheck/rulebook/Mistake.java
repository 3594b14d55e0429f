package dev.stackcheck.rulebook;

import dev.stackcheck.formula.Expr;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A slip that testers make. The audit tries it where a reported figure differs from the recomputed one. */
public record Mistake(Heading heading, Selector selector, Expr when, List<Trial> trials) implements Rule {
    /** The values that the slip would have put in place of the right ones; {@code label} tells trials apart. */
    public record Trial(String label, Map<String, Expr> instead) {}

    @Override
    public String level() {
        return Level.RUN;
    }

    @Override
    public List<Expr> formulas() {
        return Stream.concat(Stream.of(when), trials.stream().flatMap(trial -> trial.instead().values().stream()))
                .toList();
    }
}
