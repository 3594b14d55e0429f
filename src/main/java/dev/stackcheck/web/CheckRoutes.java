package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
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
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The API's routes that check a report and list the rules. Generated clients are named after the OpenAPI tag. */
@Tag(name = "Api")
@jakarta.ws.rs.Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CheckRoutes {
    private static final String CHECK = "Check one report";
    private static final String CHECK_QUERY =
            "edition rounding strict explain name source_id set_aside tables " + Download.QUERY;
    private static final String CHECK_DESCRIPTION =
            "The body is a report in any supported format, or the file parts `report` and perhaps `source`, `layout` and `review`. "
                    + "A zip of reports is checked as a folder, and its answer lists them under `reports`. "
                    + "No file is read. Query: edition, rounding (epa or none), strict, explain, name, source_id, "
                    + "set_aside (may be repeated), tables (of a PDF, as in 12,14.2), format (json, html, pdf, xlsx, csv or text), "
                    + "document (memo, deficiencies, appendix or limits) and appendix (true or false).";

    private final ReloadingRules rules;
    private final WorkScheduler scheduler;
    private final MemoForm form;

    CheckRoutes(ReloadingRules rules, WorkScheduler scheduler, MemoForm form) {
        this.form = form;
        this.rules = rules;
        this.scheduler = scheduler;
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.WILDCARD)
    @Operation(summary = CHECK, description = CHECK_DESCRIPTION)
    @APIResponse(responseCode = "200", description = "The findings, whatever the verdict")
    @APIResponse(responseCode = "400", description = "Every error of the report")
    @APIResponse(responseCode = "413", description = "The report is too large")
    @APIResponse(responseCode = "503", description = "The service is full; see Retry-After")
    public CompletionStage<Response> check(@Context UriInfo uri, byte[] body) {
        QueryOptions query = new QueryOptions(uri, CHECK_QUERY);
        Supplier<Response> work = () -> answer(query, new Options.Upload("report", body), null, List.of(), null);
        return Download.of(query, form).format().equals("json")
                ? scheduler.runOrQueue(body, work)
                : scheduler.queue(work);
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.WILDCARD)
    @Operation(summary = CHECK, description = CHECK_DESCRIPTION)
    public CompletionStage<Response> checkParts(
            @RestForm(FileUpload.ALL) List<FileUpload> parts, @Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, CHECK_QUERY);
        MultipartFiles.expect(List.of("report", "source", "review"), List.of("layout"));
        return scheduler.queue(() -> answer(
                query,
                MultipartFiles.uploads(parts, "report")
                        .findFirst()
                        .orElseThrow(() -> new BadInput(Place.top("request"), "send a `report` file")),
                MultipartFiles.uploads(parts, "source").findFirst().orElse(null),
                MultipartFiles.uploads(parts, "layout").toList(),
                MultipartFiles.uploads(parts, "review").findFirst().orElse(null)));
    }

    private Response answer(
            QueryOptions query,
            Options.Upload report,
            Options.@Nullable Upload source,
            List<Options.Upload> layouts,
            Options.@Nullable Upload review) {
        Options options = new Options(
                        query.text("edition"),
                        query.oneOf("rounding", "epa", "none").equals("epa"),
                        query.flag("strict"),
                        source,
                        query.text("source_id"),
                        query.texts("set_aside"))
                .withLayouts(layouts)
                .withTables(query.texts("tables").stream()
                        .flatMap(each -> Stream.of(each.split(",")))
                        .filter(each -> !each.isBlank())
                        .toList());
        Download download = Download.of(query, form);
        boolean explain = query.flag("explain");
        String name = query.text("name").isEmpty() ? report.name() : query.text("name");
        Options.Upload named = new Options.Upload(name, report.bytes());
        if (review != null && (ZipFolder.isOne(named) || !download.isMemo())) {
            throw new BadInput(
                    Place.top("request"),
                    "a `review` file goes into the memo of one report; ask for the format html or pdf");
        }
        if (ZipFolder.isOne(named)) {
            return ZipResponses.of(
                    rules.checker(),
                    ZipFolder.of(named, rules.checker().intake()).requireReports(),
                    options,
                    download,
                    explain);
        }
        Outcome outcome = rules.checker().check(name, report.bytes(), options);
        if (download.format().equals("json")) {
            return Responses.json(outcome, JsonReport.of(outcome, explain));
        }
        Memo.Case judged =
                review == null ? new Memo.Case(outcome) : Memo.Case.of(outcome, review.name(), review.bytes());
        return Responses.file(rules.checker().library(), judged, download);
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
