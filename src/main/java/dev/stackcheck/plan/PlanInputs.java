package dev.stackcheck.plan;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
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
            List.of(PlanOption.VELOCITY, PlanOption.VELOCITY_HEAD),
            List.of(PlanOption.MOLECULAR_WEIGHT, PlanOption.O2, PlanOption.CO2),
            List.of(PlanOption.F_FACTOR, PlanOption.FUEL));

    private final Rulebook book;
    private final PlanRequest request;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Map<String, PlanOption> options = new LinkedHashMap<>();
    private final Map<PlanOption, Measure> measures = new EnumMap<>(PlanOption.class);
    private final Map<String, Plan.Assumption> assumed = new LinkedHashMap<>();
    private final Map<String, String> caveats = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    PlanInputs(Rulebook book, PlanRequest request) {
        this.book = book;
        this.request = request;
        List<Problem> problems = new ArrayList<>();
        for (PlanOption option : PlanOption.values()) {
            try {
                if (request.has(option)) {
                    read(option, request.text(option));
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
        Unit unit = book.vocabulary().units().measure(amount).unit();
        String form = LIMITS.stream()
                .filter(name -> book.vocabulary().quantity(name).unit().accepts(unit))
                .findFirst()
                .orElseThrow(
                        () -> new Unreadable(Spelling.quote(text) + " is not a limit that a catch can be held against;"
                                + " give it in a unit such as gr/dscf, mg/dscm, µg/dscm, lb/MMBtu, lb/hr or lb/ton"));
        number(PlanOption.LIMIT, form, amount);
        corrected.ifPresent(level -> level(PlanOption.LIMIT, level));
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
        if (fuel == null) {
            throw new Unreadable(Spelling.quote(text) + " is not a known fuel; "
                    + Spelling.advice(text, quantity.type().choices()));
        }
        put(PlanOption.FUEL, quantity.name(), fuel);
    }

    private void subpart(String text) {
        List<String> known = LeastRun.subparts(book);
        if (known.stream().noneMatch(text::equalsIgnoreCase)) {
            throw new Unreadable("the rules have no least PM run for " + Spelling.quote(text) + "; use one of "
                    + String.join(", ", known) + ", or give the least time and volume");
        }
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
