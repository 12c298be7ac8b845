package org.refugia.internal.ensemble.trajectory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.ensemble.members.Members;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * A plan for the members of a system, compiled: what all journeys of a job share.
 *
 * @param targets for each of the members' names its parameter's index, or the bitwise complement of its state's
 * @param watched gives the threshold's expression, and then its variance per unit of time under the noise
 */
record Itinerary(
        CompiledSystem system,
        Members members,
        Plan plan,
        int[] targets,
        double[] bounds,
        CompiledFunction initials,
        CompiledFunction outputs,
        Optional<CompiledFunction> sampled,
        Optional<CompiledFunction> watched) {

    static Itinerary of(CompiledSystem system, Members members, Plan plan) {
        int[] targets = members.names().stream()
                .mapToInt(name ->
                        system.parameterNames().contains(name) ? system.parameterIndex(name) : ~system.stateIndex(name))
                .toArray();
        List<Expression> sampled = plan.samples().expressions();
        return new Itinerary(
                system,
                members,
                plan,
                targets,
                system.lowerBounds(),
                system.compile(system.initials()),
                system.compile(plan.outputs()),
                sampled.isEmpty() ? Optional.empty() : Optional.of(system.compile(sampled)),
                plan.threshold()
                        .map(Plan.Threshold::watched)
                        .map(watched -> system.compile(List.of(watched, variance(system, plan, watched)))));
    }

    /** By Itô's lemma, the sum of (σ x ∂g/∂x)² over the states. */
    private static Expression variance(CompiledSystem system, Plan plan, Expression watched) {
        double[] intensities = plan.noise().map(Plan.Noise::intensities).orElse(new double[0]);
        List<Expression> states = system.states();
        return IntStream.range(0, intensities.length)
                .filter(i -> intensities[i] > 0)
                .mapToObj(i ->
                        watched.derivative(states.get(i)).times(states.get(i)).times(intensities[i]))
                .map(term -> term.times(term))
                .reduce(system.algebra().constant(0), Expression::plus);
    }

    double start() {
        return system.definition().timing().start();
    }

    double span() {
        return plan.until() - start();
    }

    boolean discrete() {
        return system.definition().discrete();
    }
}
