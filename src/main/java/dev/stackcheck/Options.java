package dev.stackcheck;

import dev.stackcheck.document.Limits;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.SheetChoices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to check.
 *
 * @param edition overrides the report's own; empty to follow the report
 * @param rounds whether a mean is rounded to its limit's figures
 * @param strict whether a pass must lean on nothing and leave no validity rule unchecked
 * @param source a file whose source takes the place of the report's, for formats that describe none
 * @param sourceId which source of that file is meant, where it has several; else empty
 * @param setAside the names of unread content that the user has looked at, and that bears on no limit
 * @param cells texts that take the place of a workbook's or a CSV file's, by cell, as in {@code Runs!C7}
 * @param tables which of a PDF's tables are read, as in {@code 12}, {@code 12-15} or {@code 12.2}; none for the usual ones
 * @param layouts files that say what test firms' labels mean
 */
public record Options(
        String edition,
        boolean rounds,
        boolean strict,
        @Nullable Upload source,
        String sourceId,
        List<String> setAside,
        Map<String, String> cells,
        List<String> tables,
        List<Upload> layouts) {
    public static final Options USUAL = new Options("", true, false, null);

    public Options {
        setAside = List.copyOf(setAside);
        cells = Map.copyOf(cells);
        tables = List.copyOf(tables);
        layouts = List.copyOf(layouts);
    }

    public Options(
            String edition,
            boolean rounds,
            boolean strict,
            @Nullable Upload source,
            String sourceId,
            List<String> setAside,
            Map<String, String> cells) {
        this(edition, rounds, strict, source, sourceId, setAside, cells, List.of(), List.of());
    }

    public Options(
            String edition,
            boolean rounds,
            boolean strict,
            @Nullable Upload source,
            String sourceId,
            List<String> setAside) {
        this(edition, rounds, strict, source, sourceId, setAside, Map.of());
    }

    public Options(String edition, boolean rounds, boolean strict, @Nullable Upload source) {
        this(edition, rounds, strict, source, "", List.of());
    }

    public Options withTables(List<String> chosen) {
        return new Options(edition, rounds, strict, source, sourceId, setAside, cells, chosen, layouts);
    }

    public Options withLayouts(List<Upload> files) {
        return new Options(edition, rounds, strict, source, sourceId, setAside, cells, tables, files);
    }

    /** How a sheet or a PDF is to be read. */
    public SheetChoices choices(Intake intake) {
        return new SheetChoices(
                cells,
                tables,
                () -> layouts.stream()
                        .map(file -> intake.layout(file.name(), file.bytes()))
                        .toList());
    }

    /** A file's name and content. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
    public record Upload(String name, byte[] bytes) {
        public static Upload of(Path file) {
            return new Upload(file.toString(), Limits.read(file, file.toString()));
        }
    }
}
