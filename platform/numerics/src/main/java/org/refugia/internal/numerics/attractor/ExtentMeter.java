package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.refugia.internal.numerics.roots.GoldenSection;
import org.refugia.math.CompiledFunction;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Step;
import org.refugia.system.StepObserver;

/** Measures means by Gauss-Legendre quadrature on each step, and extremes by golden-section search within it. */
final class ExtentMeter implements StepObserver {
    /** The five Gauss nodes, between points at and just inside the ends, which carry no weight. */
    private static final double[] NODES = {
        0, 1e-4, 0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332, 1 - 1e-4, 1
    };

    private static final double[] WEIGHTS = {
        0, 0, 0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095, 0, 0
    };

    private final CompiledFunction function;
    private final double[] parameters;
    private final boolean discrete;
    private final double[] state;
    private final double[] values;
    private final double[][] samples;
    private final double[] integral;
    private final double[] min;
    private final double[] max;
    private double duration;

    ExtentMeter(CompiledSystem system, CompiledFunction function) {
        this.function = function;
        parameters = system.parameterValues();
        discrete = system.definition().discrete();
        state = new double[system.dimension()];
        values = new double[function.size()];
        samples = new double[discrete ? 1 : NODES.length][function.size()];
        integral = new double[function.size()];
        min = new double[function.size()];
        max = new double[function.size()];
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
    }

    @Override
    public boolean accept(Step step) {
        double length = step.end() - step.start();
        duration += length;
        for (int k = 0; k < samples.length; k++) {
            evaluate(step, NODES[k], samples[k]);
            double weight = discrete ? 1 : WEIGHTS[k];
            for (int i = 0; weight > 0 && i < integral.length; i++) {
                integral[i] += length * weight * samples[k][i];
            }
        }
        for (int i = 0; i < integral.length; i++) {
            max[i] = extreme(step, i, 1, max[i]);
            min[i] = -extreme(step, i, -1, -min[i]);
        }
        return true;
    }

    Extent extent() {
        double[] mean = new double[integral.length];
        Arrays.setAll(mean, i -> min[i] == max[i] ? min[i] : integral[i] / duration);
        return new Extent(mean, min.clone(), max.clone());
    }

    /** The larger of the record and the step's largest value of {@code sign} times an output. */
    private double extreme(Step step, int output, int sign, double record) {
        int best = 0;
        for (int k = 1; k < samples.length; k++) {
            best = sign * samples[k][output] > sign * samples[best][output] ? k : best;
        }
        double value = sign * samples[best][output];
        if (best > 0 && best < samples.length - 1) {
            double drop = value - Math.min(sign * samples[best - 1][output], sign * samples[best + 1][output]);
            if (value + drop > record) {
                value = refine(step, output, sign, best);
            }
        }
        return Math.max(record, value);
    }

    private double refine(Step step, int output, int sign, int node) {
        DoubleUnaryOperator signed = share -> {
            evaluate(step, share, values);
            return sign * values[output];
        };
        return GoldenSection.maximum(signed, NODES[node - 1], NODES[node], NODES[node + 1]);
    }

    private void evaluate(Step step, double share, double[] outputs) {
        double time = Math.min(step.end(), step.start() + share * (step.end() - step.start()));
        step.interpolate(time, state);
        function.evaluate(time, state, parameters, outputs);
    }
}
