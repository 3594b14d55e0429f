package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Constant;
import java.math.BigDecimal;
import java.util.List;

/** The warnings on a status that rounding or the system of units decides. */
final class CloseCalls {
    private CloseCalls() {}

    static Finding rounding(LimitCase held, BigDecimal mean, ResolvedLimit limit, boolean passes) {
        Scope test = held.test();
        Constant figures = test.book().constant(Constant.MOST_FIGURES);
        Unit unit = limit.unit();
        String message = "Rounding decides this. " + limit.show(mean) + held.atLevel() + " rounds to "
                + unit.after(Decimals.print(Decimals.round(unit.fromBase(mean), limit.figures()))) + " against "
                + unit.after(Decimals.print(limit.rounded())) + "; unrounded, it would " + (passes ? "fail." : "pass.");
        return Finding.of(Phrases.basis("audit.rounding", figures), Kind.AUDIT, Status.WARNING, test.subject(), message)
                .unverified(
                        figures.number().caveat().isEmpty()
                                ? List.of()
                                : List.of(figures.number().caveat()));
    }

    /** @param other the limit as it is printed in the other system */
    static Finding units(
            LimitCase held,
            Finding.Basis standard,
            BigDecimal mean,
            ResolvedLimit other,
            UnitSystem system,
            boolean passes) {
        return Finding.of(
                new Finding.Basis("audit.units", standard.citation(), ""),
                Kind.AUDIT,
                Status.WARNING,
                held.test().subject(),
                "The system of units decides this. The same result is " + other.show(mean) + held.atLevel()
                        + " against the "
                        + system.label() + " limit of " + other + ", and would " + (passes ? "fail" : "pass")
                        + (other.passes(mean, false) == passes ? " once rounded." : "."));
    }
}
