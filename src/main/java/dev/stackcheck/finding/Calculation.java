package dev.stackcheck.finding;

import dev.stackcheck.document.Place;
import dev.stackcheck.formula.Piece;
import dev.stackcheck.formula.Worked;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value of a run and where it came from.
 *
 * @param id unique in the report
 * @param part the sample or point that it belongs to; empty for the run's own
 * @param reported the tester's figure, where there is one beside the recomputed one
 * @param working null for a value that was given
 * @param place where the value, or the tester's figure, is written; null if nowhere
 */
public record Calculation(
        String id,
        String quantity,
        String says,
        String sign,
        String part,
        String value,
        String reported,
        int line,
        @Nullable Working working,
        @Nullable Place place) {

    public Calculation(
            String id,
            String quantity,
            String says,
            String sign,
            String part,
            String value,
            String reported,
            int line,
            @Nullable Working working) {
        this(id, quantity, says, sign, part, value, reported, line, working, null);
    }

    /**
     * @param inputs the ids of the calculations that it reads
     * @param worked the equation for people; null where the value is unknown or is no number
     */
    public record Working(
            Finding.Basis basis,
            String role,
            Piece symbols,
            Piece numbers,
            List<String> inputs,
            List<String> unverified,
            @Nullable Worked worked) {

        public Working(
                Finding.Basis basis,
                String role,
                Piece symbols,
                Piece numbers,
                List<String> inputs,
                List<String> unverified) {
            this(basis, role, symbols, numbers, inputs, unverified, null);
        }

        /** Whether there is arithmetic to show, and not only a value that is copied or looked up. */
        public boolean hasArithmetic() {
            return worked != null && !(worked.last().numbers() instanceof Piece.Atom);
        }
    }
}
