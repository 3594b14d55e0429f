package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.rulebook.RuleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What a command line reads, which its {@code --output} must not touch. Every other path on the line counts, so a new
 * command or option needs to do nothing for it.
 *
 * @param named files, and folders of reports
 * @param ruleFolders the user's, and the built-in one
 */
record Inputs(
        List<Path> named, List<Path> ruleFolders, @Nullable Path output) {
    static Inputs of(ParseResult parsed) {
        List<Path> named = new ArrayList<>();
        List<Path> ruleFolders = new ArrayList<>();
        Path output = null;
        for (ParseResult each = parsed; each != null; each = each.subcommand()) {
            for (ArgSpec arg : each.commandSpec().args()) {
                switch (arg instanceof OptionSpec option ? option.longestName() : "") {
                    case "--output" -> output = arg.getValue();
                    case "--rules" -> ruleFolders.addAll(paths(arg));
                    default -> named.addAll(paths(arg));
                }
            }
        }
        String home = System.getProperty("stackcheck.home");
        if (home != null) {
            ruleFolders.add(Path.of(home, "rules"));
        }
        return new Inputs(named, ruleFolders, output);
    }

    private static List<Path> paths(ArgSpec arg) {
        Object value = arg.getValue();
        Stream<?> values = value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
        return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
    }

    /** Refuses an output that is an input under any name, or that would be read as a rule file. */
    void protect() {
        if (output == null) {
            return;
        }
        Path written = output;
        if (Files.isRegularFile(written)) {
            Optional<Path> same =
                    files().filter(input -> isSame(input, written)).findFirst();
            if (same.isPresent()) {
                throw refusal(
                        written,
                        "this is one of the inputs" + (same.get().equals(written) ? "" : " (" + same.get() + ")"));
            }
        } else if (named.contains(written) && !Files.exists(written)) {
            throw refusal(written, "this is one of the inputs");
        }
        for (Path folder : ruleFolders) {
            if (inside(folder, written)
                    .filter(relative -> relative.toString().matches("(?i).*\\.ya?ml"))
                    .isPresent()) {
                throw refusal(written, "in " + folder + " it would be read as a file of rules");
            }
        }
    }

    /** A warning, if the same command would take the output that it has just written for a report. */
    Optional<String> warning() {
        if (output == null || !Files.isRegularFile(output) || !Folder.isReport(output)) {
            return Optional.empty();
        }
        Path written = output;
        return named.stream()
                .filter(folder -> inside(folder, written).isPresent())
                .findFirst()
                .map(folder -> "Warning: " + written + " lies in " + folder
                        + ", where the next run will take it for a report; move it out.");
    }

    private Stream<Path> files() {
        Stream<Path> data = named.stream()
                .flatMap(path ->
                        Files.isDirectory(path) ? Folder.of(path, pdf -> true).inputs() : Stream.of(path))
                .flatMap(file -> Stream.of(file, file.resolveSibling(Facility.FILE), ReviewFile.beside(file)))
                .distinct();
        Stream<Path> rules = ruleFolders.stream()
                .filter(Files::isDirectory)
                .flatMap(folder -> RuleFile.list(folder, folder.toString()).stream());
        return Stream.concat(data, rules);
    }

    /** The file's path within the folder, unless it is outside or hidden. */
    private static Optional<Path> inside(Path folder, Path file) {
        try {
            Path top = folder.toRealPath();
            return Optional.of(OutputFile.target(file))
                    .filter(target -> Files.isDirectory(top) && target.startsWith(top))
                    .map(top::relativize)
                    .filter(relative -> !FolderRole.isHidden(relative.toString()));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** It asks the file system, and so sees through links, hard links and names that differ only in case. */
    private static boolean isSame(Path input, Path output) {
        try {
            return Files.exists(input) && Files.isSameFile(input, output);
        } catch (IOException absent) {
            return false;
        }
    }

    private static BadInput refusal(Path output, String why) {
        return new BadInput(Place.top(output.toString()), why + "; choose another name for --output");
    }
}
