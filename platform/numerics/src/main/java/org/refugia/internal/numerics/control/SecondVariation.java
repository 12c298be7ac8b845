package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.internal.numerics.linear.Spectrum;

/**
 * The second-order condition in the frequency domain, known as the Π test of periodic control. Let the free efforts
 * vary as {@code u·exp(st)} with {@code s = δ/2 + iω}, so that the states vary as {@code (s - f_x)⁻¹ f_E u}. The change
 * of present value is the Hessian of H on that pair, a Hermitian form Π(ω) in u, which must be nowhere positive. Slow
 * variations compare steady states; fast ones give the conditions of Legendre and Clebsch, and of Kelley.
 */
record SecondVariation(Conditions conditions, int[] free) {
    private static final double FREQUENCIES_PER_DECADE = 4;
    private static final double ROUNDING = 1e-7;

    /**
     * The verdict at the point that the conditions were last evaluated at.
     *
     * @param spectrum that of {@code f_x}
     * @param modes those of the state-costate system. Π can change sign only at their frequencies, so a look on either
     *     side of each finds a band however narrow
     */
    Verdict verdict(Spectrum spectrum, List<Complex> modes) {
        List<Double> frequencies = frequencies(spectrum);
        for (Complex mode : modes) {
            if (mode.getImaginary() > 0) {
                frequencies.addAll(List.of(0.999 * mode.getImaginary(), 1.001 * mode.getImaginary()));
            }
        }
        if (gains(frequencies.get(0))) {
            return Verdict.NOT_A_MAXIMUM;
        }
        for (double frequency : frequencies) {
            if (gains(frequency)) {
                return Verdict.PULSES_PAY;
            }
        }
        return Verdict.OPTIMAL;
    }

    /** A ladder from far below the system's slowest rate to far above its fastest, and then its resonances. */
    private List<Double> frequencies(Spectrum spectrum) {
        double fastest = Math.max(spectrum.radius(), conditions.problem.discount());
        fastest = fastest > 0 ? fastest : 1;
        double slowest = fastest;
        List<Double> resonances = new ArrayList<>();
        for (Complex eigenvalue : spectrum.eigenvalues()) {
            double rate = Math.hypot(eigenvalue.getReal(), eigenvalue.getImaginary());
            slowest = Math.min(slowest, Math.max(rate, 1e-9 * fastest));
            if (eigenvalue.getImaginary() > 0) {
                resonances.add(1.001 * eigenvalue.getImaginary());
            }
        }
        List<Double> frequencies = new ArrayList<>();
        double ratio = Math.pow(10, 1 / FREQUENCIES_PER_DECADE);
        for (double frequency = 1e-3 * slowest; frequency < 1e2 * fastest; frequency *= ratio) {
            frequencies.add(frequency);
        }
        frequencies.addAll(resonances);
        return frequencies;
    }

    /** Whether Π has a positive direction. Complex numbers are kept as a real half and an imaginary half. */
    private boolean gains(double frequency) {
        int n = conditions.states;
        double[] matrix = new double[4 * n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry =
                        (i == j ? conditions.problem.discount() / 2 : 0) - conditions.hessian(conditions.price(i), j);
                matrix[i * 2 * n + j] = entry;
                matrix[(n + i) * 2 * n + n + j] = entry;
            }
            matrix[i * 2 * n + n + i] = -frequency;
            matrix[(n + i) * 2 * n + i] = frequency;
        }
        Lu lu = new Lu(2 * n);
        if (!lu.factor(matrix)) {
            return false;
        }
        double[][] responses = new double[2 * free.length][];
        for (int a = 0; a < responses.length; a++) {
            responses[a] = new double[2 * n];
            for (int i = 0; i < n; i++) {
                responses[a][half(a) * n + i] = conditions.hessian(conditions.price(i), effort(a));
            }
            lu.solve(responses[a]);
        }
        return !negativeSemidefinite(form(responses));
    }

    /** Variation {@code a} is a unit of one effort: of its real half, or from {@code free.length} on its imaginary. */
    private int half(int a) {
        return a / free.length;
    }

    private int effort(int a) {
        return conditions.effort(free[a % free.length]);
    }

    /** The form on each pair of variations, with its diagonal lowered by the rounding error of its terms. */
    private double[][] form(double[][] responses) {
        int n = conditions.states;
        double[][] form = new double[responses.length][responses.length];
        for (int a = 0; a < responses.length; a++) {
            for (int b = 0; b < responses.length; b++) {
                double margin = a == b ? ROUNDING : 0;
                form[a][b] = half(a) == half(b) ? lowered(conditions.hessian(effort(a), effort(b)), margin) : 0;
                for (int i = 0; i < n; i++) {
                    form[a][b] += lowered(responses[a][half(b) * n + i] * conditions.hessian(i, effort(b)), margin)
                            + lowered(responses[b][half(a) * n + i] * conditions.hessian(i, effort(a)), margin);
                    for (int j = 0; j < n; j++) {
                        double product = responses[a][i] * responses[b][j] + responses[a][n + i] * responses[b][n + j];
                        form[a][b] += lowered(product * conditions.hessian(i, j), margin);
                    }
                }
            }
        }
        return form;
    }

    private static double lowered(double term, double margin) {
        return term - margin * Math.abs(term);
    }

    /** Symmetric elimination, which overwrites the form: no pivot may be positive. */
    private static boolean negativeSemidefinite(double[][] form) {
        for (int k = 0; k < form.length; k++) {
            if (form[k][k] > 0) {
                return false;
            }
            for (int i = k + 1; i < form.length && form[k][k] < 0; i++) {
                for (int j = k + 1; j < form.length; j++) {
                    form[i][j] -= form[i][k] * form[k][j] / form[k][k];
                }
            }
        }
        return true;
    }
}
