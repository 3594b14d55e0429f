package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.ZipContents;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.history.Due;
import dev.stackcheck.history.DueExports;
import dev.stackcheck.history.Filing;
import dev.stackcheck.history.LateReport;
import dev.stackcheck.history.Schedule;
import dev.stackcheck.history.SourceIds;
import dev.stackcheck.history.SubpartNotes;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Unreadable;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List when each limit is next to be tested, and the reports that came late.",
        footer =
                "%nExit status: 2 if any input was bad, else 1 if a test is overdue, else 3 if a limit was never tested, else 0.")
final class DueCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        CSV,
        ICS
    }

    private record Read(ReportFile file, Filing filing, List<Problem> errors, List<String> notes) {}

    private final Console console;
    private final List<Due> dues = new ArrayList<>();
    private final List<LateReport> late = new ArrayList<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Problem> errors = new LinkedHashSet<>();

    @Parameters(paramLabel = "FOLDER", arity = "1..*", description = "Folders of reports, with their facility files.")
    List<Path> named = new ArrayList<>();

    @Mixin
    RuleOptions rules;

    @Mixin
    LayoutOption layouts = new LayoutOption();

    @Option(names = "--as-of", paramLabel = "DATE", description = "The day to reckon from. The default is today.")
    @Nullable
    String asOf;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, csv or ics.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this file.")
    @Nullable
    Path output;

    DueCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        LocalDate day = day();
        Stackcheck checker = rules.load();
        Options options = Options.USUAL.withLayouts(layouts.read(checker));
        Map<String, Supplier<Options.@Nullable Upload>> facilities = new TreeMap<>();
        List<ReportFile> files = find(checker, facilities);
        Map<String, List<Filing>> filings = new HashMap<>();
        try (Progress progress = new Progress(console, true, files.size())) {
            Reports.inOrder(files, file -> read(file, checker, options), read -> {
                errors.addAll(read.errors());
                notes.addAll(read.notes());
                if (!(read.file() instanceof ReportFile.Refused)) {
                    filings.computeIfAbsent(read.file().directory(), none -> new ArrayList<>())
                            .add(read.filing());
                    facilities.putIfAbsent(read.file().directory(), read.file()::facility);
                }
                progress.advance(1);
            });
        }
        facilities.forEach((folder, facility) ->
                schedule(checker, folder, facility, filings.getOrDefault(folder, List.of()), day));
        dues.sort(Due.URGENCY);
        if (format != Format.JSON || output != null) {
            errors.forEach(error -> console.error(error.toString()));
            unplaced.forEach(path -> console.error(path
                    + ": which source was tested is not certain, so it counts for none; make its unit the source's id in "
                    + Facility.FILE + ", and its facility the one named there"));
        }
        if (format != Format.TEXT) {
            notes.forEach(console::error);
        }
        console.deliver(output, out -> write(out, day), () -> errors.isEmpty() || !dues.isEmpty());
        return !errors.isEmpty()
                ? Main.BAD_INPUT
                : has(Due.OVERDUE) ? Main.FAILED : has(Due.NEVER_TESTED) ? Main.INCONCLUSIVE : 0;
    }

    private LocalDate day() {
        try {
            return asOf == null ? LocalDate.now(ZoneId.systemDefault()) : Dates.date(asOf);
        } catch (Unreadable e) {
            throw new BadInput(Place.top("--as-of"), e.why());
        }
    }

    /** A facility with no report yet is no error: its limits were never tested. */
    private List<ReportFile> find(Stackcheck checker, Map<String, Supplier<Options.@Nullable Upload>> facilities) {
        Map<Path, ReportFile> files = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : named) {
            if (!Files.isDirectory(path) && !ZipContents.hasZipName(path.toString())) {
                String why = Files.exists(path)
                        ? "due dates rest on all of a source's reports; name their folder"
                        : "there is no such folder; check the path";
                errors.addAll(new BadInput(Place.top(path.toString()), why).problems());
                continue;
            }
            List<Path> found =
                    Files.isDirectory(path) ? Folder.of(path, pdf -> false).facilities() : List.of();
            found.stream()
                    .filter(file -> seen.add(file.toAbsolutePath().normalize()))
                    .forEach(file ->
                            facilities.put(new ReportFile.OnDisk(file).directory(), () -> Options.Upload.of(file)));
            Reports.find(List.of(path), checker.intake(), console).stream()
                    .filter(file -> found.isEmpty()
                            || !(file instanceof ReportFile.Refused
                                    && file.name().equals(path.toString())))
                    .forEach(file -> files.putIfAbsent(
                            file instanceof ReportFile.OnDisk disk
                                    ? disk.path().toAbsolutePath().normalize()
                                    : path.resolve(Digest.of(file.name())),
                            file));
        }
        return List.copyOf(files.values());
    }

    /** A sheet, a PDF or an ERT export beside a facility file is that facility's. */
    private static Read read(ReportFile file, Stackcheck checker, Options options) {
        Outcome outcome;
        String source = "";
        try {
            ZipFolder.Member member = file.read();
            outcome = checker.check(member, checker.beside(member.report(), member.facility(), options));
            source = new SourceIds(member.facility()).of(member.report(), outcome);
        } catch (BadInput bad) {
            outcome = Refusal.of(file.name(), bad);
        } catch (RuntimeException fault) {
            outcome = Refusal.of(file.name(), new BadInput(Place.top(file.name()), Exit.describe(fault)));
        }
        Filing filing = Filing.of(file.slashed(), source, outcome);
        List<Problem> errors = outcome instanceof Refusal refusal ? refusal.errors() : List.of();
        return new Read(
                file,
                filing,
                errors.stream().map(each -> worded(each, file)).toList(),
                SubpartNotes.of(filing, outcome));
    }

    /** Here no option picks a source, so it is the report that must say. */
    private static Problem worded(Problem problem, ReportFile file) {
        return problem.message().contains(Facility.PICK)
                ? new Problem(
                        Place.top(file.name()),
                        "",
                        problem.message().replace(Facility.PICK, "give it a unit that is one of these ids"))
                : problem;
    }

    private void schedule(
            Stackcheck checker,
            String folder,
            Supplier<Options.@Nullable Upload> facility,
            List<Filing> filings,
            LocalDate day) {
        late.addAll(LateReport.of(filings, day));
        try {
            Options.Upload file = facility.get();
            List<Due> own = Schedule.of(checker, folder, file, filings, day);
            notes.addAll(SubpartNotes.of(checker, folder, file, own));
            dues.addAll(own);
            Schedule.unplaced(file, filings).forEach(filing -> unplaced.add(filing.path()));
        } catch (BadInput bad) {
            errors.addAll(bad.problems());
            dues.addAll(Schedule.ofWhatCanBeRead(checker, folder, readable(facility), filings, day));
        }
    }

    private static Options.@Nullable Upload readable(Supplier<Options.@Nullable Upload> facility) {
        try {
            return facility.get();
        } catch (BadInput bad) {
            return null;
        }
    }

    private boolean has(String status) {
        return dues.stream().anyMatch(due -> due.status().equals(status));
    }

    private void write(PrintStream out, LocalDate day) {
        out.writeBytes(
                switch (format) {
                    case TEXT -> DueText.of(dues, late, List.copyOf(notes), day).getBytes(StandardCharsets.UTF_8);
                    case JSON -> DueExports.json(dues, late, unplaced, List.copyOf(errors), day);
                    case CSV -> DueExports.csv(dues);
                    case ICS -> DueExports.calendar(dues);
                });
        out.print(format == Format.JSON ? "\n" : "");
    }
}
