package dev.stackcheck.web;

import dev.stackcheck.history.Due;
import dev.stackcheck.history.DueExports;
import dev.stackcheck.history.LateReport;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.workspace.Lists;
import dev.stackcheck.workspace.SourcePage;
import dev.stackcheck.workspace.Workspace;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What the page reads of a workspace. The lists come from the index, and so never wait behind a large report. */
@jakarta.ws.rs.Path("/workspace")
@Produces(MediaType.APPLICATION_JSON)
public class WorkspaceRoutes {
    private static final String BYTES = "application/octet-stream";

    private final Hosting hosting;
    private final ReloadingRules rules;
    private final WorkScheduler scheduler;
    private final MemoForm form;

    /** @param user as the proxy gives it; empty where names are typed */
    public record Session(Workspace.State workspace, String user) {}

    WorkspaceRoutes(Hosting hosting, ReloadingRules rules, WorkScheduler scheduler, MemoForm form) {
        this.hosting = hosting;
        this.rules = rules;
        this.scheduler = scheduler;
        this.form = form;
    }

    @GET
    @jakarta.ws.rs.Path("/state")
    @Operation(hidden = true)
    public Session state(@Context HttpHeaders headers) {
        return new Session(hosting.require().state(), Objects.requireNonNullElse(hosting.user(headers), ""));
    }

    @GET
    @jakarta.ws.rs.Path("/reports")
    @Operation(hidden = true)
    public Lists.Page<Lists.Line> reports(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, "q state verdict from");
        return hosting.require().lists().reports(query.text("q"), query.text("state"), query.text("verdict"), (int)
                query.number("from", 0));
    }

    @GET
    @jakarta.ws.rs.Path("/facilities")
    @Operation(hidden = true)
    public Lists.Page<Lists.Site> facilities(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, "q from");
        return hosting.require().lists().facilities(query.text("q"), (int) query.number("from", 0));
    }

    @GET
    @jakarta.ws.rs.Path("/source")
    @Operation(hidden = true)
    public SourcePage source(
            @QueryParam("folder") @DefaultValue("") String folder, @QueryParam("id") @DefaultValue("") String id) {
        return hosting.require().source(folder, id);
    }

    @GET
    @jakarta.ws.rs.Path("/due")
    @Operation(hidden = true)
    public Response due(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, "q from format");
        Workspace workspace = hosting.require();
        Lists.Page<Due> all = workspace.lists().due(query.text("q"), workspace.today());
        return switch (query.oneOf("format", "json", "csv", "ics")) {
            case "csv" -> Responses.file(Response.Status.OK, "due", "csv", DueExports.csv(all.rows()));
            case "ics" -> Responses.file(Response.Status.OK, "due", "ics", DueExports.calendar(all.rows()));
            default -> Response.ok(all.from((int) query.number("from", 0))).build();
        };
    }

    @GET
    @jakarta.ws.rs.Path("/late")
    @Operation(hidden = true)
    public Lists.Page<LateReport> late(@Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, "q from");
        Workspace workspace = hosting.require();
        return workspace.lists().late(query.text("q"), workspace.today(), (int) query.number("from", 0));
    }

    @GET
    @jakarta.ws.rs.Path("/file")
    @Operation(hidden = true)
    public CompletionStage<Response> file(@QueryParam("path") @DefaultValue("") String path) {
        Workspace workspace = hosting.require();
        return scheduler.queue(() -> Response.ok(workspace.open(path)).build());
    }

    @GET
    @jakarta.ws.rs.Path("/standing")
    @Operation(hidden = true)
    public CompletionStage<Response> standing(@QueryParam("path") @DefaultValue("") String path) {
        Workspace workspace = hosting.require();
        return scheduler.queue(() -> Response.ok(workspace.standing(path)).build());
    }

    @GET
    @jakarta.ws.rs.Path("/version")
    @Operation(hidden = true)
    public Response version(
            @QueryParam("path") @DefaultValue("") String path, @QueryParam("id") @DefaultValue("") String id) {
        return download(hosting.require().version(path, id));
    }

    @GET
    @jakarta.ws.rs.Path("/signed")
    @Operation(hidden = true)
    public Response signed(
            @QueryParam("path") @DefaultValue("") String path,
            @QueryParam("id") @DefaultValue("") String id,
            @QueryParam("file") @DefaultValue("") String file) {
        return download(hosting.require().signed(path, id, file));
    }

    @GET
    @jakarta.ws.rs.Path("/memo")
    @Operation(hidden = true)
    public CompletionStage<Response> memo(@QueryParam("path") @DefaultValue("") String path, @Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, "path unrounded strict " + Download.QUERY);
        Download download = Download.of(query, form);
        Workspace workspace = hosting.require();
        return scheduler.queue(() -> Responses.file(
                rules.checker().library(),
                workspace.memo(path, query.flag("unrounded"), query.flag("strict")),
                download));
    }

    /** A stored file is never shown as a page of this site, whatever it holds. */
    private static Response download(byte[] bytes) {
        return Response.ok(bytes, BYTES)
                .header("Content-Disposition", "attachment")
                .build();
    }
}
