package org.refugia.engine.trajectory;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.refugia.math.CompiledFunction;

/** Evaluates the frozen equations of one trajectory, in any choice of modes. */
final class Branches {
    private static final double NEAR = 1e-80;
    private static final double NEARER = 1e-100;
    private static final double VANISHED = 1e-35;

    final FrozenEquations equations;
    final int switchCount;

    private final Course course;
    private final double[] variables;
    private final double[] arguments;
    private final double[] inRange;

    Branches(FrozenEquations equations, Course course) {
        this.equations = equations;
        this.course = course;
        switchCount = equations.switches.size();
        variables = new double[course.size + switchCount];
        arguments = new double[switchCount];
        inRange = new double[course.size];
    }

    void evaluate(CompiledFunction function, double time, double[] state, double[] modes, double[] outputs) {
        if (switchCount == 0) {
            function.evaluate(time, state, course.parameters, outputs);
        } else {
            System.arraycopy(state, 0, variables, 0, course.size);
            System.arraycopy(modes, 0, variables, course.size, switchCount);
            function.evaluate(time, variables, course.parameters, outputs);
        }
    }

    /**
     * The rates. An integrator's stages reach past bounds and switches, where the formula in force is continued to keep
     * the step smooth. If it cannot be, as {@code sqrt(x)} cannot, the model's own rates at the bound stand in.
     */
    void rates(double time, double[] state, double[] modes, double[] rates) {
        evaluate(equations.rates, time, state, modes, rates);
        if (firstUndefined(rates) >= 0) {
            for (int i = 0; i < inRange.length; i++) {
                inRange[i] = Math.max(state[i], course.bounds[i]);
            }
            course.system.compiledEquations().evaluate(time, inRange, course.parameters, rates);
            if (firstUndefined(rates) >= 0) {
                takeLimits(time, rates);
            }
        }
    }

    /**
     * An empty stock makes {@code x*ln(x)} or {@code x*y/(x + y)} undefined, though each has a limit. Where two ways of
     * approach agree on one, it stands in.
     */
    private void takeLimits(double time, double[] rates) {
        double[] near = ratesNearZero(time, i -> NEAR * (2 + i));
        double[] nearer = ratesNearZero(time, i -> NEARER / (2 + i));
        for (int i = 0; i < course.size; i++) {
            if (Double.isNaN(rates[i]) && Math.abs(near[i] - nearer[i]) <= VANISHED + 1e-12 * Math.abs(near[i])) {
                rates[i] = Math.abs(nearer[i]) <= VANISHED ? 0 : nearer[i];
            }
        }
    }

    private double[] ratesNearZero(double time, IntToDoubleFunction lifted) {
        double[] point = inRange.clone();
        for (int i = 0; i < point.length; i++) {
            point[i] = point[i] == 0 && course.bounds[i] == 0 ? lifted.applyAsDouble(i) : point[i];
        }
        double[] rates = new double[course.size];
        course.system.compiledEquations().evaluate(time, point, course.parameters, rates);
        return rates;
    }

    /** The index of the first state whose entry is not finite, or -1. */
    int firstUndefined(double[] values) {
        for (int i = 0; i < course.size; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Each switch's argument, in an array that the next call overwrites. */
    double[] arguments(double time, double[] state, double[] modes) {
        evaluate(equations.arguments.get(), time, state, modes, arguments);
        return arguments;
    }

    /** The derivatives of a switch's argument by the states and, last, by time. */
    void gradient(int index, double time, double[] state, double[] modes, double[] gradient) {
        evaluate(equations.gradient(index), time, state, modes, gradient);
    }

    /** Gives the chosen switches the modes of this point. Each pass settles one more level of nesting. */
    void settle(double time, double[] state, double[] modes, BitSet chosen) {
        boolean changed = !chosen.isEmpty();
        while (changed) {
            changed = false;
            double[] values = arguments(time, state, modes);
            for (int k = chosen.nextSetBit(0); k >= 0; k = chosen.nextSetBit(k + 1)) {
                double mode = equations.switches.get(k).mode(values[k]);
                changed |= Double.compare(mode, modes[k]) != 0;
                modes[k] = mode;
            }
        }
    }

    /** The switches whose arguments depend on any of these. */
    BitSet outerTo(BitSet inner) {
        BitSet outer = new BitSet();
        for (int k = 0; k < switchCount; k++) {
            outer.set(k, equations.switches.get(k).inner().intersects(inner));
        }
        return outer;
    }
}
