package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Corrected;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds ERT's summaries of typed-in results against the runs. A summary mostly has the compound where the run's number
 * belongs, and then stands for the test's average.
 */
final class ErtSummaries {
    private static final MathContext SHOWN = new MathContext(6);
    private static final String VALUE = "EmissionValue";

    private final ErtExport export;
    private final ErtValues values;
    private final ErtResults results;

    /** @param run empty if it is of the whole test */
    private record Kind(String run, String unit) {}

    ErtSummaries(ErtExport export, ErtValues values, ErtResults results) {
        this.export = export;
        this.values = values;
        this.results = results;
    }

    void check(ErtRuns test) {
        if (test.first().table().equals(ErtExport.TYPED)) {
            check(test, ErtExport.RESULTS, VALUE, row -> row.text("EmissionUnit"));
            check(test, ErtExport.FACTORS, "lb_x002F_mmBtuO2", row -> "lb/MMBtu");
        }
    }

    private void check(ErtRuns test, String table, String field, Function<ErtRow, String> unit) {
        rows(test, table).stream()
                // One of a run that was not read is left for the doubt on unused rows.
                .filter(row -> !run(test, row).isEmpty() || !row.run().matches("\\d+"))
                .filter(row -> values.number(row.use(test.pollutant()), field).signum() != 0)
                .collect(Collectors.groupingBy(
                        row -> new Kind(run(test, row), unit.apply(row)), LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, rows) -> compare(test, kind, rows, field));
    }

    private List<ErtRow> rows(ErtRuns test, String table) {
        return export.rows(table, ErtRow::test, test.first().test()).stream()
                .filter(test::isNamedBy)
                .toList();
    }

    private static String run(ErtRuns test, ErtRow row) {
        return test.rows().stream().anyMatch(each -> each.run().equals(row.run())) ? row.run() : "";
    }

    private void compare(ErtRuns test, Kind kind, List<ErtRow> rows, String field) {
        List<BigDecimal> stated =
                rows.stream().map(row -> values.number(row, field)).toList();
        List<BigDecimal> typed = rows(test, ErtExport.TYPED).stream()
                .filter(row -> kind.run().isEmpty() || kind.run().equals(row.run()))
                .filter(row -> ErtRow.plain(row.text("UnitsOfMeasure")).equals(ErtRow.plain(kind.unit())))
                .map(row -> values.number(row, VALUE))
                .filter(number -> number.signum() != 0)
                .toList();
        boolean copies = !typed.isEmpty()
                && stated.stream()
                        .allMatch(figure -> ErtResults.printAlike(figure, mean(typed))
                                || typed.stream().anyMatch(each -> ErtResults.printAlike(figure, each)));
        // A lone figure is the average, even where it equals one run's.
        if (copies && (stated.size() > 1 || ErtResults.printAlike(stated.get(0), mean(typed)))) {
            values.notes().harmless("ERT's copies of typed-in results", rows.get(0));
        } else {
            doubt(test, kind, rows.get(0), mean(stated));
        }
    }

    private void doubt(ErtRuns test, Kind kind, ErtRow row, BigDecimal figure) {
        Optional<Corrected> corrected = Corrected.in(kind.unit());
        String wording = corrected.map(Corrected::amount).orElse(kind.unit());
        String unit = values.unit(wording);
        String plain = results.field(unit, test.pollutant());
        String key = corrected.isPresent() ? results.atLevel(plain) : plain;
        String level = corrected.map(CorrectedResults::levelField).orElse("");
        String percent = corrected.map(each -> each.percent() + " %").orElse("");
        List<Block> runs = IntStream.range(0, test.runs().size())
                .filter(at -> kind.run().isEmpty()
                        || kind.run().equals(test.rows().get(at).run()))
                .mapToObj(test.runs()::get)
                .toList();
        String name = ErtNotes.brief(test.compound() + " summary in " + kind.unit());
        String what = "ERT's summary gives " + Spelling.quote(test.compound()) + " as "
                + Spelling.quote(ErtValues.amount(figure, kind.unit()))
                + (kind.run().isEmpty() ? " on average" : "")
                + ", which is not what was typed in for the runs, and was not used";
        if (key.isEmpty()
                || figure.signum() < 0
                || isOverLimit(test, kind, figure)
                || !new ErtBases(values).isPlain(wording, unit, test.pollutant())
                || runs.stream().anyMatch(run -> !run.text(level).equals(percent))) {
            values.notes().doubt(name, row, what, ErtNotes.byImport("give each run its right result"));
        } else {
            // A result that can be worked out takes the place of a reported one, so what it is worked out from is left
            // out.
            String divisor = values.meaning("result_divisors", key);
            for (Block run : runs) {
                values.notes().doubt(name, row, what, run, key, ErtValues.amount(figure, unit));
                if (run.has(divisor)) {
                    values.notes().doubt(name, row, what, run, key, divisor, "");
                }
            }
        }
    }

    private boolean isOverLimit(ErtRuns test, Kind kind, BigDecimal figure) {
        return kind.run().isEmpty()
                && export.rows(ErtExport.LIMITS).stream()
                        .filter(test::isNamedBy)
                        .filter(limit -> ErtRow.plain(limit.text("Unit")).equals(ErtRow.plain(kind.unit())))
                        .anyMatch(limit -> figure.compareTo(values.number(limit, "Limit")) > 0);
    }

    private static BigDecimal mean(List<BigDecimal> numbers) {
        return numbers.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(numbers.size()), SHOWN);
    }
}
