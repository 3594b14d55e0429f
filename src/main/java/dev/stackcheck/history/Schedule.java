package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Status;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.rulebook.TestFilter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out when each limit of a folder's sources is next to be tested. */
public final class Schedule {
    private final String folder;
    private final LocalDate asOf;
    private final Practice practice;

    /** @param note what is said on each of its lines */
    private record Source(
            String facility, String id, String key, List<Duty> duties, List<Filing> filings, String note) {}

    private Schedule(String folder, LocalDate asOf, Practice practice) {
        this.folder = folder;
        this.asOf = asOf;
        this.practice = practice;
    }

    /**
     * The facility file's sources in its order, then those that reports describe themselves.
     *
     * @throws BadInput if the facility file is broken
     */
    public static List<Due> of(
            Stackcheck checker,
            String folder,
            Options.@Nullable Upload facilityFile,
            List<Filing> ofTheFolder,
            LocalDate asOf) {
        Sources listed = facilityFile == null ? Sources.NONE : Sources.of(facilityFile);
        return of(
                checker,
                folder,
                listed,
                id -> Sources.duties(checker, Objects.requireNonNull(facilityFile), id),
                ofTheFolder,
                asOf);
    }

    /** For a facility file that is known to be broken: a fault in one source must not hide that another is overdue. */
    public static List<Due> ofWhatCanBeRead(
            Stackcheck checker,
            String folder,
            Options.@Nullable Upload facilityFile,
            List<Filing> ofTheFolder,
            LocalDate asOf) {
        Function<String, List<Duty>> duties = id -> {
            try {
                return Sources.duties(checker, Objects.requireNonNull(facilityFile), id);
            } catch (BadInput bad) {
                return List.of();
            }
        };
        return of(checker, folder, Sources.orNone(facilityFile), duties, ofTheFolder, asOf);
    }

    private static List<Due> of(
            Stackcheck checker,
            String folder,
            Sources listed,
            Function<String, List<Duty>> ofTheFile,
            List<Filing> ofTheFolder,
            LocalDate asOf) {
        List<Filing> read = ofTheFolder.stream()
                .filter(each -> !each.verdict().equals(Filing.ERROR))
                .toList();
        String strays = strays(ofTheFolder, listed);
        List<Source> sources = new ArrayList<>();
        for (String id : listed.ids()) {
            List<Filing> own =
                    read.stream().filter(each -> idOf(each, listed).equals(id)).toList();
            sources.add(new Source(listed.facility(), id, id, duties(ofTheFile.apply(id), own), own, strays));
        }
        for (List<Filing> own : bySource(read.stream()
                .filter(each -> !each.listed() && idOf(each, listed).isEmpty())
                .toList())) {
            Filing first = own.get(0);
            String facility = own.stream()
                    .map(Filing::facility)
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
            String note = first.source().isEmpty() && own.size() > 1
                    ? "These reports name no `unit`, and are taken to be of one source because they describe it alike."
                    : "";
            sources.add(new Source(
                    facility,
                    first.source(),
                    first.sourceKey(),
                    duties(List.of(), own),
                    own,
                    Phrases.join(note, strays)));
        }
        Schedule schedule =
                new Schedule(folder, asOf, new Practice(checker.library().usual()));
        return sources.stream()
                .flatMap(source -> schedule.lines(source).stream())
                .toList();
    }

    /** The reports that were judged with a facility file, and do not say which of its sources they are of. */
    public static List<Filing> unplaced(Options.@Nullable Upload facilityFile, List<Filing> ofTheFolder) {
        return unplaced(facilityFile == null ? Sources.NONE : Sources.of(facilityFile), ofTheFolder);
    }

    private static List<Filing> unplaced(Sources listed, List<Filing> filings) {
        return filings.stream()
                .filter(each -> each.listed() && idOf(each, listed).isEmpty())
                .toList();
    }

    private static String idOf(Filing filing, Sources listed) {
        List<String> alike = listed.ids().stream()
                .filter(id -> TestFilter.key(id).equals(filing.sourceKey()))
                .toList();
        return !filing.mayBeAt(listed.facility())
                ? ""
                : listed.ids().contains(filing.source()) ? filing.source() : alike.size() == 1 ? alike.get(0) : "";
    }

    private static String strays(List<Filing> filings, Sources listed) {
        return Phrases.join(
                named(
                        "Not read, and so not counted: ",
                        filings.stream()
                                .filter(each -> each.verdict().equals(Filing.ERROR))
                                .toList()),
                named("Of no certain source, and so not counted: ", unplaced(listed, filings)));
    }

    private static String named(String lead, List<Filing> filings) {
        int more = filings.size() - Phrases.MOST_NAMED;
        return filings.isEmpty()
                ? ""
                : lead
                        + filings.stream()
                                .limit(Phrases.MOST_NAMED)
                                .map(Filing::name)
                                .collect(Collectors.joining(", "))
                        + (more > 0 ? " and " + more + " more." : ".");
    }

    /** A report that names no facility goes with those that do, unless they name several. */
    private static List<List<Filing>> bySource(List<Filing> filings) {
        List<List<Filing>> sources = new ArrayList<>();
        for (List<Filing> alike : grouped(filings, Filing::sourceKey)) {
            Collection<List<Filing>> byFacility = grouped(alike, each -> TestFilter.key(each.facility()));
            boolean one = byFacility.stream()
                            .filter(each -> !each.get(0).facility().isEmpty())
                            .count()
                    < 2;
            sources.addAll(one ? List.of(alike) : byFacility);
        }
        return sources;
    }

    private static Collection<List<Filing>> grouped(List<Filing> filings, Function<Filing, String> key) {
        return filings.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** A report may list only the limits that it tests, so an older one's stay until a newer one gives their like. */
    private static List<Duty> duties(List<Duty> ofTheFile, List<Filing> filings) {
        List<Duty> duties = new ArrayList<>(
                ofTheFile.stream().filter(duty -> !duty.every().isEmpty()).toList());
        Set<String> known = duties.stream().map(Duty::kin).collect(Collectors.toCollection(HashSet::new));
        // What the file's facts rule out is not brought back by a report that gives fewer.
        boolean filed = !ofTheFile.isEmpty();
        for (Filing filing : filings.stream()
                .sorted(Comparator.comparing(Filing::date)
                        .thenComparing(Filing::reportDate)
                        .reversed())
                .toList()) {
            List<Duty> fresh = filing.duties().stream()
                    .filter(duty -> !known.contains(duty.kin()) && (duty.certain() || !filed))
                    .toList();
            duties.addAll(fresh);
            fresh.forEach(duty -> known.add(duty.kin()));
        }
        return duties;
    }

    private List<Due> lines(Source source) {
        Map<String, Integer> seen = new HashMap<>();
        List<Due> lines = new ArrayList<>();
        for (Duty duty : source.duties()) {
            String id = Digest.of(String.join(
                    "\n",
                    source.facility().isEmpty() ? folder : source.facility() + "\n" + FolderRole.name(folder),
                    source.key(),
                    duty.kin(),
                    seen.merge(duty.kin(), 1, Integer::sum).toString()));
            Clocks clocks = new Clocks(duty, source.filings(), asOf, practice.daysOfCampaign());
            List<Clocks.Reading> readings = clocks.readings();
            readings.stream()
                    .map(reading -> line(source, duty, reading, note(source, duty, clocks, reading, readings), id))
                    .min(Due.URGENCY.thenComparing(each -> !each.lastStatus().equals(Status.FAIL.name())))
                    .ifPresent(lines::add);
        }
        return lines;
    }

    private static String note(
            Source source, Duty duty, Clocks clocks, Clocks.Reading reading, List<Clocks.Reading> all) {
        Filed<Result> last = reading.last();
        List<String> sentences = new ArrayList<>();
        if (last != null
                && all.stream().anyMatch(other -> !Objects.equals(other.due(), reading.due()))
                && !reading.label().isEmpty()) {
            sentences.add("The dates are those of the test" + reading.label() + ".");
        }
        all.stream()
                .filter(each -> each.last() == null && !each.label().isEmpty())
                .forEach(each -> sentences.add("No test" + each.label() + " counts."));
        sentences.addAll(List.of(clocks.passedOver(last), duty.note(), source.note()));
        return Phrases.join(sentences);
    }

    private Due line(Source source, Duty duty, Clocks.Reading reading, String note, String id) {
        Filed<Result> last = reading.last();
        LocalDate due = reading.due();
        String status = due == null
                ? Due.NEVER_TESTED
                : asOf.isAfter(due)
                        ? Due.OVERDUE
                        : ChronoUnit.DAYS.between(asOf, due) <= practice.daysOfNotice() ? Due.DUE : Due.OK;
        return new Due(
                folder,
                source.facility(),
                source.id(),
                duty.pollutant(),
                duty.everyCitation(),
                reading.every().toString(),
                last == null ? "" : last.part().date(),
                last == null ? "" : last.part().status(),
                last == null ? "" : last.filing().path(),
                due == null ? "" : due.toString(),
                status,
                note,
                duty.limit(),
                id);
    }
}
