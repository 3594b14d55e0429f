package dev.stackcheck.history;

import dev.stackcheck.document.Problem;
import dev.stackcheck.render.Json;
import dev.stackcheck.render.Tables;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Due dates for other programs: a spreadsheet, a calendar or a script. */
public final class DueExports {
    private static final List<String> HEADS = List.of(
            "facility",
            "source",
            "pollutant",
            "last_test",
            "last_status",
            "due",
            "status",
            "every",
            "citation",
            "limit",
            "last_report",
            "folder",
            "note");
    private static final int LONGEST_LINE = 75;

    private DueExports() {}

    private static List<String> cells(Due due) {
        return List.of(
                due.facility(),
                due.source(),
                due.pollutant(),
                due.lastTest(),
                due.lastStatus(),
                due.due(),
                due.status(),
                due.every(),
                due.citation(),
                due.limit(),
                due.lastReport(),
                due.folder(),
                due.note());
    }

    /** With the byte order mark by which Excel knows UTF-8. */
    public static byte[] csv(List<Due> dues) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
        out.writeBytes(Tables.csv(Stream.concat(Stream.of(HEADS), dues.stream().map(DueExports::cells))
                .map(row -> row.stream().map(Tables.Cell::of).toList())
                .toList()));
        return out.toByteArray();
    }

    /** @param unplaced the paths of reports whose source is not certain */
    public static byte[] json(
            List<Due> dues, List<LateReport> late, List<String> unplaced, List<Problem> errors, LocalDate asOf) {
        return Json.object(json -> {
            Json.objects(json, "tests_due", dues, due -> {
                List<String> cells = cells(due);
                for (int at = 0; at < HEADS.size(); at++) {
                    json.writeStringField(HEADS.get(at), cells.get(at));
                }
            });
            Json.objects(json, "late_reports", late, report -> {
                json.writeStringField("facility", report.facility());
                json.writeStringField("source", report.source());
                json.writeStringField("report", report.report());
                json.writeStringField("citation", report.citation());
                json.writeStringField("due", report.due());
                json.writeStringField("report_date", report.reportDate());
                json.writeNumberField("days_late", report.daysLate());
            });
            Json.texts(json, "source_not_certain", unplaced);
            Json.problems(json, "errors", errors);
            json.writeStringField("as_of", asOf.toString());
        });
    }

    /** An event of a whole day for each due date. A limit that was never tested has no date, and is a task. */
    public static byte[] calendar(List<Due> dues) {
        String stamp = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
                .format(OffsetDateTime.now(ZoneOffset.UTC));
        List<String> lines = new ArrayList<>(
                List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//stackcheck//due//EN", "CALSCALE:GREGORIAN"));
        dues.forEach(due -> lines.addAll(entry(due, stamp)));
        lines.add("END:VCALENDAR");
        return lines.stream()
                .map(DueExports::folded)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> entry(Due due, String stamp) {
        boolean dated = !due.due().isEmpty();
        String kind = dated ? "VEVENT" : "VTODO";
        String whose = Stream.of(due.facility().isEmpty() ? due.folder() : due.facility(), due.source())
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:" + kind, "UID:" + due.id() + (dated ? "" : "-first") + "@stackcheck", "DTSTAMP:" + stamp));
        if (dated) {
            LocalDate day = LocalDate.parse(due.due());
            lines.add("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(day));
            lines.add("DTEND;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(day.plusDays(1)));
            lines.add("TRANSP:TRANSPARENT");
        }
        lines.add("SUMMARY:" + escaped(due.pollutant() + (dated ? " test due: " : " never tested: ") + whose));
        lines.add("DESCRIPTION:"
                + escaped((due.citation() + ": every " + due.every() + ".\nLimit: " + due.limit() + "\n"
                                + (dated
                                        ? "Last test: " + due.lastTest() + ", " + due.lastStatus() + ", in "
                                                + due.lastReport() + "\n"
                                        : "")
                                + due.note())
                        .strip()));
        lines.add("END:" + kind);
        return lines;
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    /** Lines are measured in bytes, and never broken within a character. */
    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int length = 0;
        for (int point : line.codePoints().toArray()) {
            int bytes = Character.toString(point).getBytes(StandardCharsets.UTF_8).length;
            if (length + bytes > LONGEST_LINE) {
                folded.append("\r\n ");
                length = 1;
            }
            folded.appendCodePoint(point);
            length += bytes;
        }
        return folded.append("\r\n").toString();
    }
}
