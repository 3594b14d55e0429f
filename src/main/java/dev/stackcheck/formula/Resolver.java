package dev.stackcheck.formula;

import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Dimension;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitPowers;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a formula, at the place where it was worked out, into the arithmetic that was done. */
public final class Resolver {
    private static final int LONGEST_REPEATED = 2;
    private static final String CONSTANT = "constant of the equation";

    /** What only the caller knows of a formula's names. */
    public interface Sources {
        /** A quantity's number in the unit in which it is shown. */
        Arithmetic.Measured read(Symbol symbol, Env where, boolean reported);

        /** What a constant of the rules is, and its citation; null for one that a rule names for itself. */
        Term.@Nullable Meaning meaning(Expr.Constant constant);
    }

    private final Units units;
    private final Arithmetic math;
    private final Sources sources;
    private final Expr formula;
    private final Set<Unit> metric = new LinkedHashSet<>();

    private Resolver(Units units, Sources sources, Expr formula) {
        this.units = units;
        this.math = new Arithmetic(units);
        this.sources = sources;
        this.formula = formula;
    }

    /** Null where it is no arithmetic on numbers, as with dates, or has no value. */
    public static Arithmetic.@Nullable Measured of(Expr formula, Env env, Unit result, Units units, Sources sources) {
        if (!(Evaluator.evaluate(formula, env) instanceof Value.Amount)) {
            return null;
        }
        Resolver resolver = new Resolver(units, sources, formula);
        try {
            Arithmetic.Measured plain = resolver.resolve(formula, env);
            if (env.system() != UnitSystem.METRIC && result.system() != UnitSystem.METRIC) {
                return plain;
            }
            Stream.concat(
                            Stream.of(result),
                            plain.term()
                                    .figures()
                                    .filter(figure -> !figure.meaning().sign().isEmpty())
                                    .map(figure -> units.unit(figure.meaning().unit())))
                    .flatMap(unit -> UnitPowers.of(unit, units).spelledOut(units).powers().keySet().stream())
                    .forEach(name -> resolver.metric.add(units.unit(name)));
            return resolver.resolve(formula, env);
        } catch (NoArithmetic e) {
            return null;
        }
    }

    private Arithmetic.Measured resolve(Expr expr, Env env) {
        if (expr.type().kind() != Type.Kind.NUMBER) {
            throw new NoArithmetic();
        } else if (expr instanceof Expr.Name name) {
            return sources.read(name.symbol(), env, false);
        } else if (expr instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expr instanceof Expr.Constant constant) {
            return constant(constant, env, sources.meaning(constant));
        } else if (expr instanceof Expr.Local local) {
            return local(local, env);
        } else if (expr instanceof Expr.Over over) {
            return over(over, env);
        } else if (expr instanceof Expr.Lookup lookup) {
            return cell(lookup, env);
        }
        return call((Expr.Call) expr, env);
    }

    private Arithmetic.Measured literal(Expr.Literal literal) {
        Measure measure = units.measure(literal.text());
        Unit unit = measure.unit();
        String says = unit.symbol().isEmpty() ? "" : CONSTANT;
        Term.Meaning meaning = new Term.Meaning("", "", says, unit.symbol(), "");
        return math.of(new Term.Figure(measure.number(), meaning, "", null), unit);
    }

    private Arithmetic.Measured cell(Expr.Lookup lookup, Env env) {
        Lookups.Match match = Lookups.match(lookup, env);
        if (!(match.cell() instanceof Expr.Constant constant)) {
            return resolve(Objects.requireNonNull(match.cell()), env);
        }
        TableRow row = match.rows().get(0);
        TableColumn column = lookup.column();
        String says = "tabulated value" + (column.table().byChoice() == null ? "" : " for " + row.label());
        return constant(constant, env, new Term.Meaning("", "", says, "", column.cite(row)));
    }

    private Arithmetic.Measured constant(Expr.Constant constant, Env env, Term.@Nullable Meaning known) {
        Measure printed = constant.printed(env.system());
        Unit unit = printed.unit();
        Term.Meaning meaning = known != null ? known : new Term.Meaning("", "", CONSTANT, "", "");
        Unit wanted = inMetric(unit, env.system() == UnitSystem.METRIC);
        BigDecimal number = wanted.equals(unit)
                ? printed.number()
                : wanted.fromBase(printed.base()).stripTrailingZeros();
        String note = number.compareTo(printed.number()) == 0
                ? meaning.note()
                : (meaning.note().isEmpty() ? "" : meaning.note() + "; ") + "converted from " + printed;
        return math.of(
                Arithmetic.constant(
                        number, new Term.Meaning(meaning.id(), meaning.sign(), meaning.says(), wanted.symbol(), note)),
                wanted);
    }

    /** A compound English unit, put into the units of a metric equation, which then needs no factor for each. */
    private Unit inMetric(Unit unit, boolean throughout) {
        Set<String> names = UnitPowers.of(unit, units).powers().keySet();
        if (names.size() < 2 || metric.isEmpty()) {
            return unit;
        }
        Comparator<Unit> largestFirst = Comparator.comparing(Unit::factor).reversed();
        List<Unit> free = new ArrayList<>(metric.stream().sorted(largestFirst).toList());
        if (throughout) {
            units.named().stream()
                    .filter(each -> each.factor().compareTo(BigDecimal.ONE) == 0
                            && each.zero().signum() == 0)
                    .forEach(free::add);
        }
        String symbol = unit.symbol();
        for (Unit own : names.stream().map(units::unit).sorted(largestFirst).toList()) {
            Optional<Unit> other = free.stream()
                    .filter(each -> each.dimension().equals(own.dimension()) && each.system() == UnitSystem.METRIC)
                    .findFirst();
            if (other.isPresent() && own.system() == UnitSystem.ENGLISH && !metric.contains(own)) {
                free.remove(other.get());
                symbol = symbol.replaceAll(
                        "(?<![^/·√(])" + Pattern.quote(own.symbol()) + "(?![^/·)^])",
                        Matcher.quoteReplacement(other.get().symbol()));
            }
        }
        Unit converted = units.unit(symbol);
        return converted.dimension().equals(unit.dimension()) ? converted : unit;
    }

    /** A named part is written in its place, unless it is a plain number that would be written out again and again. */
    private Arithmetic.Measured local(Expr.Local local, Env env) {
        Arithmetic.Measured part = resolve(local.meaning(), env);
        boolean aside = uses(formula, local) > LONGEST_REPEATED
                && local.type().dimension().equals(Dimension.NONE)
                && part.term().figures().count() > LONGEST_REPEATED
                && part.powers().powers().keySet().stream()
                        .noneMatch(name -> units.unit(name).pure())
                && Math.abs(part.powers().size(units) - 1) < 1e-12;
        if (!aside) {
            return part;
        }
        String sign = local.name().length() == 1 ? local.name() : "x_" + words(local.name());
        return Arithmetic.Measured.plain(
                Arithmetic.aside(sign, "a part of the equation, worked out first", part.term()));
    }

    /** Its uses inside a sum over a list do not count, since it has a value for each item there. */
    private static int uses(Expr expr, Expr.Local local) {
        if (expr instanceof Expr.Local other && other.name().equals(local.name())) {
            return 1;
        }
        return expr instanceof Expr.Over
                ? 0
                : expr.parts().stream().mapToInt(part -> uses(part, local)).sum();
    }

    private Arithmetic.Measured over(Expr.Over over, Env env) {
        List<Env> members = env.members(over.members()).stream()
                .filter(member -> Evaluator.evaluate(over.filter(), member).isTrue())
                .toList();
        String member = words(over.members().level());
        if (over.summary() == Summary.COUNT
                || (over.summary() == Summary.SUM
                        && over.each() instanceof Expr.Literal one
                        && one.text().equals("1"))) {
            return Arithmetic.Measured.plain(Arithmetic.count(members.size(), member));
        }
        // One fuel's share of 100% multiplies nothing.
        if (members.size() == 1
                && over.summary() == Summary.SUM
                && over.each() instanceof Expr.Call call
                && call.operation() == Operation.TIMES
                && call.parts().get(1) instanceof Expr.Lookup lookup
                && call.parts().get(0).type().dimension().equals(Dimension.NONE)
                && Decimals.compare(base(call.parts().get(0), members.get(0)), BigDecimal.ONE) == 0) {
            return cell(lookup, members.get(0));
        }
        return summary(
                over.summary(),
                members.stream().map(each -> resolve(over.each(), each)).toList(),
                member);
    }

    private Arithmetic.Measured summary(Summary summary, List<Arithmetic.Measured> items, String member) {
        return switch (summary) {
            case SUM -> math.sum(items, member);
            case MEAN -> math.mean(items, member);
            case STDEV -> math.deviation(items, member);
            case MIN, MAX ->
                items.size() == 1
                        ? items.get(0)
                        : math.joined(summary == Summary.MIN ? Operation.MIN : Operation.MAX, items, member);
            default -> throw new NoArithmetic();
        };
    }

    private Arithmetic.Measured call(Expr.Call call, Env env) {
        List<Expr> parts = call.parts();
        Expr first = parts.get(0);
        Operation operation = call.operation();
        Expr chosen = Printer.chosen(call, env);
        if (chosen != null) {
            return resolve(chosen, env);
        }
        if (first.type().kind() == Type.Kind.NUMBERS && Evaluator.evaluate(first, env) instanceof Value.Series series) {
            return series(operation, first.type().unit(env.system()), series);
        }
        return switch (operation) {
            case REPORTED -> sources.read(((Expr.Name) first).symbol(), env, true);
            case PLUS -> math.sum(each(parts, env), "");
            case MINUS -> math.minus(resolve(first, env), resolve(parts.get(1), env));
            case TIMES -> math.times(resolve(first, env), resolve(parts.get(1), env));
            case DIVIDE -> math.over(resolve(first, env), resolve(parts.get(1), env));
            case MIN, MAX -> extreme(call, env);
            case POWER -> power(call, env, base(parts.get(1), env));
            case SQRT -> power(call, env, new BigDecimal("0.5"));
            case NEGATE, ABS -> {
                Arithmetic.Measured inner = math.absolute(resolve(first, env));
                yield new Arithmetic.Measured(new Term.Call(operation, inner.term()), inner.powers(), null);
            }
            case EXP, LN, FLOOR ->
                Arithmetic.Measured.plain(new Term.Call(operation, math.in(resolve(first, env), Unit.NONE)));
            default -> throw new NoArithmetic();
        };
    }

    private Arithmetic.Measured series(Operation operation, Unit unit, Value.Series series) {
        Summary summary = operation.summary();
        if (summary == null) {
            return Arithmetic.Measured.plain(Arithmetic.count(series.items().size(), "reading"));
        }
        List<BigDecimal> numbers = series.items().stream()
                .map(item -> unit.fromBase(((Value.Amount) item).base()))
                .toList();
        return summary(summary, readings(numbers, unit, math), "reading");
    }

    /** The numbers of one field, as the items of a sum. */
    public static List<Arithmetic.Measured> readings(List<BigDecimal> numbers, Unit unit, Arithmetic math) {
        return IntStream.range(0, numbers.size())
                .mapToObj(at -> math.of(
                        new Term.Figure(
                                numbers.get(at).stripTrailingZeros(),
                                new Term.Meaning("reading " + at, "r", "value", unit.symbol(), ""),
                                "",
                                null),
                        unit))
                .toList();
    }

    /** A floor of zero that was not reached is a branch that was not taken. */
    private Arithmetic.Measured extreme(Expr.Call call, Env env) {
        List<Arithmetic.Measured> all = each(call.parts(), env);
        boolean idle = call.operation() == Operation.MAX
                && call.parts().stream()
                        .anyMatch(part -> !(part instanceof Expr.Literal)
                                && base(part, env).signum() >= 0);
        List<Arithmetic.Measured> left =
                all.stream().filter(part -> !idle || !part.is(0)).distinct().toList();
        if (left.size() < 2) {
            return left.isEmpty() ? all.get(0) : left.get(0);
        }
        return math.joined(call.operation(), left, "");
    }

    private Arithmetic.Measured power(Expr.Call call, Env env, BigDecimal exponent) {
        Expr first = call.parts().get(0);
        Arithmetic.Measured inner = math.absolute(resolve(first, env));
        if (first.type().dimension().equals(Dimension.NONE)
                && exponent.stripTrailingZeros().scale() > 0) {
            inner = math.convert(inner, UnitPowers.NONE);
        }
        Term term = call.operation() == Operation.SQRT
                ? new Term.Call(Operation.SQRT, inner.term())
                : new Term.Call(Operation.POWER, inner.term(), new Term.Figure(exponent, Term.Meaning.NONE, "", null));
        return new Arithmetic.Measured(term, UnitPowers.NONE.times(inner.powers(), exponent.doubleValue()), null);
    }

    private List<Arithmetic.Measured> each(List<Expr> parts, Env env) {
        return parts.stream().map(part -> resolve(part, env)).toList();
    }

    private static BigDecimal base(Expr expr, Env env) {
        if (Evaluator.evaluate(expr, env) instanceof Value.Amount amount) {
            return amount.base();
        }
        throw new NoArithmetic();
    }

    private static String words(String name) {
        return name.replace('_', ' ');
    }

    private static final class NoArithmetic extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoArithmetic() {
            super(null, null, false, false);
        }
    }
}
