package org.refugia.plugin.bifurcation.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.AttractorSearch;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.attractor.Extent;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.system.Arrival;
import org.refugia.system.Simulator;
import org.refugia.system.Tolerances;

/** Trajectories that look for the attractors that branches of equilibria do not show. */
public record Departures(Family family, Simulator simulator) {
    private static final long STEPS = 3000;
    private static final double NUDGE = 0.01;
    private static final double FOREVER = 1e15;

    /**
     * Where trajectories end at one value of the parameter: from the initial state, and from beside unstable
     * equilibria in the direction in which it is left fastest. A trajectory that cannot be computed is left out.
     */
    public List<Ending> endings(double parameter, List<Equilibrium> equilibria) {
        int n = family.states();
        double[] initial =
                Arrays.copyOf(family.range().set(family.system(), parameter).initialState(), n + 1);
        initial[n] = parameter;
        List<double[]> starts = new ArrayList<>(List.of(initial));
        for (Equilibrium equilibrium : equilibria) {
            if (equilibrium.stability() == Stability.UNSTABLE && !merelyInvaded(equilibrium)) {
                starts.addAll(beside(equilibrium));
            }
        }
        return starts.stream().flatMap(start -> ending(start).stream()).toList();
    }

    /** A saddle that lacks a species mostly leads where the initial state does, and there are many of them. */
    private boolean merelyInvaded(Equilibrium equilibrium) {
        return equilibrium.leading().getImaginary() == 0
                && IntStream.range(0, family.states())
                        .anyMatch(i -> family.space().atBound(i, equilibrium.point()));
    }

    /** Both ways out of a saddle, or one out of a focus, with a trace of each absent species added. */
    private List<double[]> beside(Equilibrium equilibrium) {
        int n = family.states();
        double[] point = equilibrium.point();
        double[] scales = Arrays.copyOf(family.scales(point), n);
        double[] mode = Eigenvector.right(family.jacobian(point), n, equilibrium.leading())
                .real();
        double step = NUDGE / Vectors.scaledNorm(mode, scales);
        List<double[]> starts = new ArrayList<>();
        for (double way :
                equilibrium.leading().getImaginary() == 0 ? new double[] {step, -step} : new double[] {step}) {
            double[] start = Vectors.plus(point, way, Arrays.copyOf(mode, n + 1));
            Arrays.setAll(
                    start, i -> start[i] + (i < n && family.space().atBound(i, point) ? 1e-3 * NUDGE * scales[i] : 0));
            if (family.space().contains(start)) {
                starts.add(start);
            }
        }
        return starts;
    }

    private Optional<Ending> ending(double[] start) {
        try {
            return Optional.of(
                    AttractorSearch.with(simulator).withSteps(STEPS).roughly().find(family.systemAt(start)));
        } catch (ComputationException undefinedOnTheWay) {
            return collapse(start);
        }
    }

    /** A run into 0/0 fails there, which does not matter if every state has died out before. */
    private Optional<Ending> collapse(double[] start) {
        double[] state = new double[family.states()];
        BooleanSupplier gone = () ->
                IntStream.range(0, state.length).allMatch(i -> family.space().atBound(i, state));
        Tolerances fine = new Tolerances(
                1e-6, 1e-15 * Arrays.stream(family.space().floors()).min().orElseThrow());
        int[] steps = {0};
        try {
            Arrival arrival = simulator.withTolerances(fine).run(family.systemAt(start), 0, FOREVER, step -> {
                step.interpolate(step.end(), state);
                return !gone.getAsBoolean() && ++steps[0] < 10 * STEPS;
            });
            Attractor rest = new Attractor.Equilibrium(state, arrival.time(), Stability.MARGINAL, List.of());
            return Optional.of(new Ending(rest, new Extent(state, state, state), state, List.of()))
                    .filter(ending -> gone.getAsBoolean());
        } catch (ComputationException undefinedBefore) {
            return Optional.empty();
        }
    }
}
