package org.refugia.plugin.policy.replay;

import java.util.List;
import org.refugia.plugin.policy.path.Path;
import org.refugia.plugin.policy.path.Schedule;

/**
 * What came of simulating a policy.
 *
 * @param value the scaled present value. Over an infinite horizon without discounting it is the total of the rent above
 *     the steady state's, and NaN if the policy never gets there
 * @param restingRent the rent of the steady state in which it ends; NaN if it does not
 * @param path the simulated states and the efforts applied, with the shadow prices that the plan had
 * @param gap the furthest that the states strayed from the plan
 * @param steered whether feedback had to keep them on it
 */
public record Outcome(
        double value,
        double restingRent,
        Path path,
        Schedule schedule,
        double gap,
        boolean steered,
        List<String> warnings) {
    public Outcome withValue(double other) {
        return new Outcome(other, restingRent, path, schedule, gap, steered, warnings);
    }
}
