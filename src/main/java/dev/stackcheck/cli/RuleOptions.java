package dev.stackcheck.cli;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.rulebook.Library;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option by which any command takes a user's rules. */
final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Lay a folder of rules over the built-in ones. May be repeated.")
    List<Path> folders = new ArrayList<>();

    Stackcheck load() {
        return new Stackcheck(Library.load(folders));
    }
}
