package org.refugia.plugin.fitting.estimation;

/**
 * Maps the real line onto an unknown's range, with 0 at a chosen value. It is logarithmic towards a bound and towards
 * infinity, so that a unit step is a change by a factor whatever the units, and no step leaves the range.
 */
final class Coordinate {
    /** A start on a bound is moved inside by this share of the unknown's size. */
    private static final double INSIDE = 1e-3;

    /** Without bounds, the map is linear within this share of the chosen value around zero. */
    private static final double LINEAR_CORE = 0.1;

    private final Unknown unknown;
    private final boolean below;
    private final boolean above;
    private final double core;
    private final double origin;

    Coordinate(Unknown unknown, double value) {
        this.unknown = unknown;
        below = Double.isFinite(unknown.min());
        above = Double.isFinite(unknown.max());
        core = value == 0 ? unknown.typicalSize() : LINEAR_CORE * Math.abs(value);
        double margin = INSIDE * Math.min(unknown.typicalSize(), unknown.max() - unknown.min());
        origin = stretch(
                value <= unknown.min()
                        ? Math.max(unknown.min() + margin, Math.nextUp(unknown.min()))
                        : value >= unknown.max()
                                ? Math.min(unknown.max() - margin, Math.nextDown(unknown.max()))
                                : value);
    }

    double value(double position) {
        double u = origin + position;
        if (below && above) {
            double width = unknown.max() - unknown.min();
            return u < 0 ? unknown.min() + width / (1 + Math.exp(-u)) : unknown.max() - width / (1 + Math.exp(u));
        }
        return below ? unknown.min() + Math.exp(u) : above ? unknown.max() - Math.exp(-u) : core * Math.sinh(u);
    }

    /** The derivative of {@link #value}. */
    double slope(double position) {
        double u = origin + position;
        if (below && above) {
            return (unknown.max() - unknown.min()) / (2 + 2 * Math.cosh(u));
        }
        return below ? Math.exp(u) : above ? Math.exp(-u) : core * Math.cosh(u);
    }

    /** The position of a value inside the range. */
    double position(double value) {
        return stretch(value) - origin;
    }

    private double stretch(double value) {
        if (!below && !above) {
            double ratio = Math.abs(value) / core;
            return Math.copySign(Math.log(ratio + Math.hypot(ratio, 1)), value);
        }
        return (below ? Math.log(value - unknown.min()) : 0) - (above ? Math.log(unknown.max() - value) : 0);
    }
}
