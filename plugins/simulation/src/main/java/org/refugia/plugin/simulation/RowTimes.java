package org.refugia.plugin.simulation;

import org.refugia.Analysis;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.model.Timing;

/** The times of a simulation's rows: from the first in equal steps, and a last one exactly at the end. */
final class RowTimes {
    static final long MOST_ROWS = 10_000_000;

    private static final double DEFAULT_SPAN = 100;
    private static final double DEFAULT_ROWS = 100;

    /** A row this close to the end, as a share of the step, is the last row. */
    private static final double MERGED = 1e-7;

    final double start;
    final double first;
    final double until;
    final long count;
    private final double step;

    /** The power of ten that makes the first time and the step whole, so that the fourth row is 0.3 exactly; or 0. */
    private final double decimals;

    private RowTimes(double start, double first, double until, double step) {
        this.start = start;
        this.first = first;
        this.until = until;
        this.step = step;
        double rows = until > first ? Math.max(1, Math.ceil((until - first) / step - MERGED)) + 1 : 1;
        if (rows > MOST_ROWS + 1) {
            throw new InputException("a step of " + Numbers.brief(step) + " makes " + Numbers.brief(rows)
                    + " rows, over the limit of " + MOST_ROWS + "; choose a longer --step or an earlier --until");
        }
        count = (long) rows;
        decimals = decimals();
    }

    static RowTimes of(Analysis analysis) {
        Timing timing = analysis.system().definition().timing();
        boolean discrete = analysis.system().definition().discrete();
        double start = timing.start();
        double until =
                analysis.find(SimulateAnalyzer.UNTIL).orElse(timing.until().orElse(start + DEFAULT_SPAN));
        if (!(until >= start)) {
            throw new InputException("--until must be at least the model's start, " + Numbers.exact(start) + ", not "
                    + Numbers.exact(until));
        }
        double ownFirst = Math.max(start, timing.from().orElse(start));
        double first = analysis.find(SimulateAnalyzer.FROM).orElse(ownFirst <= until ? ownFirst : start);
        if (first < start || first > until) {
            throw new InputException("--from must be from the model's start at " + Numbers.brief(start)
                    + " to the end at " + Numbers.brief(until) + ", not " + Numbers.brief(first));
        }
        double step = analysis.find(SimulateAnalyzer.STEP)
                .orElse(timing.step().orElse(discrete ? 1 : roundStep(until - first)));
        if (discrete) {
            requireWhole("--until", until, start);
            requireWhole("--from", first, start);
            requireWhole("--step", step, 0);
        }
        return new RowTimes(start, first, until, step);
    }

    double at(long row) {
        if (row == count - 1) {
            return until;
        }
        return decimals > 0
                ? (Math.rint(first * decimals) + (double) row * Math.rint(step * decimals)) / decimals
                : first + (double) row * step;
    }

    private double decimals() {
        double largest = Math.max(Math.abs(first), Math.abs(until));
        for (double power = 1; power <= 1e22 && largest * power < 1e15; power *= 10) {
            if (Math.rint(first * power) / power == first && Math.rint(step * power) / power == step) {
                return power;
            }
        }
        return 0;
    }

    /** The largest of 1, 2 and 5 times a power of ten that gives the default number of rows, or more. */
    private static double roundStep(double span) {
        double most = Math.max(span / DEFAULT_ROWS * (1 + MERGED), Double.MIN_NORMAL);
        int exponent = (int) Math.floor(Math.log10(most));
        double leading = most / Math.pow(10, exponent);
        return Double.parseDouble((leading >= 5 ? "5e" : leading >= 2 ? "2e" : "1e") + exponent);
    }

    private static void requireWhole(String option, double value, double origin) {
        double steps = value - origin;
        if (Math.abs(steps - Math.rint(steps)) > 1e-9 * Math.min(1, steps)) {
            throw new InputException("a discrete-time model moves in steps of 1, so " + option + " cannot be "
                    + Numbers.exact(value) + (origin == 0 ? "" : " when the start is " + Numbers.exact(origin)));
        }
    }
}
