package dev.stackcheck.plan;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stack's traverse points, worked out by running Method 1's rules on a run that holds only the site's dimensions. */
final class Traverse {
    private static final String KEY = "traverse";
    private static final String TITLE = "Traverse points";
    private static final String COUNT = "traverse_points";
    private static final int MOST_POINTS = 400;

    private Traverse() {}

    /** @param run null if the points could not be laid out */
    record Layout(Plan.Part part, @Nullable PlanRun run, List<String> caveats) {
        Optional<String> count() {
            return part.figures().stream().findFirst().map(Plan.Figure::shown);
        }
    }

    static boolean hasShape(PlanRequest request) {
        return request.has(PlanOption.DIAMETER) || request.has(PlanOption.LENGTH, PlanOption.WIDTH);
    }

    static Layout of(Engine engine, PlanRequest request, PlanInputs inputs) {
        List<String> lacks = lacks(request);
        if (!lacks.isEmpty()) {
            return new Layout(Plan.Part.lacking(KEY, TITLE, lacks), null, List.of());
        }
        Map<String, String> site = new LinkedHashMap<>();
        site.put("pollutant", request.velocityOnly() ? "NOx" : "PM");
        site.put("method", request.velocityOnly() ? "7" : "5");
        PlanOption.Group.SITE.options().stream()
                .filter(request::has)
                .forEach(option -> site.put(option.quantity(), inputs.text(option)));
        if (!request.velocityOnly()) {
            site.put(PlanOption.NOZZLE.quantity(), inputs.text(PlanOption.NOZZLE));
        }
        PlanRun counted = new PlanRun(engine, site, 0);
        Plan.Figure count = whole(counted, request.has(PlanOption.POINTS) ? COUNT : "points_needed");
        site.put(COUNT, count.shown());
        boolean round = request.has(PlanOption.DIAMETER);
        String each = whole(new PlanRun(engine, site, 0), "points_per_line").shown();
        if (!each.matches("\\d{1,3}")
                || Integer.parseInt(each) > MOST_POINTS
                || (round && Integer.parseInt(each) % 2 != 0)) {
            throw request.refusal(
                    PlanOption.POINTS,
                    count.shown() + " points cannot be laid out; use "
                            + (round ? "a multiple of 4" : "a grid such as 9, 12, 16, 20 or 25"));
        }
        PlanRun run = new PlanRun(engine, site, Integer.parseInt(each));
        Unit unit = run.unit("point_distance", inputs.system());
        List<Plan.Point> points = run.points().stream()
                .map(point -> point(run, point, unit, request.has(PlanOption.PORT_DEPTH)))
                .toList();
        Plan.Figure lines = whole(run, "grid_rows");
        String summary = count.shown() + " points: " + each + " on each of " + lines.shown()
                + (round ? " diameters" : " lines along the longer side") + " ("
                + points.get(0).figures().get(round ? 1 : 0).cite() + ").";
        Plan.Figure total = new Plan.Figure(
                "points", "Number of points", count.value(), "", count.shown(), count.rule(), count.cite());
        // The citation and the caveat of the lines' rule are about rectangular grids.
        List<Plan.Figure> figures = round ? List.of(total) : List.of(total, lines);
        List<String> notes = ports(run, unit);
        return new Layout(
                new Plan.Part(KEY, TITLE, summary, List.of(), figures, points, notes),
                run,
                Stream.concat(counted.caveats(), round ? Stream.empty() : run.caveats())
                        .toList());
    }

    private static List<String> lacks(PlanRequest request) {
        List<String> lacks = new ArrayList<>();
        if (!hasShape(request)) {
            List<String> sides = request.lacking(PlanOption.LENGTH, PlanOption.WIDTH);
            lacks.add((sides.size() == 1 ? "" : request.name(PlanOption.DIAMETER) + ", or ") + Spelling.series(sides));
        }
        if (!request.has(PlanOption.POINTS) && !request.has(PlanOption.AFTER, PlanOption.BEFORE)) {
            lacks.add(Spelling.series(request.lacking(PlanOption.AFTER, PlanOption.BEFORE)) + ", or "
                    + request.name(PlanOption.POINTS));
        }
        return lacks;
    }

    private static Plan.Point point(PlanRun run, Scope point, Unit unit, boolean marked) {
        List<Plan.Figure> figures = new ArrayList<>(List.of(
                run.figure(point, "point_share", run.unit("point_share", UnitSystem.ENGLISH), Traverse::tenths),
                run.figure(point, "point_distance", unit, Traverse::tenths)));
        if (marked) {
            figures.add(run.figure(point, "plan_probe_mark", unit, Traverse::tenths));
        }
        return new Plan.Point(point.number(), figures);
    }

    private static List<String> ports(PlanRun run, Unit unit) {
        List<String> ports = run.points().stream()
                .filter(point -> point.read("port_offset").isKnown())
                .map(point ->
                        run.figure(point, "port_offset", unit, Traverse::tenths).shown())
                .toList();
        return ports.isEmpty()
                ? List.of()
                : List.of("The ports are " + Spelling.series(ports) + " from the side wall.");
    }

    private static Plan.Figure whole(PlanRun run, String name) {
        return run.figure(
                run.run(), name, Unit.NONE, value -> value.stripTrailingZeros().toPlainString());
    }

    private static String tenths(BigDecimal value) {
        return value.setScale(1, RoundingMode.HALF_EVEN).toPlainString();
    }
}
