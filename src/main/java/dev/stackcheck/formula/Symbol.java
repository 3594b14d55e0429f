package dev.stackcheck.formula;

/**
 * A quantity as a formula sees it.
 *
 * @param level whose value is meant: the source's, the test's, the run's
 * @param sign how the trade writes it, as Vm for the meter volume
 */
public record Symbol(String name, int index, String level, Type type, String sign) {
    public Symbol {
        // Every read compares levels, and one shared string compares at once.
        level = level.intern();
    }
}
