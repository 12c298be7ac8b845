package org.refugia.plugin.dynamics.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.plugin.dynamics.equilibria.Equilibrium;

/** Eigenvalues in the complex plane, with the border of stability. */
public final class EigenvalueChart {
    private static final int MAX_LABELS = 8;
    private static final int CIRCLE_POINTS = 180;

    private EigenvalueChart() {}

    public static Chart ofEquilibria(List<Equilibrium> equilibria, boolean discrete) {
        List<Complex> all =
                equilibria.stream().flatMap(one -> one.eigenvalues().stream()).toList();
        List<Layer> layers = new ArrayList<>(List.of(border(all, discrete)));
        for (int k = 0; k < equilibria.size(); k++) {
            Equilibrium one = equilibria.get(k);
            String label = (equilibria.size() <= MAX_LABELS ? "equilibrium " + (k + 1) + ", " : "")
                    + one.stability().label();
            layers.add(new Layer.Marks(label, label, points(one.eigenvalues()), Portrait.shape(one.stability())));
        }
        return Chart.of("Eigenvalues of the equilibria", "real part", "imaginary part", layers);
    }

    /** One set of eigenvalues; as {@code multipliers} they are stable within the unit circle. */
    public static Chart of(String title, List<Complex> values, boolean multipliers) {
        Layer marks = new Layer.Marks("", title, points(values), Layer.Shape.CIRCLE);
        return Chart.of(title, "real part", "imaginary part", List.of(border(values, multipliers), marks));
    }

    private static Layer border(List<Complex> values, boolean circle) {
        double radius = values.stream().mapToDouble(Complex::norm).max().orElse(1);
        double height = Math.max(
                0.1 * radius,
                1.2 * values.stream().mapToDouble(Complex::getImaginary).max().orElse(0));
        List<Point> points = circle
                ? IntStream.rangeClosed(0, CIRCLE_POINTS)
                        .mapToDouble(k -> 2 * Math.PI * k / CIRCLE_POINTS)
                        .mapToObj(angle -> Point.of(Math.cos(angle), Math.sin(angle)))
                        .toList()
                : List.of(Point.of(0, -height), Point.of(0, height));
        return new Layer.Line("border of stability", "", points, Layer.Stroke.DOTTED, false);
    }

    private static List<Point> points(List<Complex> values) {
        return values.stream()
                .map(value -> Point.of(value.getReal(), value.getImaginary()))
                .toList();
    }
}
