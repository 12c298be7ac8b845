package org.refugia.plugin.bifurcation.cycle;

import java.util.Arrays;
import org.refugia.plugin.bifurcation.family.Family;

/**
 * The coordinates in which cycles are computed, all of order 1. A population that cannot recover from zero is taken by
 * its logarithm: a cycle may carry it down to 1e-50, and its period depends on just how low. One instance serves one
 * thread.
 */
final class Coordinates {
    private final Family family;
    private final int size;
    private final double[] units;
    private final boolean[] logarithmic;
    private final double[] point;
    private final double[] stretch;

    /** Coordinates for the cycles around a point, which gives the states and the parameter. */
    Coordinates(Family family, double[] centre) {
        this.family = family;
        size = family.states();
        units = Arrays.copyOf(family.scales(centre), size);
        logarithmic = new boolean[size];
        for (int i = 0; i < size; i++) {
            logarithmic[i] = family.space().lower()[i] == 0
                    && !family.space().atBound(i, centre)
                    && family.staysAtBound(centre, i);
        }
        point = new double[size + 1];
        stretch = new double[size];
    }

    Family family() {
        return family;
    }

    boolean logarithmic(int index) {
        return logarithmic[index];
    }

    double state(int index, double coordinate) {
        return units[index] * (logarithmic[index] ? Math.exp(coordinate) : coordinate);
    }

    double coordinate(int index, double state) {
        return logarithmic[index] ? Math.log(state / units[index]) : state / units[index];
    }

    /** The derivative of a state by its coordinate. */
    double stretch(int index, double state) {
        return logarithmic[index] ? state : units[index];
    }

    /** The states and the parameter at the stage of an orbit that begins at {@code offset}. */
    double[] point(double[] orbit, int offset) {
        double[] states = new double[size + 1];
        Arrays.setAll(states, i -> i < size ? state(i, orbit[offset + i]) : orbit[orbit.length - 1]);
        return states;
    }

    /** Fills the coordinates' rates at one stage, and their derivatives by the coordinates and the parameter. */
    void evaluate(double[] orbit, int offset, double[] rates, double[] jacobian) {
        for (int i = 0; i < size; i++) {
            point[i] = state(i, orbit[offset + i]);
            stretch[i] = stretch(i, point[i]);
        }
        point[size] = orbit[orbit.length - 1];
        family.evaluate(point, rates, jacobian);
        for (int i = 0; i < size; i++) {
            int row = i * (size + 1);
            rates[i] /= stretch[i];
            for (int j = 0; j < size; j++) {
                jacobian[row + j] = jacobian[row + j] * stretch[j] / stretch[i];
            }
            jacobian[row + size] /= stretch[i];
            jacobian[row + i] -= logarithmic[i] ? rates[i] : 0;
        }
    }
}
