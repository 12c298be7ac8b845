package org.refugia.plugin.fitting.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.plugin.fitting.data.Grid.Separator;

/** Reads the sheets of an xlsx file (ECMA-376): the values that were saved, with no formula evaluated. */
final class Workbook {
    private static final int MOST_SHEETS = 1_000;

    private record Sheet(String name, String relation, boolean visible) {}

    private final String file;
    private final XmlParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, String> partsByRelation = new HashMap<>();
    private final Map<String, String> partsByType = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final DateStyles dates = new DateStyles();

    private Workbook(String file, XmlParts parts) {
        this.file = file;
        this.parts = parts;
    }

    /** Hands on each of the named sheets, or else each visible one. */
    static void read(Path file, List<String> names, Consumer<Grid> reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Workbook workbook = new Workbook(file.toString(), new XmlParts(zip, file.toString()));
            workbook.readShared();
            for (Sheet sheet : workbook.chosen(names)) {
                reader.accept(workbook.grid(sheet));
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw new InputException(file + " is a damaged or incomplete workbook; save it again, or as CSV", e);
        }
    }

    private void readShared() throws IOException, XMLStreamException {
        boolean isWorkbook = parts.read("xl/workbook.xml", (element, xml) -> {
            if (element.equals("sheet")) {
                boolean visible = !XmlParts.attribute(xml, "state").endsWith("idden");
                sheets.add(new Sheet(XmlParts.attribute(xml, "name"), XmlParts.attribute(xml, "id"), visible));
                requireWithin(sheets.size(), MOST_SHEETS, "sheets");
            }
        });
        if (!isWorkbook) {
            throw new InputException(
                    file + " is a zip archive but no xlsx workbook; unpack it, or save it as xlsx or CSV");
        }
        parts.read("xl/_rels/workbook.xml.rels", (element, xml) -> {
            String target = XmlParts.attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = XmlParts.attribute(xml, "Type");
            partsByRelation.put(XmlParts.attribute(xml, "Id"), part);
            partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
            requireWithin(partsByRelation.size(), 10 * MOST_SHEETS, "parts");
        });
        parts.read(partsByType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), (element, xml) -> {
            if (element.equals("si")) {
                strings.add(XmlParts.text(xml));
                requireWithin(strings.size(), Grid.MOST_CELLS, "texts");
            }
        });
        parts.read(partsByType.getOrDefault("styles", "xl/styles.xml"), dates);
    }

    private List<Sheet> chosen(List<String> names) {
        List<Sheet> chosen = sheets.stream()
                .filter(sheet ->
                        names.isEmpty() ? sheet.visible : names.stream().anyMatch(sheet.name::equalsIgnoreCase))
                .toList();
        if (chosen.isEmpty() && !names.isEmpty()) {
            List<String> known = sheets.stream().map(Sheet::name).toList();
            throw new InputException(new Place(file, 0), Suggestions.message("sheet", names.get(0), known));
        }
        return chosen;
    }

    private Grid grid(Sheet sheet) throws IOException, XMLStreamException {
        Grid grid = new Grid(file, sheet.name, Separator.WORKBOOK);
        SheetReader reader = new SheetReader(grid, strings, dates);
        parts.read(partsByRelation.getOrDefault(sheet.relation, ""), reader);
        reader.endRow();
        return grid;
    }

    private void requireWithin(int count, int limit, String things) {
        if (count > limit) {
            throw new InputException(file + " has more than the limit of " + limit + " " + things);
        }
    }
}
