package org.refugia.internal.numerics.control;

import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.system.CompiledSystem;

/**
 * The size of an effort that matters to the stocks, whatever its unit and its limits: the one that would, to first
 * order in the states, shift an equilibrium by its whole size. For a Schaefer fishery that is {@code r/q}.
 */
public final class EffortScale {
    private static final int RUNGS = 81;
    private static final double RATIO = 4;

    private EffortScale() {}

    /** The positive rise of a parameter, from its value in the system, that matters at this equilibrium. */
    public static double of(CompiledSystem system, int parameter, double[] equilibrium, double[] scales) {
        double[] shifts = shifts(system, parameter, equilibrium, scales);
        double largest = 0;
        for (double shift : shifts) {
            largest = shift > largest ? shift : largest;
        }
        // An effort whose effect saturates may never shift the whole.
        double target = Math.min(1, largest / 2);
        for (int rung = 0; target > 0 && rung < RUNGS; rung++) {
            if (shifts[rung] >= target) {
                return rise(rung) * Math.max(1 / RATIO, target / shifts[rung]);
            }
        }
        return 1;
    }

    private static double rise(int rung) {
        return Math.scalb(1.0, 2 * rung - RUNGS + 1);
    }

    private static double[] shifts(CompiledSystem system, int parameter, double[] equilibrium, double[] scales) {
        int size = system.dimension();
        double[] parameters = system.parameterValues();
        double start = parameters[parameter];
        double[] jacobian = new double[size * size];
        double[] resting = new double[size];
        system.compiledJacobian().evaluate(0, equilibrium, parameters, jacobian);
        system.compiledEquations().evaluate(0, equilibrium, parameters, resting);
        Lu lu = new Lu(size);
        boolean regular = lu.factor(jacobian);
        double[] shifts = new double[RUNGS];
        double[] rates = new double[size];
        for (int rung = 0; rung < RUNGS; rung++) {
            parameters[parameter] = start + rise(rung);
            system.compiledEquations().evaluate(0, equilibrium, parameters, rates);
            double[] shift = Vectors.plus(rates, -1, resting);
            if (regular) {
                lu.solve(shift);
            }
            shifts[rung] = Vectors.scaledNorm(shift, scales);
        }
        return shifts;
    }
}
