package dev.stackcheck.intake;

import dev.stackcheck.document.Place;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Gathers what was not read of a PDF, so that a long one gives a few findings that name its pages. */
final class PdfFindings {
    /** Past so many of a kind, the rest are one finding. */
    private static final int MOST_APART = 8;

    private static final int MOST_RANGES = 30;
    private static final int QUOTED = 200;
    private static final String LOOK = "Look at the pages.";

    private final String file;
    private final StatedFuels fuels;
    private final List<Unread> cells = new ArrayList<>();
    private final Map<String, Unread> quoted = new LinkedHashMap<>();
    private final List<Unread> unseen = new ArrayList<>();
    private final Map<Kind, Map<Integer, String>> kinds = new EnumMap<>(Kind.class);

    /** {@code says} follows the pages, as in "On pages 3-5, ...". A kind with no name goes by its page. */
    enum Kind {
        FAULT("", true, "this may say that a run or the test failed or does not count", PdfProse.RUN_FIX),
        REMARK("", true, "this " + RunRemarks.SAYS, PdfProse.RUN_FIX),
        TONE("", true, "this " + TestRemarks.SAYS, PdfProse.RUN_FIX),
        LIMIT(
                "",
                true,
                "this may state a limit that was not read",
                "Give each limit that holds under `permit_limits` in the source's file."),
        RESULT(
                "",
                true,
                "this gives a result that is in no table that was read",
                "If it is to be judged, `import` the PDF and add it to the YAML."),
        BASIS(
                "",
                true,
                "this gives a gas level or a wet basis that no table that was read has",
                "If it is that of a table's values, type it into their unit, as `ppmvd @ 15% O2` or `ppmvw`."),
        QUALITY("", true, "a quality check may be outside its bound", PdfProse.RUN_FIX),
        NOT_CHOSEN("Tables not chosen", true, "a table of runs was not chosen", "Choose it too."),
        TABLE(
                "Other tables",
                true,
                "a table has runs, results or limits that are in no table that was read",
                "If they are to be judged, `import` the PDF and add them to the YAML."),
        STRAY(
                "Figures without headings",
                true,
                "figures may be further rows or columns of a table that was read",
                "Save the PDF again with each table one page wide, and its headings on each page."),
        PICTURE("Pictures", true, "a picture, or text that cannot be read, may hold results", LOOK),
        DAMAGED("Damaged pages", true, "some of the PDF is damaged, and was not read", "Get another copy."),
        APPENDED_PICTURE("Other pictures", false, "a picture, or text that cannot be read, was not looked at", LOOK),
        CALIBRATION(
                "Calibration tables",
                false,
                "a table of calibration runs was not read",
                "Choose it, if it is of the test's runs."),
        FIGURE("Other figures", false, "an emission rate is given that is in no table that was read", LOOK),
        ATTACHED(
                "Attached files",
                false,
                "files are attached to the PDF, and were not read",
                "Save them from a PDF viewer, and check them too.");

        private final String title;
        private final boolean doubt;
        private final String says;
        private final String fix;

        Kind(String title, boolean doubt, String says, String fix) {
            this.title = title;
            this.doubt = doubt;
            this.says = says;
            this.fix = fix;
        }
    }

    PdfFindings(String file, Vocabulary vocabulary) {
        this.file = file;
        this.fuels = new StatedFuels(vocabulary);
    }

    /** Notes what a text says of the fuel. */
    void fuelsIn(String text, int page, boolean appended) {
        fuels.read(text, new Place(file, 1, 1, "Page " + page), "On page " + page, appended);
    }

    /** @param limit as {@link Unread#QUOTED_LIMIT} has it */
    void quotedLimit(int page, String text, String limit) {
        if (quoted.size() < MOST_APART || quoted.containsKey(limit)) {
            quoted.putIfAbsent(
                    limit,
                    finding(Kind.LIMIT, "Text on page " + page, List.of(page), Map.of(page, quote(text)))
                            .orElse(Map.of(Unread.QUOTED_LIMIT, limit)));
        } else {
            add(Kind.LIMIT, page, text);
        }
    }

    /** Whether a doubt of that page quotes the text already. */
    boolean quotes(int page, String text) {
        return kinds.entrySet().stream()
                .anyMatch(each -> each.getKey().doubt
                        && each.getValue().getOrDefault(page, "").contains(quote(text)));
    }

    void cell(Unread doubt) {
        (doubt.name().equals(PdfCellDoubts.UNSEEN) ? unseen : cells).add(doubt);
    }

    /** @param text what the page says; empty if there is nothing to quote */
    void add(Kind kind, int page, String text) {
        kinds.computeIfAbsent(kind, key -> new LinkedHashMap<>())
                .merge(
                        page,
                        quote(text),
                        (first, next) -> !kind.title.isEmpty() || first.contains(next) || first.length() > 4 * QUOTED
                                ? first
                                : first + ", " + next);
    }

    private static String quote(String text) {
        String plain = text.replaceAll("[\\p{Cc}`]", " ").strip();
        return plain.isEmpty() ? "" : "`" + (plain.length() > QUOTED ? plain.substring(0, QUOTED) + "…" : plain) + "`";
    }

    List<Unread> all() {
        List<Unread> all = new ArrayList<>(cells.subList(0, Math.min(cells.size(), MOST_APART)));
        all.addAll(quoted.values());
        if (cells.size() > MOST_APART) {
            all.add(several("Other cells", cells.subList(MOST_APART, cells.size()), "more cells are in doubt"));
        }
        if (!unseen.isEmpty()) {
            all.add(several(PdfCellDoubts.UNSEEN, unseen, "more cells that were read are not printed either"));
        }
        kinds.forEach((kind, texts) -> {
            List<Integer> pages = texts.keySet().stream().sorted().toList();
            int apart = kind.title.isEmpty() ? Math.min(pages.size(), MOST_APART) : 0;
            pages.subList(0, apart)
                    .forEach(page -> all.add(finding(kind, "Text on page " + page, List.of(page), texts)));
            if (apart < pages.size()) {
                all.add(finding(
                        kind,
                        kind.title.isEmpty() ? "Text on later pages" : kind.title,
                        pages.subList(apart, pages.size()),
                        texts));
            }
        });
        all.addAll(fuels.all());
        return all;
    }

    private static Unread several(String name, List<Unread> doubts, String others) {
        Unread first = doubts.get(0);
        return Unread.doubt(
                name,
                first.place(),
                first.says() + (doubts.size() > 1 ? " Besides, " + (doubts.size() - 1) + " " + others + "." : ""),
                first.fix());
    }

    private Unread finding(Kind kind, String name, List<Integer> pages, Map<Integer, String> texts) {
        String quoted = texts.getOrDefault(pages.get(0), "");
        String says = "On " + pages(pages) + ", " + kind.says
                + (quoted.isEmpty() ? "." : (pages.size() > 1 ? ". The first is " : ": ") + quoted + ".");
        Place place = new Place(file, 1, 1, "Page " + pages.get(0));
        return kind.doubt ? Unread.doubt(name, place, says, kind.fix) : Unread.warning(name, place, says, kind.fix);
    }

    /** "page 3", or "pages 3-5, 9". */
    static String pages(Collection<Integer> numbers) {
        TreeSet<Integer> sorted = new TreeSet<>(numbers);
        List<String> ranges = new ArrayList<>();
        int from = 0;
        for (int page : sorted) {
            from = sorted.contains(page - 1) ? from : page;
            if (!sorted.contains(page + 1)) {
                ranges.add(from == page ? String.valueOf(page) : from + "-" + page);
            }
        }
        return (sorted.size() == 1 ? "page " : "pages ")
                + String.join(", ", ranges.subList(0, Math.min(ranges.size(), MOST_RANGES)))
                + (ranges.size() > MOST_RANGES ? " and others up to " + sorted.last() : "");
    }
}
