package dev.stackcheck.document;

import java.io.IOException;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Opens a zip in memory, be it a workbook or a folder of reports. */
public final class Zips {
    /** Far more than a zip may hold, since the entries of a workbook that is stored inside it are counted too. */
    private static final int MOST_LISTED = 50_000;

    private Zips() {}

    public static boolean isZip(byte[] start) {
        return start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] >= 0 && start[2] < 8;
    }

    /** The list of entries is held whole, so one that would fill the heap is refused before it is read. */
    public static ZipFile open(String file, byte[] bytes) throws IOException {
        int listed = 0;
        for (int at = 0; at + 3 < bytes.length; at++) {
            if (bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == 1 && bytes[at + 3] == 2) {
                listed++;
            }
        }
        if (listed > MOST_LISTED) {
            throw BadInput.tooLarge(
                    Place.top(file), "the file holds more than " + MOST_LISTED + " others; split it into smaller ones");
        }
        return ZipFile.builder().setByteArray(bytes).get();
    }

    /** Other ways of packing need libraries that are not here. */
    public static boolean canUnpack(ZipArchiveEntry entry) {
        return Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2).stream()
                .anyMatch(method -> method.getCode() == entry.getMethod());
    }
}
