package dev.stackcheck.engine;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.derive.ScopeView;
import dev.stackcheck.finding.Censoring;
import dev.stackcheck.formula.Arithmetic;
import dev.stackcheck.formula.Env;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Resolver;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Term;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each value as a figure in the unit in which it is shown, with the arithmetic behind it. */
final class Workings implements Resolver.Sources, DetectionLimits.Values {
    private static final double AGREES = 1e-9;
    private static final String REPORTED = "reported ";

    private final Rulebook book;
    private final Units units;
    private final Arithmetic math;
    private final Function<Slot, Unit> wanted;
    private final boolean copiesKeepUnit;
    private final Map<Slot, Term.Figure> figures = new HashMap<>();
    private final Map<String, Slot> slots = new HashMap<>();
    private final DetectionLimits limits = new DetectionLimits(this);

    /**
     * @param wanted the unit of a value that is worked out
     * @param copiesKeepUnit whether a value that is merely copied stays in the unit of its original
     */
    Workings(Rulebook book, Function<Slot, Unit> wanted, boolean copiesKeepUnit) {
        this.book = book;
        this.units = book.vocabulary().units();
        this.math = new Arithmetic(units);
        this.wanted = wanted;
        this.copiesKeepUnit = copiesKeepUnit;
    }

    static boolean isNumber(Slot slot) {
        return slot.quantity().isNumber() && slot.value() instanceof Value.Amount;
    }

    static Unit usualUnit(Slot slot) {
        return slot.quantity().type().unit(slot.system());
    }

    /** Whether arithmetic gave it, and it was not given, copied or looked up. */
    static boolean isWorked(Term.Figure figure) {
        return figure.from() != null && !(figure.from() instanceof Term.Figure);
    }

    /** Whether a term, with nothing rounded, comes to a number. A line that does not is never printed. */
    static boolean gives(Term term, BigDecimal number) {
        double value = term.value(figure -> figure.number().doubleValue());
        double largest = term.figures()
                .mapToDouble(figure -> Math.abs(figure.number().doubleValue()))
                .max()
                .orElse(0);
        double room = number.signum() == 0 ? largest : 1000 * Math.abs(number.doubleValue());
        return Math.abs(value - number.doubleValue()) <= AGREES * room;
    }

    @Override
    public Term.Figure figure(Slot slot) {
        Term.Figure figure = figures.get(slot);
        if (figure == null) {
            slots.put(slot.id(), slot);
            Slot.Derivation derivation = slot.derivation();
            figure = derivation == null ? given(slot) : derived(slot, derivation.equation());
            figures.put(slot, figure);
        }
        return figure;
    }

    Censoring bound(Slot slot) {
        return limits.of(slot);
    }

    /** Null for a constant, a side calculation or a tester's figure. */
    @Override
    public @Nullable Slot slot(Term.Figure figure) {
        return slots.get(figure.meaning().id());
    }

    @Override
    public boolean isReportedNonDetect(Term.Figure figure) {
        String id = figure.meaning().id();
        Slot slot = id.startsWith(REPORTED) ? slots.get(id.substring(REPORTED.length())) : null;
        Measure printed = slot == null ? null : measure(slot);
        return printed != null && printed.nonDetect();
    }

    /** The values that a term reads as they are printed, without those that only chose a branch. */
    @Override
    public Stream<Slot> inputs(@Nullable Term term) {
        return term == null
                ? Stream.of()
                : term.figures()
                        .flatMap(each -> Stream.concat(
                                Stream.ofNullable(slots.get(each.meaning().id())), inputs(each.from())));
    }

    /** A value as a part of another's equation. */
    Arithmetic.Measured read(Slot slot) {
        Term.Figure own = figure(slot);
        return math.of(
                new Term.Figure(own.number(), own.meaning(), own.rounding(), null),
                units.unit(own.meaning().unit()));
    }

    @Override
    public Arithmetic.Measured read(Symbol symbol, Env where, boolean reported) {
        Slot slot = Objects.requireNonNull(((ScopeView) where).scope().slot(symbol));
        Measure printed = measure(slot);
        if (!reported && isIdleFactor(figure(slot))) {
            return math.of(Term.Figure.plain(1), Unit.NONE);
        }
        if (!reported || printed == null || slot.derivation() == null) {
            return read(slot);
        }
        Term.Meaning meaning = new Term.Meaning(
                REPORTED + slot.id(),
                sign(slot.quantity()),
                says(slot),
                printed.unit().symbol(),
                "as reported");
        return math.of(new Term.Figure(printed.number(), meaning, "", null), printed.unit());
    }

    /** A factor of 1 that no measurement went into, such as that from propane to propane. */
    private static boolean isIdleFactor(Term.Figure figure) {
        Term from = figure.from();
        return from != null
                && figure.meaning().unit().isEmpty()
                && Decimals.compare(figure.number(), BigDecimal.ONE) == 0
                && from.figures().allMatch(each -> each.meaning().sign().isEmpty());
    }

    @Override
    public Term.@Nullable Meaning meaning(Expr.Constant number) {
        Constant constant = book.constants().get(number.name());
        if (constant == null || !constant.number().equals(number)) {
            return null;
        }
        boolean pi = Math.abs(constant.base().doubleValue() - Math.PI) < AGREES;
        String says = constant.says().replaceFirst("\\.$", "");
        return new Term.Meaning(
                pi ? "pi" : "",
                pi ? "π" : "",
                says.matches("\\p{Lu}[\\p{Ll} ].*") ? Character.toLowerCase(says.charAt(0)) + says.substring(1) : says,
                "",
                pi ? "" : constant.cite());
    }

    Arithmetic.@Nullable Measured resolve(Expr formula, Scope scope, UnitSystem system, Unit unit) {
        return Resolver.of(formula, ScopeView.in(scope, system), unit, units, this);
    }

    static @Nullable Measure measure(Slot slot) {
        Given given = slot.given();
        return given == null ? null : given.measure();
    }

    private Term.Figure given(Slot slot) {
        Measure printed = measure(slot);
        BigDecimal base = ((Value.Amount) slot.value()).base();
        if (printed != null && Decimals.compare(printed.base(), base) == 0) {
            return new Term.Figure(printed.number(), meaning(slot, printed.unit(), ""), "", null);
        }
        Unit unit = usualUnit(slot);
        String note = printed != null && printed.nonDetect() ? "not detected, and counted as zero" : "";
        return new Term.Figure(unit.fromBase(base), meaning(slot, unit, note), rounding(slot, unit), null);
    }

    private Term.Figure derived(Slot slot, Equation equation) {
        Unit unit = wanted.apply(slot);
        Arithmetic.Measured value = resolve(equation.formula(), slot.scope(), slot.system(), unit);
        if (copiesKeepUnit && value != null && value.term() instanceof Term.Figure original) {
            Unit own = units.unit(original.meaning().unit());
            boolean same = unit.dimension().equals(own.dimension())
                    && unit.symbol().isEmpty() == own.symbol().isEmpty();
            // A table's figure that needs no conversion keeps the quantity's name for its unit.
            same &= !original.meaning().sign().isEmpty()
                    || !math.in(value, unit).equals(original);
            unit = same && math.in(value, own).equals(original) ? own : unit;
        }
        BigDecimal number = unit.fromBase(((Value.Amount) slot.value()).base());
        Term term = value == null ? null : math.in(value, unit);
        if (term == null || !gives(term, number)) {
            return new Term.Figure(
                    number, meaning(slot, unit, "by " + equation.heading().cite()), rounding(slot, unit), null);
        }
        if (!(term instanceof Term.Figure original)) {
            return new Term.Figure(number, meaning(slot, unit, ""), rounding(slot, unit), term);
        }
        Term.Meaning source = original.meaning();
        Slot copied = slots.get(source.id());
        String note = copied != null
                ? source.says().equals(says(slot)) ? source.note() : "equal to the " + source.says()
                : source.note().isEmpty() ? "by " + equation.heading().cite() : source.says() + ", " + source.note();
        return new Term.Figure(original.number(), meaning(slot, unit, note), original.rounding(), original);
    }

    /** A test's runs are rounded alike, and so are those of tests that share their numbers, as one flow for all. */
    private static String rounding(Slot slot, Unit unit) {
        Scope test = slot.scope().above(Level.TEST);
        BigDecimal first = test == null
                ? null
                : test.list(Level.RUN).stream()
                        .flatMap(run -> Stream.ofNullable(run.amount(slot.symbol())))
                        .findFirst()
                        .orElse(null);
        String whose = first != null ? first.toString() : test == null ? "" : test.id();
        return String.join(" ", slot.quantity().name(), slot.scope().level(), unit.symbol(), whose);
    }

    private Term.Meaning meaning(Slot slot, Unit unit, String source) {
        String bound = slot.isUpperBound() && slot.derivation() == null && source.isEmpty()
                ? "not detected, and taken at its detection limit"
                : "";
        String note = Stream.of(standing(slot), source, bound)
                .filter(each -> !each.isEmpty())
                .flatMap(each -> Stream.of(each.split("; ")))
                .distinct()
                .collect(Collectors.joining("; "));
        return new Term.Meaning(slot.id(), sign(slot.quantity()), says(slot), unit.symbol(), note);
    }

    /** What a reader has to be told beside the value. */
    String note(Slot slot) {
        return Stream.of(standing(slot), bound(slot).note())
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Says that a value is not one that the method's own equation gives from field data. */
    private String standing(Slot slot) {
        Slot.Derivation derivation = slot.derivation();
        if (derivation == null) {
            return slot.given() != null && book.isResult(slot.quantity()) ? "taken as reported" : "";
        }
        return switch (derivation.equation().role()) {
            case FORWARD -> derivation.estimated() ? "rests on an estimate" : "";
            case FALLBACK -> "worked back from a reported result";
            case STAND_IN -> "a stand-in";
            case ESTIMATE -> "an estimate";
        };
    }

    /** Such as "catch, sample 2" or "share of the heat input, fuel 1 (lignite)". */
    static String says(Slot slot) {
        Scope scope = slot.scope();
        String says = GasLevels.says(slot).replaceFirst(",$", "");
        if (scope.part().isEmpty() || scope.level().equals(Level.PERMIT)) {
            return says;
        }
        return says + ", " + scope.part().replace('_', ' ')
                + scope.slots().stream()
                        .filter(each -> !each.quantity().type().choices().isEmpty() && each.given() != null)
                        .findFirst()
                        .map(each -> " (" + each.show() + ")")
                        .orElse("");
    }

    /** A quantity that has no sign of its own goes by its initials. */
    static String sign(Quantity quantity) {
        if (!quantity.sign().equals(quantity.name())) {
            return quantity.sign();
        }
        String initials = Stream.of(quantity.name().split("_+"))
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return Spelling.capital(initials);
    }
}
