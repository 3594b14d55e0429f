package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.page.Answer;
import dev.stackcheck.page.FileFacts;
import dev.stackcheck.page.FormLayout;
import dev.stackcheck.page.InboxExport;
import dev.stackcheck.page.MemoRequest;
import dev.stackcheck.page.OpenFile;
import dev.stackcheck.page.Pairer;
import dev.stackcheck.page.Submission;
import dev.stackcheck.page.Summary;
import dev.stackcheck.render.MemoForm;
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
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The routes behind the page's Check screen. The service stores nothing, so each request brings the files that it needs. */
@jakarta.ws.rs.Path("/page")
public class PageRoutes {
    private final ReloadingRules rules;
    private final WorkScheduler scheduler;
    private final SampleFacilities samples;
    private final MemoForm memoForm;

    /** @param errors those of an edit of the rules that could not be loaded */
    public record RulesState(String fingerprint, List<String> errors) {}

    public record Paths(List<String> paths) {
        public Paths {
            paths = List.copyOf(paths);
        }
    }

    public record Files(List<OpenFile> files) {
        public Files {
            files = List.copyOf(files);
        }
    }

    public record Batch(List<Submission> reports) {
        public Batch {
            reports = List.copyOf(reports);
        }
    }

    /** @param text null unless the file is YAML or JSON that an editor can hold */
    public record Reading(
            FileFacts facts, boolean imported, @Nullable String text) {}

    /** @param skipped paths within the zip */
    public record Unzipped(List<Options.Upload> files, List<String> skipped, int passedOver) {}

    PageRoutes(ReloadingRules rules, WorkScheduler scheduler, SampleFacilities samples, MemoForm memoForm) {
        this.memoForm = memoForm;
        this.rules = rules;
        this.scheduler = scheduler;
        this.samples = samples;
    }

    @GET
    @jakarta.ws.rs.Path("/status")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public RulesState status() {
        ReloadingRules.State state = rules.state();
        return new RulesState(
                state.checker().library().fingerprint(),
                state.errors().stream().map(Problem::toString).toList());
    }

    @GET
    @jakarta.ws.rs.Path("/form")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public FormLayout form() {
        return FormLayout.of(rules.checker().library());
    }

    @GET
    @jakarta.ws.rs.Path("/samples")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public List<Options.Upload> samples() {
        return samples.reports();
    }

    /** Which files of a folder are worth sending. Their content may still show them to be findings. */
    @POST
    @jakarta.ws.rs.Path("/sort")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> sort(byte[] body) {
        return json(() -> FolderRole.of(PageRequests.read(body, Paths.class).paths(), path -> false, path -> true));
    }

    /** The reports and facility files of a zip, for the page to open as a folder.  */
    @POST
    @jakarta.ws.rs.Path("/unzip")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> unzip(byte[] body) {
        return json(() -> {
            ZipFolder zip =
                    ZipFolder.of(submission(body).report(), rules.checker().intake());
            return new Unzipped(
                    Stream.concat(zip.reports().stream().map(ZipFolder.Member::report), zip.facilities().stream())
                            .toList(),
                    zip.skipped(),
                    zip.passedOver());
        });
    }

    @POST
    @jakarta.ws.rs.Path("/read")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> read(byte[] body) {
        return json(() -> {
            Submission sent = submission(body);
            Options.Upload file = sent.report();
            boolean yaml = Intake.isYaml(file.name(), file.bytes());
            return new Reading(
                    FileFacts.of(
                            rules.checker().intake(),
                            file,
                            sent.options().choices(rules.checker().intake())),
                    !yaml,
                    yaml && file.bytes().length <= Limits.TEXT_BYTES ? Documents.decode(file.bytes()) : null);
        });
    }

    /** The part of a PDF's page that a sheet was read from. */
    @POST
    @jakarta.ws.rs.Path("/picture")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> picture(@QueryParam("sheet") @Nullable String sheet, byte[] body) {
        return scheduler.queue(() -> {
            Options.Upload file = submission(body).report();
            return Response.ok(
                            rules.checker()
                                    .intake()
                                    .pdf(file.name(), file.bytes())
                                    .picture(String.valueOf(sheet)),
                            "image/png")
                    .build();
        });
    }

    /** Answers with a layout's faults, so that the page keeps none that is broken. */
    @POST
    @jakarta.ws.rs.Path("/layout")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> layout(byte[] body) {
        return json(() -> {
            Options.Upload file = submission(body).report();
            return Map.of(
                    "name",
                    rules.checker().intake().layout(file.name(), file.bytes()).name());
        });
    }

    @POST
    @jakarta.ws.rs.Path("/pair")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> pair(byte[] body) {
        return json(() -> Pairer.pair(PageRequests.read(body, Files.class).files()));
    }

    @POST
    @jakarta.ws.rs.Path("/summary")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> summary(byte[] body) {
        return json(() -> {
            Submission sent = submission(body);
            return Summary.of(sent, sent.judge(rules.checker()));
        });
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> check(byte[] body) {
        return json(() -> Answer.of(rules.checker(), submission(body)));
    }

    @POST
    @jakarta.ws.rs.Path("/facility")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> facility(byte[] body) {
        return json(() -> Answer.ofFacility(rules.checker(), submission(body).report()));
    }

    @POST
    @jakarta.ws.rs.Path("/derivations")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> derivations(byte[] body) {
        return scheduler.queue(() -> Response.ok(submission(body).derivations(rules.checker()), Responses.HTML)
                .build());
    }

    @POST
    @jakarta.ws.rs.Path("/with-source")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> withSource(byte[] body) {
        return json(() -> Map.of("yaml", submission(body).withSource(rules.checker())));
    }

    @POST
    @jakarta.ws.rs.Path("/export")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> export(@Context UriInfo uri, byte[] body) {
        Download download = Download.of(new QueryOptions(uri, Download.QUERY), memoForm);
        return scheduler.queue(() -> {
            Stackcheck checker = rules.checker();
            return Responses.file(
                    checker.library(),
                    PageRequests.read(body, MemoRequest.class).judge(checker),
                    download);
        });
    }

    @POST
    @jakarta.ws.rs.Path("/review-file")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> reviewFile(byte[] body) {
        return json(() -> Map.of(
                "yaml",
                ReviewFile.write(PageRequests.read(body, MemoRequest.class)
                        .withEdits(rules.checker().intake()))));
    }

    @POST
    @jakarta.ws.rs.Path("/notes")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> notes(byte[] body) {
        return json(() -> {
            Options.Upload file = submission(body).report();
            return ReviewFile.read(file.name(), file.bytes());
        });
    }

    @POST
    @jakarta.ws.rs.Path("/export-all")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> exportAll(@Context UriInfo uri, byte[] body) {
        QueryOptions query = new QueryOptions(uri, "format heading");
        String format = query.oneOf("format", "xlsx", "csv");
        return scheduler.queue(() -> {
            List<Submission> reports = PageRequests.read(body, Batch.class).reports();
            if (reports.isEmpty()) {
                throw new BadInput(Place.top("request"), "there is no report to export");
            }
            byte[] bytes = format.equals("csv")
                    ? InboxExport.csv(rules.checker(), reports, query.flag("heading"))
                    : InboxExport.xlsx(rules.checker(), reports);
            return Responses.file(Response.Status.OK, "reviews", format, bytes);
        });
    }

    private static Submission submission(byte[] body) {
        return PageRequests.read(body, Submission.class);
    }

    private <T> CompletionStage<Response> json(Supplier<T> work) {
        return scheduler.queue(
                () -> Response.ok(work.get(), MediaType.APPLICATION_JSON_TYPE).build());
    }
}
