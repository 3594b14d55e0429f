package dev.stackcheck.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One word, number or sign of a formula. */
public record Token(Kind kind, String text, int offset) {
    public enum Kind {
        DATE,
        NUMBER,
        NAME,
        QUOTED,
        SIGN,
        END
    }

    private static final List<Kind> GROUPS = List.of(Kind.DATE, Kind.NUMBER, Kind.NAME, Kind.QUOTED, Kind.SIGN);
    private static final Pattern NEXT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)"
            + "|(\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?(?: ?%)?)"
            + "|([A-Za-z_]\\w*(?:\\.[A-Za-z_]\\w*)?)"
            + "|(\"[^\"]*\"|'[^']*')"
            + "|(<=|>=|!=|[-+*/^()<>=,\\[\\]])");

    public static List<Token> split(String formula) {
        List<Token> tokens = new ArrayList<>();
        Matcher m = NEXT.matcher(formula);
        int at = 0;
        while (at < formula.length()) {
            if (Character.isWhitespace(formula.charAt(at))) {
                at++;
                continue;
            }
            if (!m.region(at, formula.length()).lookingAt()) {
                throw new BadFormula(
                        at,
                        "`" + formula.charAt(at) + "` has no meaning in a formula; use + - * / ^ ( ) < <= = != >= >");
            }
            int group = 1;
            while (m.start(group) < 0) {
                group++;
            }
            tokens.add(new Token(GROUPS.get(group - 1), m.group(), at));
            at = m.end();
        }
        tokens.add(new Token(Kind.END, "", at));
        return tokens;
    }
}
