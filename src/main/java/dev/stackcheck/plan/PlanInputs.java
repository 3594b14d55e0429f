package dev.stackcheck.plan;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.quantity.Corrected;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Range;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A request's values, checked and put under the names that the rules read, with what is assumed in place of the rest. */
final class PlanInputs {
    /** The forms that a limit may have. Its unit picks one. */
    private static final List<String> LIMITS =
            List.of("plan_limit_per_volume", "plan_limit_per_heat", "plan_limit_per_time", "plan_limit_per_product");

    private static final List<List<PlanOption>> EXCLUSIVE = List.of(
            List.of(PlanOption.LENGTH, PlanOption.DIAMETER),
            List.of(PlanOption.WIDTH, PlanOption.DIAMETER),
            List.of(PlanOption.MOLECULAR_WEIGHT, PlanOption.O2, PlanOption.CO2),
            List.of(PlanOption.F_FACTOR, PlanOption.FUEL));

    /** Rounded up, so that 8 diameters do not come out a hair under 8. */
    private static final MathContext DISTANCE = new MathContext(12, RoundingMode.CEILING);

    private final Engine engine;
    private final Rulebook book;
    private final PlanRequest request;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Map<String, PlanOption> options = new LinkedHashMap<>();
    private final Map<PlanOption, Measure> measures = new EnumMap<>(PlanOption.class);
    private final Map<String, Plan.Assumption> assumed = new LinkedHashMap<>();
    private final Map<String, String> caveats = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    PlanInputs(Engine engine, PlanRequest request) {
        this.engine = engine;
        this.book = engine.book();
        this.request = request;
        List<Problem> problems = new ArrayList<>();
        for (PlanOption option : PlanOption.values()) {
            try {
                if (request.has(option)) {
                    Shorthand shorthand = new Shorthand(book, how -> warnings.add(request.name(option) + ": " + how));
                    read(option, shorthand.plain(option, request.text(option)));
                }
            } catch (Unreadable e) {
                problems.addAll(request.refusal(option, e.why()).problems());
            }
        }
        for (List<PlanOption> set : EXCLUSIVE) {
            if (request.has(set.toArray(PlanOption[]::new))) {
                String others =
                        Spelling.series(set.stream().skip(1).map(request::name).toList());
                problems.addAll(
                        request.refusal(set.get(0), "it takes the place of " + others + "; give one or the other")
                                .problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        Stream.of(PlanOption.values()).filter(option -> !request.has(option)).forEach(this::assume);
        if (request.has(PlanOption.SUBPART)) {
            require(PlanOption.MIN_TIME, "duration");
            require(PlanOption.MIN_VOLUME, "sample_volume");
        }
    }

    /** Each quantity's value as text. */
    Map<String, String> fields() {
        return new LinkedHashMap<>(fields);
    }

    /** An option's value as the rules read it; empty if it has none. */
    String text(PlanOption option) {
        return fields.getOrDefault(option.quantity(), "");
    }

    /** Whether what was typed for the option is among these quantities, and did not give way to a subpart's minimum. */
    boolean isAmong(PlanOption option, Set<String> used) {
        return used.stream().anyMatch(name -> options.get(name) == option && !assumed.containsKey(name));
    }

    boolean gives(String quantity) {
        return fields.containsKey(quantity);
    }

    Optional<PlanOption> option(String quantity) {
        return Optional.ofNullable(options.get(quantity));
    }

    Optional<Measure> measure(PlanOption option) {
        return Optional.ofNullable(measures.get(option));
    }

    /** What was assumed of these quantities. */
    List<Plan.Assumption> assumed(Set<String> used) {
        return assumed.entrySet().stream()
                .filter(each -> used.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    Stream<String> caveats(Set<String> used) {
        return caveats.entrySet().stream()
                .filter(each -> used.contains(each.getKey()) && !each.getValue().isEmpty())
                .map(Map.Entry::getValue);
    }

    List<String> warnings() {
        return warnings;
    }

    /** That of the first input that has one. Catches and many limits are metric whatever the tester's own units. */
    UnitSystem system() {
        Stream<UnitSystem> typed = Stream.concat(
                        measures.keySet().stream()
                                .filter(option -> !List.of(
                                                PlanOption.LIMIT,
                                                PlanOption.DETECTION_LIMIT,
                                                PlanOption.MOLECULAR_WEIGHT)
                                        .contains(option)),
                        Stream.of(PlanOption.LIMIT))
                .flatMap(option -> measure(option).stream())
                .map(measure -> measure.unit().system());
        return Stream.concat(Stream.of(request.units()), typed)
                .filter(system -> system != UnitSystem.NEITHER)
                .findFirst()
                .orElse(UnitSystem.ENGLISH);
    }

    private void read(PlanOption option, String text) {
        switch (option) {
            case LIMIT -> limit(text);
            case CORRECTED_TO ->
                level(
                        option,
                        Corrected.in("@" + text)
                                .filter(level -> level.amount().isEmpty())
                                .orElseThrow(() ->
                                        new Unreadable("write the level and its gas, as in `7 % O2` or `12 % CO2`")));
            case AFTER, BEFORE -> number(option, option.quantity(), distance(text));
            case VELOCITY ->
                number(
                        option,
                        request.has(PlanOption.VELOCITY_HEAD) ? "plan_stated_velocity" : option.quantity(),
                        text);
            case FLOW -> flow(text);
            case FUEL -> fuel(text);
            case SUBPART -> subpart(text);
            case POINTS -> {
                if (!text.matches("\\d{1,5}")) {
                    throw new Unreadable(Spelling.quote(text) + " is not a count; write a whole number such as `24`");
                }
                number(option, option.quantity(), text);
            }
            case DETECTION_LIMIT -> number(option, option.quantity(), text.replaceFirst("^<", ""));
            default -> number(option, option.quantity(), text);
        }
    }

    private void limit(String text) {
        Optional<Corrected> corrected = Corrected.in(text);
        String amount = corrected.map(Corrected::amount).orElse(text);
        String refusal = Spelling.quote(text) + " is not a limit that a catch can be held against; ";
        if (amount.matches("(?i).*pp[mb].*")) {
            throw new Unreadable(
                    refusal + "turn it into a mass by the gas's molecular weight, and write it in mg/dscm or gr/dscf");
        }
        if (amount.matches("(?i).*/ ?(a?cf|acm|a?m3|ft3)")) {
            throw new Unreadable(refusal
                    + "bring it from actual gas to dry gas at standard conditions, and write it in gr/dscf or mg/dscm");
        }
        Unit unit = book.vocabulary().units().measure(amount).unit();
        String form = LIMITS.stream()
                .filter(name -> book.vocabulary().quantity(name).unit().accepts(unit))
                .findFirst()
                .orElseThrow(() -> new Unreadable(
                        refusal + "give it in a unit such as gr/dscf, mg/dscm, µg/dscm, lb/MMBtu, lb/hr or lb/ton"));
        number(PlanOption.LIMIT, form, amount);
        corrected.ifPresent(level -> level(PlanOption.LIMIT, level));
    }

    private String distance(String text) {
        String count = Shorthand.diameters(text);
        if (count.isEmpty()) {
            return text;
        }
        // The duct's size is all that has been read so far.
        PlanRun duct = new PlanRun(engine, fields(), 0);
        if (!duct.knows("equivalent_diameter")) {
            throw new Unreadable(
                    Spelling.quote(text) + " needs the duct's size; give " + request.name(PlanOption.DIAMETER) + ", or "
                            + request.name(PlanOption.LENGTH) + " and " + request.name(PlanOption.WIDTH));
        }
        Unit unit = duct.unit("equivalent_diameter", system());
        BigDecimal across = duct.figure(duct.run(), "equivalent_diameter", unit, BigDecimal::toPlainString)
                .value();
        return unit.after(across.multiply(new BigDecimal(count), DISTANCE)
                .stripTrailingZeros()
                .toPlainString());
    }

    /** The unit tells a dry flow from a wet or an actual one. */
    private void flow(String text) {
        String name = PlanOption.FLOW.quantity();
        if (text.matches("(?i).*(?<![a-z])[kw]?sc[fm].*")) {
            name = "plan_wet_flow";
            warnings.add(request.name(PlanOption.FLOW) + ": " + Spelling.quote(text)
                    + " is taken as wet gas. Write dscfm or dscm/min for a dry flow.");
        } else if (text.matches("(?i).*(?<![a-z])(k?a?cf|ft3|m3|m³).*")) {
            name = "plan_actual_flow";
            if (!text.matches("(?i).*acf.*")) {
                warnings.add(request.name(PlanOption.FLOW) + ": " + Spelling.quote(text)
                        + " is taken as wet gas at the stack's temperature and pressure.");
            }
        }
        number(PlanOption.FLOW, name, text);
    }

    private void level(PlanOption option, Corrected level) {
        if (gives("plan_limit_o2") || gives("plan_limit_co2")) {
            throw new Unreadable("the limit already says what it is corrected to; keep one");
        }
        if (LIMITS.stream().skip(1).anyMatch(this::gives)) {
            throw new Unreadable("only a concentration is corrected to O2 or CO2; leave the level out");
        }
        String name = level.gas().equals("O2") ? "plan_limit_o2" : "plan_limit_co2";
        String text = level.percent() + " %";
        checked(option, book.vocabulary().quantity(name), text);
        put(option, name, text);
    }

    private void fuel(String text) {
        Quantity quantity = book.vocabulary().quantity(PlanOption.FUEL.quantity());
        String fuel = book.vocabulary().choice(quantity, text);
        put(PlanOption.FUEL, quantity.name(), fuel == null ? kindOf(quantity, text) : fuel);
    }

    /** A word such as "oil" will do where all its kinds have one F factor. */
    private String kindOf(Quantity quantity, String text) {
        String word = text.toLowerCase(Locale.ROOT).replaceFirst("^fuel[ -]", "");
        List<String> kinds = quantity.type().choices().stream()
                .filter(kind -> kind.endsWith("-" + word))
                .toList();
        if (kinds.isEmpty()) {
            throw new Unreadable(Spelling.quote(text) + " is not a known fuel; "
                    + Spelling.advice(text, quantity.type().choices()));
        }
        List<String> factors = kinds.stream().map(this::factor).distinct().toList();
        if (factors.size() > 1 || factors.contains("")) {
            throw new Unreadable(Spelling.quote(text) + " does not settle the F factor; write one of "
                    + String.join(", ", kinds) + ", or give " + request.name(PlanOption.F_FACTOR));
        }
        return kinds.get(0);
    }

    private String factor(String fuel) {
        String name = PlanOption.F_FACTOR.quantity();
        PlanRun run = new PlanRun(engine, Map.of(PlanOption.FUEL.quantity(), fuel), 0);
        return run.knows(name)
                ? run.figure(run.run(), name, run.unit(name, UnitSystem.ENGLISH), BigDecimal::toPlainString)
                        .shown()
                : "";
    }

    private void subpart(String text) {
        List<String> known = LeastRun.subparts(book);
        if (known.stream().anyMatch(text::equalsIgnoreCase)) {
            return;
        }
        List<String> lacking = request.lacking(PlanOption.MIN_TIME, PlanOption.MIN_VOLUME);
        String advice = "use one of " + String.join(", ", known);
        if (!text.matches("(?i)([a-z])\\1{0,3}[a-z]?")) {
            throw new Unreadable(Spelling.quote(text) + " is not a subpart's letters; " + advice);
        }
        if (lacking.size() == 2) {
            throw new Unreadable("the rules have no least PM run for " + Spelling.quote(text) + "; " + advice
                    + ", or give " + Spelling.series(lacking));
        }
        warnings.add(request.name(PlanOption.SUBPART) + ": the least PM run of Subpart " + text
                + " is not encoded, so only the minimums that you gave are counted."
                + (lacking.isEmpty() ? "" : " Give " + lacking.get(0) + " too, if the subpart sets one."));
    }

    private void number(PlanOption option, String name, String text) {
        measures.put(option, checked(option, book.vocabulary().quantity(name), text));
        put(option, name, text);
    }

    private Measure checked(PlanOption option, Quantity quantity, String text) {
        String example = "write it as in `" + option.example() + "`";
        Measure measure;
        try {
            measure = book.vocabulary().units().measure(text);
        } catch (Unreadable e) {
            throw new Unreadable(
                    e.why().replaceFirst("; (?!did you mean).*", "").replaceFirst("\\?$", "") + "; " + example);
        }
        boolean plain = quantity.unit().symbol().isEmpty();
        String quoted = Spelling.quote(text);
        if (!plain && measure.unit().symbol().isEmpty()) {
            throw new Unreadable(quoted + " has no unit; " + example);
        }
        if (measure.nonDetect()
                || plain != measure.unit().symbol().isEmpty()
                || !quantity.unit().accepts(measure.unit())) {
            throw new Unreadable(quoted + " does not measure the " + quantity.says() + "; " + example);
        }
        String fault = quantity.range().fault(measure.base());
        if (!fault.isEmpty()) {
            boolean cold = measure.unit().zero().signum() != 0;
            throw new Unreadable(quoted + " is " + (cold ? "not above absolute zero" : fault) + "; " + example);
        }
        for (Range range : book.ranges(quantity.name())) {
            if (range.types().isEmpty() && !range.isPossible(measure.base())) {
                throw new Unreadable(
                        quoted + " is not possible" + ends(range.possible()) + "; check the number and its unit");
            }
            if (range.types().isEmpty() && !range.usual().holds(measure.base())) {
                warnings.add((request.name(option) + ": " + quoted + " is unusual" + ends(range.usual())
                                + "; check the number and its unit. " + range.fix())
                        .strip());
            }
        }
        return measure;
    }

    private static String ends(Range.Interval interval) {
        Range.End least = interval.least();
        Range.End most = interval.most();
        String from = least == null ? "" : least.excluded() ? least.written() : "at least " + least.written();
        String to = most == null ? "" : "at most " + most.written();
        return " (expected " + (from.isEmpty() || to.isEmpty() ? from + to : from + " and " + to) + ")";
    }

    private void put(PlanOption option, String name, String text) {
        fields.put(name, text);
        options.put(name, option);
    }

    private void assume(PlanOption option) {
        Constant usual = book.constants().get("assumed_" + option.quantity());
        if (usual != null) {
            take(option, usual.number(), usual.says(), usual.cite());
        }
    }

    /** A subpart's minimum holds unless the user's own is greater. */
    private void require(PlanOption option, String quantity) {
        LeastRun.of(book, request.text(PlanOption.SUBPART), quantity)
                .filter(least -> measure(option)
                        .filter(own -> own.base()
                                        .compareTo(
                                                least.amount().printed(system()).base())
                                >= 0)
                        .isEmpty())
                .ifPresent(least -> {
                    take(
                            option,
                            least.amount(),
                            least.says(),
                            least.rule().heading().cite());
                    caveats.put(option.quantity(), least.rule().heading().unverified());
                });
    }

    private void take(PlanOption option, Expr.Constant number, String says, String cite) {
        String text = number.printed(system()).toString();
        put(option, option.quantity(), text);
        assumed.put(option.quantity(), new Plan.Assumption(option, text, says, cite));
        caveats.put(option.quantity(), number.caveat());
    }
}
