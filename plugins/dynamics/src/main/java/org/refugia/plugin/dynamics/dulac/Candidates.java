package org.refugia.plugin.dynamics.dulac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.roots.Box;
import org.refugia.internal.numerics.roots.EvenSequence;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/**
 * Dulac functions that are worth a proof, as their divergence keeps one sign at sample points. They are products of
 * powers of the states, alone or times a denominator of the equations; the latter suit a saturating predator.
 */
final class Candidates {
    /** A function, and the sign that its divergence seems to have. */
    record Candidate(DulacFunction function, int sign) {}

    private static final int SAMPLES = 300;
    private static final int MAX_FACTORS = 4;
    private static final double[][] EXPONENTS = {{-1, -1}, {0, 0}, {-1, 0}, {0, -1}, {-2, -1}, {-1, -2}, {-2, -2}};

    private final CompiledSystem system;
    private final Box box;
    private final List<double[]> samples;

    /** The landmarks, such as the equilibria, are sampled too. */
    Candidates(CompiledSystem system, Box box, List<double[]> landmarks) {
        this.system = system;
        this.box = box;
        samples = new ArrayList<>(landmarks.stream()
                .filter(point -> point[0] != 0 && point[1] != 0)
                .toList());
        EvenSequence sequence = new EvenSequence(2);
        for (int k = 0; k < SAMPLES; k++) {
            double crowding = k % 2 == 0 ? 1 : 5;
            samples.add(box.at(Arrays.stream(sequence.point(k))
                    .map(share -> Math.pow(share, crowding))
                    .toArray()));
        }
    }

    /** The candidates, simplest first. */
    List<Candidate> all() {
        List<DulacFunction> functions = new ArrayList<>();
        for (Expression factor : factors()) {
            Arrays.stream(EXPONENTS).forEach(exponents -> functions.add(new DulacFunction(factor, exponents)));
            for (int free = 0; free < 2; free++) {
                fitted(new DulacFunction(factor, new double[] {-1, -1}), free).ifPresent(functions::add);
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        for (DulacFunction function : functions.stream().filter(this::defined).toList()) {
            double[] values = values(function);
            for (int sign : new int[] {-1, 1}) {
                if (Arrays.stream(values).allMatch(value -> sign * value > 0)) {
                    candidates.add(new Candidate(function, sign));
                }
            }
        }
        return candidates;
    }

    private boolean defined(DulacFunction function) {
        return (function.exponents()[0] == 0 || box.lower()[0] >= 0)
                && (function.exponents()[1] == 0 || box.lower()[1] >= 0);
    }

    private List<Expression> factors() {
        List<Expression> factors = new ArrayList<>(List.of(system.algebra().constant(1)));
        system.algebra().nodes(system.equations()).stream()
                .filter(node -> node.operator() == Operator.DIVIDE)
                .map(node -> node.operands().get(1))
                .filter(divisor -> system.states().stream().anyMatch(divisor.variables()::contains))
                .distinct()
                .limit(MAX_FACTORS)
                .forEach(factors::add);
        return factors;
    }

    /** The divergence is linear in each exponent, so the exponents that make it negative at all samples are a range. */
    private Optional<DulacFunction> fitted(DulacFunction function, int state) {
        double[] base = values(function.withExponent(state, 0));
        double[] raised = values(function.withExponent(state, 1));
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int k = 0; k < base.length; k++) {
            double slope = raised[k] - base[k];
            low = slope < 0 ? Math.max(low, -base[k] / slope) : low;
            high = slope > 0 ? Math.min(high, -base[k] / slope) : high;
        }
        double middle = (low + high) / 2;
        return low < high && Double.isFinite(middle)
                ? Optional.of(function.withExponent(state, Double.parseDouble(Numbers.rounded(middle, 4))))
                : Optional.empty();
    }

    private double[] values(DulacFunction function) {
        Expression divergence = function.divergence(system);
        return samples.stream()
                .mapToDouble(point -> system.evaluate(divergence, 0, point))
                .toArray();
    }
}
