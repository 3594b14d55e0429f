package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.SheetTable.Beside;
import dev.stackcheck.intake.SheetTable.Line;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out a list that has a row for each run and parameter, as a database exports it. */
final class SheetByValue {
    private final SheetFields fields;
    private final SheetHeadings kinds;
    private final List<Node.Text> header;
    private final int id;
    private final int name;
    private final int value;
    private final int unit;
    private final int method;
    private final Map<String, List<List<Node.Text>>> runs = new LinkedHashMap<>();

    SheetByValue(SheetFields fields, List<Node.Text> header) {
        this.fields = fields;
        this.kinds = new SheetHeadings(fields);
        this.header = header;
        this.id = column(kinds::isId);
        this.name = column(kinds::isCorner);
        this.value = column(cell -> kinds.is("value_headings", cell));
        this.unit = column(kinds::isUnits);
        this.method = column(cell -> kinds.is("method_headings", cell));
    }

    private int column(Predicate<Node.Text> wanted) {
        return IntStream.range(0, header.size())
                .filter(i -> wanted.test(header.get(i)))
                .reduce((first, last) -> last)
                .orElse(-1);
    }

    boolean fits() {
        return id >= 0 && name >= 0 && value >= 0;
    }

    /** @param at the index of the row of headings. Rows of no run, such as averages, are left for the ledger */
    SheetTable read(List<List<Node.Text>> rows, int at) {
        for (List<Node.Text> row : rows.subList(at + 1, rows.size())) {
            String run = SheetTable.runId(Sheet.cell(row, id).text());
            if (run.matches(".*\\d\\w?")
                    && !SheetTable.isSummary(run, fields.words())
                    && !Sheet.cell(row, name).isBlank()) {
                runs.computeIfAbsent(run, key -> new ArrayList<>()).add(row);
            }
        }
        List<Line> lines = new ArrayList<>();
        IntStream.range(0, header.size())
                .filter(i -> i != name
                        && i != value
                        && i != unit
                        && i != method
                        && !fields.lines().isLimitHeading(header.get(i)))
                .forEach(i -> lines.add(ofRuns(i)));
        lines.addAll(parameters());
        Stream.of(name, value, unit, method).forEach(i -> fields.ledger().use(Sheet.cell(header, i)));
        return new SheetTable(
                runs.values().stream()
                        .map(own -> new Node.Text("", own.get(0).get(0).place()))
                        .toList(),
                lines,
                rows.subList(0, at));
    }

    /** A column such as the date, which each of a run's rows repeats. */
    private Line ofRuns(int column) {
        Node.Text head = header.get(column);
        List<Node.Text> values = new ArrayList<>();
        for (List<List<Node.Text>> own : runs.values()) {
            Node.Text first = Sheet.cell(own.get(0), column);
            values.add(first);
            for (List<Node.Text> row : own.subList(1, own.size())) {
                Node.Text cell = Sheet.cell(row, column);
                fields.ledger().use(cell);
                if (!cell.text().equals(first.text())) {
                    fields.ledger()
                            .add(Unread.doubt(
                                    head.text(),
                                    head.place(),
                                    SheetDoubts.at(head)
                                            + " differs among the rows of one run, and only the first was read.",
                                    "Give rows that differ in it a sheet of their own."));
                }
            }
        }
        return new Line(List.of(head), Sheet.cell(header, -1), values, List.of());
    }

    private Collection<Line> parameters() {
        Map<String, Line> lines = new LinkedHashMap<>();
        Node.Text none = Sheet.cell(header, -1);
        int run = 0;
        for (List<List<Node.Text>> own : runs.values()) {
            Map<String, Integer> counts = new HashMap<>();
            for (List<Node.Text> row : own) {
                List<Node.Text> names = new ArrayList<>(List.of(row.get(name)));
                Node.Text by = Sheet.cell(row, method);
                if (!by.isBlank()) {
                    names.add(SheetMethods.asLabel(by));
                }
                String key = SheetTable.text(names) + Sheet.cell(row, unit).text();
                Line line = lines.computeIfAbsent(
                        key + counts.merge(key, 1, Integer::sum),
                        each -> new Line(
                                names,
                                Sheet.cell(row, unit),
                                new ArrayList<>(Collections.nCopies(runs.size(), none)),
                                new ArrayList<>()));
                line.values().set(run, Sheet.cell(row, value));
                if (!line.names().equals(names)) {
                    Stream.of(row.get(name), by, Sheet.cell(row, unit)).forEach(fields.ledger()::use);
                }
                IntStream.range(0, Math.min(row.size(), header.size()))
                        .filter(i -> !row.get(i).isBlank() && fields.lines().isLimitHeading(header.get(i)))
                        .forEach(i -> line.beside().add(new Beside(header.get(i), row.get(i), 0, runs.size())));
                Sheet.requireFewer(
                        (long) lines.size() * runs.size(), none.place().file());
            }
            run++;
        }
        return lines.values();
    }
}
