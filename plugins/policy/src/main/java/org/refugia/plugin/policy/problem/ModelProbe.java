package org.refugia.plugin.policy.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refugia.internal.numerics.control.Control;
import org.refugia.internal.numerics.control.HarvestProblem;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/** Tells the shape of a problem from samples of its rates and rent, which works for rates given as code too. */
final class ModelProbe {
    /** How the rent and the rates depend on an effort. */
    enum Shape {
        LINEAR,
        /** The rates are linear in it and the rent is convex, so no value between the limits is ever best. */
        CONVEX,
        CURVED
    }

    /** What becomes of a state at its lower bound. */
    enum Floor {
        /** The equations never drive it below. */
        SAFE,
        /** Some effort drives it below, so the bound constrains the policy. */
        BINDING,
        /** It starts there and can never leave. */
        ABSENT
    }

    private static final int SAMPLES = 12;
    private static final double ROUNDING = 1e-11;

    private final HarvestProblem problem;
    private final Units units;
    private final CompiledFunction flow;
    private final int n;

    ModelProbe(HarvestProblem problem, Units units) {
        this.problem = problem;
        this.units = units;
        CompiledSystem system = problem.system();
        List<Expression> outputs = new ArrayList<>(system.equations());
        outputs.add(problem.rent());
        flow = system.compile(outputs);
        n = system.dimension();
    }

    Shape shape(int effort) {
        Control control = problem.controls().get(effort);
        double span = control.hasUpperLimit() ? control.max() - control.min() : 10 * units.efforts()[effort];
        boolean convex = false;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double share = (sample + 0.5) / SAMPLES;
            double[] low = flowWithEffort(sample, effort, control.min());
            double[] high = flowWithEffort(sample, effort, control.min() + span);
            double[] between = flowWithEffort(sample, effort, control.min() + share * span);
            for (int i = 0; i <= n; i++) {
                double sag = low[i] + share * (high[i] - low[i]) - between[i];
                if (Math.abs(sag) <= ROUNDING * (Math.abs(low[i]) + Math.abs(high[i])) && Double.isFinite(sag)) {
                    continue;
                }
                if (i < n || !(sag > 0 && Double.isFinite(sag))) {
                    return Shape.CURVED;
                }
                convex = true;
            }
        }
        return convex ? Shape.CONVEX : Shape.LINEAR;
    }

    Floor floor(int state) {
        double bound = problem.system().lowerBounds()[state];
        if (!Double.isFinite(bound)) {
            return Floor.SAFE;
        }
        boolean still = problem.system().initialState()[state] == bound && problem.autonomous();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] states = states(sample);
            states[state] = bound;
            double rate = flow(sample, states, efforts(sample))[state];
            if (rate < 0) {
                return Floor.BINDING;
            }
            still &= rate == 0;
        }
        return still ? Floor.ABSENT : Floor.SAFE;
    }

    private double[] flowWithEffort(int sample, int effort, double value) {
        double[] efforts = efforts(sample);
        efforts[effort] = value;
        return flow(sample, states(sample), efforts);
    }

    private double[] flow(int sample, double[] states, double[] efforts) {
        double[] outputs = new double[n + 1];
        double time = units.modelTime(4 * spread(sample, n + efforts.length));
        flow.evaluate(time, states, problem.systemAt(efforts).parameterValues(), outputs);
        return outputs;
    }

    private double[] states(int sample) {
        double[] states = new double[n];
        Arrays.setAll(states, i -> units.states()[i] * (0.1 + 1.4 * spread(sample, i)));
        return states;
    }

    private double[] efforts(int sample) {
        double[] efforts = new double[problem.controls().size()];
        for (int j = 0; j < efforts.length; j++) {
            Control control = problem.controls().get(j);
            efforts[j] = control.clamp(control.min() + 4 * units.efforts()[j] * spread(sample, n + j));
        }
        return efforts;
    }

    /** A Weyl sequence: evenly spread over (0, 1), and different along each axis. */
    private static double spread(int sample, int axis) {
        return ((sample + 1) * Math.sqrt(Math.PI + axis)) % 1;
    }
}
