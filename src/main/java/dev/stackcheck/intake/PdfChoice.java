package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which of a PDF's tables a user has chosen. */
final class PdfChoice {
    /** What the page sends when no table is ticked. */
    private static final String NONE = "none";

    private static final Pattern CHOICE =
            Pattern.compile("(?i)(?:page )?(\\d{1,4})(?:(?:\\.|, table )(\\d{1,3})|-(\\d{1,4}))?");
    private static final int MOST_NAMED = 20;

    private PdfChoice() {}

    /** @param typed each is a page, pages as {@code 12-15}, or one table as {@code 12.2}; none for the usual tables */
    static Set<String> tables(String file, List<PdfSheet> sheets, List<String> typed) {
        Set<String> chosen = new LinkedHashSet<>();
        sheets.stream().filter(sheet -> typed.isEmpty() && sheet.usual()).forEach(sheet -> chosen.add(sheet.table()));
        for (String each : typed) {
            List<String> meant = sheets.stream()
                    .filter(sheet -> means(each.strip(), sheet))
                    .map(PdfSheet::table)
                    .toList();
            if (meant.isEmpty() && !each.equals(NONE)) {
                throw new BadInput(
                        Place.top(file), "it has no table of runs at " + Spelling.quote(each) + "; " + offer(sheets));
            }
            chosen.addAll(meant);
        }
        if (chosen.isEmpty()) {
            throw new BadInput(
                    Place.top(file),
                    (typed.isEmpty() ? "its tables of runs are all calibrations; " : "no table is chosen; ")
                            + offer(sheets));
        }
        return chosen;
    }

    private static boolean means(String typed, PdfSheet sheet) {
        Matcher choice = CHOICE.matcher(typed);
        if (!choice.matches()) {
            return false;
        }
        int page = sheet.part().page();
        int first = Integer.parseInt(choice.group(1));
        int last = choice.group(3) == null ? first : Integer.parseInt(choice.group(3));
        return page >= first
                && page <= last
                && (choice.group(2) == null
                        || Integer.parseInt(choice.group(2)) == sheet.part().ordinal());
    }

    private static String offer(List<PdfSheet> sheets) {
        List<String> tables = sheets.stream().map(PdfSheet::table).distinct().toList();
        return "choose by page and table from "
                + tables.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (tables.size() > MOST_NAMED ? " and " + (tables.size() - MOST_NAMED) + " more" : "");
    }
}
