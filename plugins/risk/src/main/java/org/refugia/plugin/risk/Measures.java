package org.refugia.plugin.risk;

import java.util.ArrayList;
import java.util.List;
import org.refugia.math.Algebra;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.Fishery;
import org.refugia.result.Result;
import org.refugia.system.CompiledSystem;
import org.refugia.system.ExtraState;

/** What is measured of each run: its final states and biomass, its mean yield and its present value. */
final class Measures {
    /** The names of the outputs that follow the states. */
    static final List<String> FISHERY = List.of("biomass", "yield", "present_value");

    private final CompiledSystem model;
    private final Fishery fishery;
    private final Algebra algebra;
    private final Expression biomass;
    private final List<ExtraState> totals = new ArrayList<>();
    private final List<Expression> outputs;

    Measures(CompiledSystem model, double until) {
        this.model = model;
        fishery = model.definition().fishery();
        algebra = model.algebra();
        biomass = fishery.biomass() != null
                ? model.expression(fishery.biomass())
                : model.states().stream().reduce(algebra.constant(0), Expression::plus);
        double start = model.definition().timing().start();
        Expression none = algebra.constant(Double.NaN);
        outputs = new ArrayList<>(model.states());
        outputs.add(biomass);
        outputs.add(
                fishery.yield() == null
                        ? none
                        : total("total yield", model.expression(fishery.yield()))
                                .times(1 / (until - start)));
        outputs.add(
                fishery.rent() == null
                        ? none
                        : total(
                                "present value",
                                model.expression(fishery.rent()).times(discountFactor(start))));
    }

    private Expression discountFactor(double start) {
        if (fishery.discount() == null) {
            return algebra.constant(1);
        }
        Expression elapsed = algebra.time().minus(algebra.constant(start));
        return algebra.apply(
                Operator.EXP, model.expression(fishery.discount()).negate().times(elapsed));
    }

    /** Adds a state that integrates a flow, or in discrete time sums it over the steps. */
    private Expression total(String name, Expression flow) {
        Expression symbol = algebra.symbol(name);
        totals.add(new ExtraState(symbol, 0, model.definition().discrete() ? symbol.plus(flow) : flow));
        return symbol;
    }

    /** The model with the states that the outputs need. */
    CompiledSystem system() {
        return totals.isEmpty() ? model : model.withExtraStates(totals);
    }

    Expression biomass() {
        return biomass;
    }

    /** The states, and then {@link #FISHERY}; NaN for what the model does not define. */
    List<Expression> outputs() {
        return outputs;
    }

    void explain(Result.Builder result) {
        if (fishery.biomass() == null && model.dimension() > 1) {
            result.note("the model defines no biomass, so the sum of its states stands for it");
        }
        if (fishery.yield() == null) {
            result.note("the model defines no yield, so there is no mean yield");
        }
        if (fishery.rent() == null) {
            result.note("the model defines no rent, so there is no present value");
        } else if (fishery.discount() == null) {
            result.note("the model defines no discount rate, so the present value is the plain total of the rent");
        }
    }
}
