package dev.stackcheck.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The files that are given for a workbook and are not read, each with what to do about it. */
enum OtherFormat {
    ENCRYPTED("the file is protected by a password; open it and save a copy with none"),
    WORD("this is a Word document, which cannot be read; copy its table of runs into a workbook"),
    OTHER_OFFICE("this is an Office file that holds no workbook; give the table as xlsx or CSV"),
    EXCEL_95("this is a workbook of Excel 95 or older, which cannot be read; open it and save it as xlsx"),
    XLSB("this is a binary workbook (xlsb), which cannot be read; open it and save it as xlsx"),
    OPEN_DOCUMENT("this is an OpenDocument file, such as ods, which cannot be read; open it and save it as xlsx"),
    NUMBERS("this is a file of Apple's Numbers, which cannot be read; export it as xlsx"),
    WEB_PAGE("this is a web page (HTML), whatever its name says; open it in a spreadsheet and save it as xlsx"),
    XML_SPREADSHEET("this is an XML spreadsheet of Excel 2003, whatever its name says; open it and save it as xlsx"),
    FOLDER(
            "this is a zip of files, which cannot be read here; unpack it. `check` and `stats` take a file named .zip as a"
                    + " folder of reports, unless it lies inside another zip");

    private static final int SNIFFED = 4 << 10;
    private static final Pattern PROLOG = Pattern.compile("(?s)<\\?.*?\\?>|<!--.*?-->");
    private static final Pattern HTML =
            Pattern.compile("(?i)<(!doctype\\s+html|html|head|meta|body|style|div|table)[\\s>]|mime-version:");

    private final String why;

    OtherFormat(String why) {
        this.why = why;
    }

    BadInput refusal(String file) {
        return new BadInput(Place.top(file), why);
    }

    /** Those that are neither a zip nor Office's container. Many programs export them under the name .xls. */
    static Optional<OtherFormat> ofStart(byte[] bytes) {
        // Excel 2 to 4 have no container, and start with a record of 4, 6 or 8 bytes whose first byte is 9.
        if (bytes.length > 7
                && bytes[0] == 9
                && (bytes[1] & ~0x0E) == 0
                && bytes[2] > 0
                && bytes[2] < 9
                && bytes[3] == 0) {
            return Optional.of(EXCEL_95);
        }
        String start = Documents.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED)))
                .stripLeading();
        if (!start.startsWith("<") && !start.startsWith("MIME")) {
            return Optional.empty();
        }
        String root = PROLOG.matcher(start).replaceAll("").stripLeading();
        if (root.startsWith("<office:document")) {
            return Optional.of(OPEN_DOCUMENT);
        }
        if (root.startsWith("<Workbook") || root.startsWith("<ss:Workbook")) {
            return Optional.of(XML_SPREADSHEET);
        }
        return HTML.matcher(root).lookingAt() ? Optional.of(WEB_PAGE) : Optional.empty();
    }

    /** Empty for an xlsx workbook. */
    static Optional<OtherFormat> ofZip(ZipFile zip) {
        List<String> parts = Collections.list(zip.getEntries()).stream()
                .map(entry -> entry.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .toLowerCase(Locale.ROOT))
                .toList();
        if (parts.contains("xl/workbook.bin")) {
            return Optional.of(XLSB);
        }
        if (parts.contains("word/document.xml")) {
            return Optional.of(WORD);
        }
        if (parts.contains("ppt/presentation.xml")) {
            return Optional.of(OTHER_OFFICE);
        }
        if (parts.contains("mimetype") && parts.contains("content.xml")) {
            return Optional.of(OPEN_DOCUMENT);
        }
        if (parts.contains("index/document.iwa")) {
            return Optional.of(NUMBERS);
        }
        return Stream.of("_rels/.rels", "xl/workbook.xml", "xl/sharedstrings.xml")
                        .anyMatch(parts::contains)
                ? Optional.empty()
                : Optional.of(FOLDER);
    }
}
