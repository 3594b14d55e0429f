package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Place;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Saves files so that no content is lost: each is also kept in {@code .stackcheck/versions/NAME/}, by number and time. */
public final class Versions {
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("(\\d{6,9})-(\\d{8}T\\d{6}Z)-([0-9a-f]{16})(\\.\\w+)?");

    private final Store store;
    private final Clock clock;

    /** @param time when it was kept */
    public record Version(String path, String id, String time, String fingerprint) {}

    Versions(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    private static String folderOf(String path) {
        return Names.own(path, "versions/" + Names.name(path));
    }

    /** The newest first. */
    List<Version> of(String path) {
        return store.list(folderOf(path)).stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .sorted(Comparator.comparing((Matcher name) -> Integer.parseInt(name.group(1)))
                        .reversed())
                .map(name -> new Version(
                        path,
                        name.group(),
                        name.group(2).replaceFirst("(....)(..)(..)T(..)(..)(..)Z", "$1-$2-$3T$4:$5:$6Z"),
                        name.group(3)))
                .toList();
    }

    byte[] read(String path, String id) {
        Version version = of(path).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInput(Place.top(path), "it has no such version"));
        Options.Upload kept = store.require(folderOf(path) + "/" + version.id());
        if (!Digest.of(kept.bytes()).equals(version.fingerprint())) {
            throw new BadInput(Place.top(kept.name()), "this version was altered since it was kept");
        }
        return kept.bytes();
    }

    /** The new content is kept too, since a later change by other means would replace it unkept. */
    void save(String path, byte[] bytes) {
        Optional<byte[]> earlier = store.read(path);
        if (earlier.filter(old -> Arrays.equals(old, bytes)).isEmpty()) {
            earlier.ifPresent(old -> keep(path, old));
            keep(path, bytes);
            store.write(path, bytes);
        }
    }

    /** Takes a file out of its folder, and leaves it among the versions. */
    void retire(String path) {
        store.read(path).ifPresent(bytes -> {
            keep(path, bytes);
            store.delete(path);
        });
    }

    private void keep(String path, byte[] bytes) {
        List<Version> kept = of(path);
        String fingerprint = Digest.of(bytes);
        if (kept.isEmpty() || !kept.get(0).fingerprint().equals(fingerprint)) {
            int number = kept.isEmpty() ? 1 : Integer.parseInt(kept.get(0).id().replaceFirst("-.*", "")) + 1;
            store.write(
                    String.format(
                            Locale.ROOT,
                            "%s/%06d-%s-%s%s",
                            folderOf(path),
                            number,
                            TIME.format(clock.instant()),
                            fingerprint,
                            Names.ending(path)),
                    bytes);
        }
    }
}
