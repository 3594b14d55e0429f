package dev.stackcheck.page;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Intake;
import dev.stackcheck.intake.UnknownLabels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report that came as a sheet or an ERT export.
 *
 * @param yaml the report as {@code import} writes it; null if some of it could not be read, which YAML would then lose
 * @param xml the text of an ERT export; else empty
 */
public record Original(@Nullable String yaml, List<Tab> sheets, String xml, UnknownLabels unknown) {
    /** @param pdf null unless the sheet is a PDF's table */
    public record Tab(String name, List<Row> rows, @Nullable PdfTab pdf) {}

    /**
     * @param table what the table is chosen by; its parts on several pages share it
     * @param usual whether it is read when the user has chosen none
     * @param doubted the cells that may not be what the page shows
     */
    public record PdfTab(String table, String title, boolean usual, List<String> doubted) {}

    /** @param cells from column A on, as the file has them */
    public record Row(int number, List<String> cells) {}

    static @Nullable Original of(Intake intake, Submission sent) {
        String name = sent.report().name();
        byte[] bytes = sent.report().bytes();
        if (Intake.isYaml(name, bytes)) {
            return null;
        }
        boolean shown = Intake.isXml(name, bytes) && bytes.length <= 2 * Limits.TEXT_BYTES;
        return new Original(
                yaml(intake, sent),
                sheets(intake, name, bytes),
                shown ? Documents.decode(bytes) : "",
                intake.unknownLabels(name, bytes, sent.options().choices(intake)));
    }

    /** Null if some of it could not be read. */
    public static @Nullable String yaml(Intake intake, Submission sent) {
        Problems problems = new Problems();
        try {
            Draft draft = intake.draft(
                            sent.report().name(),
                            sent.report().bytes(),
                            sent.options().choices(intake),
                            problems)
                    .settingAside(sent.setAside());
            problems.throwIfAny();
            return (sent.edition().isEmpty()
                            ? draft
                            : draft.with(
                                    "edition",
                                    new Node.Text(sent.edition(), draft.root().place())))
                    .yaml();
        } catch (BadInput bad) {
            return null;
        }
    }

    private static Tab tab(Sheet sheet, @Nullable PdfTab pdf) {
        return new Tab(
                sheet.name(),
                sheet.rows().stream()
                        .map(row -> new Row(
                                row.get(0).place().line(),
                                row.stream().map(Node.Text::text).toList()))
                        .toList(),
                pdf);
    }

    private static List<Tab> sheets(Intake intake, String name, byte[] bytes) {
        try {
            if (Intake.isPdf(name, bytes)) {
                return intake.pdf(name, bytes).sheets().stream()
                        .map(each -> tab(
                                each.sheet(),
                                new PdfTab(
                                        each.table(),
                                        each.title(),
                                        each.usual(),
                                        each.doubts().stream()
                                                .map(doubt -> doubt.place().cell())
                                                .toList())))
                        .toList();
            }
            return Intake.isTable(name, bytes)
                    ? Sheet.read(name, bytes).stream()
                            .map(sheet -> tab(sheet, null))
                            .toList()
                    : List.of();
        } catch (BadInput bad) {
            return List.of(); // the report's own faults say why
        }
    }
}
