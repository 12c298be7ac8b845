package org.refugia.plugin.policy.transcription;

/** Chooses the efforts of a first trajectory on a mesh. */
interface Guide {
    /** The point from which to cross an interval: these states, with efforts strictly within their limits. */
    double[] start(Interval interval, double[] states);

    /** A point that moves through the interval as the states are expected to. */
    double[] reference(double time, Interval interval);
}
