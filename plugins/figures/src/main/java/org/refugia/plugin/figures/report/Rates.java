package org.refugia.plugin.figures.report;

import java.util.List;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/** How fast a model moves at its initial state, in measures that do not change with the units of its states. */
record Rates(CompiledSystem system) {
    /** The largest of |f_i / x_i|, the Jacobian's |J_ii| and √|J_ij J_ji|; 1 if all vanish. */
    double fastest() {
        int n = system.dimension();
        double[] jacobian = atTheStart(system.compiledJacobian());
        double fastest = largestPerUnitOfState(atTheStart(system.compiledEquations()));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                fastest = larger(fastest, Math.sqrt(Math.abs(jacobian[i * n + j] * jacobian[j * n + i])));
            }
        }
        return fastest > 0 ? fastest : 1;
    }

    /** The change of a parameter that would move some state as fast as {@link #fastest}; infinite if none would. */
    double tellingChangeOf(String parameter) {
        Expression symbol = system.parameters().get(system.parameterIndex(parameter));
        List<Expression> effects = system.algebra().jacobian(system.equations(), List.of(symbol));
        return fastest() / largestPerUnitOfState(atTheStart(system.compile(effects)));
    }

    private double largestPerUnitOfState(double[] changes) {
        double[] state = system.initialState();
        double largest = 0;
        for (int i = 0; i < state.length; i++) {
            largest = larger(largest, Math.abs(changes[i] / state[i]));
        }
        return largest;
    }

    private double[] atTheStart(CompiledFunction function) {
        double[] values = new double[function.size()];
        function.evaluate(
                system.definition().timing().start(), system.initialState(), system.parameterValues(), values);
        return values;
    }

    private static double larger(double rate, double candidate) {
        return Double.isFinite(candidate) ? Math.max(rate, candidate) : rate;
    }
}
