package dev.stackcheck.monitor;

import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Standard;
import org.jspecify.annotations.Nullable;

/**
 * One limit as monitor data is held against it.
 *
 * @param key a standard's family, or a permit limit's id
 * @param limit null where it varies by the hour or is not known
 * @param slots how many hours, or six-minute periods, a window has; zero if it is counted in operating days
 * @param byMass true where the average is total mass over total production
 * @param doubt why it cannot be judged; empty if it can
 */
record Watch(
        String key,
        String pollutant,
        Standard rule,
        String definedBy,
        Unit unit,
        @Nullable Measure limit,
        int slots,
        int days,
        boolean byMass,
        boolean rounds,
        String doubt) {

    /** Each watch has this many series in a track: its value, the hour's limit, and its weight or inlet rate. */
    static final int SERIES = 3;

    static final int VALUE = 0;
    static final int LIMIT = 1;
    static final int SECOND = 2;

    boolean isOpacity() {
        return pollutant.equals("opacity");
    }
}
