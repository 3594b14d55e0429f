package dev.stackcheck.monitor;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A log of start-ups, shutdowns, malfunctions and outages, from which excess and downtime get their causes. */
public record Events(List<Event> all) {
    public static final Events NONE = new Events(List.of());
    static final String UNKNOWN = "unknown";

    /** From {@code start} up to {@code end}, in minutes. An empty plant or unit stands for any. */
    public record Event(int start, int end, String cause, String facility, String unit) {
        boolean isStartOrStop() {
            return Set.of("startup", "shutdown", "startupshutdown").contains(Spelling.fold(cause));
        }
    }

    public static Events read(String file, byte[] bytes) {
        List<List<Node.Text>> rows = Sheet.read(file, bytes).stream()
                .limit(1)
                .flatMap(sheet -> sheet.rows().stream())
                .toList();
        List<List<String>> names = rows.stream()
                .map(row -> row.stream().map(cell -> Spelling.fold(cell.text())).toList())
                .toList();
        int at = IntStream.range(0, rows.size())
                .filter(i -> names.get(i).containsAll(List.of("start", "end", "cause")))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Place.top(file),
                        "a log needs the columns `start`, `end` and `cause`; it may have `facility` and `unit`"));
        Problems problems = new Problems();
        List<Event> events = new ArrayList<>();
        for (List<Node.Text> row : rows.subList(at + 1, rows.size())) {
            Function<String, String> cell =
                    name -> Sheet.cell(row, names.get(at).indexOf(name)).text();
            try {
                Event event = new Event(
                        Moments.read(cell.apply("start")),
                        Moments.read(cell.apply("end")),
                        cell.apply("cause"),
                        cell.apply("facility"),
                        cell.apply("unit"));
                if (event.end() <= event.start() || event.cause().isEmpty()) {
                    throw new Unreadable("an event needs a cause, and an end after its start");
                }
                events.add(event);
            } catch (Unreadable e) {
                problems.add(row.get(0).place(), "", e.why());
            }
        }
        problems.throwIfAny();
        return new Events(events);
    }

    Events of(Store.UnitId id) {
        return new Events(all.stream()
                .filter(event -> (event.facility().isEmpty() || event.facility().equals(id.facility()))
                        && (event.unit().isEmpty() || event.unit().equals(id.unit())))
                .toList());
    }

    @Nullable
    Event during(int start, int end) {
        for (Event event : all) {
            if (event.start() < end && start < event.end()) {
                return event;
            }
        }
        return null;
    }

    String cause(int start, int end) {
        Event event = during(start, end);
        return event == null ? UNKNOWN : event.cause();
    }
}
