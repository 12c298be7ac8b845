package org.refugia.plugin.bifurcation.cycle;

import static org.refugia.plugin.bifurcation.cycle.Radau.STAGES;

import java.util.Arrays;
import java.util.Optional;
import org.refugia.internal.numerics.continuation.Curve;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Spectrum;
import org.refugia.internal.numerics.linear.Vectors;

/**
 * The curve of periodic orbits near a reference orbit, on one mesh: {@code u' = T f(u, p)} at every stage, and the phase
 * condition {@code ∫ (u - reference)·drift = 0} (Doedel, Keller and Kernévez, 1991). Each interval's stages are
 * eliminated first, so a linearization costs in proportion to the number of intervals.
 */
final class Collocation implements Curve {
    private final Coordinates coordinates;
    private final Mesh mesh;
    private final int size;
    private final double[] reference;
    private final double[] phaseRow;
    private final double[] scales;
    private final Lu lu;
    private final double[] matrix;
    private final double[] rates;
    private final double[] jacobian;

    /**
     * The equations near {@code reference}.
     *
     * @param shape an orbit whose derivative is the drift in phase: the reference, or at a Hopf point the mode
     */
    Collocation(Coordinates coordinates, Mesh mesh, double[] reference, double[] shape) {
        this.coordinates = coordinates;
        this.mesh = mesh;
        this.reference = reference;
        size = mesh.dimension();
        double[] sizes = new double[size];
        for (int entry = 0; entry < mesh.periodIndex(); entry++) {
            sizes[entry % size] = Math.max(sizes[entry % size], Math.abs(reference[entry]));
        }
        phaseRow = mesh.slopes(shape);
        scales = new double[reference.length];
        for (int entry = 0; entry < mesh.periodIndex(); entry++) {
            scales[entry] = Math.max(1, sizes[entry % size]) / Math.sqrt(mesh.weight(entry));
            phaseRow[entry] /= scales[entry] * scales[entry];
        }
        scales[mesh.periodIndex()] = 1;
        scales[mesh.parameterIndex()] = coordinates.family().range().scale(reference[mesh.parameterIndex()]);
        lu = new Lu(STAGES * size);
        matrix = new double[STAGES * size * STAGES * size];
        rates = new double[size];
        jacobian = new double[size * (size + 1)];
    }

    Coordinates coordinates() {
        return coordinates;
    }

    Mesh mesh() {
        return mesh;
    }

    @Override
    public double[] scales(double[] point) {
        return scales;
    }

    @Override
    public double tolerance() {
        return 1e-9;
    }

    @Override
    public Optional<Linearization> linearize(double[] orbit, double[] border) {
        return transfers(orbit).flatMap(transfers -> {
            double phaseError = Vectors.dot(phaseRow, Vectors.plus(orbit, -1, reference));
            return new CyclicSystem(mesh, transfers, phaseRow, border).solve(phaseError);
        });
    }

    /** For each interval, the fastest rate at which disturbances grow in the middle of it, in e-folds per period. */
    double[] expansions(double[] orbit) {
        double[] expansions = new double[mesh.intervals()];
        double[] square = new double[size * size];
        for (int j = 0; j < expansions.length; j++) {
            coordinates.evaluate(orbit, mesh.index(j, 3), rates, jacobian);
            Arrays.setAll(square, entry -> jacobian[entry + entry / size]);
            double fastest =
                    Vectors.finite(square) ? Spectrum.of(square, size).leading().getReal() : 0;
            expansions[j] = Math.max(0, fastest) * Math.exp(orbit[mesh.periodIndex()]);
        }
        return expansions;
    }

    /** The integral over one period of the flow's divergence: the logarithm of the product of all multipliers. */
    double divergence(double[] orbit) {
        double sum = 0;
        for (int offset = 0; offset < mesh.periodIndex(); offset += size) {
            coordinates.evaluate(orbit, offset, rates, jacobian);
            for (int i = 0; i < size; i++) {
                sum += mesh.weight(offset) * jacobian[i * (size + 2)];
            }
        }
        return sum * Math.exp(orbit[mesh.periodIndex()]);
    }

    /**
     * For each interval, how its stages change: a column for each coordinate at its start, one for the period's
     * logarithm, one for the parameter, and last the change that removes the residual.
     */
    Optional<double[][][]> transfers(double[] orbit) {
        double[][][] transfers = new double[mesh.intervals()][size + 3][STAGES * size];
        double period = Math.exp(orbit[mesh.periodIndex()]);
        for (int j = 0; j < mesh.intervals(); j++) {
            Arrays.fill(matrix, 0);
            for (int stage = 1; stage <= STAGES; stage++) {
                assemble(orbit, j, stage, period * mesh.width(j), transfers[j]);
            }
            if (!lu.factor(matrix)) {
                return Optional.empty();
            }
            for (double[] column : transfers[j]) {
                lu.solve(column);
            }
        }
        return Optional.of(transfers);
    }

    private void assemble(double[] orbit, int interval, int stage, double duration, double[][] columns) {
        int start = mesh.index(interval, 0);
        int first = mesh.index(interval, 1);
        coordinates.evaluate(orbit, mesh.index(interval, stage), rates, jacobian);
        for (int i = 0; i < size; i++) {
            int row = (stage - 1) * size + i;
            int rowStart = row * STAGES * size;
            double slope = 0;
            for (int l = 1; l <= STAGES; l++) {
                matrix[rowStart + (l - 1) * size + i] = Radau.slope(l, stage);
                slope += Radau.slope(l, stage) * (orbit[first + (l - 1) * size + i] - orbit[start + i]);
            }
            for (int k = 0; k < size; k++) {
                matrix[rowStart + (stage - 1) * size + k] -= duration * jacobian[i * (size + 1) + k];
            }
            columns[i][row] = -Radau.slope(0, stage);
            columns[size][row] = duration * rates[i];
            columns[size + 1][row] = duration * jacobian[i * (size + 1) + size];
            columns[size + 2][row] = duration * rates[i] - slope;
        }
    }
}
