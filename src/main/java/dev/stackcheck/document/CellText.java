package dev.stackcheck.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A text that a workbook stores.
 *
 * @param struck whether any of it is struck through
 */
record CellText(String text, boolean struck) {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Joins a text's runs of formatting, without the phonetic guide that Japanese Excel adds. */
    static CellText read(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        List<Boolean> strikes = new ArrayList<>();
        WorkbookParts.inside(xml, (name, inner) -> {
            switch (name) {
                case "t" -> text.append(inner.getElementText());
                case "strike" -> strikes.add(WorkbookParts.isOn(inner));
                case "rPh" -> WorkbookParts.inside(inner, (guide, unused) -> {});
                default -> {}
            }
        });
        return new CellText(unescape(text.toString()), strikes.contains(true));
    }

    /** Excel writes a carriage return as {@code _x000D_}. */
    static String unescape(String stored) {
        return tidy(ESCAPE.matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** Every line break becomes one line feed. */
    static String tidy(String text) {
        return text.replaceAll("\r\n?", "\n").replace('\u00A0', ' ').strip();
    }
}
