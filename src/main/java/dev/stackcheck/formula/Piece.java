package dev.stackcheck.formula;

import java.util.List;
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
