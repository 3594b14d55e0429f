package dev.stackcheck.render;

import dev.stackcheck.finding.Calculation;
import dev.stackcheck.formula.Piece;

/** A calculation as mathematics: in symbols, with the numbers in, and its result. */
final class Typeset {
    private Typeset() {}

    static void write(Html html, Calculation step, Calculation.Working working, boolean asText) {
        if (asText) {
            html.add("p.formula", step.sign() + " = " + working.symbols().text());
            html.add("p.formula", "= " + working.numbers().text() + " = " + step.value());
            return;
        }
        html.open("div.formula", "tabindex", "0")
                .open("math", "displaystyle", "true")
                .add("mi", step.sign())
                .add("mo", "=");
        piece(html, working.symbols());
        html.close()
                .close()
                .open("div.formula", "tabindex", "0")
                .open("math", "displaystyle", "true")
                .add("mo", "=");
        piece(html, working.numbers());
        html.add("mo", "=").add("mtext.answer", step.value()).close().close();
    }

    private static void piece(Html html, Piece piece) {
        if (piece instanceof Piece.Atom atom) {
            boolean sign = atom.role() == Piece.Role.SIGN && !atom.text().matches(".*[a-z].*");
            html.add(
                    sign ? "mo" : "mtext",
                    sign ? atom.text().strip() : atom.text().replace(' ', '\u00A0'));
        } else if (piece instanceof Piece.Row row) {
            html.open("mrow");
            row.pieces().forEach(each -> piece(html, each));
            html.close();
        } else if (piece instanceof Piece.Brackets brackets) {
            piece(html.open("mrow").add("mo", "("), brackets.inside());
            html.add("mo", ")").close();
        } else if (piece instanceof Piece.Fraction fraction) {
            piece(html.open("mfrac"), bare(fraction.above()));
            piece(html, bare(fraction.below()));
            html.close();
        } else if (piece instanceof Piece.Root root) {
            piece(html.open("msqrt"), root.under());
            html.close();
        } else if (piece instanceof Piece.Power power) {
            piece(html.open("msup"), power.base());
            piece(html, power.exponent());
            html.close();
        }
    }

    /** A fraction's bar does the work of brackets. */
    private static Piece bare(Piece piece) {
        return piece instanceof Piece.Brackets brackets ? brackets.inside() : piece;
    }
}
