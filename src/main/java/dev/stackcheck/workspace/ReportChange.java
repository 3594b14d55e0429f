package dev.stackcheck.workspace;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.SheetChoices;
import dev.stackcheck.page.MemoRequest;
import dev.stackcheck.page.Original;
import dev.stackcheck.page.Pairing;
import dev.stackcheck.page.Submission;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;

/**
 * A report as the page wants it saved.
 *
 * @param page the report, its notes and the file as it was opened
 * @param source the id of its source in the folder's facility file; empty if it is not judged with that
 * @param from where the workspace has it; empty if it is new
 * @param stamps the fingerprints that the page last saw there
 * @param stem its name without the ending
 * @param started whether it was started on the page
 */
public record ReportChange(
        MemoRequest page, String source, String from, Stamps stamps, String folder, String stem, boolean started) {
    public ReportChange {
        Objects.requireNonNull(page);
        Objects.requireNonNull(stamps);
    }

    /** The file as it was dropped or opened. */
    Submission came() {
        return Objects.requireNonNullElse(page.report(), page.sent());
    }

    /**
     * What is to be written. A sheet stays as it is unless the command would read it otherwise than the page has: with
     * typed-over cells, a layout, chosen tables or a chosen source.
     *
     * @param asYaml whether it has been YAML in the workspace already
     */
    byte[] content(Stackcheck checker, boolean asYaml) {
        Submission sent = page.sent();
        Options.Upload file = sent.report();
        if (Intake.isYaml(file.name(), file.bytes())) {
            return withSource(checker, file.bytes());
        }
        boolean typed = !sent.cells().isEmpty()
                || !sent.setAside().isEmpty()
                || !sent.edition().isEmpty()
                || !sent.tables().isEmpty();
        boolean same = !asYaml && !typed && (source.isEmpty() || isPairedAlike(checker));
        if (same
                && (sent.layouts().isEmpty()
                        || asRead(checker, sent.options().choices(checker.intake()))
                                .equals(asRead(checker, SheetChoices.NONE)))) {
            return file.bytes();
        }
        String yaml = Original.yaml(checker.intake(), sent);
        if (yaml == null) {
            if (from.isEmpty() || same) {
                return file.bytes();
            }
            throw new BadInput(
                    Place.top(file.name()), "your changes cannot be saved until each of its faults is mended");
        }
        return withSource(checker, yaml.getBytes(StandardCharsets.UTF_8));
    }

    private boolean isPairedAlike(Stackcheck checker) {
        Options.Upload facility = page.sent().facility();
        Options.Upload report = page.sent().report();
        Pairing pairing = Judged.pair(
                checker,
                new Options.Upload("plant/" + Names.name(report.name()), report.bytes()),
                facility == null ? null : new Options.Upload(Names.facilityFile("plant"), facility.bytes()));
        return pairing.question().isEmpty() && pairing.source().equals(source);
    }

    /** The YAML of the sheet as it came; empty if it cannot be read. */
    String asRead(Stackcheck checker, SheetChoices choices) {
        Options.Upload file = came().report();
        try {
            return checker.intake()
                    .draft(file.name(), file.bytes(), choices, new Problems())
                    .yaml();
        } catch (BadInput bad) {
            return "";
        }
    }

    /** Writes the source's id in, so that the command holds the facility's limits against the report too. */
    private byte[] withSource(Stackcheck checker, byte[] yaml) {
        Draft draft;
        try {
            draft = checker.intake().draft("report.yaml", yaml, new Problems());
        } catch (BadInput broken) {
            return yaml;
        }
        Node.Text named = Facility.named(draft);
        if (source.isEmpty() || (named != null && named.text().equals(source))) {
            return yaml;
        }
        Place place = draft.root().place();
        String key = draft.root().get("source") instanceof Node.Fields ? Facility.SOURCE_ID : "source";
        Node.Fields whole = draft.root().with(key, new Node.Text(source, place));
        String line = YamlWriter.write(new Node.Fields(List.of(), place).with(key, new Node.Text(source, place)));
        // Comments and layout are kept where one line can be added or replaced.
        String text = Documents.decode(yaml);
        String spliced = draft.root().get(key) == null
                ? text.stripTrailing() + "\n" + line
                : text.replaceFirst("(?m)^" + key + " *:.*\\R?", Matcher.quoteReplacement(line));
        return (says(spliced, whole) ? spliced : YamlWriter.write(whole)).getBytes(StandardCharsets.UTF_8);
    }

    private static boolean says(String text, Node meant) {
        try {
            return YamlWriter.write(
                            Documents.read("report.yaml", text.getBytes(StandardCharsets.UTF_8), new Problems()))
                    .equals(YamlWriter.write(meant));
        } catch (BadInput broken) {
            return false;
        }
    }
}
