package dev.stackcheck.render;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines for a terminal: wrapped, coloured if asked, and free of any control character that a file held. */
public final class Terminal {
    private static final int WIDTH = 100;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;

    public Terminal(boolean colour) {
        this.colour = colour;
    }

    public static String clean(String words) {
        return CONTROL.matcher(words).replaceAll(" ");
    }

    public Terminal blank() {
        text.append('\n');
        return this;
    }

    public Terminal line(String words) {
        text.append(clean(words).stripTrailing()).append('\n');
        return this;
    }

    public Terminal heading(String words) {
        text.append(paint("1", clean(words))).append('\n');
        return this;
    }

    public Terminal wrapped(int indent, String words) {
        text.append(" ".repeat(indent));
        return rest(indent, words);
    }

    /** A status word in a column of this width, with its text hanging beside it. */
    public Terminal tagged(int indent, String status, int width, String words) {
        String code = switch (status) {
            case "FAIL", "ERROR" -> "1;31";
            case "PASS" -> "1;32";
            case "INCONCLUSIVE", "WARNING" -> "1;33";
            default -> "2";
        };
        text.append(" ".repeat(indent))
                .append(paint(code, status))
                .append(" ".repeat(Math.max(2, width + 2 - status.length())));
        return rest(indent + Math.max(width, status.length()) + 2, words);
    }

    /** Rows in aligned columns. */
    public Terminal table(int indent, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(" ".repeat(indent));
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(widths[i] + 2 - row.get(i).length()));
            }
            line(line.toString());
        }
        return this;
    }

    private Terminal rest(int indent, String words) {
        int column = indent;
        for (String word : clean(words).split(" ")) {
            if (column > indent && column + 1 + word.length() > WIDTH) {
                text.append('\n').append(" ".repeat(indent));
                column = indent;
            } else if (column > indent) {
                text.append(' ');
                column++;
            }
            text.append(word);
            column += word.length();
        }
        return blank();
    }

    private String paint(String code, String words) {
        return colour ? "\u001B[" + code + "m" + words + "\u001B[0m" : words;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
