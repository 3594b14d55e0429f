package dev.stackcheck.web;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Headroom;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.render.Json;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks each report of a zip, and answers with all their findings. */
final class ZipResponses {
    private static final int NAMED_IN_HEADER = 20;
    private static final int LONGEST_HEADER = 4_000;

    private final Stackcheck checker;
    private final ZipFolder zip;
    private final Options options;
    private final Set<Status> verdicts = EnumSet.noneOf(Status.class);
    private final List<Problem> errors = new ArrayList<>();

    private ZipResponses(Stackcheck checker, ZipFolder zip, Options options) {
        this.checker = checker;
        this.zip = zip;
        this.options = options;
    }

    static Response of(Stackcheck checker, ZipFolder zip, Options options, Download download, boolean explain) {
        ZipResponses responses = new ZipResponses(checker, zip, options);
        return download.format().equals("json") ? responses.json(explain) : responses.file(download);
    }

    private Stream<Outcome> outcomes() {
        return zip.reports().stream().map(this::check);
    }

    private Outcome check(ZipFolder.Member member) {
        Headroom.require();
        Outcome outcome = checker.check(member, options);
        if (outcome instanceof Review review) {
            verdicts.add(review.verdict());
        } else if (errors.size() < Limits.PROBLEMS) {
            errors.addAll(((Refusal) outcome).errors());
        }
        return outcome;
    }

    /** In the order of the command's exit statuses. */
    private String verdict() {
        return errors.isEmpty()
                ? Stream.of(Status.FAIL, Status.INCONCLUSIVE, Status.PASS)
                        .filter(verdicts::contains)
                        .findFirst()
                        .orElse(Status.NOT_APPLICABLE)
                        .label()
                : "ERROR";
    }

    private Response json(boolean explain) {
        List<byte[]> reports =
                outcomes().map(outcome -> JsonReport.of(outcome, explain)).toList();
        byte[] body = Json.object(json -> {
            json.writeStringField("file", zip.name());
            json.writeStringField("verdict", verdict());
            if (!errors.isEmpty()) {
                Json.problems(json, "errors", errors);
            }
            Json.texts(json, "not_read", zip.skipped());
            json.writeArrayFieldStart("reports");
            for (byte[] report : reports) {
                json.writeRawValue(new String(report, StandardCharsets.UTF_8));
            }
            json.writeEndArray();
        });
        return Responses.file(
                errors.isEmpty() ? Response.Status.OK : Response.Status.BAD_REQUEST, "reviews", "json", body);
    }

    /** As for one report, what could not be read gets its errors as JSON. */
    private Response file(Download download) {
        String format = download.format();
        if (!List.of("text", "csv").contains(format)
                && !download.limits()
                && zip.reports().size() > Limits.REPORTS_IN_ONE_FILE) {
            throw new BadInput(
                    Place.top(zip.name()),
                    "one file takes up to " + Limits.REPORTS_IN_ONE_FILE + " reports; use csv or json for more");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(download.bytes(checker.library(), outcomes().map(Memo.Case::new)));
        if (format.equals("text") && !zip.skipped().isEmpty()) {
            bytes.writeBytes(
                    ("\n" + FolderRole.notRead(zip.name(), zip.skipped()) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        if (!errors.isEmpty()) {
            Refusal refusal = new Refusal(zip.name(), errors, false);
            return Responses.json(refusal, JsonReport.of(refusal, false));
        }
        Response file = Responses.file(Response.Status.OK, "reviews", format, bytes.toByteArray());
        return zip.skipped().isEmpty()
                ? file
                : Response.fromResponse(file)
                        .header("Not-Read", skippedForHeader())
                        .build();
    }

    /** A header takes only ASCII, and not much of it. */
    private String skippedForHeader() {
        String names = zip.skipped().stream()
                .limit(NAMED_IN_HEADER)
                .map(path -> URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining(", "));
        return zip.skipped().size() + "; " + names.substring(0, Math.min(names.length(), LONGEST_HEADER));
    }
}
