package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.SheetTable.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays out sheets named "Run 1", "Run 2" and so on, each a list of labels and values, as one table. */
final class SheetPerRun {
    private final SheetFields fields;
    private final List<Sheet> sheets;
    private final Map<String, Line> lines = new LinkedHashMap<>();

    private SheetPerRun(SheetFields fields, List<Sheet> sheets) {
        this.fields = fields;
        this.sheets = sheets;
    }

    /** How many such sheets there are from one on. What is hidden or struck is left to be weighed. */
    static int count(SheetFields fields, List<Sheet> all, int from) {
        SheetHeadings headings = new SheetHeadings(fields);
        int count = (int) all.subList(from, all.size()).stream()
                .takeWhile(sheet -> SheetTable.RUN.matcher(sheet.name()).matches()
                        && !sheet.rows().isEmpty()
                        && !sheet.marks().hidden()
                        && sheet.marks().struck().isEmpty()
                        && sheet.rows().stream()
                                .noneMatch(row -> headings.runColumns(row).size() > 1
                                        || (row.stream().anyMatch(headings::isId) && headings.namesFields(row))))
                .count();
        return count > 1 ? count : 0;
    }

    static SheetTable table(SheetFields fields, List<Sheet> sheets) {
        SheetPerRun table = new SheetPerRun(fields, sheets);
        IntStream.range(0, sheets.size()).forEach(table::sheet);
        return new SheetTable(
                sheets.stream()
                        .map(sheet -> new Node.Text(
                                sheet.name(), sheet.rows().get(0).get(0).place()))
                        .toList(),
                List.copyOf(table.lines.values()),
                List.of());
    }

    /** Lines go together where their labels, their units and the titles over them are the same. */
    private void sheet(int run) {
        Map<String, Integer> counts = new HashMap<>();
        String title = "";
        for (List<Node.Text> row : sheets.get(run).rows()) {
            List<Node.Text> cells = SheetPairs.split(
                    row.stream().filter(cell -> !cell.isBlank()).toList());
            int value = IntStream.range(1, cells.size())
                    .filter(at -> SheetTable.isNumber(cells.get(at).text()))
                    .findFirst()
                    .orElse(cells.size() == 2 ? 1 : -1);
            if (SheetTable.isNumber(cells.get(0).text())
                    || (value < 0 && cells.size() > 1)
                    || cells.stream()
                            .skip(value + 1L)
                            .anyMatch(cell -> value > 0
                                    && (SheetTable.isNumber(cell.text())
                                            || fields.lines().parse(cell).unit().isEmpty()))) {
                continue;
            }
            List<Node.Text> names = IntStream.range(0, cells.size())
                    .filter(at -> at != value)
                    .mapToObj(cells::get)
                    .toList();
            String label = String.join("\n", SheetTable.text(names));
            if (value < 0) {
                title = label.replaceAll("(?i)\\b(run|test)[ #-]*\\d+", "");
                label = "";
            }
            String key = title + "\n" + label;
            Node.Text none = new Node.Text("", cells.get(0).place());
            Line line = lines.computeIfAbsent(
                    key + counts.merge(key, 1, Integer::sum),
                    each -> new Line(
                            names, none, new ArrayList<>(Collections.nCopies(sheets.size(), none)), List.of()));
            if (value > 0) {
                line.values().set(run, cells.get(value));
            }
            if (!line.names().equals(names) && value > 0) {
                names.forEach(fields.ledger()::use);
            }
            Sheet.requireFewer((long) lines.size() * sheets.size(), none.place().file());
        }
    }
}
