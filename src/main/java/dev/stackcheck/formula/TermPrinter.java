package dev.stackcheck.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Lays out one equation in symbols and in numbers, with signs that are unique in it. */
final class TermPrinter {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;

    private final Term.Figure result;
    private final Digits digits;
    private final List<Term.Figure> lines;
    private final Map<String, Piece.Subscripted> signs = new HashMap<>();

    /** The figures that stand for every item of a list, by id, with what the items are. */
    private final Map<String, String> indexed = new HashMap<>();

    private final Set<Worked.Entry> constants = new LinkedHashSet<>();
    private final Map<String, Term.Meaning> named = new LinkedHashMap<>();

    TermPrinter(Term.Figure result, Digits digits) {
        this.result = result;
        this.digits = digits;
        this.lines = Digits.lines(result).toList();
        named.put(result.meaning().id(), result.meaning());
        lines.forEach(line -> gather(Objects.requireNonNull(line.from())));
        Map<Piece.Subscripted, List<String>> sharing = new LinkedHashMap<>();
        named.forEach((id, meaning) -> {
            Piece.Subscripted sign = Piece.Subscripted.of(meaning.sign());
            sharing.computeIfAbsent(indexed.containsKey(id) ? sign.indexed("i") : sign, key -> new ArrayList<>())
                    .add(id);
        });
        sharing.forEach((sign, ids) -> {
            int number = 0;
            for (String id : ids) {
                boolean keeps = ids.size() == 1 || id.equals(result.meaning().id());
                signs.put(id, keeps ? sign : sign.indexed(String.valueOf(++number)));
            }
        });
    }

    private void gather(Term term) {
        if (term instanceof Term.Figure figure) {
            Term.Meaning meaning = figure.meaning();
            if (!meaning.sign().isEmpty()) {
                named.putIfAbsent(meaning.id(), meaning);
            } else if (!meaning.says().isEmpty()) {
                constants.add(new Worked.Entry(number(figure), meaning.says(), meaning.unit(), meaning.note()));
            }
        } else if (term instanceof Term.Call call && !call.member().isEmpty()) {
            List<Term.Figure> first = call.parts().get(0).figures().toList();
            List<List<Term.Figure>> all =
                    call.parts().stream().map(part -> part.figures().toList()).toList();
            gather(call.parts().get(0));
            for (int at = 0; at < first.size(); at++) {
                int place = at;
                Term.Meaning own = first.get(at).meaning();
                List<Term.Meaning> each =
                        all.stream().map(item -> item.get(place).meaning()).toList();
                if (each.stream().anyMatch(other -> !other.id().equals(own.id()))) {
                    indexed.put(own.id(), call.member());
                    boolean shared =
                            each.stream().allMatch(other -> other.note().equals(own.note()));
                    String says = own.says().replaceFirst(", " + Pattern.quote(call.member()) + " \\d.*", "");
                    named.put(
                            own.id(),
                            new Term.Meaning(own.id(), own.sign(), says, own.unit(), shared ? own.note() : ""));
                }
            }
        } else {
            term.parts().forEach(this::gather);
        }
    }

    Worked worked(String bound) {
        List<Worked.Entry> where = new ArrayList<>();
        named.forEach((id, meaning) -> where.add(new Worked.Entry(
                Objects.requireNonNull(signs.get(id)),
                meaning.says() + (indexed.containsKey(id) ? ", for each " + indexed.get(id) : ""),
                meaning.unit(),
                meaning.note())));
        where.addAll(constants);
        return new Worked(
                lines.stream()
                        .map(line -> new Worked.Line(
                                print(line, true, 0),
                                print(Objects.requireNonNull(line.from()), true, 0),
                                print(line.from(), false, 0),
                                line.equals(result) ? bound : "",
                                digits.print(line),
                                line.meaning().unit()))
                        .toList(),
                List.copyOf(where));
    }

    /** Brackets go round a part that binds less tightly than {@code rank}. */
    private Piece print(Term term, boolean symbols, int rank) {
        if (term instanceof Term.Figure figure) {
            Piece sign = symbols ? signs.get(figure.meaning().id()) : null;
            Piece piece = sign != null ? sign : number(figure);
            boolean loose = sign == null
                    && ((rank > 0 && piece.text().startsWith("-"))
                            || (rank == POWER && piece.text().contains("e")));
            return loose ? new Piece.Brackets(piece) : piece;
        }
        if (term instanceof Term.Product product) {
            Piece piece = product.below().isEmpty()
                    ? joined(product.above(), " × ", symbols, PRODUCT)
                    : new Piece.Fraction(
                            joined(product.above(), " × ", symbols, PRODUCT), below(product.below(), symbols));
            return rank == POWER ? new Piece.Brackets(piece) : piece;
        }
        return call((Term.Call) term, symbols, rank);
    }

    private Piece below(List<Term> terms, boolean symbols) {
        Piece piece = joined(terms, " × ", symbols, PRODUCT);
        return terms.size() > 1 ? new Piece.Brackets(piece) : piece;
    }

    private Piece call(Term.Call call, boolean symbols, int rank) {
        List<Term> parts = call.parts();
        Term first = parts.get(0);
        boolean once = symbols && !call.member().isEmpty();
        Piece piece = switch (call.operation()) {
            case PLUS ->
                once
                        ? row(sign("Σ"), print(first, true, first instanceof Term.Product ? POWER : PRODUCT))
                        : joined(parts, " + ", symbols, 0);
            case MINUS -> row(print(first, symbols, 0), sign(" − "), print(parts.get(1), symbols, PRODUCT));
            case NEGATE -> row(sign("−"), print(first, symbols, POWER));
            case POWER -> new Piece.Power(print(first, symbols, POWER), print(parts.get(1), symbols, POWER));
            case SQRT -> new Piece.Root(print(first, symbols, 0));
            case ABS -> row(sign("|"), print(first, symbols, 0), sign("|"));
            default ->
                row(
                        sign(call.operation().sign()),
                        new Piece.Brackets(joined(once ? List.of(first) : parts, ", ", symbols, 0)));
        };
        boolean loose = switch (call.operation()) {
            case PLUS -> rank > (once ? PRODUCT : SUM);
            case MINUS -> rank > SUM;
            case NEGATE -> rank > 0;
            case POWER, SQRT -> rank == POWER;
            default -> false;
        };
        return loose ? new Piece.Brackets(piece) : piece;
    }

    private Piece joined(List<Term> terms, String sign, boolean symbols, int rank) {
        List<Piece> pieces = new ArrayList<>();
        for (Term term : terms) {
            if (!pieces.isEmpty()) {
                pieces.add(sign(sign));
            }
            pieces.add(print(term, symbols, pieces.isEmpty() || sign.equals(", ") ? rank : Math.max(rank, SUM)));
        }
        return pieces.size() == 1 ? pieces.get(0) : new Piece.Row(pieces);
    }

    private Piece number(Term.Figure figure) {
        return new Piece.Atom(digits.print(figure), Piece.Role.NUMBER);
    }

    private static Piece row(Piece... pieces) {
        return new Piece.Row(List.of(pieces));
    }

    private static Piece sign(String text) {
        return new Piece.Atom(text, Piece.Role.SIGN);
    }
}
