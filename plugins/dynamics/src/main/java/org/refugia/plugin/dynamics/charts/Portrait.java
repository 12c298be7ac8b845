package org.refugia.plugin.dynamics.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.chart.Axis;
import org.refugia.chart.Chart;
import org.refugia.chart.Layer;
import org.refugia.chart.Point;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.portrait.PhasePlane;
import org.refugia.internal.numerics.portrait.Window;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.plugin.dynamics.equilibria.Equilibrium;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/** The state space with its equilibria: a line for one state, a plane for two, the first three states otherwise. */
public final class Portrait {
    private static final int CURVE_POINTS = 400;
    private static final int TRACK_STEPS = 200;
    private static final double[][] STARTS = {
        {0.04, 0.3}, {0.04, 0.96}, {0.5, 0.96}, {0.96, 0.96}, {0.96, 0.5}, {0.96, 0.04}, {0.3, 0.04}, {0.05, 0.05}
    };

    private final CompiledSystem system;
    private final Simulator simulator;

    public Portrait(CompiledSystem system, Simulator simulator) {
        this.system = system;
        this.simulator = simulator;
    }

    /** The equilibria, with the flow around them. */
    public Chart of(List<Equilibrium> equilibria) {
        List<double[]> points =
                new ArrayList<>(equilibria.stream().map(Equilibrium::state).toList());
        points.add(system.initialState());
        if (equilibria.size() < 2) {
            points.add(Box.ranges(system).clamp(new double[system.dimension()]));
            points.add(Scales.of(system));
        }
        List<Point> anchors =
                new ArrayList<>(points.stream().map(Track::project).toList());
        if (system.dimension() == 1) {
            return line(equilibria, Window.around(anchors, new double[] {system.lowerBounds()[0], 0}));
        }
        Optional<Track> approach = boundedApproach();
        approach.ifPresent(track -> anchors.addAll(track.path()));
        List<Layer> layers = new ArrayList<>();
        // Many spirals would only blacken the plane.
        if (hasPlane() && equilibria.stream().noneMatch(Equilibrium::spirals)) {
            layers.addAll(fromTheEdges(Window.around(anchors, system.lowerBounds())));
        }
        layers.add(draw("from the initial state", "trajectory", approach.orElseGet(() -> from(system.initialState()))));
        layers.addAll(marks(equilibria));
        return frame("Equilibria", anchors, layers);
    }

    /** Puts layers on axes of the states, and in a plane on top of the direction field and the nullclines. */
    Chart frame(String title, List<Point> anchors, List<Layer> layers) {
        if (!hasPlane()) {
            return new Chart(
                    title, system.stateNames().stream().limit(3).map(Axis::of).toList(), layers);
        }
        PhasePlane plane = new PhasePlane(system, Window.around(anchors, system.lowerBounds()));
        List<Layer> all = new ArrayList<>(plane.layers());
        all.addAll(layers);
        return new Chart(title, plane.axes(), all);
    }

    /** A track as a line with arrows, or in discrete time as points. */
    Layer draw(String label, String group, Track track) {
        return system.definition().discrete()
                ? new Layer.Marks(label, group, track.path(), Layer.Shape.CROSS)
                : new Layer.Line(label, group, track.path(), Layer.Stroke.SOLID, true);
    }

    List<Layer> marks(List<Equilibrium> equilibria) {
        List<Layer> layers = new ArrayList<>();
        for (Stability stability : List.of(Stability.UNSTABLE, Stability.MARGINAL, Stability.STABLE)) {
            List<Point> points = equilibria.stream()
                    .filter(one -> one.stability() == stability)
                    .map(one -> place(one.state()))
                    .toList();
            if (!points.isEmpty()) {
                layers.add(Layer.Marks.of(stability.label() + " equilibrium", shape(stability), points));
            }
        }
        return layers;
    }

    static Layer.Shape shape(Stability stability) {
        return switch (stability) {
            case STABLE -> Layer.Shape.CIRCLE;
            case UNSTABLE -> Layer.Shape.OPEN_CIRCLE;
            case MARGINAL -> Layer.Shape.DIAMOND;
        };
    }

    private Optional<Track> boundedApproach() {
        try {
            return Optional.of(AttractorSearch.with(simulator)
                            .withSteps(TRACK_STEPS)
                            .find(system)
                            .attractor())
                    .filter(end -> !(end instanceof Attractor.Unbounded))
                    .map(end -> Track.approaching(end, simulator, system));
        } catch (ComputationException failsOnTheWay) {
            return Optional.empty();
        }
    }

    private List<Layer> fromTheEdges(Window window) {
        Box box = new Box(new double[] {window.left(), window.bottom()}, new double[] {window.right(), window.top()});
        return Arrays.stream(STARTS)
                .map(shares -> draw("", "", from(box.at(shares))))
                .toList();
    }

    private boolean hasPlane() {
        return system.dimension() == 2
                && system.autonomous()
                && !system.definition().discrete();
    }

    private Point place(double[] state) {
        return state.length == 1 && system.definition().discrete()
                ? Point.of(state[0], state[0])
                : Track.project(state);
    }

    private Track from(double[] start) {
        double time = system.definition().timing().start();
        return Track.of(simulator, system.withInitialState(start), time, Track.horizon(system, start), TRACK_STEPS);
    }

    /** The rate against the state; for a map the next value, which meets the diagonal at the equilibria. */
    private Chart line(List<Equilibrium> equilibria, Window window) {
        boolean discrete = system.definition().discrete();
        String name = system.stateNames().get(0);
        List<Point> curve = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(k -> window.left() + (window.right() - window.left()) * k / CURVE_POINTS)
                .mapToObj(x -> Point.of(x, system.evaluate(system.equations().get(0), 0, new double[] {x})))
                .map(point -> Double.isFinite(point.y()) ? point : Point.GAP)
                .toList();
        List<Point> guide = List.of(place(new double[] {window.left()}), place(new double[] {window.right()}));
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Line("", "", guide, Layer.Stroke.DOTTED, false));
        layers.add(Layer.Line.of("", curve).withGroup(name));
        layers.addAll(marks(equilibria));
        return Chart.of("Equilibria", name, discrete ? "next " + name : "d" + name + "/dt", layers);
    }
}
