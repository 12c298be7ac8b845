package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.Arrays;

/**
 * A division of one period, scaled to run from 0 to 1, and the layout of an orbit on it: the coordinates at each stage
 * of each interval, then the logarithm of the period, then the parameter. An interval starts with the last stage of the
 * one before, so every orbit is closed.
 *
 * @param times the ends of the intervals
 * @param dimension the number of coordinates
 */
record Mesh(double[] times, int dimension) {
    private static final int MAX_INTERVALS = 500;
    private static final int MIN_INTERVALS = 16;

    /** Intervals for each unit of ∫|u⁽⁶⁾|^(1/6), which holds the polynomials' error near 1e-8. */
    private static final double RESOLUTION = 2.6;

    /** The most by which disturbances are to grow within one interval. */
    private static final double E_FOLDS = 3;

    /** A coordinate as a function of the phase. */
    interface Profile {
        double at(double phase, int coordinate);
    }

    static Mesh uniform(int intervals, int dimension) {
        double[] times = new double[intervals + 1];
        Arrays.setAll(times, j -> (double) j / intervals);
        return new Mesh(times, dimension);
    }

    int intervals() {
        return times.length - 1;
    }

    double width(int interval) {
        return times[interval + 1] - times[interval];
    }

    int periodIndex() {
        return intervals() * STAGES * dimension;
    }

    int parameterIndex() {
        return periodIndex() + 1;
    }

    /** Where the coordinates of a stage begin; stage 0 is the start of the interval. */
    int index(int interval, int stage) {
        int node = interval * STAGES + stage - 1;
        return (node < 0 ? intervals() * STAGES - 1 : node) * dimension;
    }

    /** The phase of the stages, counted through all intervals from 0; it goes on below 0 and above 1. */
    double phase(int node) {
        int wrapped = Math.floorMod(node, intervals() * STAGES);
        int interval = wrapped / STAGES;
        double turns = Math.floorDiv(node, intervals() * STAGES);
        return turns + times[interval] + width(interval) * Radau.node(wrapped % STAGES + 1);
    }

    /** The weight in an integral over the period of the stage that an entry of an orbit belongs to. */
    double weight(int entry) {
        int node = entry / dimension;
        return width(node / STAGES) * Radau.weight(node % STAGES + 1);
    }

    double[] sample(Profile profile, double logPeriod, double parameter) {
        double[] orbit = new double[parameterIndex() + 1];
        for (int entry = 0; entry < periodIndex(); entry++) {
            orbit[entry] = profile.at(phase(entry / dimension), entry % dimension);
        }
        orbit[periodIndex()] = logPeriod;
        orbit[parameterIndex()] = parameter;
        return orbit;
    }

    /** An orbit, or a change of one, moved from another mesh to this. */
    double[] take(Mesh other, double[] orbit) {
        return sample(other.profile(orbit), orbit[other.periodIndex()], orbit[other.parameterIndex()]);
    }

    Profile profile(double[] orbit) {
        return (phase, coordinate) -> {
            double wrapped = phase - Math.floor(phase);
            int found = Arrays.binarySearch(times, wrapped);
            int interval = Math.min(intervals() - 1, found >= 0 ? found : -found - 2);
            double place = (wrapped - times[interval]) / width(interval);
            double sum = 0;
            for (int l = 0; l <= STAGES; l++) {
                sum += Radau.lagrange(l, place) * orbit[index(interval, l) + coordinate];
            }
            return sum;
        };
    }

    /** The derivative by the phase, at every stage. */
    double[] slopes(double[] orbit) {
        double[] slopes = new double[orbit.length];
        for (int entry = 0; entry < periodIndex(); entry++) {
            int node = entry / dimension;
            for (int l = 0; l <= STAGES; l++) {
                slopes[entry] += Radau.slope(l, node % STAGES + 1) * orbit[index(node / STAGES, l) + entry % dimension];
            }
            slopes[entry] /= width(node / STAGES);
        }
        return slopes;
    }

    double[] means(double[] orbit) {
        double[] means = new double[dimension];
        for (int entry = 0; entry < periodIndex(); entry++) {
            means[entry % dimension] += weight(entry) * orbit[entry];
        }
        return means;
    }

    /** The mean product of two orbits' departures from their means. */
    double covariance(double[] a, double[] b) {
        double[] meansOfA = means(a);
        double[] meansOfB = means(b);
        double sum = 0;
        for (int entry = 0; entry < periodIndex(); entry++) {
            sum += weight(entry) * (a[entry] - meansOfA[entry % dimension]) * (b[entry] - meansOfB[entry % dimension]);
        }
        return sum;
    }

    /**
     * The mesh that spreads an orbit's error evenly (de Boor, 1973), with as many intervals as it needs.
     *
     * @param sizes for each coordinate, what its error is relative to
     * @param expansions for each interval, the rate at which disturbances grow; no polynomial follows many e-folds
     */
    Mesh adaptedTo(double[] orbit, double[] sizes, double[] expansions) {
        double[] density = density(orbit, sizes);
        double[] load = new double[times.length];
        for (int j = 0; j < intervals(); j++) {
            load[j + 1] = load[j] + Math.max(density[j], expansions[j] / (E_FOLDS * RESOLUTION)) * width(j);
        }
        double even = 0.2 * load[intervals()] + 1;
        Arrays.setAll(load, j -> load[j] + even * times[j]);
        double total = load[intervals()];
        int count = (int) Math.max(MIN_INTERVALS, Math.min(MAX_INTERVALS, RESOLUTION * total));
        double[] adapted = new double[count + 1];
        for (int k = 1, j = 0; k < count; k++) {
            while (load[j + 1] < total * k / count) {
                j++;
            }
            adapted[k] = times[j] + width(j) * (total * k / count - load[j]) / (load[j + 1] - load[j]);
        }
        adapted[count] = 1;
        return new Mesh(adapted, dimension);
    }

    /** The sixth root of the sixth derivative, which shows in the jumps of the fifth between intervals. */
    private double[] density(double[] orbit, double[] sizes) {
        double[] density = new double[intervals()];
        for (int j = 0; j < intervals(); j++) {
            int next = (j + 1) % intervals();
            double jump = 0;
            for (int i = 0; i < dimension; i++) {
                jump = Math.max(jump, Math.abs(fifth(orbit, next, i) - fifth(orbit, j, i)) / sizes[i]);
            }
            double root = Math.pow(2 * jump / (width(j) + width(next)), 1.0 / (STAGES + 1));
            density[j] += root / 2;
            density[next] += root / 2;
        }
        return density;
    }

    private double fifth(double[] orbit, int interval, int coordinate) {
        double sum = 0;
        for (int l = 0; l <= STAGES; l++) {
            sum += Radau.highestDerivative(l) * orbit[index(interval, l) + coordinate];
        }
        return sum / Math.pow(width(interval), STAGES);
    }
}
