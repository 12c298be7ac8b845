package org.refugia.plugin.dynamics.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.plugin.dynamics.equilibria.Equilibrium;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** Charts of where trajectories end. */
public final class AttractorCharts {
    private static final int ATTRACTOR_STEPS = 1500;
    private static final int MAX_SERIES = 8;

    private final CompiledSystem system;
    private final Simulator simulator;
    private final Attractor attractor;

    public AttractorCharts(CompiledSystem system, Simulator simulator, Attractor attractor) {
        this.system = system;
        this.simulator = simulator;
        this.attractor = attractor;
    }

    /** The way from the initial state and the attractor, in the space of two states or more. */
    public Chart portrait(List<Equilibrium> equilibria) {
        Portrait portrait = new Portrait(system, simulator);
        List<Layer> layers = new ArrayList<>();
        Track approach = Track.approaching(attractor, simulator, system);
        List<Point> anchors = new ArrayList<>(approach.path());
        if (attractor instanceof Attractor.Cycle || attractor instanceof Attractor.Irregular) {
            Track orbit = orbit();
            anchors.addAll(orbit.path());
            if (attractor instanceof Attractor.Cycle) {
                layers.add(portrait.draw("approach", "", approach));
            }
            layers.add(portrait.draw(
                    attractor instanceof Attractor.Cycle ? "cycle" : "irregular motion", "attractor", orbit));
        } else {
            layers.add(portrait.draw("trajectory", "attractor", approach));
        }
        if (attractor instanceof Attractor.Equilibrium) {
            anchors.add(Track.project(attractor.state()));
            layers.add(
                    new Layer.Marks("end", "attractor", List.of(Track.project(attractor.state())), Layer.Shape.SQUARE));
        }
        layers.add(Layer.Marks.of("start", Layer.Shape.TRIANGLE, List.of(Track.project(system.initialState()))));
        layers.addAll(portrait.marks(equilibria));
        return portrait.frame("Attractor of the initial state", anchors, layers);
    }

    /** The states through time on the way from the initial state. */
    public Chart series() {
        Track track = Track.approaching(attractor, simulator, system);
        List<Layer> lines = IntStream.range(0, Math.min(MAX_SERIES, system.dimension()))
                .<Layer>mapToObj(i -> Layer.Line.of(system.stateNames().get(i), track.series(i)))
                .toList();
        return Chart.of(
                "Approach to the attractor",
                "t",
                system.dimension() == 1 ? system.stateNames().get(0) : "state",
                lines);
    }

    /** The sampled starts, marked by where they end; with one state, against the number of that attractor. */
    public Chart basins(List<String> labels, List<List<double[]>> starts) {
        List<Layer> layers = new ArrayList<>();
        Layer.Shape[] shapes = Layer.Shape.values();
        for (int k = 0; k < labels.size(); k++) {
            int number = k + 1;
            List<Point> points = starts.get(k).stream()
                    .map(state -> state.length == 1 ? Point.of(state[0], number) : Track.project(state))
                    .toList();
            layers.add(new Layer.Marks(labels.get(k), labels.get(k), points, shapes[k % shapes.length]));
        }
        List<String> axes =
                system.dimension() == 1 ? List.of(system.stateNames().get(0), "attractor") : system.stateNames();
        return new Chart(
                "Where sampled starts end", axes.stream().limit(3).map(Axis::of).toList(), layers);
    }

    private Track orbit() {
        double length =
                attractor instanceof Attractor.Cycle cycle ? cycle.period() : ((Attractor.Irregular) attractor).span();
        return Track.of(
                simulator, system.withInitialState(attractor.state()), attractor.time(), length, ATTRACTOR_STEPS);
    }
}
