package dev.stackcheck.web;

import dev.stackcheck.plan.Plan;
import dev.stackcheck.render.PlanViews;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The route behind the page's Plan screen, whose messages name boxes. */
@jakarta.ws.rs.Path("/page/plan")
public class PlanScreenRoute {
    private final ReloadingRules rules;
    private final WorkScheduler scheduler;

    PlanScreenRoute(ReloadingRules rules, WorkScheduler scheduler) {
        this.rules = rules;
        this.scheduler = scheduler;
    }

    @POST
    @Operation(hidden = true)
    public CompletionStage<Response> page(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, PlanRoute.OPTIONS);
        String format = query.oneOf("format", "page", "json");
        return scheduler.queue(() -> {
            Plan plan = PlanRoute.plan(
                    rules.checker(), query, option -> "“" + option.label().replaceFirst(",.*", "") + "”");
            return format.equals("page")
                    ? Response.ok(PlanViews.page(plan), Responses.HTML).build()
                    : PlanRoute.file(plan, format);
        });
    }
}
