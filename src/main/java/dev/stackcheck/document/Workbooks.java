package dev.stackcheck.document;

import static dev.stackcheck.document.WorkbookParts.attribute;
import static dev.stackcheck.document.WorkbookParts.flag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Reads a workbook into sheets of text, with each number as its cell shows it but no digit lost. An xlsm file and Strict
 * Open XML are read as xlsx is, and an xls file by {@link XlsWorkbook}.
 *
 * <p>The XML is read here because fastexcel's reader refuses ISO dates, and does not tell what is hidden, struck
 * through or never calculated.
 */
public final class Workbooks {
    private final List<Tab> tabs = new ArrayList<>();
    private SerialDates dates = SerialDates.FROM_1900;
    private boolean awaitsCalculation;

    private record Tab(String name, String link, boolean hidden) {}

    private Workbooks() {}

    /** Whether a file that starts so is for this reader, to read or to refuse by its kind. */
    public static boolean isWorkbook(byte[] start) {
        return Zips.isZip(start)
                || isCompound(start)
                || OtherFormat.ofStart(start).isPresent();
    }

    /** The container of .xls and .doc files, and of any Office file with a password. */
    private static boolean isCompound(byte[] start) {
        return start.length > 1 && start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF;
    }

    static List<Sheet> read(String file, byte[] bytes) {
        Limits.requireAtMost(bytes, Limits.FILE_BYTES, file);
        try {
            if (isCompound(bytes)) {
                return XlsWorkbook.read(file, bytes);
            }
            if (!Zips.isZip(bytes)) {
                throw OtherFormat.ofStart(bytes).orElseThrow().refusal(file);
            }
            try (ZipFile zip = Zips.open(file, bytes)) {
                Optional<OtherFormat> other = OtherFormat.ofZip(zip);
                if (other.isPresent()) {
                    throw other.get().refusal(file);
                }
                return new Workbooks().sheets(file, new WorkbookParts(file, zip));
            }
        } catch (BadInput bad) {
            throw bad;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInput(
                    Place.top(file), "this is not a workbook that can be read; open it and save it as xlsx again");
        }
    }

    private List<Sheet> sheets(String file, WorkbookParts parts) throws IOException, XMLStreamException {
        String main = parts.has("_rels/.rels")
                ? part(parts.links(""), link -> link.type().equals("officeDocument"))
                        .orElseThrow()
                : "xl/workbook.xml";
        parts.read(main, this::setting);
        List<WorkbookParts.Link> links = parts.links(main);
        List<CellText> texts = new ArrayList<>();
        Optional<String> shared = part(links, link -> link.type().equals("sharedStrings"));
        if (shared.filter(parts::has).isPresent()) {
            parts.read(shared.get(), (element, xml) -> {
                if (element.equals("si")) {
                    texts.add(CellText.read(xml));
                    Sheet.requireFewer(texts.size(), file);
                }
            });
        }
        Optional<String> styles = part(links, link -> link.type().equals("styles"));
        Worksheet.Book book = new Worksheet.Book(
                file,
                texts,
                styles.isPresent() ? CellStyle.read(file, parts, styles.get()) : List.of(),
                dates,
                awaitsCalculation);
        List<Sheet> sheets = new ArrayList<>();
        Set<String> read = new HashSet<>();
        long cells = 0;
        for (Tab tab : tabs) {
            String part = part(links, link -> link.id().equals(tab.link())).orElseThrow();
            if (!read.add(part)) {
                throw new IOException("two sheets in one part");
            }
            SheetCells gathered = new SheetCells(file, tab.name(), cells);
            Worksheet sheet = new Worksheet(book, gathered);
            parts.read(part, sheet);
            List<Sheet.Note> notes = new WorksheetNotes(file, tab.name(), sheet).read(parts, part, read);
            sheets.add(gathered.sheet(tab.hidden(), notes));
            cells = gathered.count();
        }
        if (sheets.isEmpty()) {
            throw new IOException("no sheets");
        }
        return sheets;
    }

    private void setting(String element, XMLStreamReader xml) {
        if (element.equals("sheet")) {
            tabs.add(new Tab(
                    CellText.unescape(attribute(xml, "name")),
                    attribute(xml, "id"),
                    List.of("hidden", "veryHidden").contains(attribute(xml, "state"))));
        } else if (element.equals("workbookPr") && flag(xml, "date1904")) {
            dates = SerialDates.FROM_1904;
        } else if (element.equals("calcPr")) {
            awaitsCalculation = flag(xml, "fullCalcOnLoad");
        }
    }

    private static Optional<String> part(List<WorkbookParts.Link> links, Predicate<WorkbookParts.Link> wanted) {
        return links.stream().filter(wanted).map(WorkbookParts.Link::part).findFirst();
    }
}
