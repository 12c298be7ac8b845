package org.refugia.plugin.figures;

import org.refugia.Selection;
import org.refugia.fault.InputException;
import org.refugia.plugin.figures.drawing.Drawing;
import org.refugia.plugin.figures.plot.Plotter;
import org.refugia.result.Result;

/** The one chart that an image shows: the one asked for, or else the first. */
final class ChosenChart {
    private ChosenChart() {}

    static Drawing draw(Result result, Selection selection) {
        String name = selection
                .chart()
                .or(() -> result.chartNames().stream().findFirst())
                .orElseThrow(
                        () -> new InputException("this result has no chart to draw; write it as html, csv or json"));
        return Plotter.draw(result.chart(name));
    }
}
