package dev.stackcheck.document;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML files inside an xlsx file, and the links between them. */
final class WorkbookParts {
    private static final int MOST = 1_000;

    private final ZipFile zip;
    private final String file;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    /** @param type the last word of the link's type, such as {@code styles} */
    record Link(String id, String type, String part) {}

    interface Visitor {
        /** Called at each opening tag, which it may read to its end. */
        void element(String name, XMLStreamReader xml) throws XMLStreamException;
    }

    /** Unpacks each part once, to refuse a bomb before any of it is held. */
    WorkbookParts(String file, ZipFile zip) throws IOException {
        this.zip = zip;
        this.file = file;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Limits.DEPTH);
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        int left = Limits.FILE_BYTES;
        for (ZipArchiveEntry entry : entries) {
            if (!Zips.canUnpack(entry)) {
                throw new IOException("a part that cannot be unpacked");
            }
            try (InputStream in = zip.getInputStream(entry)) {
                left -= in.readNBytes(left + 1).length;
            }
            if (left < 0 || entries.size() > MOST) {
                throw BadInput.tooLarge(
                        Place.top(file),
                        "the workbook unpacks to more than " + Limits.FILE_BYTES / Limits.MEGABYTE + " MB or " + MOST
                                + " parts; keep only the sheets with the test");
            }
            parts.put(key(entry.getName()), entry);
        }
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** What a part links to. The file's own links are those of the part with no name. */
    List<Link> links(String part) throws IOException, XMLStreamException {
        List<Link> links = new ArrayList<>();
        read(linksOf(part), (element, xml) -> {
            if (element.equals("Relationship") && !attribute(xml, "TargetMode").equals("External")) {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target").replace('\\', '/').replace(" ", "%20");
                links.add(new Link(
                        attribute(xml, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        key(URI.create("/" + part).resolve(target).getPath())));
                Sheet.requireFewer(links.size(), file);
            }
        });
        return links;
    }

    boolean hasLinks(String part) {
        return has(linksOf(part));
    }

    private static String linksOf(String part) {
        int name = part.lastIndexOf('/') + 1;
        return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new IOException("not a spreadsheet's XML");
                }
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.element(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Visits everything inside the element whose opening tag the reader is at. */
    static void inside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        String outer = xml.getLocalName();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(outer)) {
            if (xml.isStartElement()) {
                visitor.element(xml.getLocalName(), xml);
            }
        }
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static int number(XMLStreamReader xml, String name, int absent) {
        return attribute(xml, name).isEmpty() ? absent : Integer.parseInt(attribute(xml, name));
    }

    static boolean flag(XMLStreamReader xml, String name) {
        return List.of("1", "true").contains(attribute(xml, name));
    }

    /** A font's switch, such as {@code <strike/>}, is on unless it says otherwise. */
    static boolean isOn(XMLStreamReader xml) {
        return attribute(xml, "val").isEmpty() || flag(xml, "val");
    }
}
