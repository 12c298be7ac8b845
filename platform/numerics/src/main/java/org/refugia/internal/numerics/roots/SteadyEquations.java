package org.refugia.internal.numerics.roots;

import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.math.CompiledFunction;
import org.refugia.system.CompiledSystem;

/**
 * The equations whose roots are a system's equilibria: the rates, or in discrete time the next state less the present
 * one. Safe to share between threads.
 */
public final class SteadyEquations implements Equations {
    private static final double NUDGE = 1e-6;

    private final CompiledFunction equations;
    private final CompiledFunction derivative;
    private final double[] parameters;
    private final boolean discrete;
    private final double time;

    private SteadyEquations(CompiledSystem system, double time) {
        equations = system.compiledEquations();
        derivative = system.compiledJacobian();
        parameters = system.parameterValues();
        discrete = system.definition().discrete();
        this.time = time;
    }

    /** The equations of an autonomous system. */
    public static SteadyEquations of(CompiledSystem system) {
        return at(system, system.definition().timing().start());
    }

    /** The equations with time frozen. */
    public static SteadyEquations at(CompiledSystem system, double time) {
        return new SteadyEquations(system, time);
    }

    @Override
    public void residual(double[] x, double[] residual) {
        equations.evaluate(time, x, parameters, residual);
        for (int i = 0; discrete && i < x.length; i++) {
            residual[i] -= x[i];
        }
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
        derivative.evaluate(time, x, parameters, jacobian);
        for (int i = 0; discrete && i < x.length; i++) {
            jacobian[i * x.length + i] -= 1;
        }
    }

    /** The residual, in a new array. */
    public double[] residual(double[] x) {
        double[] residual = new double[x.length];
        residual(x, residual);
        return residual;
    }

    /** The Jacobian of the residual, in a new array. */
    public double[] jacobian(double[] x) {
        double[] jacobian = new double[x.length * x.length];
        jacobian(x, jacobian);
        return jacobian;
    }

    /** The Jacobian of the model's own equations, whose eigenvalues decide stability in either kind of time. */
    public double[] linearization(double[] x) {
        double[] jacobian = new double[x.length * x.length];
        derivative.evaluate(time, x, parameters, jacobian);
        return jacobian;
    }

    /** Whether each residual is within this share of the change that moving the states by a millionth makes in it. */
    boolean vanishAt(double[] x, double[] scales, double share) {
        double[] residual = residual(x);
        double[] change = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] += NUDGE * Math.max(Math.abs(x[j]), NUDGE * scales[j]);
            double[] there = residual(moved);
            for (int i = 0; i < x.length; i++) {
                change[i] += Double.isFinite(there[i]) ? Math.abs(there[i] - residual[i]) : 0;
            }
        }
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(residual[i]) || Math.abs(residual[i]) > share * change[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the Jacobian is all but singular here, as it is on a line of equilibria. */
    public boolean degenerateAt(double[] x) {
        double[] jacobian = jacobian(x);
        if (!Vectors.finite(jacobian)) {
            return true;
        }
        Spectrum spectrum = Spectrum.of(jacobian, x.length);
        return spectrum.byModulus().get(x.length - 1).norm() <= 1e4 * spectrum.noise();
    }
}
