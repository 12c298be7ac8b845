package org.refugia.internal.numerics.portrait;

import java.util.ArrayList;
import java.util.List;
import org.refugia.chart.Axis;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.math.CompiledFunction;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;

/** The flow of a system of two states whose rates do not depend on time, within a window. */
public final class PhasePlane {
    private static final int ARROWS = 17;

    private final CompiledFunction equations;
    private final double[] parameters;
    private final List<State> states;
    private final Window window;

    public PhasePlane(CompiledSystem system, Window window) {
        if (system.dimension() != 2) {
            throw new IllegalArgumentException("a phase plane has two states, not " + system.dimension());
        }
        equations = system.compiledEquations();
        parameters = system.parameterValues();
        states = system.definition().states();
        this.window = window;
    }

    /** The two axes, named after the states and limited to the window. */
    public List<Axis> axes() {
        return List.of(
                StateAxis.of(states.get(0)).withRange(window.left(), window.right()),
                StateAxis.of(states.get(1)).withRange(window.bottom(), window.top()));
    }

    /** The direction field, then each state's nullcline if it passes through the window. */
    public List<Layer> layers() {
        List<Layer> layers = new ArrayList<>(List.of(field()));
        for (int i = 0; i < 2; i++) {
            int state = i;
            List<Point> curve = ZeroContour.of(point -> rates(point)[state], window);
            if (!curve.isEmpty()) {
                layers.add(Layer.Line.of(states.get(i).name() + " nullcline", curve)
                        .withStroke(Layer.Stroke.DOTTED));
            }
        }
        return layers;
    }

    private Layer field() {
        List<Point> points = new ArrayList<>();
        List<Point> vectors = new ArrayList<>();
        for (int i = 0; i < ARROWS; i++) {
            for (int j = 0; j < ARROWS; j++) {
                Point point = window.at((i + 0.5) / ARROWS, (j + 0.5) / ARROWS);
                double[] rates = rates(point);
                double speed = Math.hypot(rates[0], rates[1]);
                if (speed > 0 && Double.isFinite(speed)) {
                    points.add(point);
                    vectors.add(Point.of(rates[0], rates[1]));
                }
            }
        }
        return new Layer.Field("", points, vectors);
    }

    private double[] rates(Point point) {
        double[] rates = new double[2];
        equations.evaluate(0, new double[] {point.x(), point.y()}, parameters, rates);
        return rates;
    }
}
