package org.refugia.engine.trajectory;

/** Holds a state at its bound while the equations drive it down, and lets it go when its rate turns. */
final class Holding {
    private final Course course;
    private final Regime regime;
    private final Resolution resolution;

    /** For each state: when it was last caught, how far it would have sunk since, and its greatest height so far. */
    private final double[] since;

    private final double[] deficits;
    private final double[] heights;

    Holding(Course course, Regime regime, Resolution resolution) {
        this.course = course;
        this.regime = regime;
        this.resolution = resolution;
        since = new double[course.size];
        deficits = new double[course.size];
        heights = new double[course.size];
    }

    /** Decides which states are held from the current point on. */
    void review() {
        double[] rates = null;
        for (int i = 0; i < course.modelSize; i++) {
            boolean hold = course.state[i] <= course.bounds[i];
            if (hold) {
                if (rates == null) {
                    rates = new double[course.size];
                    regime.rates(course.time, course.state, rates);
                }
                hold = rates[i] < 0;
            }
            if (hold && !regime.held[i]) {
                since[i] = course.time;
                deficits[i] = 0;
            }
            regime.held[i] = hold;
        }
    }

    /** Follows a step that began at {@code before}. */
    void follow(double[] before) {
        for (int i = 0; i < course.modelSize; i++) {
            heights[i] = Math.max(heights[i], before[i] - course.bounds[i]);
        }
    }

    /** Records what holding a state has added to it. Less than the tolerance is numerical error, not the equations. */
    void add(int index, double deficit) {
        boolean known = deficits[index] > resolution.allowedError(index, heights[index]);
        deficits[index] += deficit;
        if (!known && deficits[index] > resolution.allowedError(index, heights[index])) {
            course.warnHeld(index, since[index], "the equations drive it lower");
        }
    }
}
