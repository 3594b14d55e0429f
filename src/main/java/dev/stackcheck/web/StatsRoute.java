package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.PastRuns;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.render.BoxWording;
import dev.stackcheck.render.OutlookViews;
import dev.stackcheck.stats.ColumnChoice;
import dev.stackcheck.stats.Outlook;
import dev.stackcheck.stats.Question;
import dev.stackcheck.stats.Sample;
import dev.stackcheck.stats.Scale;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The route for statistics. */
@jakarta.ws.rs.Path("/api/v1")
public class StatsRoute {
    static final String OPTIONS =
            "column sheet where pollutant quantity distribution confidence coverage runs_per_test future_tests cv limit "
                    + "run_hours drop_high_limits negatives_are_non_detects source_id set_aside format";

    private final ReloadingRules rules;
    private final WorkScheduler scheduler;

    StatsRoute(ReloadingRules rules, WorkScheduler scheduler) {
        this.rules = rules;
        this.scheduler = scheduler;
    }

    @POST
    @jakarta.ws.rs.Path("/stats")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Work out upper limits from past runs",
            description =
                    "File parts named `data`: a table with `column`, or reports with `pollutant`. Query: the command's options, with _ for -.")
    public CompletionStage<Response> stats(@RestForm(FileUpload.ALL) List<FileUpload> parts, @Context UriInfo uri) {
        QueryOptions query = new QueryOptions(uri, OPTIONS);
        MultipartFiles.expect(List.of(), List.of("data"));
        return scheduler.queue(() -> {
            Question question = question(query);
            PastRuns runs = runs(rules.checker(), query);
            Sample sample = sample(runs, MultipartFiles.uploads(parts, "data").toList());
            Outlook outlook = Outlook.of(sample, question.withLimit(sample.limit()));
            return switch (query.oneOf("format", "json", "html", "page")) {
                case "page" ->
                    Response.ok(OutlookViews.page(outlook, BoxWording::of), Responses.HTML)
                            .build();
                case "html" ->
                    Responses.file(
                            Response.Status.OK,
                            "upper-limits",
                            "html",
                            OutlookViews.document(outlook).getBytes(StandardCharsets.UTF_8));
                default -> Responses.file(Response.Status.OK, "upper-limits", "json", OutlookViews.json(outlook));
            };
        });
    }

    static Question question(QueryOptions query) {
        String scale = query.oneOf("distribution", "", "normal", "lognormal", "sqrt");
        Question usual = Question.USUAL;
        return new Question(
                scale.isEmpty() ? null : Scale.valueOf(scale.toUpperCase(Locale.ROOT)),
                query.number("confidence", usual.confidence()),
                query.number("coverage", usual.coverage()),
                whole(query, "runs_per_test", usual.runsPerTest()),
                whole(query, "future_tests", usual.futureTests()),
                query.number("cv", Double.NaN),
                Double.NaN,
                query.number("run_hours", Double.NaN),
                query.flag("drop_high_limits"));
    }

    static PastRuns runs(Stackcheck checker, QueryOptions query) {
        return new PastRuns(
                checker,
                new ColumnChoice(
                        query.text("column"),
                        query.texts("sheet"),
                        query.texts("where"),
                        query.flag("negatives_are_non_detects")),
                query.text("pollutant"),
                query.text("quantity"),
                query.text("limit"),
                new Options("", true, false, null, query.text("source_id"), query.texts("set_aside")));
    }

    private static int whole(QueryOptions query, String name, int absent) {
        double number = query.number(name, absent);
        if (number != Math.rint(number)) {
            throw new BadInput(Place.top("request"), "`" + name + "` must be a whole number");
        }
        return (int) number;
    }

    private static Sample sample(PastRuns runs, List<Options.Upload> files) {
        if (runs.isTable()) {
            return runs.ofTable(files);
        }
        List<Options.Upload> facilities =
                files.stream().filter(file -> PastRuns.isFacility(file.name())).toList();
        if (facilities.size() > 1) {
            throw new BadInput(
                    Place.top("request"), "send the reports of one facility, with at most one " + Facility.FILE);
        }
        return runs.ofReports(files.stream()
                .filter(file -> !PastRuns.isFacility(file.name()))
                .flatMap(file -> ZipFolder.isOne(file)
                        ? members(ZipFolder.of(file))
                        : Stream.of(new ZipFolder.Member(file, null)))
                .map(member -> runs.review(
                        member.report(),
                        member.facility() != null || facilities.isEmpty() ? member.facility() : facilities.get(0)))
                .toList());
    }

    /** The answer has no place to name a file that was left out, and its runs would be missed. */
    private static Stream<ZipFolder.Member> members(ZipFolder zip) {
        if (!zip.skipped().isEmpty()) {
            throw new BadInput(
                    Place.top(zip.name()),
                    FolderRole.notRead(zip.name(), zip.skipped()) + " Send the zip without them");
        }
        return zip.requireReports().reports().stream();
    }
}
