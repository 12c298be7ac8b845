package org.refugia.internal.numerics.roots;

import org.refugia.math.CompiledFunction;

/** As many equations {@code F(x) = 0} as unknowns. Where F is undefined its values are NaN or infinite. */
public interface Equations {
    void residual(double[] x, double[] residual);

    /** Fills {@code jacobian} with ∂F/∂x, row by row. {@link Newton} asks for the residual at this x just before. */
    void jacobian(double[] x, double[] jacobian);

    /** Compiled functions, at these parameters and time zero. */
    static Equations of(CompiledFunction function, CompiledFunction derivative, double[] parameters) {
        return new Equations() {
            @Override
            public void residual(double[] x, double[] residual) {
                function.evaluate(0, x, parameters, residual);
            }

            @Override
            public void jacobian(double[] x, double[] jacobian) {
                derivative.evaluate(0, x, parameters, jacobian);
            }
        };
    }
}
