package dev.stackcheck.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zips for tests. */
public final class Zipped {
    private Zipped() {}

    /** @param entries each name, followed by its text or its bytes */
    public static byte[] of(Object... entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int at = 0; at < entries.length; at += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[at]));
                zip.write(
                        entries[at + 1] instanceof byte[] bytes
                                ? bytes
                                : ((String) entries[at + 1]).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
