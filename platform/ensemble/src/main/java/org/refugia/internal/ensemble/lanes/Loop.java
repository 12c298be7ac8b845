package org.refugia.internal.ensemble.lanes;

/** Code that runs over the lanes of some rows. It is public for the generated classes alone. */
public interface Loop {
    /**
     * Computes the places from {@code from} to below {@code to} of each row, which are a whole number of vectors.
     *
     * @param offsets where each of its rows starts in the memory
     */
    void run(double[] memory, int from, int to, int[] offsets, double[] numbers);
}
