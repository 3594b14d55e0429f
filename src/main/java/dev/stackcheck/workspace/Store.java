package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one way to a workspace's files. It follows no link, and a write is whole or not at all. */
final class Store {
    private static final String PART = "part-";
    private static final Duration STALE = Duration.ofHours(1);

    private final Path root;
    private final ReentrantLock writing = new ReentrantLock();
    private final Disk disk;

    /** Puts bytes in a new file. Tests give one that is full. */
    interface Disk {
        void write(Path file, byte[] bytes) throws IOException;
    }

    /** @param root a real path */
    Store(Path root, Disk disk) {
        this.root = root;
        this.disk = disk;
    }

    static void writeThrough(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /** @throws BadInput if the way leads through a link, which could lead out of the workspace */
    Path at(String path) {
        Path at = root;
        try {
            for (String part : path.split("/", -1)) {
                at = at.resolve(part).normalize();
                if (!at.startsWith(root) || Files.isSymbolicLink(at) || isJunction(at)) {
                    throw new BadInput(
                            Place.top(path),
                            "this leads through a link, which a workspace does not follow; put the file or folder itself there");
                }
            }
        } catch (InvalidPathException e) {
            throw new BadInput(Place.top(path), "this system cannot have such a name; choose another");
        }
        return at;
    }

    /** Windows has links to folders that Java does not call links. */
    private boolean isJunction(Path at) {
        try {
            return File.separatorChar != '/'
                    && Files.exists(at)
                    && !at.toRealPath().startsWith(root);
        } catch (IOException e) {
            return true;
        }
    }

    boolean exists(String path) {
        return Files.exists(at(path));
    }

    Optional<byte[]> read(String path) {
        Path file = at(path);
        return Files.isRegularFile(file) ? Optional.of(Limits.read(file, path)) : Optional.empty();
    }

    Optional<Options.Upload> upload(String path) {
        return read(path).map(bytes -> new Options.Upload(path, bytes));
    }

    Options.Upload require(String path) {
        return upload(path)
                .orElseThrow(() -> new BadInput(
                        Place.top(path), "the workspace has no such file; it may have been moved or removed"));
    }

    /** A file's fingerprint; empty if there is none. */
    String stamp(String path) {
        return read(path).map(Digest::of).orElse("");
    }

    /** The names in a folder, in order; none if there is no such folder. */
    List<String> list(String folder) {
        Path at = at(folder);
        if (!Files.isDirectory(at)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(at)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(Place.top(folder), "the folder cannot be read; check its permissions");
        }
    }

    /** No other thread, and no other service on the same folder, writes meanwhile. */
    <T> T locked(Supplier<T> work) {
        writing.lock();
        try {
            if (writing.getHoldCount() > 1) {
                return work.get();
            }
            Files.createDirectories(at(Names.OWN));
            try (FileChannel channel =
                    FileChannel.open(at(Names.OWN + "/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // It is released when the channel closes.
                channel.lock();
                return work.get();
            }
        } catch (IOException e) {
            throw new Unsaved("The workspace", e);
        } finally {
            writing.unlock();
        }
    }

    void write(String path, byte[] bytes) {
        Path target = at(path);
        if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new Conflict(path + " is read-only, or is no file");
        }
        put(path, part -> {
            disk.write(part, bytes);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                keepPermissions(target, part);
            }
        });
    }

    /** A folder that appears with all its files, or not at all. */
    void writeFolder(String path, Map<String, byte[]> files) {
        put(path, part -> {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path own = part.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(own.getParent()));
                disk.write(own, file.getValue());
            }
            flush(part);
        });
    }

    private interface Maker {
        void make(Path part) throws IOException;
    }

    private void put(String path, Maker maker) {
        Path target = at(path);
        Path folder = Objects.requireNonNull(target.getParent());
        Path part = folder.resolve("." + PART + UUID.randomUUID());
        try {
            Files.createDirectories(folder);
            maker.make(part);
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            flush(folder);
        } catch (IOException e) {
            discard(part);
            throw new Unsaved(path, e);
        }
    }

    private static void keepPermissions(Path earlier, Path part) {
        try {
            Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(earlier));
        } catch (IOException refused) {
            // Some shared drives give all files the same permissions.
        }
    }

    /** So that a rename outlasts a loss of power. */
    private static void flush(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and needs no such step.
        }
    }

    /** Removes what a killed service left half written. Another service may be writing a newer one. */
    static void discardIfLeftOver(Path file, BasicFileAttributes attributes) {
        if (String.valueOf(file.getFileName()).matches("\\." + PART + "[0-9a-f-]{36}")
                && attributes
                        .lastModifiedTime()
                        .toInstant()
                        .isBefore(Instant.now().minus(STALE))) {
            discard(file);
        }
    }

    private static void discard(Path part) {
        try (Stream<Path> all = Files.walk(part)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        } catch (IOException | UncheckedIOException left) {
            // It is hidden, and no reader takes it.
        }
    }

    void delete(String path) {
        try {
            Files.deleteIfExists(at(path));
        } catch (IOException e) {
            throw new Unsaved(path, e);
        }
    }
}
