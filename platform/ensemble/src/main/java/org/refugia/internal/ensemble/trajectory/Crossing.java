package org.refugia.internal.ensemble.trajectory;

import org.refugia.system.Step;

/**
 * Finds the first time within a step at which something changes. That is known by margins, smooth functions that are
 * positive before it. The step is halved until each margin is nearly straight, or is further from zero than it bends;
 * so a margin that dips below zero and comes back within the step is found too.
 */
final class Crossing {
    /** What is searched. */
    interface Probe {
        /** Fills in the margins at a time within the step, and tells whether the change has happened by then. */
        boolean hasChanged(Step step, double time, double[] margins);
    }

    private static final int DEEPEST = 20;

    /** A margin that is mere rounding noise would otherwise be halved everywhere. */
    private static final int MOST_HALVINGS = 200;

    /** A parabola is monotone if it bends by less than a quarter of its rise. */
    private static final double STRAIGHT = 0.1;

    private static final double PRECISION = 1e-12;

    private final Probe probe;
    private final int size;
    private final double[] atStart;
    private final double[] atEnd;
    private final double[] atTrial;
    private final double[][] atMiddle = new double[DEEPEST][];
    private int halvings;

    Crossing(Probe probe, int size) {
        this.probe = probe;
        this.size = size;
        atStart = new double[size];
        atEnd = new double[size];
        atTrial = new double[size];
    }

    /** A time just after the first change, or NaN if there is none. */
    double first(Step step) {
        if (probe.hasChanged(step, step.start(), atStart)) {
            return step.start();
        }
        halvings = 0;
        boolean changed = probe.hasChanged(step, step.end(), atEnd);
        return search(step, new Span(step.start(), atStart, step.end(), atEnd), changed, 0);
    }

    private record Span(double from, double[] left, double to, double[] right) {}

    private double search(Step step, Span span, boolean changedAtEnd, int depth) {
        if (depth == DEEPEST || halvings++ >= MOST_HALVINGS) {
            return changedAtEnd ? locate(step, span) : Double.NaN;
        }
        if (atMiddle[depth] == null) {
            atMiddle[depth] = new double[size];
        }
        double[] margins = atMiddle[depth];
        double middle = (span.from + span.to) / 2;
        boolean changed = probe.hasChanged(step, middle, margins);
        Span early = new Span(span.from, span.left, middle, margins);
        Span late = new Span(middle, margins, span.to, span.right);
        if (isPlain(span, margins)) {
            return changed || changedAtEnd ? locate(step, changed ? early : late) : Double.NaN;
        }
        double found = search(step, early, changed, depth + 1);
        return Double.isNaN(found) ? search(step, late, changedAtEnd, depth + 1) : found;
    }

    private boolean isPlain(Span span, double[] middle) {
        for (int i = 0; i < size; i++) {
            double left = span.left[i];
            double right = span.right[i];
            double bend = Math.abs(middle[i] - (left + right) / 2);
            if (bend > STRAIGHT * Math.abs(right - left) && Math.min(middle[i], Math.min(left, right)) < 2 * bend) {
                return false;
            }
        }
        return true;
    }

    /** The Illinois variant of false position, with a bisection now and then to be sure of an end. */
    private double locate(Step step, Span span) {
        double from = span.from;
        double to = span.to;
        double precision = Math.max(PRECISION * (to - from), 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
        int lastMoved = 0;
        for (int trial = 1; to - from > 2 * precision; trial++) {
            double guess = from + (to - from) * (trial % 6 == 0 ? 0.5 : earliestShare(span.left, span.right));
            double time = Math.max(from + precision, Math.min(to - precision, guess));
            boolean changed = probe.hasChanged(step, time, atTrial);
            System.arraycopy(atTrial, 0, changed ? span.right : span.left, 0, size);
            int moved = changed ? 1 : -1;
            if (moved == lastMoved) {
                halve(changed ? span.left : span.right);
            }
            lastMoved = moved;
            from = changed ? from : time;
            to = changed ? time : to;
        }
        return to;
    }

    private double earliestShare(double[] left, double[] right) {
        double earliest = 2;
        for (int i = 0; i < size; i++) {
            double share = left[i] / (left[i] - right[i]);
            if (left[i] >= 0 && right[i] <= 0 && share < earliest) {
                earliest = share;
            }
        }
        return earliest > 1 ? 0.5 : earliest;
    }

    private static void halve(double[] margins) {
        for (int i = 0; i < margins.length; i++) {
            margins[i] /= 2;
        }
    }
}
