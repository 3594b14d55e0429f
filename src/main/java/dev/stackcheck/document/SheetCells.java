package dev.stackcheck.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the cells and marks of one sheet, whichever way its workbook stores them. Rows and columns count from 1. */
final class SheetCells {
    private static final int LAST_COLUMN = 16_384;

    private final String file;
    private final String name;
    private final Map<Integer, List<Node.Text>> rows = new TreeMap<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final List<Sheet.Note> margins = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final Set<Place> struck = new HashSet<>();
    private final Map<Place, Place> merged = new HashMap<>();
    private long count;

    /** @param count how many cells the sheets before it have */
    SheetCells(String file, String name, long count) {
        this.file = file;
        this.name = name;
        this.count = count;
    }

    long count() {
        return count;
    }

    Place place(int line, int column) {
        return Sheet.place(file, name, line, column);
    }

    void put(int line, int column, CellText shown, CellStyle style) {
        if (shown.text().isBlank()) {
            return;
        }
        List<Node.Text> row = rows.computeIfAbsent(line, key -> new ArrayList<>());
        add(Math.max(1, column - row.size()));
        while (row.size() < column) {
            row.add(new Node.Text("", place(line, row.size() + 1)));
        }
        Place place = row.get(column - 1).place();
        if (!row.get(column - 1).isBlank()) {
            throw new BadInput(place, "the workbook stores two values for this cell; open it and save it again");
        }
        row.set(column - 1, new Node.Text(Csv.tidy(shown.text(), place), place));
        if (shown.struck() || style.struck()) {
            struck.add(place);
        }
    }

    boolean hasRow(int line) {
        return rows.containsKey(line);
    }

    void hideRow(int line) {
        hiddenRows.add(line);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(first, Math.min(last, LAST_COLUMN) + 1);
    }

    void merge(Place first, Place last) {
        merged.put(first, last);
        Sheet.requireFewer(merged.size(), file);
    }

    /** A page's header or footer, less its codes for fonts, fields and alignment. */
    void margin(String coded) {
        Place place = place(1, 1);
        String text =
                coded.replaceAll("&(\"[^\"]*\"|K\\w{6}|\\d{1,3}|[A-Z])", " ").strip();
        if (!text.isEmpty()) {
            add(1);
            margins.add(new Sheet.Note(new Node.Text(Csv.tidy(text, place), place), Sheet.Note.Kind.MARGIN));
        }
    }

    Sheet sheet(boolean hidden, List<Sheet.Note> attached) {
        List<Sheet.Note> notes =
                Stream.concat(attached.stream(), margins.stream()).toList();
        add(attached.size());
        return new Sheet(
                name,
                List.copyOf(rows.values()),
                Sheet.WORKBOOK,
                new Sheet.Marks(
                        hidden,
                        hiddenRows.stream().filter(rows::containsKey).collect(Collectors.toSet()),
                        hiddenColumns.stream().boxed().collect(Collectors.toSet()),
                        struck,
                        merged,
                        notes));
    }

    private void add(int cells) {
        count += cells;
        Sheet.requireFewer(count, file);
    }
}
