package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Ceilings;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.MissingFields;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.ScopeView;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Inputs;
import dev.stackcheck.formula.Type;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Check;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Sentence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fires the checks, keeps what they came to, and words it once all rules have fired. */
public final class CheckResults {
    private final Rulebook book;
    private final MissingFields gaps;
    private final List<Checked> results = new ArrayList<>();
    private final Map<Scope, List<Checked>> byOwner = new HashMap<>();
    private final Map<Scope, String> spentOn = new HashMap<>();

    /** @param approval the reference that turned a FAIL into a WARNING */
    public record Checked(Check check, Scope scope, Status status, Value when, Value holds, String approval) {
        boolean isValidity(Status wanted) {
            return check.kind() == Kind.VALIDITY && status == wanted;
        }

        /** Whether it is an audit check that was not met, and that may hold back a verdict. */
        boolean isAtStake() {
            return status == Status.WARNING && !check.stakes().isNone();
        }
    }

    CheckResults(Rulebook book, MissingFields gaps) {
        this.book = book;
        this.gaps = gaps;
    }

    void fire(Check check, Scope scope) {
        Value when = Evaluator.evaluate(check.when(), scope);
        if (when.isFalse()) {
            return;
        }
        Value holds = holds(check.demand(), scope);
        Status status;
        String approval = "";
        if (holds.isTrue()) {
            status = when.isKnown() ? Status.PASS : null;
        } else if (holds.isKnown() && when.isKnown()) {
            status = check.otherwise();
        } else if (holds.isKnown() && check.kind() == Kind.VALIDITY && check.otherwise() != Status.WARNING) {
            status = Status.INCONCLUSIVE;
        } else {
            status = check.ifMissing();
        }
        if (holds.isFalse()
                && check.waivable()
                && check.otherwise() == Status.FAIL
                && (when.isKnown() || status == Status.INCONCLUSIVE)) {
            approval = approval(check, scope);
            status = approval.isEmpty() ? status : Status.WARNING;
        }
        if (status != null && !(status == Status.PASS && check.kind() == Kind.APPLICABILITY)) {
            Checked result = new Checked(check, scope, status, when, holds, approval);
            results.add(result);
            byOwner.computeIfAbsent(Objects.requireNonNullElse(scope.above(Level.RUN), scope), key -> new ArrayList<>())
                    .add(result);
        }
    }

    /** What was found of a run and its parts, or of a test or the source itself. */
    List<Checked> of(Scope owner) {
        return byOwner.getOrDefault(owner, List.of());
    }

    public List<Checked> atStake() {
        return results.stream().filter(Checked::isAtStake).toList();
    }

    /** Whether an approval waived a rule. */
    public boolean isSpent(Scope approval) {
        return spentOn.containsKey(approval);
    }

    /** The values of a run that a validity rule was held against. */
    public List<Scope.Slot> validated(Scope run) {
        return of(run).stream()
                .filter(each ->
                        each.check().kind() == Kind.VALIDITY && each.holds().isKnown())
                .flatMap(each -> each.scope().slots().stream()
                        .filter(slot -> slot.quantity().equals(each.check().quantity())))
                .toList();
    }

    List<Checked> voiding(Scope run) {
        return of(run).stream().filter(each -> each.isValidity(Status.FAIL)).toList();
    }

    private static Value holds(Check.Demand demand, Scope scope) {
        if (demand instanceof Check.Bounds bounds) {
            Value value = Evaluator.evaluate(bounds.value(), scope);
            if (value.isKnown()) {
                return Value.both(within(value, bounds.least(), -1, scope), within(value, bounds.most(), 1, scope));
            }
            Value most = bounds.least() == null ? value : Evaluator.evaluate(bounds.value(), new Ceilings(scope));
            return most.isKnown() && within(most, bounds.least(), -1, scope).isFalse() ? Value.Flag.FALSE : value;
        }
        return Evaluator.evaluate(((Check.Condition) demand).holds(), scope);
    }

    private static Value within(Value value, @Nullable Expr bound, int side, Scope scope) {
        Value limit = bound == null ? Value.Flag.TRUE : bound(bound, value, scope);
        return limit instanceof Value.Amount edge && value instanceof Value.Amount amount
                ? Value.of(Decimals.compare(amount.base(), edge.base()) * side <= 0)
                : limit;
    }

    /** A value is held against the bound that is printed in its own system of units. */
    private static Value bound(Expr bound, Value value, Scope scope) {
        return Evaluator.evaluate(
                bound, system(value) == UnitSystem.METRIC ? ScopeView.in(scope, UnitSystem.METRIC) : scope);
    }

    private static UnitSystem system(Value value) {
        return value instanceof Value.Amount amount ? amount.system() : UnitSystem.NEITHER;
    }

    /** An approval names a rule by its id, citation or field. Rules can share the last two, and it waives only one. */
    private String approval(Check check, Scope scope) {
        Scope test = scope.above(Level.TEST);
        Quantity quantity = check.quantity();
        for (Scope approval : test == null ? List.<Scope>of() : test.list(Level.APPROVAL)) {
            if (names(approval.word(Field.RULE), check, quantity)
                    && !approval.word(Field.REFERENCE).isEmpty()
                    && spentOn.computeIfAbsent(approval, unused -> check.id()).equals(check.id())) {
                return approval.word(Field.REFERENCE);
            }
        }
        return "";
    }

    private static boolean names(String typed, Check check, @Nullable Quantity quantity) {
        String cite = check.heading().cite();
        return typed.equals(check.id())
                || (quantity != null && typed.equals(quantity.field()))
                || cite.equals(typed)
                || cite.endsWith(" " + typed);
    }

    /** An approval that names no rule would otherwise do nothing, in silence. */
    public List<Finding> idleApprovals(Scope test) {
        return test.list(Level.APPROVAL).stream()
                .map(approval -> approval.word(Field.RULE))
                .filter(typed ->
                        book.all(Check.class).stream().noneMatch(check -> names(typed, check, check.quantity())))
                .map(typed -> Finding.of(
                                new Finding.Basis("audit.approval", "", ""),
                                Kind.AUDIT,
                                Status.WARNING,
                                test.subject(),
                                "The approval of " + Spelling.quote(typed)
                                        + " names no validity or procedure rule, and changes nothing.")
                        .fixedBy("Name the rule by the id that its finding shows."))
                .toList();
    }

    /** A check that could be made on none of a test's runs is reported once. Those at stake are doubts. */
    List<Finding> findings() {
        Set<Key> unchecked = new HashSet<>();
        Set<Key> checked = new HashSet<>();
        for (Checked each : results) {
            if (each.status() != Status.NOT_CHECKED) {
                checked.add(key(each));
            }
        }
        List<Finding> findings = new ArrayList<>();
        for (Checked each : results) {
            boolean merged = each.status() == Status.NOT_CHECKED && !checked.contains(key(each));
            if (!each.isAtStake() && (!merged || unchecked.add(key(each)))) {
                findings.add(finding(each, merged));
            }
        }
        return findings;
    }

    private record Key(String rule, @Nullable Scope test) {}

    private static Key key(Checked result) {
        return new Key(result.check().id(), result.scope().above(Level.TEST));
    }

    Set<String> missing(Checked result) {
        Value both = result.holds() instanceof Value.Unknown unknown ? unknown.and(result.when()) : result.when();
        return gaps.missing(both);
    }

    public Finding finding(Checked result) {
        return finding(result, false);
    }

    private Finding finding(Checked result, boolean merged) {
        Check check = result.check();
        Scope scope = result.scope();
        Quantity quantity = check.quantity();
        Finding.Subject subject = scope.subject().about(quantity == null ? "" : quantity.field());
        Set<String> missing = missing(result);
        Stated stated = check.demand() instanceof Check.Bounds bounds
                        && quantity != null
                        && result.holds().isKnown()
                ? stated(check, bounds, quantity, scope, result.holds().isTrue())
                : new Stated("", null);
        String says = check.heading().says();
        String message;
        if (!result.holds().isKnown()) {
            message = Phrases.join(says, Phrases.why(result.holds(), missing));
        } else if (result.holds().isTrue()) {
            message = stated.sentence().isEmpty() ? says : stated.sentence();
        } else {
            Sentence problem = check.problem();
            message = Phrases.join(
                    problem != null
                            ? problem.fill(scope)
                            : stated.sentence().isEmpty() ? "Not met: " + says : stated.sentence(),
                    consequence(result, missing));
        }
        String part = merged || scope.part().isEmpty() ? "" : Spelling.capital(scope.part()) + ": ";
        return Finding.of(
                        Phrases.basis(check),
                        check.kind(),
                        result.status(),
                        merged ? subject.inRun(0) : subject,
                        part + message)
                .with(stated.figures())
                .lacking(missing)
                .fixedBy(result.holds().isFalse() ? check.fix() : "")
                .unverified(book.caveats(check));
    }

    private static String consequence(Checked result, Set<String> missing) {
        if (!result.approval().isEmpty()) {
            return "The agency approved the deviation: " + result.approval() + ".";
        }
        if (!result.when().isKnown()) {
            return "Whether the rule applies is not known. " + Phrases.why(result.when(), missing);
        }
        return result.check().voidsRun() ? "The run does not count." : "";
    }

    /** A rule may point at one field and bound something else, such as how many readings it has. */
    private static String called(Check check, Expr value, Quantity field, Scope scope) {
        Quantity named = value instanceof Expr.Name name
                ? scope.vocabulary().find(name.symbol().name())
                : null;
        if (named != null) {
            return "The " + GasLevels.says(named, scope);
        }
        boolean isTheField = value.type().kind() == field.type().kind()
                && value.type().dimension().equals(field.type().dimension())
                && Inputs.named(value).anyMatch(symbol -> symbol.name().equals(field.name()));
        return isTheField
                ? "The " + GasLevels.says(field, scope)
                : check.heading().says() + " Here the figure";
    }

    private record Stated(String sentence, @Nullable Figures figures) {}

    private static Stated stated(Check check, Check.Bounds bounds, Quantity quantity, Scope scope, boolean met) {
        boolean given = Evaluator.evaluate(bounds.value(), scope).isKnown();
        Value value = Evaluator.evaluate(bounds.value(), given ? scope : new Ceilings(scope));
        UnitSystem system = system(value);
        Expr edge = Objects.requireNonNull(bounds.least() != null ? bounds.least() : bounds.most());
        Type type = edge instanceof Expr.Constant || bounds.value().type().english() == null
                ? edge.type()
                : bounds.value().type();
        BigDecimal least = bounds.least() != null && bound(bounds.least(), value, scope) instanceof Value.Amount a
                ? a.base()
                : null;
        BigDecimal most =
                bounds.most() != null && bound(bounds.most(), value, scope) instanceof Value.Amount a ? a.base() : null;
        BigDecimal base = ((Value.Amount) value).base();
        Function<BigDecimal, String> show = number -> type.show(new Value.Amount(number, system));
        boolean low = least != null && (most == null || base.compareTo(least) < 0);
        BigDecimal limit = Objects.requireNonNull(low ? least : most);
        String side = type.kind() == Type.Kind.DATE
                ? low ? "no earlier than " : "no later than "
                : low ? "at least " : "at most ";
        String must = check.otherwise() == Status.WARNING ? "should be " : "must be ";
        String range = least != null && most != null
                ? (met ? "within " : "outside ") + show.apply(least) + " to " + show.apply(most)
                : (met ? "and " : "but ") + must + side + show.apply(limit);
        Unit unit = type.unit(system);
        return new Stated(
                called(check, bounds.value(), quantity, scope)
                        + (given ? " is " : " is not given, and by the run's other data is at most ") + show.apply(base)
                        + ", " + range + ".",
                type.kind() == Type.Kind.NUMBER
                        ? new Figures(unit.fromBase(base), unit.fromBase(limit), null, unit.symbol())
                        : null);
    }
}
