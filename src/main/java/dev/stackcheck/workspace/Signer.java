package dev.stackcheck.workspace;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.render.JsonReport;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Freezes a review, and reopens one. A frozen one is never changed or removed. */
final class Signer {
    private static final int MOST_SIGNED = 999;
    private static final int LONGEST_NAME = 200;

    private final Store store;
    private final Clock clock;

    /** @param byProxy whether an authenticating proxy gave the name */
    record Reviewer(String name, boolean byProxy) {
        Reviewer {
            name = name.replaceAll("[\\p{Cc}\\s]+", " ").strip();
            if (name.isEmpty() || name.length() > LONGEST_NAME) {
                throw new BadInput(
                        Place.top("request"),
                        "type the reviewer's name under “Your review”, in up to " + LONGEST_NAME + " letters");
            }
        }
    }

    Signer(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    void sign(Stackcheck checker, MemoForm form, Dossier dossier, Reviewer reviewer) {
        String path = dossier.sent().report().name();
        String folder = Names.folder(path);
        List<String> names = Signatures.names(store, folder);
        int number = Signatures.of(names, Names.name(path)).size() + 1;
        if (Signatures.standing(names, Names.name(path)).isPresent() || number > MOST_SIGNED) {
            throw new Conflict("the review of " + path + " is signed already");
        }
        if (!(dossier.memo().outcome() instanceof Review review)) {
            throw new BadInput(((Refusal) dossier.memo().outcome()).errors());
        }
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        Memo.Case signed = new Memo.Case(
                review,
                dossier.memo().notes().by(reviewer.name()),
                dossier.memo().reviewFile(),
                "Signed in stackcheck by " + reviewer.name()
                        + (reviewer.byProxy() ? " (logged in)" : " (name as typed)") + ", "
                        + now.toString().replace("T", " ").replace("Z", " UTC"));
        Memo memo = new Memo(checker.library(), form);
        Map<String, byte[]> files = new TreeMap<>();
        dossier.inputs().forEach(file -> files.put(Signature.INPUTS + Names.name(file.name()), file.bytes()));
        files.put("findings.json", JsonReport.of(review, true));
        files.put("memo.pdf", memo.file(Stream.of(signed), true));
        files.put("memo.html", memo.file(Stream.of(signed), false));
        byte[] rules = RulesZip.of(checker.library());
        Map<String, String> sums = new TreeMap<>();
        files.forEach((name, bytes) -> sums.put(name, Digest.whole(bytes)));
        byte[] signature = json(new Signature(
                Signature.FORMAT,
                Names.name(path),
                reviewer.name(),
                reviewer.byProxy() ? "proxy" : "typed",
                now.toString(),
                review.verdict().label(),
                review.headline(),
                Signature.limitsOf(review),
                dossier.sent().unrounded(),
                dossier.sent().strict(),
                checker.library().fingerprint(),
                Digest.whole(rules),
                sums));
        files.put(Signature.FILE, signature);
        String name = String.format(
                Locale.ROOT,
                "%s--%03d-%s-%s",
                Names.name(path),
                number,
                Versions.TIME.format(now),
                Digest.of(signature));
        String zip = Signatures.rules(folder, Digest.whole(rules));
        if (!store.stamp(zip).equals(Digest.of(rules))) {
            store.write(zip, rules);
        }
        store.writeFolder(Signatures.folder(folder) + "/" + name, files);
        enter(folder);
    }

    void reopen(String path, Reviewer reviewer) {
        String folder = Names.folder(path);
        String last = Signatures.standing(Signatures.names(store, folder), Names.name(path))
                .orElseThrow(() -> new Conflict("the review of " + path + " is not signed"));
        String words = "Reopened by " + reviewer.name() + ", " + clock.instant().truncatedTo(ChronoUnit.SECONDS) + "\n";
        store.write(
                Signatures.folder(folder) + "/" + last + Signatures.REOPENED, words.getBytes(StandardCharsets.UTF_8));
    }

    /** Lists each signed review in the ledger, by which one that is removed whole is missed. */
    private void enter(String folder) {
        String lines = Signatures.names(store, folder).stream()
                .filter(Signatures::isOne)
                .map(name -> name + "\n")
                .collect(Collectors.joining());
        try {
            store.write(Signatures.folder(folder) + "/" + Signatures.LEDGER, lines.getBytes(StandardCharsets.UTF_8));
        } catch (Unsaved full) {
            // The review is signed all the same, and the next one enters it.
        }
    }

    private static byte[] json(Signature signature) {
        try {
            return Signatures.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(signature);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
