package org.refugia.internal.ensemble;

import java.io.Serializable;

/**
 * A computation for each of the members {@code 0} to {@code size() - 1}. A member's result depends on its index alone:
 * not on the range it is computed in, the thread or the process. A job is made from an analysis and nothing else, so
 * another process that is given the same request makes the same job.
 *
 * @param <R> the results of a range of members
 */
public interface Job<R extends Serializable> {
    long size();

    /** The most members of one range: enough to hide the cost of starting one, and few enough to keep in memory. */
    int grain();

    /** Computes the members from {@code from} to below {@code to}. Several threads call this at once. */
    R compute(long from, long to);
}
