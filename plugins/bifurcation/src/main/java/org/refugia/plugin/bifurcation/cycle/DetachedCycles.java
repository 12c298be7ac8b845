package org.refugia.plugin.bifurcation.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.attractor.Attractor;
import org.refugia.internal.numerics.attractor.Ending;
import org.refugia.internal.numerics.linear.Stability;
import org.refugia.internal.support.text.Numbers;
import org.refugia.plugin.bifurcation.equilibrium.Departures;
import org.refugia.plugin.bifurcation.equilibrium.Diagram;
import org.refugia.plugin.bifurcation.family.Range;
import org.refugia.result.Result;
import org.refugia.system.Simulator;

/**
 * Finds by simulation the stable cycles that no Hopf point in the range leads to, such as those born outside it, and
 * hands them to the search.
 */
public final class DetachedCycles {
    private static final double[] SHARES = {0.503, 0.002, 0.998, 0.253, 0.753};

    private final Diagram diagram;
    private final FamilySearch search;
    private final Simulator simulator;
    private final List<Double> irregular = new ArrayList<>();
    private final List<Double> tooDeep = new ArrayList<>();
    private final List<Double> unfollowed = new ArrayList<>();

    private DetachedCycles(Diagram diagram, FamilySearch search, Simulator simulator) {
        this.diagram = diagram;
        this.search = search;
        this.simulator = simulator;
    }

    /** Looks at a few values of the parameter, where no stable cycle is known yet. */
    public static DetachedCycles addTo(FamilySearch search, Diagram diagram, Simulator simulator) {
        DetachedCycles detached = new DetachedCycles(diagram, search, simulator);
        Departures departures = new Departures(diagram.family(), simulator);
        for (double share : diagram.family().states() > 1 ? SHARES : new double[0]) {
            double value = diagram.family().range().at(share);
            if (!detached.known(value, 0, Double.POSITIVE_INFINITY)) {
                departures.endings(value, diagram.at(value)).forEach(ending -> detached.take(value, ending));
            }
        }
        return detached;
    }

    /** Tells of the attractors that were met and that the result does not hold. */
    public void remark(Result.Builder result) {
        if (!irregular.isEmpty()) {
            result.note("at " + list(irregular) + " a trajectory settles on no equilibrium or cycle; see stability");
        }
        if (!tooDeep.isEmpty()) {
            result.note("at " + list(tooDeep)
                    + " a stock falls too low in each cycle for it to be continued; see stability");
        }
        if (!unfollowed.isEmpty()) {
            result.warning("at " + list(unfollowed) + " a simulation ends on a cycle that could not be continued");
        }
    }

    private String list(List<Double> values) {
        Range range = diagram.family().range();
        return values.stream()
                .distinct()
                .sorted()
                .map(Numbers::brief)
                .collect(Collectors.joining(", ", range.name() + " = ", ""));
    }

    private void take(double value, Ending ending) {
        if (ending.attractor() instanceof Attractor.Irregular motion && motion.settled()) {
            irregular.add(value);
        } else if (ending.attractor() instanceof Attractor.Cycle cycle
                && cycle.stability() == Stability.STABLE
                && !known(value, 0.98 * cycle.period(), 1.02 * cycle.period())) {
            double[] centre = at(ending.extent().mean(), value);
            SimulatedOrbit.through(diagram.family(), simulator, at(cycle.state(), value), cycle.period(), centre)
                    .ifPresentOrElse(search::from, () -> (nearsExtinction(ending) ? tooDeep : unfollowed).add(value));
        }
    }

    private static boolean nearsExtinction(Ending ending) {
        double[] min = ending.extent().min();
        double[] max = ending.extent().max();
        return IntStream.range(0, min.length).anyMatch(i -> min[i] >= 0 && min[i] < Termination.NO_ANIMAL * max[i]);
    }

    private double[] at(double[] states, double value) {
        double[] point = Arrays.copyOf(states, diagram.family().states() + 1);
        point[point.length - 1] = value;
        return point;
    }

    /** Whether a known family passes this value with stable cycles whose periods reach into these limits. */
    private boolean known(double value, double shortest, double longest) {
        for (CycleBranch branch : search.branches()) {
            for (int i = 1; i < branch.trace().size(); i++) {
                Cycle a = branch.trace().get(i - 1);
                Cycle b = branch.trace().get(i);
                if ((a.parameter() - value) * (b.parameter() - value) <= 0
                        && !(a.unstable() || b.unstable())
                        && Math.max(a.period(), b.period()) >= shortest
                        && Math.min(a.period(), b.period()) <= longest) {
                    return true;
                }
            }
        }
        return false;
    }
}
