package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.history.Comparison;
import dev.stackcheck.history.Filing;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.SheetChoices;
import dev.stackcheck.page.FileFacts;
import dev.stackcheck.page.OpenFile;
import dev.stackcheck.page.Pairer;
import dev.stackcheck.page.Pairing;
import dev.stackcheck.page.Submission;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report with the facility file beside it, paired and judged as the page does it.
 *
 * @param source the id of its source in the facility file; else empty
 * @param unused whether a facility file lies beside it whose limits were not held against it
 */
record Judged(Submission sent, String source, boolean unused, Outcome outcome) {
    /** How the reviewer has the page judge. */
    record Settings(boolean unrounded, boolean strict) {
        static final Settings USUAL = new Settings(false, false);
    }

    static Judged of(Stackcheck checker, Options.Upload report, Options.@Nullable Upload facility, Settings settings) {
        Pairing pairing = pair(checker, report, facility);
        Submission sent = new Submission(
                report,
                pairing.facility().isEmpty() ? null : facility,
                pairing.picked(),
                pairing.question(),
                "",
                List.of(),
                Map.of(),
                List.of(),
                List.of(),
                false,
                settings.unrounded(),
                settings.strict());
        return new Judged(
                sent,
                pairing.source(),
                facility != null
                        && pairing.facility().isEmpty()
                        && pairing.question().isEmpty(),
                sent.judge(checker));
    }

    static Pairing pair(Stackcheck checker, Options.Upload report, Options.@Nullable Upload facility) {
        List<OpenFile> files = Stream.of(report, facility)
                .filter(Objects::nonNull)
                .map(file -> new OpenFile(
                        file.name(),
                        file.name(),
                        1,
                        !Intake.isYaml(file.name(), file.bytes()),
                        FileFacts.of(checker.intake(), file, SheetChoices.NONE),
                        null))
                .toList();
        return Pairer.pair(files).getOrDefault(report.name(), new Pairing("", "", "", ""));
    }

    Filing filing() {
        return Filing.of(sent.report().name(), source, outcome);
    }

    /** With the warnings that the folder's other reports give. */
    Outcome among(List<Filing> others, Stackcheck checker) {
        return outcome instanceof Review review ? Comparison.of(review, filing(), others, checker.library()) : outcome;
    }
}
