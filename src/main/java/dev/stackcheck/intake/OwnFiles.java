package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.pdf.PdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Knows the files that this program wrote by their content. A file that cannot be read is not taken for one. */
public final class OwnFiles {
    private static final int START = 8 << 10;
    private static final Pattern JSON = Pattern.compile("\\{\"file\":\"(?:[^\"\\\\]++|\\\\.)*+\",\"verdict\":\"");
    private static final String CSV = "\uFEFFfile,facility,verdict,";

    private static final String DUE_JSON = "{\"tests_due\":[";
    private static final String DUE_CSV = "\uFEFFfacility,source,pollutant,last_test,";

    private interface Content {
        SeekableByteChannel open() throws IOException;
    }

    private OwnFiles() {}

    /** Whether this is a layout, a review file or what {@code check} or {@code due} writes, in a format that a report could also have. */
    public static boolean isFindings(Path file) {
        return isFindings(String.valueOf(file.getFileName()), of(file));
    }

    public static boolean isFindings(String name, byte[] bytes) {
        return isFindings(name, () -> new SeekableInMemoryByteChannel(bytes));
    }

    public static boolean isLayout(String name, byte[] bytes) {
        return FolderRole.ending(name).matches("ya?ml") && isFindings(name, bytes) && !isReviewFile(name, bytes);
    }

    public static boolean isReviewFile(String name, byte[] bytes) {
        return ReviewFile.isOne(name, start(() -> new SeekableInMemoryByteChannel(bytes)));
    }

    public static boolean isReviewFile(Path file) {
        return FolderRole.ending(file.toString()).matches("ya?ml")
                && ReviewFile.isOne(file.toString(), start(of(file)));
    }

    /** Whether this is a workbook that another program saved last, so that it may hold someone's work. */
    public static boolean isOthersWorkbook(Path file) {
        return !part(of(file), "xl/workbook.xml").isEmpty() && !isUntouched(of(file));
    }

    /** A pipe is never opened, since that would use it up. */
    private static Content of(Path file) {
        return () -> Files.isRegularFile(file) ? Files.newByteChannel(file) : new SeekableInMemoryByteChannel();
    }

    private static boolean isFindings(String name, Content content) {
        return switch (FolderRole.ending(name)) {
            case "json" -> {
                String start = start(content);
                yield JSON.matcher(start).lookingAt() || start.startsWith(DUE_JSON);
            }
            case "yaml", "yml" -> {
                String start = start(content);
                yield FirmLayout.isOne(start) || ReviewFile.isOne(name, start);
            }
            case "csv" -> Stream.of(CSV, DUE_CSV).anyMatch(start(content)::startsWith);
            case "xlsx" ->
                isUntouched(content) && part(content, "xl/workbook.xml").matches("(?s).*name=\"(Findings|Limits)\".*");
            case "pdf" -> isMemo(content);
            default -> false;
        };
    }

    private static boolean isMemo(Content content) {
        try (InputStream in = Channels.newInputStream(content.open())) {
            return PdfFile.isMemo(in.readNBytes(Limits.FILE_BYTES));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isUntouched(Content workbook) {
        return part(workbook, "docProps/app.xml").contains("<Application>stackcheck<");
    }

    private static String start(Content content) {
        try (InputStream in = Channels.newInputStream(content.open())) {
            return start(in);
        } catch (IOException e) {
            return "";
        }
    }

    private static String part(Content workbook, String name) {
        try (SeekableByteChannel channel = workbook.open();
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            ZipArchiveEntry entry = zip.getEntry(name);
            return entry == null ? "" : start(zip.getInputStream(entry));
        } catch (IOException | IllegalArgumentException e) {
            return "";
        }
    }

    private static String start(InputStream in) throws IOException {
        return new String(in.readNBytes(START), StandardCharsets.UTF_8);
    }
}
