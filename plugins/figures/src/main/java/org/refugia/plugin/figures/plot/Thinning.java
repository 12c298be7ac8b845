package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.refugia.plugin.figures.drawing.Spot;

/** Leaves out points that make no visible difference. Unlike taking every n-th, this never loses a peak. */
final class Thinning {
    private static final double TOLERANCE = 0.08;
    /** Bounds both the recursion and the quadratic worst case of {@link #keepBends}. */
    private static final int STRETCH = 512;

    private static final int MOST_POINTS_DRAWN_OVER = 4000;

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

    /** Long lines without the segments that only go over their own ink again, as each further lap of a cycle does. */
    static List<List<Spot>> withoutRetracing(List<List<Spot>> lines) {
        if (lines.stream().mapToInt(List::size).sum() <= MOST_POINTS_DRAWN_OVER) {
            return lines;
        }
        BitSet inked = new BitSet();
        List<List<Spot>> pieces = new ArrayList<>();
        for (List<Spot> line : lines) {
            boolean joined = false;
            for (int i = 1; i < line.size(); i++) {
                boolean fresh = ink(line.get(i - 1), line.get(i), inked);
                if (fresh && !joined) {
                    pieces.add(new ArrayList<>(line.subList(i - 1, i)));
                }
                if (fresh) {
                    pieces.get(pieces.size() - 1).add(line.get(i));
                }
                joined = fresh;
            }
        }
        return pieces;
    }

    /** Marks the unit squares under a segment, and tells whether any was blank. */
    private static boolean ink(Spot start, Spot end, BitSet inked) {
        Spot way = end.minus(start);
        int steps = (int) way.length() + 1;
        boolean fresh = false;
        for (int i = 0; i <= steps; i++) {
            int square = square(start.plus(way.times((double) i / steps)));
            fresh |= !inked.get(square);
            inked.set(square);
        }
        return fresh;
    }

    /** One of the marks in each unit square. */
    static List<Spot> distinct(List<Spot> marks) {
        Set<Integer> taken = new HashSet<>();
        return marks.stream().filter(mark -> taken.add(square(mark))).toList();
    }

    private static int square(Spot spot) {
        return Math.max(0, (int) (Math.floor(spot.y()) * Sheet.WIDTH + spot.x()));
    }
}
