package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.render.Terminal;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a command's output goes, and whether a person is watching it. */
record Console(PrintStream out, PrintStream err, boolean terminal) {
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal
    static Console system() {
        return new Console(
                new PrintStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                        false,
                        StandardCharsets.UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                System.console() != null);
    }

    boolean colour() {
        return terminal && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
    }

    /** Progress goes to the error stream, which is often a terminal when the output is not. */
    boolean watched() {
        return terminal || Boolean.getBoolean("stackcheck.watched");
    }

    void error(String message) {
        err.println(Terminal.clean(message));
    }

    void json(byte[] line) {
        out.writeBytes(line);
        out.write('\n');
    }

    /** Writes to the file if one is named, else to the output. The file is replaced only once it is whole. */
    void deliver(@Nullable Path file, Consumer<PrintStream> writer) {
        if (file == null) {
            writer.accept(out);
            return;
        }
        boolean plain = !Files.exists(file) || Files.isRegularFile(file, java.nio.file.LinkOption.NOFOLLOW_LINKS);
        Path part = plain ? file.resolveSibling("." + file.getFileName() + ".part") : file;
        try {
            try (PrintStream stream = new PrintStream(
                    new BufferedOutputStream(Files.newOutputStream(part)), false, StandardCharsets.UTF_8)) {
                writer.accept(stream);
                if (stream.checkError()) {
                    throw new IOException("not written");
                }
            } catch (IOException | RuntimeException e) {
                if (plain) {
                    Files.deleteIfExists(part);
                }
                throw e;
            }
            Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new BadInput(
                    Place.top(file.toString()), "cannot be written; check that its folder exists and has room");
        }
    }

    /** Refuses to pour a binary format onto a terminal. */
    void requireFileFor(String format, @Nullable Path output) {
        if (terminal && output == null && Set.of("PDF", "XLSX").contains(format)) {
            throw new BadInput(
                    Place.top("--format"),
                    "name a file for it, as in --output review." + format.toLowerCase(Locale.ROOT));
        }
    }

    /** Refuses to write over a file that is being read. */
    static void requireNotAmong(@Nullable Path output, Collection<Path> inputs) {
        if (output != null
                && inputs.stream()
                        .anyMatch(input -> input.toAbsolutePath()
                                .normalize()
                                .equals(output.toAbsolutePath().normalize()))) {
            throw new BadInput(
                    Place.top(output.toString()), "this is one of the inputs; choose another name for --output");
        }
    }
}
