package dev.stackcheck.monitor;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Unreadable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of monitor data, as minutes since 1970 in local standard time. */
public final class Moments {
    static final int HOUR = 60;
    static final int DAY = 24 * HOUR;
    private static final Pattern TIMED = Pattern.compile("(.+?)[T ]+(\\d\\d?:\\d\\d.*)");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d\\d?[-/]\\d\\d?[-/])(\\d\\d)");
    private static final Pattern SMOKE = Pattern.compile("\\d{3,6}");
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2100;

    private Moments() {}

    /** A date, with or without a time of day. */
    public static int read(String text) {
        Matcher timed = TIMED.matcher(text);
        boolean hasTime = timed.matches();
        String day = hasTime ? timed.group(1) : text;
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
        return (int) date.toEpochDay() * DAY + (hasTime ? clock(timed.group(2)) : 0);
    }

    static int clock(String text) {
        return Dates.clock(text).toSecondOfDay() / HOUR;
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
