package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that names layouts, for the commands that read sheets. */
final class LayoutOption {
    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "Read a test firm's labels as this layout says. May be repeated.")
    List<Path> files = new ArrayList<>();

    /** A broken layout is told once, before any report is read. */
    List<Options.Upload> read(Stackcheck checker) {
        List<Options.Upload> layouts = files.stream().map(Options.Upload::of).toList();
        layouts.forEach(each -> checker.intake().layout(each.name(), each.bytes()));
        return layouts;
    }
}
