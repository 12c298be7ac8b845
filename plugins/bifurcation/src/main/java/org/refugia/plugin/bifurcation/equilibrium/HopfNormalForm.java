package org.refugia.plugin.bifurcation.equilibrium;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Eigenvector;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Vectors;
import org.refugia.plugin.bifurcation.family.Family;
import org.refugia.plugin.bifurcation.family.HigherDerivatives;

/**
 * The first Lyapunov coefficient of a Hopf point, by the projection formula (Kuznetsov, Elements of Applied Bifurcation
 * Theory, section 5.4). With {@code A q = iω q}, {@code |q| = 1}, {@code pᵀ A = iω pᵀ} and {@code pᵀ q = 1}:
 *
 * <pre>l₁ = Re pᵀ[C(q, q, q̄) - 2 B(q, A⁻¹ B(q, q̄)) + B(q̄, (2iω - A)⁻¹ B(q, q))] / 2ω</pre>
 */
public final class HopfNormalForm {
    /**
     * The coefficient; NaN where the Jacobian is singular.
     *
     * @param error what rounding, or numerical differentiation, may have left of the terms that sum to it
     */
    public record Coefficient(double value, double error) {
        /** The value, or zero if it cannot be told from that. */
        public double significant() {
            return Math.abs(value) <= error ? 0 : value;
        }

        /** {@code supercritical} if the cycles that are born attract within their plane, or {@code subcritical}. */
        public String criticality() {
            return significant() < 0 ? "supercritical" : significant() > 0 ? "subcritical" : "degenerate";
        }
    }

    private final Family family;
    private final HigherDerivatives second;
    private final HigherDerivatives third;

    public HopfNormalForm(Family family) {
        this.family = family;
        second = HigherDerivatives.form(family, 2);
        third = HigherDerivatives.form(family, 3);
    }

    public Coefficient at(double[] point, double frequency) {
        int n = family.states();
        double[] jacobian = family.jacobian(point);
        if (!Vectors.finite(jacobian)) {
            return new Coefficient(Double.NaN, Double.NaN);
        }
        Complex[] q = complex(Eigenvector.right(jacobian, n, new Complex(0, frequency)));
        Complex[] p = complex(Eigenvector.left(jacobian, n, new Complex(0, frequency)));
        Complex[] conjugate = Arrays.stream(q).map(Complex::conjugate).toArray(Complex[]::new);
        Complex[] shift = solve(jacobian, 0, form(second, point, q, conjugate));
        Complex[] harmonic = solve(jacobian, 2 * frequency, form(second, point, q, q));
        Complex[] terms = {
            dot(p, form(third, point, q, q, conjugate)),
            dot(p, form(second, point, q, shift)).multiply(2),
            dot(p, form(second, point, conjugate, harmonic))
        };
        Complex unit = dot(p, q);
        double sum =
                Arrays.stream(terms).mapToDouble(t -> t.divide(unit).getReal()).sum();
        double size =
                Arrays.stream(terms).mapToDouble(t -> t.divide(unit).norm()).sum();
        double precision = family.system().exact() ? 1e-10 : 1e-3;
        return new Coefficient(sum / (2 * frequency), precision * size / (2 * frequency));
    }

    /** A real multilinear form of complex vectors: the sum over each choice of a real or an imaginary part. */
    private Complex[] form(HigherDerivatives form, double[] point, Complex[]... vectors) {
        Complex[] sum = new Complex[family.states()];
        Arrays.fill(sum, Complex.ZERO);
        for (int choice = 0; choice < 1 << vectors.length; choice++) {
            double[][] parts = new double[vectors.length][];
            Complex factor = Complex.ONE;
            for (int k = 0; k < vectors.length; k++) {
                boolean imaginary = (choice >> k & 1) == 1;
                parts[k] = Arrays.stream(vectors[k])
                        .mapToDouble(entry -> imaginary ? entry.getImaginary() : entry.getReal())
                        .toArray();
                factor = imaginary ? factor.multiply(Complex.I) : factor;
            }
            double[] value = form.at(point, parts);
            for (int i = 0; i < sum.length; i++) {
                sum[i] = sum[i].add(factor.multiply(value[i]));
            }
        }
        return sum;
    }

    /** {@code (iω - A)⁻¹ b}. */
    private static Complex[] solve(double[] jacobian, double frequency, Complex[] b) {
        int n = b.length;
        double[] x = new double[2 * n];
        Arrays.setAll(x, i -> i < n ? -b[i].getReal() : -b[i - n].getImaginary());
        Lu lu = new Lu(2 * n);
        if (lu.factor(shifted(jacobian, n, frequency))) {
            lu.solve(x);
        } else {
            Arrays.fill(x, Double.NaN);
        }
        return complex(new Eigenvector(Arrays.copyOf(x, n), Arrays.copyOfRange(x, n, 2 * n)));
    }

    /** {@code A - iω} as a real matrix of twice the size, which acts on real parts followed by imaginary parts. */
    public static double[] shifted(double[] matrix, int size, double frequency) {
        int wide = 2 * size;
        double[] shifted = new double[wide * wide];
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix, i * size, shifted, i * wide, size);
            System.arraycopy(matrix, i * size, shifted, (size + i) * wide + size, size);
            shifted[i * wide + size + i] = frequency;
            shifted[(size + i) * wide + i] = -frequency;
        }
        return shifted;
    }

    private static Complex[] complex(Eigenvector vector) {
        Complex[] entries = new Complex[vector.real().length];
        Arrays.setAll(entries, i -> new Complex(vector.real()[i], vector.imaginary()[i]));
        return entries;
    }

    private static Complex dot(Complex[] a, Complex[] b) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = sum.add(a[i].multiply(b[i]));
        }
        return sum;
    }
}
