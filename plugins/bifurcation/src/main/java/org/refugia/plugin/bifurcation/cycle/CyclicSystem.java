package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.Curve.Linearization;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * The linear equations that tie the intervals of an orbit into a ring, with two full rows below them. The intervals'
 * starts are eliminated in turn by Givens rotations, which stay accurate however unstable the orbit is (Wright, 1992).
 *
 * <p>A working row holds the coefficients of the start being eliminated, of the next start, of the first start, of the
 * period and the parameter, and then two right-hand sides: of Newton's step, and of the tangent.
 */
final class CyclicSystem {
    private final Mesh mesh;
    private final double[][][] transfers;
    private final double[][] borders;
    private final int n;
    private final int free;
    private final int sides;
    private final double[][] rows;
    private final double[][][] pivotRows;

    CyclicSystem(Mesh mesh, double[][][] transfers, double[] phaseRow, double[] border) {
        this.mesh = mesh;
        this.transfers = transfers;
        borders = new double[][] {phaseRow, border};
        n = mesh.dimension();
        free = 3 * n;
        sides = free + 2;
        rows = new double[2 * n + 2][sides + 2];
        pivotRows = new double[mesh.intervals()][][];
    }

    Optional<Linearization> solve(double phaseError) {
        for (int b = 0; b < 2; b++) {
            System.arraycopy(borders[b], mesh.periodIndex(), rows[2 * n + b], free, 2);
        }
        rows[2 * n][sides] = -phaseError;
        rows[2 * n + 1][sides + 1] = 1;
        load(0, 2 * n);
        for (int j = 1; j < mesh.intervals(); j++) {
            advance();
            load(j, 0);
            eliminate();
            pivotRows[j] = Arrays.copyOf(rows, n);
        }
        advance();
        Lu lu = new Lu(n + 2);
        if (!lu.factor(closure())) {
            return Optional.empty();
        }
        double[] correction = substitute(lu, 0);
        double[] tangent = substitute(lu, 1);
        return Optional.of(new Linearization(correction, tangent, 0))
                .filter(found -> Vectors.finite(correction) && Vectors.finite(tangent));
    }

    /** Fills the second n rows with an interval's equations, and adds its share to the two full rows. */
    private void load(int interval, int startColumn) {
        double[][] columns = transfers[interval];
        int offset = mesh.index(interval, 1);
        for (int c = 0; c < n + 3; c++) {
            int column = c < n ? startColumn + c : free + c - n;
            double sign = column == sides ? -1 : 1;
            for (int i = 0; i < n; i++) {
                rows[n + i][column] = sign * columns[c][(STAGES - 1) * n + i];
                rows[n + i][n + i] = -1;
            }
            for (int b = 0; b < 2; b++) {
                double sum = 0;
                for (int k = 0; k < STAGES * n; k++) {
                    sum += borders[b][offset + k] * columns[c][k];
                }
                rows[2 * n + b][column] += sign * sum;
            }
        }
    }

    /** Makes the next start the current one, and the rows that remain the first n. */
    private void advance() {
        for (int r = n; r < rows.length; r++) {
            System.arraycopy(rows[r], n, rows[r], 0, n);
            Arrays.fill(rows[r], n, 2 * n, 0);
        }
        for (int i = 0; i < n; i++) {
            rows[i] = rows[n + i];
            rows[n + i] = new double[sides + 2];
        }
    }

    private void eliminate() {
        for (int c = 0; c < n; c++) {
            double[] pivot = rows[c];
            for (int r = c + 1; r < 2 * n; r++) {
                rotate(pivot, rows[r], c);
            }
            for (int r = 2 * n; r < rows.length; r++) {
                double factor = rows[r][c] / pivot[c];
                for (int k = c; k < pivot.length; k++) {
                    rows[r][k] -= factor * pivot[k];
                }
            }
        }
    }

    private static void rotate(double[] pivot, double[] row, int column) {
        if (row[column] == 0) {
            return;
        }
        double length = Math.sqrt(pivot[column] * pivot[column] + row[column] * row[column]);
        double cosine = pivot[column] / length;
        double sine = row[column] / length;
        for (int k = column; k < pivot.length; k++) {
            double upper = cosine * pivot[k] + sine * row[k];
            row[k] = cosine * row[k] - sine * pivot[k];
            pivot[k] = upper;
        }
    }

    /** What is left once the last start is seen to be the first: n + 2 equations in it, the period and the parameter. */
    private double[] closure() {
        double[] matrix = new double[(n + 2) * (n + 2)];
        for (int r = 0; r < n + 2; r++) {
            for (int c = 0; c < n + 2; c++) {
                matrix[r * (n + 2) + c] = remaining(r)[2 * n + c] + (c < n ? remaining(r)[c] : 0);
            }
        }
        return matrix;
    }

    private double[] remaining(int index) {
        return rows[index < n ? index : n + index];
    }

    private double[] substitute(Lu closure, int side) {
        double[] first = new double[n + 2];
        Arrays.setAll(first, r -> remaining(r)[sides + side]);
        closure.solve(first);
        double[] change = new double[mesh.parameterIndex() + 1];
        System.arraycopy(first, n, change, mesh.periodIndex(), 2);
        double[] known = new double[sides];
        System.arraycopy(first, 0, known, 0, n);
        System.arraycopy(first, 0, known, 2 * n, n + 2);
        for (int j = mesh.intervals() - 1; j > 0; j--) {
            System.arraycopy(known, 0, known, n, n);
            for (int c = n - 1; c >= 0; c--) {
                double[] row = pivotRows[j][c];
                double sum = row[sides + side];
                for (int k = c + 1; k < sides; k++) {
                    sum -= row[k] * known[k];
                }
                known[c] = sum / row[c];
            }
            expand(j, known, side, change);
        }
        expand(0, first, side, change);
        return change;
    }

    private void expand(int interval, double[] start, int side, double[] change) {
        int offset = mesh.index(interval, 1);
        for (int c = 0; c < (side == 0 ? n + 3 : n + 2); c++) {
            double factor = c < n ? start[c] : c < n + 2 ? change[mesh.periodIndex() + c - n] : 1;
            for (int k = 0; k < STAGES * n; k++) {
                change[offset + k] += factor * transfers[interval][c][k];
            }
        }
    }
}
