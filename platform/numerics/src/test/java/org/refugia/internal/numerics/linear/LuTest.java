package org.refugia.internal.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LuTest {
    @Property(tries = 50, seed = "1")
    void solvesInAnyUnits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int size) {
        Random random = new Random(seed);
        double[] rows = random.doubles(size, -9, 9).map(e -> Math.pow(10, e)).toArray();
        double[] columns = random.doubles(size, -9, 9).map(e -> Math.pow(10, e)).toArray();
        double[] matrix = new double[size * size];
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = 1 / columns[i];
            y[i] = 1 / rows[i];
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] = rows[i] * random.nextGaussian() * columns[j];
            }
        }
        Lu lu = new Lu(size);
        assertThat(lu.factor(matrix)).isTrue();
        double[] b = Vectors.apply(matrix, x);
        double[] c = Vectors.apply(Vectors.transpose(matrix, size), y);
        lu.solve(b);
        lu.solveTransposed(c);
        assertThat(Vectors.scaledDistance(b, x, x)).isLessThan(1e-8);
        assertThat(Vectors.scaledDistance(c, y, y)).isLessThan(1e-8);
    }

    @Test
    void givesTheDeterminantWithItsSign() {
        Lu lu = new Lu(2);
        lu.factor(new double[] {1, 2, 30, 4});
        assertThat(lu.determinant()).isCloseTo(-56, within(1e-12));
    }

    @Test
    void refusesSingularAndUndefinedMatrices() {
        Lu lu = new Lu(2);
        assertThat(lu.factor(new double[] {0.1, 0.3, 1e9, 3e9})).isFalse();
        assertThat(lu.determinantSign()).isZero();
        assertThat(lu.factor(new double[] {1, Double.NaN, 0, 1})).isFalse();
    }
}
