package dev.stackcheck.render;

import dev.stackcheck.formula.Piece;
import dev.stackcheck.formula.Worked;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets equations in plain spans, which a browser and the PDF writer both lay out, and which wrap at the page's edge as
 * MathML does not.
 */
final class Typeset {
    /** A fraction or root with more characters than this on a line is written with brackets, so that it can wrap. */
    private static final int WIDEST = 76;

    private static final int KEPT_WHOLE = 28;

    private static final Pattern NUMBER = Pattern.compile("([<>]?)(-?)(\\d+)(\\.\\d+)?(?:e(-?\\d+))?");
    private static final Pattern SCRIPT = Pattern.compile("(?<=\\b(?:ft|in|m))[23]\\b|\\^[\\d.]+|(?<=H)2(?=O)");

    private Typeset() {}

    /** In symbols, with the numbers in, and its result; then what each symbol stands for. */
    static void write(Html html, Worked worked, boolean pdf) {
        for (Worked.Line line : worked.lines()) {
            if (line.numbers() instanceof Piece.Atom) {
                copy(html, line);
                continue;
            }
            formula(
                    html,
                    "div.formula",
                    line.sign().text() + " = " + line.symbols().text(),
                    pdf);
            piece(html, line.sign());
            piece(html.text(" = "), line.symbols());
            html.close();
            String spoken = line.sign().text() + " = " + line.numbers().text() + " = " + line.answer();
            formula(html, "div.formula.keyed", spoken, pdf);
            piece(html, line.sign());
            piece(html.text(" = "), line.numbers());
            number(html.text(" ").open("span.whole").text("= ").open("b"), line.bound() + line.result());
            unit(html.text(line.unit().isEmpty() ? "" : " "), line.unit());
            html.close().close().close();
        }
        html.open("div.where").add("span", "where");
        for (Worked.Entry entry : worked.where()) {
            piece(html.open("div"), entry.sign());
            unit(html.text(" = "), entry.says());
            if (!entry.unit().isEmpty()) {
                unit(html.text(" ("), entry.unit());
                html.text(")");
            }
            html.text(entry.note().isEmpty() ? "" : "; " + entry.note()).close();
        }
        html.close();
    }

    /** A value that is copied or looked up has nothing to work out. */
    private static void copy(Html html, Worked.Line line) {
        piece(html.open("div.formula"), line.sign());
        if (line.symbols() instanceof Piece.Subscripted) {
            piece(html.text(" = "), line.symbols());
        }
        number(html.text(" = ").open("b"), line.bound() + line.result());
        unit(html.text(line.unit().isEmpty() ? "" : " "), line.unit());
        html.close().close();
    }

    private static void formula(Html html, String tag, String spoken, boolean pdf) {
        if (pdf) {
            html.open(tag);
        } else {
            html.open(tag, "role", "math", "aria-label", spoken);
        }
    }

    static void piece(Html html, Piece piece) {
        if (piece instanceof Piece.Subscripted sign) {
            html.text(sign.base());
            if (!sign.below().isEmpty()) {
                html.add("sub", sign.below());
            }
        } else if (piece instanceof Piece.Row row) {
            row.pieces().forEach(each -> piece(html, each));
        } else if (piece instanceof Piece.Brackets brackets) {
            brackets(html, brackets.inside());
        } else if (piece instanceof Piece.Fraction fraction) {
            fraction(html, fraction);
        } else if (piece instanceof Piece.Root root) {
            if (width(root.under()) > WIDEST) {
                brackets(html.text("√"), root.under());
            } else {
                html.open("span.whole").add(isTall(root.under()) ? "span.radical.high" : "span.radical", "√");
                piece(html.open("span.root"), root.under());
                html.close().close();
            }
        } else if (piece instanceof Piece.Power power) {
            piece(html, power.base());
            piece(html.open(isTall(power.base()) ? "sup.high" : "sup"), bare(power.exponent()));
            html.close();
        } else if (((Piece.Atom) piece).role() == Piece.Role.NUMBER) {
            if (piece.text().startsWith("-") || piece.text().contains("e")) {
                number(html.open("span.whole"), piece.text());
                html.close();
            } else {
                number(html, piece.text());
            }
        } else {
            html.text(piece.text());
        }
    }

    private static void fraction(Html html, Piece.Fraction fraction) {
        if (Math.max(width(fraction.above()), width(fraction.below())) > WIDEST) {
            piece(html, fraction.above());
            if (fraction.below() instanceof Piece.Atom atom && atom.text().contains("e")) {
                brackets(html.text(" / "), atom);
            } else {
                piece(html.text(" / "), fraction.below());
            }
            return;
        }
        piece(html.open("span.fraction").open("span.above"), bare(fraction.above()));
        piece(html.close().open("span.below"), bare(fraction.below()));
        html.close().close();
    }

    private static void brackets(Html html, Piece inside) {
        if (isTall(inside)) {
            piece(html.add("span.tall", "("), inside);
            html.add("span.tall", ")");
        } else if (width(inside) <= KEPT_WHOLE) {
            // A line breaks between such terms, and never at a number's point.
            piece(html.open("span.whole").text("("), inside);
            html.text(")").close();
        } else {
            piece(html.text("("), inside);
            html.text(")");
        }
    }

    /** With its thousands marked, a true minus, and its exponent as a power of ten. Other text is written as it is. */
    static void number(Html html, String text) {
        Matcher parts = NUMBER.matcher(text);
        if (!parts.matches()) {
            html.text(text);
            return;
        }
        html.text(parts.group(1)
                + parts.group(2).replace('-', '−')
                + parts.group(3).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
                + Objects.requireNonNullElse(parts.group(4), ""));
        if (parts.group(5) != null) {
            html.text("×10").add("sup", parts.group(5).replace('-', '−'));
        }
    }

    /** A number in a table's cell, where the PDF writer would wrap a raised element away from its figures. */
    static void figure(Html html, String text) {
        Matcher parts = NUMBER.matcher(text);
        if (!parts.matches() || parts.group(5) == null) {
            number(html, text);
            return;
        }
        number(html, text.substring(0, parts.start(5) - 1));
        StringBuilder power = new StringBuilder("×10");
        parts.group(5).chars().forEach(each -> power.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(each))));
        html.text(power.toString());
    }

    static void unit(Html html, String unit) {
        Matcher script = SCRIPT.matcher(unit);
        int at = 0;
        while (script.find()) {
            html.text(unit.substring(at, script.start()));
            html.add(
                    unit.startsWith("2O", script.start()) ? "sub" : "sup",
                    script.group().replace("^", ""));
            at = script.end();
        }
        html.text(unit.substring(at));
    }

    private static int width(Piece piece) {
        if (piece instanceof Piece.Fraction fraction) {
            return Math.max(width(fraction.above()), width(fraction.below()));
        } else if (piece instanceof Piece.Row row) {
            return row.pieces().stream().mapToInt(Typeset::width).sum();
        } else if (piece instanceof Piece.Brackets brackets) {
            return 2 + width(brackets.inside());
        }
        return piece.text().length() + (piece.text().contains("e-") ? 2 : 0);
    }

    private static boolean isTall(Piece piece) {
        if (piece instanceof Piece.Row row) {
            return row.pieces().stream().anyMatch(Typeset::isTall);
        } else if (piece instanceof Piece.Brackets brackets) {
            return isTall(brackets.inside());
        } else if (piece instanceof Piece.Root root) {
            return isTall(root.under());
        } else if (piece instanceof Piece.Power power) {
            return isTall(power.base());
        }
        return piece instanceof Piece.Fraction && width(piece) <= WIDEST;
    }

    /** A fraction's bar does the work of brackets. */
    private static Piece bare(Piece piece) {
        return piece instanceof Piece.Brackets brackets ? brackets.inside() : piece;
    }
}
