package dev.stackcheck.monitor;

import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Numbers;
import dev.stackcheck.quantity.Unreadable;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One line of a data file, split in place. At ten million rows there is no time to make a string of each cell. */
final class Cells {
    private static final Pattern FAULT = Pattern.compile(
            "(?i)inv.*|not.valid|down.*|maint.*|cal(?!c).*|ooc|out.of.*|fault.*|fail.*|off.?line|bad|missing|no.data");
    static final int MOST = 200;
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(EXACT_DIGITS + 1).toArray();

    private final byte separator;
    private final int[] from = new int[MOST];
    private final int[] to = new int[MOST];
    private byte[] bytes = new byte[0];
    private int count;

    Cells(char separator) {
        this.separator = (byte) separator;
    }

    /** Splits the line that starts here, and returns where the next one does. */
    int split(byte[] block, int start, int end) {
        bytes = block;
        count = 0;
        int first = start;
        boolean quoted = false;
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = Bytes.word(block, at);
            if (Bytes.matches(word, (byte) '\n') != 0) {
                break;
            }
            long found = Bytes.matches(word, separator) | Bytes.matches(word, (byte) '"');
            for (; found != 0; found &= found - 1) {
                int cut = at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
                if (block[cut] == '"') {
                    quoted = !quoted;
                } else if (!quoted) {
                    add(first, cut);
                    first = cut + 1;
                }
            }
        }
        for (; at < end && block[at] != '\n'; at++) {
            byte each = block[at];
            if (each == '"') {
                quoted = !quoted;
            } else if (each == separator && !quoted) {
                add(first, at);
                first = at + 1;
            }
        }
        add(first, at);
        return at + 1;
    }

    private void add(int start, int end) {
        while (start < end && (bytes[start] == '"' || bytes[start] == ' ' || bytes[start] == '=')) {
            start++;
        }
        while (end > start && (bytes[end - 1] == '"' || bytes[end - 1] == ' ' || bytes[end - 1] == '\r')) {
            end--;
        }
        if (count < MOST) {
            from[count] = start;
            to[count++] = end;
        }
    }

    int count() {
        return count;
    }

    boolean isBlank(int index) {
        return index < 0 || index >= count || from[index] == to[index];
    }

    boolean isBlankFrom(int index) {
        for (int i = index; i < count; i++) {
            if (!isBlank(i)) {
                return false;
            }
        }
        return true;
    }

    String text(int index) {
        return isBlank(index)
                ? ""
                : Documents.decode(copy(index)).replace('\u00A0', ' ').strip();
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    byte[] copy(int index) {
        return isBlank(index) ? new byte[0] : Arrays.copyOfRange(bytes, from[index], to[index]);
    }

    boolean is(int index, byte[] text) {
        return isBlank(index) ? text.length == 0 : Arrays.equals(bytes, from[index], to[index], text, 0, text.length);
    }

    /** Whether a flag says that its value is filler, wholly or in part: SMOKE's 3 and 4, or words to that effect. */
    boolean isSubstitute(int index) {
        if (isBlank(index)) {
            return false;
        }
        int start = from[index];
        if (bytes[start] == '3' || bytes[start] == '4') {
            return true;
        }
        for (int at = start; at + 2 < to[index]; at++) {
            if ((bytes[at] | ' ') == 's' && (bytes[at + 1] | ' ') == 'u' && (bytes[at + 2] | ' ') == 'b') {
                return true;
            }
        }
        return false;
    }

    /** Whether a plant's own flag says that the monitor was not measuring. */
    boolean isFault(int index) {
        int start = isBlank(index) ? 0 : bytes[from[index]] | ' ';
        // Most flags are "Measured" or "Calculated", and are passed without making a string.
        boolean usual = start == 0
                || (to[index] - from[index] >= "measured".length()
                        && (start == 'm' || start == 'c')
                        && (bytes[from[index] + 2] | ' ') == (start == 'm' ? 'a' : 'l')
                        && (bytes[from[index] + 3] | ' ') == (start == 'm' ? 's' : 'c'));
        return !usual && FAULT.matcher(text(index)).matches();
    }

    boolean has(int index, char sign) {
        for (int at = isBlank(index) ? 0 : from[index]; !isBlank(index) && at < to[index]; at++) {
            if (bytes[at] == sign) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell is digits with no zero before them and no quotes, as a spreadsheet leaves 002001. */
    boolean isBareNumber(int index) {
        if (isBlank(index) || bytes[from[index]] == '0' || (from[index] > 0 && bytes[from[index] - 1] == '"')) {
            return false;
        }
        for (int at = from[index]; at < to[index]; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return false;
            }
        }
        return true;
    }

    /** A number that may repeat its column's unit, as a spreadsheet's 6.5% does. */
    double number(int index, String unit) {
        try {
            return number(index);
        } catch (Unreadable e) {
            String text = text(index);
            if (!text.endsWith(unit)) {
                throw e;
            }
            return unusual(text.substring(0, text.length() - unit.length()).strip());
        }
    }

    /** NaN for a blank. */
    double number(int index) {
        if (isBlank(index)) {
            return Double.NaN;
        }
        int at = from[index];
        int end = to[index];
        boolean negative = bytes[at] == '-';
        long digits = 0;
        int decimals = -1;
        int seen = 0;
        for (at += negative ? 1 : 0; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9 && seen < EXACT_DIGITS) {
                digits = digits * 10 + digit;
                seen++;
                decimals += decimals < 0 ? 0 : 1;
            } else if (bytes[at] == '.' && decimals < 0) {
                decimals = 0;
            } else {
                return unusual(text(index));
            }
        }
        return seen == 0 ? unusual(text(index)) : (negative ? -digits : digits) / TENS[Math.max(decimals, 0)];
    }

    private double unusual(String text) {
        if (text.matches("(?i)|n/?a|nan|null|-+")) {
            return Double.NaN;
        }
        if (separator == '\t' && text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
            throw new Unreadable(Spelling.quote(text)
                    + " may have a decimal comma or a thousands one; save the file with decimal points");
        }
        boolean decimalComma =
                separator != ',' ? text.lastIndexOf(',') > text.lastIndexOf('.') : text.matches("-?0,\\d+");
        return Numbers.read(decimalComma ? text.replace(".", "").replace(',', '.') : text)
                .doubleValue();
    }
}
