package dev.stackcheck.quantity;

import dev.stackcheck.document.Spelling;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A span of the calendar, such as 5 yr or 60 day. One of its two counts is zero. */
public record Interval(int months, int days) implements Comparable<Interval> {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?i)(\\d{1,5}(?:\\.\\d{1,3})?)[ -]?(?:calendar )?(y|yr|year|quarter|mo|month|wk|week|d|day)s?\\.?");
    private static final int YEAR = 12;
    private static final int QUARTER = 3;
    private static final int WEEK = 7;
    private static final LocalDate ANY_DAY = LocalDate.EPOCH;
    private static final LocalDate FARTHEST = ANY_DAY.plusYears(100);

    public static Interval read(String typed) {
        Matcher parts = WRITTEN.matcher(typed.strip().replaceAll("\\h+", " "));
        if (!parts.matches()) {
            throw new Unreadable(Spelling.quote(typed)
                    + " is not a span of the calendar; write it as `5 yr`, `18 month` or `60 day`");
        }
        char unit = parts.group(2).toLowerCase(Locale.ROOT).charAt(0);
        int each = switch (unit) {
            case 'y' -> YEAR;
            case 'q' -> QUARTER;
            case 'w' -> WEEK;
            default -> 1;
        };
        BigDecimal count = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(each));
        Interval interval =
                unit == 'w' || unit == 'd' ? new Interval(0, count.intValue()) : new Interval(count.intValue(), 0);
        if (count.signum() == 0
                || count.stripTrailingZeros().scale() > 0
                || interval.after(ANY_DAY).isAfter(FARTHEST)) {
            throw new Unreadable(
                    Spelling.quote(typed) + " must come to whole months or days, from 1 day to 100 yr; correct it");
        }
        return interval;
    }

    /** Where the month that it ends in has no such day, it ends on that month's last. */
    public LocalDate after(LocalDate day) {
        return day.plusMonths(months).plusDays(days);
    }

    @Override
    public int compareTo(Interval other) {
        return after(ANY_DAY).compareTo(other.after(ANY_DAY));
    }

    @Override
    public String toString() {
        return months == 0 ? days + " day" : months % YEAR == 0 ? months / YEAR + " yr" : months + " month";
    }
}
