package dev.stackcheck.monitor;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches text eight bytes at a time, since a test of each byte is most of the cost of reading a row. */
final class Bytes {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * ONES;

    private Bytes() {}

    static long word(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** The top bit of each byte of the word that is the wanted one. */
    static long matches(long word, byte wanted) {
        long zeroed = word ^ ((wanted & 0xFF) * ONES);
        return ~(((zeroed & LOW_BITS) + LOW_BITS) | zeroed | LOW_BITS);
    }

    static int count(byte[] bytes, int end, byte wanted) {
        int count = 0;
        int at = 0;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            count += Long.bitCount(matches(word(bytes, at), wanted));
        }
        for (; at < end; at++) {
            count += bytes[at] == wanted ? 1 : 0;
        }
        return count;
    }
}
