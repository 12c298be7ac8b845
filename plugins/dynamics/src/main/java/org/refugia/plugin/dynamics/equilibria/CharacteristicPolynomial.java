package org.refugia.plugin.dynamics.equilibria;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Lu;

/** The polynomial {@code λⁿ + a₁λⁿ⁻¹ + … + aₙ}; {@code coefficients} starts with the leading 1. */
record CharacteristicPolynomial(double[] coefficients) {
    /** The polynomial with these roots, whose complex ones come in conjugate pairs. */
    static CharacteristicPolynomial of(List<Complex> roots) {
        Complex[] product = new Complex[roots.size() + 1];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Complex root : roots) {
            for (int k = roots.size(); k > 0; k--) {
                product[k] = product[k].subtract(product[k - 1].multiply(root));
            }
        }
        return new CharacteristicPolynomial(
                Arrays.stream(product).mapToDouble(Complex::getReal).toArray());
    }

    /** The Hurwitz determinants. All roots lie left of the imaginary axis exactly if all of them are positive. */
    double[] hurwitz() {
        double[] determinants = new double[coefficients.length - 1];
        for (int order = 1; order <= determinants.length; order++) {
            double[] matrix = new double[order * order];
            for (int entry = 0; entry < matrix.length; entry++) {
                int k = 2 * (entry % order) - entry / order + 1;
                matrix[entry] = k >= 0 && k < coefficients.length ? coefficients[k] : 0;
            }
            Lu lu = new Lu(order);
            lu.factor(matrix);
            determinants[order - 1] = lu.determinant();
        }
        return determinants;
    }

    /**
     * The terms {@code 1 - r²} for the reflection coefficients r of the Schur-Cohn-Jury recursion. All roots lie inside
     * the unit circle exactly if all of them are positive.
     */
    double[] jury() {
        double[] terms = new double[coefficients.length - 1];
        double[] current = coefficients;
        for (int degree = terms.length; degree > 0; degree--) {
            double reflection = current[degree] / current[0];
            terms[terms.length - degree] = 1 - reflection * reflection;
            double[] reduced = new double[degree];
            for (int k = 0; k < degree; k++) {
                reduced[k] = current[k] - reflection * current[degree - k];
            }
            current = reduced;
        }
        return terms;
    }
}
