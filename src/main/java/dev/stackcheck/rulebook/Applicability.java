package dev.stackcheck.rulebook;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Symbol;
import java.util.List;

/**
 * Says whether a subpart covers the source.
 *
 * @param gives the flag that other rules read, such as {@code under_d}
 * @param assumes what is taken on trust about the source, for the finding to state
 * @param encoded false of a subpart whose limits the rules do not hold
 */
public record Applicability(
        Heading heading, Selector selector, Symbol gives, List<Need> needs, String assumes, boolean encoded)
        implements Rule {

    /** One condition, and the reason to give when it does not hold. */
    public record Need(Expr that, Sentence otherwise) {}

    public static String flag(String subpart) {
        return "under_" + Spelling.fold(subpart);
    }

    @Override
    public String level() {
        return Level.SOURCE;
    }

    @Override
    public List<Expr> formulas() {
        return needs.stream().map(Need::that).toList();
    }
}
