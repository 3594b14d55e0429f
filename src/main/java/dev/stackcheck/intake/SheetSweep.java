package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.SheetLeftover.Kind;
import dev.stackcheck.intake.SheetWords.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Groups the cells that no step of reading claimed into labels and their values, row by row. */
final class SheetSweep {
    private final SheetWords words;
    private final Labels labels;
    private final SheetDoubts doubts;

    SheetSweep(SheetWords words, Labels labels, SheetDoubts doubts) {
        this.words = words;
        this.labels = labels;
        this.doubts = doubts;
    }

    List<SheetLeftover> leftovers(Sheet sheet, Predicate<Node.Text> isOpen) {
        List<SheetLeftover> found = new ArrayList<>();
        // A heading with a result's unit speaks for the numbers under it, whatever their own labels say.
        Map<Integer, Node.Text> headings = new HashMap<>();
        for (List<Node.Text> row : sheet.rows()) {
            List<Node.Text> filled =
                    row.stream().filter(cell -> !cell.isBlank()).toList();
            if (filled.stream().noneMatch(isOpen)) {
                continue;
            }
            List<Node.Text> cells = SheetPairs.split(filled);
            int at = 0;
            while (at < cells.size()) {
                at = isOpen.test(cells.get(at)) ? group(cells, at, isOpen, headings, found) : at + 1;
            }
            if (filled.size() > 1 && filled.stream().noneMatch(cell -> words.isFigure(cell.text()))) {
                headings.clear();
                filled.stream()
                        .filter(cell -> isOpen.test(cell)
                                && (words.has(Words.RESULT_UNITS, cell.text())
                                        || words.has(Words.MASS_RATE_UNITS, cell.text())
                                        || words.namesLimit(cell.text())))
                        .forEach(cell -> headings.put(cell.place().column(), cell));
            }
        }
        return found;
    }

    /** Takes words, then figures, then their unit, and gives the index of the cell after them. */
    private int group(
            List<Node.Text> cells,
            int from,
            Predicate<Node.Text> isOpen,
            Map<Integer, Node.Text> headings,
            List<SheetLeftover> found) {
        int first = end(cells, from, isOpen.and(cell -> !words.isFigure(cell.text())));
        int last = end(cells, first, isOpen.and(cell -> words.isFigure(cell.text())));
        Node.Text lead = cells.get(from);
        if (words.is(Words.ADDRESSES, lead.text()) && cells.get(last - 1).text().matches("\\d{5}")) {
            found.add(SheetLeftover.of(Kind.NOTE, lead, cells.subList(from + 1, last)));
            return last;
        }
        if (first - from > 2 && (doubts.isHarmlessLabel(lead.text()) || doubts.isIdentifier(lead.text()))) {
            // "Client, Acme" has no say over the pair beside it.
            found.add(SheetLeftover.of(Kind.LOOSE, lead, List.of(cells.get(from + 1))));
            return from + 2;
        }
        if (first == last) {
            found.add(SheetLeftover.of(Kind.LOOSE, lead, cells.subList(from + 1, first)));
            return first;
        }
        List<Node.Text> values = cells.subList(first, last);
        List<Node.Text> names = new ArrayList<>(cells.subList(from, first));
        if (names.isEmpty()) {
            // Further numbers after a value that was read.
            int label = from - 1;
            while (label >= 0
                    && (words.isFigure(cells.get(label).text())
                            || labels.isUnit(cells.get(label).text()))) {
                label--;
            }
            names.add(label < 0 ? new Node.Text("", lead.place()) : cells.get(label));
        }
        if (last < cells.size()
                && isOpen.test(cells.get(last))
                && isUnitLike(cells.get(last).text())) {
            names.add(cells.get(last++));
        }
        values.stream()
                .filter(cell -> headings.containsKey(cell.place().column()))
                .forEach(cell -> names.add(headings.get(cell.place().column())));
        found.add(new SheetLeftover(Kind.LOOSE, names.get(0), names, values));
        return last;
    }

    private boolean isUnitLike(String text) {
        return labels.isUnit(text) || text.matches("\\S+/\\S+|ppm\\S*");
    }

    private static int end(List<Node.Text> cells, int from, Predicate<Node.Text> belongs) {
        int at = from;
        while (at < cells.size() && belongs.test(cells.get(at))) {
            at++;
        }
        return at;
    }
}
