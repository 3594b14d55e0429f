package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.document.TypedCells;
import dev.stackcheck.pdf.PdfFile;
import dev.stackcheck.pdf.PdfPage;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Vocabulary;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a PDF into a draft: its chosen tables go to the sheet reader, and all else in it is weighed. */
public final class PdfReader {
    /** The page asks about one file several times for each edit. */
    private static volatile SoftReference<Found> last = new SoftReference<>(null);

    private final String file;
    private final byte[] bytes;
    private final PdfWords words;
    private final Rulebook book;
    private final Found found;

    private record Found(String key, Vocabulary vocabulary, PdfFile pdf, List<PdfSheet> sheets) {}

    PdfReader(String file, byte[] bytes, Rulebook book) {
        Vocabulary vocabulary = book.vocabulary();
        this.book = book;
        this.file = file;
        this.bytes = bytes;
        this.words = new PdfWords(vocabulary);
        this.found = find(file, bytes, vocabulary, words);
    }

    private static Found find(String file, byte[] bytes, Vocabulary vocabulary, PdfWords words) {
        String key = Digest.of(bytes) + file;
        Found known = last.get();
        if (known == null || !known.key().equals(key) || !known.vocabulary().equals(vocabulary)) {
            last.clear();
            PdfFile pdf = PdfFile.read(file, bytes, words);
            Sheet.requireFewer(
                    pdf.tables().stream()
                            .flatMap(table -> table.parts().stream())
                            .flatMap(part -> part.rows().stream())
                            .filter(row -> !row.isEmpty())
                            .mapToLong(row -> row.get(row.size() - 1).column() + 1L)
                            .sum(),
                    file);
            known = new Found(
                    key,
                    vocabulary,
                    pdf,
                    pdf.tables().stream()
                            .flatMap(table -> PdfSheet.of(file, table, words).stream())
                            .toList());
            last = new SoftReference<>(known);
        }
        return known;
    }

    /** Each page's part of each table of runs, chosen or not. */
    public List<PdfSheet> sheets() {
        return found.sheets();
    }

    /** A PNG of the part of the page that a sheet was read from. */
    public byte[] picture(String sheet) {
        return PdfFile.picture(
                file,
                bytes,
                sheets().stream()
                        .filter(each -> each.sheet().name().equals(sheet))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(Place.top(file), "it has no table " + Spelling.quote(sheet)))
                        .part());
    }

    /** The chosen tables, each whole, with what the user has typed over their cells. */
    List<Sheet> chosen(List<String> tables, Map<String, String> cells) {
        requireTables();
        Set<String> chosen = PdfChoice.tables(file, sheets(), tables);
        List<Sheet> typed =
                TypedCells.over(sheets().stream().map(PdfSheet::sheet).toList(), file, cells);
        Map<String, Sheet> joined = new LinkedHashMap<>();
        for (int at = 0; at < typed.size(); at++) {
            if (chosen.contains(sheets().get(at).table())) {
                boolean beside = sheets().get(at).part().beside();
                joined.merge(sheets().get(at).table(), typed.get(at), (first, next) -> join(first, next, beside));
            }
        }
        return List.copyOf(joined.values());
    }

    /**
     * @param tables the user's choice; none for the usual ones
     * @param cells texts that take the place of those that were extracted
     */
    Draft read(List<String> tables, Map<String, String> cells, Function<List<Sheet>, Draft> sheetReader) {
        List<Sheet> joined = chosen(tables, cells);
        Set<String> names = PdfChoice.tables(file, sheets(), tables);
        List<PdfSheet> read =
                sheets().stream().filter(each -> names.contains(each.table())).toList();
        PdfFindings findings = new PdfFindings(file, book.vocabulary());
        PdfRest rest = new PdfRest(found.pdf(), sheets(), read, words, findings);
        List<PdfSummary> summaries = rest.summaries(file);
        List<Sheet> all = Stream.concat(joined.stream(), summaries.stream().map(PdfSummary::sheet))
                .toList();
        Draft draft = sheetReader.apply(all);
        List<Unread> unread = new ArrayList<>(List.of(extracted(read, cells)));
        read.stream()
                .flatMap(sheet -> sheet.doubts().stream())
                .filter(doubt -> !cells.containsKey(doubt.place().cell())
                        || !doubt.name().equals(doubt.place().cell()))
                .forEach(findings::cell);
        rest.weigh(new PdfFigures(all, draft, words), new PdfQuality(book, words), summaries);
        unread.addAll(findings.all());
        unread.addAll(draft.unread());
        return new Draft(draft.root(), draft.typeNeeded(), unread);
    }

    private void requireTables() {
        if (!sheets().isEmpty()) {
            return;
        }
        List<PdfPage> pages = found.pdf().pages();
        String other = "ask the tester for the workbook, the ERT export or a PDF that was saved from them";
        String why;
        if (pages.stream().anyMatch(PdfPage::damaged)) {
            why = "the PDF is damaged, and no table of runs can be read in it; get another copy";
        } else if (pages.stream().allMatch(page -> page.body().isEmpty() || PdfRest.isPicture(page))) {
            why = "the PDF is a scan or has no text, so no figure can be read from it; " + other;
        } else if (pages.stream().anyMatch(PdfRest::isIllegible)) {
            why = "the PDF's fonts do not say which characters they draw, so no figure can be read from it; " + other;
        } else {
            why = "no table of runs was found in the PDF's text"
                    + (pages.stream().anyMatch(PdfRest::isPicture) ? ", and its scanned pages cannot be read" : "")
                    + "; such a table has a column or a row for each of `Run 1`, `Run 2`. If it has none, " + other;
        }
        throw new BadInput(Place.top(file), why);
    }

    private static Sheet join(Sheet first, Sheet next, boolean beside) {
        List<List<Node.Text>> rows = new ArrayList<>(first.rows());
        for (List<Node.Text> row : next.rows()) {
            int at = beside ? rows.stream().map(PdfReader::number).toList().lastIndexOf(number(row)) : -1;
            if (at < 0) {
                rows.add(row);
            } else {
                List<Node.Text> left = rows.get(at);
                rows.set(
                        at,
                        IntStream.range(0, Math.max(left.size(), row.size()))
                                .mapToObj(column -> column < left.size()
                                                && Sheet.cell(row, column).isBlank()
                                        ? left.get(column)
                                        : row.get(column))
                                .toList());
            }
        }
        rows.sort(Comparator.comparing(PdfReader::number));
        Set<Place> struck = new HashSet<>(first.marks().struck());
        struck.addAll(next.marks().struck());
        Map<Place, Place> merged = new HashMap<>(first.marks().merged());
        merged.putAll(next.marks().merged());
        return new Sheet(
                first.name(),
                rows,
                first.separator(),
                new Sheet.Marks(false, Set.of(), Set.of(), struck, merged, List.of()));
    }

    private static int number(List<Node.Text> row) {
        return row.get(0).place().line();
    }

    private Unread extracted(List<PdfSheet> read, Map<String, String> cells) {
        Set<String> names = read.stream().map(each -> each.sheet().name()).collect(Collectors.toSet());
        long mended = cells.keySet().stream()
                .filter(cell -> names.contains(cell.substring(0, cell.lastIndexOf('!'))))
                .count();
        return Unread.warning(
                Unread.EXTRACTED,
                Place.top(file),
                "The figures were extracted from the tables on "
                        + PdfFindings.pages(
                                read.stream().map(each -> each.part().page()).toList()) + " of a PDF."
                        + (mended == 0 ? "" : " The user typed over " + mended + " of the cells."),
                "Compare them with the PDF before you rely on the verdict, and read its prose, which was only searched for known words.");
    }
}
