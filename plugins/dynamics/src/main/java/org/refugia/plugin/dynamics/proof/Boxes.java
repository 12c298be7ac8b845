package org.refugia.plugin.dynamics.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refugia.internal.numerics.interval.Interval;
import org.refugia.internal.numerics.roots.Box;

/** Boxes as arrays of intervals. */
public final class Boxes {
    /** A side whose ends differ by more than this factor is split by magnitude, not in the middle. */
    private static final double WIDE = 16;

    private Boxes() {}

    public static Interval[] of(Box box) {
        Interval[] sides = new Interval[box.lower().length];
        Arrays.setAll(sides, i -> Interval.of(box.lower()[i], box.upper()[i]));
        return sides;
    }

    public static Interval[] at(double[] point) {
        return Arrays.stream(point).mapToObj(Interval::of).toArray(Interval[]::new);
    }

    public static double[] middle(Interval[] box) {
        return Arrays.stream(box).mapToDouble(Interval::middle).toArray();
    }

    /** The lower and the upper part of a box that is cut across one side. */
    public static Interval[][] split(Interval[] box, int side) {
        double cut = cut(box[side]);
        Interval[][] parts = {box.clone(), box.clone()};
        parts[0][side] = Interval.of(box[side].low(), cut);
        parts[1][side] = Interval.of(cut, box[side].high());
        return parts;
    }

    static Interval[] hull(Interval[] a, Interval[] b) {
        Interval[] hull = new Interval[a.length];
        Arrays.setAll(hull, i -> a[i].hull(b[i]));
        return hull;
    }

    static boolean meet(Interval[] a, Interval[] b) {
        return IntStream.range(0, a.length).noneMatch(i -> a[i].intersect(b[i]).isEmpty());
    }

    static boolean contains(Interval[] outer, Interval[] inner) {
        return IntStream.range(0, outer.length).allMatch(i -> outer[i].contains(inner[i]));
    }

    private static double cut(Interval side) {
        if (side.high() <= 0) {
            return side.isZero() ? 0 : -cut(side.negate());
        }
        if (side.low() >= 0 && side.high() > WIDE * side.low()) {
            return Math.max(Math.sqrt(side.low()) * Math.sqrt(side.high()), side.high() / WIDE);
        }
        return side.middle();
    }
}
