package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write an ERT export, a workbook, a CSV file or a PDF as YAML, for editing.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(names = "--source", paramLabel = "FILE", description = "Take the source from this file.")
    @Nullable
    Path source;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this file.")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Replace the output file even if it has other content.")
    boolean force;

    @Mixin
    TableOption tables = new TableOption();

    @Mixin
    LayoutOption layouts = new LayoutOption();

    @Mixin
    RuleOptions rules;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Stackcheck checker = rules.load();
        Problems problems = new Problems();
        Options options = new Options("", true, false, source == null ? null : Options.Upload.of(source))
                .withTables(tables.chosen)
                .withLayouts(layouts.read(checker));
        Draft draft = checker.draft(
                file.toString(),
                Limits.read(file, file.toString()),
                file.resolveSibling(Facility.FILE),
                options,
                problems);
        String yaml = draft.yaml();
        try {
            checker.intake().read(draft, "", true, problems);
        } catch (BadInput bad) {
            // YAML with faults is still written, since it is the place to mend them, but not over an earlier file.
            console.deliver(output, out -> out.print(yaml), () -> false);
            throw bad;
        }
        console.deliver(output, out -> out.print(yaml), () -> mayReplace(yaml));
        return 0;
    }

    /** An earlier file with other content may hold someone's edits. */
    private boolean mayReplace(String yaml) {
        if (force || output == null || !Files.exists(output) || holds(output, yaml)) {
            return true;
        }
        throw new BadInput(
                Place.top(output.toString()),
                "the file exists with other content, and may have been edited; name another with --output,"
                        + " or replace it with --force");
    }

    private static boolean holds(Path earlier, String yaml) {
        byte[] bytes = yaml.getBytes(StandardCharsets.UTF_8);
        try {
            long size = Files.size(earlier);
            return size == 0 || (size == bytes.length && Arrays.equals(Files.readAllBytes(earlier), bytes));
        } catch (IOException e) {
            return false;
        }
    }
}
