package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.notes.ReviewFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a report's review stands.
 *
 * @param signed its signed reviews, the newest first
 * @param cautions what has changed since the one that stands was signed
 * @param original the path of the file as it came; empty if it has not been edited
 */
public record Standing(
        State state, List<Signed> signed, List<String> cautions, String original, List<Versions.Version> versions) {
    public enum State {
        OPEN,
        RETURNED,
        SIGNED
    }

    /**
     * @param signature null if it is missing or altered
     * @param reopened by whom and when; empty if it stands
     */
    public record Signed(String id, @Nullable Signature signature, String reopened, List<String> faults) {}

    static Standing of(Stackcheck checker, Store store, Versions versions, String path) {
        String folder = Names.folder(path);
        List<String> names = Signatures.names(store, folder);
        List<Signed> signed = new ArrayList<>();
        Signatures.of(names, Names.name(path)).forEach(id -> signed.add(0, signed(store, folder, id)));
        Optional<String> stands = Signatures.standing(names, Names.name(path));
        return new Standing(
                stands.isPresent() ? State.SIGNED : unsigned(store, path),
                signed,
                stands.map(id -> cautions(checker, store, path, id)).orElse(List.of()),
                new Originals(store).of(path).orElse(""),
                Stream.of(path, Names.reviewFile(path))
                        .flatMap(file -> versions.of(file).stream())
                        .toList());
    }

    private static Signed signed(Store store, String folder, String id) {
        String reopened = store.read(Signatures.folder(folder) + "/" + id + Signatures.REOPENED)
                .map(Documents::decode)
                .orElse("");
        List<String> faults = Signatures.faults(store, folder, id);
        try {
            return new Signed(id, Signatures.read(store, folder, id), reopened.strip(), faults);
        } catch (BadInput bad) {
            return new Signed(id, null, reopened.strip(), faults);
        }
    }

    static State unsigned(Store store, String path) {
        try {
            return store.upload(Names.reviewFile(path))
                            .filter(file -> !ReviewFile.read(file.name(), file.bytes())
                                    .returned()
                                    .isEmpty())
                            .isPresent()
                    ? State.RETURNED
                    : State.OPEN;
        } catch (BadInput broken) {
            // The page says what is wrong with it when the report is opened.
            return State.OPEN;
        }
    }

    /** Judges the frozen inputs by today's rules, and holds the folder's files against them. */
    static List<String> cautions(Stackcheck checker, Store store, String path, String id) {
        String folder = Names.folder(path);
        String facility = Names.facilityFile(folder);
        try {
            Signature signature = Signatures.read(store, folder, id);
            Function<String, Optional<Options.Upload>> frozen = file -> Optional.of(Signature.INPUTS + Names.name(file))
                    .filter(signature.files()::containsKey)
                    .map(name -> new Options.Upload(file, Signatures.file(store, folder, id, name)));
            Options.Upload report =
                    frozen.apply(path).orElseThrow(() -> new BadInput(Place.top(id), "it has no report"));
            List<String> cautions = new ArrayList<>();
            List<String> byRules = signature.differences(
                    Judged.of(checker, report, frozen.apply(facility).orElse(null), signature.settings())
                            .outcome());
            if (!byRules.isEmpty()) {
                cautions.add("Today's rules would decide otherwise: " + String.join("; ", byRules) + ".");
            }
            List<String> changed = Stream.of(path, facility)
                    .filter(file -> !store.stamp(file)
                            .equals(frozen.apply(file)
                                    .map(then -> Digest.of(then.bytes()))
                                    .orElse("")))
                    .toList();
            if (!changed.isEmpty()) {
                List<String> byFiles = store.upload(path)
                        .map(now -> signature.differences(
                                Judged.of(checker, now, store.upload(facility).orElse(null), signature.settings())
                                        .outcome()))
                        .orElse(List.of("the report is gone"));
                // A facility file changes for its other sources too, so it is named only where that matters.
                if (changed.contains(path) || !byFiles.equals(byRules)) {
                    cautions.add("Changed since it was signed: "
                            + Spelling.series(changed.stream().map(Names::name).toList()) + "."
                            + (byFiles.isEmpty() ? "" : " As the files stand, " + String.join("; ", byFiles) + "."));
                }
            }
            return cautions;
        } catch (BadInput bad) {
            return List.of("The signed review is not as it was signed. " + Signatures.words(bad) + ".");
        }
    }
}
