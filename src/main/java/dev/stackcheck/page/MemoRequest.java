package dev.stackcheck.page;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.notes.Differences;
import dev.stackcheck.notes.Entered;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.render.Memo;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A report on the page with all that its memo takes beside it.
 *
 * @param report the report as it came; null if it is not edited
 * @param facility the same of its facility file
 */
public record MemoRequest(
        Submission sent, @Nullable Notes notes, @Nullable Submission report, Options.@Nullable Upload facility) {
    public MemoRequest {
        Objects.requireNonNull(sent);
    }

    public Memo.Case judge(Stackcheck checker) {
        return new Memo.Case(sent.judge(checker), withEdits(checker.intake()), List.of());
    }

    /** The reviewer's notes, with each value that differs from the files as they came. */
    public Notes withEdits(Intake intake) {
        Notes all = Objects.requireNonNullElse(notes, Notes.NONE);
        if (report != null) {
            Submission came = report;
            List<Entered> edits = edits("", () -> tree(intake, came), () -> tree(intake, sent));
            all = Arrays.equals(came.report().bytes(), sent.report().bytes()) && edits.isEmpty()
                    ? all
                    : all.after(
                            Review.Input.of(
                                    "Report as it came",
                                    came.report().name(),
                                    came.report().bytes()),
                            edits);
        }
        Options.Upload edited = sent.facility();
        if (facility != null && edited != null) {
            Options.Upload came = facility;
            all = all.after(
                    Review.Input.of("Facility file as it came", came.name(), came.bytes()),
                    edits("facility file", () -> tree(came), () -> tree(edited)));
        }
        return all;
    }

    private static List<Entered> edits(String where, Supplier<Node> before, Supplier<Node> after) {
        try {
            return Differences.between(where, before.get(), after.get());
        } catch (BadInput bad) {
            return List.of(new Entered(
                    where, "the file as it came could not be read, so the changes to it cannot be listed", "", ""));
        }
    }

    /** A sheet is compared as the YAML that would be made of it, which has what was not read too. */
    private static Node tree(Intake intake, Submission of) {
        Options.Upload file = of.report();
        if (Intake.isYaml(file.name(), file.bytes())) {
            return tree(file);
        }
        String yaml = intake.draft(file.name(), file.bytes(), of.options().choices(intake), new Problems())
                .yaml();
        return tree(new Options.Upload(file.name(), yaml.getBytes(StandardCharsets.UTF_8)));
    }

    private static Node tree(Options.Upload file) {
        return Documents.read(file.name(), file.bytes(), new Problems());
    }
}
