package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.ReportTables;
import dev.stackcheck.render.Tables;
import dev.stackcheck.render.TextReport;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check reports and print their findings.",
        footer = "%nExit status: 2 if any input was bad, else 1 if any FAIL, else 3 if any INCONCLUSIVE, else 0.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        HTML,
        PDF,
        XLSX,
        CSV
    }

    private static final int MOST_IN_ONE_FILE = 200;

    private final Console console;
    private final Map<String, Integer> tally = new TreeMap<>();

    @Parameters(paramLabel = "REPORT", arity = "1..*", description = "Reports, or folders of them.")
    List<Path> named = new ArrayList<>();

    @Mixin
    RuleOptions rules;

    @Mixin
    JudgingOptions judging;

    @Option(names = "--explain", description = "List every check, and show the calculations.")
    boolean explain;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, html, pdf, xlsx or csv.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this file.")
    @Nullable
    Path output;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Stackcheck checker = rules.load();
        Options options = judging.options(checker);
        List<Path> files = Reports.find(named);
        Console.requireNotAmong(output, files);
        console.requireFileFor(format.name(), output);
        boolean whole = format == Format.HTML || format == Format.PDF || format == Format.XLSX;
        if (whole && files.size() > MOST_IN_ONE_FILE) {
            throw new BadInput(
                    Place.top("--format"),
                    "one file takes up to " + MOST_IN_ONE_FILE + " reports; use csv or json for more");
        }
        Function<Path, Outcome> check = file -> Reports.check(checker, file, options);
        try (Progress progress = new Progress(console, output != null || !console.terminal(), files.size())) {
            console.deliver(output, out -> {
                if (whole) {
                    gather(files, check, progress, out);
                } else {
                    stream(files, check, progress, out);
                }
            });
        }
        return tally.containsKey("ERROR")
                ? Main.BAD_INPUT
                : tally.containsKey(Status.FAIL.label())
                        ? Main.FAILED
                        : tally.containsKey(Status.INCONCLUSIVE.label()) ? Main.INCONCLUSIVE : 0;
    }

    private void gather(List<Path> files, Function<Path, Outcome> check, Progress progress, PrintStream out) {
        List<Outcome> outcomes = new ArrayList<>();
        Reports.inOrder(files, check, outcome -> {
            tally.merge(verdict(outcome), 1, Integer::sum);
            outcomes.add(outcome);
            progress.advance(1);
            if (outcome instanceof Refusal refusal) {
                refusal.errors().forEach(error -> console.error(error.toString()));
            }
        });
        if (format == Format.XLSX) {
            Tables.xlsx(
                    ReportTables.joined(
                            outcomes.stream().map(ReportTables::grids).toList()),
                    out);
        } else {
            out.writeBytes(Memo.of(outcomes, format == Format.PDF));
        }
    }

    private void stream(List<Path> files, Function<Path, Outcome> check, Progress progress, PrintStream out) {
        boolean colour = output == null && console.colour();
        if (format == Format.CSV) {
            out.writeBytes(ReportTables.csvHeading());
        }
        Reports.inOrder(
                files,
                check.andThen(outcome -> Map.entry(
                        verdict(outcome),
                        format == Format.JSON
                                ? JsonReport.of(outcome, explain)
                                : format == Format.CSV
                                        ? ReportTables.csv(outcome)
                                        : TextReport.of(outcome, explain, colour)
                                                .getBytes(StandardCharsets.UTF_8))),
                done -> {
                    tally.merge(done.getKey(), 1, Integer::sum);
                    out.writeBytes(done.getValue());
                    if (format == Format.JSON || (format == Format.TEXT && files.size() > 1)) {
                        out.write('\n');
                    }
                    if (console.terminal()) {
                        out.flush();
                    }
                    progress.advance(1);
                });
        if (format == Format.TEXT && files.size() > 1) {
            out.println(files.size() + " reports: "
                    + tally.entrySet().stream()
                            .map(each -> each.getValue() + " " + each.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    private static String verdict(Outcome outcome) {
        return outcome instanceof Review review ? review.verdict().label() : "ERROR";
    }
}
