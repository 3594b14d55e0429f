package dev.stackcheck.web;

import dev.stackcheck.document.Documents;
import dev.stackcheck.workspace.Workspace;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code serve} was told of its workspace.
 *
 * @param workspace null if the service stores nothing
 * @param hosts the names by which the service may be reached, beside loopback's
 * @param userHeader the header in which a proxy gives the user's name; empty if names are typed
 */
public record Hosting(@Nullable Workspace workspace, Set<String> hosts, String userHeader) {
    Workspace require() {
        if (workspace == null) {
            throw new WebApplicationException(
                    Responses.refusal(404, "this service has no workspace; start it with `serve --workspace DIR`"));
        }
        return workspace;
    }

    /** Null where names are typed. */
    @Nullable
    String user(HttpHeaders headers) {
        if (userHeader.isEmpty()) {
            return null;
        }
        List<String> names = Objects.requireNonNullElse(headers.getRequestHeader(userHeader), List.of());
        if (names.size() != 1 || names.get(0).isBlank()) {
            throw new WebApplicationException(
                    Responses.refusal(403, "the proxy did not say who you are; it must set " + userHeader + " once"));
        }
        // A header's bytes arrive as Latin-1, and proxies send UTF-8.
        return Documents.decode(names.get(0).getBytes(StandardCharsets.ISO_8859_1));
    }
}
