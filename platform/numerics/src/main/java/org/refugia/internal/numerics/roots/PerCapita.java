package org.refugia.internal.numerics.roots;

import java.util.BitSet;

/**
 * Equations in which some are divided by their state's distance from its bound. That removes the roots at which those
 * states are extinct, which would otherwise draw most of Newton's iterations to them.
 */
final class PerCapita implements Equations {
    private final Equations equations;
    private final int[] divided;
    private final double[] bounds;
    private final double[] latest;

    PerCapita(Equations equations, BitSet divided, double[] bounds) {
        this.equations = equations;
        this.divided = divided.stream().toArray();
        this.bounds = bounds;
        latest = new double[bounds.length];
    }

    @Override
    public void residual(double[] x, double[] residual) {
        equations.residual(x, residual);
        for (int i : divided) {
            residual[i] /= x[i] - bounds[i];
            latest[i] = residual[i];
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        equations.jacobian(x, jacobian);
        for (int i : divided) {
            jacobian[i * x.length + i] -= latest[i];
            for (int j = 0; j < x.length; j++) {
                jacobian[i * x.length + j] /= x[i] - bounds[i];
            }
        }
    }
}
