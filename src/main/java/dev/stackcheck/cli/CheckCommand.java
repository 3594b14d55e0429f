package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.render.Pdf;
import dev.stackcheck.render.ReportTables;
import dev.stackcheck.render.Tables;
import dev.stackcheck.render.TextReport;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

    enum Document {
        MEMO,
        DEFICIENCIES,
        APPENDIX,
        LIMITS
    }

    private static final String ERROR = "ERROR";

    /** What is left of an outcome once it is printed, which is far less to hold. */
    private record Printed<T>(String verdict, List<Problem> errors, T content) {
        Optional<Supplier<Printed<T>>> kept(Function<T, Optional<Supplier<T>>> keep) {
            return keep.apply(content).map(waiting(verdict, errors));
        }

        /** Static, so that what waits does not hold the content too. */
        private static <T> Function<Supplier<T>, Supplier<Printed<T>>> waiting(String verdict, List<Problem> errors) {
            return content -> () -> new Printed<>(verdict, errors, content.get());
        }
    }

    /** @param tellsErrors whether errors go to the error stream too, as they must when the output is not being read */
    private record Batch(
            List<ReportFile> files,
            Function<ReportFile, Memo.Case> check,
            Stackcheck checker,
            Options options,
            Progress progress,
            boolean tellsErrors) {}

    private final Console console;
    private final Map<String, Integer> tally = new TreeMap<>();

    @Parameters(paramLabel = "REPORT", arity = "1..*", description = "Reports, or folders or zips of them.")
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

    @Option(
            names = "--document",
            paramLabel = "WHICH",
            description =
                    "As html or pdf: memo (the default), deficiencies or appendix. As csv or xlsx: limits, for a row for each limit.")
    @Nullable
    Document document;

    @Option(names = "--no-appendix", description = "Leave the calculations off the memo.")
    boolean noAppendix;

    @Option(names = "--reviewer", paramLabel = "NAME", description = "Put this name under the memo.")
    String reviewer = "";

    @Mixin
    MemoOptions letterhead = new MemoOptions();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        requireFittingOptions();
        Stackcheck checker = rules.load();
        Memo memo = isMemo() ? new Memo(checker.library(), letterhead.form(paper(), !noAppendix)) : null;
        Options options = judging.options(checker);
        List<ReportFile> files = Reports.find(named, checker.intake(), console);
        console.requireFileFor(format.name(), output);
        boolean whole = isMemo() || format == Format.XLSX;
        if (whole
                && files.size()
                        > (document == Document.LIMITS ? Limits.REPORTS_IN_LIMITS : Limits.REPORTS_IN_ONE_FILE)) {
            throw new BadInput(
                    Place.top("--format"),
                    "one file takes up to " + Limits.REPORTS_IN_ONE_FILE
                            + " reports, and a workbook of `--document limits` " + Limits.REPORTS_IN_LIMITS
                            + "; use csv or json for more");
        }
        try (Progress progress = new Progress(console, output != null || !console.terminal(), files.size())) {
            Batch batch = new Batch(
                    files,
                    file -> isMemo()
                            ? file.withNotes(checker, options, reviewer)
                            : new Memo.Case(file.checkAlone(checker, options)),
                    checker,
                    options,
                    progress,
                    whole || output != null);
            console.deliver(output, out -> write(batch, memo, out), () -> tally.getOrDefault(ERROR, 0) < files.size());
        }
        return tally.containsKey(ERROR)
                ? Main.BAD_INPUT
                : tally.containsKey(Status.FAIL.label())
                        ? Main.FAILED
                        : tally.containsKey(Status.INCONCLUSIVE.label()) ? Main.INCONCLUSIVE : 0;
    }

    private boolean isMemo() {
        return format == Format.HTML || format == Format.PDF;
    }

    private MemoForm.Paper paper() {
        return document == null ? MemoForm.Paper.MEMO : MemoForm.Paper.valueOf(document.name());
    }

    /** An option that would do nothing is refused, lest its user think that it did. */
    private void requireFittingOptions() {
        if (document == Document.LIMITS && format != Format.CSV && format != Format.XLSX) {
            throw new BadInput(Place.top("--document"), "the table of limits needs --format csv or --format xlsx");
        }
        boolean ofMemo = (document != null && document != Document.LIMITS)
                || noAppendix
                || !reviewer.isEmpty()
                || letterhead.template != null
                || letterhead.logo != null;
        if (ofMemo && !isMemo()) {
            throw new BadInput(Place.top("--format"), "the options of a memo need --format pdf or --format html");
        }
    }

    private void memos(Batch batch, Memo memo, PrintStream out) {
        if (format == Format.HTML) {
            List<String> bodies = new ArrayList<>();
            eachCase(batch, memo::body, CheckCommand::asItIs, bodies::add);
            out.print(memo.html(bodies));
            return;
        }
        try (Pdf pdf = new Pdf()) {
            eachCase(batch, memo::documents, CheckCommand::asItIs, documents -> documents.forEach(pdf::add));
            pdf.write(out);
            pdf.warning().ifPresent(console::error);
        }
    }

    private void write(Batch batch, @Nullable Memo memo, PrintStream out) {
        boolean limits = document == Document.LIMITS;
        switch (format) {
            case HTML, PDF -> memos(batch, Objects.requireNonNull(memo), out);
            case XLSX -> {
                List<List<Tables.Grid>> grids = new ArrayList<>();
                each(
                        batch,
                        outcome -> limits ? List.of(ReportTables.limits(outcome)) : ReportTables.grids(outcome),
                        grids::add);
                Tables.xlsx(ReportTables.joined(grids), out);
            }
            case CSV -> {
                out.writeBytes(limits ? ReportTables.limitsHeading() : ReportTables.csvHeading());
                stream(
                        batch,
                        outcome ->
                                limits ? Tables.csv(ReportTables.limits(outcome).rows()) : ReportTables.csv(outcome),
                        "",
                        out);
            }
            case JSON -> stream(batch, outcome -> JsonReport.of(outcome, explain), "\n", out);
            case TEXT -> text(batch, out);
        }
    }

    private void text(Batch batch, PrintStream out) {
        boolean colour = output == null && console.colour();
        int count = batch.files().size();
        stream(
                batch,
                outcome -> TextReport.of(outcome, explain, colour).getBytes(StandardCharsets.UTF_8),
                count > 1 ? "\n" : "",
                out);
        if (count > 1) {
            out.println(count + " reports: "
                    + tally.entrySet().stream()
                            .map(each -> each.getValue() + " " + each.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    private void stream(Batch batch, Function<Outcome, byte[]> print, String after, PrintStream out) {
        eachCase(batch, print.compose(Memo.Case::outcome), new Shelf()::put, bytes -> {
            out.writeBytes(bytes);
            out.print(after);
            // This also flushes, so that a watcher sees each report as it is done.
            if (output == null && out.checkError()) {
                throw new Console.Unwritten();
            }
        });
    }

    private <T> void each(Batch batch, Function<Outcome, T> print, Consumer<T> next) {
        eachCase(batch, print.compose(Memo.Case::outcome), CheckCommand::asItIs, next);
    }

    /** For the formats that hold all their reports anyway. */
    private static <T> Optional<Supplier<T>> asItIs(T content) {
        return Optional.of(() -> content);
    }

    private <T> void eachCase(
            Batch batch, Function<Memo.Case, T> print, Function<T, Optional<Supplier<T>>> keep, Consumer<T> next) {
        Set<Path> alone = Set.copyOf(named);
        Histories<Printed<T>> histories = new Histories<>(
                batch.files().stream()
                        .filter(file -> file instanceof ReportFile.InZip
                                || (file instanceof ReportFile.OnDisk report && !alone.contains(report.path())))
                        .toList(),
                batch.checker(),
                batch.options(),
                batch.check(),
                each -> each.outcome() instanceof Review review
                        ? new Printed<>(review.verdict().label(), List.of(), print.apply(each))
                        : new Printed<>(ERROR, ((Refusal) each.outcome()).errors(), print.apply(each)),
                printed -> printed.kept(keep),
                () -> batch.progress().advance(1));
        Reports.inOrder(batch.files(), histories::printed, printed -> {
            tally.merge(printed.verdict(), 1, Integer::sum);
            if (batch.tellsErrors()) {
                printed.errors().forEach(error -> console.error(error.toString()));
            }
            next.accept(printed.content());
        });
    }
}
