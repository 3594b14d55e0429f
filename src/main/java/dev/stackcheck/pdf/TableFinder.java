package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import dev.stackcheck.pdf.PdfTable.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tables of runs, page by page: where each starts and ends, and whether it goes on from the page before. */
final class TableFinder {
    /** So many lines without values may stand between two rows. */
    private static final int MOST_BETWEEN = 3;

    private final TableHints hints;
    private final PdfBudget budget;
    private final List<List<Part>> tables = new ArrayList<>();
    private final Map<Integer, Integer> countOnPage = new HashMap<>();
    private @Nullable Open open;

    /**
     * A table that ends its page, and so may go on.
     *
     * @param headingLines as the table's last headings stood
     * @param full whether it reaches so far down that a page break is to be expected
     */
    private record Open(
            List<Part> parts, Heading heading, List<Line> headingLines, List<Cell> headings, int page, boolean full) {}

    /** A table's lines on one page, by their indexes: its headings start at {@code top}, and its rows at {@code from}. */
    private record Extent(Heading heading, int top, int from, int to, Grid grid, List<Cell> groups) {
        /** With the line that sorts the runs into groups. */
        int first() {
            return groups.isEmpty() ? top : top - 1;
        }
    }

    TableFinder(TableHints hints, PdfBudget budget) {
        this.hints = hints;
        this.budget = budget;
    }

    List<PdfTable> find(List<PdfPage> pages) {
        pages.forEach(this::page);
        return tables.stream().map(parts -> new PdfTable(List.copyOf(parts))).toList();
    }

    private void page(PdfPage page) {
        List<Line> lines = page.body();
        Open before = open != null && open.page() == page.number() - 1 ? open : null;
        List<Extent> extents = extents(page, lines, before);
        Surroundings around = new Surroundings(page, lines, hints);
        int free = 0;
        for (int at = 0; at < extents.size(); at++) {
            Extent extent = extents.get(at);
            int start = around.start(free, extent.first());
            int limit = at + 1 < extents.size()
                    ? around.start(extent.to(), extents.get(at + 1).first())
                    : lines.size();
            int end = around.end(extent.to(), limit);
            boolean headless = extent.top() == extent.from();
            List<Line> headingLines =
                    headless && before != null ? before.headingLines() : lines.subList(extent.top(), extent.from());
            List<Cell> headings = extent.grid().headings(headingLines);
            List<List<Cell>> rows = extent.grid().rows(headings, before != null && at == 0 && before.full());
            List<List<Cell>> above = new ArrayList<>(around.above(start, extent.first()));
            if (!extent.groups().isEmpty()) {
                above.add(extent.groups());
            }
            List<Part> parts = new ArrayList<>();
            if (before != null && at == 0 && start == 0 && goesOn(before, headings, above, rows)) {
                parts = before.parts();
                above = List.of();
                start = extent.first();
            } else {
                tables.add(parts);
                rows.add(0, headings);
            }
            List<Line> own = lines.subList(start, end);
            add(
                    parts,
                    page,
                    new Part(
                            page.number(),
                            page.quarterTurns(),
                            countOnPage.merge(page.number(), 1, Integer::sum),
                            around.box(own),
                            above,
                            rows,
                            around.below(extent.to(), end),
                            around.footnotes(extent.to()),
                            Set.copyOf(own),
                            false));
            if (page.spills().isEmpty()
                    && lines.subList(end, lines.size()).stream()
                            .allMatch(line -> hints.saysContinued(line.text()) || RunningHeads.isAtFoot(line, page))) {
                open = new Open(
                        parts,
                        extent.heading(),
                        headingLines,
                        headings,
                        page.number(),
                        lines.get(end - 1).base() > 0.75f * page.height());
            }
            free = end;
        }
    }

    private void add(List<Part> parts, PdfPage page, Part whole) {
        List<SpilledColumns.Spill> spills = page.spills();
        if (spills.isEmpty()) {
            parts.add(whole);
            return;
        }
        parts.add(SpilledColumns.share(
                whole,
                whole.page(),
                whole.ordinal(),
                -Float.MAX_VALUE,
                spills.get(0).from(),
                0));
        for (int at = 0; at < spills.size(); at++) {
            SpilledColumns.Spill spill = spills.get(at);
            float to = at + 1 < spills.size() ? spills.get(at + 1).from() : Float.MAX_VALUE;
            Part part = SpilledColumns.share(
                    whole,
                    spill.page(),
                    countOnPage.getOrDefault(spill.page(), 0) + 1,
                    spill.from(),
                    to,
                    spill.shift());
            if (!part.rows().stream().allMatch(List::isEmpty)) {
                countOnPage.put(part.page(), part.ordinal());
                parts.add(part);
            }
        }
    }

    private List<Extent> extents(PdfPage page, List<Line> lines, @Nullable Open before) {
        List<Extent> extents = new ArrayList<>();
        int free = 0;
        if (before != null) {
            int from = 0;
            while (from < lines.size()
                    && lines.get(from).isSingle()
                    && hints.saysContinued(lines.get(from).text())) {
                from++;
            }
            int to = end(before.heading(), lines, from, true);
            if (to > from && resumes(before, lines.subList(from, to))) {
                extents.add(new Extent(
                        before.heading(),
                        from,
                        from,
                        to,
                        new Grid(before.heading(), lines.subList(from, to), page.rulings(), hints, budget),
                        List.of()));
                free = to;
            }
        }
        for (int at = free; at < lines.size(); at = Math.max(at + 1, free)) {
            budget.step();
            Optional<Heading> found = Heading.at(lines, at, hints);
            if (found.isEmpty()) {
                continue;
            }
            Heading heading = found.get();
            int from = at + 1;
            while (from < lines.size() - 1 && isOfHeadings(heading, lines.get(from - 1), lines.get(from), page)) {
                from++;
            }
            heading = heading.with(lines.subList(at + 1, from));
            if (from > at + 1) {
                heading = heading.over(lines.get(from - 1), lines.get(from));
            }
            int to = end(heading, lines, from, false);
            if (to > from) {
                Grid grid = new Grid(heading, lines.subList(from, to), page.rulings(), hints, budget);
                int top = at;
                while (top > free
                        && at - top < MOST_BETWEEN
                        && grid.isHeadedAlsoBy(lines.get(top - 1), lines.get(top))) {
                    top--;
                }
                List<Cell> groups = top > free ? grid.groups(lines.get(top - 1), lines.get(top)) : List.of();
                extents.add(new Extent(heading, top, from, to, grid, groups));
                free = to;
            }
        }
        return extents;
    }

    /** With no headings to go by, the rows must be as full as the table's own. A title starts something else. */
    private boolean resumes(Open before, List<Line> rows) {
        Line first = rows.get(0);
        if (before.heading().byRow()) {
            return first.figures() > 0
                    && first.phrases().size() * 2 > before.headings().size();
        }
        long valued = rows.stream().filter(row -> row.figures() > 0).count();
        long full = rows.stream()
                .filter(row -> row.figures() > 1
                        || (row.figures() == 1 && before.headings().size() < 3))
                .count();
        return valued > 0 && full * 2 >= valued && (before.full() || !first.isSingle());
    }

    /** Whether a line under the headings is their next line. */
    private boolean isOfHeadings(Heading heading, Line above, Line line, PdfPage page) {
        if (heading.byRow()) {
            return line.figures() * 2 < line.phrases().size()
                    && !hints.namesOneRun(line.first().text())
                    && !line.first().isFigure()
                    && (!line.isSingle() || line.follows(above));
        }
        if (above.figures() == 0
                && line.base() - heading.line().base() < 2.5f * line.size()
                && heading.line().phrases().stream()
                                .filter(phrase -> hints.headsRuns(phrase.text()))
                                .count()
                        > 1) {
            return true;
        }
        float gap = (line.base() - above.base()) / line.size();
        boolean labeled = line.first().right()
                        < heading.line()
                                .phrases()
                                .get(Math.min(1, heading.line().phrases().size() - 1))
                                .left()
                && line.first().left() < heading.valuesFrom()
                && !hints.isUnit(line.first().text());
        return gap < 1.45f
                && (gap < 0.8f || !labeled)
                && !page.rulings().parts(above, line)
                && line.phrases().stream()
                        .noneMatch(phrase ->
                                phrase.isFigure() && !phrase.text().matches("\\(?\\d+[-/:]\\d+[-/:\\d]*\\)?"));
    }

    /**
     * The index after the table's last row.
     *
     * @param resumed whether the headings are on the page before
     */
    private int end(Heading heading, List<Line> lines, int from, boolean resumed) {
        int end = from;
        for (int at = from; at < lines.size() && at - end <= (resumed && end == from ? 1 : MOST_BETWEEN); at++) {
            Line line = lines.get(at);
            if (hints.isCaption(line.text())
                    || (line.isProse() && line.isSingle())
                    || Heading.at(lines, at, hints).isPresent()) {
                return resumed && !hasRows(lines.subList(from, end)) ? from : trimmed(lines, from, end, at);
            }
            if (!heading.fits(line)
                    || (line.hasPair() && line.figures() < 2 && (resumed || at > end || hints.isNote(line.text())))) {
                continue;
            }
            boolean apart = at > end
                    || (at == from ? resumed : line.base() - lines.get(at - 1).base() > 2.4f * line.size());
            if (resumed && end == from && line.figures() == 0 && !isAlike(line)) {
                break;
            }
            if (apart && end > from && line.figures() == 0 && line.phrases().size() > 2 && !isAlike(line)) {
                break;
            }
            end = at + 1;
        }
        return withLastLabel(lines, from, end);
    }

    /** At the top of a page, a few `Label, value` rows belong to the table under them. */
    private static boolean hasRows(List<Line> lines) {
        return lines.stream().anyMatch(line -> line.figures() > 1);
    }

    /** Rows with one value that stand just over the next table, and apart from this one, are the next one's. */
    private int trimmed(List<Line> lines, int from, int end, int next) {
        for (int at = end - 1; at > from && end == next && lines.get(at).figures() < 2; at--) {
            if (lines.get(at).base() - lines.get(at - 1).base()
                    > 2.2f * lines.get(at).size()) {
                return withLastLabel(lines, from, at);
            }
        }
        return withLastLabel(lines, from, end);
    }

    /** The last row's label may go on under its values. */
    private int withLastLabel(List<Line> lines, int from, int last) {
        int end = last;
        while (end > from && end < lines.size() && end - last < 2) {
            Line line = lines.get(end);
            Line row = lines.get(last - 1);
            boolean wrapped = line.follows(lines.get(end - 1))
                    && !line.isMarked()
                    && !line.hasPair()
                    && !line.isProse()
                    && !row.isSingle()
                    && line.box().right()
                            < row.phrases().get(row.phrases().size() - 1).left()
                    && !hints.isCaption(line.text())
                    && Heading.at(lines, end, hints).isEmpty()
                    && (line.text().matches("[\\p{Ll}(\\[@%°].*")
                            || line.base() - lines.get(end - 1).base() < 1.22f * line.size());
            if (!wrapped) {
                break;
            }
            end++;
        }
        return end;
    }

    /** "Zero, Mid, High" heads another table, where "Pass, Pass, Pass" is a row of this one. */
    private static boolean isAlike(Line line) {
        return line.phrases().stream().map(Phrase::text).distinct().count()
                < line.phrases().size();
    }

    /** The same headings, no title of its own, and no row that the table has already. */
    private boolean goesOn(Open before, List<Cell> headings, List<List<Cell>> above, List<List<Cell>> rows) {
        Set<String> titles =
                before.parts().get(0).above().stream().map(TableFinder::text).collect(Collectors.toSet());
        Set<String> known = before.parts().stream()
                .flatMap(part -> part.grid().stream())
                .map(row -> name(row, before.heading()))
                .collect(Collectors.toSet());
        boolean said = above.stream().anyMatch(row -> hints.saysContinued(text(row)));
        return places(before.headings()).equals(places(headings))
                && above.stream()
                        .map(TableFinder::text)
                        .allMatch(text -> titles.contains(text) || isTitleAgain(text, titles))
                && (said
                        || Collections.disjoint(
                                known,
                                rows.stream()
                                        .filter(row -> row.size() > 1)
                                        .limit(1)
                                        .map(row -> name(row, before.heading()))
                                        .toList()));
    }

    /** "Table 3 (continued)" says nothing that the first title did not. */
    private boolean isTitleAgain(String text, Set<String> titles) {
        Set<String> known = titles.stream()
                .flatMap(title -> Stream.of(title.split("[^\\p{L}\\d]+")))
                .collect(Collectors.toSet());
        return hints.saysContinued(text)
                && Stream.of(text.split("[^\\p{L}\\d]+"))
                        .filter(word -> word.length() > 1 || word.matches("\\d"))
                        .allMatch(word -> known.contains(word) || hints.saysContinued(word));
    }

    private static String name(List<Cell> row, Heading heading) {
        return heading.byRow()
                ? row.get(0).text()
                : text(row.stream().filter(cell -> !cell.phrase().isFigure()).toList());
    }

    private static List<String> places(List<Cell> row) {
        return row.stream().map(cell -> cell.column() + " " + cell.text()).toList();
    }

    private static String text(List<Cell> row) {
        return row.stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
