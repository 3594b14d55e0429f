package dev.stackcheck.workspace;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.history.Filing;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.OwnFiles;
import dev.stackcheck.intake.SheetChoices;
import dev.stackcheck.page.FileFacts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One folder of the index: its facility file, and a row for each report. */
final class Plant {
    private final Store store;
    private final String folder;
    private final Map<String, Row> rows = new ConcurrentSkipListMap<>();
    private volatile Listing listing = new Listing(Map.of(), List.of(), List.of(), List.of());
    private volatile List<String> notRead = List.of();
    private volatile @Nullable FileFacts facility;
    private String rules = "";

    Plant(Store store, String folder) {
        this.store = store;
        this.folder = folder;
    }

    String folder() {
        return folder;
    }

    Collection<Row> rows() {
        return rows.values();
    }

    Listing listing() {
        return listing;
    }

    /** The paths of what might hold a report and is not read. */
    List<String> notRead() {
        return notRead;
    }

    /** Null if it has no facility file. */
    @Nullable
    FileFacts facility() {
        return facility;
    }

    List<Filing> filings() {
        return rows.values().stream()
                .flatMap(row -> Stream.ofNullable(row.filing()))
                .toList();
    }

    /** A row of the cache counts only if the first listing finds its key unchanged. */
    void recall(Row row) {
        rows.put(row.path(), row);
    }

    /**
     * Looks at the folder again. Each report whose files have changed waits to be judged.
     *
     * @param above a report of each folder that this one lies in, by which a PDF is known for an attachment
     * @return whether anything changed
     */
    synchronized boolean list(Stackcheck checker, String version, Supplier<List<String>> above) {
        Listing now = Listing.of(store, folder);
        if (now.equals(listing) && version.equals(rules)) {
            return false;
        }
        String shared = version + "|" + now.files().get(Facility.FILE);
        Map<String, List<String>> signed = now.signatures().stream()
                .collect(Collectors.groupingBy(name -> Signatures.reportOf(name.replace(Signatures.REOPENED, ""))));
        UnaryOperator<String> key = name -> Digest.of(shared + "|" + now.files().get(name) + "|"
                + now.files().get(Names.reviewFile(name)) + "|" + signed.get(name));
        Predicate<String> known = path -> Optional.ofNullable(rows.get(path))
                .filter(row -> row.key().equals(key.apply(Names.name(path))))
                .isPresent();
        List<String> own = now.files().keySet().stream()
                .map(name -> Names.in(folder, name))
                .toList();
        List<String> paths = Stream.concat(own.stream(), above.get().stream()).toList();
        List<FolderRole> roles = FolderRole.of(
                paths,
                path -> Names.folder(path).equals(folder) && !known.test(path) && isNoReport(path),
                path -> !Names.folder(path).equals(folder) || known.test(path) || hasRuns(checker, path));
        Set<String> reports = new HashSet<>();
        List<String> unread = new ArrayList<>(
                now.passedBy().stream().map(name -> Names.in(folder, name)).toList());
        for (int at = 0; at < own.size(); at++) {
            boolean zip = Names.ending(own.get(at)).equalsIgnoreCase(".zip");
            if (roles.get(at) == FolderRole.SKIPPED || (roles.get(at) == FolderRole.REPORT && zip)) {
                unread.add(own.get(at));
            } else if (roles.get(at) == FolderRole.REPORT) {
                reports.add(own.get(at));
            }
        }
        // A signed review is listed even if its report is gone.
        signed.forEach((name, ids) -> Signatures.standing(ids, name)
                .filter(id -> !name.isEmpty())
                .ifPresent(id -> reports.add(Names.in(folder, name))));
        rows.keySet().retainAll(reports);
        reports.stream()
                .filter(known.negate())
                .forEach(path -> rows.put(path, Row.waiting(path, key.apply(Names.name(path)))));
        if (!Objects.equals(now.files().get(Facility.FILE), listing.files().get(Facility.FILE))) {
            facility = now.files().containsKey(Facility.FILE) ? readFacility(checker) : null;
        }
        notRead = List.copyOf(unread);
        listing = now;
        rules = version;
        return true;
    }

    private boolean isNoReport(String path) {
        try {
            return OwnFiles.isFindings(store.at(path));
        } catch (BadInput bad) {
            return false;
        }
    }

    private boolean hasRuns(Stackcheck checker, String path) {
        try {
            return checker.intake().isPdfWithRuns(path, store.require(path).bytes());
        } catch (BadInput bad) {
            return false;
        }
    }

    private FileFacts readFacility(Stackcheck checker) {
        try {
            return FileFacts.of(checker.intake(), store.require(Names.facilityFile(folder)), SheetChoices.NONE);
        } catch (BadInput bad) {
            return new FileFacts(FileFacts.Role.FACILITY, false, "", "", "", false, List.of());
        }
    }

    /** Judges the rows that wait, for as long as it may go on. Returns how many. */
    int judge(Stackcheck checker, BooleanSupplier goesOn) {
        int done = 0;
        for (Row row : List.copyOf(rows.values())) {
            if (row.filing() == null) {
                if (!goesOn.getAsBoolean()) {
                    break;
                }
                rows.replace(row.path(), row, row.judged(checker, store, listing.signatures()));
                done++;
            }
        }
        return done;
    }
}
