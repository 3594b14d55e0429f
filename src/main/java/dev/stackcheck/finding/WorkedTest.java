package dev.stackcheck.finding;

import dev.stackcheck.formula.Piece;
import dev.stackcheck.formula.Worked;
import java.util.List;

/**
 * A test as the memo's appendix shows it: its values by run, one run worked through, and the way from the runs to each
 * limit. Numbers are text, because their digits are chosen so that each equation checks as it is printed.
 *
 * @param run the name of the run that is worked through
 * @param overall the equations that belong to the test as a whole
 * @param others the equations that the run which is worked through does not use, and another does
 * @param leftOut a sentence for each run that does not count
 * @param method with any method that shares its train, as in "5/202"
 */
public record WorkedTest(
        List<Row> rows,
        String run,
        List<Step> steps,
        List<Step> overall,
        List<Comparison> limits,
        List<Step> others,
        List<String> leftOut,
        String method) {
    public static final WorkedTest NONE =
            new WorkedTest(List.of(), "", List.of(), List.of(), List.of(), List.of(), List.of(), "");

    /**
     * @param input true where the report gives it, and false where it is worked out
     * @param own true of what belongs to one analyte, though another's may come to the same
     * @param note says that it is a stand-in, an estimate or taken as reported
     * @param cells one for each run
     */
    public record Row(
            String says, Piece sign, String unit, boolean input, boolean own, String note, List<Cell> cells) {}

    /** Either is empty where the run has none. */
    public record Cell(String value, String reported) {}

    /** @param reported the tester's figure with its unit; empty if none */
    public record Step(String says, Finding.Basis basis, String note, String reported, Worked worked) {}

    /**
     * @param value the result with its unit, as the last of the equations has it
     * @param note says that the result rests on detection limits, where no mark can
     * @param limit with its unit; empty where it is not known
     */
    public record Comparison(Finding finding, List<Step> steps, String value, String note, String limit) {}
}
