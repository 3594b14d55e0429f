package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how reports are judged. */
final class JudgingOptions {
    enum Rounding {
        EPA,
        NONE
    }

    @Option(names = "--edition", paramLabel = "NAME", description = "1971 or current. Overrides the report's own.")
    String edition = "";

    @Option(
            names = "--rounding",
            paramLabel = "epa|none",
            description = "Round a mean to its limit's figures (the default) or not.")
    Rounding rounding = Rounding.EPA;

    @Option(
            names = "--strict",
            description = "Grant no pass that leans on rounding, units, reported results or unchecked validity.")
    boolean strict;

    @Option(
            names = "--source",
            paramLabel = "FILE",
            description = "Take the source from this file, as an ERT export or a sheet needs.")
    @Nullable
    Path source;

    @Option(
            names = "--source-id",
            paramLabel = "ID",
            description = "Which source of the facility file was tested, where it has several.")
    String sourceId = "";

    @Option(
            names = "--set-aside",
            paramLabel = "NAME",
            description = "Go on without this unread content, which bears on no limit. May be repeated.")
    List<String> setAside = new ArrayList<>();

    @Mixin
    TableOption tables = new TableOption();

    @Mixin
    LayoutOption layouts = new LayoutOption();

    Options options(Stackcheck checker) {
        if (!edition.isEmpty()) {
            checker.library().edition(edition, Place.top("--edition"));
        }
        return new Options(
                        edition,
                        rounding == Rounding.EPA,
                        strict,
                        source == null ? null : Options.Upload.of(source),
                        sourceId,
                        setAside)
                .withTables(tables.chosen)
                .withLayouts(layouts.read(checker));
    }
}
