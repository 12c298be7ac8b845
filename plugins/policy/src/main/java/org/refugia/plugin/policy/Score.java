package org.refugia.plugin.policy;

import java.util.Optional;
import java.util.function.Predicate;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.problem.ScaledProblem;
import org.refugia.plugin.policy.problem.Units;
import org.refugia.plugin.policy.replay.Outcome;

/**
 * How a policy does, in the model's units. What does not exist is NaN.
 *
 * @param transientValue the present value less that of being at the steady state from the start
 * @param approachTime how long it takes to come within a tolerance of the steady state
 */
record Score(double presentValue, double transientValue, double approachTime) {
    static final Score NONE = new Score(Double.NaN, Double.NaN, Double.NaN);

    /** A scaled steady stock or rent below this is zero. */
    private static final double NOTHING = 1e-9;

    static Score of(Setting setting, Outcome outcome, Optional<double[]> steady, double tolerance) {
        ScaledProblem problem = setting.problem();
        Units units = problem.units();
        double time = steady.map(point -> approach(setting, outcome.path(), point, tolerance))
                .orElse(Double.NaN);
        double value = outcome.value();
        double present = setting.undiscounted() && !(Math.abs(outcome.restingRent()) < NOTHING) ? Double.NaN : value;
        double resting = setting.undiscounted() ? 0 : outcome.restingRent() / problem.discount();
        return new Score(present * units.value(), (value - resting) * units.value(), time * units.time());
    }

    /** Over an infinite horizon the states must stay near. Over a finite one they leave again, so the first time counts. */
    private static double approach(Setting setting, Path path, double[] steady, double tolerance) {
        Predicate<double[]> near = point -> {
            for (int i = 0; i < setting.problem().states(); i++) {
                double size = Math.abs(steady[i]) > NOTHING ? Math.abs(steady[i]) : 1;
                if (!(Math.abs(point[i] - steady[i]) <= tolerance * size)) {
                    return false;
                }
            }
            return true;
        };
        return setting.horizon().infinite() ? path.timeFromWhich(near) : path.firstTime(near);
    }
}
