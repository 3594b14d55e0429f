package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Type;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Unreadable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a standard or a permit's limit asks. The two differ only in that a standard's bound may be a formula. */
final class LimitReader {
    static final String ANY_OF = "any_of";

    static final String ALL_OF = "all_of";
    private static final String CONCENTRATION = "concentration";
    private static final String RESTATED = "restated_";
    private static final int MOST_ALTERNATIVES = 20;

    private final Vocabulary vocabulary;
    private final List<PermitResult> results;
    private final Map<String, Constant> constants;
    private final Terms.@Nullable Scope formulas;

    /** @param formulas the names of the rule whose limits these are; null for a permit's */
    LimitReader(
            Vocabulary vocabulary,
            List<PermitResult> results,
            Map<String, Constant> constants,
            Terms.@Nullable Scope formulas) {
        this.vocabulary = vocabulary;
        this.results = results;
        this.constants = constants;
        this.formulas = formulas;
    }

    /** The limit, or each of its alternatives with the keys that stand beside {@code any_of} filled in. */
    List<Limit> read(Form outer) {
        LimitForm whole = form(outer);
        if (!outer.has(ANY_OF)) {
            refuseFailsOnAMinimum(whole);
            return formulas != null && outer.has(ALL_OF)
                    ? parts(outer, 0)
                    : List.of(limit(whole.withLevelApart(), false, 0));
        }
        if (formulas != null && outer.has(ALL_OF)) {
            throw whole.fault(ALL_OF, "`all_of` beside `any_of` is not one of its alternatives; move it into the list");
        }
        requireList(outer, ANY_OF, "alternatives");
        List<Limit> limits = new ArrayList<>();
        List<Node> nodes = outer.list(ANY_OF);
        for (int at = 0; at < nodes.size(); at++) {
            String path = formulas == null ? outer.path() + "." + ANY_OF + "[" + (at + 1) + "]" : outer.path();
            Form own = member(nodes.get(at), path, outer, List.of(ANY_OF));
            Form filled = filledIn(own, outer, List.of(ANY_OF));
            limits.addAll(
                    formulas != null && own.has(ALL_OF)
                            ? parts(filled, at)
                            : List.of(limit(form(filled), !own.has("corrected_to"), at)));
        }
        return limits;
    }

    /** The limits that must be met together. */
    private List<Limit> parts(Form outer, int alternative) {
        requireList(outer, ALL_OF, "limits");
        List<String> lists = List.of(ANY_OF, ALL_OF);
        return outer.list(ALL_OF).stream()
                .map(node -> member(node, outer.path(), outer, lists))
                .map(own -> limit(form(filledIn(own, outer, lists)), !own.has("corrected_to"), alternative))
                .toList();
    }

    private void requireList(Form outer, String key, String members) {
        if (outer.has("limit") || outer.has("at_least")) {
            throw form(outer)
                    .fault(
                            key,
                            "a limit beside `" + key + "` is not one of its " + members
                                    + "; move it into the list, or make it a limit of its own");
        }
        if (outer.list(key).isEmpty() || outer.list(key).size() > MOST_ALTERNATIVES) {
            throw form(outer)
                    .fault(
                            key,
                            "`" + key + "` takes from 1 to " + MOST_ALTERNATIVES + " " + members
                                    + ", as in `[{limit: 20 ppmvd}, {at_least: 98 %, result: removal}]`");
        }
    }

    private List<String> keys(List<String> refused) {
        return (formulas == null ? LimitKeys.OF_PERMIT : LimitKeys.OF_STANDARD)
                .stream().filter(key -> !refused.contains(key)).toList();
    }

    private Form member(Node node, String path, Form outer, List<String> refused) {
        Form own = form(new Form(node, path, keys(refused), outer.problems()))
                .withLevelApart()
                .form();
        refuseFailsOnAMinimum(form(own));
        return own;
    }

    /** With each key beside its list that it does not give itself. */
    private Form filledIn(Form own, Form outer, List<String> refused) {
        List<String> keys = keys(refused);
        List<Node.Field> fields = Stream.concat(
                        own.fields().fields().stream(),
                        outer.fields().fields().stream()
                                .filter(field -> own.fields().get(field.key()) == null))
                .filter(field -> keys.contains(field.key()))
                .toList();
        return new Form(new Node.Fields(fields, own.fields().place()), own.path(), keys, outer.problems());
    }

    private static void refuseFailsOnAMinimum(LimitForm written) {
        if (written.form().has("fails") && written.form().has("at_least")) {
            throw written.fault("fails", "a minimum passes at its own value and over it; take `fails` out");
        }
    }

    /** The tests that any of these limits is for, by the keys that they share. */
    TestFilter tests(Form outer, List<Limit> limits) {
        LimitForm form = form(outer);
        return form.tests(
                limits.isEmpty()
                        ? form.pollutants()
                        : limits.stream()
                                .flatMap(limit -> limit.tests().pollutants().stream())
                                .distinct()
                                .toList());
    }

    LimitForm form(Form form) {
        return new LimitForm(form, vocabulary, formulas == null);
    }

    /** @param sharedCorrection true if any gas level is written for several alternatives, and may not suit this one */
    private Limit limit(LimitForm written, boolean sharedCorrection, int alternative) {
        Form form = written.form();
        String key = form.has("at_least") ? "at_least" : "limit";
        if (form.has("at_least") && form.has("limit")) {
            throw written.fault("at_least", "a limit is a most or a least; write two limits for a range");
        }
        if (!form.has(key)) {
            form.required(key, "0.90 lb/MMBtu");
        }
        List<String> pollutants = written.pollutants();
        Expr formula = formula(written, key, null);
        PermitResult byUnit = byUnit(written, key, pollutants, formula);
        LimitedResult on = result(written, pollutants, byUnit, formula, sharedCorrection);
        Averaging averaging = written.averaging();
        Readings readings = form.has("readings") || byUnit == null ? written.readings() : readings(byUnit, averaging);
        if (on.symbol().type().kind() != (readings == null ? Type.Kind.NUMBER : Type.Kind.NUMBERS)) {
            throw written.fault("result", "`result` must be a number, or a list of them with `readings`");
        }
        formula = formula(written, key, on.symbol().type().as(Type.Kind.NUMBER));
        List<String> tested = Stream.concat(
                        pollutants.stream(), Stream.ofNullable(byUnit).map(PermitResult::testedAs))
                .filter(each -> !each.isEmpty())
                .toList();
        Limit limit = new Limit(
                pollutants,
                on,
                bound(written, formula, form.has("at_least") || on.kind() == LimitedResult.Kind.REMOVAL),
                written.tests(tested),
                Limit.Combine.valueOf(
                        form.choice("combine", List.of("sum", "each"), "unsaid").toUpperCase(Locale.ROOT)),
                averaging,
                readings,
                form.fields().place(),
                alternative);
        requireSense(written, key, limit);
        if (byUnit != null
                && pollutants.stream().anyMatch(each -> !PermitResult.areAlike(results, each, pollutants.get(0)))) {
            throw written.fault("pollutant", "these results cannot be added up; write a limit for each pollutant");
        }
        return limit;
    }

    private Expr formula(LimitForm written, String key, @Nullable Type wanted) {
        Node node = written.form().node(key);
        if (node == null) {
            throw new Terms.Reported();
        }
        Expr formula = formulas == null
                ? printed(written, key)
                : wanted == null ? formulas.term("", node) : formulas.term(node, wanted, "`" + key + "`");
        if (wanted != null
                && (formula instanceof Expr.Constant || formula instanceof Expr.Lookup)
                && !wanted.unit(UnitSystem.ENGLISH).accepts(formula.type().unit(UnitSystem.ENGLISH))) {
            throw written.fault(key, "mismatched units: write the limit in " + wanted);
        }
        return formula;
    }

    private Expr printed(LimitForm written, String key) {
        String text = written.form().text(key);
        try {
            Measure limit = vocabulary.units().measure(text);
            if (limit.number().signum() < 0 || limit.nonDetect()) {
                throw new Unreadable("a limit is a plain amount, zero or more; correct " + Spelling.quote(text));
            }
            return new Expr.Constant("", limit, limit, "");
        } catch (Unreadable e) {
            throw written.fault(key, e.why());
        }
    }

    /** The result that the limit's unit picks; null where {@code result} names a quantity. */
    private @Nullable PermitResult byUnit(LimitForm written, String key, List<String> pollutants, Expr formula) {
        String said = written.form().text("result");
        String pollutant = pollutants.get(0);
        if (said.equals(LimitedResult.REMOVAL)) {
            return PermitResult.removal(results, pollutant);
        }
        if (!said.isEmpty() && !said.equals(CONCENTRATION) && !written.form().has("per")) {
            return null;
        }
        PermitResult found =
                PermitResult.find(results, pollutant, formula.type().unit(UnitSystem.ENGLISH));
        if (found == null && said.isEmpty()) {
            throw written.fault(
                    key,
                    Spelling.quote(written.form().text(key)) + " is in no unit that a " + pollutant
                            + " result converts to; use one like "
                            + PermitResult.of(results, pollutant).stream()
                                    .map(each -> each.result()
                                            .type()
                                            .unit(UnitSystem.ENGLISH)
                                            .symbol())
                                    .collect(Collectors.joining(", "))
                            + (formulas == null ? "" : ", or name a quantity under `result`"));
        }
        // A rule that names the quantity `concentration`, in its own unit, means that quantity for any pollutant.
        Symbol named = formulas == null ? null : vocabulary.symbol(said, Level.RUN);
        return said.equals(CONCENTRATION)
                        && named != null
                        && named.type()
                                .unit(UnitSystem.ENGLISH)
                                .accepts(formula.type().unit(UnitSystem.ENGLISH))
                        && !formula.type().unit(UnitSystem.ENGLISH).pure()
                ? null
                : found;
    }

    private LimitedResult result(
            LimitForm written,
            List<String> pollutants,
            @Nullable PermitResult byUnit,
            Expr formula,
            boolean sharedCorrection) {
        String said = written.form().text("result");
        Given level = written.gasLevel();
        if (byUnit != null && !byUnit.compared().isEmpty()) {
            return new LimitedResult(
                    LimitedResult.Kind.REMOVAL,
                    byUnit.result(),
                    LimitedResult.REMOVAL,
                    List.of(),
                    "",
                    byUnit.compared());
        }
        Symbol plain = byUnit != null ? byUnit.result() : own(named(written, said), pollutants.get(0));
        Symbol corrected = level == null
                ? null
                : results.stream()
                        .filter(each -> each.result().equals(plain))
                        .map(PermitResult::corrected)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        if (level != null && corrected == null && !sharedCorrection) {
            throw written.fault(
                    "corrected_to",
                    "only a dry concentration can be corrected to an O2 or CO2 level; take `corrected_to` out");
        }
        return new LimitedResult(
                said.isEmpty() && byUnit != null && byUnit.readings() == null && isLargeShare(formula)
                        ? LimitedResult.Kind.UNCLEAR
                        : LimitedResult.Kind.MEASURED,
                restated(written, corrected == null ? plain : corrected),
                vocabulary.quantity(plain.name()).writing().shownAs(),
                Stream.of(corrected == null ? null : level, written.per(), written.compound())
                        .filter(Objects::nonNull)
                        .toList(),
                level == null || corrected == null
                        ? ""
                        : level.measure() + (level.quantity().equals(Field.REFERENCE_O2.key()) ? " O2" : " CO2"),
                List.of());
    }

    /** A pollutant's own result takes the place of the usual one that it is shown as, such as PM10's with its condensables. */
    private Symbol own(Symbol named, String pollutant) {
        String name = vocabulary.quantity(named.name()).writing().shownAs();
        return results.stream()
                .filter(each ->
                        each.pollutant().equals(pollutant) && each.testedAs().isEmpty())
                .map(PermitResult::result)
                .filter(each ->
                        vocabulary.quantity(each.name()).writing().shownAs().equals(name)
                                && each.type().matches(named.type()))
                .findFirst()
                .orElse(named);
    }

    /** A limit that names its compound is held against the result as that compound. */
    private Symbol restated(LimitForm written, Symbol result) {
        Symbol restated =
                written.compound() == null ? result : vocabulary.symbol(RESTATED + result.name(), Level.PERMIT);
        if (restated == null) {
            throw written.fault(
                    "expressed_as", "this result cannot be stated as another compound; take `expressed_as` out");
        }
        return restated;
    }

    private Symbol named(LimitForm written, String name) {
        Symbol symbol = vocabulary.symbol(name, Level.RUN);
        if (symbol == null) {
            throw written.fault(
                    "result",
                    formulas != null
                            ? formulas.advice(name)
                            : "unknown result " + Spelling.quote(name)
                                    + "; use `concentration` or `removal`, or leave it to the limit's unit");
        }
        return symbol;
    }

    private boolean isLargeShare(Expr formula) {
        Constant least = constants.get(Constant.LEAST_UNCLEAR_SHARE);
        return isPercent(formula)
                && (least == null
                        || !(formula instanceof Expr.Constant share)
                        || Decimals.compare(share.english().base(), least.base()) >= 0);
    }

    /** Only a percentage is neither dry nor wet. */
    private static boolean isPercent(Expr formula) {
        Unit unit = formula.type().unit(UnitSystem.ENGLISH);
        return unit.basis() == Unit.Basis.EITHER && unit.pure();
    }

    /** An averaging time sets how many readings make a set. */
    private @Nullable Readings readings(PermitResult result, Averaging averaging) {
        Measure window = averaging.window();
        if (result.readings() == null || window == null) {
            return result.readings();
        }
        BigDecimal readings = window.base()
                .divide(
                        Objects.requireNonNull(constants.get(Constant.READING_INTERVAL))
                                .base(),
                        0,
                        RoundingMode.FLOOR);
        return new Readings(
                Math.max(1, readings.min(BigDecimal.valueOf(Limits.VALUES)).intValue()), null);
    }

    private Bound bound(LimitForm written, Expr formula, boolean minimum) {
        Form form = written.form();
        boolean failsAtLimit =
                form.choice("fails", List.of("above", "at-or-above"), "above").equals("at-or-above");
        boolean rounds = form.choice("rounding", List.of("epa", "none"), "epa").equals("epa");

        return new Bound(
                formula,
                minimum ? Bound.Direction.AT_LEAST : failsAtLimit ? Bound.Direction.BELOW : Bound.Direction.AT_MOST,
                rounds && !minimum,
                formulas == null);
    }

    private void requireSense(LimitForm written, String key, Limit limit) {
        Stream<Expr> figures = limit.formula() instanceof Expr.Lookup lookup
                ? lookup.column().rows().values().stream()
                : Stream.of(limit.formula());
        if (limit.isRemoval()
                && figures.anyMatch(figure -> figure instanceof Expr.Constant share
                        && !(isPercent(share) && share.english().base().compareTo(BigDecimal.ONE) <= 0))) {
            throw written.fault("result", "a removal is a share of a pollutant; write its limit as `90 %`");
        }
        if (limit.readings() != null && limit.bound().isMinimum()) {
            throw written.fault(key, "readings are held against an upper limit; write it as `limit`");
        }
        if (limit.pollutants().size() > 1
                && (limit.readings() != null
                        || limit.isOnTheTest()
                        || limit.tests().pollutants().size()
                                > limit.pollutants().size())) {
            throw written.fault("pollutant", "these results cannot be added up; write a limit for each pollutant");
        }
        if (limit.combine() == Limit.Combine.SUM
                && !limit.isRemoval()
                && !vocabulary.words("added_across_stacks").has(limit.result().name())) {
            throw written.fault(
                    "combine",
                    "only rates per hour, ton, output or fuel add up across stacks; take `combine` out, or write `each`");
        }
    }
}
