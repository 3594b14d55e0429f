package dev.stackcheck.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Zipped;
import dev.stackcheck.monitor.Events;
import dev.stackcheck.monitor.ExcessReport;
import dev.stackcheck.monitor.Monitor;
import dev.stackcheck.render.ExcessViews;
import dev.stackcheck.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A target for Jazzer; docs/files.md says how to run it. Any bytes go to every reader, which reads or refuses them. */
public final class ReaderFuzzer {
    /**
     * An input that starts so is a zip written out: each entry is this mark, its name, a line end and its content. A
     * change to a real zip seldom gets past its checksums, and so would not reach a workbook's XML.
     */
    static final String ENTRY = "\n=== ";

    enum Reader {
        REPORT,
        ZIP,
        LAYOUT,
        TAUGHT_SHEET,
        MONITOR_DATA,
        EVENT_LOG
    }

    private static final Intake INTAKE = Checks.CHECKER.intake();
    private static final Report SOURCE =
            Checks.CHECKER.source(Checks.upload("source.yaml", Samples.text("source.yaml")), null, Options.USUAL);

    private ReaderFuzzer() {}

    /** Loads the rules and each reader's libraries before the first input is timed. */
    public static void fuzzerInitialize() throws IOException {
        FuzzSeeds.all().forEach(seed -> fuzzerTestOneInput(seed.bytes()));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        readersOf(input);
    }

    /** The readers that took the input. Anything but that or a refusal with a reason is thrown. */
    static Set<Reader> readersOf(byte[] input) {
        byte[] bytes = packed(input);
        Set<Reader> took = EnumSet.noneOf(Reader.class);
        for (Reader reader : Reader.values()) {
            if (takes(() -> read(reader, bytes))) {
                took.add(reader);
            }
        }
        return took;
    }

    private static boolean takes(BooleanSupplier reader) {
        try {
            return reader.getAsBoolean();
        } catch (BadInput refused) {
            if (refused.problems().isEmpty()) {
                throw new AssertionError("refused without a reason", refused);
            }
            return false;
        }
    }

    private static boolean read(Reader reader, byte[] bytes) {
        return switch (reader) {
            case REPORT -> report(bytes, SheetChoices.NONE);
            case ZIP -> zip(new Options.Upload("fuzz", bytes));
            case LAYOUT -> taught(FuzzSeeds.FIRM_SHEET, bytes);
            // Without the firm's name the layout is not used, and the sheet would be read as before.
            case TAUGHT_SHEET ->
                new String(bytes, ISO_8859_1).contains(FuzzSeeds.FIRM) && taught(bytes, FuzzSeeds.LAYOUT);
            case MONITOR_DATA -> monitor(bytes, Events.NONE);
            case EVENT_LOG ->
                monitor(
                        FuzzSeeds.PLANT_DATA,
                        Events.read(
                                "fuzz", bytes, Checks.CHECKER.library().usual().vocabulary()));
        };
    }

    private static boolean report(byte[] bytes, SheetChoices choices) {
        Problems problems = new Problems();
        Draft draft = INTAKE.draft("fuzz", bytes, choices, problems);
        if (draft.yaml().isEmpty()) {
            throw new AssertionError("`import` would write nothing");
        }
        INTAKE.read(draft, "", true, problems);
        return true;
    }

    private static boolean zip(Options.Upload file) {
        return ZipFolder.isOne(file)
                && ZipFolder.of(file).reports().stream()
                        .map(member -> takes(() -> report(member.report().bytes(), SheetChoices.NONE)))
                        .reduce(false, Boolean::logicalOr);
    }

    private static boolean taught(byte[] sheet, byte[] layout) {
        List<FirmLayout> layouts = List.of(INTAKE.layout("layout", layout));
        SheetChoices choices = new SheetChoices(Map.of(), List.of(), () -> layouts);
        INTAKE.unknownLabels("fuzz", sheet, choices);
        return report(sheet, choices);
    }

    private static boolean monitor(byte[] data, Events events) {
        Monitor.Settings settings =
                new Monitor.Settings(0, Integer.MAX_VALUE, false, true, true, events, Monitor.Assumed.NOTHING, 0.5);
        Monitor monitor =
                new Monitor(Checks.CHECKER.library(), Checks.CHECKER.engine(SOURCE.edition()), SOURCE, settings);
        try {
            Path file = Files.createTempFile("fuzz", "");
            try {
                ExcessReport report =
                        monitor.judge(List.of(new Monitor.Input("fuzz", Files.write(file, data))), read -> {});
                for (ExcessViews.Format format : List.of(ExcessViews.Format.TEXT, ExcessViews.Format.JSON)) {
                    ExcessViews.write(report, format, false, false, new PrintStream(OutputStream.nullOutputStream()));
                }
                return report.errors().isEmpty();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] packed(byte[] input) {
        String text = new String(input, ISO_8859_1);
        if (!text.startsWith(ENTRY)) {
            return input;
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String entry : text.split(ENTRY, -1)) {
            String[] parts = entry.split("\n", 2);
            if (parts.length == 2 && parts[0].length() <= Byte.MAX_VALUE) {
                entries.put(parts[0], parts[1].getBytes(ISO_8859_1));
            }
        }
        try {
            return Zipped.of(entries.entrySet().stream()
                    .flatMap(entry -> Stream.<Object>of(entry.getKey(), entry.getValue()))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
