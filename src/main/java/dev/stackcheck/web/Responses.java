package dev.stackcheck.web;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.render.BoxWording;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import dev.stackcheck.rulebook.Library;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Builds the HTTP responses for outcomes, downloads and bad input. */
public class Responses {
    static final String HTML = "text/html;charset=UTF-8";
    private static final Map<String, String> TYPES = Map.of(
            "json", MediaType.APPLICATION_JSON,
            "text", "text/plain;charset=UTF-8",
            "html", HTML,
            "pdf", "application/pdf",
            "csv", "text/csv;charset=UTF-8",
            "ics", "text/calendar;charset=UTF-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /** The memo or the tables. A report that could not be read gets its errors as JSON. */
    static Response file(Library library, Memo.Case judged, Download download) {
        Outcome outcome = judged.outcome();
        return outcome instanceof Refusal || download.format().equals("json") || !TYPES.containsKey(download.format())
                ? json(outcome, JsonReport.of(outcome, false))
                : file(Response.Status.OK, "review", download.format(), download.bytes(library, Stream.of(judged)));
    }

    /** {@code name} goes into a header, so it must be a constant and never a user's text. */
    static Response file(Response.Status status, String name, String format, byte[] body) {
        Response.ResponseBuilder answer =
                Response.status(status).type(TYPES.get(format)).entity(body);
        boolean shown = format.equals("json") || format.equals("text");
        return (shown ? answer : answer.header("Content-Disposition", "attachment; filename=" + name + "." + format))
                .build();
    }

    static Response json(Outcome outcome, byte[] body) {
        return Response.status(status(outcome))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(body)
                .build();
    }

    static Response.Status status(Outcome outcome) {
        if (outcome instanceof Refusal refusal) {
            return refusal.tooLarge() ? Response.Status.REQUEST_ENTITY_TOO_LARGE : Response.Status.BAD_REQUEST;
        }
        return Response.Status.OK;
    }

    /** For the page, where a refusal must name boxes and not the command's options. */
    static Response inBoxWords(Supplier<Response> work) {
        try {
            return work.get();
        } catch (BadInput bad) {
            throw BoxWording.of(bad);
        }
    }

    static Response refusal(int status, String message) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(error(message))
                .build();
    }

    static byte[] error(String message) {
        return JsonReport.of(Refusal.of("request", new BadInput(Place.top("request"), message)), false);
    }

    @ServerExceptionMapper
    public Response refuse(BadInput bad) {
        Refusal refusal = Refusal.of(bad.problems().get(0).place().file(), bad);
        return json(refusal, JsonReport.of(refusal, false));
    }
}
