package dev.stackcheck.plan;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Check;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers each part of a plan whose inputs are given. The equations are in {@code rules/planning}. */
public final class Planner {
    private static final int FIGURES = 4;
    private static final String ENOUGH_POINTS = "plan.enough-points";

    /** The planning rules say what these do, in words that suit a test that is still to come. */
    private static final Set<String> RESTATED = Set.of("m1.site", "m1.fewest", "m1.enough-for-site");

    private final PlanRequest request;
    private final PlanInputs inputs;
    private final PlanRun run;

    private Planner(PlanRequest request, PlanInputs inputs, PlanRun run) {
        this.request = request;
        this.inputs = inputs;
        this.run = run;
    }

    /**
     * @param engine of rules that were loaded with those for planning
     * @throws BadInput if an input is impossible or cannot be read
     */
    public static Plan plan(Engine engine, PlanRequest request) {
        PlanInputs inputs = new PlanInputs(engine, request);
        Traverse.Layout layout = Traverse.of(engine, request, inputs);
        Map<String, String> fields = inputs.fields();
        fields.put("method", "5");
        layout.count().ifPresent(count -> fields.put(PlanOption.POINTS.quantity(), count));
        if (request.velocityOnly()) {
            // No sample is taken at the points of a velocity traverse.
            fields.remove(PlanOption.POINTS.quantity());
        }
        PlanRun run = new PlanRun(engine, fields, 0);
        Planner planner = new Planner(request, inputs, run);
        List<Finding> findings = new ArrayList<>(run.findings("plan."));
        planner.refuseFailed(findings, engine.book());
        // Only the traverse's own run knows whether it is for velocity alone.
        findings.removeIf(finding -> finding.basis().rule().equals(ENOUGH_POINTS));
        if (layout.run() != null) {
            findings.addAll(layout.run().findings(ENOUGH_POINTS));
            layout.run().findings("m1.").stream()
                    .filter(finding -> !RESTATED.contains(finding.basis().rule()))
                    .forEach(findings::add);
        }
        List<Plan.Part> parts = List.of(layout.part(), planner.nozzle(), planner.time());
        Map<PlanOption, String> given = new EnumMap<>(PlanOption.class);
        Stream.of(PlanOption.values()).filter(request::has).forEach(option -> given.put(option, request.text(option)));
        return new Plan(
                inputs.system(),
                given,
                parts,
                inputs.assumed(run.used()),
                Stream.of(findings.stream().map(Planner::warning), inputs.warnings().stream(), planner.unused(parts))
                        .flatMap(Function.identity())
                        .toList(),
                Stream.of(
                                layout.caveats().stream(),
                                run.caveats(),
                                inputs.caveats(run.used()),
                                findings.stream().flatMap(finding -> finding.unverified().stream()))
                        .flatMap(Function.identity())
                        .distinct()
                        .toList());
    }

    /** Names the options that no figure rests on. A plan with no answer at all says only what it lacks. */
    private Stream<String> unused(List<Plan.Part> parts) {
        boolean traversed = parts.get(0).isAnswered();
        boolean timed = parts.get(2).isAnswered();
        Set<String> used = run.used();
        List<String> idle = Stream.of(PlanOption.values())
                .filter(option -> request.has(option) && !inputs.isAmong(option, used))
                .filter(option -> !(traversed && PlanOption.Group.SITE.options().contains(option)))
                .filter(option -> !(timed && option == PlanOption.SUBPART))
                .map(request::name)
                .toList();
        if (parts.stream().noneMatch(Plan.Part::isAnswered)) {
            return Stream.empty();
        }
        return Stream.concat(
                idle.isEmpty() ? Stream.empty() : Stream.of("No figure used " + Spelling.series(idle) + "."),
                request.velocityOnly() && !traversed
                        ? Stream.of("No figure used the choice of a velocity traverse.")
                        : Stream.empty());
    }

    private static String warning(Finding finding) {
        return (finding.message() + " " + finding.fix()).strip() + " ["
                + finding.basis().citation() + "]";
    }

    private void refuseFailed(List<Finding> findings, Rulebook book) {
        for (Check check : book.all(Check.class)) {
            for (Finding finding : findings) {
                if (finding.status() == Status.FAIL && finding.basis().rule().equals(check.id())) {
                    String message = (finding.message() + " " + finding.fix()).strip();
                    throw Optional.ofNullable(check.quantity())
                            .flatMap(quantity -> inputs.option(quantity.name()))
                            .map(option -> request.refusal(option, message))
                            .orElseGet(() -> new BadInput(Place.top("request"), message));
                }
            }
        }
    }

    private List<String> nozzleLacks() {
        List<String> lacks = new ArrayList<>();
        if (!request.has(PlanOption.VELOCITY_HEAD) && !request.has(PlanOption.VELOCITY)) {
            lacks.add(request.name(PlanOption.VELOCITY_HEAD) + " or " + request.name(PlanOption.VELOCITY));
        }
        lacks.addAll(request.lacking(PlanOption.STACK_TEMPERATURE, PlanOption.MOISTURE));
        if (!request.has(PlanOption.O2, PlanOption.CO2) && !request.has(PlanOption.MOLECULAR_WEIGHT)) {
            lacks.add(Spelling.series(request.lacking(PlanOption.O2, PlanOption.CO2)) + ", or "
                    + request.name(PlanOption.MOLECULAR_WEIGHT));
        }
        return lacks;
    }

    private Plan.Part nozzle() {
        String title = "Nozzle and K factor";
        List<String> lacks = nozzleLacks();
        if (!lacks.isEmpty()) {
            return Plan.Part.lacking("nozzle", title, lacks);
        }
        Plan.Figure nozzle = figure("plan_nozzle", Planner::nearest);
        Plan.Figure rate = figure("plan_nozzle_rate", Planner::nearest);
        Plan.Figure factor = figure("plan_k_factor", Planner::nearest);
        List<Plan.Figure> figures = List.of(
                figure("stack_pressure", Planner::nearest),
                figure("wet_molecular_weight", Planner::nearest),
                figure("velocity", Planner::nearest),
                figure("plan_head", Planner::nearest),
                figure("plan_ideal_nozzle", Planner::nearest),
                nozzle,
                rate,
                figure("plan_orifice_pressure", Planner::nearest),
                factor);
        String summary = "A nozzle of " + nozzle.shown() + " samples " + rate.shown() + ", with a K factor of "
                + factor.shown() + ".";
        List<String> notes = request.has(PlanOption.NOZZLE)
                ? List.of()
                : List.of("Once the nozzle is measured, give it as " + request.name(PlanOption.NOZZLE)
                        + " for its own K factor.");
        return new Plan.Part("nozzle", title, summary, List.of(), figures, List.of(), notes);
    }

    private Plan.Part time() {
        String title = "Sampling time and volume";
        List<String> lacks = timeLacks();
        if (!lacks.isEmpty()) {
            return Plan.Part.lacking("sampling", title, lacks);
        }
        List<Plan.Figure> figures = new ArrayList<>();
        if (inputs.gives("plan_limit_per_heat")) {
            if (!run.knows("plan_f_factor")) {
                throw request.refusal(
                        PlanOption.FUEL,
                        "the rules have no F factor for it; give " + request.name(PlanOption.F_FACTOR));
            }
            figures.add(figure("plan_f_factor", Planner::nearest));
        } else if (!inputs.gives("plan_limit_per_volume")) {
            figures.add(figure("plan_flow", Planner::nearest));
        }
        Unit unit = inputs.measure(PlanOption.LIMIT)
                .filter(limit -> inputs.gives("plan_limit_per_volume"))
                .map(Measure::unit)
                .orElse(run.unit("plan_allowed", inputs.system()));
        figures.add(run.figure(run.run(), "plan_allowed", unit, Planner::nearest));
        figures.add(figure("plan_detection_volume", Planner::up));
        figures.add(figure("plan_least_volume", Planner::up));
        figures.add(figure("plan_rate", Planner::nearest));
        figures.add(figure("plan_least_time", Planner::up));
        String each = "";
        List<String> notes = new ArrayList<>();
        if (run.knows("plan_point_time")) {
            Plan.Figure point = figure("plan_point_time", Planner::exact);
            figures.add(point);
            each = ", " + point.shown() + " at each point,";
        } else {
            notes.add("The sampling points are not known, and the least time at each may make the run longer.");
        }
        if (!request.has(PlanOption.SUBPART)
                && !request.has(PlanOption.MIN_TIME)
                && !request.has(PlanOption.MIN_VOLUME)) {
            notes.add("No minimum of a subpart or a permit is counted. Give " + request.name(PlanOption.SUBPART)
                    + ", or " + Spelling.series(request.lacking(PlanOption.MIN_TIME, PlanOption.MIN_VOLUME)) + ".");
        }
        Plan.Figure time = figure("plan_time", Planner::exact);
        Plan.Figure volume = figure("plan_volume", Planner::up);
        Plan.Figure share = figure("plan_detection_share", Planner::up);
        figures.addAll(List.of(time, volume, share));
        String summary = "Sample for " + time.shown() + each + " to collect " + volume.shown()
                + ". A catch at the detection limit is then " + share.shown() + " of the limit.";
        return new Plan.Part("sampling", title, summary, List.of(), figures, List.of(), notes);
    }

    private List<String> timeLacks() {
        List<String> lacks = new ArrayList<>(request.lacking(PlanOption.LIMIT, PlanOption.DETECTION_LIMIT));
        boolean byHeat = inputs.gives("plan_limit_per_heat");
        boolean byProduct = inputs.gives("plan_limit_per_product");
        if (byHeat || inputs.gives("plan_limit_o2")) {
            lacks.addAll(request.lacking(PlanOption.O2));
        }
        if (inputs.gives("plan_limit_co2")) {
            lacks.addAll(request.lacking(PlanOption.CO2));
        }
        if (byHeat && !request.has(PlanOption.FUEL) && !request.has(PlanOption.F_FACTOR)) {
            lacks.add(request.name(PlanOption.FUEL) + " or " + request.name(PlanOption.F_FACTOR));
        }
        if (byProduct) {
            lacks.addAll(request.lacking(PlanOption.PRODUCTION));
        }
        if (byProduct || inputs.gives("plan_limit_per_time")) {
            if (inputs.gives("plan_actual_flow")) {
                lacks.addAll(request.lacking(PlanOption.STACK_TEMPERATURE, PlanOption.MOISTURE));
            } else if (inputs.gives("plan_wet_flow")) {
                lacks.addAll(request.lacking(PlanOption.MOISTURE));
            } else if (!run.knows("plan_flow")) {
                lacks.add(request.name(PlanOption.FLOW) + ", or the duct's size and its gas");
            }
        }
        // A nozzle in hand sets the rate, and the target cannot stand in for it.
        if (request.has(PlanOption.NOZZLE) && !run.knows("plan_nozzle_rate")) {
            lacks.addAll(nozzleLacks());
        }
        return lacks.stream().distinct().toList();
    }

    private Plan.Figure figure(String name, Function<BigDecimal, String> round) {
        return run.figure(run.run(), name, run.unit(name, inputs.system()), round);
    }

    private static String nearest(BigDecimal value) {
        return rounded(value, RoundingMode.HALF_EVEN);
    }

    /** A least value that is shown rounded down would be too little. */
    private static String up(BigDecimal value) {
        return rounded(value, RoundingMode.CEILING);
    }

    private static String exact(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String rounded(BigDecimal value, RoundingMode mode) {
        BigDecimal rounded = value.round(new MathContext(FIGURES, mode));
        return rounded.setScale(rounded.scale() + FIGURES - rounded.precision(), mode)
                .toPlainString();
    }
}
