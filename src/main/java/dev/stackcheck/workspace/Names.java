package dev.stackcheck.workspace;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.notes.ReviewFile;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The names of a workspace's files. A path is relative, with {@code /} between its parts; the top folder's is empty. */
final class Names {
    /** In each folder, what the program keeps there. It is hidden, so that {@code check} and {@code due} pass over it. */
    static final String OWN = ".stackcheck";

    private static final int LONGEST = 100;
    private static final int DEEPEST = 12;
    private static final Pattern REFUSED = Pattern.compile("(?s)(^|/)(\\.|/|$)|[\\\\\\p{Cc}]");
    private static final Pattern UNPORTABLE = Pattern.compile("[\\\\/:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}]+");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private Names() {}

    /** @throws BadInput unless it names something in the workspace that is not hidden */
    static String require(String path) {
        if (REFUSED.matcher(path).find() || path.split("/", -1).length > DEEPEST) {
            throw new BadInput(
                    Place.top("request"),
                    Spelling.quote(path)
                            + " is no name in the workspace; no part of one is empty or starts with a dot");
        }
        return path;
    }

    static String requireFolder(String folder) {
        return folder.isEmpty() ? folder : require(folder);
    }

    /** A new name that any system can hold, and that no reader takes for a file of another kind. */
    static String clean(String name) {
        String plain = UNPORTABLE
                .matcher(name)
                .replaceAll("-")
                .replaceAll("(?i)\\.(review|as-received)", "-$1")
                .replaceAll("^[.~\\s]+|[.\\s]+$", "");
        while (plain.getBytes(StandardCharsets.UTF_8).length > LONGEST) {
            plain = plain.substring(0, plain.offsetByCodePoints(plain.length(), -1))
                    .strip();
        }
        return plain.isEmpty() || DEVICE.matcher(plain).matches() ? "report-" + plain : plain;
    }

    static String in(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    static String folder(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static String name(String path) {
        return FolderRole.name(path);
    }

    static String stem(String path) {
        return path.replaceFirst("\\.\\w+$", "");
    }

    /** With its dot. */
    static String ending(String path) {
        return path.substring(stem(path).length());
    }

    static String reviewFile(String report) {
        return stem(report) + ReviewFile.ENDING;
    }

    static String facilityFile(String folder) {
        return in(folder, Facility.FILE);
    }

    /** One of the program's own folders beside a file. */
    static String own(String path, String kind) {
        return in(folder(path), OWN + "/" + kind);
    }
}
