package dev.stackcheck.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A spreadsheet prints the columns that do not fit on a later page, at the same heights and with no labels. This lays
 * such a page to the right of the one before it. It leaves a table alone that is also more than a page long, since its
 * pages could be paired in more than one way.
 */
final class SpilledColumns {
    private static final float SAME_HEIGHT = 0.5f;
    private static final float GUTTER = 8;

    /**
     * @param from where its text starts, now that it lies beside the other page
     * @param shift how far it was moved to the right
     */
    record Spill(int page, float from, float shift) {}

    private SpilledColumns() {}

    static List<PdfPage> join(List<PdfPage> all, TableHints hints) {
        List<PdfPage> pages = new ArrayList<>(all);
        int wide = 0;
        for (int at = 1; at < pages.size(); at++) {
            PdfPage page = pages.get(at);
            if (page.number() == pages.get(at - 1).number() + 1
                    && isSpill(page, pages.get(wide), pages.get(Math.max(0, wide - 1)), hints)) {
                pages.set(wide, widened(pages.get(wide), page));
                pages.set(
                        at,
                        page.with(page.lines().stream().filter(Line::running).toList()));
            } else {
                wide = at;
            }
        }
        return pages;
    }

    private static boolean isSpill(PdfPage page, PdfPage left, PdfPage earlier, TableHints hints) {
        List<Line> lines = page.body();
        List<Line> rows = lines.stream().filter(line -> line.first().isFigure()).toList();
        List<Line> beside = left.body();
        if (rows.size() < 2
                || rows.size() * 2 < lines.size()
                || !rows.stream().allMatch(row -> at(beside, row).isPresent())) {
            return false;
        }
        return IntStream.range(0, beside.size())
                .filter(at -> Heading.at(beside, at, hints).isPresent())
                .mapToObj(beside::get)
                .filter(heading -> earlier.number() == left.number()
                        || earlier.body().stream().noneMatch(line -> line.text().equals(heading.text())))
                .anyMatch(heading ->
                        at(lines, heading).filter(own -> isMoreOf(heading, own)).isPresent());
    }

    private static boolean isMoreOf(Line heading, Line more) {
        return more.figures() <= heading.figures()
                && Collections.disjoint(texts(heading), texts(more).subList(0, 1));
    }

    private static List<String> texts(Line line) {
        return line.phrases().stream().map(Phrase::text).toList();
    }

    private static Optional<Line> at(List<Line> lines, Line other) {
        return lines.stream()
                .filter(line -> Math.abs(line.base() - other.base()) < SAME_HEIGHT)
                .findFirst();
    }

    private static PdfPage widened(PdfPage left, PdfPage right) {
        Box spilled = right.body().stream().map(Line::box).reduce(Box::with).orElseThrow();
        float edge = left.body().stream()
                .filter(line -> !line.isSingle())
                .map(line -> line.box().right())
                .max(Comparator.naturalOrder())
                .orElse(0f);
        float shift = edge + GUTTER - spilled.left();
        List<Line> lines = new ArrayList<>(left.lines());
        for (Line line : right.body()) {
            Optional<Line> start = at(lines, line);
            start.ifPresent(lines::remove);
            Line first = start.orElse(line);
            List<Phrase> phrases = Stream.concat(
                            start.stream().flatMap(each -> each.phrases().stream()),
                            line.phrases().stream().map(phrase -> phrase.moved(shift)))
                    .toList();
            lines.add(new Line(phrases, first.base(), first.size(), first.mark(), false));
        }
        lines.sort(Comparator.comparing(Line::base));
        Rulings rulings = new Rulings(
                left.rulings().level(),
                Stream.concat(
                                left.rulings().upright().stream(),
                                right.rulings().upright().stream().map(box -> box.moved(shift)))
                        .toList());
        List<Spill> spills = Stream.concat(
                        left.spills().stream(), Stream.of(new Spill(right.number(), edge + GUTTER / 2, shift)))
                .toList();
        return new PdfPage(
                left.number(),
                left.quarterTurns(),
                left.height(),
                lines,
                rulings,
                left.asides(),
                left.pictured(),
                left.damaged(),
                spills);
    }

    /** What a page holds of a table that was laid out across several. Each part has all the rows, some of them empty. */
    static PdfTable.Part share(PdfTable.Part whole, int page, int ordinal, float from, float to, float shift) {
        Box box = whole.lines().stream()
                .flatMap(line -> line.phrases().stream())
                .filter(phrase -> phrase.left() >= from && phrase.left() < to)
                .map(phrase -> new Box(
                        phrase.left(),
                        whole.box().top(),
                        phrase.right(),
                        whole.box().bottom()))
                .reduce(Box::with)
                .orElse(whole.box());
        return new PdfTable.Part(
                page,
                whole.quarterTurns(),
                ordinal,
                box.moved(-shift),
                between(whole.above(), from, to),
                between(whole.grid(), from, to),
                between(whole.below(), from, to),
                whole.footnotes(),
                whole.lines(),
                page != whole.page());
    }

    private static List<List<PdfTable.Cell>> between(List<List<PdfTable.Cell>> rows, float from, float to) {
        return rows.stream()
                .map(row -> row.stream()
                        .filter(cell ->
                                cell.phrase().left() >= from && cell.phrase().left() < to)
                        .toList())
                .toList();
    }
}
