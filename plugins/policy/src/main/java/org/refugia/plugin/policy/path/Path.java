package org.refugia.plugin.policy.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A function of time from 0, in pieces that follow each other. It may jump between them, and rests after the last. */
public record Path(List<Piece> pieces) {
    private static final int BISECTIONS = 52;

    public Path {
        pieces = List.copyOf(pieces);
    }

    public double end() {
        return pieces.get(pieces.size() - 1).end();
    }

    public double[] last() {
        return pieces.get(pieces.size() - 1).last();
    }

    /** The value at a time; at a jump, the one after it. */
    public double[] at(double time) {
        return time >= end() ? last().clone() : pieces.get(indexAt(time)).at(Math.max(0, time));
    }

    /** The index of the piece that holds a time, or of the nearest. */
    public int indexAt(double time) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).end() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The part before a positive time. */
    public Path until(double time) {
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.start() < time) {
                kept.add(piece.end() <= time ? piece : Piece.through(piece.start(), time, piece::at));
            }
        }
        return new Path(kept);
    }

    /** The time from which a condition holds for good; NaN if it does not hold at the end. */
    public double timeFromWhich(Predicate<double[]> holds) {
        if (!holds.test(last())) {
            return Double.NaN;
        }
        for (int k = pieces.size() - 1; k >= 0; k--) {
            Piece piece = pieces.get(k);
            for (int node = piece.nodes().length - 2; node >= 0; node--) {
                if (!holds.test(piece.nodes()[node])) {
                    return onset(piece, piece.timeOf(node), piece.timeOf(node + 1), holds);
                }
            }
        }
        return 0;
    }

    /** The first time at which a condition holds; NaN if it never does. */
    public double firstTime(Predicate<double[]> holds) {
        for (Piece piece : pieces) {
            for (int node = 0; node < piece.nodes().length; node++) {
                if (holds.test(piece.nodes()[node])) {
                    return node == 0 ? piece.start() : onset(piece, piece.timeOf(node - 1), piece.timeOf(node), holds);
                }
            }
        }
        return Double.NaN;
    }

    /** A time at which a condition, false at {@code before} and true at {@code after}, begins to hold in a piece. */
    public static double onset(Piece piece, double before, double after, Predicate<double[]> holds) {
        double low = before;
        double high = after;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (holds.test(piece.at(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
