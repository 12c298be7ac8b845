package org.refugia.plugin.policy.transcription;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.Expression;
import org.refugia.plugin.policy.problem.PointFunction;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** The rates and the rent, with their derivatives by the inputs of a step: the states, then the efforts. */
final class Flow {
    /** The flow at one point. Its outputs are the rates, then the rent. */
    record Sample(double[] numbers, int states, int inputs) {
        double rate(int state) {
            return numbers[state];
        }

        double rent() {
            return numbers[states];
        }

        double rateSlope(int state, int input) {
            return numbers[states + 1 + state * inputs + input];
        }

        double rentSlope(int input) {
            return rateSlope(states, input);
        }
    }

    private final ScaledProblem problem;
    private final PointFunction flow;
    private final PointFunction hessian;
    private final boolean autonomous;

    Flow(ScaledProblem problem) {
        this.problem = problem;
        autonomous = problem.source().autonomous();
        List<Expression> inputs = new ArrayList<>(problem.point());
        inputs.subList(problem.states(), 2 * problem.states()).clear();
        List<Expression> outputs = new ArrayList<>(problem.rates());
        outputs.add(problem.rent());
        outputs.addAll(problem.algebra().jacobian(List.copyOf(outputs), inputs));
        flow = problem.compile(outputs);
        List<Expression> gradient = problem.algebra().jacobian(List.of(problem.hamiltonian()), inputs);
        hessian = problem.compile(problem.algebra().jacobian(gradient, inputs));
    }

    ScaledProblem problem() {
        return problem;
    }

    boolean autonomous() {
        return autonomous;
    }

    int inputs() {
        return problem.states() + problem.efforts();
    }

    Sample at(double time, double[] point) {
        return new Sample(flow.at(time, point), problem.states(), inputs());
    }

    /** The Hamiltonian's second derivatives by the inputs, row by row. */
    double[] hessian(double time, double[] point) {
        return hessian.at(time, point);
    }
}
