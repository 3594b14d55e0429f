package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.notes.EditedFile;
import dev.stackcheck.notes.Entered;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.page.MemoRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a report as it came beside the edited one, and lists what differs. */
final class Originals {
    private static final EditedFile TYPED = new EditedFile(
            "Report", "", "", "", List.of(new Entered("", "all of it was typed on the page", "", "")), true);

    private static final Entered OUTSIDE = new Entered(
            "", "it was also changed outside the page, so the differences that follow may be the tester's own", "", "");

    private final Store store;

    Originals(Store store) {
        this.store = store;
    }

    /** The path of the file as it came, if the report has been edited. */
    Optional<String> of(String report) {
        String start = Names.name(Names.stem(report)) + FolderRole.AS_RECEIVED;
        return store.list(Names.folder(report)).stream()
                .filter(name -> Names.stem(name).equals(start))
                .findFirst()
                .map(name -> Names.in(Names.folder(report), name));
    }

    /** A sheet's YAML as it was first read, since a later reader, or one without the firm's layout, may read it otherwise. */
    private static String asRead(String report) {
        return Names.own(report, "as-read/" + Names.name(Names.stem(report)) + ".yaml");
    }

    /** @param read the YAML of a sheet; null for a file that is YAML */
    void keep(String report, Options.Upload came, byte @Nullable [] read) {
        if (read != null) {
            store.write(asRead(report), read);
        }
        store.write(Names.stem(report) + FolderRole.AS_RECEIVED + Names.ending(came.name()), came.bytes());
    }

    void copy(String from, String to) {
        of(from).ifPresent(path ->
                keep(to, store.require(path), store.read(asRead(from)).orElse(null)));
    }

    /** Whether the report was started on the page, and so has no tester's file. */
    static boolean isTyped(Notes notes) {
        return notes.edited().stream().anyMatch(each -> each.values().equals(TYPED.values()));
    }

    /** Whether an edited report is no longer what was last saved. The tester's revision may have been copied over it. */
    boolean isChangedOutside(Options.Upload report, Notes notes) {
        return of(report.name()).isPresent()
                && notes.edited().stream()
                        .noneMatch(each -> each.became().equals(Digest.of(report.bytes()))
                                && !each.values().contains(OUTSIDE));
    }

    /** The notes with what differs from the file as it came, by whatever means it was changed. */
    Notes listed(Options.Upload report, Notes notes, boolean typed, boolean outside) {
        String became = Digest.of(report.bytes());
        if (typed || isTyped(notes)) {
            return notes.after(new EditedFile(TYPED.role(), "", "", became, TYPED.values(), true));
        }
        Optional<Options.Upload> came = of(report.name()).map(store::require);
        if (came.isEmpty()) {
            return notes;
        }
        Options.Upload first = came.get();
        boolean yaml = Intake.isYaml(first.name(), first.bytes());
        List<Entered> values =
                MemoRequest.edits(() -> tree(yaml ? first : store.require(asRead(report.name()))), () -> tree(report));
        return notes.after(EditedFile.of(
                Review.Input.of("Report", first.name(), first.bytes()),
                became,
                outside ? Stream.concat(Stream.of(OUTSIDE), values.stream()).toList() : values));
    }

    private static Node tree(Options.Upload file) {
        return Documents.read(file.name(), file.bytes(), new Problems());
    }
}
