package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.pdf.Line;
import dev.stackcheck.pdf.PdfPage;
import dev.stackcheck.pdf.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table of a PDF that has no runs, and a row for each pollutant with its limit. Only one with a plain text under every
 * heading is taken. Any other is weighed with the rest of the PDF.
 *
 * @param lines its headings and rows
 */
record PdfSummary(Sheet sheet, List<Line> lines) {
    /** @param sheets the tables of runs, whose lines are of no summary */
    static List<PdfSummary> on(String file, PdfPage page, List<PdfSheet> sheets, PdfWords words) {
        Set<Line> taken = sheets.stream()
                .filter(sheet -> sheet.part().page() == page.number())
                .flatMap(sheet -> sheet.part().lines().stream())
                .collect(Collectors.toSet());
        List<Line> body = page.body();
        List<PdfSummary> found = new ArrayList<>();
        for (int at = 0; at < body.size(); at++) {
            Line head = body.get(at);
            if (taken.contains(head) || !isHead(head, words) || (at > 0 && isOfOther(body.get(at - 1), words))) {
                continue;
            }
            int end = at + 1;
            while (end < body.size() && !taken.contains(body.get(end)) && isRow(body.get(end), head, words)) {
                end++;
            }
            if (end > at + 1 && (end == body.size() || body.get(end).figures() == 0)) {
                String name = "Page " + page.number() + ", limits" + (found.isEmpty() ? "" : " " + (found.size() + 1));
                found.add(new PdfSummary(sheet(file, name, body.subList(at, end)), body.subList(at, end)));
            }
        }
        return found;
    }

    private static boolean isHead(Line line, PdfWords words) {
        return line.phrases().size() > 1
                && line.figures() == 0
                && words.is(
                        PdfWords.Listed.POLLUTANT_HEADINGS,
                        line.phrases().get(0).text())
                && words.sheet().namesLimit(line.text());
    }

    /** A line of further headings, or a title that speaks of an earlier test, an inlet or equipment. */
    private static boolean isOfOther(Line above, PdfWords words) {
        return (above.phrases().size() > 1 && !words.isCaption(above.text()))
                || words.sheet().has(SheetWords.Words.QUALIFIERS, above.text())
                || words.sheet().has(SheetWords.Words.CASE_WORDS, above.text())
                || words.sheet().has(SheetWords.Words.SOURCES, above.text())
                || words.has(PdfWords.Listed.EQUIPMENT, above.text());
    }

    private static boolean isRow(Line line, Line head, PdfWords words) {
        return line.phrases().size() == head.phrases().size()
                && line.figures() > 0
                && !words.sheet().pollutants(line.phrases().get(0).text()).isEmpty()
                && line.phrases().stream().allMatch(PdfSummary::isPlain);
    }

    private static boolean isPlain(Phrase phrase) {
        return phrase.marks().isEmpty()
                && !phrase.struck()
                && !phrase.hidden()
                && !phrase.overprinted()
                && !phrase.isIllegible();
    }

    private static Sheet sheet(String file, String name, List<Line> lines) {
        List<List<Node.Text>> rows = new ArrayList<>();
        for (Line line : lines) {
            int number = rows.size() + 1;
            rows.add(IntStream.range(0, line.phrases().size())
                    .mapToObj(
                            at -> new Node.Text(line.phrases().get(at).text(), Sheet.place(file, name, number, at + 1)))
                    .toList());
        }
        return new Sheet(name, rows, Sheet.WORKBOOK);
    }
}
