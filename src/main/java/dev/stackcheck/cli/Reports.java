package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.OwnFiles;
import dev.stackcheck.notes.ReviewFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the reports that a command line names, and works through them on every core. */
final class Reports {
    /** Some dozens of reviews of files up to this size fit in the heap together. */
    static final long SMALL = 1 << 15;

    private static final int AHEAD = 16;
    /** A file this large is checked by itself, so that several never share the heap. */
    private static final long LARGE = 1 << 19;

    private Reports() {}

    static boolean isLarge(ReportFile file) {
        return file.size() > LARGE;
    }

    /**
     * A folder or a zip stands for the reports in it and under it. One with none is kept, and refused in its turn. What it
     * holds that might be a report and is not read is named on the console.
     *
     * @param intake looks into each PDF beside other reports; null to leave them out, where no run may count twice
     */
    static List<ReportFile> find(List<Path> named, @Nullable Intake intake, Console console) {
        return named.stream()
                // A pattern such as *.yaml takes in the review files too.
                .filter(path -> !(OwnFiles.isReviewFile(path)
                        && named.stream()
                                .anyMatch(other -> ReviewFile.beside(other).equals(path))))
                .flatMap(path -> (Files.isDirectory(path)
                                ? inFolder(path, intake, console)
                                : ZipOnDisk.reports(path, true, intake, console))
                        .stream())
                .toList();
    }

    private static boolean hasRuns(Intake intake, Path pdf) {
        try {
            return Files.isRegularFile(pdf) && intake.isPdfWithRuns(pdf.toString(), Limits.read(pdf, pdf.toString()));
        } catch (BadInput bad) {
            return false;
        }
    }

    private static List<ReportFile> inFolder(Path path, @Nullable Intake intake, Console console) {
        Folder folder = Folder.of(path, pdf -> intake != null && hasRuns(intake, pdf));
        if (!folder.skipped().isEmpty()) {
            console.error(FolderRole.notRead(
                    path.toString(),
                    folder.skipped().stream()
                            .map(file -> path.relativize(file).toString())
                            .toList()));
        }
        List<ReportFile> reports = folder.reports().stream()
                .flatMap(file -> ZipOnDisk.reports(file, false, intake, console).stream())
                .toList();
        return reports.isEmpty()
                ? List.of(new ReportFile.Refused(
                        path.toString(),
                        new BadInput(Place.top(path.toString()), "the folder holds no report; check the path")))
                : reports;
    }

    /** Results reach {@code next} in the files' order, and only a few are held at a time. */
    static <T> void inOrder(List<ReportFile> files, Function<ReportFile, T> work, Consumer<T> next) {
        if (files.size() == 1) {
            next.accept(work.apply(files.get(0)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
            for (ReportFile file : files) {
                boolean large = isLarge(file);
                drain(pending, large ? 0 : AHEAD, next);
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(file), pool));
                drain(pending, large ? 0 : AHEAD, next);
            }
            drain(pending, 0, next);
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> void drain(Deque<CompletableFuture<T>> pending, int keep, Consumer<T> next) {
        while (pending.size() > keep) {
            next.accept(BadInput.await(pending.remove()));
        }
    }
}
