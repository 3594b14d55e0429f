package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.RuleCard;
import dev.stackcheck.rulebook.Library;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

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
    @Operation(
            summary = "Check one report",
            description =
                    "The body is a report in any supported format. No file is read. "
                            + "Query: edition, rounding (epa or none), strict, explain, name, and format (json, html, pdf, xlsx, csv or text).")
    @APIResponse(responseCode = "200", description = "The findings, whatever the verdict")
    @APIResponse(responseCode = "400", description = "Every error of the report")
    @APIResponse(responseCode = "413", description = "The report is too large")
    @APIResponse(responseCode = "503", description = "The service is full; see Retry-After")
    public CompletionStage<Response> check(@Context UriInfo uri, byte[] body) {
        Asked asked = new Asked(uri, "edition rounding strict explain name format");
        Options options = new Options(
                asked.text("edition"),
                asked.oneOf("rounding", "epa", "none").equals("epa"),
                asked.flag("strict"),
                null);
        String format = asked.oneOf("format", "json", "html", "pdf", "xlsx", "csv", "text");
        boolean explain = asked.flag("explain");
        Supplier<Outcome> outcome = () ->
                rules.checker().check(asked.text("name").isEmpty() ? "report" : asked.text("name"), body, options);
        if (!format.equals("json")) {
            return workers.later(() -> Answers.file(outcome.get(), format));
        }
        return workers.answer(body, () -> {
            Outcome found = outcome.get();
            return Answers.json(found, JsonReport.of(found, explain));
        });
    }

    @GET
    @jakarta.ws.rs.Path("/rules")
    @Operation(
            summary = "List the rules",
            description = "`q` narrows them by subpart, pollutant, citation or any word.")
    public Response rules(@QueryParam("edition") @Nullable String edition, @QueryParam("q") @Nullable String query) {
        Library library = rules.checker().library();
        String wanted = edition == null
                ? ""
                : library.edition(edition, Place.top("request")).edition().name();
        return Response.ok(RuleCard.json(
                        RuleCard.search(library, wanted, Objects.requireNonNullElse(query, "")), library.fingerprint()))
                .build();
    }
}
