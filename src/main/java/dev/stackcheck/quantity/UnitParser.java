package dev.stackcheck.quantity;

import dev.stackcheck.document.Spelling;
import java.math.BigDecimal;
import java.util.function.Function;

/** Reads a compound unit such as {@code lb/MMBtu} or {@code ft/s·√(inHg/°R)}. */
final class UnitParser {
    private static final String SIGNS = "/·√()^";

    private final String text;
    private final Function<String, Unit> atoms;
    private int at;

    UnitParser(String text, Function<String, Unit> atoms) {
        this.text = text;
        this.atoms = atoms;
    }

    Unit whole() {
        Unit unit = product();
        if (at < text.length()) {
            throw notAUnit();
        }
        return unit;
    }

    private Unit product() {
        Unit unit = term();
        while (at < text.length() && (text.charAt(at) == '/' || text.charAt(at) == '·')) {
            char sign = text.charAt(at++);
            Unit next = term();
            unit = times(unit, next, sign == '/' ? -1 : 1, unit.symbol() + sign + next.symbol());
        }
        return unit;
    }

    private Unit term() {
        Unit unit;
        if (take('√')) {
            Unit under = term();
            unit = new Unit(
                    "√" + under.symbol(),
                    under.dimension().root().orElseThrow(this::notAUnit),
                    under.factor().sqrt(Decimals.WORKING),
                    BigDecimal.ZERO,
                    under.system(),
                    under.basis(),
                    under.pure());
        } else if (take('(')) {
            Unit inner = product();
            if (!take(')')) {
                throw notAUnit();
            }
            unit = times(Unit.NONE, inner, 1, "(" + inner.symbol() + ")");
        } else {
            unit = atom();
        }
        if (take('^')) {
            if (at == text.length() || text.charAt(at) < '2' || text.charAt(at) > '4') {
                throw notAUnit();
            }
            int exponent = text.charAt(at++) - '0';
            unit = times(Unit.NONE, unit, exponent, unit.symbol() + "^" + exponent);
        }
        return unit;
    }

    private Unit atom() {
        int start = at;
        while (at < text.length() && SIGNS.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw notAUnit();
        }
        String name = text.substring(start, at);
        return name.equals("1") ? times(Unit.NONE, Unit.NONE, 1, name) : atoms.apply(name);
    }

    /** The last unit that has a system decides it: mg/dscf is English, like the volume that was measured. */
    private static Unit times(Unit a, Unit b, int exponent, String symbol) {
        BigDecimal raised = b.factor().pow(Math.abs(exponent), Decimals.WORKING);
        return new Unit(
                symbol,
                a.dimension().times(b.dimension().power(exponent)),
                exponent < 0
                        ? a.factor().divide(raised, Decimals.WORKING)
                        : a.factor().multiply(raised, Decimals.WORKING),
                BigDecimal.ZERO,
                b.system() == UnitSystem.NEITHER ? a.system() : b.system(),
                b.basis() == Unit.Basis.UNSTATED ? a.basis() : b.basis(),
                a.pure() && b.pure());
    }

    private boolean take(char sign) {
        boolean there = at < text.length() && text.charAt(at) == sign;
        at += there ? 1 : 0;
        return there;
    }

    private Unreadable notAUnit() {
        return new Unreadable(Spelling.quote(text) + " is not a unit");
    }
}
