package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.history.Comparison;
import dev.stackcheck.history.Filing;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder of facilities and their reports, as the service keeps it. The files are the record; all else is derived. */
public final class Workspace {
    static final String FILE = Names.OWN + "/workspace.yaml";
    private static final String FORMAT = "1";

    private final Store store;
    private final Supplier<Stackcheck> checker;
    private final Clock clock;
    private final Versions versions;
    private final Saver saver;
    private final Signer signer;
    private final Index index;
    private final Lists lists;
    private final String id;
    private final String name;

    /**
     * @param id tells this workspace from another that is served at the same address
     * @param waiting how many reports are still to be judged
     */
    public record State(String id, String name, long version, long waiting) {}

    /** @param notesFault why its review file cannot be read; else empty */
    public record Opened(
            Options.Upload file, Stamps stamps, @Nullable Notes notes, String notesFault) {}

    /**
     * What the reviewer had before her when she signed.
     *
     * @param facility the fingerprint of the facility file that the report was judged with; empty if none
     * @param rules the rules' fingerprint
     */
    public record Seen(
            String path,
            Stamps stamps,
            String facility,
            String rules,
            String verdict,
            boolean unrounded,
            boolean strict) {}

    Workspace(Path folder, Supplier<Stackcheck> checker, Clock clock, Store.Disk disk) {
        Path root;
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw new BadInput(
                    Place.top(folder.toString()), "this is no folder, and none can be made there; check the path");
        }
        this.store = new Store(root, disk);
        this.checker = checker;
        this.clock = clock;
        this.name = String.valueOf(root.getFileName());
        this.id = Digest.of(root + " " + identity());
        this.versions = new Versions(store, clock);
        this.saver = new Saver(store, versions);
        this.signer = new Signer(store, clock);
        this.index = new Index(store, checker);
        this.lists = new Lists(index, store, checker);
    }

    /** Opens or creates one. It reads its cache meanwhile, and does not ask for the rules before {@link #follow}. */
    public static Workspace open(Path folder, Supplier<Stackcheck> checker) {
        return new Workspace(folder, checker, Clock.system(ZoneId.systemDefault()), Store::writeThrough);
    }

    /** Keeps the lists up to date from now on. */
    public void follow(Consumer<String> log) {
        Thread follower = new Thread(() -> turnForEver(log), "workspace");
        follower.setDaemon(true);
        follower.start();
    }

    private String identity() {
        if (!store.exists(FILE)) {
            try {
                store.write(Names.OWN + "/.gitignore", "/cache/\n/lock\n".getBytes(StandardCharsets.UTF_8));
                store.write(
                        FILE,
                        ("format: " + FORMAT + "\nid: " + UUID.randomUUID() + "\n").getBytes(StandardCharsets.UTF_8));
            } catch (Unsaved refused) {
                throw new BadInput(Place.top(FILE), String.valueOf(refused.getMessage()));
            }
        }
        Form form = new Form(
                Documents.read(FILE, store.require(FILE).bytes(), new Problems()),
                "",
                List.of("format", "id"),
                new Problems());
        if (!form.text("format").equals(FORMAT)) {
            throw new BadInput(Place.top(FILE), "this version reads workspaces of format 1; use a newer stackcheck");
        }
        return form.text("id");
    }

    private void turnForEver(Consumer<String> log) {
        for (boolean first = true; ; first = false) {
            Duration rest = Duration.ofSeconds(10);
            try {
                rest = first ? start() : turn();
            } catch (RuntimeException | OutOfMemoryError fault) {
                log.accept("The workspace's lists could not be brought up to date ("
                        + fault.getClass().getSimpleName() + "); trying again.");
            }
            LockSupport.parkNanos(rest.toNanos());
        }
    }

    /** Readies the inbox, and then leaves the cores to the service, which is starting. */
    private Duration start() {
        lists.reports("", "", "", 0);
        return Duration.ofSeconds(1);
    }

    /** Looks at the files once, and judges what has changed. Returns how long to rest. */
    Duration turn() {
        Duration rest = index.turn();
        if (!rest.isZero()) {
            // So that the screen of due dates finds them worked out.
            index.plants().forEach(plant -> lists.due(plant, today()));
        }
        return rest;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public State state() {
        return new State(
                id,
                name,
                index.version(),
                index.rows().filter(row -> row.filing() == null).count());
    }

    public Lists lists() {
        return lists;
    }

    public SourcePage source(String folder, String source) {
        Plant plant = index.find(folder)
                .orElseThrow(() -> new BadInput(Place.top("request"), "the workspace has no such folder"));
        return SourcePage.of(checker.get(), store, plant, source, lists.due(plant, today()));
    }

    public Opened open(String path) {
        Options.Upload file = store.require(Names.require(path));
        Optional<Options.Upload> notes =
                Names.name(path).equals(Facility.FILE) ? Optional.empty() : store.upload(Names.reviewFile(path));
        Stamps stamps = new Stamps(
                Digest.of(file.bytes()),
                notes.map(each -> Digest.of(each.bytes())).orElse(""));
        try {
            return new Opened(
                    file,
                    stamps,
                    notes.map(each -> ReviewFile.read(each.name(), each.bytes()))
                            .orElse(null),
                    "");
        } catch (BadInput bad) {
            return new Opened(file, stamps, null, bad.problems().get(0).toString());
        }
    }

    public Stamps stamps(String path) {
        try {
            return saver.stamps(Names.require(path));
        } catch (BadInput unreadable) {
            return new Stamps("", "");
        }
    }

    public Standing standing(String path) {
        return Standing.of(checker.get(), store, versions, Names.require(path));
    }

    public byte[] version(String path, String version) {
        return versions.read(Names.require(path), version);
    }

    public byte[] signed(String path, String signature, String file) {
        String folder = Names.folder(Names.require(path));
        if (!Signatures.of(Signatures.names(store, folder), Names.name(path)).contains(signature)) {
            throw new BadInput(Place.top(path), "it has no such signed review");
        }
        return Signatures.file(store, folder, signature, file);
    }

    /** A report that is being edited, with the warnings that the rest of its folder gives. */
    public Outcome compared(String path, String source, Outcome outcome) {
        List<Filing> others = index.find(Names.folder(path)).map(Plant::filings).orElse(List.of());
        return outcome instanceof Review review
                ? Comparison.of(
                        review,
                        Filing.of(path, source, outcome),
                        others,
                        checker.get().library())
                : outcome;
    }

    /** A report's memo as its files stand. */
    public Memo.Case memo(String path, boolean unrounded, boolean strict) {
        return dossier(checker.get(), path, new Judged.Settings(unrounded, strict))
                .memo();
    }

    private Dossier dossier(Stackcheck rules, String path, Judged.Settings settings) {
        store.require(Names.require(path));
        return Dossier.of(
                rules, store, path, settings, index.current(Names.folder(path)).filings());
    }

    public Saver.Saved save(ReportChange change) {
        return changing(() -> saver.save(checker.get(), change), change.folder(), Names.folder(change.from()));
    }

    public Saver.Saved saveFacility(String folder, String stamp, byte[] content) {
        return changing(() -> saver.saveFacility(checker.get(), folder, stamp, content), folder);
    }

    public Saver.Saved restore(String path, Stamps seen, String file, String version) {
        return changing(() -> saver.restore(path, seen, file, version), Names.folder(path));
    }

    public Stamps remove(String path, Stamps seen) {
        return changing(
                () -> {
                    saver.remove(path, seen);
                    return stamps(path);
                },
                Names.folder(path));
    }

    /** @param proxied the name that an authenticating proxy gave; null to take the review file's */
    public Standing sign(Seen seen, @Nullable String proxied, MemoForm form) {
        return changing(
                () -> {
                    Stackcheck rules = checker.get();
                    Dossier dossier = dossier(rules, seen.path(), new Judged.Settings(seen.unrounded(), seen.strict()));
                    saver.requireSeen(seen.path(), seen.stamps());
                    Options.Upload facility = dossier.sent().facility();
                    if (!Digest.of(dossier.sent().report().bytes())
                                    .equals(seen.stamps().file())
                            || !(facility == null ? "" : Digest.of(facility.bytes())).equals(seen.facility())
                            || !rules.library().fingerprint().equals(seen.rules())
                            || (dossier.memo().outcome() instanceof Review review
                                    && !review.verdict().label().equals(seen.verdict()))) {
                        throw new Conflict(
                                "the page does not show what the workspace would sign, as the facility file or the rules differ; close the report and open it again");
                    }
                    signer.sign(
                            rules,
                            form,
                            dossier,
                            reviewer(proxied, dossier.memo().notes().reviewer()));
                    return standing(seen.path());
                },
                Names.folder(seen.path()));
    }

    public Standing reopen(String path, @Nullable String proxied, String typed) {
        return changing(
                () -> {
                    signer.reopen(Names.require(path), reviewer(proxied, typed));
                    return standing(path);
                },
                Names.folder(path));
    }

    private static Signer.Reviewer reviewer(@Nullable String proxied, String typed) {
        return new Signer.Reviewer(Objects.requireNonNullElse(proxied, typed), proxied != null);
    }

    private <T> T changing(Supplier<T> work, String... folders) {
        T done = store.locked(work);
        Stream.of(folders).distinct().forEach(index::list);
        return done;
    }
}
