package org.refugia.internal.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    @Test
    void findsASlowFocusInUnlikeUnits() {
        Spectrum spectrum = Spectrum.of(new double[] {-1e-15, 2e-3, -2e-27, -1e-15}, 2);
        assertThat(spectrum.leading().getReal()).isCloseTo(-1e-15, within(1e-28));
        assertThat(spectrum.leading().getImaginary()).isCloseTo(2e-15, within(1e-28));
        assertThat(spectrum.flowStability()).isEqualTo(Stability.STABLE);
    }

    @Test
    void aRotationIsMarginalAsFlowAndAsMap() {
        Spectrum spectrum = Spectrum.of(new double[] {0, 1, -1, 0}, 2);
        assertThat(spectrum.flowStability()).isEqualTo(Stability.MARGINAL);
        assertThat(spectrum.mapStability()).isEqualTo(Stability.MARGINAL);
    }

    @Test
    void aMapIsGovernedByTheLargestModulus() {
        Spectrum spectrum = Spectrum.of(new double[] {0.5, 7, 0, -2}, 2);
        assertThat(spectrum.dominant().getReal()).isEqualTo(-2);
        assertThat(spectrum.mapStability()).isEqualTo(Stability.UNSTABLE);
    }

    @Test
    void keepsAComplexPairNextToABarelyDeflatedEigenvalue() {
        Spectrum spectrum =
                Spectrum.of(new double[] {-0.1585, 0.215, 0, 0.215, -0.086, -0.2387, 0, 0.2359, -0.0011}, 3);
        assertThat(spectrum.leading().getReal()).isCloseTo(0.0150019, within(1e-7));
        assertThat(spectrum.leading().getImaginary()).isCloseTo(0.1789648, within(1e-7));
    }

    /** The sum of the k-th powers of the eigenvalues is the trace of the k-th power, and k up to n fixes them all. */
    @Test
    void powerSumsMatchTheTracesOfManyMatrices() {
        Random random = new Random(1);
        for (int count = 0; count < 5000; count++) {
            int size = 2 + count % 6;
            double[] matrix = random.doubles((long) size * size, -1, 1)
                    .map(entry -> random.nextInt(4) == 0 ? 0 : entry)
                    .toArray();
            assertThat(worstPowerSum(matrix, size)).as("matrix %d", count).isLessThan(1e-9);
        }
    }

    private static double worstPowerSum(double[] matrix, int size) {
        List<Complex> eigenvalues = Spectrum.of(matrix, size).eigenvalues();
        double[] power = matrix;
        double worst = 0;
        for (int k = 1; k <= size; k++) {
            double difference = 0;
            for (int i = 0; i < size; i++) {
                Complex value = eigenvalues.get(i);
                difference += power[i * size + i] - Math.pow(value.norm(), k) * Math.cos(k * value.getArgument());
            }
            worst = Math.max(worst, Math.abs(difference));
            power = Vectors.product(power, matrix, size);
        }
        return worst;
    }

    @Test
    void findsANullVector() {
        assertThat(Eigenvector.nullVector(new double[] {4, -3, 8, -6}, 2))
                .containsExactly(new double[] {0.6, 0.8}, within(1e-12));
    }

    @Property(tries = 50, seed = "1")
    void everyEigenpairSatisfiesItsEquation(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int size) {
        double[] matrix = new Random(seed).doubles((long) size * size, -1, 1).toArray();
        for (Complex value : Spectrum.of(matrix, size).eigenvalues()) {
            Eigenvector vector = Eigenvector.right(matrix, size, value);
            double[] defect = Vectors.plus(Vectors.apply(matrix, vector.real()), -value.getReal(), vector.real());
            assertThat(Vectors.norm(Vectors.plus(defect, value.getImaginary(), vector.imaginary())))
                    .isLessThan(1e-10);
        }
    }
}
