package dev.stackcheck.pdf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds page numbers, and the lines that stand in the top or bottom margin of several pages. */
final class RunningHeads {
    private static final float MARGIN = 0.11f;
    private static final String BARE_NUMBER = "[-– ]*(\\p{Lu}-|\\d{1,2}-)?\\d{1,3}[-– ]*|[ivx]{1,5}";

    private RunningHeads() {}

    static List<PdfPage> mark(List<PdfPage> pages, TableHints hints) {
        Map<String, Set<Integer>> seen = new HashMap<>();
        for (PdfPage page : pages) {
            page.lines().stream()
                    .filter(line -> mayRun(line, page, hints))
                    .forEach(line -> seen.computeIfAbsent(key(line, hints), key -> new HashSet<>())
                            .add(page.number()));
        }
        return pages.stream()
                .map(page -> page.with(page.lines().stream()
                        .map(line -> mayRun(line, page, hints)
                                        && (isNumbered(line, hints)
                                                || seen.getOrDefault(key(line, hints), Set.of())
                                                                .size()
                                                        > 1)
                                ? new Line(line.phrases(), line.base(), line.size(), line.mark(), true)
                                : line)
                        .toList()))
                .toList();
    }

    static boolean isAtFoot(Line line, PdfPage page) {
        return line.base() > (1 - MARGIN) * page.height();
    }

    /** A table's headings, its rows and its footnotes may also come again in the same place. */
    private static boolean mayRun(Line line, PdfPage page, TableHints hints) {
        return (line.base() < MARGIN * page.height() || isAtFoot(line, page))
                && (isNumbered(line, hints)
                        || (isApart(line, page)
                                && line.mark().isEmpty()
                                && line.phrases().stream()
                                        .noneMatch(phrase -> hints.namesOneRun(phrase.text())
                                                || hints.headsRuns(phrase.text())
                                                || hints.isCaption(phrase.text())
                                                || phrase.text().matches("<?-?\\d*\\.\\d+"))));
    }

    /** Whether it is one of a few lines at the page's edge that a gap parts from the rest. */
    private static boolean isApart(Line line, PdfPage page) {
        List<Line> lines = page.lines();
        int step = line.base() < page.height() / 2 ? 1 : -1;
        int at = lines.indexOf(line);
        for (int count = 0; count < 3; count++, at += step) {
            if (at + step < 0
                    || at + step >= lines.size()
                    || Math.abs(lines.get(at + step).base() - lines.get(at).base()) > 1.7f * line.size()) {
                return line.phrases().size() <= 3;
            }
        }
        return false;
    }

    private static boolean isNumbered(Line line, TableHints hints) {
        return (line.isSingle() && line.text().matches(BARE_NUMBER))
                || line.phrases().stream().anyMatch(phrase -> hints.isPageNumber(phrase.text()));
    }

    private static String key(Line line, TableHints hints) {
        return Math.round(line.base() / 4)
                + line.phrases().stream()
                        .map(Phrase::text)
                        .map(text -> text.matches(BARE_NUMBER) || hints.isPageNumber(text) ? "#" : text)
                        .collect(Collectors.joining("\t", "\t", ""));
    }
}
