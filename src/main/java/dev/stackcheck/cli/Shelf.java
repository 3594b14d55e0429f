package dev.stackcheck.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Holds printed reports until their turn, packed, in a share of the heap. */
final class Shelf {
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 5);

    /** Gives the bytes back once. Empty if there is no room for them. */
    Optional<Supplier<byte[]>> put(byte[] bytes) {
        byte[] packed = pack(bytes);
        if (room.addAndGet(-packed.length) < 0) {
            room.addAndGet(packed.length);
            return Optional.empty();
        }
        return Optional.of(() -> {
            room.addAndGet(packed.length);
            return unpack(packed);
        });
    }

    private static byte[] pack(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] unpack(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
