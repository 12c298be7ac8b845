package org.refugia.plugin.policy;

import java.util.List;
import java.util.SplittableRandom;
import org.refugia.plugin.policy.problem.ScaledProblem;

/** A first guess at the efforts. */
record Guess(String name, Pattern pattern) {
    /** How far an effort is above its lower limit, in its units. */
    interface Pattern {
        double at(int effort, double time);
    }

    private static final double HEAVY = 3;

    /** Enough to crash a stock, which pays if it sets back a predator or lets the young grow up. */
    private static final double CRASH = 15;

    private static final double SHARE_OF_PULSE = 0.15;

    /** The guesses in the order in which they are tried; pulses come first where they are known to pay. */
    static Guess number(int index, boolean pulsesFirst) {
        Guess least = new Guess("least effort", (effort, time) -> 0);
        Guess heavy = new Guess("heavy effort", (effort, time) -> HEAVY);
        List<Guess> fixed = pulsesFirst
                ? List.of(pulses("short", 5), pulses("medium", 10), pulses("long", 20), least, heavy)
                : List.of(least, heavy, random(0), pulses("medium", 10));
        return index < fixed.size() ? fixed.get(index) : random(index - fixed.size() + 1);
    }

    /** A point with the guess's efforts, which may be beyond their limits. */
    double[] at(ScaledProblem problem, double time) {
        double[] point = new double[problem.width()];
        for (int j = 0; j < problem.efforts(); j++) {
            point[problem.effort(j)] = problem.lower(j) + pattern.at(j, time);
        }
        return point;
    }

    private static Guess pulses(String length, double period) {
        return new Guess(length + " pulses", (effort, time) -> time / period % 1 < SHARE_OF_PULSE ? CRASH : 0);
    }

    /** It takes a new value each time that the time doubles. */
    private static Guess random(int number) {
        return new Guess("random " + (number + 1), (effort, time) -> {
            long seed = (1000L * number + effort) * 1000 + Math.getExponent(1 + 2 * time);
            return CRASH * Math.pow(new SplittableRandom(seed).nextDouble(), 4);
        });
    }
}
