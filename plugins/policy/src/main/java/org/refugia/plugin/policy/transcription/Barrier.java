package org.refugia.plugin.policy.transcription;

import java.util.List;
import org.refugia.internal.numerics.control.Regime;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.transcription.StepExpansion.Quadratic;

/**
 * The logarithmic barrier on the efforts' limits and on exhaustible stocks, with the limits' multipliers. It is
 * discounted like rent, so it weighs the same at all times and each barrier problem has a steady state of its own.
 */
final class Barrier {
    /** The share of the way to a limit that one iteration may go. */
    private static final double TO_BOUNDARY = 0.995;

    /** How far a multiplier may stray from {@code weight/slack}, as a factor. */
    private static final double MULTIPLIER_SPREAD = 1e6;

    /** The penalty on a stock begins this far above its bound, to make up for what it lets through. */
    private static final double STOCK_MARGIN = 1e-7;

    private final ScaledProblem problem;

    /** For each step, the multiplier of each effort's lower limit, then of its upper one. */
    private final double[][] multipliers;

    private double weight;

    Barrier(ScaledProblem problem, List<RadauStep> steps, double weight) {
        this.problem = problem;
        this.weight = weight;
        multipliers = new double[steps.size()][2 * problem.efforts()];
        for (int k = 0; k < steps.size(); k++) {
            for (int limit = 0; limit < multipliers[k].length; limit++) {
                multipliers[k][limit] = weight / slack(steps.get(k), limit);
            }
        }
    }

    /** Whether an iterate may have these states: only one that is exhaustible can be below its bound. */
    static boolean tolerates(ScaledProblem problem, double[] point) {
        for (int i = 0; i < problem.states(); i++) {
            if (!(problem.isExhaustible(i) || problem.isWithinBound(point, i))) {
                return false;
            }
        }
        return true;
    }

    /** The effort nearest to the wanted one that goes only part of the way from the present one to a limit. */
    static double inside(ScaledProblem problem, int effort, double present, double wanted) {
        double least = present + TO_BOUNDARY * (problem.lower(effort) - present);
        double most = present + TO_BOUNDARY * (problem.upper(effort) - present);
        double nearest = Math.max(least, Math.min(most, wanted));
        return nearest > problem.lower(effort) && nearest < problem.upper(effort) ? nearest : present;
    }

    double weight() {
        return weight;
    }

    void setWeight(double weight) {
        this.weight = weight;
    }

    /** What it adds to a step's rent. */
    double value(RadauStep step) {
        double sum = 0;
        for (int j = 0; j < problem.efforts(); j++) {
            sum += Math.log(slack(step, 2 * j) * slack(step, 2 * j + 1));
        }
        for (int i = 0; i < problem.states(); i++) {
            sum += problem.isExhaustible(i) ? stockTerm(step, i) : 0;
        }
        return weight * step.interval().weight() * sum;
    }

    /** Adds the terms of the stocks to the value of the states at a step's end. */
    void addStockTerms(RadauStep step, Quadratic later) {
        double scale = weight * step.interval().weight() / step.interval().decay();
        for (int i = 0; i < problem.states(); i++) {
            if (problem.isExhaustible(i)) {
                double room = room(step, i);
                double knee = Math.max(room, weight);
                later.gradient()[i] += scale * (2 * knee - room) / (knee * knee);
                later.hessian()[i * problem.states() + i] -= scale / (knee * knee);
            }
        }
    }

    /** Adds the primal-dual terms of the efforts, and a damping, to the value of step k's inputs. */
    void addEffortTerms(int k, RadauStep step, double damping, Quadratic value) {
        double length = step.interval().weight();
        int inputs = value.gradient().length;
        for (int j = 0; j < problem.efforts(); j++) {
            int input = problem.states() + j;
            double below = slack(step, 2 * j);
            double above = slack(step, 2 * j + 1);
            // A multiplier that lags behind the push on its limit would leave a convex rent there unopposed.
            double push = problem.freeRegime(j) == Regime.INTERIOR ? value.gradient()[input] / length : 0;
            double stiffness =
                    Math.max(multipliers[k][2 * j], -push) / below + Math.max(multipliers[k][2 * j + 1], push) / above;
            value.gradient()[input] += length * weight * (1 / below - 1 / above);
            value.hessian()[input * inputs + input] -= length * (stiffness + damping);
        }
    }

    /** Takes the multipliers' Newton step for {@code multiplier·slack = weight}, given that of the efforts. */
    void follow(List<RadauStep> before, List<RadauStep> after) {
        for (int k = 0; k < multipliers.length; k++) {
            for (int limit = 0; limit < multipliers[k].length; limit++) {
                double was = slack(before.get(k), limit);
                double now = slack(after.get(k), limit);
                double old = multipliers[k][limit];
                double moved = Math.max((1 - TO_BOUNDARY) * old, (weight - old * (now - was)) / was);
                double central = weight / now;
                multipliers[k][limit] =
                        Math.max(central / MULTIPLIER_SPREAD, Math.min(central * MULTIPLIER_SPREAD, moved));
            }
        }
    }

    /**
     * A stock answers to all earlier efforts, so a step cannot be trimmed to keep it within its bound. Near the bound
     * the logarithm therefore goes on as its Taylor parabola, a penalty that lets iterates cross and come back.
     */
    private double stockTerm(RadauStep step, int state) {
        double knee = Math.max(room(step, state), weight);
        double beyond = (room(step, state) - knee) / knee;
        return Math.log(knee) + beyond - beyond * beyond / 2;
    }

    private double room(RadauStep step, int state) {
        return step.end()[state] - problem.bound(state) - STOCK_MARGIN;
    }

    private double slack(RadauStep step, int limit) {
        int j = limit / 2;
        double effort = step.start()[problem.effort(j)];
        return limit % 2 == 0 ? effort - problem.lower(j) : problem.upper(j) - effort;
    }
}
