package org.refugia.internal.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Similarity transformations that free a matrix of its units (Parlett and Reinsch, Numer. Math. 13, 1969). */
final class Balancing {
    private static final int MAX_SWEEPS = 100;

    private Balancing() {}

    /** The diagonal blocks of the block-triangular form: the strongly connected components of the matrix's graph. */
    static List<int[]> blocks(double[] matrix, int size) {
        BitSet[] reaches = new BitSet[size];
        for (int i = 0; i < size; i++) {
            reaches[i] = new BitSet(size);
            for (int j = 0; j < size; j++) {
                reaches[i].set(j, i == j || matrix[i * size + j] != 0);
            }
        }
        for (int k = 0; k < size; k++) {
            for (BitSet row : reaches) {
                if (row.get(k)) {
                    row.or(reaches[k]);
                }
            }
        }
        List<int[]> blocks = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int member = i;
            int[] block =
                    reaches[i].stream().filter(j -> reaches[j].get(member)).toArray();
            if (block[0] == i) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** Replaces A by D⁻¹AD, whose rows and columns have like norms, and returns the diagonal of D. */
    static double[] balance(double[] matrix, int size) {
        double[] scales = new double[size];
        Arrays.fill(scales, 1);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
            changed = false;
            for (int i = 0; i < size; i++) {
                double factor = factor(matrix, size, i);
                changed |= factor != 1;
                scales[i] *= factor;
                for (int j = 0; j < size; j++) {
                    matrix[i * size + j] /= factor;
                    matrix[j * size + i] *= factor;
                }
            }
        }
        return scales;
    }

    static double largestEntry(double[] matrix) {
        double largest = 0;
        for (double entry : matrix) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    private static double factor(double[] matrix, int size, int i) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
            if (j != i) {
                row += Math.abs(matrix[i * size + j]);
                column += Math.abs(matrix[j * size + i]);
            }
        }
        if (row == 0 || column == 0) {
            return 1;
        }
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
        return column * factor + row / factor < 0.95 * (column + row) ? factor : 1;
    }
}
