package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.Optional;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;

/** The one scale of colours that a chart's heat maps share, and the bar beside the plot that explains it. */
final class ColourScale {
    private static final int SHADES = 96;
    private static final double GAP = 12;
    private static final double BAR = 12;
    private static final double BESIDE_TEXT = 6;

    private final Scale scale;
    private final Ticks ticks;

    private ColourScale(Scale scale) {
        this.scale = scale;
        this.ticks = Ticks.of(scale, 7);
    }

    static Optional<ColourScale> of(Chart chart) {
        List<Layer> maps =
                chart.layers().stream().filter(Layer.HeatMap.class::isInstance).toList();
        return maps.stream()
                .findFirst()
                .map(first -> new ColourScale(Scale.of(
                        Axis.of(first.label()),
                        maps.stream().flatMap(Space::points).mapToDouble(Point::z),
                        0)));
    }

    /** Draws the chart's heat maps and regions, which lie under everything else. */
    static void paintGrids(Chart chart, Optional<ColourScale> colours, LayerPainter painter) {
        for (Layer layer : chart.layers()) {
            if (layer instanceof Layer.HeatMap heat) {
                Grid.paint(heat.cells(), colours.orElseThrow()::shade, ColourScale::colour, painter);
            } else if (layer instanceof Layer.Regions regions) {
                int classes = regions.classes().size();
                Grid.paint(
                        regions.cells(),
                        index -> index >= 0 && index < classes ? (int) index : Grid.BLANK,
                        index -> Palette.ofClass(index, classes),
                        painter);
            }
        }
    }

    private int shade(double value) {
        double share = scale.share(value);
        return Double.isNaN(share) ? Grid.BLANK : Math.min(SHADES - 1, (int) (share * SHADES));
    }

    private static Colour colour(int shade) {
        return Palette.ramp(shade / (SHADES - 1.0));
    }

    /** The room that the bar takes at the right of the sheet. */
    double width() {
        return GAP + BAR + 2 * BESIDE_TEXT + ticks.widestText() + Sheet.LINE;
    }

    void drawBar(double top, double height, Sheet sheet) {
        View bar = View.flat(Sheet.WIDTH - Sheet.MARGIN - width() + GAP, top, BAR, height);
        for (int shade = 0; shade < SHADES; shade++) {
            sheet.add(new Element.Areas(
                    List.of(bar.rectangle(0, (double) shade / SHADES, 1, (shade + 1.0) / SHADES)),
                    colour(shade),
                    true));
        }
        sheet.add(Element.Strokes.solid(List.of(bar.border()), Palette.FRAME, 0.8));
        for (Ticks.Tick tick : ticks.all()) {
            sheet.rule(bar.at(1, tick.share(), 0), bar.at(1, tick.share(), 0).plus(3, 0), Palette.FRAME);
            sheet.smallText(tick.text(), bar.at(1, tick.share(), 0).plus(BESIDE_TEXT, Sheet.HALF_DIGIT), Anchor.START);
        }
        sheet.upright(
                List.of(ticks.titleWithin(height)), Sheet.WIDTH - Sheet.MARGIN - Sheet.LINE + 2, top + height / 2);
    }
}
