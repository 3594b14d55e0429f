package dev.stackcheck.document;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns the bytes of a YAML or JSON file into nodes. */
public final class Documents {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Documents() {}

    public static Node read(String file, byte[] bytes, Problems problems) {
        Limits.requireAtMost(bytes, Limits.TEXT_BYTES, file);
        String text = decode(bytes);
        if (!text.stripLeading().startsWith("{")) {
            return YamlReader.read(file, text, problems);
        }
        Problems refusal = new Problems();
        Node json = JsonReader.read(file, text, problems, refusal);
        if (json != null) {
            return json;
        }
        try {
            return YamlReader.read(file, text, problems);
        } catch (BadInput e) {
            throw text.contains("\":") && !e.isTooLarge() ? new BadInput(refusal.inOrder()) : e;
        }
    }

    /** UTF-8 or UTF-16, with or without a byte-order mark; what is neither was saved by Windows. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, wideCharset(bytes).orElse(StandardCharsets.UTF_8));
        if (text.indexOf('\uFFFD') >= 0 && wideCharset(bytes).isEmpty()) {
            try {
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            } catch (CharacterCodingException e) {
                return new String(bytes, WINDOWS);
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The kind of UTF-16 that a file starts in, if it does. */
    public static Optional<Charset> wideCharset(byte[] start) {
        if (start.length < 2) {
            return Optional.empty();
        }
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
