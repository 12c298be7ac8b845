package org.refugia.engine.trajectory;

import java.util.Arrays;
import org.refugia.system.Tolerances;

/**
 * Gives each state an absolute tolerance that suits its size. A stock of 1e-30 is as alive as one of 1, and the time at
 * which it recovers depends on its leading digits; so a stock that sinks towards the absolute tolerance is measured in
 * a smaller unit from there on. Units are powers of two, which add no rounding error, and never exceed 1.
 */
final class Resolution {
    /** A new unit lasts until the stock has fallen by this factor. */
    private static final double HEADROOM = 1e-6;

    /** A stock below this is taken as zero, before a product of three such stocks underflows. */
    private static final double EXTINCT = 1e-100;

    /** A state this far above the size that its unit was chosen for gets a larger one. */
    private static final double OUTGROWN = 1e12;

    final Tolerances tolerances;
    final double[] units;

    private final Course course;
    private final Regime regime;
    private final LostStocks lost;

    /** In units of 1, the size below which the absolute tolerance outweighs the relative one. */
    private final double crossover;

    private final double[] reviewBelow;
    private double largestSoFar;

    Resolution(Course course, Regime regime, Tolerances tolerances) {
        this.course = course;
        this.regime = regime;
        this.tolerances = tolerances;
        lost = new LostStocks(course, regime);
        crossover = tolerances.absolute() / tolerances.relative();
        units = new double[course.size];
        reviewBelow = new double[course.size];
        Arrays.fill(units, 1);
    }

    double allowedError(int index, double value) {
        return tolerances.absolute() * units[index] + tolerances.relative() * Math.abs(value);
    }

    /** Chooses the units for the current state. */
    void review() {
        for (int i = 0; i < course.modelSize; i++) {
            if (isStock(i) && course.state[i] < EXTINCT) {
                lost.add(i, EXTINCT);
                course.state[i] = 0;
            }
            largestSoFar = Math.max(largestSoFar, Math.abs(course.state[i]));
        }
        double[] floors = null;
        for (int i = 0; i < course.modelSize; i++) {
            double wanted = wantedUnit(i);
            if (wanted < 1) {
                floors = floors == null
                        ? new RoundingNoise(course, regime).finestErrors(Math.ulp(largestSoFar))
                        : floors;
                wanted = Math.max(wanted, floors[i] / tolerances.absolute());
            }
            units[i] = wanted < 1 ? Math.scalb(1.0, Math.getExponent(wanted)) : 1;
            planReview(i);
        }
    }

    /** Returns to the user's absolute tolerance, and tells whether that is a change. */
    boolean coarsen() {
        boolean changed = false;
        for (int i = 0; i < course.modelSize; i++) {
            changed |= units[i] < 1;
            units[i] = 1;
            planReview(i);
        }
        return changed;
    }

    /** Follows a step from {@code before} to the current state, and tells whether the units are due for review. */
    boolean follow(double[] before) {
        boolean due = false;
        for (int i = 0; i < course.modelSize; i++) {
            double value = course.state[i];
            largestSoFar = Math.max(largestSoFar, Math.abs(value));
            due |= value < before[i] && isStock(i) && value < Math.max(EXTINCT, reviewBelow[i]);
            due |= units[i] < 1 && Math.abs(value) > OUTGROWN * crossover * units[i];
            if (before[i] > 0 && value < before[i] && value < allowedError(i, 0) && course.bounds[i] == 0) {
                lost.add(i, allowedError(i, 0));
            }
        }
        lost.watch();
        return due;
    }

    private boolean isStock(int index) {
        return course.bounds[index] == 0 && course.state[index] > 0;
    }

    private double wantedUnit(int index) {
        if (isStock(index)) {
            return course.state[index] < 0.1 * crossover ? HEADROOM * course.state[index] / crossover : 1;
        }
        // A state at zero, or one that may pass through it, is measured against the model's largest.
        return largestSoFar > 0 && largestSoFar < crossover ? Math.max(EXTINCT, largestSoFar) : 1;
    }

    private void planReview(int index) {
        double usual = 0.1 * crossover * units[index];
        double value = course.state[index];
        // Where rounding kept the unit from shrinking, try again only after a real fall, and not once it is lost.
        reviewBelow[index] = value <= 0 || value > usual ? usual : value > allowedError(index, 0) ? value / 100 : 0;
    }
}
