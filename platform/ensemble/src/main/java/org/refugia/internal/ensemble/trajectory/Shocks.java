package org.refugia.internal.ensemble.trajectory;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.refugia.internal.ensemble.members.Seeds;

/**
 * One member's noise, by Strang splitting: half an interval of the model's own flow, the exact solution of {@code dx =
 * σ x dW} over the whole interval, and the other half of the flow. The solution is a factor exp(σ ΔW - σ² h/2), which is
 * positive and has mean 1. For independent multiplicative noises the scheme has weak order 2 (Ninomiya and Victoir
 * 2008, Applied Mathematical Finance 15). In discrete time the factor follows each step of the map.
 */
final class Shocks {
    private static final int NOISE_STREAM = 1;

    private final Plan.Noise noise;
    private final double interval;
    private final double firstTime;
    private final double[] deviations;
    private RandomGenerator random = new SplittableRandom(0);
    private int applied;

    Shocks(Itinerary itinerary, Plan.Noise noise) {
        this.noise = noise;
        interval = itinerary.span() / noise.steps();
        firstTime = itinerary.start() + (itinerary.discrete() ? interval : interval / 2);
        deviations = noise.intensities().clone();
        for (int i = 0; i < deviations.length; i++) {
            deviations[i] *= Math.sqrt(interval);
        }
    }

    /** Starts a stream anew, and returns a uniform number that is independent of its shocks. */
    double begin(long stream) {
        random = Seeds.stream(noise.seed(), stream, NOISE_STREAM);
        applied = 0;
        return Seeds.openUnit(random);
    }

    double interval() {
        return interval;
    }

    double nextTime() {
        return applied < noise.steps() ? firstTime + applied * interval : Double.POSITIVE_INFINITY;
    }

    void apply(double[] state) {
        for (int i = 0; i < deviations.length; i++) {
            double deviation = deviations[i];
            if (deviation > 0) {
                state[i] *= Math.exp(deviation * (random.nextGaussian() - deviation / 2));
            }
        }
        applied++;
    }
}
