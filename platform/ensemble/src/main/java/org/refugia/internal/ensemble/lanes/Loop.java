package org.refugia.internal.ensemble.lanes;

/** Code that runs over the lanes of some rows. It is public for the generated classes alone. */
public interface Loop {
    /**
     * Computes the first {@code lanes} lanes, which are a whole number of vectors.
     *
     * @param offsets where each of its rows starts in the memory
     */
    void run(double[] memory, int lanes, int[] offsets, double[] numbers);
}
