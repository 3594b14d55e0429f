package dev.stackcheck.finding;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a standard's finding was made from, in the limit's unit.
 *
 * @param recomputed false if a result was taken as reported
 * @param upperBound true if a non-detect went in at its detection limit
 * @param formula a computed limit with the numbers in; empty for a printed one
 * @param leansOn what a PASS would not survive
 * @param period the first stretch of the opacity readings that decide
 * @param basis the gas level that the result is corrected to, as "15 % O2"; empty if none
 * @param tests those that a sum or a removal is made of; empty where the finding's own test is all
 * @param pairs the runs of a monitor's audit
 * @param deciding all the stretches of opacity readings that decide, in order
 * @param compound what organic gases are stated as, such as "carbon"; empty if the limit names none
 * @param bound which way the result rests on detection limits
 */
public record Evidence(
        boolean recomputed,
        boolean upperBound,
        String formula,
        Set<Lean> leansOn,
        List<RunValue> runs,
        @Nullable Period period,
        String basis,
        List<Finding.Subject> tests,
        @Nullable MonitorPairs pairs,
        List<Period> deciding,
        String compound,
        Censoring bound) {
    public Evidence(
            boolean recomputed,
            boolean upperBound,
            String formula,
            Set<Lean> leansOn,
            List<RunValue> runs,
            @Nullable Period period,
            String basis,
            List<Finding.Subject> tests,
            @Nullable MonitorPairs pairs,
            List<Period> deciding,
            String compound) {
        this(
                recomputed,
                upperBound,
                formula,
                leansOn,
                runs,
                period,
                basis,
                tests,
                pairs,
                deciding,
                compound,
                upperBound ? Censoring.UPPER : Censoring.EXACT);
    }

    public Evidence(
            boolean recomputed,
            boolean upperBound,
            String formula,
            Set<Lean> leansOn,
            List<RunValue> runs,
            @Nullable Period period,
            String basis,
            List<Finding.Subject> tests,
            @Nullable MonitorPairs pairs,
            List<Period> deciding) {
        this(recomputed, upperBound, formula, leansOn, runs, period, basis, tests, pairs, deciding, "");
    }

    public Evidence(
            boolean recomputed,
            boolean upperBound,
            String formula,
            Set<Lean> leansOn,
            List<RunValue> runs,
            @Nullable Period period,
            String basis,
            List<Finding.Subject> tests,
            @Nullable MonitorPairs pairs) {
        this(
                recomputed,
                upperBound,
                formula,
                leansOn,
                runs,
                period,
                basis,
                tests,
                pairs,
                period == null ? List.of() : List.of(period));
    }

    public Evidence(
            boolean recomputed,
            boolean upperBound,
            String formula,
            Set<Lean> leansOn,
            List<RunValue> runs,
            @Nullable Period period,
            String basis,
            List<Finding.Subject> tests) {
        this(recomputed, upperBound, formula, leansOn, runs, period, basis, tests, null);
    }

    public Evidence(
            boolean recomputed,
            boolean upperBound,
            String formula,
            Set<Lean> leansOn,
            List<RunValue> runs,
            @Nullable Period period) {
        this(recomputed, upperBound, formula, leansOn, runs, period, "", List.of());
    }

    public Evidence leaningOnNothing() {
        return new Evidence(
                recomputed,
                upperBound,
                formula,
                Set.of(),
                runs,
                period,
                basis,
                tests,
                pairs,
                deciding,
                compound,
                bound);
    }

    public Evidence statedAs(String name) {
        return new Evidence(
                recomputed, upperBound, formula, leansOn, runs, period, basis, tests, pairs, deciding, name, bound);
    }

    public Evidence bounded(Censoring way) {
        return new Evidence(
                recomputed, upperBound, formula, leansOn, runs, period, basis, tests, pairs, deciding, compound, way);
    }

    /** For a limit on opacity. */
    public static Evidence ofReadings(List<RunValue> runs, List<Period> deciding) {
        Period first = deciding.isEmpty() ? null : deciding.get(0);
        return new Evidence(true, false, "", Set.of(), runs, first, "", List.of(), null, deciding);
    }

    public enum Lean {
        REPORTED("results taken as reported"),
        ROUNDING("rounding"),
        UNITS("the system of units");

        private final String words;

        Lean(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /**
     * @param calculation the id of the calculation that gave the value
     * @param parts where no one calculation did, the ids of those that it is made of: stacks, analytes or readings
     */
    public record RunValue(
            int run,
            String name,
            boolean counts,
            @Nullable BigDecimal value,
            @Nullable BigDecimal reported,
            String calculation,
            List<BigDecimal> readings,
            List<String> parts) {
        public RunValue(
                int run,
                boolean counts,
                @Nullable BigDecimal value,
                @Nullable BigDecimal reported,
                String calculation,
                List<BigDecimal> readings) {
            this(run, String.valueOf(run), counts, value, reported, calculation, readings, List.of());
        }
    }

    /** Readings {@code first} to {@code last} of a run, counted from 1. */
    public record Period(int run, int first, int last) {}
}
