package dev.stackcheck.intake;

import dev.stackcheck.document.Csv;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Workbooks;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A file's format, told from its first lines. Its name settles only what they leave open. */
enum Format {
    EMPTY,
    PDF,
    XML,
    TABLE,
    YAML;

    private static final int SNIFFED = 16 << 10;
    private static final Pattern OWN_KEY = Pattern.compile("(?m)^ *[\"']?(sources?|tests|runs)[\"']? *:");
    private static final Pattern LIST_OR_BLOCK =
            Pattern.compile("(?m)^ *[\"']?(sources|tests|runs)[\"']? *:\\s+[-\\[{#\\w]");
    private static final Pattern ANY_KEY = Pattern.compile("(?m)^[ -]*[\"']?[a-z_0-9]+[\"']? *:(\\s|$)");

    static Format of(String name, byte[] bytes) {
        String start = Documents.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED)))
                .stripLeading();
        if (start.isEmpty() && bytes.length <= SNIFFED) {
            return EMPTY;
        }
        if (start.startsWith("%PDF")) {
            return PDF;
        }
        if (Workbooks.isWorkbook(bytes)) {
            return TABLE;
        }
        if (start.startsWith("<")) {
            return XML;
        }
        return start.startsWith("{") || !isTable(name, start) ? YAML : TABLE;
    }

    /** Commas alone make no table: YAML has them in names, numbers and braces. */
    private static boolean isTable(String name, String start) {
        if (name.matches("(?i).*\\.[ct]sv")) {
            return !LIST_OR_BLOCK.matcher(start).find() || !start.matches("(?s)(.*\\n)? *source *:.*");
        }
        if (OWN_KEY.matcher(start).find()
                || (name.matches("(?i).*\\.(ya?ml|json)")
                        && ANY_KEY.matcher(start).find())) {
            return false;
        }
        char separator = Csv.separator(start);
        return start.lines()
                        .filter(line -> !line.startsWith("#") && line.indexOf(separator) >= 0)
                        .filter(line -> !ANY_KEY.matcher(line).lookingAt())
                        .count()
                > 1;
    }
}
