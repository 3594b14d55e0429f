package dev.stackcheck.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A report that is dated after the last day that a limit allows for it. */
public record LateReport(
        String facility, String source, String report, String citation, String due, String reportDate, long daysLate) {

    /** One for each deadline that was missed before a day. */
    public static List<LateReport> of(List<Filing> filings, LocalDate asOf) {
        return filings.stream()
                .flatMap(filing -> filing.results().stream()
                        .map(Result::clock)
                        .filter(clock -> !clock.reportDue().isEmpty()
                                && clock.reportDue().compareTo(filing.reportDate()) < 0
                                && LocalDate.parse(clock.reportDue()).isBefore(asOf))
                        .map(clock -> new LateReport(
                                filing.facility(),
                                filing.source(),
                                filing.path(),
                                clock.reportCitation(),
                                clock.reportDue(),
                                filing.reportDate(),
                                ChronoUnit.DAYS.between(
                                        LocalDate.parse(clock.reportDue()), LocalDate.parse(filing.reportDate())))))
                .distinct()
                .toList();
    }
}
