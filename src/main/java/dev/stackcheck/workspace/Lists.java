package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.history.Due;
import dev.stackcheck.history.Filing;
import dev.stackcheck.history.LateReport;
import dev.stackcheck.history.Result;
import dev.stackcheck.history.Schedule;
import dev.stackcheck.history.SubpartNotes;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.page.FileFacts;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The workspace's lists of reports, facilities and due dates. */
public final class Lists {
    /** Rows of one answer. */
    public static final int PAGE = 100;

    private static final List<String> BY_NEED =
            List.of("FAIL", "ERROR", "NO SOURCE", "INCONCLUSIVE", "PASS", "NOT APPLICABLE", Row.CHECKING);

    private final Index index;
    private final Store store;
    private final Supplier<Stackcheck> checker;
    private final Map<String, Dues> dues = new ConcurrentHashMap<>();

    /** A report's row as the page shows it. */
    public record Line(
            String path,
            String folder,
            String facility,
            String source,
            String date,
            String pollutants,
            String verdict,
            String deciding,
            Standing.State state,
            String signed,
            String signedBy,
            String signature,
            String caution) {
        static Line of(Plant plant, Row row) {
            Filing filing = row.filing();
            FileFacts facts = plant.facility();
            String facility = filing != null && !filing.facility().isEmpty()
                    ? filing.facility()
                    : facts == null ? "" : facts.facility();
            return new Line(
                    row.path(),
                    plant.folder(),
                    facility,
                    filing == null ? "" : filing.source(),
                    filing == null ? "" : filing.date(),
                    filing == null
                            ? ""
                            : filing.results().stream()
                                    .map(Result::pollutant)
                                    .distinct()
                                    .collect(Collectors.joining(", ")),
                    row.verdict(),
                    row.deciding(),
                    row.state(),
                    row.signed(),
                    row.signedBy(),
                    row.signature(),
                    row.caution());
        }

        private String words() {
            return String.join(" ", path, facility, source, date, pollutants, deciding, signedBy);
        }
    }

    /** @param counts of all that fit the words, by verdict and by state */
    public record Page<T>(List<T> rows, int total, Map<String, Long> counts, List<String> notes) {
        static <T> Page<T> of(List<T> all, int from, Map<String, Long> counts, List<String> notes) {
            return new Page<>(all, all.size(), counts, notes).from(from);
        }

        public Page<T> from(int first) {
            return new Page<>(rows.stream().skip(Math.max(0, first)).limit(PAGE).toList(), total, counts, notes);
        }
    }

    /** @param readable false if its facility file is broken */
    public record Site(
            String folder, String name, boolean hasFile, boolean readable, List<String> sources, int reports) {}

    /** One folder's due dates, with what they were made from. */
    private record Dues(List<String> key, List<Due> all, List<String> notes) {}

    Lists(Index index, Store store, Supplier<Stackcheck> checker) {
        this.index = index;
        this.store = store;
        this.checker = checker;
    }

    private static Predicate<String> matching(String search) {
        List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        return text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** Open reviews come first, and among them the worst. An empty state or verdict is any. */
    public Page<Line> reports(String search, String state, String verdict, int from) {
        Predicate<String> fits = matching(search);
        List<Line> found = index.plants().stream()
                .flatMap(plant -> plant.rows().stream().map(row -> Line.of(plant, row)))
                .filter(line -> search.isBlank() || fits.test(line.words()))
                .toList();
        Map<String, Long> counts = found.stream()
                .flatMap(line -> Stream.of(line.verdict(), line.state().name()))
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        return Page.of(
                found.stream()
                        .filter(line -> state.isEmpty() || line.state().name().equals(state))
                        .filter(line -> verdict.isEmpty() || line.verdict().equals(verdict))
                        .sorted(Comparator.comparing((Line line) -> line.state() == Standing.State.SIGNED
                                                && !line.caution().isEmpty()
                                        ? Standing.State.OPEN
                                        : line.state())
                                .thenComparingInt(line -> BY_NEED.indexOf(line.verdict()))
                                .thenComparing(Line::date, Comparator.reverseOrder()))
                        .toList(),
                from,
                counts,
                index.plants().stream()
                        .flatMap(plant -> plant.notRead().stream())
                        .toList());
    }

    public Page<Site> facilities(String search, int from) {
        Predicate<String> fits = matching(search);
        return Page.of(
                index.plants().stream()
                        .filter(plant ->
                                plant.facility() != null || !plant.rows().isEmpty())
                        .map(Lists::site)
                        .filter(site ->
                                fits.test(site.folder() + " " + site.name() + " " + String.join(" ", site.sources())))
                        .toList(),
                from,
                Map.of(),
                List.of());
    }

    static Site site(Plant plant) {
        FileFacts facts = plant.facility();
        List<Filing> filings = plant.filings();
        return new Site(
                plant.folder(),
                facts == null ? "" : facts.facility(),
                facts != null,
                facts == null || facts.readable(),
                Stream.concat(
                                facts == null ? Stream.of() : facts.sources().stream(),
                                filings.stream().map(Filing::source).filter(id -> !id.isEmpty()))
                        .distinct()
                        .toList(),
                plant.rows().size());
    }

    /** All that fit, the most pressing first. The notes say what keeps the list from being whole. */
    public Page<Due> due(String search, LocalDate asOf) {
        Predicate<String> fits = matching(search);
        List<Dues> all = index.plants().stream().map(plant -> dues(plant, asOf)).toList();
        dues.keySet().removeIf(folder -> index.find(folder).isEmpty());
        List<Due> found = all.stream()
                .flatMap(each -> each.all().stream())
                .filter(due -> search.isBlank()
                        || fits.test(String.join(
                                " ",
                                due.folder(),
                                due.facility(),
                                due.source(),
                                due.pollutant(),
                                due.citation(),
                                due.status())))
                .sorted(Due.URGENCY)
                .toList();
        long waiting = index.rows().filter(row -> row.filing() == null).count();
        long unread = index.rows()
                .filter(row -> row.filing() != null && row.filing().verdict().equals("ERROR"))
                .count();
        return new Page<>(
                found,
                found.size(),
                found.stream().collect(Collectors.groupingBy(Due::status, TreeMap::new, Collectors.counting())),
                Stream.concat(
                                Stream.of(
                                        waiting == 0
                                                ? ""
                                                : "Reports that are still being checked, and do not count yet: "
                                                        + waiting + ".",
                                        unread == 0
                                                ? ""
                                                : "Reports that cannot be read or have no source, and do not count: "
                                                        + unread + "."),
                                all.stream().flatMap(each -> each.notes().stream()))
                        .filter(note -> !note.isEmpty())
                        .toList());
    }

    /** The reports that were filed after their deadlines, the newest first. */
    public Page<LateReport> late(String search, LocalDate asOf, int from) {
        Predicate<String> fits = matching(search);
        List<Filing> filings = index.rows()
                .flatMap(row -> Stream.ofNullable(row.filing()))
                .filter(each ->
                        search.isBlank() || fits.test(String.join(" ", each.path(), each.facility(), each.source())))
                .sorted(Comparator.comparing(Filing::date).reversed())
                .toList();
        return Page.of(LateReport.of(filings, asOf), from, Map.of(), List.of());
    }

    List<Due> due(Plant plant, LocalDate asOf) {
        return dues(plant, asOf).all();
    }

    private Dues dues(Plant plant, LocalDate asOf) {
        Stackcheck rules = checker.get();
        List<String> key = Stream.concat(
                        Stream.of(
                                asOf.toString(),
                                rules.library().fingerprint(),
                                String.valueOf(plant.listing().files().get(Facility.FILE))),
                        plant.rows().stream()
                                .filter(row -> row.filing() != null)
                                .map(Row::key))
                .toList();
        Dues known = dues.get(plant.folder());
        if (known == null || !known.key().equals(key)) {
            Options.Upload facility = null;
            try {
                facility = store.upload(Names.facilityFile(plant.folder())).orElse(null);
                List<Due> all = Schedule.of(rules, plant.folder(), facility, plant.filings(), asOf);
                known = new Dues(key, all, SubpartNotes.of(rules, plant.folder(), facility, all));
            } catch (BadInput bad) {
                known = new Dues(
                        key,
                        Schedule.ofWhatCanBeRead(rules, plant.folder(), facility, plant.filings(), asOf),
                        List.of("Not all is listed, because of "
                                + bad.problems().get(0)));
            }
            dues.put(plant.folder(), known);
        }
        return known;
    }
}
