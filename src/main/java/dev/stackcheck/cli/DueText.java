package dev.stackcheck.cli;

import dev.stackcheck.history.Due;
import dev.stackcheck.history.LateReport;
import dev.stackcheck.render.Terminal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Due dates for a terminal. */
final class DueText {
    private static final String INDENT = " ".repeat(14);

    private DueText() {}

    static String of(List<Due> dues, List<LateReport> late, List<String> notes, LocalDate asOf) {
        List<String> lines = new ArrayList<>();
        for (Due due : dues) {
            String whose = joined(due.facility().isEmpty() ? due.folder() : due.facility(), due.source());
            lines.add(
                    line(due.status(), (due.due().isEmpty() ? "" : due.due() + "  ") + whose + ": " + due.pollutant()));
            lines.add(INDENT + "Every " + due.every() + " (" + due.citation() + ")."
                    + (due.lastTest().isEmpty()
                            ? ""
                            : " Last test " + due.lastTest() + ", " + due.lastStatus() + ", in " + due.lastReport()
                                    + "."));
            if (!due.note().isEmpty()) {
                lines.add(INDENT + due.note());
            }
        }
        for (LateReport report : late) {
            lines.add(line("LATE REPORT", report.report()));
            lines.add(
                    INDENT + "Due by " + report.due() + " (" + report.citation() + ") and dated " + report.reportDate()
                            + ", " + report.daysLate() + (report.daysLate() == 1 ? " day" : " days") + " late.");
        }
        notes.forEach(note -> lines.add(line("NOTE", note)));
        Map<String, Long> tally =
                dues.stream().collect(Collectors.groupingBy(Due::status, LinkedHashMap::new, Collectors.counting()));
        lines.add(
                dues.isEmpty()
                        ? "No limit has an interval. Give a permit's limit one, as in `test_every: 5 yr`."
                        : "\nAs of " + asOf + ": "
                                + tally.entrySet().stream()
                                        .map(each -> each.getValue() + " "
                                                + each.getKey().replace('_', ' '))
                                        .collect(Collectors.joining(", "))
                                + ".");
        return lines.stream()
                .map(line -> (line.startsWith("\n") ? "\n" : "") + Terminal.clean(line.replaceFirst("^\n", "")) + "\n")
                .collect(Collectors.joining());
    }

    private static String line(String status, String text) {
        return status.replace('_', ' ') + INDENT.substring(status.length()) + text;
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
