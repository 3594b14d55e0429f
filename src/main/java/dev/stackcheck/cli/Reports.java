package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.intake.Facility;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the reports that a command line names, and works through them on every core. */
final class Reports {
    private static final Pattern REPORT = Pattern.compile("(?i).*\\.(ya?ml|json|xml|xlsx|csv|tsv)");
    private static final int AHEAD = 16;
    /** A file this large is checked by itself, so that several never share the heap. */
    private static final long LARGE = 1 << 19;

    private Reports() {}

    /** A folder stands for the reports in it and under it. One with none is kept, and refused in its turn. */
    static List<Path> find(List<Path> named) {
        List<Path> files = new ArrayList<>();
        for (Path path : named) {
            List<Path> inside = Files.isDirectory(path) ? inside(path) : List.of();
            files.addAll(inside.isEmpty() ? List.of(path) : inside);
        }
        return files;
    }

    static Outcome check(Stackcheck checker, Path file, Options options) {
        if (Files.isDirectory(file)) {
            return Refusal.of(
                    file.toString(),
                    new BadInput(Place.top(file.toString()), "the folder holds no report; check the path"));
        }
        return checker.check(file, options);
    }

    private static List<Path> inside(Path folder) {
        try (Stream<Path> paths = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> {
                        String name = String.valueOf(path.getFileName());
                        String relative =
                                "/" + folder.relativize(path).toString().replace('\\', '/');
                        return REPORT.matcher(name).matches()
                                && !name.equals(Facility.FILE)
                                && !name.startsWith("~$")
                                && !relative.contains("/.")
                                && !Files.isDirectory(path);
                    })
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Place.top(folder.toString()), "the folder cannot be read; check its permissions and links");
        }
    }

    /** Results reach {@code next} in the files' order, and only a few are held at a time. */
    static <T> void inOrder(List<Path> files, Function<Path, T> work, Consumer<T> next) {
        if (files.size() == 1) {
            next.accept(work.apply(files.get(0)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
            for (Path file : files) {
                boolean large = file.toFile().length() > LARGE;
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
            next.accept(pending.remove().join());
        }
    }
}
