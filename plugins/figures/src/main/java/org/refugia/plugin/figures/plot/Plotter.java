package org.refugia.plugin.figures.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.plugin.figures.drawing.Drawing;

/** Turns a chart into a drawing: its title, then the legend, which so never hides data, then the plot. */
public final class Plotter {
    private Plotter() {}

    public static Drawing draw(Chart chart) {
        Sheet sheet = new Sheet();
        Palette palette = new Palette(chart);
        sheet.paragraph(chart.title(), Sheet.WIDTH / 2, 3);
        sheet.advance(4);
        Space space = Space.of(chart);
        new Legend(chart, space, palette).draw(sheet);
        sheet.advance(6);
        if (chart.layers().stream().anyMatch(Layer.Bars.class::isInstance)) {
            new BarPlot(chart, palette).draw(sheet);
        } else if (chart.axes().size() == 3) {
            new SpacePlot(chart, space, palette).draw(sheet);
        } else {
            new FlatPlot(chart, space, palette).draw(sheet);
        }
        String axes = chart.axes().stream().map(Axis::label).collect(Collectors.joining(", "));
        return sheet.finish(chart.title().isBlank() ? axes : chart.title());
    }

    /** Draws the panels of one figure, lettered if there are several. */
    public static List<Drawing> drawPanels(List<Chart> panels) {
        return IntStream.range(0, panels.size())
                .mapToObj(i -> {
                    Chart panel = panels.get(i);
                    String prefix = panels.size() == 1 ? "" : "(" + letter(i) + ") ";
                    return draw(new Chart(prefix + panel.title(), panel.axes(), panel.layers()));
                })
                .toList();
    }

    /** The name of the panel at this index: a to z, and numbers from there on. */
    public static String letter(int index) {
        return index < 26 ? Character.toString('a' + index) : Integer.toString(index + 1);
    }
}
