package dev.stackcheck.workspace;

import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.RuleFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The rules in use as a zip, whose bytes are the same for the same rules. */
final class RulesZip {
    private static final LocalDateTime FIXED = LocalDateTime.of(2000, 1, 1, 0, 0);

    private RulesZip() {}

    static byte[] of(Library library) {
        List<String> origins = library.everyFile().stream()
                .map(RuleFile::origin)
                .filter(origin -> !origin.isEmpty())
                .distinct()
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (RuleFile file : library.everyFile()) {
                ZipEntry entry = new ZipEntry(
                        (file.origin().isEmpty() ? "rules/" : "added-" + (origins.indexOf(file.origin()) + 1) + "/")
                                + file.relative());
                if (names.add(entry.getName())) {
                    entry.setTimeLocal(FIXED);
                    zip.putNextEntry(entry);
                    zip.write(text(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The file on disk, with its comments, unless that is no longer what was loaded. */
    private static byte[] text(RuleFile file) {
        Path folder = file.origin().isEmpty()
                ? Path.of(System.getProperty("stackcheck.home", "."), "rules")
                : Path.of(file.origin());
        Path path = folder.resolve(file.relative());
        byte[] bytes = Files.isReadable(path) ? Limits.read(path, path.toString()) : new byte[0];
        return Digest.of(bytes).equals(file.digest())
                ? bytes
                : YamlWriter.write(file.content()).getBytes(StandardCharsets.UTF_8);
    }
}
