package dev.stackcheck.intake;

import java.util.List;

/**
 * The labels that the sheet reader did not understand, for a user to explain in a {@link FirmLayout}.
 *
 * @param firm the text that is likeliest to be the test firm's name
 * @param layouts the files of the layouts that are for this report
 */
public record UnknownLabels(List<Item> labels, String firm, List<String> layouts) {
    public static final UnknownLabels NONE = new UnknownLabels(List.of(), "", List.of());

    /**
     * @param label as a layout names it
     * @param values a few of those that it stands beside
     * @param unit the one that it seems to have; else empty
     * @param pollutant the one that it seems to name; else empty
     * @param likely the fields that it may mean, the likeliest first
     */
    public record Item(
            String label, String cell, List<String> values, String unit, String pollutant, List<String> likely) {}
}
