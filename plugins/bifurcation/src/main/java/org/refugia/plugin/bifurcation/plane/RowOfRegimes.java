package org.refugia.plugin.bifurcation.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.math.Expression;
import org.refugia.plugin.bifurcation.equilibrium.Departures;
import org.refugia.plugin.bifurcation.equilibrium.Equilibrium;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.plane.Regime.Kind;
import org.refugia.plugin.bifurcation.plane.Regime.Outcome;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Simulator;

/**
 * The regimes along one row of the grid. Stable equilibria are known in every cell. Other attractors take simulation,
 * which is dear, so within a stretch of like equilibria only a few cells are simulated, and more where those disagree.
 */
final class RowOfRegimes {
    /** The most cells between two that are simulated. */
    private static final int STRIDE = 12;

    private final Family family;
    private final Departures departures;
    private final List<Double> values;
    private final List<List<Equilibrium>> equilibria;
    private final Optional<Expression> biomass;
    private final Regime[] regimes;

    RowOfRegimes(Simulator simulator, Family family, List<Double> values, List<List<Equilibrium>> equilibria) {
        this.family = family;
        departures = new Departures(family, simulator);
        this.values = values;
        this.equilibria = equilibria;
        CompiledSystem system = family.system();
        biomass = Optional.ofNullable(system.definition().fishery().biomass()).map(system::expression);
        regimes = new Regime[values.size()];
    }

    List<Regime> regimes() {
        for (int from = 0, to = 0; from < regimes.length; from = ++to) {
            while (to + 1 < regimes.length && signature(to + 1).equals(signature(from))) {
                to++;
            }
            fill(from, to);
        }
        return List.of(regimes);
    }

    private void fill(int from, int to) {
        if (regime(from).equals(regime(to)) && to - from <= STRIDE) {
            Arrays.fill(regimes, from, to, regimes[to]);
        } else if (to - from > 1) {
            fill(from, (from + to) / 2);
            fill((from + to) / 2, to);
        }
    }

    private List<String> signature(int cell) {
        return equilibria.get(cell).stream()
                .map(found -> found.stability() + " " + found.unstable() + " " + absent(found.point()))
                .sorted()
                .toList();
    }

    private Regime regime(int cell) {
        if (regimes[cell] == null) {
            List<Outcome> steady = equilibria.get(cell).stream()
                    .filter(equilibrium -> equilibrium.stability() == Stability.STABLE)
                    .map(equilibrium -> outcome(Kind.STEADY, equilibrium.point(), cell))
                    .toList();
            List<Outcome> reached = departures.endings(values.get(cell), equilibria.get(cell)).stream()
                    .flatMap(ending -> outcome(ending, cell).stream())
                    .toList();
            regimes[cell] = Regime.of(steady, reached);
        }
        return regimes[cell];
    }

    /** Nothing for a trajectory that has not settled, or that rests where it cannot stay. */
    private Optional<Outcome> outcome(Ending ending, int cell) {
        Attractor attractor = ending.attractor();
        double[] peaks = ending.extent().max();
        if (attractor instanceof Attractor.Equilibrium rest) {
            return Optional.of(outcome(Kind.STEADY, peaks, cell))
                    .filter(unused -> rest.stability() != Stability.UNSTABLE);
        } else if (attractor instanceof Attractor.Cycle cycle) {
            return Optional.of(outcome(Kind.CYCLES, peaks, cell))
                    .filter(unused -> cycle.stability() != Stability.UNSTABLE);
        } else if (attractor instanceof Attractor.Irregular motion) {
            // In a plane, motion that neither rests nor escapes is a cycle (Poincaré and Bendixson).
            Kind kind = family.states() > 2 ? Kind.IRREGULAR : Kind.CYCLES;
            return Optional.of(outcome(kind, peaks, cell)).filter(unused -> motion.settled());
        }
        return Optional.of(new Outcome(Kind.UNBOUNDED, List.of()));
    }

    /** The stock has collapsed if every state has died out, or every one that the model's biomass counts. */
    private Outcome outcome(Kind kind, double[] peaks, int cell) {
        CompiledSystem system = family.range().set(family.system(), values.get(cell));
        List<String> absent = absent(peaks);
        double[] states = family.space().snap(Arrays.copyOf(peaks, family.states()));
        boolean collapsed = absent.size() == family.states()
                || (!absent.isEmpty()
                        && biomass.filter(sum -> system.evaluate(sum, 0, states) == 0)
                                .isPresent());
        return collapsed ? new Outcome(Kind.COLLAPSES, List.of()) : new Outcome(kind, absent);
    }

    private List<String> absent(double[] states) {
        return IntStream.range(0, family.states())
                .filter(i -> family.space().atBound(i, states))
                .mapToObj(family.system().stateNames()::get)
                .toList();
    }
}
