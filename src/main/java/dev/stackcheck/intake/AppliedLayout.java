package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The layouts that are for one file's firm, and what they were used for, which the reviewer is told. */
final class AppliedLayout {
    private static final int LISTED = 12;

    private final List<String> files = new ArrayList<>();
    private final List<FirmLayout> others = new ArrayList<>();
    private final Map<String, FirmLayout.Entry> entries = new LinkedHashMap<>();
    private final Map<String, FirmLayout> owners = new HashMap<>();
    private final Set<String> aside = new HashSet<>();
    private final Map<FirmLayout, Map<String, String>> uses = new LinkedHashMap<>();

    private AppliedLayout() {}

    static AppliedLayout none() {
        return new AppliedLayout();
    }

    static AppliedLayout of(List<FirmLayout> layouts, List<Sheet> sheets) {
        AppliedLayout applied = new AppliedLayout();
        for (FirmLayout layout : layouts) {
            String firm = FirmLayout.key(layout.firm());
            if (sheets.stream()
                    .flatMap(sheet -> sheet.rows().stream())
                    .flatMap(List::stream)
                    .anyMatch(cell -> FirmLayout.key(cell.text()).contains(firm))) {
                applied.files.add(layout.place().file());
                layout.labels().forEach(entry -> applied.add(layout, entry.label(), entry));
                layout.setAside().forEach(label -> applied.add(layout, label, null));
            } else {
                applied.others.add(layout);
            }
        }
        return applied;
    }

    private void add(FirmLayout layout, String label, FirmLayout.@Nullable Entry entry) {
        String key = FirmLayout.key(label);
        FirmLayout earlier = owners.putIfAbsent(key, layout);
        FirmLayout.Entry first = entries.get(key);
        boolean same = entry == null ? first == null : first != null && first.means(entry);
        if (earlier != null && !same) {
            throw new BadInput(
                    entry == null ? layout.place() : entry.place(),
                    Spelling.quote(label) + " means something else in the layout " + Spelling.quote(earlier.name())
                            + ", which is for this report too; take it out of one, or give each its own `firm`");
        }
        if (entry == null) {
            aside.add(key);
        } else {
            entries.put(key, entry);
        }
    }

    List<String> files() {
        return files;
    }

    /** A line goes by all its label's cells, so that an answer for one unit is never taken for another. */
    static String name(List<Node.Text> cells) {
        return cells.stream()
                .map(Node.Text::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    Optional<FirmLayout.Entry> find(List<Node.Text> cells) {
        if (entries.isEmpty() || cells.isEmpty()) {
            return Optional.empty();
        }
        String key = FirmLayout.key(name(cells));
        Optional<FirmLayout.Entry> found = Optional.ofNullable(entries.get(key));
        found.ifPresent(entry -> used(key, Spelling.quote(name(cells)) + " as " + entry.meaning()));
        return found;
    }

    boolean setsAside(List<Node.Text> cells) {
        String key = FirmLayout.key(name(cells));
        if (aside.contains(key)) {
            used(key, Spelling.quote(name(cells)) + " as bearing on no limit");
        }
        return aside.contains(key);
    }

    private void used(String key, String how) {
        uses.computeIfAbsent(Objects.requireNonNull(owners.get(key)), layout -> new LinkedHashMap<>())
                .putIfAbsent(key, how);
    }

    /** The sheet with the headings that were taught in the reader's own words. Runs are numbered in the layout's order. */
    Sheet withHeadings(Sheet sheet) {
        List<String> runs = entries.keySet().stream()
                .filter(key -> Objects.requireNonNull(entries.get(key)).field().equals(FirmLayout.RUN))
                .toList();
        return entries.isEmpty()
                ? sheet
                : sheet.withText(text -> {
                    String key = FirmLayout.key(text);
                    FirmLayout.Entry entry = entries.get(key);
                    if (entry == null
                            || !List.of(FirmLayout.RUN, FirmLayout.AVERAGE).contains(entry.field())) {
                        return text;
                    }
                    String heading = runs.contains(key) ? "Run " + (runs.indexOf(key) + 1) : "Average";
                    used(key, Spelling.quote(text) + " as " + heading);
                    return heading;
                });
    }

    /** @param unknown whether labels are left that were not understood */
    List<Unread> notes(Place top, boolean unknown) {
        List<Unread> notes = new ArrayList<>();
        uses.forEach((layout, each) -> notes.add(Unread.warning(
                Unread.LAYOUT + Spelling.quote(layout.name()),
                top,
                "The layout " + Spelling.quote(layout.name()) + " read "
                        + each.values().stream().limit(LISTED).collect(Collectors.joining("; "))
                        + (each.size() > LISTED ? "; and " + (each.size() - LISTED) + " more." : "."),
                "If one of these means something else in this report, change it in "
                        + layout.place().file() + ".")));
        if (unknown && owners.isEmpty() && others.size() == 1) {
            FirmLayout layout = others.get(0);
            notes.add(Unread.warning(
                    "Layout " + layout.name(),
                    top,
                    "The layout " + Spelling.quote(layout.name()) + " was not used, as no cell has "
                            + Spelling.quote(layout.firm()) + ".",
                    "If it is for this report, change or take out its `firm`."));
        }
        return notes;
    }
}
