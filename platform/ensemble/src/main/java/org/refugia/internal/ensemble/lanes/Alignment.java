package org.refugia.internal.ensemble.lanes;

/**
 * Finds where in an array vectors are aligned in memory, which makes a kernel a seventh faster. Java does not tell an
 * array's address, but a copy is plainly faster there. The answer bears on speed alone.
 */
final class Alignment {
    private static final int COPIED = 256;
    private static final int TRIES = 3;
    private static final int COPIES = 16;

    /** Moving the rows has a cost, so a new place must be clearly better. */
    private static final double CLEARLY = 0.93;

    /** The numbers that the array must have to spare. */
    static final int SCRATCH = 2 * COPIED + 16;

    private Alignment() {}

    /** The shift below {@code width} to use; the scratch starts at a multiple of the width. */
    static int bestShift(double[] memory, int scratch, int width, int current) {
        int best = current;
        double fastest = CLEARLY * nanoseconds(memory, scratch + current);
        for (int shift = 0; shift < width; shift++) {
            double time = nanoseconds(memory, scratch + shift);
            if (time < fastest) {
                fastest = time;
                best = shift;
            }
        }
        return best;
    }

    private static double nanoseconds(double[] memory, int at) {
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            long start = System.nanoTime();
            for (int copy = 0; copy < COPIES; copy++) {
                System.arraycopy(memory, at + COPIED, memory, at, COPIED);
            }
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) least;
    }
}
