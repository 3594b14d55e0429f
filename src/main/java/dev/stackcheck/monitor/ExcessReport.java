package dev.stackcheck.monitor;

import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Status;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The excess emissions report of 60.7 for each unit in some data. Times are minutes, as {@link Moments} counts them. */
public record ExcessReport(Heading heading, List<UnitReport> units, List<Problem> errors, List<String> notes) {

    /** @param thresholds the 60.7(d) thresholds in words, with their citation */
    public record Heading(String source, String edition, String rulesFingerprint, String thresholds) {}

    public record UnitReport(
            String facility,
            String unit,
            int start,
            int end,
            int operatingHours,
            int missingHours,
            List<Assessment> limits) {
        public String name() {
            return facility.isEmpty() && unit.isEmpty()
                    ? "The unit"
                    : (facility.isEmpty() ? "" : "Plant " + facility + ", ") + "unit " + unit;
        }

        /** Each pollutant's limits, with the strictest three-hour one first. */
        public Map<String, List<Assessment>> byPollutant() {
            return limits.stream()
                    .sorted(Comparator.comparing(
                                    (Assessment each) -> !each.terms().usual())
                            .thenComparing(each -> !each.doubt().isEmpty())
                            .thenComparingInt(each -> -each.tally().windowsOver())
                            .thenComparingDouble(each -> -each.tally().closest()))
                    .collect(
                            Collectors.groupingBy(each -> each.terms().pollutant(), TreeMap::new, Collectors.toList()));
        }
    }

    /**
     * @param limit null where it varies by the hour or is not known
     * @param usual true of a limit on the usual three-hour average
     */
    public record Terms(
            String pollutant,
            String rule,
            String citation,
            @Nullable BigDecimal limit,
            String unit,
            String averaging,
            boolean usual) {}

    /**
     * Times are in minutes.
     *
     * @param closest the highest average as a share of its limit
     */
    public record Tally(
            int operating,
            int downtime,
            int windowsOver,
            int excess,
            double closest,
            Map<String, Integer> excessByCause,
            Map<String, Integer> downtimeByCause) {
        public double share(int minutes) {
            return operating == 0 ? 0 : 100.0 * minutes / operating;
        }
    }

    /** Unbroken time over the limit, from {@code start} up to {@code end}, with its highest average and the limit then. */
    public record Period(int start, int end, double highest, double limit, String cause) {}

    /** A day's highest average, for the chart. */
    public record Day(int start, double highest, double limit) {}

    /**
     * @param doubt why it could not be judged, or not wholly
     * @param remark what no average covers, where that leaves the status as it is
     * @param averages Method 19's averages in words, if they were asked for
     */
    public record Assessment(
            Terms terms,
            Tally tally,
            String doubt,
            String remark,
            boolean tooMuchDowntime,
            boolean fullReport,
            List<Period> periods,
            List<Day> days,
            Map<String, String> averages) {

        public Status status() {
            if (tally.windowsOver() > 0) {
                return Status.FAIL;
            }
            return tooMuchDowntime || !doubt.isEmpty()
                    ? Status.INCONCLUSIVE
                    : tally.operating() == 0 ? Status.NOT_APPLICABLE : Status.PASS;
        }
    }

    /** FAIL for any excess; INCONCLUSIVE for too much downtime, a limit that is not known, or no limit at all. */
    public Status verdict() {
        return units.stream()
                .flatMap(unit -> unit.limits().stream())
                .map(Assessment::status)
                .min(Comparator.naturalOrder())
                .orElse(Status.INCONCLUSIVE);
    }
}
