package dev.stackcheck;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Logs;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.monitor.Monitor;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Library;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks stack test reports. Load it once and share it: it is safe between threads.
 *
 * <pre>{@code
 * Outcome outcome = Stackcheck.load().check(Path.of("report.yaml"), Options.USUAL);
 * if (outcome instanceof Review review) { System.out.println(review.verdict()); }
 * }</pre>
 */
public final class Stackcheck {
    private final Library library;
    private final Map<String, Engine> engines = new ConcurrentHashMap<>();
    private final Intake intake;
    private @Nullable Stackcheck planning;

    static {
        Logs.keepFromLog4j();
    }

    public Stackcheck(Library library) {
        this.library = library;
        this.intake = new Intake(library);
    }

    /**
     * Loads the built-in rules, with each folder laid over them in turn.
     *
     * @throws BadInput if any rule file is broken
     */
    public static Stackcheck load(Path... ruleFolders) {
        return new Stackcheck(Library.load(List.of(ruleFolders)));
    }

    /** Checks a file. If it names its source by id, the {@code facility.yaml} beside it is read too. */
    public Outcome check(Path file, Options options) {
        try {
            return check(
                    file.toString(),
                    Limits.read(file, file.toString()),
                    onDisk(file.resolveSibling(Facility.FILE)),
                    options);
        } catch (BadInput bad) {
            return Refusal.of(file.toString(), bad);
        }
    }

    /** Checks a report of any supported format. It reads no file. */
    public Outcome check(String name, byte[] content, Options options) {
        try {
            return check(name, content, onDisk(null), options);
        } catch (BadInput bad) {
            return Refusal.of(name, bad);
        }
    }

    /** Checks a report of a zip. If it names its source by id, the {@code facility.yaml} beside it is read too. */
    public Outcome check(ZipFolder.Member member, Options options) {
        Options.Upload report = member.report();
        Options.Upload facility = member.facility();
        Beside beside = (named, problems) -> {
            if (facility == null) {
                throw Facility.missing(named, problems);
            }
            return facility;
        };
        try {
            return check(report.name(), report.bytes(), beside, options);
        } catch (BadInput bad) {
            return Refusal.of(report.name(), bad);
        }
    }

    /** The outcome as the one line of JSON that the command prints. */
    public static String json(Outcome outcome) {
        return new String(JsonReport.of(outcome, false), StandardCharsets.UTF_8);
    }

    public Library library() {
        return library;
    }

    /** The same rules with those for planning a test, which are bound when first asked for. It is not for reports. */
    public synchronized Stackcheck planning() {
        if (planning == null) {
            planning = new Stackcheck(library.withPlanning());
        }
        return planning;
    }

    public Intake intake() {
        return intake;
    }

    /** An edition's engine, which is compiled when first asked for. */
    public Engine engine(String edition) {
        return engines.computeIfAbsent(edition, name -> new Engine(library.edition(name, Place.top(name))));
    }

    /** Reads a file as far as a draft, with the source that it names or that the options give put in. */
    public Draft draft(String name, byte[] content, @Nullable Path facility, Options options, Problems problems) {
        return read(name, content, onDisk(facility), options, problems).draft();
    }

    /** The options for a report that came together with a facility file, as the reports of a folder do. */
    public Options beside(Options.Upload report, Options.@Nullable Upload facility, Options options) {
        boolean needed = facility != null
                && !(intake.standsAlone(report.name(), report.bytes())
                        && Facility.isOne(facility.name(), facility.bytes()));
        return new Options(
                        options.edition(),
                        options.rounds(),
                        options.strict(),
                        needed ? facility : null,
                        options.sourceId(),
                        options.setAside())
                .withTables(options.tables())
                .withLayouts(options.layouts());
    }

    /** @param source the other file that went into the draft, if one did */
    private record Read(Draft draft, Options.@Nullable Upload source) {}

    /** Gets the facility file beside a report, once the report is known to need it. */
    private interface Beside {
        Options.Upload facility(Place named, Problems problems);
    }

    private static Beside onDisk(@Nullable Path facility) {
        return (named, problems) -> Options.Upload.of(Facility.require(facility, named, problems));
    }

    private Read read(String name, byte[] content, Beside beside, Options options, Problems problems) {
        Draft draft = intake.draft(name, content, options.choices(intake), problems);
        Options.Upload source = options.source();
        Node.Text named = Facility.named(draft);
        if (source == null && (named != null || !options.sourceId().isEmpty())) {
            source = beside.facility(named == null ? draft.root().place() : named.place(), problems);
            Facility.requireSources(source.name(), source.bytes(), problems);
        }
        if (source != null) {
            draft = intake.withSource(draft, source.name(), source.bytes(), options.sourceId(), problems);
        }
        return new Read(draft.settingAside(options.setAside()), source);
    }

    /**
     * A judge of monitor data for the source in a report or a facility file.
     *
     * @param sourceId which source of a facility file is meant, where it has several; else empty
     */
    public Monitor monitor(
            Options.Upload source,
            String sourceId,
            @Nullable Path facility,
            String edition,
            Monitor.Settings settings) {
        Report report = source(source, facility, new Options(edition, true, false, null, sourceId, List.of()));
        return new Monitor(library, engine(report.edition()), report, settings);
    }

    /** The source in a report or a facility file, which need have no tests. */
    public Report source(Options.Upload source, @Nullable Path facility, Options options) {
        Problems problems = new Problems();
        Draft draft = Facility.isOne(source.name(), source.bytes())
                ? intake.withSource(
                        new Draft(new Node.Fields(List.of(), Place.top(source.name())), true, List.of()),
                        source.name(),
                        source.bytes(),
                        options.sourceId(),
                        problems)
                : draft(source.name(), source.bytes(), facility, options, problems);
        return intake.read(draft, options.edition(), false, problems);
    }

    private Review check(String name, byte[] content, Beside beside, Options options) {
        Problems problems = new Problems();
        Read read = read(name, content, beside, options, problems);
        Report report = intake.read(read.draft(), options.edition(), true, problems);
        Engine engine = engine(report.edition());
        return engine.review(
                report,
                Provenances.of(
                        new Options.Upload(name, content),
                        read.source(),
                        options,
                        library,
                        engine.book().edition()));
    }
}
