package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.intake.Labels.Label;
import java.util.List;

/**
 * What a line of a table holds.
 *
 * @param label its field and unit; for a limit, those of the result that it is on
 * @param text the label taken apart, with its pollutant, gas level and marks
 * @param understood the label's cells of which every word is accounted for
 */
record LineMeaning(Kind kind, Label label, LabelText text, List<Node.Text> understood) {
    enum Kind {
        VALUE,
        /** A ppm that does not say whether it is dry or wet. Its label is the dry one. */
        UNSAID_BASIS,
        /** A start and an end in one cell. */
        CLOCK_RANGE,
        LIMIT,
        /** A step of the tester's arithmetic that no rule reads. */
        UNNEEDED
    }

    boolean isInlet() {
        return text.has(Mark.INLET);
    }

    LineMeaning as(Label other) {
        return new LineMeaning(kind, other, text, understood);
    }
}
