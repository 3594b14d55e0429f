package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Accounts for the fields that nothing asked for, and looks in every comment for words that void a run. */
final class ErtUnreadFields {
    private static final String STATUS_FIX = ErtNotes.byImport("give `excluded` to any run that does not count");

    private final ErtExport export;
    private final ErtValues values;

    ErtUnreadFields(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
    }

    /** Whether a table that is read holds runs, calibrations or limits. */
    static boolean holdsResults(String table, Vocabulary vocabulary) {
        return vocabulary.words("ert_result_tables").isIn(ErtValues.spaced(table));
    }

    /** Comes before anything that marks rows which were not read. */
    void check(ErtRunRemarks prose) {
        ErtRemarks remarks = new ErtRemarks(values);
        for (String table : export.tables()) {
            boolean read = ErtExport.READ.contains(table);
            boolean searched = !values.words("harmless_tables").has(table)
                    || values.words("comment_tables").has(table);
            boolean results = read && holdsResults(table, values.vocabulary());
            Set<String> harmless = new LinkedHashSet<>();
            for (ErtRow row : searched ? export.rows(table) : List.<ErtRow>of()) {
                boolean taken = read && (row.isUsed() || !results || table.equals(ErtExport.METHODS));
                for (ErtRow.Cell cell : row.unasked()) {
                    if (!table.equals(ErtExport.LIMITS)) {
                        prose.readFuels(row, cell);
                    }
                    boolean noted = isAnsweredNo(row, cell)
                            || isStatus(row, cell, taken && results)
                            || (!table.equals(ErtExport.LIMITS)
                                    && !isExcluded(row)
                                    && (remarks.undercuts(row, cell) || prose.singlesOut(row, cell)))
                            || (taken && isUnknown(row, cell, results))
                            || remarks.warns(row, cell);
                    if (!noted
                            && taken
                            && values.isEntered(cell.text())
                            && !values.words("keys").has(cell.name())) {
                        harmless.add(cell.name());
                    }
                }
            }
            if (!harmless.isEmpty()) {
                values.notes()
                        .harmless(
                                table + " (" + String.join(", ", harmless) + ")",
                                export.rows(table).get(0));
            }
        }
    }

    private boolean isAnsweredNo(ErtRow row, ErtRow.Cell cell) {
        if (!row.table().equals(ErtExport.PLAN) || !values.words("plan_no").has(cell.text())) {
            return false;
        }
        boolean site = values.words("plan_site_questions").has(cell.name());
        if (!site && !values.words("plan_calibration_questions").has(cell.name())) {
            return false;
        }
        String what = "`" + cell.name() + "` holds " + Spelling.quote(cell.text())
                + ", which is taken as a no to the test plan's question on "
                + (site ? "whether the sampling site is fit" : "calibration");
        if (site && export.rows(ErtExport.TRAINS).isEmpty()) {
            values.notes().warning(cell.name(), row, what, "See whether it bears on the test.");
        } else {
            values.notes().doubt(cell.name(), row, what, "Look for the reason in the tester's report.");
        }
        return true;
    }

    private boolean isStatus(ErtRow row, ErtRow.Cell cell, boolean ofRun) {
        String text = cell.text();
        String name = ErtValues.spaced(cell.name());
        if (values.isBlank(text) || values.words("keys").has(cell.name())) {
            return false;
        }
        boolean voids = values.words("voiding").isIn(text)
                && (!List.of(ErtExport.PLAN, ErtExport.PROCESSES).contains(row.table())
                        || values.words("run").isIn(excerpt(text)));
        if (ofRun && !row.id().isEmpty() && !ErtValues.isHarmless(row.table(), cell.name(), values.vocabulary())) {
            if (values.words("voiding").isIn(name)) {
                if (values.words("no").has(text) && !voids) {
                    return true;
                }
                voids = true;
            } else if (values.words("status").isIn(name)) {
                if (values.words("yes").has(text)) {
                    return true;
                }
                voids = true;
            }
        }
        if (!voids) {
            return false;
        }
        String what = "`" + cell.name() + "` says " + Spelling.quote(excerpt(text));
        if (isExcluded(row)) {
            values.notes().warning(cell.name(), row, what + " of a run that is marked as excluded", "");
        } else {
            values.notes()
                    .doubt(
                            cell.name(),
                            row,
                            what + ", which may void a run or leave it out of the average, and was not read",
                            STATUS_FIX);
        }
        return true;
    }

    private boolean isExcluded(ErtRow row) {
        return values.isEntered(row.text("Exclude")) && !values.words("no").has(row.text("Exclude"));
    }

    /** The sentence of a long comment that has the word, and speaks of a run if any does. */
    private String excerpt(String text) {
        return Stream.of(text.split("(?<=[.;])\\s"))
                .filter(values.words("voiding")::isIn)
                .max(Comparator.comparing(values.words("run")::isIn))
                .orElse(text);
    }

    private boolean isUnknown(ErtRow row, ErtRow.Cell cell, boolean results) {
        String name = cell.name();
        if (!values.isEntered(cell.text()) || ErtValues.isHarmless(row.table(), name, values.vocabulary())) {
            return false;
        }
        String what = "`" + name + "` holds " + Spelling.quote(cell.text()) + ", and was not read";
        boolean number = values.holdsNumber(cell.text())
                && !values.words("comment_fields").isIn(ErtValues.spaced(name));
        String words = ErtRow.plain(ErtValues.spaced(name));
        if (row.table().equals(ErtExport.LIMITS) || (number && words.contains("limit"))) {
            values.notes().doubt(name, row, what, ErtNotes.byImport("write the whole limit in `permit_limits`"));
        } else if (name.contains(ErtExport.INSIDE) || (results && (number || words.contains("flag")))) {
            values.notes()
                    .doubt(name, row, what, ErtNotes.byImport("give it to the run under its name in docs/fields.md"));
        } else if (results && !row.table().equals(ErtExport.RATES)) {
            values.notes().warning(name, row, what, "See whether it bears on the test.");
        } else {
            return false;
        }
        return true;
    }
}
