package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.SheetChoices;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.page.FileFacts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves, moves, restores and removes reports and facility files. Each change is refused if the files are not as its sender saw them. */
public final class Saver {
    private final Store store;
    private final Versions versions;
    private final Originals originals;

    /** @param known true if the workspace had this very file already */
    public record Saved(String path, Stamps stamps, boolean known) {}

    Saver(Store store, Versions versions) {
        this.store = store;
        this.versions = versions;
        this.originals = new Originals(store);
    }

    Stamps stamps(String path) {
        return new Stamps(store.stamp(path), isFacility(path) ? "" : store.stamp(Names.reviewFile(path)));
    }

    private static boolean isFacility(String path) {
        return Names.name(path).equals(Facility.FILE);
    }

    Saved save(Stackcheck checker, ReportChange change) {
        String from = change.from().isEmpty() ? "" : requireReport(change.from());
        String folder = Names.requireFolder(change.folder());
        Options.Upload came = from.isEmpty()
                ? change.came().report()
                : store.upload(from).orElseThrow(() -> Conflict.changed(from, true));
        boolean wasYaml = Intake.isYaml(came.name(), came.bytes());
        byte[] content = change.content(checker, wasYaml);
        Optional<String> known = from.isEmpty()
                        && change.page().report() == null
                        && change.page().notes() == null
                        && !change.started()
                ? twin(folder, came)
                : Optional.empty();
        if (known.isPresent()) {
            return new Saved(known.get(), stamps(known.get()), true);
        }
        boolean edited = !Arrays.equals(content, came.bytes());
        String ending = !wasYaml && edited ? ".yaml" : endingOf(came, wasYaml);
        String to = place(from, folder, change.stem(), ending);
        Notes notes = Objects.requireNonNullElse(change.page().notes(), Notes.NONE);
        // A comment that could not be read back is refused before anything is written.
        ReviewFile.write(notes);
        if (!from.isEmpty()) {
            requireUnchanged(from, change.stamps(), content, notes);
            requireOpen(from, !to.equals(from));
        }
        boolean outside = !from.isEmpty() && originals.isChangedOutside(came, notes(from));
        if (!from.isEmpty() && !Names.stem(to).equals(Names.stem(from))) {
            originals.copy(from, to);
        }
        if (edited
                && !change.started()
                && !Originals.isTyped(notes)
                && originals.of(to).isEmpty()) {
            byte[] read = wasYaml
                    ? null
                    : change.asRead(checker, asCame(checker, change)).getBytes(StandardCharsets.UTF_8);
            originals.keep(to, new Options.Upload("report" + endingOf(came, wasYaml), came.bytes()), read);
        }
        // The notes go first: after a crash they may list an edit that is not in effect, but no edit goes unlisted.
        write(to, originals.listed(new Options.Upload(to, content), notes, change.started(), outside));
        versions.save(to, content);
        if (!from.isEmpty() && !to.equals(from)) {
            retire(from, !Names.stem(to).equals(Names.stem(from)));
        }
        return new Saved(to, stamps(to), false);
    }

    private static SheetChoices asCame(Stackcheck checker, ReportChange change) {
        Options options = change.came().options();
        return Options.USUAL
                .withTables(options.tables())
                .withLayouts(options.layouts())
                .choices(checker.intake());
    }

    /** A file that the user picked is read whatever its ending, but a folder's reader goes by that. */
    private static String endingOf(Options.Upload file, boolean yaml) {
        String own = Names.ending(file.name());
        if (yaml) {
            return own.matches("\\.(ya?ml|json)") ? own : ".yaml";
        }
        if (own.matches("(?i)\\.(xml|xlsx|xlsm|xls|csv|tsv|pdf|xlsb|ods|fods|numbers)")) {
            return own;
        }
        return Intake.isPdf(file.name(), file.bytes())
                ? ".pdf"
                : Intake.isXml(file.name(), file.bytes()) ? ".xml" : ".csv";
    }

    private void write(String report, Notes notes) {
        String path = Names.reviewFile(report);
        if (store.exists(path) || !ReviewFile.write(notes).equals(ReviewFile.write(Notes.NONE))) {
            versions.save(path, ReviewFile.write(notes).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The report that is this file, or was made of it. */
    private Optional<String> twin(String folder, Options.Upload file) {
        String stem = Names.clean(Names.stem(Names.name(file.name())).replaceFirst(" \\(\\d+\\)$", ""));
        List<String> names = store.list(folder);
        return names.stream()
                .filter(name -> name.startsWith(stem)
                        && Files.isRegularFile(store.at(folder).resolve(name), LinkOption.NOFOLLOW_LINKS))
                .filter(name -> store.stamp(Names.in(folder, name)).equals(Digest.of(file.bytes())))
                .flatMap(name -> Names.stem(name).endsWith(FolderRole.AS_RECEIVED)
                        ? names.stream()
                                .filter(other -> Names.stem(other)
                                        .equals(Names.stem(name).replace(FolderRole.AS_RECEIVED, "")))
                        : Stream.of(name))
                .findFirst()
                .map(name -> Names.in(folder, name));
    }

    /** Reports of one stem would share a review file, so a taken one gets a number. */
    private String place(String from, String folder, String wanted, String ending) {
        boolean stays = !from.isEmpty()
                && Names.folder(from).equals(folder)
                && Names.name(Names.stem(from)).equals(wanted);
        if (stays && (from.endsWith(ending) || !store.exists(Names.stem(from) + ending))) {
            return Names.stem(from) + ending;
        }
        Set<String> taken = Stream.concat(
                        store.list(folder).stream(),
                        Signatures.names(store, folder).stream().map(Signatures::reportOf))
                .map(name -> Names.stem(name)
                        .replaceFirst("\\.(review|as-received)$", "")
                        .toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        taken.add(Names.stem(Facility.FILE));
        String stem = Names.clean(wanted);
        String free = stem;
        for (int number = 2; taken.contains(free.toLowerCase(Locale.ROOT)); number++) {
            free = stem + "-" + number;
        }
        return Names.in(folder, free + ending);
    }

    private static String requireReport(String path) {
        if (isFacility(Names.require(path)) || path.endsWith(ReviewFile.ENDING)) {
            throw new BadInput(Place.top(path), "this is no report");
        }
        return path;
    }

    /** A file that is already what is sent is no conflict, so a request whose answer was lost can be sent again. */
    private void requireUnchanged(String path, Stamps seen, byte[] content, Notes notes) {
        Stamps now = stamps(path);
        if (!now.file().equals(seen.file()) && !now.file().equals(Digest.of(content))) {
            throw Conflict.changed(path, false);
        }
        Notes kept = notes(path);
        if (!now.notes().equals(seen.notes()) && !kept.words().equals(notes.words())) {
            throw Conflict.changed(Names.reviewFile(path), false);
        }
    }

    /** @throws BadInput if the review file is broken */
    Notes notes(String report) {
        return store.upload(Names.reviewFile(report))
                .map(file -> ReviewFile.read(file.name(), file.bytes()))
                .orElse(Notes.NONE);
    }

    private void requireOpen(String report, boolean leaves) {
        List<String> names = Signatures.names(store, Names.folder(report));
        if (Signatures.standing(names, Names.name(report)).isPresent()) {
            throw new Conflict("the review of " + report + " is signed; reopen it before you change it");
        }
        if (leaves
                && !Signatures.of(names, Names.name(report)).isEmpty()
                && Intake.isYaml(report, store.require(report).bytes())) {
            throw new Conflict(report + " has been signed, and so keeps its name and its folder");
        }
    }

    private void retire(String report, boolean withItsFiles) {
        Optional<String> came = originals.of(report);
        // The file as it came goes first: left without its report, it would be taken for one.
        if (withItsFiles) {
            came.ifPresent(versions::retire);
        }
        versions.retire(report);
        boolean shared = store.list(Names.folder(report)).stream()
                .anyMatch(name -> Names.stem(name).equals(Names.name(Names.stem(report))));
        if (withItsFiles && !shared) {
            versions.retire(Names.reviewFile(report));
        }
    }

    /** A new one never meets another plant's: testers' folders have like names, so its folder gets a number. */
    Saved saveFacility(Stackcheck checker, String folder, String stamp, byte[] content) {
        String path = Names.facilityFile(Names.requireFolder(folder));
        String plant = plantOf(checker, content);
        for (int number = 2;
                stamp.isEmpty()
                        && Facility.areOthers(
                                plant, plantOf(checker, store.read(path).orElse(content)));
                number++) {
            path = Names.facilityFile(folder + "-" + number);
        }
        String now = store.stamp(path);
        if (!now.equals(stamp) && !now.equals(Digest.of(content))) {
            throw stamp.isEmpty()
                    ? new Conflict("the workspace has a " + path + " that differs"
                            + (plant.isEmpty() ? ", and may be another plant's" : ""))
                    : Conflict.changed(path, now.isEmpty());
        }
        versions.save(path, content);
        return new Saved(path, stamps(path), false);
    }

    private static String plantOf(Stackcheck checker, byte[] facilityFile) {
        return FileFacts.of(checker.intake(), new Options.Upload(Facility.FILE, facilityFile), SheetChoices.NONE)
                .facility();
    }

    /** @param file the report itself, or its review file */
    Saved restore(String path, Stamps seen, String file, String version) {
        requireSeen(path, seen);
        if (!file.equals(path) && !file.equals(Names.reviewFile(path))) {
            throw new BadInput(Place.top(file), "this is no file of " + path);
        }
        byte[] content = versions.read(file, version);
        if (!isFacility(path)) {
            requireOpen(path, false);
        }
        boolean outside =
                !isFacility(path) && file.equals(path) && originals.isChangedOutside(store.require(path), notes(path));
        versions.save(file, content);
        if (!isFacility(path) && originals.of(path).isPresent()) {
            write(path, originals.listed(store.require(path), notes(path), false, outside));
        }
        return new Saved(path, stamps(path), false);
    }

    void remove(String path, Stamps seen) {
        requireSeen(requireReport(path), seen);
        requireOpen(path, true);
        retire(path, true);
    }

    void requireSeen(String path, Stamps seen) {
        Stamps now = stamps(Names.require(path));
        if (!now.equals(seen)) {
            throw Conflict.changed(path, now.file().isEmpty());
        }
    }
}
