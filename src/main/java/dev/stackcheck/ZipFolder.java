package dev.stackcheck;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.ZipContents;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.OwnFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A zip, as the folder that it holds. Its files have names such as {@code batch.zip/plant/a.xlsx}, and stay in memory.
 *
 * @param skipped the paths within it that might hold a report and are not read, to be named to the user
 * @param passedOver how many others are not read
 */
public record ZipFolder(
        String name, List<Member> reports, List<Options.Upload> facilities, List<String> skipped, int passedOver) {
    /** @param facility the facility file beside it, if there is one */
    public record Member(Options.Upload report, Options.@Nullable Upload facility) {}

    /** Whether a file is a zip of others. A workbook is a zip too, and is not one. */
    public static boolean isOne(Options.Upload file) {
        return ZipContents.isFolder(file.name(), file.bytes());
    }

    /** Leaves out each PDF that lies beside other reports, whose runs it may repeat. */
    public static ZipFolder of(Options.Upload zip) {
        return of(zip, null);
    }

    /**
     * @param intake looks into each PDF beside other reports, and takes those with runs; null to leave them out
     * @throws BadInput if the zip is empty, damaged, encrypted or too large
     */
    public static ZipFolder of(Options.Upload zip, @Nullable Intake intake) {
        ZipContents contents = ZipContents.read(zip.name(), zip.bytes(), all -> wanted(all, intake != null));
        Map<String, byte[]> unpacked = contents.unpacked();
        List<String> paths = contents.paths();
        List<FolderRole> roles = FolderRole.of(
                paths,
                path -> {
                    byte[] bytes = unpacked.get(path);
                    return bytes != null && OwnFiles.isFindings(path, bytes);
                },
                path -> {
                    byte[] bytes = unpacked.get(path);
                    return intake != null && bytes != null && intake.isPdfWithRuns(zip.name() + "/" + path, bytes);
                });
        List<Member> reports = new ArrayList<>();
        List<Options.Upload> facilities = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (int at = 0; at < paths.size(); at++) {
            String path = paths.get(at);
            Options.Upload file = file(zip, path, unpacked);
            if (roles.get(at) == FolderRole.REPORT && file != null) {
                String folder = path.substring(0, path.lastIndexOf('/') + 1);
                reports.add(new Member(file, file(zip, folder + Facility.FILE, unpacked)));
            } else if (roles.get(at) == FolderRole.FACILITY && file != null) {
                facilities.add(file);
            } else if (roles.get(at) != FolderRole.PASSED_OVER) {
                skipped.add(path);
            }
        }
        return new ZipFolder(
                zip.name(),
                reports,
                facilities,
                skipped,
                paths.size() - reports.size() - facilities.size() - skipped.size());
    }

    /** Until their content is known, any of them may be findings, so an old workbook beside an xlsx is wanted too. */
    private static List<String> wanted(List<String> paths, boolean pdfs) {
        List<FolderRole> roles = FolderRole.of(paths, path -> false, path -> pdfs);
        return IntStream.range(0, paths.size())
                .filter(at -> roles.get(at) == FolderRole.REPORT
                        || roles.get(at) == FolderRole.FACILITY
                        || (roles.get(at) == FolderRole.SKIPPED && FolderRole.isOtherWorkbook(paths.get(at))))
                .mapToObj(paths::get)
                .toList();
    }

    private static Options.@Nullable Upload file(Options.Upload zip, String path, Map<String, byte[]> unpacked) {
        byte[] bytes = unpacked.get(path);
        return bytes == null ? null : new Options.Upload(zip.name() + "/" + path, bytes);
    }

    /** @throws BadInput if it holds no report */
    public ZipFolder requireReports() {
        if (reports.isEmpty()) {
            throw new BadInput(
                    Place.top(name),
                    "the zip holds no report"
                            + (skipped.isEmpty() ? "" : " that can be read. " + FolderRole.notRead(name, skipped)));
        }
        return this;
    }
}
