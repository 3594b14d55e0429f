package dev.stackcheck.monitor;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Unreadable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of monitor data, as minutes since 1970 on the clock of the data. */
public final class DataTimes {
    static final int HOUR = 60;
    static final int DAY = 24 * HOUR;
    private static final Pattern TIMED = Pattern.compile("(.+?),?[T ]+(\\d\\d?:\\d\\d.*)");
    private static final Pattern ZONED =
            Pattern.compile("(?i)(.*?[\\dm]) ?(Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d[\\d:]*|[A-Z]{1,3}[SD]T)");
    private static final Pattern FRACTION = Pattern.compile("(?<=:\\d\\d:\\d\\d)[.,]\\d+");
    private static final Pattern END_OF_DAY = Pattern.compile("24:00(:00)?");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d\\d?[-/]\\d\\d?[-/]|\\d\\d?[- ][A-Za-z]{3,9}[- ])(\\d\\d)");
    private static final Pattern SMOKE = Pattern.compile("\\d{3,6}");
    private static final int FIRST_YEAR = 1970;
    static final int LAST_YEAR = 2100;

    private DataTimes() {}

    /**
     * A time as it was written.
     *
     * @param clock minutes into the day, up to a whole day for 24:00; negative if only a date was written
     * @param offset minutes ahead of UTC; null if no zone was written
     */
    record Stamp(int day, int clock, @Nullable Integer offset) {
        int minute() {
            return day + Math.max(clock, 0);
        }
    }

    /** A date, with or without a time of day. */
    public static int read(String text) {
        return stamp(text).minute();
    }

    static Stamp stamp(String text) {
        Matcher timed = TIMED.matcher(text);
        return timed.matches() ? at(day(timed.group(1)), timed.group(2)) : new Stamp(day(text), -1, null);
    }

    /** The text without its time of day. */
    static String dayOf(String text) {
        Matcher timed = TIMED.matcher(text);
        return timed.matches() ? timed.group(1) : text;
    }

    /** A time of day, to the nearest minute: times that a spreadsheet filled down drift by milliseconds. */
    static Stamp at(int day, String text) {
        Matcher zoned = ZONED.matcher(text);
        boolean hasZone = zoned.matches();
        String time = FRACTION.matcher(hasZone ? zoned.group(1) : text).replaceFirst("");
        int clock =
                END_OF_DAY.matcher(time).matches() ? DAY : (Dates.clock(time).toSecondOfDay() + HOUR / 2) / HOUR;
        Integer offset = hasZone ? offset(zoned.group(2)) : null;
        // Only a written 24:00 says that hours are named by their end.
        return clock == DAY && !END_OF_DAY.matcher(time).matches()
                ? new Stamp(day + DAY, 0, offset)
                : new Stamp(day, clock, offset);
    }

    private static int offset(String zone) {
        String name = zone.toUpperCase(Locale.ROOT).replaceFirst("^(UTC|GMT)", "");
        try {
            return name.isEmpty() ? 0 : ZoneOffset.of(name).getTotalSeconds() / HOUR;
        } catch (DateTimeException e) {
            throw new Unreadable("the time zone " + Spelling.quote(zone)
                    + " is not read; write it as Z or as an offset such as -05:00, or leave it out");
        }
    }

    static String showOffset(int offset) {
        return "UTC" + (offset == 0 ? "" : ZoneOffset.ofTotalSeconds(offset * HOUR));
    }

    private static int day(String text) {
        String day = text;
        Matcher other = DOTTED.matcher(day);
        if (other.matches()) {
            day = other.group(3) + "-" + other.group(2) + "-" + other.group(1);
        } else if (other.usePattern(SHORT_YEAR).matches()) {
            day = other.group(1) + year(Integer.parseInt(other.group(2)));
        }
        LocalDate date = Dates.date(day);
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new Unreadable(Spelling.quote(text) + " is not between " + FIRST_YEAR + " and " + LAST_YEAR
                    + "; correct its year");
        }
        return (int) date.toEpochDay() * DAY;
    }

    /** YYMMDD, whose leading zeros a spreadsheet may have dropped. */
    static int smoke(String text) {
        if (!SMOKE.matcher(text).matches()) {
            throw new Unreadable(Spelling.quote(text) + " is not a date written YYMMDD");
        }
        int number = Integer.parseInt(text);
        try {
            return (int) LocalDate.of(year(number / 10_000), number / 100 % 100, number % 100)
                            .toEpochDay()
                    * DAY;
        } catch (DateTimeException e) {
            throw new Unreadable(Spelling.quote(text) + " is not a date written YYMMDD");
        }
    }

    private static int year(int twoDigits) {
        return FIRST_YEAR + Math.floorMod(twoDigits - FIRST_YEAR, 100);
    }

    public static String show(int minutes) {
        return LocalDateTime.ofEpochSecond((long) minutes * HOUR, 0, ZoneOffset.UTC)
                .toString();
    }
}
