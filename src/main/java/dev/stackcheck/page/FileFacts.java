package dev.stackcheck.page;

import dev.stackcheck.Options;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.OwnFiles;
import dev.stackcheck.intake.SheetChoices;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What pairing needs to know of a file that is open on the page.
 *
 * @param readable false if the file is too broken to say the rest
 * @param facility the name of the facility, if the file gives one
 * @param named the id by which a report names its source; empty if it does not
 * @param ownSource whether a report says what type its source is
 * @param sources the ids of a facility file's sources
 */
public record FileFacts(
        Role role,
        boolean readable,
        String facility,
        String unit,
        String named,
        boolean ownSource,
        List<String> sources) {
    private static final Pattern FACILITY_NAME = Pattern.compile("(?i)facility( ?\\(\\d+\\)| \\d+|[ -]+copy)*\\.ya?ml");
    private static final Pattern LISTS_SOURCES = Pattern.compile("(?m)^sources *:");

    public enum Role {
        REPORT,
        FACILITY,
        LAYOUT,
        /** A review file. */
        NOTES,
        /** The output of an earlier check. */
        FINDINGS
    }

    public FileFacts {
        Objects.requireNonNull(role);
        sources = List.copyOf(sources);
    }

    public static FileFacts of(Intake intake, Options.Upload file, SheetChoices choices) {
        if (OwnFiles.isReviewFile(file.name(), file.bytes())) {
            return unknown(Role.NOTES);
        }
        if (OwnFiles.isLayout(file.name(), file.bytes())) {
            return unknown(Role.LAYOUT);
        }
        if (OwnFiles.isFindings(file.name(), file.bytes())) {
            return unknown(Role.FINDINGS);
        }
        boolean yaml = Intake.isYaml(file.name(), file.bytes());
        try {
            Draft draft = intake.draft(file.name(), file.bytes(), choices, new Problems());
            Node.Fields root = draft.root();
            boolean facility = yaml
                    && root.get("tests") == null
                    && (root.get("sources") != null || hasFacilityName(file.name()) || isLooseSource(file, root));
            Node.Text named = Facility.named(draft);
            return new FileFacts(
                    facility ? Role.FACILITY : Role.REPORT,
                    true,
                    text(root, "facility"),
                    text(root, "unit"),
                    named == null ? "" : named.text(),
                    draft.describesSource(),
                    List.copyOf(Facility.sources(new Form(root, "", Facility.keys(), new Problems()))
                            .keySet()));
        } catch (BadInput bad) {
            return yaml && LISTS_SOURCES.matcher(Documents.decode(file.bytes())).find()
                    ? unknown(Role.FACILITY)
                    : byName(file.name());
        }
    }

    /** For a file that could not be read. One that is named like a facility file must not be overlooked. */
    static FileFacts byName(String name) {
        return unknown(hasFacilityName(name) ? Role.FACILITY : Role.REPORT);
    }

    private static FileFacts unknown(Role role) {
        return new FileFacts(role, false, "", "", "", false, List.of());
    }

    /** A file with only `source:`, as `--source` takes. In a folder the command would refuse it as a report. */
    private static boolean isLooseSource(Options.Upload file, Node.Fields root) {
        return root.get("source") instanceof Node.Fields && !file.name().contains("/");
    }

    private static boolean hasFacilityName(String path) {
        return FACILITY_NAME.matcher(FolderRole.name(path)).matches();
    }

    private static String text(Node.Fields root, String key) {
        return root.get(key) instanceof Node.Text text ? text.text().strip() : "";
    }
}
