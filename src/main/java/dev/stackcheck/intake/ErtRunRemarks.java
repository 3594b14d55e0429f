package dev.stackcheck.intake;

import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Looks in an export's prose for a run that is singled out, and for the fuel that was fired. */
final class ErtRunRemarks {
    private static final Pattern UNIT_READING = Pattern.compile("\\b(\\p{L}++) [\\d.,]++ ?(\\p{L}++)");

    private final ErtExport export;
    private final ErtValues values;
    private final RunRemarks remarks;
    private final StatedFuels fuels;
    private final Map<List<String>, Set<String>> runsByComment = new HashMap<>();
    private final Map<List<String>, Set<String>> runsByTest = new HashMap<>();

    /** @param runs the most that a test has */
    ErtRunRemarks(ErtExport export, ErtValues values, int runs) {
        this.export = export;
        this.values = values;
        this.remarks = new RunRemarks(values.vocabulary(), runs);
        this.fuels = new StatedFuels(values.vocabulary());
        export.tables().forEach(this::index);
    }

    private void index(String table) {
        for (ErtRow row : export.rows(table)) {
            runsByTest
                    .computeIfAbsent(List.of(table, row.testName()), key -> new HashSet<>())
                    .add(row.id());
            row.cells().stream()
                    .filter(this::isRemark)
                    .forEach(cell -> runsByComment
                            .computeIfAbsent(List.of(table, row.testName(), cell.text()), key -> new HashSet<>())
                            .add(row.id()));
        }
    }

    List<Unread> fuels() {
        return fuels.all();
    }

    void readFuels(ErtRow row, ErtRow.Cell cell) {
        if (cell.text().contains(" ")) {
            int line = row.line(cell.name());
            fuels.read(
                    cell.text(),
                    new Place(export.file(), line, 1),
                    "In `" + cell.name() + "` on line " + line,
                    !isRemark(cell));
        }
    }

    /** A doubt for a field that singles out a run. False if it does not. */
    boolean singlesOut(ErtRow row, ErtRow.Cell cell) {
        boolean remark = isRemark(cell);
        if (!values.isEntered(cell.text()) || !(remark || cell.text().split(" ", 4).length > 3)) {
            return false;
        }
        // What is said of every run singles none out.
        boolean ofRun = remark
                && !row.id().isEmpty()
                && !Objects.equals(
                        runsByComment.get(List.of(row.table(), row.testName(), cell.text())),
                        runsByTest.get(List.of(row.table(), row.testName())));
        Optional<String> said = remarks.in(ofRun ? withoutUnits(cell.text()) : cell.text(), ofRun);
        said.ifPresent(sentence -> values.notes()
                .doubt(
                        cell.name(),
                        row,
                        "`" + cell.name() + "` says " + Spelling.quote(ofRun ? cell.text() : sentence) + ", which "
                                + RunRemarks.SAYS,
                        ErtNotes.byImport("give `excluded` to any run that does not count")));
        return said.isPresent();
    }

    /** Runs whose comments name different units have a doubt of their own. */
    private String withoutUnits(String comment) {
        String text = comment;
        for (String unit : new ErtRemarks(values).units(comment)) {
            text = text.replaceAll("(?i)\\b" + unit.replace(" ", "\\W*(?:(?:no|number|id)\\W*)?") + "\\b", " ");
        }
        // So "Engine 900 rpm" names no unit, and is a reading of the process.
        return UNIT_READING
                .matcher(text)
                .replaceAll(found -> values.words("unit_words").has(found.group(1))
                                && (values.words("reading_words").has(found.group(2))
                                        || values.accepts("power", found.group(2)))
                        ? " "
                        : "$0");
    }

    private boolean isRemark(ErtRow.Cell cell) {
        return values.words("remark_fields").isIn(ErtValues.spaced(cell.name()));
    }
}
