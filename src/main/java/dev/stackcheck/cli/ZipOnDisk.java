package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.ZipContents;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reports of a zip. A folder may have many zips, so what one holds is let go when memory is short, and read again. */
final class ZipOnDisk {
    private final Path path;
    private final @Nullable Intake intake;
    private SoftReference<ZipFolder> held;

    private ZipOnDisk(Path path, ZipFolder folder, @Nullable Intake intake) {
        this.intake = intake;
        this.path = path;
        this.held = new SoftReference<>(folder);
    }

    /**
     * What a file stands for: the reports in it if it is a zip, and else itself.
     *
     * @param named false if it was found in a folder, where a zip of other things is only named on the console
     */
    static List<ReportFile> reports(Path file, boolean named, @Nullable Intake intake, Console console) {
        if (!ZipContents.hasZipName(file.toString()) || !Files.isRegularFile(file)) {
            return List.of(new ReportFile.OnDisk(file));
        }
        try {
            Options.Upload upload = Options.Upload.of(file);
            if (!ZipFolder.isOne(upload)) {
                return List.of(new ReportFile.OnDisk(file));
            }
            ZipFolder folder = ZipFolder.of(upload, intake);
            if (named) {
                folder.requireReports();
            }
            if (!folder.skipped().isEmpty()) {
                console.error(FolderRole.notRead(folder.name(), folder.skipped()));
            } else if (folder.reports().isEmpty()) {
                console.error("Not read: " + folder.name() + ", which holds no report.");
            }
            ZipOnDisk zip = new ZipOnDisk(file, folder, intake);
            return folder.reports().stream()
                    .map(member ->
                            zip.report(member.report().name(), member.report().bytes().length))
                    .toList();
        } catch (BadInput bad) {
            return List.of(new ReportFile.Refused(file.toString(), bad));
        }
    }

    private ReportFile report(String name, long size) {
        return new ReportFile.InZip(name, size, () -> member(name));
    }

    private synchronized ZipFolder.Member member(String name) {
        ZipFolder folder = held.get();
        if (folder == null) {
            folder = ZipFolder.of(Options.Upload.of(path), intake);
            held = new SoftReference<>(folder);
        }
        return folder.reports().stream()
                .filter(member -> member.report().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(Place.top(name), "the zip changed while it was read; try again"));
    }
}
