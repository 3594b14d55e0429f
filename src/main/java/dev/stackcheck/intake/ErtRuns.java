package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Field;
import java.util.List;

/**
 * The runs that were read for one pollutant by one method at one location: a test of the report.
 *
 * @param compound ERT's name for the pollutant
 * @param audit it is an audit of the plant's monitor
 * @param rows the export's row for each of the runs
 */
record ErtRuns(String pollutant, String compound, String method, boolean audit, List<ErtRow> rows, List<Block> runs) {
    ErtRow first() {
        return rows.get(0);
    }

    /** Whether a limit's row names the compound as this test does. */
    boolean isNamedBy(ErtRow limit) {
        return Spelling.fold(limit.compound()).equals(Spelling.fold(compound));
    }

    /** The test without its runs. ERT's mark of an inlet gives no `role`, because testers leave it on real stacks. */
    Block heading(boolean markedInlet) {
        return new Block(first().place())
                .put("pollutant", pollutant)
                .put("method", method)
                .put("location", first().text("Location"))
                .put(Field.PURPOSE.key(), audit ? "rata" : "")
                .put(Field.MARKED_INLET.key(), markedInlet ? "true" : "");
    }
}
