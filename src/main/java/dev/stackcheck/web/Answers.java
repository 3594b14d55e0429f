package dev.stackcheck.web;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Refusal;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns outcomes and faults into responses. */
public class Answers {
    static Response json(Outcome outcome, byte[] body) {
        return Response.status(status(outcome)).type(MediaType.APPLICATION_JSON_TYPE).entity(body).build();
    }

    static Response.Status status(Outcome outcome) {
        if (outcome instanceof Refusal refusal) {
            return refusal.tooLarge() ? Response.Status.REQUEST_ENTITY_TOO_LARGE : Response.Status.BAD_REQUEST;
        }
        return Response.Status.OK;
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
