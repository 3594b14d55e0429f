package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of a sheet, turned so that each line is one quantity, whichever way round it was laid out.
 *
 * @param heads each run's heading
 * @param loose the rows outside the table, which may be titles or "Method, 5"
 * @param group the heading over its runs, where other runs stand beside them under another
 */
record SheetTable(List<Node.Text> heads, List<Line> lines, List<List<Node.Text>> loose, Node.@Nullable Text group) {
    private static final String RUN_NUMBER =
            "(?i)(run|test|trial|repetition|rep|r)[ _-]*(no\\.?|number|#)? *(\\d+[a-z]?|(?<=[ _-])[a-f])";

    /** A date or a time may follow the number, but no words: "Run 3 (void)" is not for us to interpret. */
    static final Pattern RUN = Pattern.compile(RUN_NUMBER + "(\\s+\\(?\\d+[-/:][-/:\\d\\s]+\\)?)?");

    /**
     * @param names the label, and the symbol beside it if there is a column of those
     * @param beside its cells that belong to no run
     */
    record Line(List<Node.Text> names, Node.Text unit, List<Node.Text> values, List<Beside> beside) {
        Node.Text name() {
            return names.get(0);
        }

        /** Whether it has no value for any run or beside them, as a title. */
        boolean isBare() {
            return beside.isEmpty() && values.stream().allMatch(Node::isBlank);
        }

        Line with(List<Node.Text> others) {
            return new Line(names, unit, others, beside);
        }

        List<Node.Text> labels() {
            return Stream.concat(names.stream(), Stream.of(unit))
                    .filter(cell -> !cell.isBlank())
                    .toList();
        }
    }

    SheetTable(List<Node.Text> heads, List<Line> lines, List<List<Node.Text>> loose) {
        this(heads, lines, loose, null);
    }

    /** A cell under a heading such as Average, which follows the runs {@code from} up to {@code to}. */
    record Beside(Node.Text head, Node.Text cell, int from, int to) {}

    /** "Average" is one, but not "Limit (30-day average)". */
    static boolean isSummary(String head, SheetWords words) {
        return words.table().isSummary(head) && !words.namesLimit(head);
    }

    static boolean isNumber(String text) {
        return text.matches("<? ?[-+−]?\\.?\\d.*");
    }

    static String runId(String head) {
        Matcher run = RUN.matcher(head);
        return run.matches() ? run.group(3) : head.replaceFirst("(?i)^(\\d+)(\\.0+|st|nd|rd|th)$", "$1");
    }

    static List<String> text(List<Node.Text> cells) {
        return cells.stream().map(Node.Text::text).toList();
    }
}
