package dev.stackcheck.engine.derive;

import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the O2 or CO2 level that a figure is corrected to. */
public final class GasLevels {
    /** How a quantity's description leaves the level to the report. */
    private static final String STATED = "the stated level";

    private static final Pattern FIXED = Pattern.compile("\\bat (\\d+(?:\\.\\d+)?) ?% (O2|CO2)\\b");

    private GasLevels() {}

    /** What a value is, as in "concentration at 15 % O2". It fits after "the". */
    public static String says(Scope.Slot slot) {
        String says = says(slot.quantity(), slot.scope());
        if (slot.derivation() == null || slot.quantity().unit().equals(Unit.NONE)) {
            return says;
        }
        // A result on a limit's basis is at the limit's level, if that went into it.
        for (Scope.Slot input : slot.trace()) {
            String name = input.quantity().name();
            if (name.equals(Field.REFERENCE_O2.key()) || name.equals(Field.REFERENCE_CO2.key())) {
                return says + after(level(input.scope(), name, name.equals(Field.REFERENCE_O2.key()) ? "O2" : "CO2"));
            }
        }
        return says;
    }

    public static String says(Quantity quantity, Scope scope) {
        if (!quantity.says().contains(STATED)) {
            return quantity.says();
        }
        String o2 = level(scope, "o2_level", "O2");
        String co2 = level(scope, "co2_level", "CO2");
        return o2.isEmpty() == co2.isEmpty() ? quantity.says() : quantity.says().replace(STATED, o2 + co2);
    }

    /** Such as "15 % O2", whether the limit sets it or the limited quantity is always at it; empty if none. */
    public static String of(LimitedResult result, Vocabulary vocabulary) {
        if (!result.correction().isEmpty() || result.kind() == LimitedResult.Kind.REMOVAL) {
            return result.correction();
        }
        Matcher fixed =
                FIXED.matcher(vocabulary.quantity(result.symbol().name()).says());
        return fixed.find() ? fixed.group(1) + " % " + fixed.group(2) : "";
    }

    /** What follows a figure and its unit: " at 15 % O2", or nothing. */
    public static String after(String level) {
        return level.isEmpty() ? "" : " at " + level;
    }

    private static String level(Scope scope, String field, String gas) {
        return scope.read(field) instanceof Value.Amount share
                ? Decimals.show(share.base().movePointRight(2), Phrases.FIGURES) + " % " + gas
                : "";
    }
}
