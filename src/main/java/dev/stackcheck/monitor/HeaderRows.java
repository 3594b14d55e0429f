package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A line that heads a column of dates, with the rows of headings that touch it, such as one of units. Each column's cells
 * make one heading, if that reads more than the line does alone.
 */
final class HeaderRows {
    private static final int MOST_EACH_WAY = 3;

    private final Vocabulary vocabulary;
    private final SideLines.Line dated;
    private final int date;
    private final List<SideLines.Line> above = new ArrayList<>();
    private final List<SideLines.Line> below = new ArrayList<>();

    /** @param joined the other rows that the columns' headings were taken from */
    record Header(Columns columns, SideLines.Line dated, List<SideLines.Line> joined) {}

    /** @param before the lines above it */
    HeaderRows(SideLines.Line dated, List<SideLines.Line> before, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.dated = dated;
        this.date = new TimeColumns(dated.cells(), vocabulary).date();
        for (int up = 1; up <= Math.min(MOST_EACH_WAY, before.size()); up++) {
            SideLines.Line line = before.get(before.size() - up);
            if (line.place().line() != dated.place().line() - up || !isHeadings(line)) {
                break;
            }
            above.add(0, line);
        }
    }

    /** False if the next line is no row of headings. */
    boolean add(SideLines.Line line) {
        return below.size() < MOST_EACH_WAY && isHeadings(line) && below.add(line);
    }

    /** It has no value, nothing but a label where the date would be, and no title's colon. */
    private boolean isHeadings(SideLines.Line line) {
        String label = cell(line, date);
        return (label.isEmpty() || vocabulary.words("header_row_label").has(label))
                && IntStream.range(0, line.cells().size())
                        .filter(i -> i != date)
                        .mapToObj(line.cells()::get)
                        .noneMatch(text -> text.matches("[-<.,\\d]*\\d|.*: .*|.*:") || FilePreview.isDate(text));
    }

    SideLines.Line dated() {
        return dated;
    }

    List<SideLines.Line> below() {
        return below;
    }

    /** @throws BadInput if a column cannot be read, either way */
    Header read() {
        Header best = null;
        BadInput fault = null;
        List<SideLines.Line> all = new ArrayList<>(above);
        all.addAll(below);
        // The line alone, then with what is below, then with each more row from above.
        for (int from = above.size() + 1; from >= 0; from--) {
            List<SideLines.Line> joined = from > above.size() ? List.of() : all.subList(from, all.size());
            try {
                Columns columns = HeaderReader.read(joined(joined), vocabulary, dated.place());
                if (columns != null
                        && (best == null
                                || columns.values().size()
                                        > best.columns().values().size())) {
                    best = new Header(columns, dated, List.copyOf(joined));
                }
            } catch (BadInput bad) {
                fault = fault == null || !joined.isEmpty() ? bad : fault;
            }
        }
        if (fault != null && (best == null || best.columns().pollutants().isEmpty())) {
            throw fault;
        }
        return Objects.requireNonNull(best);
    }

    private List<String> joined(List<SideLines.Line> others) {
        if (others.isEmpty()) {
            return dated.cells();
        }
        List<SideLines.Line> rows = new ArrayList<>(others);
        rows.add(others.size() - below.size(), dated);
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return IntStream.range(0, width).mapToObj(index -> heading(rows, index)).toList();
    }

    /** What stands with a time's heading, such as its format, is no part of its name. */
    private String heading(List<SideLines.Line> rows, int index) {
        String own = cell(dated, index);
        if (index == date || vocabulary.words("hour_heading").has(own)) {
            return own;
        }
        String heading = "";
        for (SideLines.Line row : rows) {
            String cell = cell(row, index);
            String bare = cell.replaceAll("^[(\\[]|[)\\]]$", "");
            if (!bare.matches("-*") && !heading.contains("(" + bare + ")") && !heading.equals(cell)) {
                heading = (heading + " "
                                + (vocabulary.units().knows(bare) && !heading.isEmpty() ? "(" + bare + ")" : cell))
                        .strip();
            }
        }
        return heading;
    }

    private static String cell(SideLines.Line line, int index) {
        return index < line.cells().size() ? line.cells().get(index) : "";
    }
}
