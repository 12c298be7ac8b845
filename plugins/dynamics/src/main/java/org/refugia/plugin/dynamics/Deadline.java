package org.refugia.plugin.dynamics;

import org.refugia.Analysis;

/** A time budget that also watches for cancellation. */
public final class Deadline {
    private final Analysis analysis;
    private final long start = System.nanoTime();
    private final double seconds;

    public Deadline(Analysis analysis, double seconds) {
        this.analysis = analysis;
        this.seconds = seconds;
    }

    /** Whether there is time left. */
    public boolean inTime() {
        analysis.checkCancelled();
        return (System.nanoTime() - start) * 1e-9 < seconds;
    }

    public double seconds() {
        return seconds;
    }
}
