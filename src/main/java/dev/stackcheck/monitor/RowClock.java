package dev.stackcheck.monitor;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Unreadable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the time of each row under one header. Rows mostly repeat the day before them, and a few times of day. */
final class RowClock {
    private static final Pattern LAST_MINUTE = Pattern.compile("(?<![:\\d+-])\\d\\d?:(59(:00)?|\\d\\d:59)(?![:\\d])");
    private static final int REMEMBERED = 2_000;
    private static final int HOURS = DataTimes.DAY / DataTimes.HOUR;

    private final DataTable.Layout layout;
    private final Columns columns;
    private final NumberCells numbers;
    private final Set<Integer> offsets;
    private final @Nullable Integer shown;
    private final Map<String, DataTimes.Stamp> clocks = new HashMap<>();
    private final Map<String, DataTimes.Stamp> days = new HashMap<>();
    private byte[] date = {0};
    private String dayText = "";
    private DataTimes.Stamp dated = new DataTimes.Stamp(0, -1, null);
    private int day;

    /**
     * @param offsets is given each offset from UTC that is met
     * @param shown the offset to which times with another are moved; null to leave them as written
     */
    RowClock(DataTable.Layout layout, NumberCells numbers, Set<Integer> offsets, @Nullable Integer shown) {
        this.layout = layout;
        this.columns = layout.columns();
        this.numbers = numbers;
        this.offsets = offsets;
        this.shown = shown;
    }

    /** The minute that names the row's period. An end of 00:59 is the last minute of the hour that ends at 01:00. */
    int minute(SplitRow cells) {
        int minute = written(cells);
        if (layout.mayBeLastMinutes()) {
            int index = columns.time().hour() < 0
                    ? columns.time().date()
                    : columns.time().hour();
            layout.sawMinute(LAST_MINUTE.matcher(cells.text(index)).find());
        }
        if (columns.time().end() >= 0) {
            requireOnePeriod(cells.text(columns.time().end()), minute);
        }
        return layout.isEnding() && (minute + 1) % DataTimes.HOUR == 0 ? minute + 1 : minute;
    }

    /** A row that spans several hours is their average, and would hide the highest. */
    private void requireOnePeriod(String text, int start) {
        if (!text.contains(":")) {
            return;
        }
        boolean onlyClock = text.matches("\\d\\d?:.*");
        DataTimes.Stamp end = onlyClock ? clock(text) : DataTimes.stamp(text);
        int minute = end.minute() + (end.offset() == null || shown == null ? 0 : shown - end.offset());
        int length = onlyClock ? Math.floorMod(minute - start, DataTimes.DAY) : minute - start;
        if (length <= 0 || length > DataTimes.HOUR) {
            throw new Unreadable("the row ends at " + Spelling.quote(text)
                    + ", which is not within an hour of its start; give each hour its own row");
        }
    }

    private int written(SplitRow cells) {
        int index = columns.time().date();
        if (cells.isBlank(index)) {
            throw new Unreadable(
                    "the row has no date; give each row its own, and put units in the header, as `SO2 (lb/MMBtu)`");
        }
        if (!cells.is(index, date)) {
            String text = cells.text(index);
            dated = columns.time().hour() < 0 ? stamp(text) : remembered(text);
            date = cells.copy(index);
        }
        int hour = columns.time().hour();
        int clock = Math.max(0, dated.clock());
        Integer offset = dated.offset();
        if (hour >= 0 && !columns.smoke() && cells.has(hour, ':')) {
            DataTimes.Stamp time = clock(cells.text(hour));
            clock = time.minute();
            offset = time.offset() == null ? offset : time.offset();
            layout.saw(time.clock());
        } else {
            // A date that has its own time of day is only numbered by the hour column.
            clock = hour >= 0 && clock == 0 ? hour(cells, hour) : clock;
            layout.saw(clock);
        }
        if (offset == null) {
            return dated.day() + clock;
        }
        offsets.add(offset);
        return dated.day() + clock + (shown == null ? 0 : shown - offset);
    }

    private int hour(SplitRow cells, int index) {
        double hour = numbers.read(cells, index, "");
        if (!(hour >= 0 && hour <= HOURS && hour == Math.rint(hour))) {
            throw new Unreadable("the hour " + Spelling.quote(cells.text(index))
                    + " is not a whole number from 0 to 23, or from 1 to 24");
        }
        return (int) (hour * DataTimes.HOUR);
    }

    /** Beside an hour column, each unit goes through the same days. */
    private DataTimes.Stamp remembered(String text) {
        if (days.size() > REMEMBERED) {
            days.clear();
        }
        return days.computeIfAbsent(
                text, key -> columns.smoke() ? new DataTimes.Stamp(DataTimes.smoke(key), -1, null) : stamp(key));
    }

    private DataTimes.Stamp stamp(String text) {
        int cut = dayText.length();
        if (cut > 0 && text.length() > cut && text.startsWith(dayText) && " T".indexOf(text.charAt(cut)) >= 0) {
            DataTimes.Stamp time = clock(text.substring(cut + 1).strip());
            return new DataTimes.Stamp(day + time.day(), time.clock(), time.offset());
        }
        DataTimes.Stamp stamp = DataTimes.stamp(text);
        String written = DataTimes.dayOf(text);
        day = DataTimes.read(written);
        dayText = written;
        return stamp;
    }

    private DataTimes.Stamp clock(String text) {
        if (clocks.size() > REMEMBERED) {
            clocks.clear();
        }
        return clocks.computeIfAbsent(text, key -> DataTimes.at(0, key));
    }
}
