package dev.stackcheck.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A formula laid out for people. A page typesets it; {@link #text} is the same on one line. */
public sealed interface Piece {
    String text();

    enum Role {
        NAME,
        NUMBER,
        SIGN
    }

    record Atom(String text, Role role) implements Piece {}

    /** A symbol with what is written below the line. */
    record Subscripted(String base, String below) implements Piece {
        private static final Pattern BASE = Pattern.compile("[%√Δ]*.\\p{Lu}*");

        /** What follows a sign's `_`, or else its first letter and the capitals after that, is its subscript. */
        static Subscripted of(String sign) {
            int mark = sign.indexOf('_');
            if (mark > 0) {
                return new Subscripted(sign.substring(0, mark), sign.substring(mark + 1));
            }
            Matcher base = BASE.matcher(sign);
            int end = base.lookingAt() ? base.end() : 0;
            return new Subscripted(sign.substring(0, end), sign.substring(end));
        }

        Subscripted indexed(String index) {
            return new Subscripted(base, below.isEmpty() ? index : below + "," + index);
        }

        @Override
        public String text() {
            return of(base + below).equals(this) ? base + below : base + "_" + below;
        }
    }

    record Row(List<Piece> pieces) implements Piece {
        @Override
        public String text() {
            return pieces.stream().map(Piece::text).collect(Collectors.joining());
        }
    }

    record Brackets(Piece inside) implements Piece {
        @Override
        public String text() {
            return "(" + inside.text() + ")";
        }
    }

    record Fraction(Piece above, Piece below) implements Piece {
        @Override
        public String text() {
            return above.text() + " / " + below.text();
        }
    }

    record Root(Piece under) implements Piece {
        @Override
        public String text() {
            return "√(" + under.text() + ")";
        }
    }

    record Power(Piece base, Piece exponent) implements Piece {
        @Override
        public String text() {
            return base.text() + "^" + exponent.text();
        }
    }
}
