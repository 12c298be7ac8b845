package org.refugia.plugin.figures.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.refugia.internal.support.text.Printable;

/** Paints elements with Java 2D. */
final class Brush {
    private final Graphics2D graphics;

    Brush(Graphics2D graphics) {
        this.graphics = graphics;
    }

    void paint(List<Element> elements) {
        for (Element element : elements) {
            boolean sharp = element instanceof Element.Areas areas && areas.tiled();
            graphics.setRenderingHint(
                    RenderingHints.KEY_ANTIALIASING,
                    sharp ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
            paint(element);
        }
    }

    private void paint(Element element) {
        if (element instanceof Element.Strokes strokes) {
            dip(strokes.colour());
            graphics.setStroke(pen(strokes));
            strokes.lines().forEach(line -> graphics.draw(path(line)));
        } else if (element instanceof Element.Areas areas) {
            dip(areas.colour());
            areas.polygons().forEach(polygon -> graphics.fill(path(polygon)));
        } else if (element instanceof Element.Dots dots) {
            dip(dots.colour());
            double r = dots.radius();
            dots.centres().forEach(at -> graphics.fill(new Ellipse2D.Double(at.x() - r, at.y() - r, 2 * r, 2 * r)));
        } else if (element instanceof Element.Label label) {
            write(label);
        } else if (element instanceof Element.Shifted shifted) {
            graphics.translate(shifted.by().x(), shifted.by().y());
            paint(shifted.elements());
            graphics.translate(-shifted.by().x(), -shifted.by().y());
        }
    }

    private void write(Element.Label label) {
        double width = Typeface.width(label.text(), label.size());
        AffineTransform place =
                AffineTransform.getTranslateInstance(label.at().x(), label.at().y());
        place.rotate(Math.toRadians(label.degrees()));
        place.translate(
                switch (label.anchor()) {
                    case START -> 0;
                    case MIDDLE -> -width / 2;
                    case END -> -width;
                },
                0);
        dip(Colour.INK);
        graphics.fill(place.createTransformedShape(outline(label)));
    }

    /** Scripts that the bundled font lacks, such as Chinese, come from the machine's fonts if it has any. */
    private Shape outline(Element.Label label) {
        if (Typeface.covers(label.text())) {
            return Typeface.outline(label.text(), label.size());
        }
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) label.size());
            return new TextLayout(Printable.line(label.text()), font, graphics.getFontRenderContext()).getOutline(null);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            return Typeface.outline(label.text(), label.size());
        }
    }

    private void dip(Colour colour) {
        graphics.setColor(new Color((int) Math.round(255 * colour.opacity()) << 24 | colour.rgb(), true));
    }

    private static BasicStroke pen(Element.Strokes strokes) {
        float[] dashes = new float[strokes.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = strokes.dashes().get(i).floatValue();
        }
        return new BasicStroke(
                (float) strokes.width(),
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0);
    }

    private static Path2D path(List<Spot> spots) {
        Path2D path = new Path2D.Double();
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.subList(1, spots.size()).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }
}
