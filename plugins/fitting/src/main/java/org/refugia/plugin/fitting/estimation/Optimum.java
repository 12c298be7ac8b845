package org.refugia.plugin.fitting.estimation;

/**
 * Where a local search ended.
 *
 * @param cost the sum of squares; infinite if the search could not start
 * @param converged false if the search ran out of iterations while it was still improving
 */
public record Optimum(double[] values, double cost, boolean converged) {
    public boolean exists() {
        return Double.isFinite(cost);
    }

    /** Twice the log-likelihood that this loses against {@code best}, with σ at its best value in each. */
    public double deviance(Optimum best, int observations) {
        return cost == best.cost ? 0 : observations * Math.log(cost / best.cost);
    }
}
