package dev.stackcheck.document;

import java.util.Set;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;

/**
 * In an xls file, LibreOffice may save a zero for a formula that gives a text, such as {@code <0.5}. So its zeros stand
 * only where the formula can give nothing but a number.
 */
final class XlsZeros {
    private static final Set<String> GIVE_NUMBERS = Set.of(
            "SUM",
            "AVERAGE",
            "MIN",
            "MAX",
            "MEDIAN",
            "STDEV",
            "COUNT",
            "COUNTA",
            "COUNTIF",
            "SUMIF",
            "SUMPRODUCT",
            "PRODUCT",
            "ROUND",
            "ROUNDUP",
            "ROUNDDOWN",
            "INT",
            "ABS",
            "SQRT",
            "POWER",
            "LN",
            "LOG",
            "MOD",
            "VALUE");

    private XlsZeros() {}

    /** The steps are stored in the order in which they are done, so the last gives the result. */
    static boolean mayBeText(FormulaRecord formula) {
        Ptg[] steps = formula.getParsedExpression();
        int last = steps.length - 1;
        while (last > 0 && (steps[last] instanceof ParenthesisPtg || steps[last] instanceof UnaryPlusPtg)) {
            last--;
        }
        Ptg step = steps[last];
        return !((step instanceof ValueOperatorPtg && !(step instanceof ConcatPtg))
                || step instanceof IntPtg
                || step instanceof NumberPtg
                || (step instanceof AttrPtg sum && sum.isSum())
                || (step instanceof AbstractFunctionPtg function && GIVE_NUMBERS.contains(function.getName())));
    }
}
