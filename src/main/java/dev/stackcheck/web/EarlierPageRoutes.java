package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Edits;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.page.Summary;
import dev.stackcheck.render.Html;
import dev.stackcheck.render.Links;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.render.ResultsPage;
import dev.stackcheck.render.RuleCard;
import dev.stackcheck.render.RulePage;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Vocabulary;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The routes of the first release's page, kept for programs that call them. Today's page uses {@link PageRoutes}. */
@jakarta.ws.rs.Path("/ui")
public class EarlierPageRoutes {
    private final ReloadingRules rules;
    private final WorkScheduler scheduler;
    private final SampleFacilities samples;

    /** A file as the page sends it, its content in Base64. */
    public record Upload(@Nullable String name, @Nullable String content) {
        Options.Upload decoded() {
            try {
                return new Options.Upload(
                        Objects.requireNonNullElse(name, "report"),
                        Base64.getDecoder().decode(Objects.requireNonNullElse(content, "")));
            } catch (IllegalArgumentException e) {
                throw new BadInput(Place.top("request"), "a file's content must be Base64");
            }
        }
    }

    /** @param edits new values, by their path in the report */
    public record Request(
            @Nullable Upload report,
            @Nullable Upload source,
            boolean unrounded,
            boolean strict,
            @Nullable Map<String, String> edits) {}

    /**
     * @param yaml the report as YAML; null if it could not be read that far
     * @param rewritten true if the YAML is not the text that was sent
     * @param margin in percent, of the limit that decided
     * @param form always empty: the form is built in the browser
     */
    public record View(
            String verdict,
            String headline,
            String who,
            String edition,
            @Nullable BigDecimal margin,
            String closest,
            @Nullable String yaml,
            boolean rewritten,
            String findings,
            String form,
            List<String> ruleErrors) {}

    EarlierPageRoutes(ReloadingRules rules, WorkScheduler scheduler, SampleFacilities samples) {
        this.samples = samples;
        this.rules = rules;
        this.scheduler = scheduler;
    }

    @POST
    @jakarta.ws.rs.Path("/check")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> check(byte[] body) {
        return scheduler.queue(() -> Response.ok(view(request(body)), MediaType.APPLICATION_JSON_TYPE)
                .build());
    }

    private View view(Request request) {
        ReloadingRules.State state = rules.state();
        Stackcheck checker = state.checker();
        Vocabulary vocabulary = checker.library().usual().vocabulary();
        Options.Upload report = report(request);
        Options options = options(checker, request);
        Map<String, String> edits = Objects.requireNonNullElse(request.edits(), Map.of());
        boolean isText = Intake.isYaml(report.name(), report.bytes());
        String yaml = isText && report.bytes().length <= Limits.TEXT_BYTES ? Documents.decode(report.bytes()) : null;
        boolean rewritten = false;
        Outcome outcome;
        try {
            Problems problems = new Problems();
            Draft draft = checker.draft(report.name(), report.bytes(), null, options, problems);
            problems.throwIfAny();
            for (Map.Entry<String, String> edit : edits.entrySet()) {
                draft = Edits.apply(draft, edit.getKey(), Objects.requireNonNullElse(edit.getValue(), ""), vocabulary);
            }
            rewritten = !isText || !edits.isEmpty() || options.source() != null;
            yaml = rewritten || yaml == null ? draft.yaml() : yaml;
            // Check the YAML that the page's editor will show, so that line numbers in errors match it.
            outcome = rewritten && (isText || !edits.isEmpty())
                    ? checker.check(
                            report.name(),
                            yaml.getBytes(StandardCharsets.UTF_8),
                            new Options("", options.rounds(), options.strict(), null))
                    : checker.check(report.name(), report.bytes(), options);
        } catch (BadInput bad) {
            outcome = Refusal.of(report.name(), bad);
        }
        Summary summary = Summary.of(outcome);
        return new View(
                summary.verdict(),
                outcome instanceof Refusal refusal ? refusal.errors().get(0).message() : summary.headline(),
                outcome instanceof Review review ? (review.about("facility") + " " + review.about("unit")).strip() : "",
                summary.edition(),
                summary.margin(),
                summary.margin() == null ? "" : summary.deciding(),
                yaml,
                rewritten,
                findings(outcome, summary),
                "",
                state.errors().stream().map(Problem::toString).toList());
    }

    private static String findings(Outcome outcome, Summary summary) {
        Html html = new Html()
                .open("p.verdict")
                .status(summary.verdict())
                .text(" " + summary.headline())
                .close();
        if (outcome instanceof Review review) {
            ResultsPage.Markup markup = ResultsPage.of(review, new Links(review.file(), "", true, List.of()));
            return html + markup.limits() + markup.rest();
        }
        return html.list(((Refusal) outcome)
                        .errors().stream().map(Problem::toString).toList())
                .toString();
    }

    @POST
    @jakarta.ws.rs.Path("/export")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public CompletionStage<Response> export(@QueryParam("format") @Nullable String format, byte[] body) {
        return scheduler.queue(() -> {
            Request request = request(body);
            Options.Upload report = report(request);
            return Responses.file(
                    rules.checker().library(),
                    new Memo.Case(
                            rules.checker().check(report.name(), report.bytes(), options(rules.checker(), request))),
                    new Download(String.valueOf(format), MemoForm.USUAL, false));
        });
    }

    private static Request request(byte[] body) {
        return PageRequests.read(body, Request.class);
    }

    private static Options.Upload report(Request request) {
        return Objects.requireNonNullElse(request.report(), new Upload(null, null))
                .decoded();
    }

    private static Options options(Stackcheck checker, Request request) {
        Upload source = request.source();
        return checker.beside(
                report(request),
                source == null ? null : source.decoded(),
                new Options("", !request.unrounded(), request.strict(), null));
    }

    @GET
    @jakarta.ws.rs.Path("/samples")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public List<Upload> samples() {
        return samples.reports().stream()
                .map(file -> new Upload(file.name(), Base64.getEncoder().encodeToString(file.bytes())))
                .toList();
    }

    @GET
    @jakarta.ws.rs.Path("/rules")
    @Produces(Responses.HTML)
    @Operation(hidden = true)
    public String rules(@QueryParam("q") @Nullable String query, @QueryParam("id") @Nullable String id) {
        Library library = rules.checker().library();
        return id == null
                ? RulePage.list(RuleCard.search(library, "", Objects.requireNonNullElse(query, "")))
                : RulePage.cited(library, id, "");
    }
}
