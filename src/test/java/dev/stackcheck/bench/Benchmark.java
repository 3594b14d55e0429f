package dev.stackcheck.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures stackcheck beside its peers. docs/benchmarks.md gives the method. */
final class Benchmark {
    private static final String BOILER =
            "source: {type: steam-generator, commenced: 1975-01-01, heat_input_capacity: 9000 MMBtu/hr, fuels: [bituminous]}\n";
    private static final String CHECK = "./stackcheck check --format json ";

    private final Path peers;
    private final Path work;
    private final Path report;

    private Benchmark(Path peers, Path work) {
        this.peers = peers;
        this.work = work;
        this.report = peers.resolve("report.json");
    }

    public static void main(String... args) throws Exception {
        Benchmark bench = new Benchmark(Path.of(args[0]), Files.createTempDirectory("stackcheck-bench"));
        List<String> rows = args.length > 1
                ? List.of(args).subList(1, args.length)
                : List.of("http", "cold", "monitor", "files", "rules", "runs", "memos");
        try {
            for (String row : rows) {
                switch (row) {
                    case "http" -> bench.http();
                    case "cold" -> bench.cold();
                    case "monitor" -> bench.monitor();
                    case "files" -> bench.files();
                    case "rules" -> bench.rules();
                    case "runs" -> bench.runs();
                    case "memos" -> bench.memos();
                    default -> System.err.println("No row is called " + row + ".");
                }
            }
        } finally {
            Shell.run("rm -r '" + bench.work + "'");
        }
    }

    private void http() throws Exception {
        String body = Files.readString(report);
        double[] ours = wrk("./stackcheck serve --port %d", "/api/v1/check", body);
        double[] theirs = wrk(
                "opa run --server --skip-version-check --log-level error --addr 127.0.0.1:%d " + peers
                        + "/subpart_d.rego",
                "/v1/data/subpart_d/result",
                "{\"input\": " + body + "}");
        row("HTTP, requests/s, against OPA", ours[0], theirs[0], ">= 2", ours[0] >= 2 * theirs[0]);
        row("HTTP, p99 ms, against OPA", ours[1], theirs[1], "< 1", ours[1] < theirs[1]);
    }

    private double[] wrk(String server, String path, String body) throws Exception {
        Path script = Files.writeString(
                work.resolve("post.lua"),
                "wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = [==[" + body
                        + "]==]\n"
                        + "function done(s, l) print('RESULT', s.requests / s.duration * 1e6, l:percentile(99) / 1e3, s.errors.status) end\n");
        int port = Shell.freePort();
        Process process = Shell.serve(server.formatted(port), port);
        String wrk = "wrk -t1 -c16 -s " + script + " http://127.0.0.1:" + port + path + " -d";
        Shell.run(wrk + Integer.getInteger("warm", 45));
        Matcher result = Pattern.compile("RESULT\t(\\S+)\t(\\S+)\t0\n").matcher(Shell.run(wrk + 15));
        process.destroy();
        process.waitFor();
        if (!result.find()) {
            throw new IllegalStateException("some answers were errors: " + server);
        }
        return new double[] {Double.parseDouble(result.group(1)), Double.parseDouble(result.group(2))};
    }

    private void cold() throws Exception {
        String opa = "opa eval -d " + peers + "/subpart_d.rego -i " + report + " data.subpart_d.result";
        times("Cold check, s, against opa eval", 25, Shell.seconds(11, "./stackcheck check " + report, opa));
    }

    private void monitor() throws Exception {
        Path fleet = work.resolve("fleet.txt");
        Shell.run(peers + "/make-fleet 228 > " + fleet);
        Path source = Files.writeString(work.resolve("source.yaml"), BOILER);
        times(
                "10 million monitor rows, s, against DuckDB",
                1,
                Shell.seconds(
                        3,
                        "./stackcheck monitor --format json --source " + source + " " + fleet + " > /dev/null",
                        "FLEET=" + fleet + " duckdb < " + peers + "/excess.sql > /dev/null"));
    }

    private void files() throws Exception {
        times("10,000 files, s, against 1,000", 10, Shell.seconds(3, checkAll(10_000, ""), checkAll(1_000, "")));
    }

    /** The added rules come as an equation and a check on its result, and every one fires on every PM run. */
    private void rules() throws Exception {
        long usual = Pattern.compile("\"id\":")
                .matcher(Shell.run("./stackcheck rules list --edition 1971 --format json"))
                .results()
                .count();
        int pairs = (int) (usual * 9 / 2);
        Path folder = Files.createDirectories(work.resolve("rules"));
        String head =
                "cite: Invented, says: Invented., pollutant: PM, examples: [{given: {emission_rate: 0 lb/MMBtu}, expect: ";
        Files.writeString(
                folder.resolve("more.yaml"),
                "quantities:\n" + lines(pairs, "  q#: {says: invented figure, unit: lb/MMBtu}\n") + "equations:\n"
                        + lines(
                                pairs,
                                "  - {id: e#, " + head + "0 lb/MMBtu}], gives: q#, formula: emission_rate / #}\n")
                        + "checks:\n"
                        + lines(
                                pairs,
                                "  - {id: c#, " + head + "PASS}], kind: audit, quantity: q#, at_most: 1 lb/MMBtu}\n"));
        String more = "--rules " + folder + " ";
        times("10 times the rules, one report, s", 10, Shell.seconds(3, CHECK + more + report, CHECK + report));
        times("10 times the rules, 200 reports, s", 10, Shell.seconds(3, checkAll(200, more), checkAll(200, "")));
    }

    private void runs() throws Exception {
        String[] commands = new String[2];
        for (int i = 0; i < 2; i++) {
            Path folder = Files.createDirectories(work.resolve("runs" + i));
            for (int file = 0; file < 1_000; file++) {
                Files.writeString(
                        folder.resolve(file + ".yaml"),
                        BOILER + "tests:\n  - pollutant: PM\n    method: 5\n    runs:\n"
                                + lines(
                                        i == 0 ? 30 : 3,
                                        "      - {concentration: 0.02# gr/dscf, o2: 6 %, duration: 120 min}\n"));
            }
            commands[i] = CHECK + folder + " > /dev/null";
        }
        times("30 runs a test, 1,000 reports, s, against 3", 10, Shell.seconds(3, commands));
    }

    /** The samples in turn, each with its facility file and its appendix. A heap that is too small fails the command. */
    private void memos() throws Exception {
        List<Path> samples;
        try (Stream<Path> files = Files.walk(Path.of("facilities"))) {
            samples = files.filter(file -> file.getFileName().toString().matches("\\d{4}-[\\w-]*\\.yaml"))
                    .sorted()
                    .toList();
        }
        String[] commands = new String[2];
        for (int i = 0; i < 2; i++) {
            Path folder = work.resolve("memos" + i);
            for (int at = 0; at < (i == 0 ? 200 : 20); at++) {
                Path sample = samples.get(at % samples.size());
                Path own = Files.createDirectories(folder.resolve(String.valueOf(at)));
                Files.copy(sample, own.resolve("report.yaml"));
                Files.copy(sample.resolveSibling("facility.yaml"), own.resolve("facility.yaml"));
            }
            commands[i] = "./stackcheck check " + folder + " --format pdf --output " + folder + ".pdf; test $? -ne 2";
        }
        times("A PDF of 200 memos, s, against 20", 10, Shell.seconds(1, commands));
    }

    private String checkAll(int count, String options) throws Exception {
        Path folder = Files.createDirectories(work.resolve("files" + count));
        String body = Files.readString(report);
        for (int i = 0; i < count; i++) {
            Files.writeString(folder.resolve(i + ".json"), body);
        }
        return CHECK + options + folder + " > /dev/null";
    }

    private static String lines(int count, String line) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> line.replace("#", String.valueOf(i)))
                .collect(Collectors.joining());
    }

    private static void times(String work, int most, double[] seconds) {
        row(work, seconds[0], seconds[1], "<= " + most, seconds[0] <= most * seconds[1]);
    }

    private static void row(String work, double ours, double theirs, String target, boolean met) {
        System.out.printf(
                "%-46s %9.3f %9.3f  ratio %6.2f  target %-6s %s%n",
                work, ours, theirs, ours / theirs, target, met ? "met" : "MISSED");
    }
}
