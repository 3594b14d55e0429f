package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An ERT export as tables of flat rows. It remembers what was read, so that the rest can be listed. */
final class ErtExport {
    private static final Set<String> TABLES = Set.of(
            "tblTestPlan",
            "tblLocation",
            "tblMethodParams",
            "tblRegs",
            "tblRunHeader",
            "tblRunPoints",
            "tblRunLab",
            "tblRunDataITM",
            "tblCals",
            "tblCylInv",
            "tblProcessParams",
            "tblProcessRunData",
            "qryEFEmis",
            "qryEFFactor",
            "qryEFCalcs");
    private static final int MOST_VALUES = 4 * Limits.VALUES;
    private static final int MOST_NAMES = 2_000;

    private final String file;
    private final Map<String, List<Row>> tables = new HashMap<>();
    private final Map<String, Map<String, Integer>> columns = new TreeMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Set<String> filled = new HashSet<>();
    private final Map<String, Map<String, List<Row>>> indexes = new HashMap<>();

    /** One element under the root. Names of fields ignore case, as Access does. */
    final class Row {
        private final String table;
        private final int line;
        private @Nullable String[] values = new String[0];

        private Row(String table, int line) {
            this.table = table;
            this.line = line;
        }

        Place place() {
            return new Place(file, line, 1);
        }

        String text(String field) {
            asked.add(table + "." + field.toLowerCase(Locale.ROOT));
            int at = columns.getOrDefault(table, Map.of()).getOrDefault(field, values.length);
            return at < values.length ? Objects.requireNonNullElse(values[at], "") : "";
        }

        String run() {
            return (text("RunNumber") + text("Run")).replaceFirst("^0+(?=\\d)", "");
        }

        String test() {
            return text("Location") + "\n" + Spelling.fold(text("Method") + text("TestMethod"));
        }

        String key() {
            return test() + "\n" + run();
        }
    }

    ErtExport(String file, byte[] bytes) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Decoded here, because a saved copy often keeps a declaration of an encoding that it no longer has.
            read(factory.createXMLStreamReader(
                    new StringReader(Documents.decode(bytes).stripLeading())));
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
        int depth = 0;
        int values = 0;
        Row row = null;
        StringBuilder text = new StringBuilder();
        while (xml.hasNext()) {
            int event = xml.next();
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw new BadInput(
                        new Place(file, line, 1), "an ERT export has no DOCTYPE, and one is not read; take it out");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                text.setLength(0);
                if (++depth == 1 && !name.equals("dataroot")) {
                    throw new BadInput(
                            new Place(file, line, 1),
                            "this XML is " + Spelling.quote(name) + ", not an ERT export, whose root is `dataroot`");
                }
                if (depth > Limits.DEPTH || ++values > MOST_VALUES || skipped.size() + filled.size() > MOST_NAMES) {
                    throw BadInput.tooLarge(
                            new Place(file, line, 1),
                            "the export is nested too deeply, or has over " + MOST_VALUES + " values or " + MOST_NAMES
                                    + " names; export one test program at a time");
                }
                if (depth == 2) {
                    row = open(name, line);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (depth-- == 3 && row != null && !text.toString().isBlank()) {
                    keep(row, xml.getLocalName(), text.toString().strip());
                }
            } else if (xml.isCharacters() && text.length() < Limits.TEXT_LENGTH) {
                text.append(xml.getText());
            }
        }
    }

    private @Nullable Row open(String table, int line) {
        if (!TABLES.contains(table)) {
            skipped.merge(table, 1, Integer::sum);
            return null;
        }
        Row row = new Row(table, line);
        List<Row> rows = tables.computeIfAbsent(table, key -> new ArrayList<>());
        rows.add(row);
        if (rows.size() > Limits.ENTRIES) {
            throw BadInput.tooLarge(
                    row.place(), table + " has over " + Limits.ENTRIES + " rows; export one test program at a time");
        }
        return row;
    }

    private void keep(Row row, String field, String text) {
        Map<String, Integer> own =
                columns.computeIfAbsent(row.table, key -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
        int at = own.computeIfAbsent(field, key -> own.size());
        if (at > Limits.PROBLEMS) {
            throw BadInput.tooLarge(
                    row.place(), row.table + " has over " + Limits.PROBLEMS + " fields, so this is not an ERT export");
        }
        row.values = Arrays.copyOf(row.values, Math.max(row.values.length, at + 1));
        row.values[at] = text.equals("0") ? "0" : text;
        if (!text.equals("0")) {
            filled.add(row.table + "." + field);
        }
    }

    List<Row> rows(String table) {
        return tables.getOrDefault(table, List.of());
    }

    /** The rows whose key is this one. A table is always asked by the same key. */
    List<Row> rows(String table, Function<Row, String> by, String key) {
        return indexes.computeIfAbsent(table, name -> rows(name).stream().collect(Collectors.groupingBy(by)))
                .getOrDefault(key, List.of());
    }

    /** The tables that were passed over, and the fields with a value that nothing asked for. */
    List<String> unread() {
        List<String> lines = new ArrayList<>();
        if (!skipped.isEmpty()) {
            lines.add("These tables of the export were not read (rows in brackets): "
                    + skipped.entrySet().stream()
                            .map(each -> each.getKey() + " (" + each.getValue() + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        List<String> fields = new ArrayList<>();
        columns.forEach((table, own) -> {
            List<String> idle = own.keySet().stream()
                    .filter(field -> filled.contains(table + "." + field)
                            && !asked.contains(table + "." + field.toLowerCase(Locale.ROOT)))
                    .toList();
            if (!idle.isEmpty()) {
                fields.add(table + ": " + String.join(", ", idle));
            }
        });
        if (!fields.isEmpty()) {
            lines.add("These fields of the export were not used. " + String.join("; ", fields) + ".");
        }
        return lines;
    }
}
