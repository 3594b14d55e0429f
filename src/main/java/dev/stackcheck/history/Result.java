package dev.stackcheck.history;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One limit, held against one test.
 *
 * @param date the test's last day, as ISO or empty
 * @param status a {@code Status} name
 * @param minimum true if the limit is one to reach
 */
public record Result(
        String rule,
        String citation,
        String pollutant,
        String location,
        String condition,
        String date,
        String status,
        @Nullable BigDecimal value,
        @Nullable BigDecimal limit,
        String unit,
        boolean minimum) {}
