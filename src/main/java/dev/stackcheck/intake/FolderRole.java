package dev.stackcheck.intake;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What becomes of a file that is found in a folder, as against one that the user names. */
public enum FolderRole {
    /** It is checked or refused, so a workbook of a kind that cannot be read is one too. So is a zip, which holds more. */
    REPORT,
    FACILITY,
    /** It might hold a report, and is named to the user. */
    SKIPPED,
    PASSED_OVER;

    public static final String AS_RECEIVED = ".as-received";

    private static final Set<String> READ = Set.of("yaml", "yml", "json", "xml", "xlsx", "xlsm", "csv", "tsv", "zip");
    private static final Set<String> OTHER_WORKBOOKS = Set.of("xls", "xlsb", "ods", "fods", "numbers");
    private static final Set<String> DOCUMENTS =
            Set.of("pdf", "doc", "docx", "odt", "rtf", "7z", "gz", "mdb", "accdb", "xlt", "xltx", "xltm", "ots");
    /** The whole name of a folder, but for a letter or a number after it. */
    private static final Pattern ATTACHMENTS = Pattern.compile(
            "(?i)(^|/)(attachments?|appendix|appendices|annex(es)?|permits?|papers|certificates?|correspondence)([ _-]\\w{1,2})?/");

    /**
     * The role of each file, in their order.
     *
     * @param paths within the folder, with {@code /} between their parts
     * @param isFindings whether a file is the output of an earlier check
     * @param hasRuns whether a PDF that lies beside other reports has runs to check
     */
    public static List<FolderRole> of(List<String> paths, Predicate<String> isFindings, Predicate<String> hasRuns) {
        Set<String> converted = paths.stream()
                .filter(path -> Set.of("xlsx", "xlsm").contains(ending(path)) && !isFindings.test(path))
                .map(FolderRole::stem)
                .collect(Collectors.toSet());
        Set<String> all = Set.copyOf(paths);
        List<FolderRole> roles = paths.stream()
                .map(path -> isSuperseded(path, all) ? PASSED_OVER : of(path, converted, isFindings))
                .toList();
        Set<String> withReports = IntStream.range(0, paths.size())
                .filter(at -> roles.get(at) == REPORT && !ending(paths.get(at)).equals("zip"))
                .mapToObj(at -> folder(paths.get(at)))
                .collect(Collectors.toSet());
        return IntStream.range(0, paths.size())
                .mapToObj(
                        at -> roles.get(at) == SKIPPED && ending(paths.get(at)).equals("pdf")
                                ? ofPdf(paths.get(at), withReports, isFindings, hasRuns)
                                : roles.get(at))
                .toList();
    }

    /** A workspace keeps {@code a.as-received.xlsx} beside the {@code a.yaml} that was made of it. Its runs must not count twice. */
    private static boolean isSuperseded(String path, Set<String> all) {
        int at = path.lastIndexOf(AS_RECEIVED + ".");
        return at > 0
                && Stream.of(".yaml", ".yml", ".json").anyMatch(ending -> all.contains(path.substring(0, at) + ending));
    }

    /** Beside other reports a PDF may be a permit or a letter, and among their attachments it most often is. */
    private static FolderRole ofPdf(
            String path, Set<String> withReports, Predicate<String> isFindings, Predicate<String> hasRuns) {
        String own = folder(path);
        if (withReports.contains(own)) {
            return !isFindings.test(path) && hasRuns.test(path) ? REPORT : SKIPPED;
        }
        if (withReports.stream()
                .filter(own::startsWith)
                .anyMatch(above ->
                        ATTACHMENTS.matcher(own.substring(above.length())).find())) {
            return SKIPPED;
        }
        return isFindings.test(path) ? PASSED_OVER : REPORT;
    }

    private static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static FolderRole of(String path, Set<String> converted, Predicate<String> isFindings) {
        // A name that starts with ~$ is Excel's lock on an open workbook. A Mac adds __MACOSX to each zip that it
        // makes.
        if (isHidden(path) || name(path).startsWith("~$") || ("/" + path).contains("/__MACOSX/")) {
            return PASSED_OVER;
        }
        if (name(path).equals(Facility.FILE)) {
            return FACILITY;
        }
        if (READ.contains(ending(path))) {
            return isFindings.test(path) ? PASSED_OVER : REPORT;
        }
        if (isOtherWorkbook(path)) {
            // Saving a workbook as xlsx leaves the old one beside the new, and its runs must not count twice.
            return converted.contains(stem(path)) ? SKIPPED : REPORT;
        }
        return DOCUMENTS.contains(ending(path)) ? SKIPPED : PASSED_OVER;
    }

    /** Names the skipped files of a folder or a zip. */
    public static String notRead(String folder, List<String> skipped) {
        return "Not read in " + folder + ": " + String.join(", ", skipped)
                + ". Each is of a kind that is not checked, an older workbook beside an xlsx of its name, or a PDF that is among attachments or has no runs to add to the reports beside it. To check such a PDF, give it by itself, outside any zip.";
    }

    public static boolean isOtherWorkbook(String path) {
        return OTHER_WORKBOOKS.contains(ending(path));
    }

    public static boolean isHidden(String path) {
        return ("/" + path.replace('\\', '/')).contains("/.");
    }

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String ending(String path) {
        String name = name(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private static String stem(String path) {
        return path.substring(0, path.lastIndexOf('.'));
    }
}
