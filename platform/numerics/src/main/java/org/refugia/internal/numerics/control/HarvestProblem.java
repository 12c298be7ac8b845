package org.refugia.internal.numerics.control;

import java.util.ArrayList;
import java.util.List;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Numbers;
import org.refugia.math.Expression;
import org.refugia.model.Fishery;
import org.refugia.system.CompiledSystem;

/**
 * Maximise the integral of {@code exp(-discount*t)*rent} by the choice of the controls, subject to the system's rates.
 *
 * @param rent an expression of the states, the parameters and perhaps time
 * @param discountRate {@code discount} as an expression of the parameters
 */
public record HarvestProblem(
        CompiledSystem system, List<Control> controls, Expression rent, Expression discountRate, double discount) {

    public HarvestProblem {
        controls = List.copyOf(controls);
    }

    /**
     * The problem that the system's fishery poses. Without a {@code discount} the rate is zero.
     *
     * @throws InputException if there is no rent or no effort, if limits cross, or if the discount rate is negative
     */
    public static HarvestProblem of(CompiledSystem system) {
        Fishery fishery = system.definition().fishery();
        String model = "model " + system.definition().id();
        String rent = fishery.rent();
        if (rent == null) {
            throw new InputException(
                    model + " has no rent to maximise; give its [fishery] one, such as" + " rent = \"p*q*E*x - c*E\"");
        }
        if (fishery.efforts().isEmpty()) {
            throw new InputException(model + " has no effort to choose; name a parameter in its [fishery], such as"
                    + " effort = { E = { max = 10 } }");
        }
        String discountText = fishery.discount();
        Expression rate = discountText == null ? system.algebra().constant(0) : system.expression(discountText);
        double discount = system.evaluate(rate, 0, system.initialState());
        if (!(discount >= 0 && Double.isFinite(discount))) {
            throw new InputException(
                    "the discount rate of " + model + " must be a number from 0 up, not " + Numbers.brief(discount));
        }
        return new HarvestProblem(system, Control.of(system), system.expression(rent), rate, discount);
    }

    /** Whether neither the rates nor the rent depend on time, and there is no event: only then can it come to rest. */
    public boolean autonomous() {
        return system.autonomous()
                && !rent.variables().contains(system.algebra().time());
    }

    public List<String> effortNames() {
        List<String> names = new ArrayList<>();
        for (Control control : controls) {
            names.add(control.name());
        }
        return names;
    }

    /** The system with its efforts held at these values. */
    public CompiledSystem systemAt(double[] efforts) {
        double[] parameters = system.parameterValues();
        for (int j = 0; j < efforts.length; j++) {
            parameters[controls.get(j).parameter()] = efforts[j];
        }
        return system.withParameterValues(parameters);
    }
}
