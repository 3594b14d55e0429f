package dev.stackcheck.history;

import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Timeline;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.rulebook.TestFilter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * All that history and due dates need of one report. It is small, and holds only what JSON can.
 *
 * @param path relative, with {@code /} between its parts
 * @param source its id in the folder's facility file, else the report's unit, else empty
 * @param verdict a {@code Status} name, or ERROR
 * @param date the last day tested, as ISO or empty
 * @param results one for each limit that was tested
 * @param listed whether the source came from a facility file
 * @param likeness the same for reports that describe their sources alike
 * @param duties the source's limits that have an interval
 */
public record Filing(
        String path,
        String folder,
        String source,
        String facility,
        String unit,
        String verdict,
        String headline,
        String date,
        List<Result> results,
        String reportDate,
        boolean listed,
        String likeness,
        List<Duty> duties,
        List<Sampling> samplings) {
    public static final String ERROR = "ERROR";

    private static final List<String> TELLING = List.of(
            "type", "commenced", "heat_input_capacity", "power_capacity", "charging_capacity", "production_capacity");

    /** @param source the source's id in the facility file; empty to go by the report's unit */
    public static Filing of(String path, String source, Outcome outcome) {
        String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        if (!(outcome instanceof Review review)) {
            String why = ((Refusal) outcome)
                    .errors().stream().findFirst().map(Problem::toString).orElse("");
            return new Filing(
                    path, folder, source, "", "", ERROR, why, "", List.of(), "", false, "", List.of(), List.of());
        }
        Timeline timeline = review.timeline().get();
        return new Filing(
                path,
                folder,
                source.isEmpty() ? review.about("unit") : source,
                review.about("facility"),
                review.about("unit"),
                review.verdict().name(),
                review.headline(),
                timeline.tests().stream()
                        .map(Timeline.Dated::lastDay)
                        .max(Comparator.naturalOrder())
                        .orElse(""),
                timeline.held().stream().map(held -> Result.of(review, held)).toList(),
                timeline.reportDate(),
                usesFacility(review),
                Digest.of(TELLING.stream().map(review::about).collect(Collectors.joining("\n"))),
                timeline.duties().stream()
                        .filter(duty -> !duty.every().isEmpty())
                        .toList(),
                Sampling.of(review, timeline));
    }

    static boolean usesFacility(Review review) {
        return review.provenance().inputs().stream()
                .anyMatch(input -> input.role().equals(Review.Input.SOURCE));
    }

    /** The file's name without its folder. */
    String name() {
        return FolderRole.name(path);
    }

    /** Two plants may each have a Boiler 1. A facility file's own reports are its, however they spell its name. */
    boolean mayBeAt(String other) {
        return listed
                || facility.isEmpty()
                || other.isEmpty()
                || TestFilter.key(facility).equals(TestFilter.key(other));
    }

    /** The same for the reports of one source. Those that name none go by how they describe it. */
    String sourceKey() {
        return source.isEmpty() ? "\n" + likeness : TestFilter.key(source);
    }
}
