package dev.stackcheck.document;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a spreadsheet leaves in a cell in place of a value. Such a cell is neither a value, nor a text, nor empty. */
public final class CellErrors {
    /** Stands for a workbook's formula that has no saved result. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    /** Stands for a zero that a workbook may have saved in place of a formula's text. */
    static final String UNSAVED = "#UNSAVED!";

    private static final Pattern ERROR =
            Pattern.compile("(?i)#(N/A|NV|GETTING_DATA|DIV/0!|[\\p{L}¡¿_]{2,15}[!?])|Err:\\d{3}");
    private static final Pattern FORMULA = Pattern.compile("(?s)=[-+]?[\\p{L}$('].*");

    private CellErrors() {}

    public static boolean isError(String text) {
        return why(text).isPresent();
    }

    /** What is wrong with a cell and how to mend it, if it holds an error. */
    public static Optional<String> why(String cell) {
        String text = cell.strip();
        if (text.equals(UNCALCULATED)) {
            return Optional.of("this formula was never calculated; open the workbook, recalculate it (Ctrl+Alt+F9 in"
                    + " Excel, Ctrl+Shift+F9 in LibreOffice) and save it");
        }
        if (text.equals(UNSAVED)) {
            return Optional.of(
                    "LibreOffice saved this formula as 0, as in an xls file it may do for one that gives text; save the"
                            + " workbook as xlsx");
        }
        if (ERROR.matcher(text).matches()) {
            return Optional.of(
                    Spelling.quote(text) + " is an error, not a number or a text; mend the formula, or type the value");
        }
        if (text.matches("#{3,}")) {
            return Optional.of(
                    Spelling.quote(text) + " is what a narrow column shows; widen it and save the file again");
        }
        return FORMULA.matcher(text).matches()
                ? Optional.of(Spelling.quote(text) + " is a formula that was never calculated; type its value")
                : Optional.empty();
    }
}
