package org.refugia.plugin.bifurcation.family;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * Second and third derivatives of a family's rates, differentiated from the equations along symbolic directions. That
 * takes about as many terms as the Jacobian, where the full tensors would take n² times as many.
 */
public final class HigherDerivatives {
    private final CompiledFunction function;
    private final double[] parameters;
    private final int width;

    private HigherDerivatives(Family family, int directions, boolean gradient) {
        CompiledSystem system = family.system();
        Algebra algebra = system.algebra();
        width = family.variables().size();
        int moving = gradient ? width : family.states();
        List<Expression> variables = new ArrayList<>(family.variables());
        List<Expression> outputs = system.equations();
        for (int order = 0; order < directions; order++) {
            List<Expression> direction = new ArrayList<>();
            for (int j = 0; j < width; j++) {
                direction.add(algebra.symbol("direction " + order + " " + j));
            }
            variables.addAll(direction);
            outputs = outputs.stream()
                    .map(output -> along(output, family.variables().subList(0, moving), direction, algebra))
                    .toList();
        }
        function = system.compile(gradient ? algebra.jacobian(outputs, family.variables()) : outputs, variables);
        parameters = system.parameterValues();
    }

    /** The symmetric form of this order: each rate's derivative by the states along as many directions. */
    public static HigherDerivatives form(Family family, int order) {
        return new HigherDerivatives(family, order, false);
    }

    /** The Jacobian, by all entries of the point and row by row, of the rates' derivative along one direction. */
    public static HigherDerivatives ofJacobianAlong(Family family) {
        return new HigherDerivatives(family, 1, true);
    }

    /** The value at a point. A direction that is shorter than a point is filled up with zeros. */
    public double[] at(double[] point, double[]... directions) {
        double[] variables = new double[width * (1 + directions.length)];
        System.arraycopy(point, 0, variables, 0, width);
        for (int k = 0; k < directions.length; k++) {
            System.arraycopy(directions[k], 0, variables, (k + 1) * width, directions[k].length);
        }
        double[] outputs = new double[function.size()];
        function.evaluate(0, variables, parameters, outputs);
        return outputs;
    }

    private static Expression along(
            Expression function, List<Expression> variables, List<Expression> direction, Algebra algebra) {
        Expression sum = algebra.constant(0);
        for (int j = 0; j < variables.size(); j++) {
            sum = sum.plus(function.derivative(variables.get(j)).times(direction.get(j)));
        }
        return sum;
    }
}
