package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.Optional;
import org.refugia.chart.Chart;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;
import org.refugia.plugin.figures.drawing.Spot;
import org.refugia.plugin.figures.drawing.Typeface;

/** A plot over two axes. */
record FlatPlot(Chart chart, Space space, Palette palette) {
    static final double TICK = 4;
    static final double BESIDE_TICK = 7;
    /** Leaves room for half of the last tick's text. */
    static final double RIGHT_MARGIN = 22;

    private static final double HEIGHT = 290;

    void draw(Sheet sheet) {

        Optional<ColourScale> colours = ColourScale.of(chart);
        Ticks up = Ticks.of(space.y(), 8);
        List<String> upTitle = up.titleLines(HEIGHT);
        double left = Sheet.MARGIN + upTitle.size() * Sheet.LINE + 4 + up.widestText() + BESIDE_TICK;
        double right =
                Sheet.WIDTH - colours.map(bar -> bar.width() + Sheet.MARGIN).orElse(RIGHT_MARGIN);
        double top = sheet.top();
        View view = View.flat(left, top, right - left, HEIGHT);

        sheet.upright(upTitle, Sheet.MARGIN, top + HEIGHT / 2);
        for (Ticks.Tick tick : up.all()) {
            Spot at = view.at(0, tick.share(), 0);
            sheet.rule(at, view.at(1, tick.share(), 0), Palette.GRID);
            sheet.rule(at, at.plus(-TICK, 0), Palette.FRAME);
            sheet.smallText(tick.text(), at.plus(-BESIDE_TICK, Sheet.HALF_DIGIT), Anchor.END);
        }
        sheet.advance(HEIGHT);
        drawBottomAxis(space.x(), view, sheet);
        colours.ifPresent(bar -> bar.drawBar(top, HEIGHT, sheet));

        // The frame goes under the lines, or it would hide a branch of equilibria along an axis.
        LayerPainter painter = new LayerPainter(space, view, sheet);
        ColourScale.paintGrids(chart, colours, painter);
        sheet.add(Element.Strokes.solid(List.of(view.border()), Palette.FRAME, 0.8));
        painter.paint(chart.layers(), palette);
        if (chart.layers().stream().flatMap(Space::points).allMatch(point -> Double.isNaN(point.x() + point.y()))) {
            sheet.smallText("nothing to show", view.at(0.5, 0.55, 0), Anchor.MIDDLE);
        }
    }

    /** Draws the ticks and the label of a flat view whose lower edge is where the sheet's free part begins. */
    static void drawBottomAxis(Scale scale, View view, Sheet sheet) {
        Ticks ticks = Ticks.along(scale, view.alongX().x());
        for (Ticks.Tick tick : ticks.all()) {
            Spot at = view.at(tick.share(), 0, 0);
            sheet.rule(at, view.at(tick.share(), 1, 0), Palette.GRID);
            sheet.rule(at, at.plus(0, TICK), Palette.FRAME);
            double overhang = Math.max(0, at.x() + Typeface.width(tick.text(), Sheet.SMALL_TEXT) / 2 - Sheet.WIDTH + 1);
            sheet.smallText(tick.text(), at.plus(-overhang, TICK + Sheet.SMALL_TEXT + 1), Anchor.MIDDLE);
        }
        sheet.advance(TICK + Sheet.LINE + 2);
        for (String line : ticks.titleLines(view.alongX().x())) {
            sheet.paragraph(line, view.at(0.5, 0, 0).x(), 1);
        }
    }
}
