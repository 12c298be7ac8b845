package org.refugia.internal.numerics.attractor;

import java.util.Arrays;
import org.refugia.internal.numerics.roots.SteadyEquations;
import org.refugia.system.CompiledSystem;
import org.refugia.system.Tolerances;

/**
 * The size down to which states are followed with relative accuracy. A prey may crash to 1e-30 and recover, and how
 * long that takes sets the period; so the absolute tolerance follows a falling stock down.
 */
final class Depth {
    private static final double FIRST = 1e-6;
    private static final double STRIDE = 1e-8;
    private static final double DEEPEST = 1e-280;

    private final CompiledSystem system;
    private final double[] lower;
    private final double[] scales;
    private final double shallow;
    private double level;
    private boolean fixed;

    Depth(CompiledSystem system, double[] scales) {
        this.system = system;
        this.scales = scales;
        lower = system.lowerBounds();
        shallow = FIRST * Arrays.stream(scales).min().orElse(1);
        level = shallow;
        fixed = system.definition().discrete();
        for (double initial : system.initialState()) {
            level = initial > 0 ? Math.max(DEEPEST, Math.min(level, initial / 10)) : level;
        }
    }

    Tolerances tolerances(double relative) {
        return new Tolerances(relative, relative * level);
    }

    /** Looks at a step, and returns whether the tolerances have changed. */
    boolean adapt(double time, double[] from, double[] to) {
        for (int i = 0; !fixed && i < to.length; i++) {
            if (lower[i] == 0 && to[i] > 0 && to[i] < from[i] && to[i] < level && level > DEEPEST) {
                fixed = !decaysCleanly(time, to);
                level = fixed ? shallow : Math.max(DEEPEST, STRIDE * to[i]);
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the rates of all rare states stay in proportion to them. One such as {@code 1 - exp(-x)} drowns in
     * rounding instead, and asking for relative accuracy would stall the integrator.
     */
    private boolean decaysCleanly(double time, double[] state) {
        SteadyEquations equations = SteadyEquations.at(system, time);
        double[] near = shrunk(state, 1e-2);
        double[] far = shrunk(state, 1e-18);
        double[] nearRates = equations.residual(near);
        double[] farRates = equations.residual(far);
        for (int i = 0; i < state.length; i++) {
            if (far[i] != state[i] && far[i] > Double.MIN_NORMAL) {
                double a = nearRates[i] / near[i];
                double b = farRates[i] / far[i];
                if (!(Math.abs(a - b) <= 0.1 * Math.abs(a))) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[] shrunk(double[] state, double factor) {
        double[] shrunk = state.clone();
        Arrays.setAll(shrunk, i -> lower[i] == 0 && state[i] < 1e-4 * scales[i] ? factor * state[i] : state[i]);
        return shrunk;
    }
}
