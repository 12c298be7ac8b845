package org.refugia.engine.trajectory;

import java.util.BitSet;
import org.refugia.internal.support.text.Numbers;

/** Watches the stocks that sank below what could be followed, and warns if one would grow again by itself. */
final class LostStocks {
    /** A stock this far above the level at which it was lost is being followed again. */
    private static final double CLEAR = 1e4;

    private final Course course;
    private final Regime regime;
    private final BitSet lost = new BitSet();
    private final double[] levels;
    private final double[] times;
    private int watched = -1;

    LostStocks(Course course, Regime regime) {
        this.course = course;
        this.regime = regime;
        levels = new double[course.modelSize];
        times = new double[course.modelSize];
    }

    void add(int index, double level) {
        if (!lost.get(index)) {
            lost.set(index);
            levels[index] = level;
            times[index] = course.time;
        }
    }

    /** Looks at one of them, each in its turn. */
    void watch() {
        if (lost.isEmpty()) {
            return;
        }
        int next = lost.nextSetBit(watched + 1);
        watched = next < 0 ? lost.nextSetBit(0) : next;
        if (course.state[watched] > CLEAR * levels[watched]) {
            lost.clear(watched);
        } else if (growsByItself(watched)) {
            lost.clear(watched);
            course.warn(
                    "lost " + watched,
                    course.name(watched) + " fell below " + Numbers.rounded(levels[watched], 1) + " at "
                            + Course.at(times[watched]) + ", too low to follow, and can grow again by " + course.now()
                            + "; whether and when it recovers is not reliable");
        }
    }

    /** Whether a small stock would grow, and more by its own numbers than by any inflow. */
    private boolean growsByItself(int index) {
        double[] point = course.state.clone();
        double[] rates = new double[course.size];
        point[index] = 0;
        regime.rates(course.time, point, rates);
        double inflow = rates[index];
        point[index] = CLEAR * levels[index];
        regime.rates(course.time, point, rates);
        return rates[index] - inflow > Math.abs(inflow);
    }
}
