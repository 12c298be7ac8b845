package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.refugia.plugin.figures.drawing.Spot;

/** Leaves out points that make no visible difference. Unlike taking every n-th, this never loses a peak. */
final class Thinning {
    private static final double TOLERANCE = 0.08;
    /** Bounds both the recursion and the quadratic worst case of {@link #keepBends}. */
    private static final int STRETCH = 512;

    private Thinning() {}

    /** The line within a tenth of a unit, by Douglas and Peucker's algorithm. */
    static List<Spot> simplified(List<Spot> line) {
        List<Spot> kept = new ArrayList<>(line.subList(0, 1));
        for (int from = 0; from < line.size() - 1; from += STRETCH) {
            keepBends(line, from, Math.min(from + STRETCH, line.size() - 1), kept);
        }
        return kept;
    }

    private static void keepBends(List<Spot> line, int from, int to, List<Spot> kept) {
        int farthest = -1;
        double greatest = TOLERANCE;
        for (int i = from + 1; i < to; i++) {
            double distance = distance(line.get(i), line.get(from), line.get(to));
            if (distance > greatest) {
                greatest = distance;
                farthest = i;
            }
        }
        if (farthest < 0) {
            kept.add(line.get(to));
        } else {
            keepBends(line, from, farthest, kept);
            keepBends(line, farthest, to, kept);
        }
    }

    static double distance(Spot spot, Spot start, Spot end) {
        Spot way = end.minus(start);
        Spot offset = spot.minus(start);
        double squared = way.x() * way.x() + way.y() * way.y();
        double along = squared == 0 ? 0 : (offset.x() * way.x() + offset.y() * way.y()) / squared;
        return offset.minus(way.times(Math.max(0, Math.min(1, along)))).length();
    }

    /** One of the marks in each unit square. */
    static List<Spot> distinct(List<Spot> marks) {
        Set<Integer> taken = new HashSet<>();
        return marks.stream().filter(mark -> taken.add(square(mark))).toList();
    }

    /** The number of the unit square that a spot is in. */
    static int square(Spot spot) {
        return Math.max(0, (int) (Math.floor(spot.y()) * Sheet.WIDTH + spot.x()));
    }
}
