package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.Digest;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.history.Filing;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.page.Submission;
import dev.stackcheck.render.Memo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A report in the workspace with all that its memo is made of. */
record Dossier(Submission sent, Memo.Case memo, List<Options.Upload> inputs) {
    static Dossier of(
            Stackcheck checker, Store store, String path, Judged.Settings settings, List<Filing> ofTheFolder) {
        Options.Upload report = store.require(path);
        Judged judged = Judged.of(
                checker,
                report,
                store.upload(Names.facilityFile(Names.folder(path))).orElse(null),
                settings);
        Outcome outcome = judged.among(ofTheFolder, checker);
        Optional<Options.Upload> notes = store.upload(Names.reviewFile(path));
        Memo.Case read = notes.map(file -> Memo.Case.of(outcome, file.name(), file.bytes()))
                .orElse(new Memo.Case(outcome));
        Originals originals = new Originals(store);
        Notes listed = originals.listed(report, read.notes(), false, originals.isChangedOutside(report, read.notes()));
        List<String> here = Stream.of(report, judged.sent().facility())
                .filter(Objects::nonNull)
                .map(file -> Digest.of(file.bytes()))
                .toList();
        return new Dossier(
                judged.sent(),
                new Memo.Case(outcome, listed.beside(here), read.reviewFile()),
                Stream.of(
                                Optional.of(report),
                                Optional.ofNullable(judged.sent().facility()),
                                notes,
                                originals.of(path).map(store::require))
                        .flatMap(Optional::stream)
                        .toList());
    }
}
