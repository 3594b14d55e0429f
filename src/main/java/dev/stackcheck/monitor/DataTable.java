package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * A file or sheet of hourly data, with the layout that holds on each of its lines. Reading may show another header, or
 * that hours are numbered by their end. That is rare, so the rows are read as the first header says, and read again if
 * that was wrong.
 */
final class DataTable {
    private static final int MOST_LAYOUTS = 100;

    private final DataFile file;
    private final NumberCells numbers;
    private final TableTitles titles;
    private final int firstRow;
    /** Of the first header, those without the heading of the dates. */
    private final List<List<String>> otherRows;

    private final Map<List<String>, Layout> known = new ConcurrentHashMap<>();
    /** By the line of the header. */
    private final NavigableMap<Integer, Layout> layouts = new TreeMap<>();

    private final NavigableMap<Integer, Layout> found = new ConcurrentSkipListMap<>();

    /** A header, and what its rows have shown of their clock. */
    static final class Layout {
        private final Columns columns;
        private volatile boolean sawZero;
        private volatile boolean sawTwentyFour;
        private volatile boolean sawLastMinute;
        private volatile boolean sawOtherMinute;
        private boolean ending;

        private Layout(Columns columns) {
            this.columns = columns;
            this.ending = columns.time().ending();
        }

        Columns columns() {
            return columns;
        }

        /** Whether a period is named by its end, as where hours run from 1 to 24. */
        boolean isEnding() {
            return ending;
        }

        /** Whether every time so far was a period's last minute or second, as 00:59 and 00:59:59 are. */
        boolean mayBeLastMinutes() {
            return !sawOtherMinute;
        }

        void sawMinute(boolean last) {
            if (last) {
                sawLastMinute = true;
            } else {
                sawOtherMinute = true;
            }
        }

        void saw(int clock) {
            if (clock == 0 && !sawZero) {
                sawZero = true;
            } else if (clock == DataTimes.DAY && !sawTwentyFour) {
                sawTwentyFour = true;
            }
        }
    }

    DataTable(
            DataFile file,
            Columns first,
            HeaderRows.@Nullable Header header,
            int firstRow,
            NumberCells numbers,
            TableTitles titles) {
        this.titles = titles;
        this.file = file;
        this.numbers = numbers;
        this.firstRow = firstRow;
        Layout layout = new Layout(first);
        known.put(header == null ? first.heads() : header.dated().cells(), layout);
        this.otherRows = header == null
                ? List.of()
                : header.joined().stream().map(SideLines.Line::cells).toList();
        layouts.put(0, layout);
    }

    DataFile file() {
        return file;
    }

    TableTitles titles() {
        return titles;
    }

    NumberCells numbers() {
        return numbers;
    }

    /** The line after the first header. */
    int firstRow() {
        return firstRow;
    }

    List<Layout> layouts() {
        return layouts.values().stream().distinct().toList();
    }

    Layout layoutAt(int line) {
        return Objects.requireNonNull(layouts.floorEntry(line)).getValue();
    }

    /** The line on which the layout next changes. */
    int nextLayout(int line) {
        return Objects.requireNonNullElse(layouts.higherKey(line), Integer.MAX_VALUE);
    }

    /** Whether a line repeats one of the first header's other rows, while that header holds. */
    boolean repeatsHeaderRow(List<String> texts, int line) {
        return otherRows.contains(texts) && layoutAt(line).equals(layoutAt(0));
    }

    /** Whether a line that is no row is a header. Files that were joined end to end repeat theirs. */
    boolean takeHeader(List<String> texts, int line, Vocabulary vocabulary) {
        Layout layout = known.get(texts);
        if (layout == null) {
            Place place = file.place(line, 0);
            Columns columns = HeaderReader.read(texts, vocabulary, place);
            if (columns == null) {
                return false;
            }
            if (FilePreview.isDailyHeader(columns, vocabulary)) {
                throw FilePreview.daily(place);
            }
            layout = known.computeIfAbsent(texts, key -> new Layout(columns));
            if (known.size() > MOST_LAYOUTS) {
                throw BadInput.tooLarge(
                        place,
                        "the file has over " + MOST_LAYOUTS + " different headers, such as "
                                + Spelling.quote(String.join(",", texts)) + "; split it");
            }
        }
        found.put(line, layout);
        titles.header(line);
        return true;
    }

    /** Adopts the headers and hour numbering that reading found, and says whether the rows must be read again. */
    boolean revise() {
        boolean changed = false;
        for (Map.Entry<Integer, Layout> header : found.entrySet()) {
            if (!layoutAt(header.getKey()).equals(header.getValue())) {
                layouts.put(header.getKey(), header.getValue());
                changed = true;
            }
        }
        found.clear();
        boolean newHeaders = changed;
        for (Layout layout : layouts()) {
            boolean shown = (layout.sawTwentyFour && !layout.sawZero)
                    || (layout.sawLastMinute
                            && !layout.sawOtherMinute
                            && !layout.columns.time().beginning());
            boolean stated = titles.sayEnding()
                    && layout.columns.format() == Columns.Format.OWN
                    && !layout.columns.time().beginning();
            if (!newHeaders && !layout.ending && (shown || stated)) {
                layout.ending = true;
                changed = true;
            }
            layout.sawZero = false;
            layout.sawLastMinute = false;
            layout.sawOtherMinute = false;
            layout.sawTwentyFour = false;
        }
        return changed;
    }
}
