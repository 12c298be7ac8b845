package org.refugia.plugin.dynamics.dulac;

import java.util.List;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.system.CompiledSystem;

/** The multiplier {@code B = factor * x^a * y^b}, for the two states x and y and the two exponents a and b. */
record DulacFunction(Expression factor, double[] exponents) {
    DulacFunction withExponent(int state, double exponent) {
        double[] changed = exponents.clone();
        changed[state] = exponent;
        return new DulacFunction(factor, changed);
    }

    /** The divergence of B times the flow, divided by B. */
    Expression divergence(CompiledSystem system) {
        Expression sum = system.algebra().constant(0);
        for (int i = 0; i < 2; i++) {
            Expression state = system.states().get(i);
            Expression rate = system.equations().get(i);
            sum = sum.plus(rate.derivative(state))
                    .plus(rate.dividedBy(state).times(exponents[i]))
                    .plus(factor.derivative(state).times(rate).dividedBy(factor));
        }
        return sum;
    }

    /** B as a model file would hold it. */
    String text(Algebra algebra, List<Expression> states) {
        Expression above = factor;
        Expression below = algebra.constant(1);
        for (int i = 0; i < 2; i++) {
            Expression power = algebra.apply(Operator.POWER, states.get(i), algebra.constant(Math.abs(exponents[i])));
            above = exponents[i] > 0 ? above.times(power) : above;
            below = exponents[i] < 0 ? below.times(power) : below;
        }
        return above.dividedBy(below).toString();
    }
}
