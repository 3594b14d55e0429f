package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.intake.LineMeaning.Kind;
import dev.stackcheck.intake.SheetTable.Line;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Vocabulary;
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
    private String context = "";
    private final List<Entry> entries = new ArrayList<>();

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

        boolean has(Mark mark) {
            return meaning != null && meaning.text().has(mark);
        }
    }

    private record Key(String pollutant, boolean inlet) {}

    private SheetParts(SheetFields fields, String usual) {
        this.fields = fields;
        this.labels = fields.labels();
        this.usual = usual;
    }

    /**
     * @param stated the pollutant that the table is said to be for; else empty
     * @param hinted the one that its title or its sheet's name speaks of; else empty
     */
    static List<Part> of(SheetFields fields, List<Line> lines, String stated, String hinted) {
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
                ofRuns.size() == 1 && stated.isEmpty() ? ofRuns.iterator().next() : stated);
        table.read(lines);
        return ofRuns.size() > 1 || ofRuns.contains("") ? table.asOne("") : table.parts(hinted);
    }

    /** For a sheet of points or samples, and a table whose runs each name their pollutant. */
    static Part whole(SheetFields fields, List<Line> lines, String pollutant) {
        SheetParts table = new SheetParts(fields, pollutant);
        table.read(lines);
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

    private void read(List<Line> lines) {
        SheetSections sections = new SheetSections(fields);
        context = context(lines);
        Entry last = null;
        for (Line line : lines) {
            if (line.isBare()) {
                if (line.labels().size() == 1 && !isBlankField(line)) {
                    sections.title(line.name());
                    last = null;
                }
                entries.add(new Entry(line, null, "", false, null));
                continue;
            }
            sections.line();
            Entry entry = entry(line, sections, last);
            entries.add(entry);
            last = entry.meaning() == null || isOwn(entry) ? entry : null;
        }
    }

    /** `Mn` and `Cd` are metals beside other metals, or where the table has no pollutant and is not written in symbols. */
    private String context(List<Line> lines) {
        LineReader reader = fields.lines();
        boolean inSymbols = !usual.isEmpty()
                || lines.stream()
                        .map(line -> SheetWords.stem(line.name().text()))
                        .anyMatch(name -> name.length() <= 2
                                && labels.read(name) != null
                                && !name.equals("O2")
                                && !fields.words().isMetal(name));
        return lines.stream()
                .filter(line -> !inSymbols || !reader.symbols().isSymbolToo(line))
                .map(line -> line.isBare() || reader.symbols().isSymbolToo(line)
                        ? reader.parse(line.name())
                        : reader.read(line, LabelText.NONE, "")
                                .map(LineMeaning::text)
                                .orElse(LabelText.NONE))
                .map(LabelText::pollutant)
                .filter(fields.words()::isMetal)
                .findFirst()
                .orElse(usual);
    }

    /** A row of a form that was left blank is no title. */
    private boolean isBlankField(Line line) {
        LabelText text = fields.lines().parse(line.name());
        return labels.read(line.name().text()) != null
                && text.pollutants().isEmpty()
                && !text.has(Mark.LIMIT)
                && !text.has(Mark.CONDENSABLE)
                && text.level() == null;
    }

    private Entry entry(Line line, SheetSections sections, @Nullable Entry last) {
        LabelText section = sections.text();
        Node.Text title = sections.title().orElse(null);
        LineMeaning meaning = fields.lines().read(line, section, context).orElse(null);
        Entry unread = new Entry(line, null, "", false, title);
        if (meaning == null || mayBeOfPlant(line, meaning, sections)) {
            return unread;
        }
        LabelText text = meaning.text();
        boolean inlet = text.has(Mark.INLET) || (sections.isInlet() && !text.has(Mark.OUTLET));
        Entry entry = new Entry(line, meaning, text.pollutant(), inlet, title);
        if (!isOwn(entry)) {
            return text.has(Mark.CONDENSABLE)
                    ? unread
                    : entry.pollutant().isEmpty() && !sections.isUnsure() ? entry.of(section.pollutant()) : entry;
        }
        boolean ofPm = text.has(Mark.CONDENSABLE) || text.has(Mark.FILTERABLE);
        if (sections.isForeign() || (entry.pollutant().isEmpty() && !ofPm && sections.isUnsure())) {
            return unread;
        }
        // "Particulate rate" is of the fraction that its title names.
        if (entry.pollutant().equals(LabelParser.PM)
                && !ofPm
                && (section.has(Mark.CONDENSABLE) || SheetFractions.isTotal(section))) {
            text = text.withPollutants(Set.of());
            entry = entry.of("");
        }
        LabelText above =
                entry.pollutant().isEmpty() || entry.pollutant().equals(section.pollutant()) ? section : LabelText.NONE;
        // A unit alone, or a limit, goes with the result above it.
        if (entry.pollutant().isEmpty()
                && !ofPm
                && last != null
                && text.words().isEmpty()
                && !text.has(Mark.TOTAL)
                && section.pollutants().isEmpty()
                && !section.has(Mark.CONDENSABLE)) {
            LineMeaning before = last.meaning();
            if (before == null
                    && meaning.kind() != Kind.LIMIT
                    && line.labels().stream()
                            .allMatch(cell -> fields.lines().parse(cell).words().isEmpty())) {
                return unread;
            }
            if (before != null && (meaning.kind() != Kind.LIMIT || isOnlyOneAbove(last))) {
                above = before.text().withPollutants(last.pollutant().isEmpty() ? Set.of() : Set.of(last.pollutant()));
                inlet |= last.inlet() && !text.has(Mark.OUTLET);
            }
        }
        LabelText whole = new LabelText(
                        Set.of(),
                        "",
                        null,
                        entry.pollutant().isEmpty() ? above.pollutants() : Set.of(),
                        Set.of(),
                        text.unit().matches("(?i).*/(ton|Mg).*") ? "" : above.per())
                .and(ofPm ? LabelText.NONE : above.onlyMarks(Mark.CONDENSABLE, Mark.FILTERABLE))
                .and(text);
        String pollutant = whole.pollutant().isEmpty() && (whole.has(Mark.CONDENSABLE) || whole.has(Mark.FILTERABLE))
                ? LabelParser.PM
                : whole.pollutant();
        return new Entry(
                line,
                new LineMeaning(meaning.kind(), meaning.label(), whole, meaning.understood()),
                pollutant,
                inlet,
                title);
    }

    /** "Gas flow" may be the fuel's, and "Temperature" under `Scrubber` is not the stack's. */
    private boolean mayBeOfPlant(Line line, LineMeaning meaning, SheetSections sections) {
        Vocabulary vocabulary = fields.vocabulary();
        return vocabulary.words("label_plant_fields").has(meaning.label().key())
                && !meaning.label().unit().matches("(?i)d.*|acfm")
                && !vocabulary.words("label_stack_words").isIn(line.name().text())
                && !fields.lines().isTaught(line)
                && labels.read(SheetWords.stem(line.name().text())) == null
                && (sections.isOfPlant()
                        || (meaning.label().key().endsWith("flow")
                                && line.name().text().matches("(?i)gas\\b.*")));
    }

    /** Under the results of several pollutants, a limit that names none could be any one's. */
    private boolean isOnlyOneAbove(Entry last) {
        int from = entries.size();
        while (from > 0 && !isLimit(entries.get(from - 1))) {
            from--;
        }
        return entries.subList(from, entries.size()).stream()
                .filter(this::isOwn)
                .allMatch(each -> each.pollutant().equals(last.pollutant()));
    }

    private static boolean isLimit(Entry entry) {
        return entry.meaning() != null && entry.meaning().kind() == Kind.LIMIT;
    }

    private boolean isOwn(Entry entry) {
        LineMeaning meaning = entry.meaning();
        return meaning != null
                && (meaning.kind() == Kind.LIMIT
                        || labels.isOwn(meaning.label())
                        || meaning.label().isPermit());
    }

    private List<Part> parts(String hinted) {
        new SheetFractions(fields).apply(entries, usual);
        Set<String> named = entries.stream()
                .filter(each -> isOwn(each) && !each.pollutant().isEmpty() && !isLimit(each))
                .map(Entry::pollutant)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        String only =
                usual.isEmpty() ? named.size() == 1 ? named.iterator().next() : named.isEmpty() ? hinted : "" : usual;
        String before = "";
        for (int at = 0; at < entries.size(); at++) {
            Entry entry = entries.get(at);
            if (isOwn(entry) && entry.pollutant().isEmpty()) {
                // After another pollutant's line, one that names none may be either's.
                boolean clear = named.isEmpty()
                        || (!only.isEmpty()
                                && (before.isEmpty() || before.equals(only))
                                && (usual.isEmpty()
                                        || named.stream().allMatch(only::equals)
                                        || !(isLimit(entry) || Labels.isPermit(entry.key()))));
                entries.set(at, clear ? entry.of(only) : entry.unread());
            } else if (isOwn(entry)) {
                before = entry.pollutant();
            }
        }
        Set<Key> keys = entries.stream()
                .filter(each -> isOwn(each) && !isLimit(each))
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
                own.add(isLimit(entry) && !entry.inlet() && !entry.pollutant().isEmpty() ? entry : entry.unread());
            }
        }
        return own;
    }

    private boolean isFor(Entry entry, Key key) {
        LineMeaning meaning = entry.meaning();
        if (meaning == null) {
            return false;
        }
        boolean anywhere = !entry.inlet() && !meaning.label().isNumeric() && !isOwn(entry);
        return (entry.inlet() == key.inlet() || anywhere)
                && (entry.pollutant().equals(key.pollutant())
                        || (entry.pollutant().isEmpty() && !isOwn(entry)));
    }

    /** O2 that stands under one pollutant's title is the others' too, unless they have their own. */
    private boolean isLent(Entry entry, Key key) {
        LineMeaning meaning = entry.meaning();
        return meaning != null
                && !isOwn(entry)
                && entry.inlet() == key.inlet()
                && meaning.text().pollutants().isEmpty()
                && !VOLUMES.contains(entry.key())
                && (meaning.label().isNumeric() || CLOCK.contains(entry.key()) || meaning.kind() == Kind.UNNEEDED);
    }
}
