package org.refugia.internal.ensemble;

import java.util.Iterator;
import java.util.stream.LongStream;

/** The members from {@code from} to below {@code to}. */
record Range(long from, long to) {
    /** With several ranges for each worker, an unlucky one does not keep the others waiting. */
    private static final int RANGES_PER_WORKER = 4;

    /** Cuts a job into consecutive ranges. */
    static Iterator<Range> split(Job<?> job, int workers) {
        long size = job.size();
        long length = Math.max(1, Math.min(job.grain(), size / (workers == 1 ? 1 : workers * RANGES_PER_WORKER)));
        return LongStream.iterate(0, from -> from < size, from -> from + length)
                .mapToObj(from -> new Range(from, Math.min(size, from + length)))
                .iterator();
    }
}
