package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.intake.LineMeaning.Kind;
import dev.stackcheck.intake.SheetTable.Line;
import dev.stackcheck.rulebook.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the lines of one table by pollutant. What is no pollutant's own, such as O2 or flow, goes to each. */
final class SheetParts {
    private static final List<String> CLOCK = List.of(Field.DATE.key(), Field.START.key(), "end");
    private static final List<String> VOLUMES = List.of("sample_volume", "meter_volume");

    private final SheetFields fields;
    private final Labels labels;
    private final String usual;
    private final List<Entry> entries;

    /** The lines of one pollutant at one place. Its name is empty where the table does not say. */
    record Part(String pollutant, boolean inlet, List<Entry> entries) {
        /** The titles and labels of its own lines, which may name its method. */
        List<Node.Text> titles() {
            return entries.stream()
                    .filter(each -> each.meaning() != null && each.pollutant().equals(pollutant))
                    .flatMap(each -> Stream.concat(each.line().labels().stream(), Stream.ofNullable(each.title())))
                    .distinct()
                    .toList();
        }
    }

    /**
     * @param meaning null for a line that is not read
     * @param pollutant whose it is; empty for a line that all share
     * @param title the one that it stands under, if that bears on it
     */
    record Entry(Line line, @Nullable LineMeaning meaning, String pollutant, boolean inlet, Node.@Nullable Text title) {
        Entry unread() {
            return new Entry(line, null, "", false, title);
        }

        Entry of(String other) {
            return new Entry(line, meaning, other, inlet, title);
        }

        String key() {
            return meaning == null
                    ? ""
                    : meaning.kind() == Kind.CLOCK_RANGE
                            ? Field.START.key()
                            : meaning.label().key();
        }

        boolean isLimit() {
            return meaning != null && meaning.kind() == Kind.LIMIT;
        }

        /** Whether it is a figure or a limit that two pollutants never share. */
        boolean isOwn(Labels labels) {
            return meaning != null
                    && (isLimit()
                            || labels.isOwn(meaning.label())
                            || meaning.label().isPermit());
        }

        boolean has(Mark mark) {
            return meaning != null && meaning.text().has(mark);
        }
    }

    private record Key(String pollutant, boolean inlet) {}

    private SheetParts(SheetFields fields, List<Line> lines, String usual, LabelText title) {
        this.entries = LineOwners.of(fields, lines, usual, title);
        this.fields = fields;
        this.labels = fields.labels();
        this.usual = usual;
    }

    /** @param stated the pollutant that the table is said to be for; else empty */
    static List<Part> of(SheetFields fields, List<Line> lines, String stated, TableTitles titles) {
        Set<String> ofRuns = lines.stream()
                .filter(line -> Optional.ofNullable(
                                fields.labels().read(line.name().text()))
                        .filter(label -> label.key().equals(Field.POLLUTANT.key()))
                        .isPresent())
                .flatMap(line -> line.values().stream())
                .filter(cell -> !cell.isBlank())
                .map(cell -> fields.words().pollutant(cell.text()))
                .collect(Collectors.toSet());
        SheetParts table = new SheetParts(
                fields,
                lines,
                ofRuns.size() == 1 && stated.isEmpty() ? ofRuns.iterator().next() : stated,
                titles.ofResults());
        return ofRuns.size() > 1 || ofRuns.contains("") ? table.asOne("") : table.parts(titles.pollutant());
    }

    /** For a sheet of points or samples, and a table whose runs each name their pollutant. */
    static Part whole(SheetFields fields, List<Line> lines, String pollutant) {
        SheetParts table = new SheetParts(fields, lines, pollutant, LabelText.NONE);
        // A velocity head is of no use for a whole run, but is a point's own.
        table.entries.replaceAll(each -> each.meaning() != null
                        && each.meaning().kind() == Kind.UNNEEDED
                ? new Entry(
                        each.line(),
                        fields.lines().symbols().byName(each.line(), pollutant).orElse(null),
                        "",
                        false,
                        null)
                : each);
        return table.asOne(pollutant).get(0);
    }

    private List<Part> asOne(String pollutant) {
        return List.of(new Part(
                pollutant,
                false,
                entries.stream()
                        .map(each -> each.inlet()
                                        || each.has(Mark.CONDENSABLE)
                                        || !(each.pollutant().isEmpty()
                                                || each.pollutant().equals(pollutant))
                                ? each.unread()
                                : each)
                        .toList()));
    }

    /** Where no result was read, the test takes the pollutant of a line that was not, whose doubt then says why. */
    private String ofUnreadLines() {
        return entries.stream().anyMatch(each -> each.isOwn(labels) && !each.isLimit())
                ? ""
                : entries.stream()
                        .filter(each -> each.meaning() == null && !each.line().isBare())
                        .flatMap(each ->
                                fields.words().pollutants(each.line().name().text()).stream())
                        .filter(fields.words()::isPollutant)
                        .findFirst()
                        .orElse("");
    }

    private List<Part> parts(String hinted) {
        new SheetFractions(fields).apply(entries, usual);
        Set<String> named = entries.stream()
                .filter(each -> each.isOwn(labels) && !each.pollutant().isEmpty() && !each.isLimit())
                .map(Entry::pollutant)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String unsaid = hinted.isEmpty() ? ofUnreadLines() : hinted;
        String only =
                usual.isEmpty() ? named.size() == 1 ? named.iterator().next() : named.isEmpty() ? unsaid : "" : usual;
        String before = "";
        for (int at = 0; at < entries.size(); at++) {
            Entry entry = entries.get(at);
            if (entry.isOwn(labels) && entry.pollutant().isEmpty()) {
                // After another pollutant's line, one that names none may be either's.
                boolean clear = named.isEmpty()
                        || (!only.isEmpty()
                                && (before.isEmpty() || before.equals(only))
                                && (usual.isEmpty()
                                        || named.stream().allMatch(only::equals)
                                        || !(entry.isLimit() || Labels.isPermit(entry.key()))));
                entries.set(at, clear ? entry.of(only) : entry.unread());
            } else if (entry.isOwn(labels)) {
                before = entry.pollutant();
            }
        }
        Set<Key> keys = entries.stream()
                .filter(each -> each.isOwn(labels) && !each.isLimit())
                .map(each -> new Key(each.pollutant(), each.inlet()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (keys.isEmpty()
                || (!usual.isEmpty()
                        && keys.stream().noneMatch(key -> SheetFractions.isSame(key.pollutant(), usual)))) {
            keys.add(new Key(keys.isEmpty() ? only : usual, false));
        }
        Sheet.requireFewer(
                (long) keys.size()
                        * entries.stream()
                                .mapToLong(each -> each.line().values().size())
                                .sum(),
                fields.root().node().place().file());
        boolean ownClocks = entries.stream()
                        .filter(each ->
                                CLOCK.contains(each.key()) && !each.pollutant().isEmpty())
                        .map(Entry::pollutant)
                        .distinct()
                        .count()
                > 1;
        List<Key> all = List.copyOf(keys);
        return all.stream()
                .map(key -> new Part(key.pollutant(), key.inlet(), linesOf(key, all, ownClocks)))
                .toList();
    }

    private List<Entry> linesOf(Key key, List<Key> all, boolean ownClocks) {
        Set<String> has = entries.stream()
                .filter(each -> isFor(each, key))
                .map(Entry::key)
                .collect(Collectors.toSet());
        List<Entry> own = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.meaning() == null
                    || isFor(entry, key)
                    || (!ownClocks && !has.contains(entry.key()) && isLent(entry, key))) {
                own.add(entry);
            } else if (key.equals(all.get(0))
                    && all.stream().noneMatch(other -> isFor(entry, other) || isLent(entry, other))) {
                // A limit holds even if its pollutant was not tested.
                own.add(entry.isLimit() && !entry.inlet() && !entry.pollutant().isEmpty() ? entry : entry.unread());
            }
        }
        return own;
    }

    private boolean isFor(Entry entry, Key key) {
        LineMeaning meaning = entry.meaning();
        if (meaning == null) {
            return false;
        }
        boolean anywhere = !entry.inlet() && !meaning.label().isNumeric() && !entry.isOwn(labels);
        return (entry.inlet() == key.inlet() || anywhere)
                && (entry.pollutant().equals(key.pollutant())
                        || (entry.pollutant().isEmpty() && !entry.isOwn(labels)));
    }

    /** O2 that stands under one pollutant's title is the others' too, unless they have their own. */
    private boolean isLent(Entry entry, Key key) {
        LineMeaning meaning = entry.meaning();
        return meaning != null
                && !entry.isOwn(labels)
                && entry.inlet() == key.inlet()
                && meaning.text().pollutants().isEmpty()
                && !VOLUMES.contains(entry.key())
                && (meaning.label().isNumeric() || CLOCK.contains(entry.key()) || meaning.kind() == Kind.UNNEEDED);
    }
}
