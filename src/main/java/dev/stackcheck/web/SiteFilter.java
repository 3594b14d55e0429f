package dev.stackcheck.web;

import dev.stackcheck.document.Spelling;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Keeps other sites' pages from a workspace. They could post to it, or read it under a name of theirs that leads here. */
@Singleton
class SiteFilter {
    /** Before {@link AdmissionFilter}. */
    private static final int FILTER_PRIORITY = 2_000;

    private static final int FORBIDDEN = 403;
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final Hosting hosting;

    SiteFilter(Hosting hosting) {
        this.hosting = hosting;
    }

    void install(@Observes Filters filters) {
        if (hosting.workspace() != null) {
            filters.register(this::admit, FILTER_PRIORITY);
        }
    }

    private void admit(RoutingContext context) {
        String why = context.normalizedPath().startsWith("/q/health") ? "" : fault(context.request());
        if (why.isEmpty()) {
            context.response().putHeader("Cross-Origin-Resource-Policy", "same-origin");
            context.next();
            return;
        }
        context.request().handler(ignored -> {}).resume();
        context.response()
                .setStatusCode(FORBIDDEN)
                .putHeader("Content-Type", "application/json")
                .end(Buffer.buffer(Responses.error(why)));
    }

    private String fault(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        String host = authority == null ? "" : authority.host().toLowerCase(Locale.ROOT);
        if (authority == null || !(LOOPBACK.contains(host) || hosting.hosts().contains(host))) {
            return "this service does not answer under the name " + Spelling.quote(host)
                    + "; start it with `--allow-host NAME` if that is its own";
        }
        if (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD)) {
            return "";
        }
        String site = Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "same-origin");
        String origin = request.getHeader("Origin");
        String from = origin == null ? null : origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
        // A proxy may pass on a Host of its own, or one without the port.
        boolean own = from == null
                || from.equals(host + (authority.port() < 0 ? "" : ":" + authority.port()))
                || hosting.hosts().contains(from)
                || (request.getHeader("Sec-Fetch-Site") != null
                        && hosting.hosts().contains(from.replaceFirst(":\\d+$", "")));
        return own && site.equals("same-origin") ? "" : "a page of another site may not write to the workspace";
    }
}
