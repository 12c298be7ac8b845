package org.refugia.plugin.economics.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.numerics.roots.Equations;
import org.refugia.internal.numerics.roots.Face;
import org.refugia.internal.numerics.roots.Newton;
import org.refugia.math.Expression;
import org.refugia.plugin.economics.sustained.Measure;
import org.refugia.plugin.economics.sustained.SteadyFishery;
import org.refugia.plugin.economics.sustained.Sustained;
import org.refugia.system.CompiledSystem;

/**
 * The open-access equilibrium of several fleets. A fleet's profit is the rent that would be lost, at the same stocks,
 * if it stayed in port. Each fleet either fishes at no profit, or stays out and would make none.
 */
final class OpenAccess {
    private static final int MOST_SUBSETS = 1024;
    private static final double[] DEPLETIONS = {0.9, 0.6, 0.3, 0.1};

    /** The effort, as a share of its scale, with which a fleet tries the water. */
    private static final double TRIAL = 1e-7;

    private final SteadyFishery fishery;
    private final Sustained unfished;
    private final Runnable checkCancelled;
    private final int states;
    private final int fleets;
    private final double[] scales;
    private final double[] lower;
    private final Equations equations;

    OpenAccess(SteadyFishery fishery, Sustained unfished, Runnable checkCancelled) {
        this.fishery = fishery;
        this.unfished = unfished;
        this.checkCancelled = checkCancelled;
        CompiledSystem system = fishery.system();
        states = system.dimension();
        fleets = fishery.effortNames().size();
        scales = fishery.scales(unfished);
        lower = Arrays.copyOf(system.lowerBounds(), states + fleets);
        Expression rent = fishery.expression(Measure.RENT);
        List<Expression> variables = new ArrayList<>(system.states());
        List<Expression> functions = new ArrayList<>(system.equations());
        for (String name : fishery.effortNames()) {
            Expression effort = system.parameters().get(system.parameterIndex(name));
            Expression without = rent.substitute(Map.of(effort, system.algebra().constant(0)));
            variables.add(effort);
            functions.add(rent.minus(without).dividedBy(effort));
        }
        equations = Equations.of(
                system.compile(functions, variables),
                system.compile(system.algebra().jacobian(functions, variables), variables),
                system.parameterValues());
    }

    /** Of several, a stable one, and then the one with most stocks. */
    Optional<Sustained> find() {
        List<Sustained> found = new ArrayList<>();
        for (long subset = 0; subset < Math.min(MOST_SUBSETS, Math.scalb(1.0, fleets)); subset++) {
            BitSet idle = new BitSet();
            BitSet.valueOf(new long[] {subset}).stream().forEach(fleet -> idle.set(states + fleet));
            for (double share : DEPLETIONS) {
                checkCancelled.run();
                Face.solve(Newton.scaledBy(scales).above(lower), equations, idle, start(share, idle))
                        .filter(point -> nobodyEnters(point, idle))
                        .map(point -> fishery.describe(
                                Arrays.copyOf(point, states), Arrays.copyOfRange(point, states, point.length)))
                        .filter(state -> present(state) == present(unfished) || state.stability() != Stability.UNSTABLE)
                        .ifPresent(found::add);
            }
        }
        return found.stream()
                .max(Comparator.comparing((Sustained state) -> state.stability() != Stability.UNSTABLE)
                        .thenComparingLong(this::present));
    }

    private double[] start(double share, BitSet idle) {
        double[] point = new double[states + fleets];
        Arrays.setAll(
                point, k -> k < states ? share * unfished.states()[k] : idle.get(k) ? 0 : (1 - share) * scales[k]);
        return point;
    }

    private boolean nobodyEnters(double[] point, BitSet idle) {
        double[] trial = point.clone();
        idle.stream().forEach(k -> trial[k] = TRIAL * scales[k]);
        double[] profits = new double[point.length];
        equations.residual(trial, profits);
        return idle.stream().allMatch(k -> profits[k] <= 0);
    }

    private long present(Sustained state) {
        return IntStream.range(0, states)
                .filter(i -> state.states()[i] - lower[i] > 1e-12 * scales[i])
                .count();
    }
}
