package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Intake;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which source of a facility file a report is of. */
public final class SourceIds {
    private final List<String> ids;
    private final String facility;

    /** A broken file has no sources here. Its faults are told by the reports that need it. */
    public SourceIds(Options.@Nullable Upload facilityFile) {
        Sources sources = Sources.orNone(facilityFile);
        this.ids = sources.ids();
        this.facility = sources.facility();
    }

    /**
     * The id, or nothing where the report describes its own source or does not say which it means. One that names
     * another plant gets a label that is no id, since plants share ids.
     */
    public String of(Options.Upload report, Outcome outcome) {
        if (ids.isEmpty() || !(outcome instanceof Review review)) {
            return "";
        }
        boolean listed = Filing.usesFacility(review);
        String unit = review.about("unit");
        boolean otherUnit = ids.size() == 1 && differ(unit, ids.get(0));
        boolean otherPlant = differ(review.about("facility"), facility);
        if ((!listed || ids.size() > 1 || otherUnit || otherPlant) && Intake.isYaml(report.name(), report.bytes())) {
            if (!listed) {
                return "";
            }
            Node.Text id = Documents.read(report.name(), report.bytes(), new Problems()) instanceof Node.Fields root
                    ? Facility.named(new Draft(root, true, List.of()))
                    : null;
            if (id != null && ids.contains(id.text())) {
                return id.text();
            }
        }
        if (otherPlant) {
            return (unit.isEmpty() ? "a source" : unit) + " of " + review.about("facility");
        }
        return otherUnit ? "" : Facility.meant(ids, unit).orElse("");
    }

    private static boolean differ(String name, String other) {
        return !name.isEmpty() && !other.isEmpty() && !Spelling.fold(name).equals(Spelling.fold(other));
    }
}
