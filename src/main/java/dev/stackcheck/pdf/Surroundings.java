package dev.stackcheck.pdf;

import dev.stackcheck.pdf.PdfTable.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which lines over and under a table belong to it: its title, its `Label: value` lines and its footnotes. */
final class Surroundings {
    private static final int MOST_ABOVE = 30;

    /** In ems: a line that is further from the table's own is none of them. */
    private static final float APART = 5;

    private static final Pattern FOOTNOTE =
            Pattern.compile("[(\\[]?([a-z]|\\d{1,2}|[*†‡§]{1,3})[)\\].]?:? [-=– ]*+(\\S.*)");
    private static final Pattern PAIR = Pattern.compile("(\\p{L}[^:]{0,40}:) (.+)");

    private final PdfPage page;
    private final List<Line> lines;
    private final TableHints hints;

    Surroundings(PdfPage page, List<Line> lines, TableHints hints) {
        this.page = page;
        this.lines = lines;
        this.hints = hints;
    }

    /** The index of the table's first line, which is no earlier than {@code free}. */
    int start(int free, int top) {
        int start = top;
        boolean captioned = false;
        while (start > free && top - start < MOST_ABOVE) {
            Line line = lines.get(start - 1);
            boolean caption = hints.isCaption(line.text());
            boolean paragraph = line.isProse()
                    || (start > 1
                            && lines.get(start - 2).isProse()
                            && !hints.isCaption(lines.get(start - 2).text())
                            && line.isSingle()
                            && !line.hasPair()
                            && line.follows(lines.get(start - 2)));
            boolean earlier =
                    free > 0 && (isFootnote(line) || (isUnbroken(free - 1, start - 1) && !isUnbroken(start - 1, top)));
            if (lines.get(start).base() - line.base() > APART * line.size()
                    || (caption ? captioned : paragraph || earlier || line.figures() > 2)) {
                break;
            }
            captioned |= caption;
            start--;
        }
        return start;
    }

    private boolean isUnbroken(int from, int to) {
        for (int at = from + 1; at <= to; at++) {
            if (lines.get(at).base() - lines.get(at - 1).base()
                    > 2 * lines.get(at).size()) {
                return false;
            }
        }
        return true;
    }

    /** The index after the table's last footnote, which is no later than {@code limit}. */
    int end(int to, int limit) {
        int end = to;
        while (end < limit) {
            Line line = lines.get(end);
            Line last = lines.get(end - 1);
            boolean near = line.base() - last.base() < (isFootnote(line) ? APART : 3) * line.size();
            boolean small = line.size() < 0.95f * lines.get(to - 1).size();
            boolean attached = line.follows(last) && (end > to || !line.isProse());
            if (!near
                    || hints.isCaption(line.text())
                    || hints.saysContinued(line.text())
                    || !(isFootnote(line) || line.hasPair() || small || attached)) {
                break;
            }
            end++;
        }
        return end;
    }

    private boolean isFootnote(Line line) {
        return line.isMarked() || hints.isNote(line.text());
    }

    List<List<Cell>> above(int start, int top) {
        // What a running head says of the test is said of each table under it.
        Stream<Line> heads = page.lines().stream()
                .filter(line -> line.running()
                        && line.base() < lines.get(top).base()
                        && (line.hasPair() || hints.isPollutant(line.text())));
        return Stream.concat(heads, unwrapped(lines.subList(start, top)).stream())
                .map(this::pairs)
                .filter(row -> !row.isEmpty())
                .toList();
    }

    /** The end of a wrapped value, such as its unit, goes back to the `Label: value` over it. */
    private List<Line> unwrapped(List<Line> own) {
        List<List<Phrase>> rows = own.stream()
                .<List<Phrase>>map(line -> new ArrayList<>(line.phrases()))
                .toList();
        for (int at = 0; at < own.size(); at++) {
            for (int next = at + 1; next < own.size() && own.get(next).follows(own.get(at)); next++) {
                List<Phrase> lower = rows.get(next);
                rows.get(at).replaceAll(pair -> {
                    Phrase rest = lower.stream()
                            .filter(each -> Math.abs(each.left() - pair.left()) < 2
                                    && !each.text().contains(":")
                                    && (each.text().matches("[\\p{Ll}(@%].*") || hints.isUnit(each.text())))
                            .findFirst()
                            .orElse(null);
                    return rest != null && PAIR.matcher(pair.text()).matches() && lower.remove(rest)
                            ? pair.then(rest)
                            : pair;
                });
            }
        }
        return IntStream.range(0, own.size())
                .filter(at -> !rows.get(at).isEmpty())
                .mapToObj(at ->
                        new Line(rows.get(at), own.get(at).base(), own.get(at).size(), "", false))
                .toList();
    }

    private List<Cell> pairs(Line line) {
        List<Cell> cells = new ArrayList<>();
        if (hints.isCaption(line.text()) || line.text().matches("\\d{1,2}(\\.\\d{1,2})*\\.? \\p{Lu}\\p{L}.*")) {
            return List.of(new Cell(whole(line), 0));
        }
        for (Phrase phrase : line.phrases()) {
            Matcher pair = PAIR.matcher(phrase.text());
            if (hints.isPageNumber(phrase.text())) {
                continue;
            }
            if (pair.matches()) {
                cells.add(new Cell(
                        new Phrase(pair.group(1), phrase.left(), phrase.left(), List.of(), false, false, false),
                        cells.size()));
            }
            cells.add(new Cell(pair.matches() ? phrase.withText(pair.group(2)) : phrase, cells.size()));
        }
        return cells;
    }

    private static Phrase whole(Line line) {
        return line.phrases().stream().reduce(Phrase::then).orElseThrow();
    }

    /** Each note is one cell, so that no word of it falls under a run. */
    List<List<Cell>> below(int to, int end) {
        return notes(to, end).stream()
                .map(line -> line.first())
                .map(phrase -> List.of(new Cell(
                        new Phrase(
                                phrase.text(),
                                phrase.left(),
                                phrase.right(),
                                List.of(),
                                phrase.struck(),
                                phrase.hidden(),
                                false),
                        0)))
                .toList();
    }

    /** The footnotes on the rest of the page, since they may stand at its foot. */
    Map<String, String> footnotes(int to) {
        Map<String, String> byMark = new HashMap<>();
        for (Line note : notes(to, lines.size())) {
            Matcher typed = FOOTNOTE.matcher(note.text().replaceFirst("^\\p{L}+: ", ""));
            note.first().marks().stream()
                    .limit(1)
                    .filter(mark -> !note.mark().isEmpty() || hints.isNote(note.text()))
                    .forEach(mark -> byMark.putIfAbsent(mark, note.text()));
            if (typed.matches()) {
                byMark.putIfAbsent(typed.group(1), typed.group(2));
            }
        }
        return byMark;
    }

    private List<Line> notes(int from, int to) {
        List<Line> notes = new ArrayList<>();
        for (int at = from; at < to; at++) {
            Line line = lines.get(at);
            boolean goesOn = at > from
                    && line.follows(lines.get(at - 1))
                    && !isFootnote(line)
                    && !line.hasPair()
                    && lines.get(at - 1).text().length() > 40
                    && !FOOTNOTE.matcher(line.text()).matches()
                    && notes.get(notes.size() - 1).text().length() < 2_000;
            Line first = goesOn ? notes.remove(notes.size() - 1) : line;
            notes.add(new Line(
                    List.of(goesOn ? first.first().then(whole(line)) : whole(line)),
                    first.base(),
                    first.size(),
                    first.mark(),
                    false));
        }
        return notes;
    }

    /** Around the lines, and the rulings beside them. */
    Box box(List<Line> own) {
        Box text = own.stream().map(Line::box).reduce(Box::with).orElseThrow();
        return page.rulings().level().stream()
                .filter(ruling -> ruling.top() > text.top()
                        && ruling.top() < text.bottom() + 4
                        && ruling.width() < 2 * page.height())
                .reduce(text, Box::with);
    }
}
