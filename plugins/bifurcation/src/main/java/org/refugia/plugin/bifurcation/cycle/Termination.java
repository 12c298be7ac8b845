package org.refugia.plugin.bifurcation.cycle;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.cycle.CycleBranch.End;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.StateSpace;

/** Watches a family of cycles, step by step, for the ways in which it can end. */
final class Termination {
    /** The amplitude at which a cycle has shrunk to an equilibrium, or its two halves have become alike. */
    private static final double VANISHED = 2e-3;

    /** The change of the parameter, in scales, for each e-fold of the period, at which it has stopped moving. */
    private static final double SETTLED = 1e-7;

    private static final double LONGEST_PERIOD = 300;
    private static final double NEAR_SADDLE = 1e-2;
    static final double NO_ANIMAL = 1e-100;

    private final Family family;
    private double shortestPeriod = Double.POSITIVE_INFINITY;
    private double largestAmplitude;
    private double largestAsymmetry;
    private int settledSteps;
    private double drift = Double.POSITIVE_INFINITY;

    Termination(Family family) {
        this.family = family;
    }

    /** How far the family can go on before it has shrunk to an equilibrium, or to a cycle of half the period. */
    double room(Orbit orbit) {
        double[] odd = Doubling.oddPart(orbit.mesh(), orbit.values());
        return largestAmplitude == 0
                ? Double.POSITIVE_INFINITY
                : Math.min(room(orbit, orbit.values()), room(orbit, odd));
    }

    private static double room(Orbit orbit, double[] part) {
        double shrinking = -orbit.mesh().covariance(part, orbit.point().tangent());
        return shrinking > 0 ? orbit.mesh().covariance(part, part) / shrinking : Double.POSITIVE_INFINITY;
    }

    Optional<End> after(Orbit from, Orbit to, Cycle cycle) {
        shortestPeriod = Math.min(shortestPeriod, cycle.period());
        largestAmplitude = Math.max(largestAmplitude, to.amplitude());
        double asymmetry = Doubling.asymmetry(to.mesh(), to.values());
        largestAsymmetry = Math.max(largestAsymmetry, asymmetry);
        double stretch = to.logPeriod() - from.logPeriod();
        double move =
                Math.abs(to.parameter() - from.parameter()) / family.range().scale(to.parameter());
        drift = stretch > 0 ? move / stretch : Double.POSITIVE_INFINITY;
        settledSteps = drift < SETTLED ? settledSteps + 1 : 0;
        StateSpace space = family.space();
        if (to.amplitude() < Math.min(VANISHED, 0.05 * largestAmplitude)) {
            return Optional.of(End.HOPF);
        } else if (asymmetry < Math.min(VANISHED, 0.05 * largestAsymmetry) && asymmetry < 0.1 * to.amplitude()) {
            return Optional.of(End.PERIOD_DOUBLING);
        } else if (settledSteps > 1 && passesSaddle(to)) {
            return Optional.of(End.HOMOCLINIC);
        } else if (cycle.period() > LONGEST_PERIOD * shortestPeriod && drift < 1e-2) {
            return Optional.of(End.INFINITE_PERIOD);
        } else if (space.far(cycle.max()) || space.far(cycle.min())) {
            return Optional.of(End.UNBOUNDED);
        }
        return states().mapToObj(i -> atBound(i, to, cycle))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Next to a homoclinic orbit the precision may run out before the parameter has quite settled. */
    End stalledAt(Orbit orbit) {
        return drift < 1e-3 && passesSaddle(orbit) ? End.HOMOCLINIC : End.STALLED;
    }

    private Optional<End> atBound(int state, Orbit orbit, Cycle cycle) {
        StateSpace space = family.space();
        if (orbit.equations().coordinates().logarithmic(state)) {
            if (cycle.min()[state] < NO_ANIMAL * space.sizes()[state]) {
                return Optional.of(End.NEAR_EXTINCTION);
            }
            return Optional.of(End.EXTINCTION).filter(end -> space.nearBound(state, cycle.max(), 1e-6));
        }
        return Optional.of(End.BOUND)
                .filter(end -> cycle.min()[state] < space.lower()[state] && !space.nearBound(state, cycle.min(), 1e-6));
    }

    /** Whether Newton's step from the slowest point of the orbit is short, and leads to a saddle. */
    private boolean passesSaddle(Orbit orbit) {
        int n = family.states();
        double[] slowest = {};
        double least = Double.POSITIVE_INFINITY;
        for (int offset = 0; offset < orbit.mesh().periodIndex(); offset += n) {
            double[] point = orbit.equations().coordinates().point(orbit.values(), offset);
            double speed = Vectors.scaledNorm(family.rates(point), Arrays.copyOf(family.scales(point), n));
            if (speed < least) {
                least = speed;
                slowest = point;
            }
        }
        Lu lu = new Lu(n);
        if (slowest.length == 0 || !lu.factor(family.jacobian(slowest))) {
            return false;
        }
        double[] step = family.rates(slowest);
        lu.solve(step);
        return Vectors.scaledNorm(step, Arrays.copyOf(family.scales(slowest), n)) < NEAR_SADDLE
                && family.spectrum(slowest)
                        .filter(spectrum -> spectrum.leading().getReal() > 0
                                && spectrum.eigenvalues().get(n - 1).getReal() < 0)
                        .isPresent();
    }

    private IntStream states() {
        return IntStream.range(0, family.states());
    }
}
