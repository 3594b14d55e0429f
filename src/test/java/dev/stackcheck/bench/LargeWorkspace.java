package dev.stackcheck.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Measures a workspace of many reports in the default heap. docs/benchmarks.md gives the method. */
final class LargeWorkspace {
    private static final int REPORTS = 10_000;
    private static final int TURNS = 21;
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path folder;
    private final int port;

    private LargeWorkspace(Path folder, int port) {
        this.folder = folder;
        this.port = port;
    }

    public static void main(String... args) throws Exception {
        LargeWorkspace bench = new LargeWorkspace(Files.createTempDirectory("stackcheck-bench"), Shell.freePort());
        try {
            bench.fill(args.length > 0 ? Integer.parseInt(args[0]) : 20);
            bench.index();
            bench.restart();
        } finally {
            Shell.run("rm -r '" + bench.folder + "'");
        }
    }

    /** The sample plants in turn, each with its reports over and over in earlier years. */
    private void fill(int perPlant) throws IOException {
        List<Path> plants = list(Path.of("facilities"));
        for (int made = 0; made < REPORTS; made++) {
            Path plant = plants.get(made / perPlant % plants.size());
            Path own = folder.resolve("plant-" + made / perPlant);
            if (made % perPlant == 0) {
                Files.copy(
                        plant.resolve("facility.yaml"),
                        Files.createDirectories(own).resolve("facility.yaml"));
            }
            List<Path> reports = list(plant).stream()
                    .filter(file -> file.getFileName().toString().matches("20\\d\\d-[\\w-]*\\.yaml"))
                    .toList();
            String text = Files.readString(reports.get(made % reports.size()));
            Files.writeString(
                    own.resolve("report-" + made + ".yaml"), text.replace("2025-", (2025 - made % perPlant % 6) + "-"));
        }
    }

    private static List<Path> list(Path of) throws IOException {
        try (Stream<Path> files = Files.list(of)) {
            return files.sorted().toList();
        }
    }

    private Process serve() throws Exception {
        return Shell.serve("./stackcheck serve --port " + port + " --workspace '" + folder + "'", port);
    }

    private void index() throws Exception {
        long start = System.nanoTime();
        Process service = serve();
        try {
            while (!get("state").contains("\"waiting\":0")) {
                Thread.sleep(500);
            }
            System.out.printf("%-34s %8.1f s%n", "First index", (System.nanoTime() - start) / 1e9);
            // The cache is written at most this long after the last report is judged.
            Thread.sleep(13_000);
        } finally {
            service.destroy();
            service.waitFor();
        }
    }

    private void restart() throws Exception {
        long start = System.nanoTime();
        Process service = serve();
        try {
            String inbox = get("reports");
            if (!inbox.contains("\"total\":" + REPORTS) || inbox.contains("CHECKING")) {
                throw new IllegalStateException("the inbox is not whole after a restart");
            }
            System.out.printf("%-34s %8.1f s%n", "Restart, until the inbox", (System.nanoTime() - start) / 1e9);
            time("The inbox", turn -> "reports?from=" + 100 * turn);
            time("A search", turn -> "reports?q=nox+plant-" + turn);
            time("The facilities", turn -> "facilities?q=" + turn);
            time(
                    "A source's page",
                    turn -> "source?id=boiler-4&folder=plant-"
                            + (Files.exists(folder.resolve("plant-" + 10 * turn)) ? 10 * turn : 0));
            time("What is due", turn -> "due");
            System.out.print(Shell.run("grep VmHWM /proc/" + service.pid() + "/status"));
        } finally {
            service.destroy();
            service.waitFor();
        }
    }

    private void time(String work, IntFunction<String> route) throws Exception {
        double[] times = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            long start = System.nanoTime();
            get(route.apply(turn));
            times[turn] = (System.nanoTime() - start) / 1e6;
        }
        double first = times[0];
        Arrays.sort(times);
        System.out.printf(
                "%-34s %8.0f ms median, %.0f first, %.0f slowest%n", work, times[TURNS / 2], first, times[TURNS - 1]);
    }

    private String get(String route) throws Exception {
        HttpResponse<String> answer = CLIENT.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/workspace/" + route))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new IllegalStateException(route + ": " + answer.body());
        }
        return answer.body();
    }
}
