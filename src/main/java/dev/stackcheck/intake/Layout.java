package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may be written at one level of a report: its own fields and lists, and those that its entries inherit.
 *
 * @param blocks the names of blocks such as {@code fuel_analysis}, each with its fields
 */
public record Layout(
        Map<String, List<Quantity>> fields, Map<String, Level> lists, Map<String, Map<String, List<Quantity>>> blocks) {

    public static Layout of(Vocabulary vocabulary, String level) {
        Layout layout = new Layout(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        layout.add(vocabulary, level);
        return layout;
    }

    private void add(Vocabulary vocabulary, String level) {
        for (Quantity quantity : vocabulary.quantities(level)) {
            String block = quantity.writing().inside();
            if (!quantity.writing().internal()) {
                List<Quantity> sharing = (block.isEmpty()
                                ? fields
                                : blocks.computeIfAbsent(block, key -> new LinkedHashMap<>()))
                        .computeIfAbsent(quantity.field(), key -> new ArrayList<>());
                if (!sharing.contains(quantity)) {
                    sharing.add(quantity);
                }
            }
        }
        for (Level below : vocabulary.below(level)) {
            if (!below.field().isEmpty()) {
                lists.put(below.field(), below);
            }
            if (below.inherits()) {
                add(vocabulary, below.name());
            }
        }
    }

    public List<String> keys() {
        return Stream.of(fields.keySet(), lists.keySet(), blocks.keySet())
                .flatMap(Set::stream)
                .toList();
    }

    /** The key that a typed name means, whatever its case and punctuation, or by the trade's symbol; else null. */
    public @Nullable String key(String typed) {
        if (fields.containsKey(typed) || lists.containsKey(typed) || blocks.containsKey(typed)) {
            return typed;
        }
        String folded = Spelling.fold(typed);
        for (String key : keys()) {
            if (Spelling.fold(key).equals(folded)) {
                return key;
            }
        }
        for (List<Quantity> sharing : fields.values()) {
            for (Quantity quantity : sharing) {
                if (quantity.writing().aliases().stream()
                        .anyMatch(alias -> Spelling.fold(alias).equals(folded))) {
                    return quantity.field();
                }
            }
        }
        return null;
    }
}
