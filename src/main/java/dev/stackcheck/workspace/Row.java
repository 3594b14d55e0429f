package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Headroom;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.history.Filing;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.page.Summary;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A report in the workspace's lists.
 *
 * @param key all that it was made from
 * @param verdict today's: a status, ERROR, NO SOURCE, or CHECKING while it is not known
 * @param signed the verdict that was signed; empty unless the review is signed
 * @param signature the id of that signed review
 * @param filing null until it has been judged
 */
public record Row(
        String path,
        String key,
        String verdict,
        String deciding,
        Standing.State state,
        String signed,
        String signedBy,
        String signature,
        String caution,
        @Nullable Filing filing) {
    static final String CHECKING = "CHECKING";

    static Row waiting(String path, String key) {
        return new Row(path, key, CHECKING, "", Standing.State.OPEN, "", "", "", "", null);
    }

    /** @param signatures the names in its folder of signed reviews */
    Row judged(Stackcheck checker, Store store, List<String> signatures) {
        String folder = Names.folder(path);
        String cautions = "";
        Outcome outcome;
        Summary summary;
        String source = "";
        try {
            Judged judged = Headroom.keep(() -> Judged.of(
                    checker,
                    store.require(path),
                    store.upload(Names.facilityFile(folder)).orElse(null),
                    Judged.Settings.USUAL));
            outcome = judged.outcome();
            summary = Summary.of(judged.sent(), outcome);
            source = judged.source();
            cautions = caution(judged);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            outcome = Refusal.of(
                    path,
                    fault instanceof BadInput bad
                            ? bad
                            : new BadInput(
                                    Place.top(path), "it could not be checked here; try `stackcheck check` on it"));
            summary = Summary.of(outcome);
        }
        Optional<String> id = Signatures.standing(signatures, Names.name(path));
        Optional<Signature> read = id.flatMap(each -> readable(store, folder, each));
        return new Row(
                path,
                key,
                summary.verdict(),
                summary.deciding(),
                id.isPresent() ? Standing.State.SIGNED : Standing.unsigned(store, path),
                read.map(Signature::verdict).orElse(""),
                read.map(each -> each.reviewer() + ", " + each.time().replaceFirst("T.*", ""))
                        .orElse(""),
                id.orElse(""),
                (cautions + " "
                                + String.join(
                                        " ",
                                        id.map(each -> Standing.cautions(checker, store, path, each))
                                                .orElse(List.of())))
                        .strip(),
                Filing.of(path, source, outcome));
    }

    private static String caution(Judged judged) {
        Options.Upload report = judged.sent().report();
        if (judged.unused()) {
            return "It describes its own source, so the limits in " + Facility.FILE + " are not used.";
        }
        boolean lacksOne = !judged.sent().question().isEmpty() || !Intake.isYaml(report.name(), report.bytes());
        return judged.sent().facility() == null && lacksOne
                ? "It is under no source. Open it, and use “File under a source”."
                : "";
    }

    private static Optional<Signature> readable(Store store, String folder, String id) {
        try {
            return Optional.of(Signatures.read(store, folder, id));
        } catch (BadInput altered) {
            // Its cautions say so.
            return Optional.empty();
        }
    }
}
