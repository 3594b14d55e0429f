package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Holds ERT's results at a level of O2 or CO2 against the run's uncorrected ones. A report has no field for the first,
 * and the audit holds the second against the field data.
 */
final class ErtCorrected {
    private static final int SHOWN = 3;

    private final ErtValues values;

    ErtCorrected(ErtValues values) {
        this.values = values;
    }

    /** @param total what starts the names of the run's fields, for PM with condensables */
    void check(Block run, List<ErtRow> results, String total) {
        for (ErtRow row : results) {
            String written = row.text("EmissionUnit").replaceAll("\\s+", " ");
            Matcher corrected = ErtLimits.CORRECTED.matcher(written.length() > Limits.PROBLEMS ? "" : written);
            BigDecimal reported = values.number(row, "EmissionValue");
            if (corrected.matches() && reported.signum() != 0) {
                measure(ErtValues.amount(reported, values.unit(corrected.group(1))))
                        .ifPresent(said -> factor(run, corrected.group(2), corrected.group(3))
                                .ifPresent(factor -> compare(row, said, expected(run, total, said, factor))));
            }
        }
    }

    /** Whether a run's plain ppm, taken as dry, gives the corrected one that was typed in beside it. */
    boolean agree(Block run) {
        return measure(run.text("ppm_at_level"))
                .flatMap(said -> measure(run.text("o2_level"))
                        .flatMap(level -> factor(run, Decimals.print(level.number()), "O2"))
                        .flatMap(factor -> measure(run.text("ppm"))
                                .map(own -> isNear(said.base(), own.base().multiply(factor), BigDecimal.ZERO))))
                .orElse(false);
    }

    private boolean isNear(BigDecimal said, BigDecimal expected, BigDecimal digit) {
        BigDecimal share = values.constant("ert_result_step").movePointLeft(2);
        return expected.subtract(said)
                        .abs()
                        .compareTo(expected.abs().multiply(share).add(digit))
                <= 0;
    }

    private Optional<BigDecimal> factor(Block run, String level, String gas) {
        boolean oxygen = gas.equalsIgnoreCase("O2");
        return measure(level + " %")
                .flatMap(reference -> measure(run.text(gas.toLowerCase(Locale.ROOT)))
                        .flatMap(measured -> {
                            BigDecimal air = values.constant("o2_in_air");
                            BigDecimal over = oxygen ? air.subtract(reference.number()) : reference.number();
                            BigDecimal under = oxygen ? air.subtract(measured.number()) : measured.number();
                            return under.signum() > 0
                                    ? Optional.of(over.divide(under, Decimals.WORKING))
                                    : Optional.empty();
                        }));
    }

    /** What each of the run's uncorrected figures comes to, in the reported one's unit. */
    private List<BigDecimal> expected(Block run, String total, Measure said, BigDecimal factor) {
        BigDecimal size = new Measure(BigDecimal.ONE, said.unit(), false).base();
        return Stream.of("ppm", "analyzer_reading", total + "concentration")
                .filter(key ->
                        run.text(key).contains("ppm") == said.unit().symbol().startsWith("ppm"))
                .flatMap(key -> measure(run.text(key)).stream())
                .filter(own -> said.unit().accepts(own.unit()))
                .map(own -> own.base().multiply(factor).divide(size, Decimals.WORKING))
                .toList();
    }

    private void compare(ErtRow row, Measure said, List<BigDecimal> expected) {
        if (expected.isEmpty()
                || expected.stream()
                        .anyMatch(each ->
                                isNear(said.number(), each, said.number().ulp()))) {
            return;
        }
        String unit = row.text("EmissionUnit");
        values.notes()
                .warning(
                        ErtNotes.brief(unit),
                        row,
                        "ERT's results in " + Spelling.quote(unit) + " are not those of the runs' data, and were not"
                                + " used: " + Decimals.print(said.number()) + " recomputes to "
                                + Decimals.show(expected.get(0), SHOWN),
                        "Ask the tester whether the readings or the results were changed afterwards.");
    }

    private Optional<Measure> measure(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : SheetFigures.measure(values.vocabulary().units(), text);
    }
}
