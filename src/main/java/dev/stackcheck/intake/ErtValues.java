package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Numbers;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Takes values from ERT's rows. A zero means "not entered" there, and a value that cannot be real is listed and left out. */
final class ErtValues {
    private final Vocabulary vocabulary;
    private final ValueReader reader;
    private final Map<String, List<Quantity>> fields = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    ErtValues(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.reader = new ValueReader(vocabulary);
        vocabulary
                .quantities()
                .forEach(each -> fields.computeIfAbsent(each.field(), key -> new ArrayList<>())
                        .add(each));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    void note(String text) {
        if (notes.size() < Limits.PROBLEMS) {
            notes.add(text);
        }
    }

    void note(ErtExport.Row row, String text) {
        note("Line " + row.place().line() + " of the export: " + text);
    }

    /** Zero where the field is empty or is no number. */
    BigDecimal number(ErtExport.Row row, String field) {
        try {
            return row.text(field).isEmpty() ? BigDecimal.ZERO : Numbers.read(row.text(field));
        } catch (Unreadable e) {
            note(row, field + " was left out: " + e.why() + ".");
            return BigDecimal.ZERO;
        }
    }

    void take(Block into, String key, ErtExport.Row row, String field, String unit) {
        take(into, key, row, number(row, field), unit);
    }

    void take(Block into, String key, ErtExport.Row row, BigDecimal number, String unit) {
        if (number.signum() != 0) {
            put(into, key, row, (Decimals.print(number) + " " + unit).strip());
        }
    }

    void put(Block into, String key, ErtExport.Row row, String text) {
        Node.Text node = new Node.Text(text, row.place());
        try {
            if (!text.isEmpty() && reader.read(Objects.requireNonNull(fields.get(key)), node) != null) {
                into.put(key, node);
            }
        } catch (Unreadable e) {
            note(row, "`" + key + "` was left out: " + e.why() + ".");
        }
    }

    /** Access writes a date with a time, and a time with a date. */
    void takeMoment(Block into, String key, ErtExport.Row row, String field, boolean clock) {
        String[] parts = row.text(field).split("T", -1);
        put(into, key, row, clock ? parts[parts.length - 1] : parts[0]);
    }

    /** The pollutant that ERT's name for a compound means; empty if none. */
    String pollutant(String compound) {
        Quantity pollutant = vocabulary.quantity(Field.POLLUTANT.key());
        return Stream.of(compound, compound.replaceFirst("\\(.*", ""))
                .map(name -> vocabulary.choice(pollutant, name.strip()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    String method(String name) {
        try {
            return reader.choice(vocabulary.quantity(Field.METHOD.key()), name);
        } catch (Unreadable e) {
            return "other";
        }
    }

    /** ERT's wording of a unit as one that the vocabulary may know. ERT's own ppm are dry. */
    static String unit(String written) {
        return written.replaceFirst("(?i) +(using|of) .*", "")
                .replaceFirst("(?i)^ppmv?$", "ppmvd")
                .replaceFirst("^%v[dw]$", "%")
                .strip();
    }
}
