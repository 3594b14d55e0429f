package dev.stackcheck.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends mixed requests from many clients, and holds each answer against the one that a lone client got. */
final class Load {
    private static final int CLIENTS = 16;
    private static final int ONE_LARGE_IN = 400;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Long> tally = new ConcurrentSkipListMap<>();
    private final URI uri;

    private record Case(byte[] body, String answer) {}

    private Load(int port) {
        uri = URI.create("http://127.0.0.1:" + port + "/api/v1/check");
    }

    public static void main(String... args) throws Exception {
        int minutes = args.length > 0 ? Integer.parseInt(args[0]) : 10;
        int port = Shell.freePort();
        Process server = Shell.serve("./stackcheck serve --port " + port, port);
        Load load = new Load(port);
        List<Case> small = load.cases(samples());
        List<Case> large = load.cases(List.of(
                new byte[40 << 20],
                "a: b\n".repeat(1 << 20).getBytes(),
                ("tests:\n" + "  - {pollutant: PM}\n".repeat(15_000)).getBytes()));
        long end = System.currentTimeMillis() + minutes * 60_000L;
        List<Thread> clients = IntStream.range(0, CLIENTS)
                .mapToObj(seed -> new Thread(() -> load.send(small, large, new Random(seed), end)))
                .toList();
        clients.forEach(Thread::start);
        for (int minute = 1; minute <= minutes; minute++) {
            Thread.sleep(60_000);
            String resident = Shell.run("ps -o rss= -p " + server.pid()).strip();
            System.out.println(
                    "minute " + minute + ": " + Long.parseLong(resident) / 1024 + " MB resident, " + load.tally);
        }
        for (Thread each : clients) {
            each.join();
        }
        System.out.println("in all: " + load.tally);
        System.exit(load.tally.keySet().stream().anyMatch(key -> key.startsWith("WRONG")) ? 1 : 0);
    }

    /** Each sample report with its source put in, then with a misspelt field, then cut short. */
    private static List<byte[]> samples() throws Exception {
        List<byte[]> bodies = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("facilities"))) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches("\\d.*\\.yaml"))
                    .sorted()
                    .toList()) {
                String report = Shell.run("./stackcheck import " + file);
                bodies.add(report.getBytes());
                bodies.add(report.replace("method:", "metod:").getBytes());
                bodies.add(report.substring(0, report.length() / 2).getBytes());
            }
        }
        return bodies;
    }

    private List<Case> cases(List<byte[]> bodies) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (byte[] body : bodies) {
            cases.add(new Case(body, post(body)));
        }
        return cases;
    }

    private void send(List<Case> small, List<Case> large, Random random, long end) {
        while (System.currentTimeMillis() < end) {
            List<Case> from = random.nextInt(ONE_LARGE_IN) == 0 ? large : small;
            Case sent = from.get(random.nextInt(from.size()));
            try {
                String answer = post(sent.body());
                boolean right = answer.equals(sent.answer()) || answer.startsWith("503");
                tally.merge((right ? "" : "WRONG ") + answer.substring(0, 3), 1L, Long::sum);
            } catch (IOException | InterruptedException e) {
                tally.merge("WRONG " + e, 1L, Long::sum);
            }
        }
    }

    private String post(byte[] body) throws IOException, InterruptedException {
        // Streamed, because the client would otherwise copy a large body for each request.
        HttpRequest.BodyPublisher stream = HttpRequest.BodyPublishers.fromPublisher(
                HttpRequest.BodyPublishers.ofInputStream(() -> new java.io.ByteArrayInputStream(body)), body.length);
        HttpResponse<String> answer =
                client.send(HttpRequest.newBuilder(uri).POST(stream).build(), HttpResponse.BodyHandlers.ofString());
        return answer.statusCode() + answer.body();
    }
}
