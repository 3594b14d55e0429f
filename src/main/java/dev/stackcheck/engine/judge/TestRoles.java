package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.ScopeTree;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.TestFilter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which tests are of an outlet, where the report does not say. */
public final class TestRoles {
    private final Set<Scope> inletsByName = new LinkedHashSet<>();

    TestRoles(List<Scope> tests) {
        Map<String, Set<String>> outlets = new HashMap<>();
        tests.stream()
                .filter(test -> stated(test).equals(TestFilter.OUTLET)
                        || (stated(test).isEmpty() && !ScopeTree.isNamedInlet(test)))
                .filter(test -> purpose(test).equals(TestFilter.COMPLIANCE))
                .forEach(test -> outlets.computeIfAbsent(test.word(Field.POLLUTANT), key -> new HashSet<>())
                        .add(location(test)));
        for (Scope test : tests) {
            if (stated(test).isEmpty()
                    && ScopeTree.isNamedInlet(test)
                    && outlets.getOrDefault(test.word(Field.POLLUTANT), Set.of()).stream()
                            .anyMatch(other -> !other.equals(location(test)))) {
                inletsByName.add(test);
            }
        }
    }

    public String role(Scope test) {
        return inletsByName.contains(test)
                ? TestFilter.INLET
                : stated(test).isEmpty() ? TestFilter.OUTLET : stated(test);
    }

    /** The role by which limits choose it. A monitor is audited alike wherever it stands. */
    String judgedAs(Scope test) {
        return purpose(test).equals(TestFilter.COMPLIANCE) ? role(test) : TestFilter.OUTLET;
    }

    /** The tests that are taken for inlets by the name of their location alone. */
    public Set<Scope> inletsByName() {
        return inletsByName;
    }

    /** Whether it is judged as an outlet, though its name or its file's mark says inlet. */
    boolean mayBeAnInlet(Scope test) {
        return stated(test).isEmpty()
                && purpose(test).equals(TestFilter.COMPLIANCE)
                && !inletsByName.contains(test)
                && (test.vocabulary().words("inlet_names").isIn(test.word(Field.LOCATION))
                        || test.read(Field.MARKED_INLET).isTrue());
    }

    /** Whether it is judged as an outlet only for want of a role: its name or its file's mark plainly says inlet. */
    public boolean isLoneInlet(Scope test) {
        return mayBeAnInlet(test)
                && (ScopeTree.isNamedInlet(test)
                        || test.read(Field.MARKED_INLET).isTrue());
    }

    public static String purpose(Scope test) {
        return test.word(Field.PURPOSE).isEmpty() ? TestFilter.COMPLIANCE : test.word(Field.PURPOSE);
    }

    static String location(Scope test) {
        return TestFilter.key(test.word(Field.LOCATION));
    }

    static String condition(Scope test) {
        return TestFilter.key(test.word(Field.CONDITION));
    }

    private static String stated(Scope test) {
        return test.word(Field.ROLE);
    }
}
