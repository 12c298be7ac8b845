package org.refugia.plugin.policy.arcs;

import org.refugia.plugin.policy.problem.ScaledProblem;

/**
 * The Hamiltonian sampled over one effort's whole range, where it must be greatest and not just stationary.
 *
 * @param gain the most that another effort adds to it, per unit of the change if that is more than one
 */
record Profile(double gain, boolean concave) {
    private static final int SAMPLES = 8;
    private static final double ROUNDING = 1e-6;

    static Profile of(CanonicalSystem system, int effort, double time, double[] point) {
        ScaledProblem problem = system.problem();
        int entry = problem.effort(effort);
        double present = system.hamiltonian(time, point);
        double[] trial = point.clone();
        double gain = 0;
        boolean concave = true;
        double height = Double.NaN;
        double slope = Double.NaN;
        for (int k = 0; k <= SAMPLES; k++) {
            double before = trial[entry];
            double share = Math.pow((double) k / SAMPLES, 2);
            trial[entry] = problem.lower(effort) + share * (problem.upper(effort) - problem.lower(effort));
            double value = system.hamiltonian(time, trial);
            double rise = (value - present) / Math.max(1, Math.abs(trial[entry] - point[entry]));
            double secant = (value - height) / (trial[entry] - before);
            gain = rise > gain ? rise : gain;
            concave &= !(secant > slope + ROUNDING);
            height = value;
            slope = secant;
        }
        return new Profile(gain, concave);
    }
}
