package org.refugia.plugin.figures.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A picture on white, in units of a CSS pixel.
 *
 * @param description what it shows, for those who cannot see it
 * @param elements drawn in this order
 */
public record Drawing(String description, double width, double height, List<Element> elements) {
    private static final int PANELS_IN_A_ROW = 2;

    /** Sets panels of one width side by side, two to a row. */
    public static Drawing ofPanels(List<Drawing> panels) {
        if (panels.size() == 1) {
            return panels.get(0);
        }
        double width = panels.get(0).width;
        double rowTop = 0;
        double bottom = 0;
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            int column = i % PANELS_IN_A_ROW;
            rowTop = column == 0 ? bottom : rowTop;
            elements.add(new Element.Shifted(new Spot(column * width, rowTop), panels.get(i).elements));
            bottom = Math.max(bottom, rowTop + panels.get(i).height);
        }
        String description = panels.stream().map(Drawing::description).collect(Collectors.joining("; "));
        return new Drawing(description, PANELS_IN_A_ROW * width, bottom, elements);
    }
}
