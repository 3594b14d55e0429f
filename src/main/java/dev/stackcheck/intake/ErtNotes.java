package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what was not read from an export. The same remark on several rows is one entry. */
final class ErtNotes {
    private static final int LISTED = 6;

    private record Topic(Unread.Bearing bearing, String name, String fix) {}

    private record Note(String what, int line, Set<ErtRow> rows, Map<Block, Map<String, String>> other) {}

    private final Map<Topic, Note> notes = new LinkedHashMap<>();
    private final Map<String, Place> harmless = new LinkedHashMap<>();

    /** The usual way to have something read: by typing it into the imported report. */
    static String byImport(String step) {
        return "Run `stackcheck import` on the export. In the YAML, " + step + ", and delete this entry of `"
                + Draft.NOT_READ + "`.";
    }

    void harmless(String name, ErtRow row) {
        if (harmless.size() < Limits.PROBLEMS) {
            harmless.putIfAbsent(name, row.place());
        }
    }

    /** @param what a sentence without its stop. The row's place is added, and the line is that of the field so named */
    void warning(String name, ErtRow row, String what, String fix) {
        add(new Topic(Unread.Bearing.WARNING, name, fix), row, what);
    }

    void doubt(String name, ErtRow row, String what, String fix) {
        add(new Topic(Unread.Bearing.DOUBT, name, fix), row, what);
    }

    /** A doubt that matters only if this other value of the run's field changes an outcome. */
    void doubt(String name, ErtRow row, String what, Block run, String key, String value) {
        doubt(name, row, what, run, key, key, value);
    }

    /** The same, where the other value of {@code key} comes with a change to another field. */
    void doubt(String name, ErtRow row, String what, Block run, String key, String changed, String value) {
        Topic topic = new Topic(Unread.Bearing.DOUBT, name, byImport("give each run the right `" + key + "`"));
        add(topic, row, what)
                .other()
                .computeIfAbsent(run, each -> new HashMap<>())
                .put(changed, value);
    }

    private Note add(Topic topic, ErtRow row, String what) {
        boolean full = notes.size() >= Limits.PROBLEMS && !notes.containsKey(topic);
        Note note = notes.computeIfAbsent(
                full ? new Topic(topic.bearing(), "the rest", "Settle the others, and check again.") : topic,
                key -> new Note(
                        full ? "More was not read than can be listed" : what,
                        row.line(topic.name()),
                        new LinkedHashSet<>(),
                        new LinkedHashMap<>()));
        note.rows().add(row);
        return full ? new Note(what, note.line(), note.rows(), new HashMap<>()) : note;
    }

    /** @param paths where each run is in the report, such as {@code tests[1].runs[2]} */
    List<Unread> all(Map<Block, String> paths) {
        List<Unread> all = new ArrayList<>();
        notes.forEach((topic, note) -> {
            Map<String, String> other = new LinkedHashMap<>();
            note.other()
                    .forEach((run, values) -> values.forEach((key, value) -> {
                        if (paths.containsKey(run)) {
                            other.put(paths.get(run) + "." + key, value);
                        }
                    }));
            if (note.other().isEmpty() || !other.isEmpty()) {
                Place first = note.rows().iterator().next().place();
                all.add(new Unread(
                        topic.name(),
                        new Place(first.file(), note.line(), 1),
                        topic.bearing(),
                        note.what() + " (" + where(note.rows(), note.line()) + ").",
                        topic.fix(),
                        pollutant(note.rows()),
                        other));
            }
        });
        harmless.forEach((name, place) -> all.add(Unread.harmless(name, place)));
        return all;
    }

    static String pollutant(Collection<ErtRow> rows) {
        List<String> all = rows.stream().map(ErtRow::pollutant).distinct().toList();
        return all.size() == 1 ? all.get(0) : "";
    }

    /** Such as "tblRunLab, line 40; runs 1 and 2 of Method 5 at Stack". */
    static String where(Collection<ErtRow> rows, int line) {
        Map<String, Set<String>> runs = new LinkedHashMap<>();
        for (ErtRow row : rows) {
            Set<String> ids = runs.computeIfAbsent(row.testName(), key -> new LinkedHashSet<>());
            if (!row.id().isEmpty()) {
                ids.add(brief(row.id()));
            }
        }
        List<String> parts =
                new ArrayList<>(List.of(brief(rows.iterator().next().table()) + ", line " + line));
        runs.forEach((test, ids) -> parts.add(
                ids.isEmpty()
                        ? test
                        : (ids.size() > 1 ? "runs " : "run ") + some(ids) + (test.isEmpty() ? "" : " of " + test)));
        parts.removeIf(String::isEmpty);
        return String.join("; ", parts.subList(0, Math.min(LISTED, parts.size())))
                + (parts.size() > LISTED ? "; and more" : "");
    }

    /** A series that stays short. */
    static String some(Collection<String> words) {
        return words.size() <= LISTED
                ? Spelling.series(words)
                : words.stream().limit(LISTED).collect(Collectors.joining(", ")) + " and " + (words.size() - LISTED)
                        + " more";
    }

    /** A name from the file, short enough for a message. */
    static String brief(String text) {
        String quoted = Spelling.quote(text);
        return quoted.substring(1, quoted.length() - 1);
    }
}
