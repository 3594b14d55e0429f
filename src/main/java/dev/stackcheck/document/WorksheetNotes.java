package dev.stackcheck.document;

import static dev.stackcheck.document.WorkbookParts.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Gathers one sheet's comments and the text of its shapes, which a workbook keeps apart from the cells. */
final class WorksheetNotes {
    private final String file;
    private final String name;
    private final Worksheet sheet;
    /** A shape may be stored twice, once for older programs. */
    private final Set<Sheet.Note> notes = new LinkedHashSet<>();

    private final Set<Place> threaded = new HashSet<>();
    private final List<String> authors = new ArrayList<>();
    private int row = 1;
    private int column = 1;

    WorksheetNotes(String file, String name, Worksheet sheet) {
        this.file = file;
        this.name = name;
        this.sheet = sheet;
    }

    /** @param read the parts that have been read, so that none is read twice */
    List<Sheet.Note> read(WorkbookParts parts, String part, Set<String> read) throws IOException, XMLStreamException {
        List<WorkbookParts.Link> links = parts.hasLinks(part) ? parts.links(part) : List.of();
        // Threads come first, as each also has a plain comment that stands in for it.
        for (String type : List.of("threadedComment", "comments", "drawing")) {
            for (WorkbookParts.Link link : links) {
                if (link.type().equals(type) && parts.has(link.part()) && read.add(link.part())) {
                    parts.read(link.part(), this::element);
                }
            }
        }
        return List.copyOf(notes);
    }

    private void element(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "threadedComment" -> thread(xml);
            case "author" -> authors.add(xml.getElementText());
            case "comment" -> comment(xml);
            case "from" -> WorkbookParts.inside(xml, this::corner);
            case "txBody" -> box(xml);
            default -> {}
        }
    }

    private void thread(XMLStreamReader xml) throws XMLStreamException {
        Place place = cell(xml);
        threaded.add(place);
        WorkbookParts.inside(xml, (element, inner) -> {
            if (element.equals("text")) {
                add(CellText.unescape(inner.getElementText()), place, false);
            }
        });
    }

    private void comment(XMLStreamReader xml) throws XMLStreamException {
        Place place = cell(xml);
        int author = WorkbookParts.number(xml, "authorId", -1);
        String text = CellText.read(xml).text();

        if (!threaded.contains(place)) {
            add(author >= 0 && author < authors.size() ? unsigned(text, authors.get(author)) : text, place, false);
        }
    }

    /** Excel starts a comment with its author's name. */
    static String unsigned(String comment, String author) {
        String signature = author + ":\n";
        return comment.startsWith(signature) ? comment.substring(signature.length()) : comment;
    }

    private Place cell(XMLStreamReader xml) throws XMLStreamException {
        String address = attribute(xml, "ref").split(":", -1)[0];
        return sheet.place(address.isEmpty() ? "A1" : address);
    }

    private void corner(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("row")) {
            row = Integer.parseInt(xml.getElementText().strip()) + 1;
        } else if (element.equals("col")) {
            column = Integer.parseInt(xml.getElementText().strip()) + 1;
        }
    }

    private void box(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        WorkbookParts.inside(xml, (element, inner) -> {
            if (element.equals("t")) {
                text.append(inner.getElementText());
            } else if (element.equals("p") || element.equals("br")) {
                text.append('\n');
            }
        });
        add(text.toString(), Sheet.place(file, name, row, column), true);
    }

    private void add(String text, Place place, boolean box) {
        if (!text.isBlank()) {
            notes.add(new Sheet.Note(new Node.Text(Csv.tidy(text, place), place), box));
            Sheet.requireFewer(notes.size(), file);
        }
    }
}
