package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.intake.Facility;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Lets the command judge a workspace's sheets as the page does. Elsewhere it takes a sheet's source only from {@code --source}. */
public final class SheetPairing {
    private SheetPairing() {}

    /** @throws BadInput if which source the sheet is of is not certain */
    public static Options of(Stackcheck checker, Path report, Options options) {
        Path facility = report.resolveSibling(Facility.FILE);
        if (options.source() != null
                || !options.sourceId().isEmpty()
                || report.toString().matches("(?is).*\\.(ya?ml|json)")
                || !Files.exists(facility)
                || !isInWorkspace(report)) {
            return options;
        }
        Options.Upload sheet = Options.Upload.of(report);
        Options.Upload sources = Options.Upload.of(facility);
        String question = Judged.pair(checker, sheet, sources).question();
        if (!question.isEmpty()) {
            throw new BadInput(
                    Place.top(sheet.name()), question + " Do that on the page, or give --source and --source-id");
        }
        return checker.beside(sheet, sources, options);
    }

    private static boolean isInWorkspace(Path file) {
        return Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(folder -> Files.exists(folder.resolve(Workspace.FILE)));
    }
}
