package dev.stackcheck.intake;

import dev.stackcheck.Options;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Problems;
import dev.stackcheck.rulebook.Library;
import java.util.List;

/** A target for Jazzer; docs/files.md says how to run it. Any bytes give a report or a {@link BadInput}. */
public final class ReaderFuzzer {
    private static final Intake INTAKE = new Intake(Library.load(List.of()));

    private ReaderFuzzer() {}

    /** Loads the rules before the first input is timed. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        Options.Upload file = new Options.Upload("fuzz", bytes);
        try {
            if (ZipFolder.isOne(file)) {
                ZipFolder.of(file)
                        .reports()
                        .forEach(member -> read(member.report().bytes()));
            }
        } catch (BadInput refused) {
            if (refused.problems().isEmpty()) {
                throw new AssertionError("refused without a reason", refused);
            }
        }
        read(bytes);
    }

    private static void read(byte[] bytes) {
        try {
            Problems problems = new Problems();
            Draft draft = INTAKE.draft("fuzz", bytes, problems);
            if (draft.yaml().isEmpty()) {
                throw new AssertionError("`import` would write nothing");
            }
            INTAKE.read(draft, "", true, problems);
        } catch (BadInput refused) {
            if (refused.problems().isEmpty()) {
                throw new AssertionError("refused without a reason", refused);
            }
        }
    }
}
