package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.SheetLeftover.Kind;
import dev.stackcheck.intake.SheetTable.Line;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with no runs, whose rows give each pollutant's limit, its average, or both. */
final class SheetLimitTable {
    private final SheetFields fields;
    private final SheetHeadings kinds;
    private final SheetLedger ledger;
    private final List<Average> averages = new ArrayList<>();

    /** @param over whether it is over the limit beside it, or there is none */
    private record Average(
            Node.Text head, Line line, String pollutant, Labels.Label label, Node.Text cell, boolean over) {}

    SheetLimitTable(SheetFields fields) {
        this.fields = fields;
        this.kinds = new SheetHeadings(fields);
        this.ledger = fields.ledger();
    }

    /** Reads each such table, and gives the rows that are of none. */
    List<List<Node.Text>> take(List<List<Node.Text>> rows) {
        List<List<Node.Text>> rest = new ArrayList<>();
        int at = 0;
        while (at < rows.size()) {
            List<Node.Text> header = rows.get(at);
            int name = nameColumn(header);
            int end = at + 1;
            while (name >= 0 && end < rows.size() && isBody(rows, end, name, header)) {
                end++;
            }
            if (end == at + 1) {
                rest.add(header);
            } else {
                header.forEach(ledger::use);
                Node.Text above = Sheet.cell(header, -1);
                for (List<Node.Text> row : rows.subList(at + 1, end)) {
                    above = Sheet.cell(row, name).isBlank() ? above : Sheet.cell(row, name);
                    row(header, row, above);
                }
            }
            at = end;
        }
        return rest;
    }

    private int nameColumn(List<Node.Text> row) {
        int name = IntStream.range(0, row.size())
                .filter(i -> kinds.isCorner(row.get(i)))
                .findFirst()
                .orElse(-1);
        return name >= 0
                        && row.stream().noneMatch(cell -> fields.words().isAmount(cell.text()) && !isMean(cell))
                        && row.stream()
                                .anyMatch(cell -> isMean(cell) || fields.lines().isLimitHeading(cell))
                        && row.stream().noneMatch(kinds::isId)
                        && kinds.runColumns(row).isEmpty()
                ? name
                : -1;
    }

    private boolean isMean(Node.Text head) {
        return !head.isBlank()
                && !fields.words().namesLimit(head.text())
                && (fields.words().table().isMean(head.text())
                        || head.text().matches("(?i)(test |measured )?(results?|emissions?)|measured"));
    }

    private boolean isBody(List<List<Node.Text>> rows, int at, int name, List<Node.Text> header) {
        List<Node.Text> row = rows.get(at);
        Node.Text own = Sheet.cell(row, name);
        return !SheetTables.isAfterGap(rows, at)
                && row.size() <= header.size()
                && kinds.runColumns(row).isEmpty()
                && row.stream().anyMatch(cell -> SheetTable.isNumber(cell.text()))
                && (own.isBlank()
                        || fields.labels().read(own.text()) == null
                        || !fields.lines().parse(own).pollutants().isEmpty());
    }

    private void row(List<Node.Text> header, List<Node.Text> row, Node.Text name) {
        Node.Text unit = under(header, row, kinds::isUnits);
        LabelText text = fields.lines().parse(name).and(fields.lines().parse(Labels.bare(unit.text())));
        String pollutant = SheetFractions.isTotal(text)
                ? LabelParser.TOTAL_PM
                : text.has(LabelText.Mark.CONDENSABLE) ? "" : text.pollutant();
        Line line = new Line(List.of(name), unit, List.of(), List.of());
        // With Method 202 beside it, a limit on plain PM may count the condensables.
        boolean unclear = pollutant.equals(LabelParser.PM)
                && !text.has(LabelText.Mark.FILTERABLE)
                && row.stream().anyMatch(cell -> cell.text().matches(".*/ ?202|.*(and|&|,) 202"));
        if (pollutant.isEmpty()
                || unclear
                || header.stream().filter(kinds::isUnits).count() > 1
                || !fields.lines().fields().namesResult(text.words())) {
            return;
        }
        Node.Text citation = under(header, row, head -> kinds.is("citation_headings", head));
        boolean cites = citation.text().matches("(?s).*\\d.*")
                && !fields.words().statesResult(citation.text())
                && !citation.text().matches("(?is).*(aver|avg|roll|day|hour|hr|annual|month|load).*");
        List<Measure> limits = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Node.Text head = header.get(i);
            Node.Text cell = row.get(i);
            if (!cell.isBlank()
                    && fields.lines().isLimitHeading(head)
                    && (citation.isBlank() || cites || !citation.text().matches("(?s).*\\d.*"))) {
                fields.limits()
                        .read(head, cell, text.and(fields.lines().parse(head)), pollutant)
                        .ifPresent(limit -> {
                            fields.limits().add(limit.put("citation", cites ? citation : null), null);
                            SheetFigures.measure(fields.units(), limit.text(Labels.PERMIT_LIMIT))
                                    .ifPresent(limits::add);
                            Stream.of(name, unit, cites ? citation : name).forEach(ledger::use);
                        });
            }
        }
        for (int i = 0; i < row.size(); i++) {
            Node.Text head = header.get(i);
            Node.Text cell = row.get(i);
            if (isMean(head) && SheetTable.isNumber(cell.text())) {
                average(head, line.with(List.of(cell)), pollutant, limits);
            } else if (kinds.is("method_headings", head)) {
                ledger.use(cell);
            } else if (kinds.is("verdict_headings", head)) {
                fields.verdict(head, cell, pollutant);
            } else if (!cell.equals(name) && !cell.equals(unit) && !cell.isBlank()) {
                ledger.leave(new SheetLeftover(Kind.LOOSE, head, List.of(head), List.of(cell)));
            }
        }
    }

    private static Node.Text under(List<Node.Text> header, List<Node.Text> row, Predicate<Node.Text> wanted) {
        return Sheet.cell(
                row,
                IntStream.range(0, header.size())
                        .filter(i -> wanted.test(header.get(i)))
                        .findFirst()
                        .orElse(-1));
    }

    private void average(Node.Text head, Line line, String pollutant, List<Measure> limits) {
        Node.Text cell = line.values().get(0);
        LabelText above = fields.lines().parse(head).withWords(Set.of());
        fields.lines()
                .read(line, above, "")
                .filter(meaning -> fields.labels().isOfPollutant(meaning.label())
                        || meaning.text().level() != null)
                .ifPresent(meaning -> {
                    Optional<Measure> figure =
                            SheetFigures.measure(fields.units(), SheetFields.typed(meaning.label(), cell));
                    boolean within = figure.isPresent()
                            && !limits.isEmpty()
                            && limits.stream()
                                    .allMatch(limit -> !SheetFigures.isAbove(
                                            figure.get(),
                                            new Measure(
                                                    limit.number(), figure.get().unit(), false)));
                    averages.add(new Average(head, line, pollutant, meaning.label(), cell, !within));
                });
    }

    /** Holds each average against the runs of its pollutant. One with no runs stays unread. */
    void audit(List<TableRuns> tests) {
        SheetSummaries summaries = new SheetSummaries(fields);
        for (Average each : averages) {
            List<TableRuns> own = tests.stream()
                    .filter(test -> SheetFractions.isSame(test.pollutant(), each.pollutant()))
                    .toList();
            Labels.Label label = each.pollutant().equals(LabelParser.TOTAL_PM)
                            && own.stream().noneMatch(test -> test.pollutant().equals(LabelParser.TOTAL_PM))
                    ? fields.lines()
                            .fields()
                            .fit("total_" + each.label().key(), each.label().unit(), LabelText.NONE)
                            .orElse(each.label())
                    : each.label();
            List<TableRuns> having = own.stream()
                    .filter(test -> test.runs().stream().anyMatch(run -> run.has(label.key())))
                    .toList();
            if (!having.isEmpty()) {
                TableRuns meant = having.stream()
                        .filter(test -> summaries.isMeanOf(label, each.cell(), test.runs()))
                        .findFirst()
                        .orElse(having.get(0));
                summaries.check(
                        each.line().name(),
                        label,
                        new SheetTable.Beside(
                                new Node.Text("Average", each.head().place()),
                                each.cell(),
                                0,
                                meant.runs().size()),
                        meant.runs());
            } else if (!own.isEmpty() && !each.over()) {
                ledger.use(each.cell());
                ledger.add(Unread.warning(
                        each.head().text(),
                        each.cell().place(),
                        Spelling.quote(each.line().name().text()) + " has the average " + SheetDoubts.at(each.cell())
                                + ", which no runs give, and which was not used.",
                        "Give it run by run, and it is audited."));
            } else {
                continue;
            }
            each.line().labels().forEach(ledger::use);
        }
    }
}
