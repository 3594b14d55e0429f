package dev.stackcheck.page;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds each report's facility file. In a folder that is the {@code facility.yaml} beside it, as for the command. Loose
 * files have no folder, and plants share ids such as {@code unit-1}, so whatever is not certain becomes a question.
 */
public final class Pairer {
    private final List<OpenFile> reports;
    private final List<OpenFile> facilities;
    private final Map<String, List<OpenFile>> facilitiesByFolder;
    private final Set<String> foldersWithReports;

    private Pairer(List<OpenFile> files) {
        this.reports =
                files.stream().filter(file -> file.is(FileFacts.Role.REPORT)).toList();
        this.facilities =
                files.stream().filter(file -> file.is(FileFacts.Role.FACILITY)).toList();
        this.facilitiesByFolder = facilities.stream().collect(Collectors.groupingBy(OpenFile::folder));
        this.foldersWithReports = reports.stream().map(OpenFile::folder).collect(Collectors.toSet());
    }

    /** By the report's id. */
    public static Map<String, Pairing> pair(List<OpenFile> files) {
        Pairer pairer = new Pairer(files);
        Map<String, Pairing> pairings = new LinkedHashMap<>();
        pairer.reports.forEach(report -> pairings.put(report.id(), pairer.pair(report)));
        return pairings;
    }

    private Pairing pair(OpenFile report) {
        OpenFile.Choice choice = report.choice();
        if (choice != null) {
            return choice.facility().isEmpty() ? Pairing.ALONE : chosen(report, choice);
        }
        if (!takesFacility(report)) {
            return Pairing.ALONE;
        }
        List<OpenFile> beside = beside(report);
        List<OpenFile> byTheCommand = beside.stream()
                .filter(file -> !file.isLoose() && FolderRole.name(file.path()).equals(Facility.FILE))
                .toList();
        if (!byTheCommand.isEmpty() && !report.known().named().isEmpty()) {
            return with(report, byTheCommand.get(0));
        }
        return beside.isEmpty() ? fromElsewhere(report) : among(report, byTheCommand.isEmpty() ? beside : byTheCommand);
    }

    private Pairing chosen(OpenFile report, OpenFile.Choice choice) {
        return facilities.stream()
                .filter(file -> file.id().equals(choice.facility()))
                .findFirst()
                .map(file -> choice.presumed()
                        ? presumed(report, file, choice.source())
                        : choice.source().isEmpty()
                                ? with(report, file)
                                : new Pairing(file.id(), choice.source(), choice.source(), ""))
                .orElse(Pairing.asking(
                        "The facility file that it was judged with has been closed. Choose its source again."));
    }

    private static Pairing presumed(OpenFile report, OpenFile facility, String source) {
        FileFacts facts = report.known();
        if (Facility.areOthers(facts.facility(), facility.known().facility())) {
            return otherName(report, facility);
        }
        if (!facts.named().isEmpty()) {
            return with(report, facility);
        }
        return facility.known().sources().stream()
                        .anyMatch(id -> !id.equals(source) && Spelling.fold(id).equals(Spelling.fold(facts.unit())))
                ? Pairing.asking("It is of the unit " + Spelling.quote(facts.unit()) + ", and was added to "
                        + Spelling.quote(source) + ". Choose its source.")
                : new Pairing(facility.id(), source, source, "");
    }

    private static Pairing otherName(OpenFile report, OpenFile facility) {
        return Pairing.asking(
                "It names the facility " + Spelling.quote(report.known().facility()) + ", and " + facility.path()
                        + " names " + Spelling.quote(facility.known().facility()) + ". Choose its source.");
    }

    /** Of the facility files that came with the report. */
    private static Pairing among(OpenFile report, List<OpenFile> beside) {
        List<OpenFile> fitting = beside.size() == 1
                ? beside
                : beside.stream().filter(file -> mayHold(file, report)).toList();
        List<OpenFile> sameName =
                fitting.stream().filter(file -> hasSameName(file, report)).toList();
        if (sameName.size() == 1) {
            return with(report, sameName.get(0));
        }
        if (fitting.size() != 1) {
            return Pairing.asking(beside.size()
                    + " facility files came with it, and which is its own is not certain. Choose its source.");
        }
        OpenFile only = fitting.get(0);
        return hasOtherName(only, report) ? otherName(report, only) : with(report, only);
    }

    /** A facility file that came with other reports is theirs. One that came alone may be this report's. */
    private Pairing fromElsewhere(OpenFile report) {
        List<OpenFile> fitting =
                facilities.stream().filter(file -> mayHold(file, report)).toList();
        List<OpenFile> sameName =
                fitting.stream().filter(file -> hasSameName(file, report)).toList();
        List<OpenFile> alone = fitting.stream()
                .filter(file -> !foldersWithReports.contains(file.folder()))
                .toList();
        if (sameName.size() == 1) {
            return with(report, sameName.get(0));
        }
        if (alone.size() == 1 && !hasOtherName(alone.get(0), report) && isOnlyFolderWaiting(report, alone.get(0))) {
            return with(report, alone.get(0));
        }
        String named = report.known().named();
        if (named.isEmpty()) {
            return alone.isEmpty() && sameName.isEmpty()
                    ? Pairing.ALONE
                    : Pairing.asking("A facility file is open that may be its own. Choose its source.");
        }
        return Pairing.asking("It names the source " + Spelling.quote(named)
                + (fitting.isEmpty()
                        ? ", which no open facility file has. Open its facility file, or start one."
                        : ", but no facility file came beside it. Choose its source, or open its facility file."));
    }

    private boolean isOnlyFolderWaiting(OpenFile report, OpenFile facility) {
        long until = Math.max(report.drop(), facility.drop());
        return reports.stream()
                .filter(other -> other.drop() <= until && !other.folder().equals(report.folder()))
                .noneMatch(other -> takesFacility(other) && beside(other).isEmpty() && mayHold(facility, other));
    }

    private static Pairing with(OpenFile report, OpenFile facility) {
        FileFacts facts = report.known();
        List<String> ids = facility.known().sources();
        if (!facts.named().isEmpty() || ids.isEmpty()) {
            return new Pairing(facility.id(), facts.named(), "", "");
        }
        // The command takes a facility's only source on the user's word. Here nobody has said that it is the one.
        String unit = Spelling.fold(facts.unit());
        if (report.choice() == null && ids.size() == 1 && !unit.isEmpty() && !unit.equals(Spelling.fold(ids.get(0)))) {
            return Pairing.asking("It is of the unit " + Spelling.quote(facts.unit()) + ", and " + facility.path()
                    + " has only " + Spelling.quote(ids.get(0)) + ". Choose its source.");
        }
        return Facility.meant(ids, facts.unit())
                .map(id -> new Pairing(facility.id(), id, "", ""))
                .orElse(Pairing.asking(facility.path() + " has " + ids.size()
                        + " sources, and which was tested is not known. Choose one."));
    }

    private List<OpenFile> beside(OpenFile report) {
        return facilitiesByFolder.getOrDefault(report.folder(), List.of());
    }

    /** A YAML report that describes its source stands alone, as it does for the command. */
    private static boolean takesFacility(OpenFile report) {
        return report.imported() || !report.known().named().isEmpty();
    }

    private static boolean mayHold(OpenFile facility, OpenFile report) {
        String named = report.known().named();
        return named.isEmpty()
                || !facility.known().readable()
                || facility.known().sources().contains(named);
    }

    private static boolean hasSameName(OpenFile facility, OpenFile report) {
        String name = Spelling.fold(report.known().facility());
        return !name.isEmpty() && name.equals(Spelling.fold(facility.known().facility()));
    }

    private static boolean hasOtherName(OpenFile facility, OpenFile report) {
        return !report.known().facility().isEmpty()
                && !facility.known().facility().isEmpty()
                && !hasSameName(facility, report);
    }
}
