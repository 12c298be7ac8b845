package org.refugia.plugin.policy.path;

import org.refugia.internal.numerics.control.Regime;

/** A stretch of time in which one effort keeps one regime. */
public record Arc(Regime regime, double start, double end) {
    public double length() {
        return end - start;
    }

    public Arc from(double time) {
        return new Arc(regime, time, end);
    }

    public Arc to(double time) {
        return new Arc(regime, start, time);
    }
}
