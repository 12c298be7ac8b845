package org.refugia.plugin.figures.drawing;

import java.util.List;

/** One thing to draw. */
public sealed interface Element {
    /**
     * Open lines with round ends and joints.
     *
     * @param dashes the lengths of dash and gap in turn; empty for a solid line
     */
    record Strokes(List<List<Spot>> lines, Colour colour, double width, List<Double> dashes) implements Element {
        public static Strokes solid(List<List<Spot>> lines, Colour colour, double width) {
            return new Strokes(lines, colour, width, List.of());
        }
    }

    /**
     * Filled polygons.
     *
     * @param tiled whether they abut others, so that smoothing their edges would leave seams
     */
    record Areas(List<List<Spot>> polygons, Colour colour, boolean tiled) implements Element {}

    /** Discs of one size. */
    record Dots(List<Spot> centres, Colour colour, double radius) implements Element {}

    /**
     * A line of text.
     *
     * @param at the point of its baseline that {@code anchor} names
     * @param degrees its turn about that point, clockwise
     */
    record Label(String text, Spot at, double size, Anchor anchor, double degrees) implements Element {
        public static Label level(String text, Spot at, double size, Anchor anchor) {
            return new Label(text, at, size, anchor, 0);
        }
    }

    /** Elements moved as one. */
    record Shifted(Spot by, List<Element> elements) implements Element {}

    /** Which end of a label is at its place. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
