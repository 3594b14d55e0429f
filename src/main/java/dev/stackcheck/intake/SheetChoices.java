package dev.stackcheck.intake;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a user has said about how a sheet or a PDF is read. Other formats have no such choices.
 *
 * @param cells texts that take the place of a sheet's own, by cell
 * @param tables which of a PDF's tables are read; none for the usual ones
 * @param layouts read when first needed, so that a broken one troubles no YAML report
 */
public record SheetChoices(Map<String, String> cells, List<String> tables, Supplier<List<FirmLayout>> layouts) {
    public static final SheetChoices NONE = new SheetChoices(Map.of(), List.of(), List::of);
}
