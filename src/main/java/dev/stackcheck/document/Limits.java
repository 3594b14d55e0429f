package dev.stackcheck.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** How much one file may hold. They keep a hostile or broken file inside a 256 MB heap. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int FILE_BYTES = 32 * MEGABYTE;
    public static final int TEXT_BYTES = 4 * MEGABYTE;
    public static final int DEPTH = 32;
    public static final int VALUES = 300_000;
    public static final int TEXT_LENGTH = 10_000;
    public static final int PROBLEMS = 500;

    /** The emission limits that one file's sheets state. */
    public static final int STATED_LIMITS = 500;

    /** Tests, runs, samples, points and fuels of one report, with those that runs inherit. */
    public static final int ENTRIES = 20_000;

    /** The reports and facility files of one zip, which together may be as large as one file. */
    public static final int ZIPPED_FILES = 1_000;

    /** Of one HTML, PDF or xlsx file of findings. */
    public static final int REPORTS_IN_ONE_FILE = 200;

    /** Of a workbook that has only a row for each limit. */
    public static final int REPORTS_IN_LIMITS = 5_000;

    private Limits() {}

    /** Reads a whole file, or says why not. */
    public static byte[] read(Path file, String name) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(FILE_BYTES + 1);
            requireAtMost(bytes, FILE_BYTES, name);
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, name);
        }
    }

    public static BadInput unreadable(Path file, String name) {
        String why = !Files.exists(file)
                ? "no such file; check the path"
                : Files.isDirectory(file) ? "this is a folder; name a file" : "cannot be read; check its permissions";
        return new BadInput(Place.top(name), why);
    }

    public static void requireAtMost(byte[] bytes, int most, String name) {
        if (bytes.length > most) {
            throw BadInput.tooLarge(
                    Place.top(name), "the file is larger than " + most / MEGABYTE + " MB; split it into smaller ones");
        }
    }
}
