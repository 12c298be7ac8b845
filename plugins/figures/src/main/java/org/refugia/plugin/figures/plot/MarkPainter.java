package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Spot;

/** Draws marks: smaller where there are many, and larger where one of a later layer would hide them. */
final class MarkPainter {
    private static final int MOST_SPECIAL_POINTS = 25;
    private static final double HIDING_DISTANCE = 2.5;
    private static final double RIM_THAT_SHOWS = 2.8;

    /** For each layer, where its marks are. */
    private final List<List<Spot>> centres;

    MarkPainter(List<Layer> layers, Space space, View view) {
        centres = layers.stream()
                .map(layer -> layer instanceof Layer.Marks marks ? place(marks, space, view) : List.<Spot>of())
                .toList();
    }

    private static List<Spot> place(Layer.Marks marks, Space space, View view) {
        return Thinning.distinct(marks.points().stream()
                .map(space::shares)
                .filter(Clipping::isInside)
                .map(view::at)
                .toList());
    }

    void paint(int layer, Layer.Shape shape, Colour colour, Sheet sheet) {
        List<Spot> own = centres.get(layer);
        double radius = Math.max(0.8, Math.min(Symbols.MARK_RADIUS, 22 / Math.sqrt(own.size())));
        Map<Boolean, List<Spot>> hidden = own.stream()
                .collect(Collectors.partitioningBy(spot -> own.size() <= MOST_SPECIAL_POINTS && isHidden(spot, layer)));
        hidden.forEach((large, spots) -> Symbols.marks(spots, shape, colour, large ? radius + RIM_THAT_SHOWS : radius)
                .forEach(sheet::add));
    }

    private boolean isHidden(Spot spot, int layer) {
        return centres.subList(layer + 1, centres.size()).stream()
                .filter(later -> later.size() <= MOST_SPECIAL_POINTS)
                .flatMap(List::stream)
                .anyMatch(other -> other.minus(spot).length() < HIDING_DISTANCE);
    }
}
