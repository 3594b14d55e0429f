package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.rulebook.Field;
import java.util.List;

/** The test fields of sheets that have no runs, which hold for the sheets after them. */
final class SheetSharedFields {
    private static final String POLLUTANT = Field.POLLUTANT.key();

    private final SheetFields fields;
    private final Block shared;

    SheetSharedFields(SheetFields fields, Place top) {
        this.fields = fields;
        this.shared = new Block(top);
    }

    /** As typed; empty if no sheet gave one. */
    String pollutant() {
        return shared.text(POLLUTANT);
    }

    /** A limit that names no pollutant, and is not the sheet's `Permit limit`, stays unread. */
    void addAll(Block block) {
        addOnly(
                block,
                block.keys().stream()
                        .filter(key -> !key.equals(SheetLimits.KEY) || block.has(POLLUTANT))
                        .toList());
    }

    void addOnly(Block block, List<String> keys) {
        for (String key : keys) {
            Node earlier = shared.get(key);
            Node value = block.get(key);
            if (earlier != null && value != null && SheetFields.isSame(earlier, value)) {
                fields.ledger().release(value.place());
            } else {
                shared.put(key, value);
            }
        }
    }

    /** Gives a test each field that it lacks. */
    void fillIn(Block test, boolean takesLimits) {
        // One pollutant's method and limit say nothing of another's.
        boolean other = shared.has(POLLUTANT)
                && !SheetFractions.isSame(
                        fields.words().pollutant(shared.text(POLLUTANT)),
                        fields.words().pollutant(test.text(POLLUTANT)));
        for (Node.Field field : shared.node().fields()) {
            String key = field.key();
            Node own = test.get(key);
            if ((other && test.has(POLLUTANT) && key.equals(Field.METHOD.key()))
                    || (((other && test.has(POLLUTANT)) || !takesLimits) && fields.isOfOnePollutant(key))
                    || (key.equals(POLLUTANT)
                            && own == null
                            && !fields.words().pollutant(shared.text(key)).isEmpty())) {
                continue;
            }
            if (own == null) {
                test.put(key, field.value());
            } else if (SheetFields.isSame(own, field.value())) {
                fields.ledger().release(field.place());
            }
        }
    }
}
