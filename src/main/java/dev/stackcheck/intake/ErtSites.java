package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** Reads a sampling location's duct, and its distances from disturbances, into an isokinetic run. */
final class ErtSites {
    private static final String UPSTREAM = "UpStreamDist";
    private static final String DOWNSTREAM = "DwnStreamDist";

    private final ErtValues values;

    ErtSites(ErtValues values) {
        this.values = values;
    }

    void read(Block run, ErtRow location) {
        values.take(run, "stack_diameter", location, "DuctDiam", "in");
        values.take(run, "stack_length", location, "DuctLength", "in");
        values.take(run, "stack_width", location, "DuctWidth", "in");
        BigDecimal diameter = diameter(location);
        if (isShort(location, UPSTREAM, diameter, "ert_diameters_after_disturbance")
                || isShort(location, DOWNSTREAM, diameter, "ert_diameters_before_disturbance")) {
            // The export has no unit for them, and testers also type feet or diameters, or swap the two.
            values.notes()
                    .doubt(
                            UPSTREAM,
                            location,
                            "`" + UPSTREAM + "` and `" + DOWNSTREAM + "` are " + Spelling.quote(location.text(UPSTREAM))
                                    + " and "
                                    + Spelling.quote(location.text(DOWNSTREAM))
                                    + ", and were not read. In inches they put the ports too near a disturbance for Method 1, but they may be feet or diameters",
                            ErtNotes.byImport(
                                    "give each run its `distance_after_disturbance` and `distance_before_disturbance`"));
        } else {
            values.take(run, "distance_after_disturbance", location, UPSTREAM, "in");
            values.take(run, "distance_before_disturbance", location, DOWNSTREAM, "in");
        }
    }

    private boolean isShort(ErtRow location, String field, BigDecimal diameter, String least) {
        BigDecimal distance = values.number(location, field);
        return distance.signum() != 0 && distance.compareTo(diameter.multiply(values.constant(least))) < 0;
    }

    /** Of a rectangular duct, four times its area over its perimeter. */
    private BigDecimal diameter(ErtRow location) {
        BigDecimal length = values.number(location, "DuctLength");
        BigDecimal width = values.number(location, "DuctWidth");
        return length.signum() > 0 && width.signum() > 0
                ? length.multiply(width).divide(Decimals.mean(List.of(length, width)), Decimals.WORKING)
                : values.number(location, "DuctDiam");
    }
}
