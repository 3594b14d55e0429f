package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.page.Answer;
import dev.stackcheck.page.Submission;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.workspace.Conflict;
import dev.stackcheck.workspace.ReportChange;
import dev.stackcheck.workspace.Stamps;
import dev.stackcheck.workspace.Unsaved;
import dev.stackcheck.workspace.Workspace;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What the page changes in a workspace. Each takes only JSON, which another site's form cannot send. */
@jakarta.ws.rs.Path("/workspace")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class WorkspaceChangeRoutes {
    private static final int CONFLICT = 409;
    private static final int NO_ROOM = 507;

    private final Hosting hosting;
    private final ReloadingRules rules;
    private final WorkScheduler scheduler;
    private final MemoForm form;

    public record FacilityChange(String folder, String stamp, Options.Upload file) {
        public FacilityChange {
            Objects.requireNonNull(file);
        }
    }

    /** Names a file as the page last saw it. The rest is empty where the change has no need of it. */
    public record Target(String path, Stamps stamps, String file, String version, String reviewer) {
        public Target {
            Objects.requireNonNull(stamps);
        }
    }

    /** A report that is being edited, and where the workspace has it. */
    public record InPlace(Submission sent, String path, String source) {
        public InPlace {
            Objects.requireNonNull(sent);
        }
    }

    WorkspaceChangeRoutes(Hosting hosting, ReloadingRules rules, WorkScheduler scheduler, MemoForm form) {
        this.hosting = hosting;
        this.rules = rules;
        this.scheduler = scheduler;
        this.form = form;
    }

    @POST
    @jakarta.ws.rs.Path("/stamps")
    @Operation(hidden = true)
    public List<Stamps> stamps(byte[] body) {
        return PageRequests.read(body, PageRoutes.Paths.class).paths().stream()
                .map(hosting.require()::stamps)
                .toList();
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Operation(hidden = true)
    public CompletionStage<Response> check(byte[] body) {
        return queue(body, InPlace.class, (workspace, report) -> {
            Stackcheck checker = rules.checker();
            return Answer.of(
                    checker,
                    report.sent(),
                    workspace.compared(
                            report.path(), report.source(), report.sent().judge(checker)));
        });
    }

    @POST
    @jakarta.ws.rs.Path("/save")
    @Operation(hidden = true)
    public CompletionStage<Response> save(byte[] body) {
        return queue(body, ReportChange.class, Workspace::save);
    }

    @POST
    @jakarta.ws.rs.Path("/save-facility")
    @Operation(hidden = true)
    public CompletionStage<Response> saveFacility(byte[] body) {
        return queue(
                body,
                FacilityChange.class,
                (workspace, change) -> workspace.saveFacility(
                        change.folder(), change.stamp(), change.file().bytes()));
    }

    @POST
    @jakarta.ws.rs.Path("/restore")
    @Operation(hidden = true)
    public CompletionStage<Response> restore(byte[] body) {
        return queue(
                body,
                Target.class,
                (workspace, at) -> workspace.restore(at.path(), at.stamps(), at.file(), at.version()));
    }

    @POST
    @jakarta.ws.rs.Path("/remove")
    @Operation(hidden = true)
    public CompletionStage<Response> remove(byte[] body) {
        return queue(body, Target.class, (workspace, at) -> workspace.remove(at.path(), at.stamps()));
    }

    @POST
    @jakarta.ws.rs.Path("/sign")
    @Operation(hidden = true)
    public CompletionStage<Response> sign(@Context HttpHeaders headers, byte[] body) {
        String user = hosting.user(headers);
        return queue(body, Workspace.Seen.class, (workspace, seen) -> workspace.sign(seen, user, form));
    }

    @POST
    @jakarta.ws.rs.Path("/reopen")
    @Operation(hidden = true)
    public CompletionStage<Response> reopen(@Context HttpHeaders headers, byte[] body) {
        String user = hosting.user(headers);
        return queue(body, Target.class, (workspace, at) -> workspace.reopen(at.path(), user, at.reviewer()));
    }

    private <T, A> CompletionStage<Response> queue(byte[] body, Class<T> type, BiFunction<Workspace, T, A> work) {
        Workspace workspace = hosting.require();
        return scheduler.queue(() -> {
            try {
                return Response.ok(work.apply(workspace, PageRequests.read(body, type)))
                        .build();
            } catch (Conflict conflict) {
                return Responses.refusal(CONFLICT, String.valueOf(conflict.getMessage()));
            } catch (Unsaved unsaved) {
                return Responses.refusal(NO_ROOM, String.valueOf(unsaved.getMessage()));
            }
        });
    }
}
