package dev.stackcheck.workspace;

import dev.stackcheck.document.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a folder holds, without reading any of it.
 *
 * @param files each one's size, time and identity, by its name
 * @param passedBy links, and what cannot be looked at
 * @param signatures the names in its folder of signed reviews
 */
record Listing(Map<String, String> files, List<String> folders, List<String> passedBy, List<String> signatures) {
    /** A file that is written twice within the step of the disk's clock may keep its size and time. */
    private static final Duration SETTLING = Duration.ofSeconds(2);

    static Listing of(Store store, String folder) {
        Map<String, String> files = new TreeMap<>();
        List<String> folders = new ArrayList<>();
        List<String> passedBy = new ArrayList<>();
        List<String> signatures = List.of();
        Instant now = Instant.now();
        try {
            Path at = store.at(folder);
            for (String name : store.list(folder)) {
                BasicFileAttributes file = attributes(at.resolve(name));
                if (file == null) {
                    continue;
                }
                if (name.equals(Names.OWN) && !file.isDirectory()) {
                    passedBy.add(name);
                } else if (name.equals(Names.OWN)) {
                    signatures = Signatures.names(store, folder);
                } else if (name.startsWith(".")) {
                    Store.discardIfLeftOver(at.resolve(name), file);
                } else if (file.isDirectory()) {
                    folders.add(name);
                } else if (file.isRegularFile()) {
                    Instant time = file.lastModifiedTime().toInstant();
                    boolean fresh = Duration.between(time, now).abs().compareTo(SETTLING) < 0;
                    files.put(
                            name,
                            file.size() + " " + time.toEpochMilli() + " " + changed(at.resolve(name))
                                    + (fresh ? " fresh" : ""));
                } else {
                    passedBy.add(name);
                }
            }
        } catch (BadInput unreadable) {
            passedBy.add("");
        }
        return new Listing(files, folders, passedBy, signatures);
    }

    private static @Nullable BasicFileAttributes attributes(Path file) {
        try {
            return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException gone) {
            return null;
        }
    }

    /** Unix keeps a time of change that a copy cannot set back. */
    private static long changed(Path file) {
        try {
            return File.separatorChar == '/'
                            && Files.getAttribute(file, "unix:ctime", LinkOption.NOFOLLOW_LINKS)
                                    instanceof FileTime time
                    ? time.to(TimeUnit.MICROSECONDS)
                    : 0;
        } catch (IOException | UnsupportedOperationException unknown) {
            return 0;
        }
    }
}
