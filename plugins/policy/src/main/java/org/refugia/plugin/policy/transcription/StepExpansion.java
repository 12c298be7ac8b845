package org.refugia.plugin.policy.transcription;

import static org.refugia.plugin.policy.transcription.Interval.STAGES;

import org.refugia.plugin.policy.problem.ScaledProblem;

/** The exact derivatives of one step by its inputs: the states at its start, then its efforts. */
final class StepExpansion {
    /**
     * A value to second order.
     *
     * @param hessian row by row
     */
    record Quadratic(double[] gradient, double[] hessian) {}

    private final Flow flow;
    private final RadauStep step;
    private final Interval interval;
    private final int n;
    private final int inputs;

    /** For each input, how the states at all stages move with it. */
    private final double[][] sensitivities;

    /** The stages with the shadow prices of the last {@link #pullBack}. */
    private final double[][] pricedStages = new double[STAGES][];

    StepExpansion(Flow flow, RadauStep step) {
        this.flow = flow;
        this.step = step;
        interval = step.interval();
        n = flow.problem().states();
        inputs = flow.inputs();
        sensitivities = new double[inputs][STAGES * n];
        for (int input = 0; input < inputs; input++) {
            for (int row = 0; row < STAGES * n; row++) {
                sensitivities[input][row] = input < n ? (row % n == input ? 1 : 0) : push(row, input);
            }
            step.stageMatrix().solve(sensitivities[input]);
        }
    }

    RadauStep step() {
        return step;
    }

    double[] pricedStage(int stage) {
        return pricedStages[stage];
    }

    /** The states at each stage in turn, to first order, if the step started from another point. */
    double[] predict(double[] start) {
        double[] stages = new double[STAGES * n];
        for (int stage = 0; stage < STAGES; stage++) {
            System.arraycopy(step.stage(stage), 0, stages, stage * n, n);
        }
        for (int input = 0; input < inputs; input++) {
            int entry = input < n ? input : n + input;
            double change = start[entry] - step.start()[entry];
            for (int row = 0; row < stages.length; row++) {
                stages[row] += change * sensitivities[input][row];
            }
        }
        return stages;
    }

    /** The step's rent plus the discounted value of the states at its end, as a function of the inputs. */
    Quadratic pullBack(Quadratic later) {
        double[] multipliers = new double[STAGES * n];
        for (int row = 0; row < multipliers.length; row++) {
            int stage = row / n;
            multipliers[row] = interval.weights()[stage] * step.sample(stage).rentSlope(row % n)
                    + (stage == STAGES - 1 ? interval.decay() * later.gradient()[row % n] : 0);
        }
        step.stageMatrix().solveTransposed(multipliers);
        Quadratic value = new Quadratic(new double[inputs], new double[inputs * inputs]);
        for (int stage = 0; stage < STAGES; stage++) {
            pricedStages[stage] = priced(stage, multipliers);
            addGradient(stage, multipliers, value.gradient());
            double[] curvature = flow.hessian(interval.stageTime(stage), pricedStages[stage]);
            addCurvature(stage, interval.weights()[stage], curvature, inputs, value.hessian());
        }
        addCurvature(STAGES - 1, interval.decay(), later.hessian(), n, value.hessian());
        return value;
    }

    /** The direct effect of an effort on one stage equation. */
    private double push(int row, int input) {
        double sum = 0;
        for (int j = 0; j < STAGES; j++) {
            sum += interval.coupling(row / n, j) * step.sample(j).rateSlope(row % n, input);
        }
        return sum;
    }

    /** A stage with its discrete adjoint (Hager, Numer. Math. 87, 2000). */
    private double[] priced(int stage, double[] multipliers) {
        ScaledProblem problem = flow.problem();
        double[] point = step.stage(stage).clone();
        for (int state = 0; state < n; state++) {
            double sum = 0;
            for (int i = 0; i < STAGES; i++) {
                sum += interval.coupling(i, stage) * multipliers[i * n + state];
            }
            point[problem.price(state)] = sum / interval.weights()[stage];
        }
        return point;
    }

    private void addGradient(int stage, double[] multipliers, double[] gradient) {
        Flow.Sample sample = step.sample(stage);
        for (int state = 0; state < n; state++) {
            gradient[state] += multipliers[stage * n + state];
        }
        for (int input = n; input < inputs; input++) {
            double switching = sample.rentSlope(input);
            for (int state = 0; state < n; state++) {
                switching += pricedStages[stage][n + state] * sample.rateSlope(state, input);
            }
            gradient[input] += interval.weights()[stage] * switching;
        }
    }

    /** Adds {@code weight·SᵀCS}, where C is over the first {@code size} of a stage's states and efforts. */
    private void addCurvature(int stage, double weight, double[] curvature, int size, double[] hessian) {
        double[] bent = new double[inputs];
        for (int a = 0; a < inputs; a++) {
            for (int i = 0; i < size; i++) {
                double sum = a >= n && size > n ? curvature[i * size + a] : 0;
                for (int j = 0; j < n; j++) {
                    sum += curvature[i * size + j] * sensitivities[a][stage * n + j];
                }
                bent[i] = weight * sum;
            }
            for (int b = a; b < inputs; b++) {
                double sum = b >= n ? bent[b] : 0;
                for (int i = 0; i < n; i++) {
                    sum += bent[i] * sensitivities[b][stage * n + i];
                }
                hessian[a * inputs + b] += sum;
                hessian[b * inputs + a] = hessian[a * inputs + b];
            }
        }
    }
}
