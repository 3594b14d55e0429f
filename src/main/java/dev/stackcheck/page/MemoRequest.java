package dev.stackcheck.page;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.notes.Differences;
import dev.stackcheck.notes.EditedFile;
import dev.stackcheck.notes.Entered;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.render.Memo;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report on the page with all that its memo takes beside it.
 *
 * @param report the report as it came; null if it is not edited
 * @param facility the same of its facility file
 * @param saved the report as it was just downloaded, where that is not what is sent
 */
public record MemoRequest(
        Submission sent,
        @Nullable Notes notes,
        @Nullable Submission report,
        Options.@Nullable Upload facility,
        Options.@Nullable Upload saved) {
    public MemoRequest {
        Objects.requireNonNull(sent);
    }

    public Memo.Case judge(Stackcheck checker) {
        return new Memo.Case(sent.judge(checker), withEdits(checker.intake()), List.of());
    }

    /** The reviewer's notes, with each value that differs from the files as they came. */
    public Notes withEdits(Intake intake) {
        Options.Upload edited = sent.facility();
        Notes all = Objects.requireNonNullElse(notes, Notes.NONE)
                .beside(Stream.of((report == null ? sent : report).report(), facility == null ? edited : facility)
                        .filter(Objects::nonNull)
                        .map(file -> Digest.of(file.bytes()))
                        .toList());
        if (report != null) {
            Submission came = report;
            List<Entered> edits = edits(() -> tree(intake, came), () -> tree(intake, sent));
            Review.Input first = Review.Input.of(
                    "Report", came.report().name(), came.report().bytes());
            String became =
                    Digest.of(Objects.requireNonNullElse(saved, sent.report()).bytes());
            // Typed-over cells make no new file, and so hold only on the page.
            boolean same = became.equals(first.fingerprint());
            all = same && edits.isEmpty() ? all : all.after(EditedFile.of(first, same ? "" : became, edits));
        }
        if (facility != null && edited != null) {
            Options.Upload came = facility;
            all = all.after(EditedFile.of(
                    Review.Input.of("Facility file", came.name(), came.bytes()),
                    Digest.of(edited.bytes()),
                    edits(() -> tree(came), () -> tree(edited))));
        }
        return all;
    }

    /** A doubt that the reader adds after an edit is none of the reviewer's words. One that is removed may be her doing. */
    public static List<Entered> edits(Supplier<Node> before, Supplier<Node> after) {
        try {
            return Differences.between(before.get(), after.get()).stream()
                    .filter(each -> !(each.was().isEmpty() && (each.where() + each.field()).startsWith(Draft.NOT_READ)))
                    .toList();
        } catch (BadInput bad) {
            return List.of(new Entered(
                    "", "the file as it came could not be read, so the changes to it cannot be listed", "", ""));
        }
    }

    /** A sheet is compared as the YAML that would be made of it, which has what was not read too. */
    private Node tree(Intake intake, Submission of) {
        Options.Upload file = of.report();
        if (Intake.isYaml(file.name(), file.bytes())) {
            return tree(file);
        }
        Draft draft = intake.draft(file.name(), file.bytes(), of.options().choices(intake), new Problems());
        // While the sheet itself is judged, its doubts are out of the reviewer's hands.
        String yaml = (Intake.isYaml(sent.report().name(), sent.report().bytes())
                        ? draft
                        : new Draft(draft.root(), false, List.of()))
                .yaml();
        return tree(new Options.Upload(file.name(), yaml.getBytes(StandardCharsets.UTF_8)));
    }

    private static Node tree(Options.Upload file) {
        return Documents.read(file.name(), file.bytes(), new Problems());
    }
}
