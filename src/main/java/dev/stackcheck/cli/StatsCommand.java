package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.PastRuns;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.render.OutlookViews;
import dev.stackcheck.stats.ColumnChoice;
import dev.stackcheck.stats.History;
import dev.stackcheck.stats.Outlook;
import dev.stackcheck.stats.Question;
import dev.stackcheck.stats.Sample;
import dev.stackcheck.stats.Scale;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Work out from past runs a limit that can be met, and the chance of failing a given one.")
final class StatsCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        HTML
    }

    private final Console console;

    @Parameters(
            paramLabel = "DATA",
            arity = "1..*",
            description = "A CSV file or workbook with --column; reports, or their folder or zip, with --pollutant.")
    List<Path> data = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME", description = "The column of results. Write a non-detect as <13.")
    String column = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "A sheet to read the column from. May be repeated.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUE",
            description = "Read only the table's rows that have this value. May be repeated.")
    List<String> where = new ArrayList<>();

    @Option(names = "--pollutant", description = "Take this pollutant's valid runs from the reports.")
    String pollutant = "";

    @Option(names = "--quantity", description = "The result to take from them, such as mass_rate.")
    String quantity = "";

    @Option(
            names = "--source-id",
            paramLabel = "ID",
            description = "Which source of the facility file the reports are of, where they do not say.")
    String sourceId = "";

    @Option(
            names = "--set-aside",
            paramLabel = "NAME",
            description = "Go on without this unread content of the reports. May be repeated.")
    List<String> setAside = new ArrayList<>();

    @Option(
            names = "--distribution",
            paramLabel = "normal|lognormal|sqrt",
            description = "Unless given, the better of the first two.")
    @Nullable
    Scale distribution;

    @Option(names = "--confidence", description = "0.95 unless given.")
    double confidence = Question.USUAL.confidence();

    @Option(names = "--coverage", description = "The tolerance limit's share of runs; 0.95 unless given.")
    double coverage = Question.USUAL.coverage();

    @Option(names = "--runs-per-test", description = "3 unless given.")
    int runsPerTest = Question.USUAL.runsPerTest();

    @Option(names = "--future-tests", description = "5 unless given.")
    int futureTests = Question.USUAL.futureTests();

    @Option(
            names = "--limit",
            description =
                    "Give the chance of failing this limit, such as \"400 ug/dscm\". A bare number is in the table's unit, or the permit's.")
    String limit = "";

    @Option(names = "--run-hours", description = "Each run's length. Adds the effect of averaging time.")
    double runHours = Double.NaN;

    @Option(
            names = "--cv",
            description = "A coefficient of variation from elsewhere, for data that is mostly non-detects.")
    double variation = Double.NaN;

    @Option(names = "--negatives-are-non-detects", description = "Read -13 as <13.")
    boolean negatives;

    @Option(names = "--drop-high-limits", description = "Discard non-detects above the lowest detection limit.")
    boolean dropHighLimits;

    @Option(names = "--format", paramLabel = "text|json|html", description = "HTML has the probability plots.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this file.")
    @Nullable
    Path output;

    @Mixin
    RuleOptions rules;

    StatsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Question question = new Question(
                distribution,
                confidence,
                coverage,
                runsPerTest,
                futureTests,
                variation,
                Double.NaN,
                runHours,
                dropHighLimits);
        Sample sample = sample(new PastRuns(
                rules.load(),
                new ColumnChoice(column, sheets, where, negatives),
                pollutant,
                quantity,
                limit,
                new Options("", true, false, null, sourceId, setAside)));
        Outlook outlook = Outlook.of(sample, question.withLimit(sample.limit()));
        console.deliver(
                output,
                out -> out.print(
                        switch (format) {
                            case TEXT -> OutlookViews.text(outlook, output == null && console.colour());
                            case JSON -> new String(OutlookViews.json(outlook), StandardCharsets.UTF_8) + "\n";
                            case HTML -> OutlookViews.document(outlook);
                        }));
        return 0;
    }

    private Sample sample(PastRuns runs) {
        if (runs.isTable()) {
            return runs.ofTable(data.stream().map(Options.Upload::of).toList());
        }
        return runs.ofReports(Reports.find(data, null, console).stream()
                .filter(file -> !PastRuns.isFacility(file.name()))
                .map(file -> review(runs, file))
                .toList());
    }

    /** A report's facility file is the one in its folder, or else one that the command line names. */
    private History.Reviewed review(PastRuns runs, ReportFile file) {
        if (file instanceof ReportFile.Refused) {
            return new History.Reviewed(file.check(runs.checker(), runs.options()), List.of());
        }
        ZipFolder.Member member = file.read();
        return runs.review(
                member.report(),
                member.facility() != null
                        ? member.facility()
                        : data.stream()
                                .filter(named -> PastRuns.isFacility(named.toString()))
                                .findFirst()
                                .map(Options.Upload::of)
                                .orElse(null));
    }
}
