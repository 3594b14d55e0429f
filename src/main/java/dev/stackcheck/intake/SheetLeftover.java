package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Cells of a sheet that belong together and were not read.
 *
 * @param name the cell by which the user knows them; it may be blank
 * @param labels the cells that say what the values are: label, symbol and unit
 */
record SheetLeftover(Kind kind, Node.Text name, List<Node.Text> labels, List<Node.Text> values) {
    enum Kind {
        /** A row or column of the table, with a value for each run. */
        LINE,
        /** A row or column that lies as a run does. */
        RUN,
        /** A label and its values outside the table. */
        LOOSE,
        /** A comment or a text box. Its name is made up, and it has no labels. */
        ATTACHED,
        /** Only its words matter: a bare number in it names something or sums up what was read. */
        NOTE
    }

    static SheetLeftover of(Kind kind, Node.Text label, List<Node.Text> values) {
        return new SheetLeftover(kind, label, List.of(label), values);
    }

    String label() {
        return labels.stream().map(Node.Text::text).collect(Collectors.joining(", "));
    }

    SheetLeftover with(List<Node.Text> others) {
        return new SheetLeftover(kind, name, labels, others);
    }
}
