package dev.stackcheck.formula;

import java.util.List;

/**
 * An equation as a reviewer checks it. Keyed in as it is printed, each line's arithmetic gives its result.
 *
 * @param lines any side calculations, then the equation itself
 * @param where what each symbol and constant stands for
 */
public record Worked(List<Line> lines, List<Entry> where) {

    /** @param bound "&lt;" or "&gt;" where a non-detect went in at its detection limit; else empty */
    public record Line(Piece sign, Piece symbols, Piece numbers, String bound, String result, String unit) {
        public String answer() {
            return (bound + result + " " + unit).strip();
        }
    }

    /** @param note where it comes from, if that is not plain */
    public record Entry(Piece sign, String says, String unit, String note) {
        public String text() {
            return sign.text() + " = " + says + (unit.isEmpty() ? "" : " (" + unit + ")")
                    + (note.isEmpty() ? "" : "; " + note);
        }
    }

    /** @param result a figure that has the term that it comes from */
    public static Worked of(Term.Figure result, String bound, Digits digits) {
        return new TermPrinter(result, digits).worked(bound);
    }

    /** How a quantity's sign is written. */
    public static Piece sign(String sign) {
        return Piece.Subscripted.of(sign);
    }

    public Line last() {
        return lines.get(lines.size() - 1);
    }
}
