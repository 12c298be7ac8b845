package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.List;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Drawing;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;
import org.refugia.plugin.figures.drawing.Spot;
import org.refugia.plugin.figures.drawing.Typeface;

/** A drawing that is filled from the top down. At a column's width of 88 mm its text is 6 to 7 points high. */
final class Sheet {
    static final double WIDTH = 520;
    static final double MARGIN = 8;
    static final double TEXT = 14.5;
    static final double SMALL_TEXT = 13;
    static final double LINE = 18;
    /** From the middle of a digit down to its baseline. */
    static final double HALF_DIGIT = 0.36 * SMALL_TEXT;

    private final List<Element> elements = new ArrayList<>();
    private double filled = MARGIN;

    /** Where the free part of the sheet begins. */
    double top() {
        return filled;
    }

    void advance(double height) {
        filled += height;
    }

    void add(Element element) {
        elements.add(element);
    }

    void rule(Spot from, Spot to, Colour colour) {
        add(Element.Strokes.solid(List.of(List.of(from, to)), colour, 0.8));
    }

    void smallText(String text, Spot at, Anchor anchor) {
        add(Element.Label.level(text, at, SMALL_TEXT, anchor));
    }

    /** Writes centred lines at the top of the free part, and takes their room. */
    void paragraph(String text, double centre, int mostLines) {
        double room = 2 * Math.min(centre - MARGIN, WIDTH - MARGIN - centre);
        for (String line : Typeface.wrapped(text, TEXT, room, mostLines)) {
            add(Element.Label.level(line, new Spot(centre, filled + TEXT - 1), TEXT, Anchor.MIDDLE));
            advance(LINE);
        }
    }

    /** Writes lines that read upwards, the first with its top at {@code left}. */
    void upright(List<String> lines, double left, double middle) {
        for (int i = 0; i < lines.size(); i++) {
            add(new Element.Label(
                    lines.get(i), new Spot(left + i * LINE + TEXT - 2, middle), TEXT, Anchor.MIDDLE, -90));
        }
    }

    Drawing finish(String description) {
        return new Drawing(description, WIDTH, Math.ceil(filled + MARGIN), List.copyOf(elements));
    }
}
