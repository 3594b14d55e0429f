package dev.stackcheck;

import dev.stackcheck.document.Digest;
import dev.stackcheck.finding.Review;
import dev.stackcheck.rulebook.Edition;
import dev.stackcheck.rulebook.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what a review was made from. */
final class Provenances {
    private Provenances() {}

    static Review.Provenance of(
            Options.Upload report, Options.@Nullable Upload source, Options options, Library library, Edition edition) {
        List<Review.Input> inputs = new ArrayList<>();
        inputs.add(Review.Input.of("Report", report.name(), report.bytes()));
        if (source != null) {
            inputs.add(Review.Input.of(Review.Input.SOURCE, source.name(), source.bytes()));
        }
        String fingerprint = fingerprint(
                inputs.get(0).fingerprint(), source == null ? "" : inputs.get(1).fingerprint(), options);
        options.layouts().forEach(file -> inputs.add(Review.Input.of("Layout", file.name(), file.bytes())));
        return new Review.Provenance(
                report.name(),
                fingerprint,
                library.fingerprint(),
                edition.name(),
                edition.says(),
                options.rounds(),
                options.strict(),
                List.copyOf(inputs),
                choices(options));
    }

    /** Of every input that can change a verdict. A report that stands alone has its own file's. */
    private static String fingerprint(String own, String source, Options options) {
        String typed = (options.cells().isEmpty() ? "" : "\n" + new TreeMap<>(options.cells()))
                + (options.tables().isEmpty() ? "" : "\n" + options.tables())
                + options.layouts().stream()
                        .map(file -> "\n" + Digest.of(file.bytes()))
                        .collect(Collectors.joining());
        return source.isEmpty() && options.setAside().isEmpty() && typed.isEmpty()
                ? own
                : Digest.of(String.join(
                        "\n", own, source, options.sourceId(), String.join("\n", options.setAside()) + typed));
    }

    private static List<String> choices(Options options) {
        List<String> choices = new ArrayList<>();
        new TreeMap<>(options.cells())
                .forEach((cell, text) -> choices.add(
                        "Cell " + cell + (text.isBlank() ? " was emptied." : " was typed over with “" + text + "”.")));
        options.setAside().forEach(name -> choices.add("“" + name + "” was set aside unread, as bearing on no limit."));
        if (!options.tables().isEmpty()) {
            choices.add("Of a PDF, only these tables were read: " + String.join(", ", options.tables()) + ".");
        }
        if (!options.sourceId().isEmpty()) {
            choices.add("The source was chosen as “" + options.sourceId() + "”.");
        }
        if (!options.edition().isEmpty()) {
            choices.add("The edition was chosen as “" + options.edition() + "”.");
        }
        return List.copyOf(choices);
    }
}
