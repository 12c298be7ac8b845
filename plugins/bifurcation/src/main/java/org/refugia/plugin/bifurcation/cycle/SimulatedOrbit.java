package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.system.Simulator;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;
import org.refugia.system.Tolerances;

/** Turns one simulated period into an orbit that can be continued; the integrator's steps make the first mesh. */
final class SimulatedOrbit implements StepObserver {
    private static final int MAX_STEPS = 20_000;

    private final int size;
    private final List<Double> times = new ArrayList<>(List.of(0.0));
    private final List<double[]> stages = new ArrayList<>();

    private SimulatedOrbit(int size) {
        this.size = size;
    }

    /**
     * The orbit through a point; empty if it is not periodic to the precision that Newton's method needs.
     *
     * @param centre the orbit's mean states, and the parameter
     */
    static Optional<Orbit> through(Family family, Simulator simulator, double[] point, double period, double[] centre) {
        int n = family.states();
        SimulatedOrbit recorder = new SimulatedOrbit(n);
        double smallest = Arrays.stream(family.space().floors()).min().orElseThrow();
        try {
            simulator
                    .withTolerances(new Tolerances(1e-9, 1e-30 * smallest))
                    .run(family.systemAt(point), 0, period, recorder);
        } catch (ComputationException undefinedOnTheWay) {
            return Optional.empty();
        }
        if (recorder.times.size() < 3 || recorder.times.size() > MAX_STEPS) {
            return Optional.empty();
        }
        Mesh mesh = new Mesh(
                recorder.times.stream().mapToDouble(time -> time / period).toArray(), n);
        Coordinates coordinates = new Coordinates(family, centre);
        double[] guess = new double[mesh.parameterIndex() + 1];
        for (int entry = 0; entry < mesh.periodIndex(); entry++) {
            guess[entry] = coordinates.coordinate(entry % n, recorder.stages.get(entry / n)[entry % n]);
        }
        guess[mesh.periodIndex()] = Math.log(period);
        guess[mesh.parameterIndex()] = centre[n];
        double[] alongParameter = new double[guess.length];
        alongParameter[mesh.parameterIndex()] = 1;
        return Orbit.near(coordinates, mesh, guess, alongParameter).flatMap(Orbit::remeshed);
    }

    @Override
    public boolean accept(Step step) {
        if (step.end() > step.start()) {
            for (int stage = 1; stage <= STAGES; stage++) {
                double[] state = new double[size];
                double time = step.start() + Radau.node(stage) * (step.end() - step.start());
                step.interpolate(Math.min(time, step.end()), state);
                stages.add(state);
            }
            times.add(step.end());
        }
        return times.size() <= MAX_STEPS;
    }
}
