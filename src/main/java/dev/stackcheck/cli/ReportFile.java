package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.OwnFiles;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.render.Memo;
import dev.stackcheck.workspace.SheetPairing;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A report that a command line leads to. It is read when its turn comes. */
sealed interface ReportFile {
    String name();

    long size();

    /** Its name with {@code /} between the parts. */
    default String slashed() {
        return name().replace(File.separatorChar, '/');
    }

    /** The directory that it is in, on disk or in a zip. */
    default String directory() {
        return slashed().substring(0, Math.max(0, slashed().lastIndexOf('/')));
    }

    Outcome check(Stackcheck checker, Options options);

    /** A fault of the program's own in one report is that report's error, and the others are still checked. */
    default Outcome checkAlone(Stackcheck checker, Options options) {
        try {
            return check(checker, options);
        } catch (RuntimeException fault) {
            return Refusal.of(name(), new BadInput(Place.top(name()), Exit.describe(fault)));
        }
    }

    /** With the notes of the review file beside it. A memo without them would lose the reviewer's words in silence. */
    default Memo.Case withNotes(Stackcheck checker, Options options, String reviewer) {
        Outcome outcome = checkAlone(checker, options);
        try {
            Optional<Path> found = this instanceof OnDisk report ? ReviewFile.find(report.path()) : Optional.empty();
            return found.filter(file -> !Files.isReadable(file) || OwnFiles.isReviewFile(file))
                    .map(file -> Memo.Case.of(outcome, file.toString(), Limits.read(file, file.toString())))
                    .orElse(new Memo.Case(outcome))
                    .by(reviewer);
        } catch (BadInput bad) {
            return new Memo.Case(Refusal.of(name(), bad));
        }
    }

    /** Its content, with the facility file beside it. */
    ZipFolder.Member read();

    default Options.@Nullable Upload facility() {
        return read().facility();
    }

    record OnDisk(Path path) implements ReportFile {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public long size() {
            return path.toFile().length();
        }

        @Override
        public Outcome check(Stackcheck checker, Options options) {
            try {
                return checker.check(path, SheetPairing.of(checker, path, options));
            } catch (BadInput bad) {
                return Refusal.of(name(), bad);
            }
        }

        @Override
        public ZipFolder.Member read() {
            return new ZipFolder.Member(Options.Upload.of(path), facility());
        }

        @Override
        public Options.@Nullable Upload facility() {
            Path facility = path.resolveSibling(Facility.FILE);
            return Files.exists(facility) ? Options.Upload.of(facility) : null;
        }
    }

    record InZip(String name, long size, Supplier<ZipFolder.Member> member) implements ReportFile {
        @Override
        public Outcome check(Stackcheck checker, Options options) {
            try {
                return checker.check(read(), options);
            } catch (BadInput bad) {
                return Refusal.of(name, bad);
            }
        }

        @Override
        public ZipFolder.Member read() {
            return member.get();
        }
    }

    /** A folder or a zip that gives no report, and is refused in its turn. */
    record Refused(String name, BadInput why) implements ReportFile {
        @Override
        public long size() {
            return 0;
        }

        @Override
        public Outcome check(Stackcheck checker, Options options) {
            return Refusal.of(name, why);
        }

        @Override
        public ZipFolder.Member read() {
            throw why;
        }
    }
}
