package dev.stackcheck.rulebook;

/**
 * Something that has values of its own: the source, a test, a run, a traverse point.
 *
 * @param list what formulas call the list of them
 * @param field what a report calls that list
 * @param under the level that owns the list
 * @param mix true of a list written as shares, {@code {bituminous: 60 %, natural-gas: 40 %}}
 * @param inherits whether a field written on the owner holds for each of them
 */
public record Level(String name, String list, String field, String under, boolean mix, boolean inherits) {
    public static final String SOURCE = "source";
    public static final String TEST = "test";
    public static final String RUN = "run";
    public static final String PERMIT = "permit";
    public static final String APPROVAL = "approval";
    public static final String FUEL = "fuel";
    public static final String SOURCE_FUEL = "source_fuel";
}
