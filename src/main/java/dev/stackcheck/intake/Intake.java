package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.TypedCells;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Rulebook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Turns users' files into reports. A file's format is told from its content. */
public final class Intake {
    private final Library library;
    private final Map<String, ReportReader> readers = new HashMap<>();

    public Intake(Library library) {
        this.library = library;
        library.editions().forEach((name, book) -> readers.put(name, new ReportReader(book)));
    }

    public Draft draft(String name, byte[] bytes, Problems problems) {
        return draft(name, bytes, SheetChoices.NONE, problems);
    }

    public Draft draft(String name, byte[] bytes, SheetChoices choices, Problems problems) {
        Limits.requireAtMost(bytes, Limits.FILE_BYTES, name);
        return switch (Format.of(name, bytes)) {
            case EMPTY ->
                throw new BadInput(Place.top(name), "the file is empty; a report starts with `source:` and `tests:`");
            case PDF, TABLE ->
                ofSheets(
                        name,
                        bytes,
                        choices,
                        sheets ->
                                SheetReader.read(name, sheets, choices.layouts().get(), library.usual(), problems));
            case XML -> ErtReader.read(name, bytes, library.usual());
            case YAML -> yaml(name, bytes, problems);
        };
    }

    private Draft ofSheets(String name, byte[] bytes, SheetChoices choices, Function<List<Sheet>, Draft> reader) {
        return isPdf(name, bytes)
                ? pdf(name, bytes).read(choices.tables(), choices.cells(), reader)
                : reader.apply(sheets(name, bytes, choices));
    }

    /** The sheets that are read, with what the user has typed over them. */
    private List<Sheet> sheets(String name, byte[] bytes, SheetChoices choices) {
        return isPdf(name, bytes)
                ? pdf(name, bytes).chosen(choices.tables(), choices.cells())
                : TypedCells.over(Sheet.read(name, bytes), name, choices.cells());
    }

    /** The labels of a sheet or a PDF that a layout would have to explain. A file that cannot be opened has none. */
    public UnknownLabels unknownLabels(String name, byte[] bytes, SheetChoices choices) {
        try {
            return isPdf(name, bytes) || isTable(name, bytes)
                    ? SheetReader.unknownLabels(
                            name,
                            sheets(name, bytes, choices),
                            choices.layouts().get(),
                            library.usual())
                    : UnknownLabels.NONE;
        } catch (BadInput bad) {
            return UnknownLabels.NONE;
        }
    }

    public FirmLayout layout(String name, byte[] bytes) {
        return FirmLayout.read(name, bytes, library.usual().vocabulary());
    }

    private Draft yaml(String name, byte[] bytes, Problems problems) {
        if (!(Documents.read(name, bytes, problems) instanceof Node.Fields root)) {
            throw new BadInput(Place.top(name), "this is not a report; one starts with `source:` and `tests:`");
        }
        if (root.get(FirmLayout.KEY) != null && root.get("tests") == null) {
            throw new BadInput(
                    root.place(), "this is a layout and no report; name it with `--layout` beside the firm's report");
        }
        Node id = root.get(Facility.SOURCE_ID);
        if (id != null
                && (!(id instanceof Node.Text)
                        || (!id.isBlank() && root.get("source") instanceof Node.Text own && !own.isBlank()))) {
            throw new BadInput(
                    id.place(),
                    "`source_id` is one id, beside a source's own facts; where `source` is an id, leave it out");
        }
        if (root.get("tests") == null && OwnFiles.isReviewFile(name, bytes)) {
            throw new BadInput(
                    root.place(), "this is a review file; check the report beside it, whose memo takes it in");
        }
        Node notes = root.get(Draft.NOT_READ);
        boolean blank = root.get("source") instanceof Node.Fields source
                && source.get(Field.TYPE.key()) instanceof Node.Text type
                && type.isBlank();
        return new Draft(
                root,
                !blank,
                notes == null
                        ? List.of()
                        : UnreadList.read(notes, library.usual().vocabulary(), problems));
    }

    /** Whether a file is YAML or JSON, which can be edited as it is. */
    public static boolean isYaml(String name, byte[] bytes) {
        Format format = Format.of(name, bytes);
        return format == Format.EMPTY
                || (format == Format.YAML && Documents.decode(bytes).indexOf('\0') < 0);
    }

    /** Whether a file is a workbook or a CSV file. */
    public static boolean isTable(String name, byte[] bytes) {
        return Format.of(name, bytes) == Format.TABLE;
    }

    public static boolean isPdf(String name, byte[] bytes) {
        return Format.of(name, bytes) == Format.PDF;
    }

    /** Whether a file is a PDF with a table of runs. One that cannot be opened has none. */
    public boolean isPdfWithRuns(String name, byte[] bytes) {
        try {
            return isPdf(name, bytes) && !pdf(name, bytes).sheets().isEmpty();
        } catch (BadInput bad) {
            return false;
        }
    }

    public PdfReader pdf(String name, byte[] bytes) {
        Limits.requireAtMost(bytes, Limits.FILE_BYTES, name);
        return new PdfReader(name, bytes, library.usual());
    }

    public static boolean isXml(String name, byte[] bytes) {
        return Format.of(name, bytes) == Format.XML;
    }

    /** Whether a file is a YAML report that describes its own source, and so needs no facility file beside it. */
    public boolean standsAlone(String name, byte[] bytes) {
        try {
            Draft draft = isYaml(name, bytes) ? draft(name, bytes, new Problems()) : null;
            return draft != null && draft.describesSource() && Facility.named(draft) == null;
        } catch (BadInput bad) {
            return false;
        }
    }

    /**
     * Puts in the source of another file, which is a report or a facility file.
     *
     * @param sourceId which source of a facility file is meant; empty to go by the report
     */
    public Draft withSource(Draft draft, String name, byte[] bytes, String sourceId, Problems problems) {
        if (!(Documents.read(name, bytes, problems) instanceof Node.Fields other)) {
            throw new BadInput(Place.top(name), "this does not describe a source; start it with `source:`");
        }
        SourceFacts facts = new SourceFacts(library.usual().vocabulary());
        if (other.get("sources") != null) {
            return Facility.apply(draft, other, sourceId, facts, problems);
        }
        if (!(other.get("source") instanceof Node.Fields)) {
            throw new BadInput(other.place(), "this does not describe a source; write its fields under `source:`");
        }
        if (!sourceId.isEmpty()) {
            throw new BadInput(
                    other.place(),
                    "this has no `sources` to pick from; leave the source's id out, or use a facility file");
        }
        Draft whole = draft;
        for (Node.Field field : other.fields()) {
            if (field.key().equals("source")
                    || (draft.root().get(field.key()) == null
                            && !List.of("tests", Draft.NOT_READ).contains(field.key()))) {
                whole = whole.with(field.key(), field.value());
            }
        }
        return facts.merge(draft, whole);
    }

    /** @param edition overrides the draft's own, unless empty */
    public Report read(Draft draft, String edition, boolean testsNeeded, Problems problems) {
        Rulebook book = library.usual();
        Node written = draft.root().get("edition");
        try {
            if (written != null && !written.isBlank()) {
                book = library.edition(written instanceof Node.Text text ? text.text() : "", written.place());
            }
        } catch (BadInput bad) {
            problems.addAll(bad.problems());
        }
        if (!edition.isEmpty()) {
            book = library.edition(edition, draft.root().place());
        }
        return Objects.requireNonNull(readers.get(book.edition().name())).read(draft, testsNeeded, problems);
    }
}
