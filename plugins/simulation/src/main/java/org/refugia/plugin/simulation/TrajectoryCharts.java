package org.refugia.plugin.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.numerics.portrait.PhasePlane;
import org.refugia.internal.numerics.portrait.StateAxis;
import org.refugia.internal.numerics.portrait.Window;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** The figures of a simulation. Each runs the trajectory again when it is asked for, so a table alone costs nothing. */
record TrajectoryCharts(Simulator simulator, CompiledSystem system, RowTimes times) {
    /** More lines than this cannot be told apart. */
    private static final int MOST_LINES = 24;

    void addTo(Result.Builder result) {
        result.chart("states", this::states);
        if (system.dimension() == 2) {
            result.chart("phase", this::plane);
        } else if (system.dimension() >= 3) {
            result.chart("phase", this::space);
        }
        if (!system.quantities().isEmpty()) {
            result.chart("quantities", this::quantities);
        }
        addEach(result, "state_", system.stateNames(), this::stateAxis, Trace::state);
        List<String> quantities = List.copyOf(system.quantities().keySet());
        addEach(result, "quantity_", quantities, i -> Axis.of(quantities.get(i)), Trace::quantity);
    }

    /** On a shared axis the largest series flattens the others, so each also has a chart of its own. */
    private void addEach(
            Result.Builder result,
            String prefix,
            List<String> names,
            IntFunction<Axis> axis,
            BiFunction<Trace, Integer, double[]> column) {
        for (int i = 0; names.size() > 1 && i < Math.min(names.size(), MOST_LINES); i++) {
            int index = i;
            result.chart(prefix + names.get(i), () -> {
                Trace trace = trace();
                String name = names.get(index);
                return series(
                        name, axis.apply(index), List.of(name), trace.times(), first -> column.apply(trace, index));
            });
        }
    }

    private Chart states() {
        Trace trace = trace();
        return series(
                "States", StateAxis.of(system.definition().states()), system.stateNames(), trace.times(), trace::state);
    }

    private Chart quantities() {
        Trace trace = trace();
        List<String> names = List.copyOf(system.quantities().keySet());
        Axis axis = Axis.of(names.size() == 1 ? names.get(0) : "quantity");
        return series("Quantities", axis, names, trace.times(), trace::quantity);
    }

    private static Chart series(
            String title, Axis axis, List<String> names, double[] time, IntFunction<double[]> column) {
        List<Layer> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(names.size(), MOST_LINES); i++) {
            lines.add(Layer.Line.of(names.get(i), Point.zip(time, column.apply(i))));
        }
        String shown = names.size() > MOST_LINES ? " (the first " + MOST_LINES + " of " + names.size() + ")" : "";
        return new Chart(title + " through time" + shown, List.of(Axis.of("t"), axis), lines);
    }

    private Chart plane() {
        Trace trace = trace();
        List<Point> path = Point.zip(trace.state(0), trace.state(1));
        PhasePlane plane = new PhasePlane(system, Window.around(path, system.lowerBounds()));
        List<Layer> layers = new ArrayList<>(hasSteadyField() ? plane.layers() : List.of());
        layers.addAll(orbit(path));
        return new Chart("Phase portrait", plane.axes(), layers);
    }

    private Chart space() {
        Trace trace = trace();
        List<Axis> axes = List.of(stateAxis(0), stateAxis(1), stateAxis(2));
        return new Chart("Trajectory", axes, orbit(Point.zip(trace.state(0), trace.state(1), trace.state(2))));
    }

    private Axis stateAxis(int index) {
        return StateAxis.of(system.definition().states().get(index));
    }

    private List<Layer> orbit(List<Point> path) {
        Layer orbit = system.definition().discrete()
                ? new Layer.Marks("trajectory", "trajectory", path, Layer.Shape.CIRCLE)
                : Layer.Line.of("trajectory", path).withArrows();
        return List.of(
                orbit,
                Layer.Marks.of("start", Layer.Shape.SQUARE, path.subList(0, 1)),
                Layer.Marks.of("end", Layer.Shape.DIAMOND, path.subList(path.size() - 1, path.size())));
    }

    private boolean hasSteadyField() {
        return !system.definition().discrete()
                && system.equations().stream()
                        .noneMatch(rate ->
                                rate.variables().contains(system.algebra().time()));
    }

    private Trace trace() {
        return new Trace(simulator, system, times, MOST_LINES);
    }
}
