package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.Expression;
import org.refugia.system.CompiledSystem;

/**
 * The current-value Hamiltonian {@code H = rent + λ·f} of a harvest problem, and the conditions of Pontryagin's maximum
 * principle that follow from it: {@code x' = f}, {@code λ' = δλ - ∂H/∂x}, and efforts that maximise {@code H}.
 *
 * @param shadowPrices the symbols λ, one to a state; no model can hold their names
 * @param adjointRates {@code λ'}, one to a state
 * @param switchingFunctions {@code ∂H/∂E}, one to an effort
 * @param variables the states, then the shadow prices, then the efforts: the order in which to compile
 */
public record Hamiltonian(
        Expression value,
        List<Expression> shadowPrices,
        List<Expression> adjointRates,
        List<Expression> switchingFunctions,
        List<Expression> variables) {

    public static Hamiltonian of(HarvestProblem problem) {
        CompiledSystem system = problem.system();
        List<Expression> prices = new ArrayList<>();
        Expression value = problem.rent();
        for (int i = 0; i < system.dimension(); i++) {
            prices.add(
                    system.algebra().symbol("shadow ".concat(system.stateNames().get(i))));
            value = value.plus(prices.get(i).times(system.equations().get(i)));
        }
        List<Expression> adjoints = new ArrayList<>();
        List<Expression> slopes = system.algebra().jacobian(List.of(value), system.states());
        for (int i = 0; i < system.dimension(); i++) {
            adjoints.add(problem.discountRate().times(prices.get(i)).minus(slopes.get(i)));
        }
        List<Expression> variables = new ArrayList<>(system.states());
        variables.addAll(prices);
        List<Expression> switching = new ArrayList<>();
        for (Control control : problem.controls()) {
            switching.add(value.derivative(control.symbol()));
            variables.add(control.symbol());
        }
        return new Hamiltonian(
                value, List.copyOf(prices), List.copyOf(adjoints), List.copyOf(switching), List.copyOf(variables));
    }

    /** Whether the effort of this index is absent from its own switching function, so that {@code H} is linear in it. */
    public boolean isLinearIn(int effort) {
        Expression symbol = variables.get(2 * shadowPrices.size() + effort);
        return switchingFunctions.get(effort).derivative(symbol).isZero();
    }
}
