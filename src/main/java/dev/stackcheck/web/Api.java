package dev.stackcheck.web;

import dev.stackcheck.render.JsonReport;
import dev.stackcheck.rulebook.Library;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.stackcheck.Options;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.document.Place;
import dev.stackcheck.render.RuleCard;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** The routes for programs. */
@jakarta.ws.rs.Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class Api {
    private final LiveRules rules;
    private final Workers workers;

    Api(LiveRules rules, Workers workers) {
        this.rules = rules;
        this.workers = workers;
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Check one report", description = "The body is a report in any supported format. No file is read.")
    @APIResponse(responseCode = "200", description = "The findings, whatever the verdict")
    @APIResponse(responseCode = "400", description = "Every error of the report")
    @APIResponse(responseCode = "413", description = "The report is too large")
    @APIResponse(responseCode = "503", description = "The service is full; see Retry-After")
    public CompletionStage<Response> check(
            @QueryParam("edition") @DefaultValue("") String edition,
            @QueryParam("rounding") @DefaultValue("epa") String rounding,
            @QueryParam("strict") @DefaultValue("false") String strict,
            @QueryParam("explain") @DefaultValue("false") String explain,
            @QueryParam("name") @DefaultValue("report") String name,
            byte[] body) {
        return workers.answer(body, () -> {
            Options options = new Options(
                    Objects.requireNonNullElse(edition, ""), Asked.choice("rounding", rounding, "epa", "none"), Asked.flag("strict", strict), null);
            Outcome outcome = rules.checker().check(name, body, options);
            return Answers.json(outcome, JsonReport.of(outcome, Asked.flag("explain", explain)));
        });
    }

    @GET
    @jakarta.ws.rs.Path("/rules")
    @Operation(summary = "List the rules", description = "`q` narrows them by subpart, pollutant, citation or any word.")
    public Response rules(@QueryParam("edition") @Nullable String edition, @QueryParam("q") @Nullable String query) {
        Library library = rules.checker().library();
        String wanted = edition == null ? "" : library.edition(edition, Place.top("request")).edition().name();
        return Response.ok(RuleCard.json(RuleCard.search(library, wanted, Objects.requireNonNullElse(query, "")), library.fingerprint()))
                .build();
    }
}
