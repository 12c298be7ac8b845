package org.refugia.plugin.policy.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The LU factors of an almost block diagonal matrix, as collocation gives. The rows of each block involve its own
 * unknowns and the first few of the next block. Rows that are left over when a block's unknowns are eliminated join the
 * next block, so pivoting is as free as in a full matrix, and growing and decaying modes are both handled stably.
 */
public final class Staircase {
    /**
     * Some equations.
     *
     * @param unknowns the number of the block's own unknowns, whose columns come first in each row
     */
    public record Block(int unknowns, List<double[]> rows) {}

    private record Factors(int unknowns, double[][] rows, int[] pivots, double[] scales) {}

    private final List<Factors> factors = new ArrayList<>();

    private Staircase() {}

    /** Factors the blocks, overwriting their rows; empty if the matrix is singular. */
    public static Optional<Staircase> of(List<Block> blocks) {
        Staircase staircase = new Staircase();
        List<double[]> leftOver = new ArrayList<>();
        for (Block block : blocks) {
            int width = block.rows().get(0).length;
            List<double[]> rows = new ArrayList<>();
            leftOver.forEach(row -> rows.add(Arrays.copyOf(row, width)));
            rows.addAll(block.rows());
            double[] scales =
                    block.rows().stream().mapToDouble(Staircase::normalise).toArray();
            Factors own =
                    new Factors(block.unknowns(), rows.toArray(double[][]::new), new int[block.unknowns()], scales);
            if (!eliminate(own)) {
                return Optional.empty();
            }
            staircase.factors.add(own);
            leftOver.clear();
            for (int i = own.unknowns(); i < own.rows().length; i++) {
                leftOver.add(Arrays.copyOfRange(own.rows()[i], own.unknowns(), width));
            }
        }
        return leftOver.isEmpty() ? Optional.of(staircase) : Optional.empty();
    }

    /** Each block's unknowns, for each block's right-hand sides. */
    public double[][] solve(List<double[]> sides) {
        double[][] solution = new double[factors.size()][];
        double[] leftOver = new double[0];
        for (int k = 0; k < solution.length; k++) {
            Factors own = factors.get(k);
            double[] side = Arrays.copyOf(leftOver, own.rows().length);
            for (int i = 0; i < own.scales().length; i++) {
                side[leftOver.length + i] = sides.get(k)[i] * own.scales()[i];
            }
            substituteForward(own, side);
            solution[k] = Arrays.copyOf(side, own.unknowns());
            leftOver = Arrays.copyOfRange(side, own.unknowns(), side.length);
        }
        for (int k = solution.length - 1; k >= 0; k--) {
            substituteBack(factors.get(k), solution[k], k + 1 < solution.length ? solution[k + 1] : new double[0]);
        }
        return solution;
    }

    private static double normalise(double[] row) {
        double largest = 0;
        for (double entry : row) {
            largest = Math.max(largest, Math.abs(entry));
        }
        double scale = 1 / largest;
        for (int j = 0; j < row.length; j++) {
            row[j] *= scale;
        }
        return scale;
    }

    private static boolean eliminate(Factors own) {
        double[][] rows = own.rows();
        for (int k = 0; k < own.unknowns(); k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            if (best >= rows.length || !(Math.abs(rows[best][k]) > 0)) {
                return false;
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            own.pivots()[k] = best;
            for (int i = k + 1; i < rows.length; i++) {
                reduce(rows[i], pivot, k);
            }
        }
        return true;
    }

    private static void reduce(double[] row, double[] pivot, int column) {
        if (row[column] != 0) {
            double multiplier = row[column] / pivot[column];
            row[column] = multiplier;
            for (int j = column + 1; j < row.length; j++) {
                row[j] -= multiplier * pivot[j];
            }
        }
    }

    private static void substituteForward(Factors own, double[] side) {
        for (int k = 0; k < own.unknowns(); k++) {
            double kept = side[k];
            side[k] = side[own.pivots()[k]];
            side[own.pivots()[k]] = kept;
        }
        for (int i = 1; i < side.length; i++) {
            double[] row = own.rows()[i];
            for (int j = 0; j < Math.min(i, own.unknowns()); j++) {
                side[i] -= row[j] * side[j];
            }
        }
    }

    private static void substituteBack(Factors own, double[] unknowns, double[] next) {
        for (int i = unknowns.length - 1; i >= 0; i--) {
            double[] row = own.rows()[i];
            int known = Math.min(row.length, unknowns.length + next.length);
            for (int j = i + 1; j < known; j++) {
                unknowns[i] -= row[j] * (j < unknowns.length ? unknowns[j] : next[j - unknowns.length]);
            }
            unknowns[i] /= row[i];
        }
    }
}
