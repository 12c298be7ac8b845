package org.refugia.plugin.fitting.data;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns the cells of a sheet into text, as a delimited file would hold them. */
final class SheetReader implements XmlParts.Visitor {
    private final Grid grid;
    private final List<String> strings;
    private final DateStyles dates;
    private final List<String> cells = new ArrayList<>();
    private int line;
    private int column;
    private String type = "";
    private boolean isDate;

    SheetReader(Grid grid, List<String> strings, DateStyles dates) {
        this.grid = grid;
        this.strings = strings;
        this.dates = dates;
    }

    @Override
    public void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "row" -> {
                endRow();
                String number = XmlParts.attribute(xml, "r");
                line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
                column = -1;
            }
            case "c" -> beginCell(xml);
            // The saved value, if there is one, follows and takes its place.
            case "f" -> set("=" + XmlParts.text(xml) + " (a formula saved without its value)");
            case "is" -> set(XmlParts.text(xml));
            case "v" -> value(XmlParts.text(xml));
            // Whatever follows the cells, such as a rule of validation, belongs to no cell.
            case "extLst" -> column = -1;
            default -> {}
        }
    }

    void endRow() {
        grid.add(line, cells);
        cells.clear();
    }

    private void beginCell(XMLStreamReader xml) {
        int letters = XmlParts.attribute(xml, "r")
                .chars()
                .takeWhile(sign -> sign >= 'A' && sign <= 'Z')
                .limit(4)
                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
        column = letters > 0 ? letters - 1 : column + 1;
        type = XmlParts.attribute(xml, "t");
        String style = XmlParts.attribute(xml, "s");
        isDate = !style.isEmpty() && dates.showsDate(Integer.parseInt(style));
    }

    private void value(String text) {
        switch (type) {
            case "s" -> {
                int index = Integer.parseInt(text.strip());
                if (index < 0 || index >= strings.size()) {
                    throw new IllegalArgumentException("no shared text " + index);
                }
                set(strings.get(index));
            }
            case "b" -> set(text.equals("0") ? "FALSE" : "TRUE");
            case "", "n" -> {
                if (!text.isBlank()) {
                    // A further zero keeps a stored 1.234 from looking as if it might mean thousands.
                    set(isDate ? text + " (a date)" : Spelling.mark(text) == Spelling.Mark.EITHER ? text + "0" : text);
                }
            }
            default -> set(text);
        }
    }

    private void set(String text) {
        if (column >= 0) {
            grid.requireWithin(column + 1, Grid.MOST_COLUMNS, "columns", line);
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }
}
