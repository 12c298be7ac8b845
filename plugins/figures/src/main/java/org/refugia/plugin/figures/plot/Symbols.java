package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Spot;

/** How lines, marks and arrows look, in a plot and in its legend alike. */
final class Symbols {
    static final double MARK_RADIUS = 4.2;
    static final double BAND_OPACITY = 0.22;
    private static final double RIM = 1.4;
    private static final double LEAST_RADIUS_WITH_HALO = 3;

    private Symbols() {}

    static Element.Strokes line(List<List<Spot>> pieces, Layer.Stroke stroke, Colour colour) {
        return switch (stroke) {
            case DASHED -> new Element.Strokes(pieces, colour, 1.6, List.of(5.5, 5.0));
            case DOTTED -> new Element.Strokes(pieces, colour, 1.7, List.of(0.1, 3.8));
            default -> Element.Strokes.solid(pieces, colour, 1.7);
        };
    }

    /** Marks, large ones with a white halo that lifts them off the lines below. */
    static List<Element> marks(List<Spot> centres, Layer.Shape shape, Colour colour, double radius) {
        List<Element> elements = new ArrayList<>();
        if (radius >= LEAST_RADIUS_WITH_HALO) {
            elements.add(mark(centres, shape, Colour.WHITE, radius + 0.9));
        }
        elements.add(mark(centres, shape, colour, radius));
        if (shape == Layer.Shape.OPEN_CIRCLE) {
            elements.add(new Element.Dots(centres, Colour.WHITE, Math.max(radius - RIM, radius / 2)));
        }
        return elements;
    }

    private static Element mark(List<Spot> centres, Layer.Shape shape, Colour colour, double radius) {
        return switch (shape) {
            case SQUARE -> polygons(centres, 4, Math.PI / 4, 1.25 * radius, colour);
            case DIAMOND -> polygons(centres, 4, 0, 1.3 * radius, colour);
            case TRIANGLE -> polygons(centres, 3, -Math.PI / 2, 1.4 * radius, colour);
            case CROSS -> crosses(centres, 0.85 * radius, colour);
            default -> new Element.Dots(centres, colour, radius);
        };
    }

    private static Element polygons(List<Spot> centres, int corners, double firstAngle, double radius, Colour colour) {
        List<Spot> outline = Stream.iterate(firstAngle, angle -> angle + 2 * Math.PI / corners)
                .limit(corners)
                .map(angle -> new Spot(Math.cos(angle), Math.sin(angle)).times(radius))
                .toList();
        return new Element.Areas(
                centres.stream()
                        .map(centre -> outline.stream().map(centre::plus).toList())
                        .toList(),
                colour,
                false);
    }

    private static Element crosses(List<Spot> centres, double arm, Colour colour) {
        List<List<Spot>> strokes = centres.stream()
                .flatMap(at -> Stream.of(
                        List.of(at.plus(-arm, -arm), at.plus(arm, arm)),
                        List.of(at.plus(-arm, arm), at.plus(arm, -arm))))
                .toList();
        return Element.Strokes.solid(strokes, colour, arm / 2);
    }

    /** The head of an arrow, centred on a spot of a line that runs in the direction of a unit vector. */
    static List<Spot> arrowhead(Spot at, Spot direction) {
        Spot tail = at.minus(direction.times(4.5));
        Spot wing = direction.across().times(3.8);
        return List.of(at.plus(direction.times(5)), tail.plus(wing), at.minus(direction.times(2.5)), tail.minus(wing));
    }

    /** The strokes of a light arrow, centred on a spot. */
    static List<List<Spot>> arrow(Spot at, Spot direction, double length) {
        Spot tip = at.plus(direction.times(length / 2));
        Spot neck = tip.minus(direction.times(0.3 * length));
        Spot wing = direction.across().times(0.16 * length);
        return List.of(
                List.of(tip.minus(direction.times(length)), tip), List.of(neck.plus(wing), tip, neck.minus(wing)));
    }

    static Element field(List<List<Spot>> arrows) {
        return Element.Strokes.solid(arrows, Palette.FIELD, 0.8);
    }
}
