package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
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

    /** A broken file has no sources here. Its faults are told by the reports that need it. */
    public SourceIds(Options.@Nullable Upload facilityFile) {
        this.ids = Sources.orNone(facilityFile).ids();
    }

    /** The id, or nothing where the report describes its own source or does not say which it means. */
    public String of(Options.Upload report, Outcome outcome) {
        if (ids.isEmpty() || !(outcome instanceof Review review)) {
            return "";
        }
        boolean listed = Filing.usesFacility(review);
        if (!(listed && ids.size() == 1) && Intake.isYaml(report.name(), report.bytes())) {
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
        return Facility.meant(ids, review.about("unit")).orElse("");
    }
}
