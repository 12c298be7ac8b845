package org.refugia.internal.numerics.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/**
 * Finds the attractor of a system's initial state, for flows, maps, forced models and models with events. Immutable,
 * and safe to share between threads.
 */
public final class AttractorSearch {
    /** The steps after which motion with a steady range counts as irregular. Other motion gets ten times as many. */
    public static final long DEFAULT_STEPS = 100_000;

    /** The relative tolerance for shooting. */
    private static final double FINE = 1e-11;

    private final Simulator simulator;
    private final List<Expression> observed;
    private final long steps;
    private final double shooting;

    private AttractorSearch(Simulator simulator, List<Expression> observed, long steps, double shooting) {
        this.simulator = simulator;
        this.observed = List.copyOf(observed);
        this.steps = steps;
        this.shooting = shooting;
    }

    public static AttractorSearch with(Simulator simulator) {
        return new AttractorSearch(simulator, List.of(), DEFAULT_STEPS, FINE);
    }

    /** Also measures these expressions on the attractor. */
    public AttractorSearch observing(List<Expression> expressions) {
        return new AttractorSearch(simulator, expressions, steps, shooting);
    }

    /** Sets the patience: see {@link #DEFAULT_STEPS}. */
    public AttractorSearch withSteps(long steps) {
        return new AttractorSearch(simulator, observed, steps, shooting);
    }

    /** Finds cycles in a quarter of the time, with three digits fewer: enough to tell attractors apart. */
    public AttractorSearch roughly() {
        return new AttractorSearch(simulator, observed, steps, Voyage.COARSE);
    }

    /**
     * Follows the initial state to its end.
     *
     * @throws org.refugia.fault.ComputationException if the simulation fails other than by growing without limit
     */
    public Ending find(CompiledSystem system) {
        Voyage voyage = new Voyage(system, simulator, shooting);
        Attractor attractor = new Pursuit(voyage, steps).run();
        OptionalInt lost = lost(voyage, attractor);
        if (lost.isPresent()) {
            return throughTroughs(system, lost.getAsInt()).orElseGet(() -> unfinished(voyage, lost.getAsInt()));
        }
        return ending(voyage, attractor);
    }

    /** The stock whose underflow has left the trajectory on an equilibrium that it would not keep to. */
    private static OptionalInt lost(Voyage voyage, Attractor attractor) {
        return attractor instanceof Attractor.Equilibrium && unstable(attractor)
                ? voyage.lostAt(attractor.state())
                : OptionalInt.empty();
    }

    /** The ending of a second voyage that does not lose this stock, if it comes to one. */
    private Optional<Ending> throughTroughs(CompiledSystem system, int stock) {
        return DivingSimulator.of(simulator, system, stock).flatMap(diver -> {
            Voyage voyage = new Voyage(system, diver, shooting);
            Attractor attractor = new Pursuit(voyage, steps).run();
            if (unstable(attractor) || attractor instanceof Attractor.Irregular) {
                return Optional.empty();
            }
            voyage.warn("'" + system.stateNames().get(stock) + "' recovers from below 1e-100, where a real stock would"
                    + " be extinct");
            return Optional.of(ending(voyage, attractor));
        });
    }

    private Ending unfinished(Voyage voyage, int lost) {
        CompiledSystem system = voyage.system();
        voyage.warn("'" + system.stateNames().get(lost) + "' falls too low to be followed, though it would recover,"
                + " as on a heteroclinic cycle; the ranges are those of the way there");
        double start = system.definition().timing().start();
        return ending(voyage, new Attractor.Irregular(system.initialState(), start, voyage.time() - start, false));
    }

    private Ending ending(Voyage voyage, Attractor attractor) {
        if (unstable(attractor)) {
            voyage.warn("the trajectory ends on an unstable " + attractor.label() + ", as one does that starts on it"
                    + " or lacks a species; a small disturbance leads elsewhere");
        }
        return new Ending(attractor, measure(voyage, attractor), voyage.highest(), voyage.warnings());
    }

    private static boolean unstable(Attractor attractor) {
        return (attractor instanceof Attractor.Equilibrium rest && rest.stability() == Stability.UNSTABLE)
                || (attractor instanceof Attractor.Cycle cycle && cycle.stability() == Stability.UNSTABLE);
    }

    private Extent measure(Voyage voyage, Attractor attractor) {
        CompiledSystem system = voyage.system();
        CompiledFunction function = system.compile(outputs(system));
        ExtentMeter meter = new ExtentMeter(system, function);
        double[] values = new double[function.size()];
        if (attractor instanceof Attractor.Cycle cycle) {
            voyage.probe(cycle.state(), cycle.time(), cycle.period(), voyage.fine(), meter);
        } else if (attractor instanceof Attractor.Irregular motion) {
            voyage.probe(motion.state(), motion.time(), motion.span(), Voyage.COARSE, meter);
        } else if (attractor instanceof Attractor.Unbounded) {
            Arrays.fill(values, Double.NaN);
            return Extent.constant(values);
        } else {
            // Under forcing, a quantity such as the open season may vary while the states rest.
            Forcing forcing = Forcing.of(system);
            if (!forcing.seasonal() || forcing.period().isEmpty()) {
                function.evaluate(attractor.time(), attractor.state(), system.parameterValues(), values);
                return Extent.constant(values);
            }
            voyage.probe(attractor.state(), attractor.time(), forcing.period().getAsDouble(), voyage.fine(), meter);
        }
        return meter.extent();
    }

    /** The attractor of an autonomous system is not tied to the clock, so an expression of time has no value on it. */
    private List<Expression> outputs(CompiledSystem system) {
        List<Expression> outputs = new ArrayList<>(system.states());
        for (Expression expression : observed) {
            boolean timed = system.autonomous()
                    && system.exact()
                    && expression.variables().contains(system.algebra().time());
            outputs.add(timed ? system.algebra().constant(Double.NaN) : expression);
        }
        return outputs;
    }
}
