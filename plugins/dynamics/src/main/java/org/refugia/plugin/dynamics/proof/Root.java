package org.refugia.plugin.dynamics.proof;

import java.util.Arrays;
import org.refugia.internal.numerics.interval.Interval;

/** A point, and a tiny box around it that is proven to hold a root. */
public record Root(double[] point, Interval[] enclosure) {
    boolean overlaps(Root other) {
        return Boxes.meet(enclosure, other.enclosure);
    }

    /** The root with each coordinate that cannot be told from zero, or from a side of the box, set exactly to it. */
    Root snappedTo(Interval[] box) {
        double[] snapped = point.clone();
        for (int i = 0; i < snapped.length; i++) {
            for (double mark : new double[] {0, box[i].high(), box[i].low()}) {
                snapped[i] = enclosure[i].contains(mark) ? mark : snapped[i];
            }
        }
        return new Root(Arrays.stream(snapped).map(x -> x + 0.0).toArray(), enclosure);
    }
}
