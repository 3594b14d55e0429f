package dev.stackcheck.rulebook;

import dev.stackcheck.formula.Env;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Expr;
import java.util.List;

/** A rule's words with values in them, written {@code It was begun on {commenced}.} */
public record Sentence(List<String> texts, List<Expr> parts) {
    public String fill(Env env) {
        StringBuilder filled = new StringBuilder(texts.get(0));
        for (int i = 0; i < parts.size(); i++) {
            Expr part = parts.get(i);
            filled.append(part.type().show(Evaluator.evaluate(part, env))).append(texts.get(i + 1));
        }
        return filled.toString();
    }
}
