package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An ERT export as tables of flat rows. */
final class ErtExport {
    static final String PLAN = "tblTestPlan";
    static final String LOCATIONS = "tblLocation";
    static final String METHODS = "tblMethodParams";
    static final String LIMITS = "tblRegs";
    static final String TRAINS = "tblRunHeader";
    static final String POINTS = "tblRunPoints";
    static final String LAB = "tblRunLab";
    static final String ANALYZERS = "tblRunDataITM";
    static final String TYPED = "tblOtherMethodRunData";
    static final String TRAPS = "tblRunLab30B";
    static final String AUDITS = "tblPSTHeader";
    static final String CALIBRATIONS = "tblCals";
    static final String CYLINDERS = "tblCylInv";
    static final String PROCESSES = "tblProcessParams";
    static final String RATES = "tblProcessRunData";
    static final String RESULTS = "qryEFEmis";
    static final String FACTORS = "qryEFFactor";
    static final String STEPS = "qryEFCalcs";
    /** The tables that become the report. */
    static final List<String> READ = List.of(
            PLAN,
            LOCATIONS,
            METHODS,
            LIMITS,
            TRAINS,
            POINTS,
            LAB,
            ANALYZERS,
            TYPED,
            CALIBRATIONS,
            CYLINDERS,
            PROCESSES,
            RATES,
            RESULTS,
            FACTORS,
            STEPS);
    /** Joins the name of a nested element or an attribute to its parent's. ERT writes neither. */
    static final String INSIDE = "/";

    private static final int MOST_VALUES = 4 * Limits.VALUES;
    private static final int MOST_NAMES = 4_000;

    private final String file;
    private final Map<String, List<ErtRow>> tables = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> cut = new HashSet<>();
    private final Map<Index, Map<String, List<ErtRow>>> indexes = new HashMap<>();
    private int otherRows;
    private String preferredField = "";
    private Comparator<String> preferredOrder = Comparator.naturalOrder();

    /** A table is looked up in several ways, each of which has its own index. */
    private record Index(String table, Class<?> by) {}

    ErtExport(String file, byte[] bytes) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Decoded here, because a saved copy often keeps a declaration of an encoding that it no longer has.
            read(factory.createXMLStreamReader(
                    new StringReader(Documents.decode(bytes).stripLeading())));
            joinRepeatedRows();
        } catch (XMLStreamException e) {
            throw new BadInput(
                    new Place(
                            file,
                            e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNumber()),
                            1),
                    "the XML is broken here (" + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")
                            + "); export it from ERT again");
        }
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        List<String> path = new ArrayList<>();
        int values = 0;
        ErtRow row = null;
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw new BadInput(
                        new Place(file, line, 1), "an ERT export has no DOCTYPE, and one is not read; take it out");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                keep(row, path, "", text.toString(), line);
                text.setLength(0);
                path.add(xml.getLocalName());
                requireSound(path, ++values, line);
                if (path.size() == 2) {
                    row = open(xml.getLocalName(), line);
                }
                for (int at = 0; at < xml.getAttributeCount(); at++) {
                    if (Objects.requireNonNullElse(xml.getAttributePrefix(at), "")
                            .isEmpty()) {
                        requireSound(path, ++values, line);
                        keep(row, path, INSIDE + xml.getAttributeLocalName(at), xml.getAttributeValue(at), line);
                    }
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                keep(row, path, "", text.toString(), line);
                text.setLength(0);
                path.remove(path.size() - 1);
            } else if (xml.isCharacters() && text.length() < Limits.TEXT_LENGTH) {
                text.append(xml.getText());
            }
        }
    }

    private void requireSound(List<String> path, int values, int line) {
        if (!path.get(0).equals("dataroot")) {
            throw new BadInput(
                    new Place(file, line, 1),
                    "this XML is " + Spelling.quote(path.get(0)) + ", not an ERT export, whose root is `dataroot`");
        }
        if (path.size() > Limits.DEPTH || values > MOST_VALUES || names.size() + tables.size() > MOST_NAMES) {
            throw BadInput.tooLarge(
                    new Place(file, line, 1),
                    "the export is nested too deeply, or has over " + MOST_VALUES + " values or " + MOST_NAMES
                            + " names; export one test program at a time");
        }
    }

    private @Nullable ErtRow open(String written, int line) {
        String table =
                READ.stream().filter(written::equalsIgnoreCase).findFirst().orElse(written);
        List<ErtRow> rows = tables.computeIfAbsent(table, key -> new ArrayList<>());
        if (!READ.contains(table) && ++otherRows > Limits.ENTRIES && !rows.isEmpty()) {
            cut.add(table);
            return null;
        }
        ErtRow row = new ErtRow(this, table, line);
        rows.add(row);
        if (READ.contains(table) && rows.size() > Limits.ENTRIES) {
            throw BadInput.tooLarge(
                    row.place(), table + " has over " + Limits.ENTRIES + " rows; export one test program at a time");
        }
        return row;
    }

    private void keep(@Nullable ErtRow row, List<String> path, String attribute, String written, int line) {
        String text = written.replace('\u00a0', ' ').strip();
        if (row == null || path.size() < 2 || text.isEmpty()) {
            return;
        }
        String name = path.size() == 2
                ? path.get(1) + attribute
                : String.join(INSIDE, path.subList(2, path.size())) + attribute;
        add(row, new ErtRow.Cell(names.computeIfAbsent(name, key -> key), text.equals("0") ? "0" : text, line));
    }

    private void add(ErtRow row, ErtRow.Cell cell) {
        if (row.cells().stream()
                .anyMatch(each -> each.text().equals(cell.text()) && each.name().equals(cell.name()))) {
            return;
        }
        if (row.cells().size() <= Limits.PROBLEMS) {
            row.add(cell);
        } else if (READ.contains(row.table())) {
            throw BadInput.tooLarge(
                    row.place(),
                    row.table() + " has over " + Limits.PROBLEMS + " fields, so this is not an ERT export");
        } else {
            cut.add(row.table());
        }
    }

    /** Two rows for one thing become one row that gives its fields twice, so that neither replaces the other unseen. */
    private void joinRepeatedRows() {
        join(LOCATIONS, ErtRow::location);
        join(CALIBRATIONS, row -> row.test() + "\n" + row.text("Set"));
        join(CYLINDERS, row -> ErtRow.plain(row.text("CylID")));
        join(PROCESSES, row -> row.text("ProcessParamID"));
        join(RATES, row -> row.text("ProcessParamID") + "\n" + row.run());
        join(RESULTS, row -> row.key() + "\n" + row.compound() + "\n" + row.text("EmissionUnit"));
        join(FACTORS, row -> row.key() + "\n" + row.compound() + "\n" + row.day());
    }

    private void join(String table, Function<ErtRow, String> by) {
        Map<String, ErtRow> first = new LinkedHashMap<>();
        for (ErtRow row : rows(table)) {
            ErtRow earlier = first.putIfAbsent(by.apply(row), row);
            if (earlier != null) {
                row.cells().forEach(cell -> add(earlier, cell));
            }
        }
        tables.replace(table, List.copyOf(first.values()));
    }

    String file() {
        return file;
    }

    Set<String> tables() {
        return tables.keySet();
    }

    /** Whether a table that is not read was too large to be kept whole. */
    boolean isCut(String table) {
        return cut.contains(table);
    }

    List<ErtRow> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    /** The rows whose key is this one. A table is always asked by the same key. */
    List<ErtRow> rows(String table, Function<ErtRow, String> by, String key) {
        return indexes.computeIfAbsent(
                        new Index(table, by.getClass()),
                        index -> rows(table).stream().collect(Collectors.groupingBy(by)))
                .getOrDefault(key, List.of());
    }

    /** A run's rows in another table. Where runs share an id, the date tells their rows apart. */
    List<ErtRow> rowsOf(ErtRow run, String table) {
        List<ErtRow> rows = rows(table, ErtRow::key, run.key());
        return run.table().equals(TRAINS)
                        && rows(TRAINS, ErtRow::key, run.key()).size() > 1
                ? rows.stream()
                        .filter(row -> row.day().isEmpty() || row.day().equals(run.day()))
                        .toList()
                : rows;
    }

    /** From now on, where this field is given twice, the greatest value in this order is read. */
    void prefer(String table, String field, Comparator<String> order) {
        preferredField = table + INSIDE + field;
        preferredOrder = order;
        indexes.clear();
    }

    String choose(String table, String field, List<String> given) {
        return preferredField.equalsIgnoreCase(table + INSIDE + field)
                ? given.stream().max(preferredOrder).orElseThrow()
                : given.stream()
                        .filter(each -> !each.equals("0"))
                        .reduce((first, second) -> second)
                        .orElse("0");
    }
}
