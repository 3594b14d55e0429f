package dev.stackcheck.page;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.intake.SheetChoices;
import dev.stackcheck.render.ResultsPage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows of the report in hand.
 *
 * @param results the markup of the limits and of the rest; null unless the report was judged
 * @param missing the fields that would settle what needs attention
 * @param original null for a YAML report
 */
public record Answer(
        Summary summary,
        List<Fault> faults,
        ResultsPage.@Nullable Markup results,
        List<Missing> missing,
        @Nullable Original original) {
    /** @param test from 1; 0 where the finding is about the source */
    public record Missing(int test, String field) {}

    /** @param file the name under which the report or its facility file was sent */
    public record Fault(String file, int line, int column, String cell, String path, String message) {
        static Fault of(Problem problem) {
            Place place = problem.place();
            return new Fault(
                    place.file(), place.line(), place.column(), place.cell(), problem.path(), problem.message());
        }
    }

    public static Answer of(Stackcheck checker, Submission sent) {
        return of(checker, sent, sent.judge(checker));
    }

    public static Answer of(Stackcheck checker, Submission sent, Outcome outcome) {
        Summary summary = Summary.of(sent, outcome);
        Original original = Original.of(checker.intake(), sent);
        if (!(outcome instanceof Review review)) {
            List<Problem> errors = sent.question().isEmpty() ? ((Refusal) outcome).errors() : List.of();
            return new Answer(summary, errors.stream().map(Fault::of).toList(), null, List.of(), original);
        }
        List<Missing> missing = review.findings().stream()
                .filter(finding -> finding.status() == Status.INCONCLUSIVE)
                .flatMap(finding -> finding.missing().stream()
                        .map(field -> new Missing(finding.subject().test(), field)))
                .distinct()
                .toList();
        return new Answer(summary, List.of(), ResultsPage.of(review, sent.links(checker)), missing, original);
    }

    /** The faults of each source of a facility file, whether or not a report names it. */
    public static Answer ofFacility(Stackcheck checker, Options.Upload file) {
        Set<Fault> faults = new LinkedHashSet<>();
        List<String> ids =
                FileFacts.of(checker.intake(), file, SheetChoices.NONE).sources();
        for (String id : ids.isEmpty() ? List.of("") : ids) {
            try {
                checker.source(file, null, new Options("", true, false, null, id, List.of()));
            } catch (BadInput bad) {
                bad.problems().stream()
                        .map(each -> new Problem(
                                each.place(),
                                id.isEmpty()
                                        ? each.path()
                                        : each.path()
                                                .replaceFirst(
                                                        "^source\\b", Matcher.quoteReplacement("sources{" + id + "}")),
                                each.message()))
                        .map(Fault::of)
                        .forEach(faults::add);
            }
        }
        String headline = faults.isEmpty()
                ? "The facility file has no faults of form."
                : "Its reports cannot be checked until it is mended.";
        return new Answer(
                new Summary(faults.isEmpty() ? "" : "ERROR", headline, "", "", "", null),
                List.copyOf(faults),
                null,
                List.of(),
                null);
    }
}
