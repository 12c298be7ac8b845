package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Spot;

/** Draws layers through a view, which may be flat or in space. */
record LayerPainter(Space space, View view, Sheet sheet) {
    private static final int MOST_ARROWHEADS = 3;
    private static final double FIRST_ARROWHEAD = 55;
    private static final double BETWEEN_ARROWHEADS = 190;
    private static final double SHORTEST_WITH_ARROWHEAD = 16;

    void paint(List<Layer> layers, Palette palette) {
        Map<String, Ink> dashed = new HashMap<>();
        MarkPainter marks = new MarkPainter(layers, space, view);
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (layer instanceof Layer.Line line) {
                paintLine(line, palette.of(layer), dashed.computeIfAbsent(line.group(), unused -> new Ink()));
            } else if (layer instanceof Layer.Marks some) {
                marks.paint(i, some.shape(), palette.of(layer), sheet);
            } else if (layer instanceof Layer.Band band) {
                paintBand(band, palette.of(layer));
            } else if (layer instanceof Layer.Field field) {
                paintField(field);
            }
        }
    }

    /** The visible pieces of a line, on the sheet. */
    List<List<Spot>> trace(List<Point> points) {
        return Clipping.line(() -> points.stream().map(space::shares).iterator()).stream()
                .map(this::place)
                .toList();
    }

    private List<Spot> place(List<Point> shares) {
        return Thinning.simplified(shares.stream().map(view::at).toList());
    }

    private void paintLine(Layer.Line line, Colour colour, Ink dashedSoFar) {
        List<List<Spot>> pieces = new ArrayList<>();
        List<Spot> lonePoints = new ArrayList<>();
        List<List<Spot>> arrowheads = new ArrayList<>();
        for (List<Spot> piece : trace(line.points())) {
            if (piece.size() == 1) {
                lonePoints.add(piece.get(0));
            } else {
                pieces.add(piece);
            }
            if (line.directed()) {
                arrowheads.addAll(arrowheads(piece));
            }
        }
        List<List<Spot>> fresh = line.stroke() == Layer.Stroke.DASHED ? dashedSoFar.dashed(pieces) : Ink.solid(pieces);
        sheet.add(Symbols.line(fresh, line.stroke(), colour));
        sheet.add(new Element.Dots(Thinning.distinct(lonePoints), colour, 1.6));
        sheet.add(new Element.Areas(arrowheads, colour, false));
    }

    private static List<List<Spot>> arrowheads(List<Spot> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).minus(line.get(i - 1)).length();
        }
        List<List<Spot>> heads = new ArrayList<>();
        double ahead = length < SHORTEST_WITH_ARROWHEAD ? Double.MAX_VALUE : Math.min(FIRST_ARROWHEAD, length / 2);
        for (int i = 1; i < line.size(); i++) {
            Spot way = line.get(i).minus(line.get(i - 1));
            while (ahead < way.length() && heads.size() < MOST_ARROWHEADS) {
                heads.add(Symbols.arrowhead(line.get(i - 1).plus(way.unit().times(ahead)), way.unit()));
                ahead += BETWEEN_ARROWHEADS;
            }
            ahead -= way.length();
        }
        return heads;
    }

    private void paintBand(Layer.Band band, Colour colour) {
        List<List<Spot>> polygons = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        List<Point> upper = new ArrayList<>();
        int size = Math.min(band.lower().size(), band.upper().size());
        for (int i = 0; i <= size; i++) {
            Point below = i < size ? bandEdge(band.lower().get(i)) : Point.GAP;
            Point above = i < size ? bandEdge(band.upper().get(i)) : Point.GAP;
            if (!Clipping.isGap(below) && !Clipping.isGap(above)) {
                lower.add(below);
                upper.add(above);
                continue;
            }
            Collections.reverse(upper);
            lower.addAll(upper);
            List<Point> visible = Clipping.polygon(lower);
            if (visible.size() > 2) {
                polygons.add(place(visible));
            }
            lower.clear();
            upper.clear();
        }
        sheet.add(new Element.Areas(polygons, colour.withOpacity(Symbols.BAND_OPACITY), false));
    }

    /** An edge at infinity, or at zero on a logarithmic scale, lets the band run to the end of the axis. */
    private Point bandEdge(Point point) {
        Point shares = space.shares(point);
        boolean offScale = Double.isNaN(shares.y()) && !Double.isNaN(point.y());
        return offScale ? new Point(shares.x(), point.y() > 0 ? 1 : 0, shares.z()) : shares;
    }

    private void paintField(Layer.Field field) {
        int size = Math.min(field.points().size(), field.vectors().size());
        double length = Math.max(6, Math.min(15, 220 / Math.sqrt(size)));
        List<List<Spot>> arrows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Point at = space.shares(field.points().get(i));
            Point direction =
                    space.direction(field.points().get(i), field.vectors().get(i));
            Spot way = view.at(direction).minus(view.origin());
            if (Clipping.isInside(at) && way.length() > 0) {
                arrows.addAll(Symbols.arrow(view.at(at), way.unit(), length));
            }
        }
        sheet.add(Symbols.field(arrows));
    }
}
