package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.OwnFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files in and under a folder, by what becomes of them.
 *
 * @param reports each is checked or refused, so a workbook of a kind that cannot be read is among them
 * @param skipped might hold a report, and are named to the user
 */
record Folder(List<Path> reports, List<Path> skipped, List<Path> facilities) {
    /** @param hasRuns whether a PDF beside other reports is one too */
    static Folder of(Path folder, Predicate<Path> hasRuns) {
        List<Path> files = files(folder);
        Map<String, Path> byName = new LinkedHashMap<>();
        files.forEach(file -> byName.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
        List<FolderRole> roles = FolderRole.of(
                List.copyOf(byName.keySet()),
                name -> OwnFiles.isFindings(Objects.requireNonNull(byName.get(name))),
                name -> hasRuns.test(Objects.requireNonNull(byName.get(name))));
        Function<FolderRole, List<Path>> having = role -> IntStream.range(0, files.size())
                .filter(at -> roles.get(at) == role)
                .mapToObj(files::get)
                .toList();
        return new Folder(
                having.apply(FolderRole.REPORT), having.apply(FolderRole.SKIPPED), having.apply(FolderRole.FACILITY));
    }

    /** What an output must not replace. A skipped PDF is not among them, since it may be the earlier memo. */
    Stream<Path> inputs() {
        return Stream.of(
                        reports.stream(),
                        facilities.stream(),
                        skipped.stream().filter(file -> FolderRole.isOtherWorkbook(file.toString())))
                .flatMap(files -> files);
    }

    static boolean isReport(Path file) {
        List<String> name = List.of(String.valueOf(file.getFileName()));
        return FolderRole.of(name, each -> OwnFiles.isFindings(file), each -> true)
                .contains(FolderRole.REPORT);
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> !Files.isDirectory(path)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Place.top(folder.toString()), "the folder cannot be read; check its permissions and links");
        }
    }
}
