package org.refugia.internal.ensemble.trajectory;

import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.fault.InputException;
import org.refugia.internal.ensemble.Batch;
import org.refugia.math.CompiledFunction;
import org.refugia.system.Arrival;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;
import org.refugia.system.Step;

/** Runs members one at a time, with the platform's simulator or by iterating a map. One thread uses it. */
final class Solo {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    private final Itinerary itinerary;
    private final Simulator simulator;
    private final Runnable cancellationCheck;
    private final Journey journey;
    private final double[] state;
    private final double[] next;

    Solo(Itinerary itinerary, Simulator simulator, Runnable cancellationCheck) {
        this.itinerary = itinerary;
        this.simulator = simulator;
        this.cancellationCheck = cancellationCheck;
        journey = new Journey(itinerary);
        state = new double[itinerary.bounds().length];
        next = new double[state.length];
    }

    void run(long member, Batch.Builder batch) {
        Optional<String> fault = journey.begin(member, state);
        if (fault.isPresent()) {
            batch.fail(member, fault.get());
            return;
        }
        try {
            if (!(isPlainMap() && iterate())) {
                journey.begin(member, state);
                simulate();
            }
            journey.finish(state, batch);
        } catch (ComputationException | InputException e) {
            batch.fail(member, e.getMessage());
        }
    }

    private boolean isPlainMap() {
        return itinerary.discrete()
                && itinerary.system().exact()
                && itinerary.system().definition().events().isEmpty();
    }

    /**
     * A map has no step control to share out among lanes, and a chaotic one must be computed exactly as the simulator
     * does it. Returns false at a value that is not finite, for the simulator to explain.
     */
    private boolean iterate() {
        CompiledFunction map = itinerary.system().compiledEquations();
        long steps = Math.round(itinerary.span());
        for (long done = 0; done < steps; done++) {
            if (done % STEPS_BETWEEN_CHECKS == 0) {
                cancellationCheck.run();
            }
            double time = itinerary.start() + (double) done;
            journey.watch(time, state);
            journey.sample(time, state);
            map.evaluate(time, state, journey.parameters(), next);
            for (int i = 0; i < state.length; i++) {
                if (!Double.isFinite(next[i])) {
                    return false;
                }
                state[i] = next[i];
            }
            double later = itinerary.start() + (double) (done + 1);
            journey.holdAtBounds(later, state);
            journey.shock(later, state);
        }
        return true;
    }

    private void simulate() {
        CompiledSystem system = itinerary.system().withParameterValues(journey.parameters());
        double until = itinerary.plan().until();
        double time = itinerary.start();
        while (time < until) {
            double stop = Math.min(until, journey.nextShock());
            Arrival arrival = simulator.run(system.withInitialState(state), time, stop, this::observe);
            arrival.warnings().forEach(journey::warn);
            System.arraycopy(arrival.state(), 0, state, 0, state.length);
            time = stop;
            journey.shock(time, state);
        }
    }

    private boolean observe(Step step) {
        if (itinerary.discrete()) {
            step.interpolate(step.start(), next);
            journey.watch(step.start(), next);
        } else {
            journey.watch(step);
        }
        journey.sample(step);
        return true;
    }
}
