package org.refugia.plugin.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.refugia.internal.numerics.linear.Lu;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * Equations {@code G(u, p) = 0} that fix the unknowns u for given parameters p. By the implicit function theorem
 * {@code du/dp = -(∂G/∂u)⁻¹ ∂G/∂p}, and an output y changes by {@code ∂y/∂p + ∂y/∂u du/dp}.
 *
 * @param unknowns a parameter among them is not varied
 */
record ImplicitSystem(CompiledSystem system, List<Expression> unknowns, List<Expression> equations) {

    /** The derivatives at a solution; empty if {@code ∂G/∂u} is singular or undefined there. */
    Optional<Derivatives> differentiate(double[] solution, Outputs outputs) {
        List<Expression> parameters = new ArrayList<>(system.parameters());
        parameters.removeAll(unknowns);
        int size = unknowns.size();
        Lu lu = new Lu(size);
        if (!lu.factor(jacobian(equations, unknowns, solution))) {
            return Optional.empty();
        }
        double[] forcing = jacobian(equations, parameters, solution);
        double[] direct = jacobian(outputs.expressions(), parameters, solution);
        double[] indirect = jacobian(outputs.expressions(), unknowns, solution);
        double[][] slopes = new double[parameters.size()][outputs.names().size()];
        for (int p = 0; p < slopes.length; p++) {
            double[] shift = new double[size];
            for (int i = 0; i < size; i++) {
                shift[i] = -forcing[i * slopes.length + p];
            }
            lu.solve(shift);
            for (int y = 0; y < slopes[p].length; y++) {
                slopes[p][y] = total(
                        direct[y * slopes.length + p], Arrays.copyOfRange(indirect, y * size, (y + 1) * size), shift);
            }
        }
        List<String> names = parameters.stream().map(Expression::name).toList();
        double[] levels = names.stream()
                .mapToDouble(name -> system.parameterValues()[system.parameterIndex(name)])
                .toArray();
        return Optional.of(
                new Derivatives(names, levels, outputs.names(), evaluate(outputs.expressions(), solution), slopes));
    }

    /** The chain rule. An unknown that stays put adds nothing, even where the output's slope in it is infinite. */
    private static double total(double direct, double[] gradient, double[] shift) {
        double sum = direct;
        for (int i = 0; i < shift.length; i++) {
            sum += shift[i] == 0 || gradient[i] == 0 ? 0 : gradient[i] * shift[i];
        }
        return sum;
    }

    private double[] jacobian(List<Expression> functions, List<Expression> variables, double[] solution) {
        return evaluate(system.algebra().jacobian(functions, variables), solution);
    }

    private double[] evaluate(List<Expression> expressions, double[] solution) {
        double[] values = new double[expressions.size()];
        double start = system.definition().timing().start();
        system.compile(expressions, unknowns).evaluate(start, solution, system.parameterValues(), values);
        return values;
    }
}
