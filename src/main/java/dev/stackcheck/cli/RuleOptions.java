package dev.stackcheck.cli;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.rulebook.Library;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which any command takes a user's rules. */
final class RuleOptions {
    private static @Nullable CompletableFuture<Library> ahead;

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Lay a folder of rules over the built-in ones. May be repeated.")
    List<Path> folders = new ArrayList<>();

    /** Starts on the built-in rules while the command line is still being read. */
    static void loadAhead() {
        ahead = CompletableFuture.supplyAsync(() -> Library.load(List.of()));
    }

    Stackcheck loadWithPlanning() {
        return new Stackcheck(Library.loadWithPlanning(folders));
    }

    Stackcheck load() {
        return new Stackcheck(ahead != null && folders.isEmpty() ? BadInput.await(ahead) : Library.load(folders));
    }
}
