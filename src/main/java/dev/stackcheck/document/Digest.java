package dev.stackcheck.document;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Fingerprints, by which a memo says exactly what it was made from. */
public final class Digest {
    private static final int BYTES = 8;

    private Digest() {}

    /** The first sixteen digits of the SHA-256. */
    public static String of(byte[] bytes) {
        return whole(bytes).substring(0, 2 * BYTES);
    }

    public static String whole(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }
}
