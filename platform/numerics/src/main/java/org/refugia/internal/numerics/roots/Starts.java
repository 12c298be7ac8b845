package org.refugia.internal.numerics.roots;

import java.util.Arrays;

/** Starting points for Newton's method: in turn even in a box, even in the logarithm, and far from the given scales. */
final class Starts {
    private final Box ranges;
    private final Box box;
    private final double[] scales;
    private final EvenSequence sequence;

    Starts(Box ranges, double[] scales) {
        this.ranges = ranges;
        this.scales = scales;
        box = ranges.closed(scales, 3);
        sequence = new EvenSequence(scales.length + 1);
    }

    double[] point(int index) {
        double[] shares = sequence.point(index / 3);
        if (index % 3 == 0) {
            return box.at(shares);
        }
        double common = index % 3 == 1 ? 0.1 : Math.pow(10, 12 * shares[scales.length] - 6);
        double decades = index % 3 == 1 ? 5 : 2;
        double[] point = new double[scales.length];
        Arrays.setAll(point, i -> offset(i, common * scales[i] * Math.pow(10, decades * (shares[i] - 0.5)), shares[i]));
        return ranges.clamp(point);
    }

    private double offset(int state, double size, double share) {
        if (ranges.lower()[state] >= 0) {
            return ranges.lower()[state] + size;
        }
        // A late digit of the share gives a sign that is independent of the size.
        return share * 1000 % 1 < 0.5 ? size : -size;
    }
}
