package dev.stackcheck.formula;

import dev.stackcheck.document.Place;
import dev.stackcheck.quantity.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A value as the report gives it.
 *
 * @param measure the number and unit as printed, where it is a number
 * @param written the text as printed, where it is a word; else empty
 */
public record Given(String quantity, Value value, @Nullable Measure measure, Place place, String written) {
    public Given(String quantity, Value value, @Nullable Measure measure, Place place) {
        this(quantity, value, measure, place, "");
    }

    public boolean isNonDetect() {
        return measure != null && measure.nonDetect();
    }
}
