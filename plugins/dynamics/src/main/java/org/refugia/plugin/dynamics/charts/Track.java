package org.refugia.plugin.dynamics.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refugia.chart.Point;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Scales;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Step;

/** The points of a trajectory, close enough together to draw. */
record Track(List<Double> times, List<double[]> states) {
    private static final int POINTS_PER_STEP = 8;
    private static final int FLOW_STEPS = 2000;
    private static final int MAP_STEPS = 100;

    /** Runs for a time or a number of steps, whichever ends first. A run that fails is drawn as far as it got. */
    static Track of(Simulator simulator, CompiledSystem system, double from, double length, int maxSteps) {
        Track track = new Track(new ArrayList<>(List.of(from)), new ArrayList<>(List.of(system.initialState())));
        int points = system.definition().discrete() ? 1 : POINTS_PER_STEP;
        try {
            simulator.run(system, from, from + length, step -> track.add(step, points) < maxSteps * points);
        } catch (ComputationException endsHere) {
            return track;
        }
        return track;
    }

    /** The way from the initial state until it is plain where it leads. */
    static Track approaching(Attractor end, Simulator simulator, CompiledSystem system) {
        double start = system.definition().timing().start();
        double length = end.time() - start;
        if (end instanceof Attractor.Cycle cycle) {
            length = Math.max(6 * cycle.period(), Math.min(length, 30 * cycle.period()));
        } else if (end instanceof Attractor.Irregular motion) {
            length = Math.min(Math.max(length, motion.span()), horizon(system, motion.state()));
        } else if (end instanceof Attractor.Unbounded) {
            length /= 10;
        }
        return system.definition().discrete()
                ? of(simulator, system, start, Math.max(20, Math.ceil(length)), MAP_STEPS)
                : of(simulator, system, start, length, FLOW_STEPS);
    }

    /** A time that is long beside that in which the states change at this point. */
    static double horizon(CompiledSystem system, double[] state) {
        if (system.definition().discrete()) {
            return 200;
        }
        double speed = Vectors.scaledNorm(SteadyEquations.of(system).residual(state), Scales.of(system));
        return speed > 0 && Double.isFinite(speed) ? 1e3 / speed : 1;
    }

    /** The points in the space of the first states, up to three. */
    List<Point> path() {
        return states.stream().map(Track::project).toList();
    }

    /** One state against time. */
    List<Point> series(int state) {
        return IntStream.range(0, times.size())
                .mapToObj(k -> Point.of(times.get(k), states.get(k)[state]))
                .toList();
    }

    static Point project(double[] state) {
        return new Point(state[0], state.length > 1 ? state[1] : 0, state.length > 2 ? state[2] : 0);
    }

    private int add(Step step, int points) {
        for (int k = 1; k <= points; k++) {
            double time = Math.min(step.end(), step.start() + (step.end() - step.start()) * k / points);
            double[] state = new double[states.get(0).length];
            step.interpolate(time, state);
            times.add(time);
            states.add(state);
        }
        return times.size();
    }
}
