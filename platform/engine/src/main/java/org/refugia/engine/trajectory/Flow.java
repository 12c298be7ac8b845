package org.refugia.engine.trajectory;

import java.util.Arrays;
import org.refugia.system.SmoothSystem;
import org.refugia.system.Tolerances;

/**
 * The smooth system that the integrator sees between two changes of regime, each state in the unit of its
 * {@link Resolution}.
 *
 * <p>A state that rests at a bound or on a threshold would let the steps grow past the time of its release. So the
 * place of a held state integrates the rate that it would have, and one more place for each sliding surface integrates
 * the share of its far side: the steps then resolve both.
 */
final class Flow implements SmoothSystem {
    private static final double DIFFERENCE = Math.sqrt(Math.ulp(1.0));

    final Regime regime;
    final Resolution resolution;

    private final Course course;
    private final int size;
    private final double[] point;
    private int undefined = -1;

    Flow(FrozenEquations equations, Course course, Tolerances tolerances) {
        this.course = course;
        size = course.size;
        regime = new Regime(new Branches(equations, course), size);
        resolution = new Resolution(course, regime, tolerances);
        point = new double[size];
    }

    /** The current state, as the integrator sees it. */
    double[] start() {
        double[] scaled = new double[dimension()];
        for (int i = 0; i < size; i++) {
            scaled[i] = course.state[i] / resolution.units[i];
        }
        return scaled;
    }

    /** Fills {@code state} with the model's states, which may lie beyond their bounds. */
    void unscale(double[] scaled, double[] state) {
        for (int i = 0; i < size; i++) {
            state[i] = regime.held[i] ? course.bounds[i] : scaled[i] * resolution.units[i];
        }
    }

    /** A state whose rate was undefined at a finite point since the last call, or -1. */
    int takeUndefined() {
        int index = undefined;
        undefined = -1;
        return index;
    }

    @Override
    public int dimension() {
        return size + regime.surfaces().size();
    }

    @Override
    public void rates(double time, double[] scaled, double[] rates) {
        unscale(scaled, point);
        regime.rates(time, point, rates);
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(rates[i]) && regime.branches.firstUndefined(point) < 0 && undefined < 0) {
                undefined = i;
            }
            rates[i] /= resolution.units[i];
        }
        Sliding sliding = regime.sliding();
        for (int k = 0; sliding != null && k < sliding.shares.length; k++) {
            rates[size + k] = Double.isNaN(sliding.shares[k]) ? 0 : sliding.shares[k];
        }
    }

    /** A slope that is infinite, as that of {@code sqrt(x)} at 0, is taken as zero: it only steers an iteration. */
    @Override
    public void jacobian(double time, double[] scaled, double[] jacobian) {
        if (regime.sliding() != null) {
            differenceJacobian(time, scaled, jacobian);
            return;
        }
        unscale(scaled, point);
        regime.branches.evaluate(regime.branches.equations.jacobian.get(), time, point, regime.modes, jacobian);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = jacobian[i * size + j] * (resolution.units[j] / resolution.units[i]);
                jacobian[i * size + j] = regime.held[j] || !Double.isFinite(entry) ? 0 : entry;
            }
        }
    }

    @Override
    public void timeDerivative(double time, double[] scaled, double[] derivative) {
        if (regime.sliding() != null) {
            double later = time + DIFFERENCE * Math.max(1, Math.abs(time));
            difference(time, scaled, later, scaled, later - time, derivative);
            return;
        }
        unscale(scaled, point);
        regime.branches.evaluate(regime.branches.equations.timeDerivative.get(), time, point, regime.modes, derivative);
        for (int i = 0; i < size; i++) {
            derivative[i] /= resolution.units[i];
        }
    }

    private void differenceJacobian(double time, double[] scaled, double[] jacobian) {
        int count = dimension();
        double[] column = new double[count];
        Arrays.fill(jacobian, 0);
        for (int j = 0; j < size; j++) {
            double[] moved = scaled.clone();
            moved[j] += DIFFERENCE * Math.abs(scaled[j]) + resolution.tolerances.absolute();
            difference(time, scaled, time, moved, moved[j] - scaled[j], column);
            for (int i = 0; i < count; i++) {
                jacobian[i * count + j] = Double.isFinite(column[i]) ? column[i] : 0;
            }
        }
    }

    private void difference(
            double time, double[] scaled, double movedTime, double[] moved, double distance, double[] quotient) {
        double[] base = new double[quotient.length];
        rates(time, scaled, base);
        rates(movedTime, moved, quotient);
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = (quotient[i] - base[i]) / distance;
        }
    }
}
