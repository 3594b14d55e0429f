package dev.stackcheck.web;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.plan.Plan;
import dev.stackcheck.plan.PlanOption;
import dev.stackcheck.plan.PlanRequest;
import dev.stackcheck.plan.Planner;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.render.PlanViews;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The route that plans a test. */
@jakarta.ws.rs.Path("/api/v1/plan")
public class PlanRoute {
    static final String OPTIONS =
            Stream.of(PlanOption.values()).map(PlanOption::key).collect(Collectors.joining(" "))
                    + " velocity_only units format";

    private final ReloadingRules rules;
    private final WorkScheduler scheduler;

    PlanRoute(ReloadingRules rules, WorkScheduler scheduler) {
        this.rules = rules;
        this.scheduler = scheduler;
    }

    @GET
    @Operation(
            summary = "Plan a test: traverse points, nozzle and K factor, sampling time and volume",
            description = "Query: the command's options, with _ for -.")
    public CompletionStage<Response> api(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, OPTIONS);
        String format = query.oneOf("format", "json", "text");
        return scheduler.queue(() -> file(plan(rules.checker(), query, option -> "`" + option.key() + "`"), format));
    }

    static Plan plan(Stackcheck checker, QueryOptions query, Function<PlanOption, String> naming) {
        Map<PlanOption, String> typed = new EnumMap<>(PlanOption.class);
        Stream.of(PlanOption.values()).forEach(option -> typed.put(option, query.text(option.key())));
        String units = query.oneOf("units", "", "english", "metric");
        Stackcheck planning = checker.planning();
        return Planner.plan(
                planning.engine(planning.library().usual().edition().name()),
                new PlanRequest(
                        typed,
                        query.flag("velocity_only"),
                        units.isEmpty() ? UnitSystem.NEITHER : UnitSystem.valueOf(units.toUpperCase(Locale.ROOT)),
                        naming));
    }

    static Response file(Plan plan, String format) {
        return Responses.file(
                Response.Status.OK,
                "plan",
                format,
                format.equals("json")
                        ? PlanViews.json(plan)
                        : PlanViews.text(plan, false).getBytes(StandardCharsets.UTF_8));
    }
}
