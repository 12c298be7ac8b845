package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Colour;
import org.refugia.plugin.figures.drawing.Element;
import org.refugia.plugin.figures.drawing.Element.Anchor;
import org.refugia.plugin.figures.drawing.Spot;
import org.refugia.plugin.figures.drawing.Typeface;

/** Bars that lie on their side, so that any number of categories with long names can be read. */
final class BarPlot {
    private static final double BAR = 13;
    private static final double BETWEEN_CATEGORIES = 9;
    private static final double LEAST_HEIGHT = 90;
    private static final double WIDEST_NAME = 190;
    private static final double WHISKER = 3;

    private final Chart chart;
    private final Palette palette;
    private final List<Layer.Bars> series;
    private final List<String> categories;
    private final Scale scale;

    BarPlot(Chart chart, Palette palette) {
        this.chart = chart;
        this.palette = palette;
        series = chart.layers().stream()
                .filter(Layer.Bars.class::isInstance)
                .map(Layer.Bars.class::cast)
                .toList();
        List<Layer.Bar> bars =
                series.stream().flatMap(one -> one.bars().stream()).toList();
        categories = bars.stream().map(Layer.Bar::category).distinct().toList();
        DoubleStream values =
                bars.stream().flatMapToDouble(bar -> DoubleStream.of(0, bar.value(), bar.low(), bar.high()));
        scale = Scale.of(chart.axes().get(1), values, 0.04);
    }

    void draw(Sheet sheet) {
        double height = Math.max(LEAST_HEIGHT, categories.size() * (series.size() * BAR + BETWEEN_CATEGORIES));
        List<String> names = categories.stream()
                .map(name -> Typeface.fitted(name, Sheet.SMALL_TEXT, WIDEST_NAME))
                .toList();
        double widest = names.stream()
                .mapToDouble(name -> Typeface.width(name, Sheet.SMALL_TEXT))
                .max()
                .orElse(0);
        List<String> title = Typeface.wrapped(chart.axes().get(0).label(), Sheet.TEXT, height + Sheet.LINE, 2);
        double left = Sheet.MARGIN + title.size() * Sheet.LINE + 4 + widest + FlatPlot.BESIDE_TICK;
        View view = View.flat(left, sheet.top(), Sheet.WIDTH - FlatPlot.RIGHT_MARGIN - left, height);
        sheet.upright(title, Sheet.MARGIN, sheet.top() + height / 2);
        sheet.advance(height);
        FlatPlot.drawBottomAxis(scale, view, sheet);
        for (int i = 0; i < names.size(); i++) {
            Spot at = view.at(0, middle(i), 0).plus(-FlatPlot.BESIDE_TICK, Sheet.HALF_DIGIT);
            sheet.smallText(names.get(i), at, Anchor.END);
            double border = (double) i / names.size();
            sheet.rule(view.at(0, border, 0), view.at(1, border, 0), Palette.GRID);
        }
        for (int i = 0; i < series.size(); i++) {
            drawSeries(series.get(i), ((series.size() - 1) / 2.0 - i) * BAR / height, view, sheet);
        }
        sheet.rule(view.at(share(0), 0, 0), view.at(share(0), 1, 0), Palette.FRAME);
        sheet.add(Element.Strokes.solid(List.of(view.border()), Palette.FRAME, 0.8));
    }

    private void drawSeries(Layer.Bars bars, double offset, View view, Sheet sheet) {
        double half = 0.46 * BAR / view.alongY().length();
        List<List<Spot>> boxes = new ArrayList<>();
        List<List<Spot>> intervals = new ArrayList<>();
        for (Layer.Bar bar : bars.bars()) {
            double y = middle(categories.indexOf(bar.category())) + offset;
            if (!Double.isNaN(bar.value())) {
                boxes.add(view.rectangle(share(0), y - half, share(bar.value()), y + half));
            }
            if (!Double.isNaN(bar.low()) && !Double.isNaN(bar.high())) {
                List<Spot> ends = List.of(view.at(share(bar.low()), y, 0), view.at(share(bar.high()), y, 0));
                intervals.add(ends);
                ends.forEach(end -> intervals.add(List.of(end.plus(0, -WHISKER), end.plus(0, WHISKER))));
            }
        }
        sheet.add(new Element.Areas(boxes, palette.of(bars), false));
        sheet.add(Element.Strokes.solid(intervals, Colour.INK, 1.1));
    }

    private double middle(int category) {
        return 1 - (category + 0.5) / categories.size();
    }

    /** What is beyond the axis, or has no place on it, is drawn to its end. */
    private double share(double value) {
        double share = scale.share(value);
        return Double.isNaN(share) ? (value > 0 ? 1 : 0) : Math.max(0, Math.min(1, share));
    }
}
