package dev.stackcheck.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The files of a zip, unpacked in memory. A fault of any that is wanted refuses the whole, since the others may rest on it.
 *
 * @param paths of all its files, in order, with {@code /} between their parts
 * @param unpacked those that were wanted, by path
 */
public record ZipContents(List<String> paths, Map<String, byte[]> unpacked) {
    public static boolean hasZipName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** Whether a file is a zip of others, and not a workbook or a document. Its name decides only if it is damaged. */
    public static boolean isFolder(String name, byte[] bytes) {
        if (!Zips.isZip(bytes)) {
            return hasZipName(name);
        }
        try (ZipFile zip = Zips.open(name, bytes)) {
            return OtherFormat.ofZip(zip).equals(Optional.of(OtherFormat.FOLDER));
        } catch (IOException | RuntimeException damaged) {
            return hasZipName(name);
        }
    }

    /** @param wanted picks, from all the paths, those to unpack */
    public static ZipContents read(String name, byte[] bytes, UnaryOperator<List<String>> wanted) {
        Limits.requireAtMost(bytes, Limits.FILE_BYTES, name);
        try (ZipFile zip = Zips.open(name, bytes)) {
            SortedMap<String, ZipArchiveEntry> entries = entries(name, zip);
            List<String> paths = List.copyOf(entries.keySet());
            List<String> picked = wanted.apply(paths);
            if (picked.size() > Limits.ZIPPED_FILES) {
                throw BadInput.tooLarge(
                        Place.top(name),
                        "the zip holds more than " + Limits.ZIPPED_FILES + " files to read; unpack it, or split it");
            }
            Map<String, byte[]> unpacked = new HashMap<>();
            int left = Limits.FILE_BYTES;
            for (String path : picked) {
                byte[] content = unpack(name, path, zip, Objects.requireNonNull(entries.get(path)), left);
                unpacked.put(path, content);
                left -= content.length;
            }
            return new ZipContents(paths, unpacked);
        } catch (BadInput bad) {
            throw bad;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(Place.top(name), "this is not a zip, or it is damaged or cut short; fetch it again");
        }
    }

    private static SortedMap<String, ZipArchiveEntry> entries(String name, ZipFile zip) {
        SortedMap<String, ZipArchiveEntry> entries = new TreeMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String written = written(entry).replace('\\', '/').replaceAll("\\p{Cc}", "\uFFFD");
            if (written.endsWith("/") && entry.getSize() == 0) {
                continue;
            }
            List<String> parts = Arrays.stream(written.split("/", -1))
                    .filter(part -> !part.isEmpty() && !part.equals("."))
                    .toList();
            if (parts.isEmpty() || parts.contains("..")) {
                throw new BadInput(
                        Place.top(name),
                        "the zip's file " + Spelling.quote(written) + " lies outside its folder; zip the folder again");
            }
            String path = String.join("/", parts);
            if (entries.put(path, entry) != null) {
                throw new BadInput(
                        Place.top(name),
                        "the zip holds two files named " + Spelling.quote(path)
                                + "; zip the folder again, with one of them");
            }
        }
        if (entries.isEmpty()) {
            throw new BadInput(Place.top(name), "the zip is empty; zip the reports again");
        }
        return entries;
    }

    /** A name that is not UTF-8 was written by Windows, in the old code page of zips. */
    private static String written(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                        && new String(raw, StandardCharsets.UTF_8).indexOf('\uFFFD') >= 0
                ? new String(raw, Charset.forName("IBM437"))
                : entry.getName();
    }

    /** The sizes that a zip states are not believed until the bytes have been counted. */
    private static byte[] unpack(String name, String path, ZipFile zip, ZipArchiveEntry entry, int most) {
        Place place = Place.top(name + "/" + path);
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInput(place, "the zip is protected by a password; unpack it, or zip it again with none");
        }
        if (!Zips.canUnpack(entry)) {
            throw new BadInput(
                    place, "the zip is packed in a way that cannot be read; unpack it, or zip it with Deflate");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) Math.max(0, Math.min(entry.getSize(), most)) + 1);
            if (content.length > most) {
                throw BadInput.tooLarge(
                        Place.top(name),
                        "the zip unpacks to more than " + Limits.FILE_BYTES / Limits.MEGABYTE
                                + " MB; unpack it, or split it");
            }
            CRC32 sum = new CRC32();
            sum.update(content);
            if (content.length != entry.getSize() || sum.getValue() != entry.getCrc()) {
                throw new IOException("not what the zip says that it holds");
            }
            return content;
        } catch (IOException e) {
            throw new BadInput(place, "the file is damaged in the zip; fetch the zip again");
        }
    }
}
