package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;

/**
 * The equations of a steady state with their exact Jacobian, compiled as one function. A point holds the states, the
 * shadow prices, the efforts, and last the multiplier ν of a {@link Floor}, which is 0 unless that binds. The equations
 * are the gradient of {@code H + ν(quantity - level)} in the same order, less {@code δλ} in the rows of the states.
 * One instance serves one thread.
 */
final class Conditions {
    final HarvestProblem problem;
    final Hamiltonian hamiltonian;
    final int states;
    final int efforts;
    final int size;

    private final @Nullable Floor floor;
    private final CompiledFunction function;
    private final double[] parameters;
    private final double[] outputs;

    /** For each entry of the Hessian, its place among the outputs; 0, the rent's place, where it is always zero. */
    private final int[] places;

    /** With {@code branches}, the conditions of the problem in which these expressions replace some switches. */
    Conditions(HarvestProblem problem, @Nullable Floor floor, Map<Expression, Expression> branches) {
        this.problem = problem;
        this.floor = floor;
        hamiltonian = Hamiltonian.of(problem);
        states = problem.system().dimension();
        efforts = problem.controls().size();
        size = 2 * states + efforts + 1;
        places = new int[size * size];
        Algebra algebra = problem.system().algebra();
        Expression multiplier = algebra.symbol("floor multiplier");
        List<Expression> variables = new ArrayList<>(hamiltonian.variables());
        variables.add(multiplier);
        Expression smooth = hamiltonian.value().substitute(branches);
        Expression value = floor == null ? smooth : smooth.plus(multiplier.times(floor.quantity()));
        List<Expression> gradient = algebra.jacobian(List.of(value), variables);
        List<Expression> compiled = new ArrayList<>(List.of(problem.rent().substitute(branches)));
        compiled.addAll(gradient);
        addHessian(algebra.jacobian(gradient, variables), compiled);
        function = problem.system().compile(compiled, variables);
        parameters = problem.system().parameterValues();
        outputs = new double[compiled.size()];
    }

    /** The Hessian is symmetric. Its rows for the shadow prices, the model's own Jacobian, have the shortest code. */
    private void addHessian(List<Expression> hessian, List<Expression> compiled) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                boolean price = column >= states && column < 2 * states;
                Expression entry = hessian.get(price ? column * size + row : row * size + column);
                if (!entry.isZero()) {
                    places[row * size + column] = compiled.size();
                    places[column * size + row] = compiled.size();
                    compiled.add(entry);
                }
            }
        }
    }

    Control control(int effort) {
        return problem.controls().get(effort);
    }

    int price(int state) {
        return states + state;
    }

    int effort(int index) {
        return 2 * states + index;
    }

    int multiplier() {
        return size - 1;
    }

    boolean hasFloor() {
        return floor != null;
    }

    /** Moves to a point. The methods below read what this computes. */
    void evaluate(double[] point) {
        function.evaluate(0, point, parameters, outputs);
        for (int i = 0; i < states; i++) {
            outputs[1 + i] -= problem.discount() * point[price(i)];
        }
        outputs[1 + multiplier()] -= floor == null ? 0 : floor.level();
    }

    double rent() {
        return outputs[0];
    }

    double residual(int row) {
        return outputs[1 + row];
    }

    double[] rates() {
        return Arrays.copyOfRange(outputs, 1 + states, 1 + 2 * states);
    }

    /** Whether the floor, if there is one, is met to within rounding. */
    boolean meetsFloor() {
        return floor == null || residual(multiplier()) >= -1e-10 * Math.abs(floor.level());
    }

    /** A second derivative of the Hamiltonian. */
    double hessian(int row, int column) {
        int place = places[row * size + column];
        return place == 0 ? 0 : outputs[place];
    }

    /** A derivative of a residual. */
    double slope(int row, int column) {
        return hessian(row, column) - (row < states && column == price(row) ? problem.discount() : 0);
    }

    /** {@code ∂f/∂x}, row by row. */
    double[] stateJacobian() {
        double[] jacobian = new double[states * states];
        for (int i = 0; i < jacobian.length; i++) {
            jacobian[i] = hessian(price(i / states), i % states);
        }
        return jacobian;
    }
}
