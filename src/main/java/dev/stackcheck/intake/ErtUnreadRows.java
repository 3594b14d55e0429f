package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Accounts for the tables and rows of an export that no test took. */
final class ErtUnreadRows {
    private static final List<String> RUN_TABLES = List.of(
            ErtExport.TRAINS,
            ErtExport.ANALYZERS,
            ErtExport.TYPED,
            ErtExport.LAB,
            ErtExport.POINTS,
            ErtExport.RESULTS,
            ErtExport.FACTORS);
    private static final String ADD = ErtNotes.byImport("add those runs under `tests`");

    private final ErtExport export;
    private final ErtValues values;
    private final List<ErtRuns> tests;
    /** The methods and locations whose results are in a table that is not read. ERT's summaries repeat them. */
    private final Set<String> elsewhere = new HashSet<>();

    ErtUnreadRows(ErtExport export, ErtValues values, List<ErtRuns> tests) {
        this.export = export;
        this.values = values;
        this.tests = tests;
    }

    void check() {
        export.tables().stream()
                .filter(table -> !ErtExport.READ.contains(table))
                .forEach(this::table);
        Set<String> measured = new HashSet<>(elsewhere);
        Set<List<String>> audited = new HashSet<>();
        for (ErtRuns test : tests) {
            measured.add(test.first().test());
            if (test.audit()) {
                audited.add(List.of(test.first().location(), test.pollutant()));
            }
        }
        for (String table : RUN_TABLES) {
            for (ErtRow row : export.rows(table)) {
                measured.add(row.test());
                boolean repeats = table.startsWith("qry") && elsewhere.contains(row.test());
                if (!row.isUsed() && !repeats && values.holdsNumbers(row)) {
                    run(row);
                }
            }
        }
        for (ErtRow plan : export.rows(ErtExport.METHODS)) {
            boolean made = measured.contains(plan.test())
                    || (values.words("audit_methods").isIn(plan.method())
                            && audited.contains(List.of(plan.location(), values.pollutant(plan.compound()))));
            if (!made && !isInlet(plan) && isOnlyAtInlets(values.pollutant(plan.compound()))) {
                values.notes()
                        .doubt(
                                ErtNotes.brief(plan.method()),
                                plan,
                                "The test plan lists " + Spelling.quote(plan.compound())
                                        + " here, and the export has runs of it only at an inlet",
                                "Look for the outlet's results in the report's attachments.");
            } else if (!made && !plan.compound().isEmpty() && !isSupporting(plan.compound())) {
                values.notes()
                        .warning(
                                ErtNotes.brief(plan.method()),
                                plan,
                                "The test plan lists " + Spelling.quote(plan.compound())
                                        + ", and the export has no runs of it",
                                "Look for its results in the report's attachments.");
            }
        }
    }

    private boolean isOnlyAtInlets(String pollutant) {
        List<ErtRuns> own = tests.stream()
                .filter(test -> test.pollutant().equals(pollutant))
                .toList();
        return !own.isEmpty() && own.stream().allMatch(test -> isInlet(test.first()));
    }

    private boolean isInlet(ErtRow row) {
        return values.vocabulary().words("sheet_other_roles").isIn(row.location());
    }

    private void table(String table) {
        List<ErtRow> rows = export.rows(table);
        List<ErtRow> filled = rows.stream()
                .filter(values::holdsNumbers)
                .filter(row -> !isSupporting(row.compound()))
                .toList();
        if (values.words("harmless_tables").has(table) || (filled.isEmpty() && !export.isCut(table))) {
            values.notes().harmless(table, rows.get(0));
            return;
        }
        Set<String> compounds = new LinkedHashSet<>();
        filled.stream()
                .map(this::compound)
                .filter(name -> !name.isEmpty())
                .forEach(name -> compounds.add(Spelling.quote(name)));
        String what = "The table `" + table
                + (table.equals(ErtExport.TRAPS) ? "` was read only for its monitor values" : "` was not read")
                + (compounds.isEmpty() ? ", and holds figures" : ", and holds results for " + ErtNotes.some(compounds));
        if (export.isCut(table)
                || values.words("result_tables").isIn(ErtValues.spaced(table))
                || filled.stream().anyMatch(row -> !(row.id() + row.method() + row.compound()).isEmpty())) {
            for (ErtRow row : filled.isEmpty() ? rows : filled) {
                elsewhere.add(row.test());
                values.notes()
                        .doubt(
                                table,
                                row.use(values.pollutant(row.compound())),
                                what,
                                ErtNotes.byImport("add its runs, readings or limits"));
            }
        } else {
            values.notes().warning(table, filled.get(0), what, "See whether they bear on the test.");
        }
    }

    private boolean isSupporting(String compound) {
        return values.compounds().isSupporting(compound);
    }

    /** What a row measures: its own word for it, or else the test plan's. */
    private String compound(ErtRow row) {
        List<ErtRow> plans = export.rows(ErtExport.METHODS, ErtRow::test, row.test());
        return row.compound().isEmpty() && plans.size() == 1 ? plans.get(0).compound() : row.compound();
    }

    private void run(ErtRow row) {
        String compound = compound(row);
        String pollutant = values.pollutant(compound);
        if (values.methods().isDiluent(row.method()) || isSupporting(compound)) {
            supporting(row);
        } else if (compound.isEmpty()) {
            values.notes()
                    .doubt(
                            row.method().isEmpty() ? row.table() : ErtNotes.brief(row.method()),
                            row,
                            "Rows that belong to no run of a known pollutant were not read",
                            ADD);
        } else if (pollutant.isEmpty()) {
            values.notes()
                    .doubt(
                            ErtNotes.brief(compound),
                            row,
                            Spelling.quote(compound)
                                    + " is no pollutant that the rules know, so its results were not read",
                            "If docs/fields.md has the pollutant under another name, use that name in the export. If not, judge its results by hand.");
        } else {
            values.notes()
                    .doubt(
                            pollutant + " results",
                            row.use(pollutant),
                            "Rows for " + Spelling.quote(compound) + " match no run that was read, and were left out",
                            ADD);
        }
    }

    /** A run for O2, CO2, flow or moisture matters if a pollutant's run at that location may have its figure from it. */
    private void supporting(ErtRow row) {
        if (row.table().equals(ErtExport.TYPED)) {
            values.notes().harmless("typed-in " + ErtNotes.brief(row.compound()) + " that no run took", row);
        }
        if (!row.table().equals(ErtExport.TRAINS) && !row.table().equals(ErtExport.ANALYZERS)) {
            return;
        }
        String gas = Spelling.fold(row.method() + compound(row)).matches(".*(co2|dioxide).*") ? "CO2" : "O2";
        boolean diluent = values.methods().isDiluent(row.method());
        String name = ErtNotes.brief(row.method());
        boolean needed = tests.stream()
                .filter(test -> test.first().location().equals(row.location()))
                .flatMap(test -> test.runs().stream())
                .anyMatch(run -> diluent ? lacksAnalyzer(run, gas) : run.has("flow") || run.has("moisture"));
        if (needed) {
            values.notes()
                    .doubt(
                            name,
                            row,
                            "Runs for " + (diluent ? gas : "flow and moisture")
                                    + " were not read, and a pollutant's result may rest on them",
                            ErtNotes.byImport(
                                    diluent
                                            ? "add each to its pollutant's run under `diluent_analyzers`"
                                            : "compare each run's `flow` and `moisture` with those field sheets"));
        } else {
            values.notes().harmless("runs of " + name + " that no result rests on", row);
        }
    }

    private static boolean lacksAnalyzer(Block run, String gas) {
        Node analyzers = run.get("diluent_analyzers");
        return run.has(gas.toLowerCase(Locale.ROOT))
                && (analyzers == null
                        || analyzers.asList().stream()
                                .noneMatch(each -> each instanceof Node.Fields fields
                                        && fields.get("gas") instanceof Node.Text text
                                        && text.text().equals(gas)));
    }
}
