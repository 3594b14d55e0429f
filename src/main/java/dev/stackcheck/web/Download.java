package dev.stackcheck.web;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.render.ReportTables;
import dev.stackcheck.render.Tables;
import dev.stackcheck.render.TextReport;
import dev.stackcheck.rulebook.Library;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file that a request asks for.
 *
 * @param limits whether a table is to have only a row for each limit
 */
record Download(String format, MemoForm form, boolean limits) {
    static final String QUERY = "format document appendix";

    /** @param served the service's own template and logo */
    static Download of(QueryOptions query, MemoForm served) {
        String format = query.oneOf("format", "json", "html", "pdf", "xlsx", "csv", "text");
        String document = query.oneOf("document", "memo", "deficiencies", "appendix", "limits");
        boolean limits = document.equals("limits");
        if (!query.text("document").isEmpty()
                && !(limits ? List.of("csv", "xlsx") : List.of("html", "pdf")).contains(format)) {
            throw new BadInput(
                    Place.top("request"),
                    "`document=" + document + "` needs the format " + (limits ? "csv or xlsx" : "html or pdf"));
        }
        MemoForm.Paper paper = limits ? MemoForm.Paper.MEMO : MemoForm.Paper.valueOf(document.toUpperCase(Locale.ROOT));
        return new Download(
                format, served.of(paper, query.text("appendix").isEmpty() || query.flag("appendix")), limits);
    }

    boolean isMemo() {
        return format.equals("html") || format.equals("pdf");
    }

    /** @param cases each is judged when its turn comes, and only what is printed of it is kept */
    byte[] bytes(Library library, Stream<Memo.Case> cases) {
        if (isMemo()) {
            return new Memo(library, form).file(cases, format.equals("pdf"));
        }
        Stream<Outcome> outcomes = cases.map(Memo.Case::outcome);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        switch (format) {
            case "xlsx" ->
                Tables.xlsx(
                        ReportTables.joined(outcomes.map(
                                        each -> limits ? List.of(ReportTables.limits(each)) : ReportTables.grids(each))
                                .toList()),
                        bytes);
            case "csv" -> {
                bytes.writeBytes(limits ? ReportTables.limitsHeading() : ReportTables.csvHeading());
                outcomes.map(each ->
                                limits ? Tables.csv(ReportTables.limits(each).rows()) : ReportTables.csv(each))
                        .forEachOrdered(bytes::writeBytes);
            }
            default ->
                bytes.writeBytes(outcomes.map(each -> TextReport.of(each, false, false))
                        .collect(Collectors.joining("\n"))
                        .getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
