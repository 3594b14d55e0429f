package dev.stackcheck.workspace;

import dev.stackcheck.document.BadInput;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The index between one start and the next. It may be missing, stale, damaged or unwritable without harm. */
final class IndexCache {
    private static final String FILE = Names.OWN + "/cache/index.json.gz";

    private IndexCache() {}

    /** Its sum is checked at its end, so all of it is read before any is used. */
    static List<Row> read(Store store) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(store.at(FILE)), 1 << 16)) {
            return Signatures.JSON.readerFor(Row.class).<Row>readValues(in).readAll();
        } catch (IOException | RuntimeException unusable) {
            return List.of();
        }
    }

    static void write(Store store, Stream<Row> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(bytes))) {
                for (Row row : rows.filter(each -> each.filing() != null).toList()) {
                    out.write(Signatures.JSON.writeValueAsBytes(row));
                    out.write('\n');
                }
            }
            store.write(FILE, bytes.toByteArray());
        } catch (IOException | Unsaved | Conflict | BadInput unwritten) {
            // The next start judges again.
        }
    }

    /** Changes with the program, whose version number alone would not tell one build from the next. */
    static String program() {
        File jar = new File(IndexCache.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .replace("%20", " "));
        return jar.length() + " " + jar.lastModified();
    }
}
