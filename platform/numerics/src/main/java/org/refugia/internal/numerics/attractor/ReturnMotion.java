package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.refugia.fault.ComputationException;
import org.refugia.internal.numerics.attractor.ReturnMap.Orbit;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.internal.numerics.roots.Face;

/**
 * The change in the state over a number of returns. Its Jacobian comes from central differences of whole runs, which
 * unlike the variational equations also hold across events, switches and bounds.
 */
final class ReturnMotion implements Motion {
    /** Runs that magnify their error beyond this share of a state, as long chaotic ones do, tell nothing. */
    private static final double MAX_NOISE = 1e-6;

    private final Voyage voyage;
    private final int laps;
    private final BitSet pinned;
    private final double precision;
    private ReturnMap map;
    private boolean extrapolating;

    /** The states in {@code pinned} are to stay at their bounds. */
    ReturnMotion(Voyage voyage, ReturnMap map, int laps, BitSet pinned) {
        this.voyage = voyage;
        this.map = map;
        this.laps = laps;
        this.pinned = pinned;
        precision = voyage.system().definition().discrete() ? 1e-15 * laps : 10 * voyage.fine();
    }

    /** The modes at a point, from differences of fourth order, which cost twice as much. */
    Optional<Modes> accurateModes(double[] point) {
        extrapolating = true;
        Optional<Modes> modes = linearize(point).map(LinearModel::modes);
        extrapolating = false;
        return modes;
    }

    /** The return map, whose section follows an orbit that shrinks or grows. */
    ReturnMap map() {
        return map;
    }

    @Override
    public Optional<LinearModel> linearize(double[] point) {
        return orbit(point, voyage.fine()).flatMap(orbit -> {
            if (laps == 1 && map instanceof Section section && offCentre(section, orbit.window())) {
                map = section.moved(
                        orbit.window().middle(section.state()), orbit.last().elapsed());
                return orbit(point, voyage.fine())
                        .map(first -> first.last().state())
                        .flatMap(moved -> orbit(moved, voyage.fine()).flatMap(next -> model(moved, next)));
            }
            return model(point, orbit);
        });
    }

    @Override
    public double[] displacement(double[] point) {
        return displacement(point, voyage.fine());
    }

    /** The orbit of a point over all laps, if it completes them. */
    Optional<Orbit> orbit(double[] point, double tolerance) {
        try {
            return Optional.of(map.follow(point, laps, tolerance))
                    .filter(orbit -> orbit.passages().size() == laps)
                    .filter(orbit -> pinned.stream().allMatch(i -> orbit.last().state()[i] == point[i]));
        } catch (ComputationException trialPointFails) {
            return Optional.empty();
        }
    }

    private static boolean offCentre(Section section, Window window) {
        return Math.abs(window.middle(section.state()) - section.level()) > 0.1 * window.range(section.state());
    }

    private double[] displacement(double[] point, double tolerance) {
        return orbit(point, tolerance)
                .map(orbit -> Vectors.plus(orbit.last().state(), -1, point))
                .orElseGet(() -> Arrays.stream(point).map(x -> Double.NaN).toArray());
    }

    private Optional<LinearModel> model(double[] point, Orbit orbit) {
        BitSet fixed = (BitSet) pinned.clone();
        map.fixedState().ifPresent(fixed::set);
        int[] free = Face.free(fixed, point.length);
        double[] displacement = Vectors.plus(orbit.last().state(), -1, point);
        double[] sizes = sizes(point, orbit.window());
        double[] noise = noise(point, displacement);
        if (!(Vectors.scaledNorm(noise, voyage.sizes(point)) < MAX_NOISE)) {
            return Optional.empty();
        }
        double[] jacobian = new double[free.length * free.length];
        double accuracy = 0;
        for (int j = 0; j < free.length; j++) {
            double nudge = nudge(point, free[j], sizes[free[j]]);
            double[] column = derivative(point, displacement, free[j], nudge);
            for (int i = 0; i < free.length; i++) {
                jacobian[i * free.length + j] = column[free[i]];
            }
            accuracy = Math.max(accuracy, Math.max(noise[free[j]] / nudge, Math.pow(precision, 2.0 / 3)));
        }
        if (!Vectors.finite(jacobian)) {
            return Optional.empty();
        }
        Modes modes = new Modes(Spectrum.of(jacobian, free.length).withNoise(accuracy), true);
        return Optional.of(new LinearModel(point, displacement, free, jacobian, modes, sizes, noise));
    }

    /** On a section, steps are measured against the orbit, which may be far smaller than the states. */
    private double[] sizes(double[] point, Window orbit) {
        double[] sizes = voyage.sizes(point);
        map.fixedState().ifPresent(state -> {
            double swing = voyage.swing(state, orbit);
            for (int i = 0; i < sizes.length; i++) {
                double reach = Math.max(orbit.range(i), swing * sizes[i]);
                sizes[i] = voyage.lower()[i] < 0 ? reach : Math.min(sizes[i], reach);
            }
        });
        return sizes;
    }

    /** The error of a run is estimated from one with a looser tolerance, lest it be taken for a slow drift. */
    private double[] noise(double[] point, double[] displacement) {
        double[] rough =
                voyage.system().definition().discrete() ? displacement : displacement(point, 10 * voyage.fine());
        double[] noise = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double size = voyage.lower()[i] < 0 ? voyage.size(i, point[i]) : point[i];
            noise[i] = Math.max(precision * size, Math.abs(rough[i] - displacement[i]));
        }
        return noise;
    }

    private double nudge(double[] point, int state, double size) {
        double room = point[state] - voyage.lower()[state];
        if (room < Voyage.UNDERFLOW) {
            return 1e-8 * voyage.peak(state);
        }
        double magnitude = Math.min(room, Math.max(size, voyage.size(state, point[state])));
        return Math.min(0.05 * size, Math.cbrt(precision) * magnitude / 2);
    }

    private double[] derivative(double[] point, double[] displacement, int state, double nudge) {
        double[] fine = difference(point, displacement, state, nudge);
        if (!extrapolating || point[state] - 2 * nudge < voyage.lower()[state]) {
            return fine;
        }
        double[] coarse = difference(point, displacement, state, 2 * nudge);
        return Vectors.plus(fine, 1.0 / 3, Vectors.plus(fine, -1, coarse));
    }

    private double[] difference(double[] point, double[] displacement, int state, double nudge) {
        double[] above = point.clone();
        double[] below = point.clone();
        above[state] += nudge;
        boolean central = point[state] - nudge >= voyage.lower()[state];
        below[state] -= central ? nudge : 0;
        double[] change = Vectors.plus(displacement(above), -1, central ? displacement(below) : displacement);
        return Arrays.stream(change)
                .map(entry -> entry / (above[state] - below[state]))
                .toArray();
    }
}
