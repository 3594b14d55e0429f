package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says where a subpart's intervals may be missing from a schedule, so that a short list is not taken for a whole one. */
public final class SubpartNotes {
    private SubpartNotes() {}

    /** For each source of a sound facility file. */
    public static List<String> of(Stackcheck checker, String folder, Options.@Nullable Upload file, List<Due> dues) {
        if (file == null) {
            return List.of();
        }
        Sources sources = Sources.of(file);
        List<String> notes = new ArrayList<>();
        for (String id : sources.ids()) {
            Report source = checker.source(file, null, new Options("", true, false, null, id, List.of()));
            notes.addAll(notes(
                    (sources.facility().isEmpty() ? folder : sources.facility()) + ", " + id,
                    checker.engine(source.edition()).subparts(source),
                    dues.stream().anyMatch(due -> due.source().equals(id))));
        }
        return notes;
    }

    /** For a report that describes its own source. */
    public static List<String> of(Filing filing, Outcome outcome) {
        return !filing.listed() && outcome instanceof Review review
                ? notes(
                        filing.source().isEmpty() ? filing.path() : filing.source(),
                        review.findings(Kind.APPLICABILITY),
                        true)
                : List.of();
    }

    /** The rest speaks of a report, and here there may be none. */
    private static String firstSentence(String message) {
        int end = message.indexOf(". ");
        return end < 0 ? message : message.substring(0, end + 1);
    }

    private static List<String> notes(String whose, List<Finding> subparts, boolean hasLines) {
        List<String> open = subparts.stream()
                .filter(each -> each.status() == Status.INCONCLUSIVE || each.status() == Status.WARNING)
                .map(each ->
                        whose + ": " + firstSentence(each.message()) + " Tests that it calls for may be missing here.")
                .toList();
        return !open.isEmpty() || hasLines || subparts.stream().noneMatch(each -> each.status() == Status.PASS)
                ? open
                : List.of(whose + ": A subpart covers this source, but on the facts given no built-in interval applies."
                        + " docs/due.md lists what each turns on, and those that are not built in.");
    }
}
