package org.refugia.internal.ensemble.members;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random numbers that are a function of the seed, the member and their place in its stream, and so the same in whatever
 * order the members are computed. The generator is SplitMix64, which hashes a counter (Steele, Lea and Flood 2014, Fast
 * splittable pseudorandom number generators).
 */
public final class Seeds {
    private Seeds() {}

    /** One member's stream. Streams that differ in {@code purpose} are independent. */
    public static RandomGenerator stream(long seed, long member, int purpose) {
        // Splitting gives the stream an increment of its own, so that it cannot run into another's stretch.
        return new SplittableRandom(hash(hash(hash(seed) + purpose) + member)).split();
    }

    /** A uniform number strictly between 0 and 1. */
    public static double openUnit(RandomGenerator random) {
        return ((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    private static long hash(long key) {
        return new SplittableRandom(key).nextLong();
    }
}
