package org.refugia.plugin.policy.problem;

import org.refugia.math.CompiledFunction;

/** Compiled expressions of scaled time and a scaled point. One instance serves one thread. */
public final class PointFunction {
    private final CompiledFunction function;
    private final double[] parameters;

    /** The point, followed by the units, which are variables so that the code serves every set of parameters. */
    private final double[] variables;

    PointFunction(CompiledFunction function, double[] parameters, double[] variables) {
        this.function = function;
        this.parameters = parameters;
        this.variables = variables;
    }

    /** The outputs, in a new array. */
    public double[] at(double time, double[] point) {
        double[] outputs = new double[function.size()];
        System.arraycopy(point, 0, variables, 0, point.length);
        function.evaluate(time, variables, parameters, outputs);
        return outputs;
    }
}
