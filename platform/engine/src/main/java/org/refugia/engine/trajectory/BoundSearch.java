package org.refugia.engine.trajectory;

/**
 * Finds the first time in a step at which a state must be held or let go, or a slide ends. Each has a margin that is
 * positive until then, and that the steps resolve: a state's height, a held state's fall, or a share's distance from
 * 0 and 1.
 */
final class BoundSearch {
    private static final int SAMPLES = 16;

    private final Course course;
    private final Regime regime;
    private final Resolution resolution;
    private final double[] point;
    private final double[] middle;
    private final double[] inRange;
    private final double[] rates;
    private double[][] margins = {};
    private double undershoot;
    private boolean strayed;

    BoundSearch(Course course, Flow flow) {
        this.course = course;
        regime = flow.regime;
        resolution = flow.resolution;
        point = new double[course.size];
        middle = new double[course.size];
        inRange = new double[course.size];
        rates = new double[course.size];
    }

    /** The time, or NaN if there is none. The step must start at the course's current state. */
    double firstChange(Stride stride) {
        undershoot = Double.NaN;
        strayed = false;
        if (regime.sliding() == null && staysClear(stride)) {
            return Double.NaN;
        }
        int count = course.modelSize + regime.surfaces().size();
        margins = margins.length == count ? margins : new double[count][SAMPLES + 1];
        for (int k = 0; k <= SAMPLES; k++) {
            double time = sampleTime(stride, k);
            double bad = changes(stride, time) && time > stride.start() ? time : Double.NaN;
            for (int m = 0; m < count; m++) {
                margins[m][k] = margin(m);
            }
            double dip = k < 2 ? Double.NaN : firstDip(stride, k - 1);
            if (!Double.isNaN(dip) || !Double.isNaN(bad)) {
                double good = sampleTime(stride, Double.isNaN(dip) ? k - 1 : k - 2);
                return stride.firstBad(good, Double.isNaN(dip) ? bad : dip, each -> changes(stride, each));
            }
        }
        return Double.NaN;
    }

    /**
     * The first time in the last step at which a state that began well above its bound lay below it, although its rate
     * does not point down there: the step was too long. NaN if there is none.
     */
    double undershoot() {
        return undershoot;
    }

    /** Whether the last step took any state below its bound, so that the integrator must be set right. */
    boolean strayed() {
        return strayed;
    }

    private static double sampleTime(Stride stride, int k) {
        return k == SAMPLES ? stride.end() : stride.start() + (stride.end() - stride.start()) * k / SAMPLES;
    }

    /** Whether each state stays further above its bound than it moves or bends in the step. */
    private boolean staysClear(Stride stride) {
        stride.unbounded(sampleTime(stride, SAMPLES / 2), middle);
        stride.unbounded(stride.end(), point);
        for (int i = 0; i < course.modelSize; i++) {
            double first = course.state[i];
            double reach = Math.abs(point[i] - first) + 2 * Math.abs(2 * middle[i] - first - point[i]);
            if (regime.held[i] || Math.min(first, point[i]) - course.bounds[i] < reach) {
                return false;
            }
        }
        return true;
    }

    /** A time between the neighbours of a sample at which a margin has dipped below zero, or NaN. */
    private double firstDip(Stride stride, int k) {
        double first = Double.NaN;
        for (int m = 0; m < margins.length; m++) {
            int index = m;
            if (Dips.mayDipAround(margins[m], k, SAMPLES)) {
                double lowest = Dips.lowest(sampleTime(stride, k - 1), sampleTime(stride, k + 1), time -> {
                    changes(stride, time);
                    return margin(index);
                });
                first = lowest > stride.start() && !(first < lowest) && changes(stride, lowest) ? lowest : first;
            }
        }
        return first;
    }

    /** A margin at the point that {@link #changes} looked at last. */
    private double margin(int index) {
        Sliding sliding = regime.sliding();
        if (sliding != null && index >= course.modelSize) {
            double share = sliding.shares[index - course.modelSize];
            return share * (1 - share);
        }
        return regime.held[index] ? -rates[index] : point[index] - course.bounds[index];
    }

    private boolean changes(Stride stride, double time) {
        stride.unbounded(time, point);
        Sliding sliding = regime.sliding();
        boolean inDoubt = sliding != null;
        for (int i = 0; i < course.size; i++) {
            inRange[i] = Math.max(point[i], course.bounds[i]);
            inDoubt |= regime.held[i] || point[i] < course.bounds[i];
        }
        if (!inDoubt) {
            return false;
        }
        regime.rates(time, inRange, rates);
        boolean changes = sliding != null && sliding.firstLeft() >= 0;
        for (int i = 0; i < course.modelSize; i++) {
            if (regime.held[i]) {
                changes |= rates[i] > 0;
            } else if (point[i] < course.bounds[i]) {
                changes |= rates[i] < 0;
                noteStray(i, time);
            }
        }
        return changes;
    }

    private void noteStray(int index, double time) {
        strayed = true;
        double height = course.state[index] - course.bounds[index];
        boolean resolved = height > 10 * resolution.allowedError(index, course.bounds[index]);
        if (resolved && rates[index] >= 0 && !(undershoot < time)) {
            undershoot = time;
        }
    }
}
