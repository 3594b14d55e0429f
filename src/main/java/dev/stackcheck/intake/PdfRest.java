package dev.stackcheck.intake;

import dev.stackcheck.intake.PdfFindings.Kind;
import dev.stackcheck.intake.PdfWords.Listed;
import dev.stackcheck.pdf.Line;
import dev.stackcheck.pdf.PdfFile;
import dev.stackcheck.pdf.PdfPage;
import dev.stackcheck.pdf.Phrase;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Accounts for all of a PDF but the tables that were read: other tables, pictures, and its prose. */
final class PdfRest {
    /** A picture on so much of a page may be a table. A letterhead is smaller. */
    private static final double TABLE_SIZED = 0.1;

    /** A page with a picture and no more lines than this is the picture. */
    private static final int LINES_OF_A_TITLE = 4;

    private final PdfFile pdf;
    private final List<PdfSheet> sheets;
    private final Set<String> chosen;
    private final Map<Integer, List<PdfSheet>> byPage;
    private final PdfWords words;
    private final PdfFindings findings;

    PdfRest(PdfFile pdf, List<PdfSheet> sheets, List<PdfSheet> read, PdfWords words, PdfFindings findings) {
        this.pdf = pdf;
        this.sheets = sheets;
        this.chosen = read.stream().map(PdfSheet::table).collect(Collectors.toSet());
        this.byPage = sheets.stream()
                .collect(Collectors.groupingBy(sheet -> sheet.part().page()));
        this.words = words;
        this.findings = findings;
    }

    static boolean isPicture(PdfPage page) {
        return page.pictured() > TABLE_SIZED && page.body().size() <= LINES_OF_A_TITLE;
    }

    /** One character that cannot be named is a bullet or a tick. */
    static boolean isIllegible(PdfPage page) {
        return page.lines().stream()
                .flatMap(line -> line.phrases().stream())
                .map(Phrase::text)
                .anyMatch(text -> text.contains("\uFFFD\uFFFD\uFFFD"));
    }

    /** The tables of limits in the body. Where the user left out a table of runs, they may be of that one. */
    List<PdfSummary> summaries(String file) {
        int appendices = appendices();
        return sheets.stream().anyMatch(sheet -> sheet.usual() && !chosen.contains(sheet.table()))
                ? List.of()
                : pdf.pages().stream()
                        .filter(page -> page.number() < appendices)
                        .flatMap(page -> PdfSummary.on(file, page, sheets, words).stream())
                        .toList();
    }

    void weigh(PdfFigures read, PdfQuality quality, List<PdfSummary> summaries) {
        Set<Line> summed =
                summaries.stream().flatMap(summary -> summary.lines().stream()).collect(Collectors.toSet());
        sheets.stream()
                .filter(sheet -> !chosen.contains(sheet.table()))
                .forEach(sheet -> findings.add(
                        sheet.usual() ? Kind.NOT_CHOSEN : Kind.CALIBRATION,
                        sheet.part().page(),
                        sheet.title()));
        int appendices = appendices();
        Set<String> heads = new HashSet<>();
        String unfinished = "";
        for (PdfPage page : pdf.pages()) {
            boolean appended = page.number() >= appendices;
            // What the user left out has its own doubt. A calibration may still say that it failed.
            Set<Line> accounted = byPage.getOrDefault(page.number(), List.of()).stream()
                    .filter(sheet -> sheet.usual() || chosen.contains(sheet.table()))
                    .flatMap(sheet -> sheet.part().lines().stream())
                    .collect(Collectors.toSet());
            List<Line> rest = page.body().stream()
                    .filter(line -> !accounted.contains(line) && !summed.contains(line))
                    .toList();
            PdfProse prose = new PdfProse(words, read, quality, findings, page.number(), appended);
            unfinished = prose.lines(rest, unfinished);
            page.lines().stream()
                    .filter(line -> line.running() && heads.add(line.text()))
                    .forEach(line -> prose.lines(List.of(line), ""));
            page.asides().stream().filter(heads::add).forEach(prose::aside);
            pictures(page, rest, appended);
            strays(page, rest);
        }
        if (pdf.attachments()) {
            findings.add(Kind.ATTACHED, 1, "");
        }
    }

    /** Rows that a long note parts from their table, and columns that did not fit on its page. */
    private void strays(PdfPage page, List<Line> rest) {
        List<Line> table = sheets.stream()
                .filter(sheet -> chosen.contains(sheet.table())
                        && sheet.part().page() <= page.number()
                        && sheet.part().page() >= page.number() - 1)
                .reduce((first, next) -> next)
                .stream()
                .flatMap(sheet -> sheet.part().lines().stream())
                .toList();
        List<Line> body = page.body();
        Set<Line> unread = new HashSet<>(rest);
        int from = IntStream.range(0, body.size())
                .filter(at -> !unread.contains(body.get(at)))
                .findFirst()
                .orElse(0);
        boolean headed = table.isEmpty();
        for (Line line : body.subList(from, body.size())) {
            if (!unread.contains(line)) {
                headed = false;
            } else if (words.isCaption(line.text()) || (line.phrases().size() > 1 && line.figures() == 0)) {
                headed = true;
            } else if (!headed
                    && line.figures() > 1
                    && line.figures() * 2 >= line.phrases().size()) {
                findings.add(Kind.STRAY, page.number(), line.text());
            }
        }
        List<Line> bare = rest.stream().filter(line -> line.figures() > 0).toList();
        if (bare.size() > 1
                && bare.stream().allMatch(line -> line.phrases().get(0).isFigure())
                && sheets.stream()
                        .filter(sheet ->
                                chosen.contains(sheet.table()) && sheet.part().page() < page.number())
                        .anyMatch(sheet -> bare.stream()
                                .allMatch(line -> sheet.part().lines().stream()
                                        .anyMatch(row -> Math.abs(row.base() - line.base()) < 1)))) {
            findings.add(Kind.STRAY, page.number(), rest.get(0).text());
        }
    }

    /** Appendices hold scans of field sheets and certificates, which the tables sum up. The body holds the results. */
    private void pictures(PdfPage page, List<Line> rest, boolean appended) {
        if (page.damaged()) {
            findings.add(Kind.DAMAGED, page.number(), "");
        }
        boolean whole = isPicture(page) || isIllegible(page);
        if (!whole && page.pictured() <= TABLE_SIZED) {
            return;
        }
        boolean cover = page.number() == 1 && !byPage.containsKey(1);
        boolean table = rest.stream().anyMatch(line -> words.isCaption(line.text()));
        boolean figure =
                !isIllegible(page) && rest.stream().anyMatch(line -> words.is(Listed.FIGURES, firstWord(line)));
        findings.add(
                !appended && (table || (whole && !cover && !figure)) ? Kind.PICTURE : Kind.APPENDED_PICTURE,
                page.number(),
                "");
    }

    /** The first page after a table of runs that starts with such a heading. The contents come before the tables. */
    private int appendices() {
        int first = sheets.stream()
                .filter(PdfSheet::usual)
                .map(sheet -> sheet.part().page())
                .min(Comparator.naturalOrder())
                .orElse(0);
        return pdf.pages().stream()
                .filter(page -> page.number() > first)
                .filter(page -> page.lines().stream()
                        .limit(LINES_OF_A_TITLE)
                        .anyMatch(line -> words.is(Listed.APPENDICES, firstWord(line))
                                && !line.text().endsWith(".")
                                && line.text().length() < 80))
                .mapToInt(PdfPage::number)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static String firstWord(Line line) {
        return line.text().split(" ", 2)[0];
    }
}
