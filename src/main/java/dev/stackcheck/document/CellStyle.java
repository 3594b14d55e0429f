package dev.stackcheck.document;

import static dev.stackcheck.document.WorkbookParts.attribute;
import static dev.stackcheck.document.WorkbookParts.inside;
import static dev.stackcheck.document.WorkbookParts.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** As much of a cell's look as changes what it says. */
record CellStyle(NumberFormat format, boolean struck) {
    static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, false);
    /** Excel itself stops at a few hundred. */
    private static final int MOST_FORMATS = 5_000;

    /** A workbook's styles, in the order by which cells refer to them. */
    static List<CellStyle> read(String file, WorkbookParts parts, String part) throws IOException, XMLStreamException {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        List<Boolean> struckFonts = new ArrayList<>();
        List<CellStyle> styles = new ArrayList<>();
        parts.read(part, (list, xml) -> {
            if (!List.of("numFmts", "fonts", "cellXfs").contains(list)) {
                return;
            }
            inside(xml, (name, item) -> {
                switch (name) {
                    case "numFmt" ->
                        formats.put(number(item, "numFmtId", 0), new NumberFormat(attribute(item, "formatCode")));
                    case "font" -> struckFonts.add(false);
                    case "strike" -> struckFonts.set(struckFonts.size() - 1, WorkbookParts.isOn(item));
                    case "xf" -> {
                        int font = number(item, "fontId", 0);
                        styles.add(new CellStyle(
                                formats.computeIfAbsent(number(item, "numFmtId", 0), NumberFormat::builtIn),
                                font < struckFonts.size() && struckFonts.get(font)));
                    }
                    default -> {}
                }
                requireFewer(formats.size(), styles.size(), file);
            });
        });
        return styles;
    }

    static void requireFewer(int formats, int styles, String file) {
        if (formats > MOST_FORMATS || styles > Limits.VALUES) {
            throw BadInput.tooLarge(Place.top(file), "the workbook has too many styles; copy the data to a new one");
        }
    }
}
