package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Corrected;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.rulebook.PermitResult;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the results that a tester typed in for a method that ERT does not work out. A row holds one figure of one run. */
final class ErtTypedResults {
    private static final String VALUE = "EmissionValue";
    private static final String UNIT = "UnitsOfMeasure";
    private static final Pattern SAYS_BASIS = Pattern.compile("(?i)(pp[mb]|%)(v?[dw]|[dw]v)");

    private final ErtExport export;
    private final ErtValues values;
    private final ErtResults results;
    private final ErtAnalyzers analyzers;

    ErtTypedResults(ErtExport export, ErtValues values, ErtResults results, ErtAnalyzers analyzers) {
        this.export = export;
        this.values = values;
        this.results = results;
        this.analyzers = analyzers;
    }

    /** For each compound among a method's rows, the first row of each of its runs. */
    static Collection<List<ErtRow>> byCompound(List<ErtRow> rows) {
        Set<List<String>> seen = new HashSet<>();
        return rows.stream()
                .filter(row -> seen.add(List.of(Spelling.fold(row.compound()), row.run(), row.day())))
                .collect(Collectors.groupingBy(
                        row -> Spelling.fold(row.compound()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** @param first one of the run's rows */
    void read(Block run, ErtRow first, String pollutant) {
        List<ErtRow> beside = export.rows(ErtExport.TYPED, ErtTypedResults::runAt, runAt(first));
        Map<String, ErtRow> unsure = new LinkedHashMap<>();
        for (ErtRow row : beside) {
            if (row.test().equals(first.test())
                    && Spelling.fold(row.compound()).equals(Spelling.fold(first.compound()))) {
                row.use(pollutant).pass(UNIT, "ProcRunID");
                if (values.isEntered(row.text(VALUE))
                        && result(run, row, pollutant).equals("ppm")) {
                    unsure.put("ppm", row);
                }
            }
        }
        if (!results.areIn(run)) {
            return;
        }
        analyzers.sameRun(run, first);
        for (ErtRow row : beside) {
            String key = values.meaning("gas_fields", row.compound());
            if (!key.isEmpty() && !run.has(key) && values.unit(row.text(UNIT)).equals("%")) {
                values.take(run, key, row.use(""), VALUE, "%");
                unsure.put(key, row);
            }
        }
        unsure.remove("moisture");
        if (!new ErtCorrected(values).agree(run)) {
            unsure.forEach((key, row) -> mayBeWet(run, key, row));
        }
    }

    private static String runAt(ErtRow row) {
        return row.location() + "\n" + row.run() + "\n" + row.day();
    }

    /** Gives the field that took the row's figure; empty if none did. */
    private String result(Block run, ErtRow row, String pollutant) {
        String written = row.text(UNIT);
        Optional<Corrected> corrected = Corrected.in(written);
        String wording = corrected.map(Corrected::amount).orElse(written);
        String unit = values.unit(wording);
        String plain = results.field(unit, pollutant);
        String key = corrected.isPresent() ? results.atLevel(plain) : plain;
        if (PermitResult.of(values.book().permitResults(), pollutant).stream()
                .anyMatch(each -> each.readings() != null)) {
            return unread(row, "the limit is on averages of readings, which ERT does not hold");
        }
        if (key.isEmpty() || !new ErtBases(values).isPlain(wording, unit, pollutant)) {
            return unread(row, "its unit is none that a result is read in");
        }
        Block figure = new Block(row.place());
        values.put(figure, key, row, VALUE, row.text(VALUE) + " " + unit);
        if (!figure.has(key)) {
            return "";
        }
        if (corrected.isPresent()) {
            String level = CorrectedResults.levelField(corrected.get());
            String percent = corrected.get().percent() + " %";
            if (run.keys().stream().anyMatch(each -> each.matches("c?o2_level"))
                    && !run.text(level).equals(percent)) {
                return unread(row, "another of the run's results is at another level");
            }
            values.put(run, level, row, UNIT, percent);
        }
        if (run.has(key)) {
            if (!run.text(key).equals(figure.text(key))) {
                values.notes()
                        .doubt(
                                ErtNotes.brief(row.compound()) + " " + key,
                                row,
                                "The run's `" + key + "` is typed in twice, as " + Spelling.quote(run.text(key))
                                        + " and " + Spelling.quote(figure.text(key)) + ", and the first was used",
                                run,
                                key,
                                figure.text(key));
            }
            return "";
        }
        run.put(key, figure.get(key));
        return key;
    }

    private String unread(ErtRow row, String why) {
        values.notes()
                .doubt(
                        ErtNotes.brief((row.compound() + " " + row.text(UNIT)).strip()),
                        row,
                        "The result " + Spelling.quote(row.text(VALUE) + " " + row.text(UNIT)) + " for "
                                + Spelling.quote(row.compound()) + " was not read: " + why,
                        ErtNotes.byImport("give the run its result or readings"));
        return "";
    }

    /** ERT's list of units has only a plain ppm, and the analyzers whose results are typed in mostly read wet gas. */
    private void mayBeWet(Block run, String key, ErtRow row) {
        if (!run.has(key) || SAYS_BASIS.matcher(row.text(UNIT)).find()) {
            return;
        }
        Units units = values.vocabulary().units();
        Measure typed = units.measure(run.text(key));
        BigDecimal water =
                run.has("moisture") ? units.measure(run.text("moisture")).number() : values.constant("ert_wettest_gas");
        BigDecimal dry = BigDecimal.ONE.subtract(water.movePointLeft(2));
        if (dry.signum() > 0) {
            Measure other = new Measure(typed.number().divide(dry, Decimals.WORKING), typed.unit(), typed.nonDetect());
            values.notes()
                    .doubt(
                            ErtNotes.brief(row.compound()) + " basis",
                            row,
                            "The figures for " + Spelling.quote(row.compound()) + " in "
                                    + Spelling.quote(row.text(UNIT))
                                    + " do not say whether they are of dry gas, and were taken to be",
                            run,
                            key,
                            other.toString());
        }
    }
}
