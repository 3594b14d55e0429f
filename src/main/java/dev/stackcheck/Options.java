package dev.stackcheck;

import dev.stackcheck.document.Limits;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to check.
 *
 * @param edition overrides the report's own; empty to follow the report
 * @param rounds whether a mean is rounded to its limit's figures
 * @param strict whether a pass must lean on nothing and leave no validity rule unchecked
 * @param source a file whose source takes the place of the report's, for formats that describe none
 */
public record Options(
        String edition,
        boolean rounds,
        boolean strict,
        @Nullable Upload source) {
    public static final Options USUAL = new Options("", true, false, null);

    /** A file's name and content. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
    public record Upload(String name, byte[] bytes) {
        public static Upload of(Path file) {
            return new Upload(file.toString(), Limits.read(file, file.toString()));
        }
    }
}
