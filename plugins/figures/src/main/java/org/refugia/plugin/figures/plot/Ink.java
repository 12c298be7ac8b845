package org.refugia.plugin.figures.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.refugia.plugin.figures.drawing.Spot;

/** Remembers which unit squares lines have crossed, to leave out what would only go over them again. */
final class Ink {
    private static final int MOST_POINTS_DRAWN_OVER = 4000;
    private static final double SHORT_STEP = 3;

    private final BitSet inked = new BitSet();

    /** Solid lines, which only need this when they are long: each further lap of a cycle adds nothing but bytes. */
    static List<List<Spot>> solid(List<List<Spot>> lines) {
        return lines.stream().mapToInt(List::size).sum() <= MOST_POINTS_DRAWN_OVER ? lines : new Ink().fresh(lines);
    }

    /** Dashed lines. Two on top of each other would fill each other's gaps, and an unstable branch would look stable. */
    List<List<Spot>> dashed(List<List<Spot>> lines) {
        return fresh(solid(lines).stream().map(Ink::inShortSteps).toList()).stream()
                .map(Thinning::simplified)
                .toList();
    }

    private static List<Spot> inShortSteps(List<Spot> line) {
        List<Spot> spots = new ArrayList<>(line.subList(0, 1));
        for (Spot next : line) {
            Spot last = spots.get(spots.size() - 1);
            int steps = (int) (next.minus(last).length() / SHORT_STEP);
            for (int i = 1; i < steps; i++) {
                spots.add(last.plus(next.minus(last).times((double) i / steps)));
            }
            spots.add(next);
        }
        return spots;
    }

    /** A line is not broken for a step within the square that it has just reached, as that would restart its dashes. */
    private List<List<Spot>> fresh(List<List<Spot>> lines) {
        List<List<Spot>> pieces = new ArrayList<>();
        for (List<Spot> line : lines) {
            boolean joined = false;
            for (int i = 1; i < line.size(); i++) {
                boolean stays = Thinning.square(line.get(i - 1)) == Thinning.square(line.get(i));
                boolean drawn = cover(line.get(i - 1), line.get(i)) || (joined && stays);
                if (drawn && !joined) {
                    pieces.add(new ArrayList<>(line.subList(i - 1, i)));
                }
                if (drawn) {
                    pieces.get(pieces.size() - 1).add(line.get(i));
                }
                joined = drawn;
            }
        }
        return pieces;
    }

    /** Marks the squares under a segment, and tells whether any was blank. */
    private boolean cover(Spot start, Spot end) {
        Spot way = end.minus(start);
        int steps = (int) way.length() + 1;
        boolean blank = false;
        for (int i = 0; i <= steps; i++) {
            int square = Thinning.square(start.plus(way.times((double) i / steps)));
            blank |= !inked.get(square);
            inked.set(square);
        }
        return blank;
    }
}
