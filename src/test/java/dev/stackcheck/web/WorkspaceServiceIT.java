package dev.stackcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.document.Digest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guards of a workspace, and a service that is killed while it saves. */
class WorkspaceServiceIT {
    private static final String EMPTY = "{\"folder\": \"works\", \"stamp\": \"\", \"file\": {\"bytes\": \"Iw==\"}}";

    @TempDir
    Path root;

    private Service serve(String... more) throws Exception {
        return new Service(
                List.of(),
                Stream.concat(Stream.of("--workspace", root.toString()), Stream.of(more))
                        .toArray(String[]::new));
    }

    /** Java's client sets Host itself, so these go over a plain socket to the service. */
    private static int status(Service service, String line, String headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(service.url("/")).getPort())) {
            String request = line + " HTTP/1.1\r\n" + headers.replace("; ", "\r\n") + "\r\nContent-Length: "
                    + EMPTY.length() + "\r\n\r\n" + EMPTY;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
        }
    }

    @Test
    void anotherSiteAndAnotherHostAreRefused() throws Exception {
        try (Service service = serve("--allow-host", "reviews.example", "--user-header", "X-User")) {
            String save = "POST /workspace/save-facility";
            String json = "; Content-Type: application/json";
            assertThat(status(service, "GET /workspace/reports", "Host: other.example"))
                    .isEqualTo(403);
            assertThat(status(service, save, "Host: other.example; Origin: http://other.example" + json))
                    .isEqualTo(403);
            assertThat(status(service, save, "Host: localhost:1; Origin: http://localhost:2" + json))
                    .isEqualTo(403);
            assertThat(status(service, save, "Host: localhost; Origin: null" + json))
                    .isEqualTo(403);
            assertThat(status(service, save, "Host: localhost; Sec-Fetch-Site: cross-site" + json))
                    .isEqualTo(403);
            assertThat(status(service, save, "Host: localhost; Content-Type: text/plain"))
                    .isEqualTo(415);
            assertThat(status(service, "POST /workspace/sign", "Host: localhost" + json))
                    .isEqualTo(403);
            assertThat(root.resolve("works")).doesNotExist();
            assertThat(status(service, save, "Host: reviews.example; Origin: https://reviews.example" + json))
                    .isEqualTo(200);
            assertThat(root.resolve("works/facility.yaml")).hasContent("#");
        }
    }

    @Test
    void withoutTheFlagNothingIsStored() throws Exception {
        try (Service service = new Service(List.of())) {
            assertThat(service.postJson("/workspace/save-facility", EMPTY).statusCode())
                    .isEqualTo(404);
            assertThat(service.get("/").body()).doesNotContain("#workspace");
        }
    }

    @Test
    void beyondLoopbackItNeedsItsFlag() throws Exception {
        try (Service service = serve("--host", "0.0.0.0")) {
            assertThat(service.process.waitFor()).isEqualTo(2);
            assertThat(service.log()).contains("--share-workspace");
        }
    }

    private static String content(int number) {
        return "# " + number + "\n" + "# padding\n".repeat(200_000);
    }

    /** Each save takes several writes of 2 MB, and the kill comes as soon as one of them is seen under way. */
    @Test
    void aKillInMidSaveLosesNothingThatWasAnswered() throws Exception {
        Path file = Files.createDirectories(root.resolve("works")).resolve("facility.yaml");
        AtomicInteger answered = new AtomicInteger();
        Files.writeString(file, content(0));
        try (Service service = serve()) {
            Thread saver = new Thread(() -> saveOnAndOn(service, answered));
            saver.start();
            Service.until(() -> answered.get() >= 2);
            while (saver.isAlive()
                    && Stream.of(file.getParent().toFile().list()).noneMatch(name -> name.startsWith(".part-"))) {
                Thread.onSpinWait();
            }
            assertThat(saver.isAlive()).isTrue();
            service.process.destroyForcibly().waitFor();
            saver.join();
        }
        assertThat(Digest.of(Files.readAllBytes(file)))
                .isIn(Digest.of(content(answered.get())), Digest.of(content(answered.get() + 1)));
        try (Service again = serve()) {
            assertThat(again.get("/workspace/standing?path=works/facility.yaml").body())
                    .contains(IntStream.rangeClosed(0, answered.get())
                            .mapToObj(number -> Digest.of(content(number)))
                            .toList());
            assertThat(again.get("/workspace/reports").body()).contains("\"total\":0");
        }
    }

    private static void saveOnAndOn(Service service, AtomicInteger answered) {
        try {
            while (answered.get() < 200) {
                String bytes = Base64.getEncoder()
                        .encodeToString(content(answered.get() + 1).getBytes(StandardCharsets.UTF_8));
                String change = EMPTY.replace("\"\"", "\"" + Digest.of(content(answered.get())) + "\"")
                        .replace("Iw==", bytes);
                if (service.postJson("/workspace/save-facility", change).statusCode() != 200) {
                    return;
                }
                answered.incrementAndGet();
            }
        } catch (Exception killed) {
            // The test looks at what is on disk.
        }
    }
}
