package dev.stackcheck.formula;

import dev.stackcheck.quantity.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a formula out, in symbols or with the numbers in. */
public final class Printer {
    private static final int LISTED = 6;
    private static final Map<Operation, String> SIGNS = Map.of(
            Operation.TIMES,
            "×",
            Operation.MINUS,
            "−",
            Operation.AT_MOST,
            "≤",
            Operation.AT_LEAST,
            "≥",
            Operation.UNEQUAL,
            "≠");

    /** How a quantity's value reads in a formula. */
    public interface Numerals {
        String show(Symbol symbol, Env where, boolean reported);
    }

    private final @Nullable Env env;
    private final Numerals numerals;

    private Printer(@Nullable Env env, Numerals numerals) {
        this.env = env;
        this.numerals = numerals;
    }

    public static Piece symbols(Expr expr) {
        return new Printer(null, (symbol, where, reported) -> symbol.sign()).print(expr, 0);
    }

    public static Piece numbers(Expr expr, Env env, Numerals numerals) {
        return new Printer(env, numerals).print(expr, 0);
    }

    /** Brackets go round a part that binds less tightly than {@code rank}. */
    private Piece print(Expr expr, int rank) {
        if (expr instanceof Expr.Literal literal) {
            return number(literal.text());
        } else if (expr instanceof Expr.Constant constant) {
            return env == null && !constant.name().isEmpty()
                    ? name(constant.name())
                    : number(constant.printed(env == null ? UnitSystem.ENGLISH : env.system())
                            .toString());
        } else if (expr instanceof Expr.Name name) {
            return env == null ? name(name.symbol().sign()) : number(numerals.show(name.symbol(), env, false));
        } else if (expr instanceof Expr.Local local) {
            return env == null ? name(local.name()) : print(local.meaning(), rank);
        } else if (expr instanceof Expr.Over over) {
            return env == null ? overInSymbols(over) : overInNumbers(over, env, rank);
        } else if (expr instanceof Expr.Lookup lookup) {
            Expr cell = env == null ? null : Lookups.match(lookup, env).cell();
            return cell != null
                    ? print(cell, rank)
                    : row(name(lookup.column().name()), sign("["), commas(each(lookup.keys())), sign("]"));
        }
        Expr.Call call = (Expr.Call) expr;
        Expr chosen = env == null ? null : chosen(call, env);
        if (chosen != null) {
            return print(chosen, rank);
        }
        return call.operation().rank() < rank ? new Piece.Brackets(call(call)) : call(call);
    }

    /** With the numbers in, only the branch that was taken is shown. */
    static @Nullable Expr chosen(Expr.Call call, Env env) {
        List<Expr> parts = call.parts();
        return switch (call.operation()) {
            case IF -> parts.get(Evaluator.evaluate(parts.get(0), env).isTrue() ? 1 : 2);
            case FIRST_KNOWN ->
                parts.stream()
                        .filter(part -> Evaluator.evaluate(part, env).isKnown())
                        .findFirst()
                        .orElse(null);
            default -> null;
        };
    }

    private Piece call(Expr.Call call) {
        Operation operation = call.operation();
        List<Expr> parts = call.parts();
        Expr first = parts.get(0);
        int rank = operation.rank();
        if (operation == Operation.REPORTED && env != null) {
            return number(numerals.show(((Expr.Name) first).symbol(), env, true));
        }
        return switch (operation) {
            case DIVIDE -> new Piece.Fraction(print(first, rank), print(parts.get(1), rank + 1));
            case SQRT -> new Piece.Root(print(first, 0));
            case POWER -> {
                Piece base = print(first, rank + 1);
                boolean hasUnit = base instanceof Piece.Atom atom && atom.text().contains(" ");
                yield new Piece.Power(hasUnit ? new Piece.Brackets(base) : base, print(parts.get(1), 0));
            }
            case NOT, NEGATE -> row(sign(operation == Operation.NOT ? "not " : "−"), print(first, rank));
            case IN -> row(print(first, rank), sign(" in "), list(each(parts.subList(1, parts.size()))));
            default ->
                rank == Operation.FUNCTION
                        ? row(name(operation.sign()), list(each(parts)))
                        : row(
                                print(first, rank),
                                sign(" " + SIGNS.getOrDefault(operation, operation.sign()) + " "),
                                print(parts.get(1), rank + 1));
        };
    }

    private Piece overInSymbols(Expr.Over over) {
        List<Piece> inside = new ArrayList<>();
        if (over.summary() != Summary.COUNT) {
            inside.addAll(List.of(print(over.each(), 0), sign(" of ")));
        }
        inside.add(name(over.members().name()));
        if (!(over.filter() instanceof Expr.Literal)) {
            inside.addAll(List.of(sign(" where "), print(over.filter(), 0)));
        }
        return row(name(over.summary().word()), new Piece.Brackets(new Piece.Row(inside)));
    }

    private Piece overInNumbers(Expr.Over over, Env where, int rank) {
        List<Env> members = where.members(over.members()).stream()
                .filter(member -> Evaluator.evaluate(over.filter(), member).isTrue())
                .toList();
        if (members.isEmpty() || over.each().type().kind() == Type.Kind.FLAG) {
            return number(over.type().show(Evaluator.evaluate(over, where)));
        }
        // The mean or sum of one value is that value, but its standard deviation is not.
        boolean alone = members.size() == 1 && over.summary() != Summary.STDEV;
        List<Piece> items = new ArrayList<>();
        for (Env member : members.subList(0, Math.min(LISTED, members.size()))) {
            items.add(new Printer(member, numerals).print(over.each(), alone ? rank : 0));
        }
        if (members.size() > LISTED) {
            items.add(name("… " + (members.size() - LISTED) + " more"));
        }
        return alone ? items.get(0) : row(name(over.summary().word()), list(items));
    }

    private List<Piece> each(List<Expr> parts) {
        return parts.stream().map(part -> print(part, 0)).toList();
    }

    private static Piece list(List<Piece> items) {
        return new Piece.Brackets(commas(items));
    }

    private static Piece commas(List<Piece> items) {
        List<Piece> pieces = new ArrayList<>();
        items.forEach(item -> pieces.addAll(pieces.isEmpty() ? List.of(item) : List.of(sign(", "), item)));
        return new Piece.Row(pieces);
    }

    private static Piece row(Piece... pieces) {
        return new Piece.Row(List.of(pieces));
    }

    private static Piece number(String text) {
        Piece atom = new Piece.Atom(text, Piece.Role.NUMBER);
        return text.startsWith("-") ? new Piece.Brackets(atom) : atom;
    }

    private static Piece name(String text) {
        return new Piece.Atom(text, Piece.Role.NAME);
    }

    private static Piece sign(String text) {
        return new Piece.Atom(text, Piece.Role.SIGN);
    }
}
