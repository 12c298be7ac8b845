package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;
import org.refugia.plugin.figures.drawing.Spot;

/** A plot over three axes: a box seen from above one corner, with each line's shadow on the floor to show its depth. */
record SpacePlot(Chart chart, Space space, Palette palette) {
    private static final double WALL = 205;
    private static final double DROP_ALONG_X = 58;
    private static final double RISE_ALONG_Y = 92;
    private static final double SHARE_OF_X = 0.62;
    private static final double BELOW_THE_BOX = 38;
    private static final Colour PANE = Colour.of(0xF8F8F8);
    private static final Colour PANE_GRID = Colour.of(0xDCDCDC);

    void draw(Sheet sheet) {

        Optional<ColourScale> colours = ColourScale.of(chart);
        List<Ticks> ticks =
                space.scales().stream().map(scale -> Ticks.of(scale, 5)).toList();
        double left = Sheet.MARGIN + Sheet.LINE + ticks.get(2).widestText() + 14;
        double right = Sheet.WIDTH
                - ticks.get(1).widestText()
                - 24
                - colours.map(ColourScale::width).orElse(0.0);
        double top = sheet.top();
        View view = new View(
                new Spot(left, top + RISE_ALONG_Y + WALL),
                new Spot(SHARE_OF_X * (right - left), DROP_ALONG_X),
                new Spot((1 - SHARE_OF_X) * (right - left), -RISE_ALONG_Y),
                new Spot(0, -WALL));
        drawPanes(ticks, view, sheet);
        drawAxes(ticks, view, sheet);
        colours.ifPresent(bar -> bar.drawBar(top, WALL + RISE_ALONG_Y, sheet));
        LayerPainter painter = new LayerPainter(space, view, sheet);
        ColourScale.paintGrids(chart, colours, painter);
        chart.layers().forEach(layer -> drawShadow(layer, painter));
        painter.paint(chart.layers(), palette);
        sheet.advance(RISE_ALONG_Y + WALL + DROP_ALONG_X + BELOW_THE_BOX);
    }

    /** The floor and the two far walls. */
    private static void drawPanes(List<Ticks> ticks, View view, Sheet sheet) {
        List<Spot> outline = List.of(
                view.at(0, 0, 0),
                view.at(1, 0, 0),
                view.at(1, 1, 0),
                view.at(1, 1, 1),
                view.at(0, 1, 1),
                view.at(0, 0, 1),
                view.at(0, 0, 0));
        sheet.add(new Element.Areas(List.of(outline), PANE, false));
        drawGrid(ticks.get(0), x -> List.of(view.at(x, 0, 0), view.at(x, 1, 0), view.at(x, 1, 1)), sheet);
        drawGrid(ticks.get(1), y -> List.of(view.at(1, y, 0), view.at(0, y, 0), view.at(0, y, 1)), sheet);
        drawGrid(ticks.get(2), z -> List.of(view.at(0, 0, z), view.at(0, 1, z), view.at(1, 1, z)), sheet);
        List<Spot> corner = List.of(view.at(0, 1, 0), view.at(0, 1, 1));
        sheet.add(Element.Strokes.solid(List.of(outline, view.border(), corner), Palette.FIELD, 0.8));
    }

    private static void drawGrid(Ticks ticks, DoubleFunction<List<Spot>> lineAt, Sheet sheet) {
        sheet.add(Element.Strokes.solid(
                ticks.all().stream().map(tick -> lineAt.apply(tick.share())).toList(), PANE_GRID, 0.8));
    }

    private static void drawAxes(List<Ticks> ticks, View view, Sheet sheet) {
        Spot towardsViewer = view.alongY().unit().times(-1);
        drawTicks(ticks.get(0), view.origin(), view.alongX(), towardsViewer, new Spot(-4, 11), Anchor.MIDDLE, sheet);
        drawTicks(
                ticks.get(1),
                view.at(1, 0, 0),
                view.alongY(),
                view.alongX().unit(),
                new Spot(2, 9),
                Anchor.START,
                sheet);
        Spot leftwards = new Spot(-1, 0);
        drawTicks(ticks.get(2), view.origin(), view.alongZ(), leftwards, new Spot(-3, 3), Anchor.END, sheet);
        drawTitle(ticks.get(0), view.at(0.5, 0, 0), view.alongX(), 42, sheet);
        drawTitle(
                ticks.get(1),
                view.at(1, 0.5, 0),
                view.alongY(),
                32 + ticks.get(1).widestText() * 0.55,
                sheet);
        sheet.upright(
                List.of(ticks.get(2).titleWithin(WALL + RISE_ALONG_Y)),
                Sheet.MARGIN,
                view.at(0, 0, 0.5).y());
    }

    private static void drawTicks(
            Ticks ticks, Spot start, Spot along, Spot outwards, Spot toText, Anchor anchor, Sheet sheet) {
        sheet.rule(start, start.plus(along), Palette.FRAME);
        for (Ticks.Tick tick : ticks.all()) {
            Spot at = start.plus(along.times(tick.share()));
            Spot end = at.plus(outwards.times(FlatPlot.TICK + 1));
            sheet.rule(at, end, Palette.FRAME);
            sheet.smallText(tick.text(), end.plus(toText), anchor);
        }
    }

    private static void drawTitle(Ticks ticks, Spot middle, Spot along, double distance, Sheet sheet) {
        Spot at = middle.plus(along.unit().across().times(distance));
        // A letter or two on a slant read as other letters.
        boolean level = ticks.titleWithin(along.length()).length() <= 2;
        double degrees = level ? 0 : Math.toDegrees(Math.atan2(along.y(), along.x()));
        sheet.add(new Element.Label(ticks.titleWithin(along.length()), at, Sheet.TEXT, Anchor.MIDDLE, degrees));
    }

    private void drawShadow(Layer layer, LayerPainter painter) {
        View view = painter.view();
        View floor = new View(view.origin(), view.alongX(), view.alongY(), new Spot(0, 0));
        Colour faint = palette.of(layer).towards(PANE, 0.75);
        if (layer instanceof Layer.Line line) {
            List<List<Spot>> shadow = new LayerPainter(painter.space(), floor, painter.sheet()).trace(line.points());
            painter.sheet().add(Element.Strokes.solid(Ink.solid(shadow), faint, 1));
        } else if (layer instanceof Layer.Marks marks && marks.points().size() <= 20) {
            List<List<Spot>> stems = marks.points().stream()
                    .map(painter.space()::shares)
                    .filter(Clipping::isInside)
                    .map(shares -> List.of(view.at(shares), floor.at(shares)))
                    .toList();
            painter.sheet().add(Element.Strokes.solid(stems, faint, 1));
        }
    }
}
