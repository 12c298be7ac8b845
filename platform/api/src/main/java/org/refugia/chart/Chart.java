package org.refugia.chart;

import java.util.List;

/**
 * One figure.
 *
 * @param axes two, or three for lines and marks in space
 * @param layers drawn in this order
 */
public record Chart(String title, List<Axis> axes, List<Layer> layers) {
    public Chart {
        axes = List.copyOf(axes);
        layers = List.copyOf(layers);
        if (axes.size() != 2 && axes.size() != 3) {
            throw new IllegalArgumentException("a chart has two or three axes, not " + axes.size());
        }
    }

    /** A flat chart whose axes follow the data. */
    public static Chart of(String title, String xLabel, String yLabel, List<? extends Layer> layers) {
        return new Chart(title, List.of(Axis.of(xLabel), Axis.of(yLabel)), List.copyOf(layers));
    }
}
