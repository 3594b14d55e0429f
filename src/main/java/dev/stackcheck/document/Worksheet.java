package dev.stackcheck.document;

import static dev.stackcheck.document.WorkbookParts.attribute;
import static dev.stackcheck.document.WorkbookParts.flag;
import static dev.stackcheck.document.WorkbookParts.number;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Gathers one sheet of a workbook from its XML. */
final class Worksheet implements WorkbookParts.Visitor {

    private static final int LETTERS = 26;

    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?\\d+");
    private static final Pattern RANGE = Pattern.compile("[A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7}");

    private final Book book;
    private final SheetCells cells;
    private int line;
    private int column;

    /**
     * What the sheets of a workbook share.
     *
     * @param awaitsCalculation it asks to be calculated when opened, as those do that a program wrote
     */
    record Book(
            String file, List<CellText> texts, List<CellStyle> styles, SerialDates dates, boolean awaitsCalculation) {}

    /** What the XML holds for one cell. */
    private static final class Stored {
        boolean formula;

        @Nullable
        String value;

        @Nullable
        CellText text;
    }

    Worksheet(Book book, SheetCells cells) {
        this.book = book;
        this.cells = cells;
    }

    @Override
    public void element(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("col") && isHidden(xml, "width")) {
            cells.hideColumns(number(xml, "min", 1), number(xml, "max", 1));
        } else if (element.equals("sheetData")) {
            WorkbookParts.inside(xml, (inner, row) -> row(row));
        } else if (element.matches("(odd|even|first)(Header|Footer)")) {
            cells.margin(xml.getElementText());
        } else if (element.equals("mergeCell")
                && RANGE.matcher(attribute(xml, "ref")).matches()) {
            String[] ends = attribute(xml, "ref").split(":", 2);
            cells.merge(place(ends[0]), place(ends[1]));
        }
    }

    /** A row with no height, or a column with no width, is not seen either. */
    private static boolean isHidden(XMLStreamReader xml, String size) {
        return flag(xml, "hidden") || List.of("0", "0.0").contains(attribute(xml, size));
    }

    Place place(String address) throws XMLStreamException {
        return cells.place(Integer.parseInt(address.replaceAll("\\D", "")), column(address));
    }

    private void row(XMLStreamReader xml) throws XMLStreamException {
        line = number(xml, "r", line + 1);
        column = 0;
        boolean hidden = isHidden(xml, "ht");
        WorkbookParts.inside(xml, (element, cell) -> {
            if (element.equals("c")) {
                cell(cell);
            }
        });
        if (hidden && cells.hasRow(line)) {
            cells.hideRow(line);
        }
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        column = attribute(xml, "r").isEmpty() ? column + 1 : column(attribute(xml, "r"));
        String type = attribute(xml, "t");
        int index = number(xml, "s", 0);
        CellStyle style = index < book.styles().size() ? book.styles().get(index) : CellStyle.PLAIN;
        Stored stored = new Stored();
        WorkbookParts.inside(xml, (element, inner) -> {
            switch (element) {
                case "f" -> stored.formula = true;
                case "v" -> stored.value = inner.getElementText().strip();
                case "is" -> stored.text = CellText.read(inner);
                default -> {}
            }
        });
        cells.put(line, column, shown(type, stored, style.format()), style);
    }

    private static int column(String address) throws XMLStreamException {
        Matcher letters = ADDRESS.matcher(address.toUpperCase(Locale.ROOT));
        if (!letters.matches()) {
            throw new XMLStreamException("no cell's address");
        }
        return letters.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
    }

    private CellText shown(String type, Stored stored, NumberFormat format) throws XMLStreamException {
        String value = stored.value == null ? "" : stored.value;
        CellText text = type.equals("s") && !value.isEmpty() ? book.texts().get(Integer.parseInt(value)) : stored.text;
        if (text != null) {
            return new CellText(format.show(text.text()), text.struck());
        }
        if (value.length() > Limits.TEXT_LENGTH && !type.equals("str")) {
            throw new XMLStreamException("no spreadsheet stores such a number");
        }
        // A calculated formula may give an empty text. A program that cannot calculate leaves nothing, or a zero.
        boolean placeholder = value.isEmpty()
                ? stored.value == null || !type.equals("str") || book.awaitsCalculation()
                : book.awaitsCalculation() && value.matches("0(\\.0*)?");
        if (stored.formula && placeholder) {
            return new CellText(CellErrors.UNCALCULATED, false);
        }
        return new CellText(value.isEmpty() ? "" : value(type, value, format), false);
    }

    private String value(String type, String value, NumberFormat format) {
        return switch (type) {
            case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
            case "e" -> CellErrors.isError(value) ? value : "#VALUE!";
            case "str" -> format.show(CellText.unescape(value));
            case "d" ->
                (format.isTime() ? format : new NumberFormat("y-m-d"))
                        .show(book.dates().days(value), book.dates());
            default -> format.showStored(value, book.dates());
        };
    }
}
