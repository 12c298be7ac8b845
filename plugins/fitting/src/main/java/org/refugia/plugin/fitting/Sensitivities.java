package org.refugia.plugin.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refugia.Refugia;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;

/**
 * A model together with the derivative S of each state by each estimate θ. Whatever gives a state, be it a rate, a next
 * value or an event, gives S by the chain rule: {@code ∂f/∂x S + ∂f/∂θ}.
 *
 * <p>The derivatives are states of a larger model, since events must set them. Its definition holds a parameter in
 * place of each new formula, and feedback then puts the formula in, so none is ever written out as text.
 */
final class Sensitivities {
    /** For each observed expression, its derivative by each estimate. */
    final CompiledFunction outputs;

    private final CompiledSystem base;
    private final Algebra algebra;
    private final List<Expression> estimated;
    private final String prefix;
    private final Map<String, Expression> formulas = new LinkedHashMap<>();
    private final CompiledSystem extended;
    private final CompiledFunction initials;

    Sensitivities(Refugia refugia, CompiledSystem base, List<Expression> estimated, List<Expression> observed) {
        this.base = base;
        this.estimated = estimated;
        algebra = base.algebra();
        prefix = freePrefix(base);
        extended = refugia.compile(definition()).withFeedback(formulas);
        outputs = extended.compile(
                observed.stream().flatMap(each -> derivatives(each).stream()).toList());
        List<Expression> starts = new ArrayList<>(base.initials());
        // An estimated initial state is its own initial value.
        for (int i = 0; i < starts.size(); i++) {
            starts.set(
                    i, estimated.contains(base.states().get(i)) ? base.states().get(i) : starts.get(i));
        }
        initials = base.compile(algebra.jacobian(starts, estimated));
    }

    /** The larger model, with the values of {@code system}. */
    CompiledSystem at(CompiledSystem system) {
        double[] parameters = system.parameterValues();
        double[] state = system.initialState();
        double[] derivatives = new double[initials.size()];
        initials.evaluate(0, state, parameters, derivatives);
        double[] all = Arrays.copyOf(state, extended.dimension());
        System.arraycopy(derivatives, 0, all, state.length, derivatives.length);
        return extended.withParameterValues(Arrays.copyOf(parameters, parameters.length + formulas.size()))
                .withInitialState(all);
    }

    private ModelDefinition definition() {
        ModelDefinition model = base.definition();
        ModelDefinition.Builder builder = ModelDefinition.builder(model.id()).timing(model.timing());
        model.parameters().forEach(builder::parameter);
        model.states().forEach(builder::state);
        model.quantities().forEach(builder::quantity);
        for (int i = 0; i < base.dimension(); i++) {
            Expression equation = base.equations().get(i);
            List<Expression> derivatives = model.discrete() ? ofJump(i, equation) : derivatives(equation);
            for (int j = 0; j < estimated.size(); j++) {
                builder.state(
                        State.of(name(i, j), 0, standIn(derivatives.get(j))).withMin(Double.NEGATIVE_INFINITY));
            }
        }
        model.events().forEach(event -> builder.event(extend(event)));
        formulas.keySet().forEach(name -> builder.parameter(name, 0));
        return (model.discrete() ? builder.discrete() : builder).build();
    }

    private Event extend(Event event) {
        Map<String, String> set = new HashMap<>(event.set());
        event.set().forEach((state, value) -> {
            int i = base.stateIndex(state);
            List<Expression> derivatives = ofJump(i, base.expression(value));
            for (int j = 0; j < estimated.size(); j++) {
                set.put(name(i, j), standIn(derivatives.get(j)));
            }
        });
        return new Event(event.trigger(), set);
    }

    /** A state that the bound stops no longer depends on anything. */
    private List<Expression> ofJump(int state, Expression value) {
        double bound = base.lowerBounds()[state];
        if (Double.isInfinite(bound)) {
            return derivatives(value);
        }
        Expression stopped = algebra.apply(Operator.LESS, value, algebra.constant(bound));
        return derivatives(value).stream()
                .map(derivative -> algebra.apply(Operator.IF, stopped, algebra.constant(0), derivative))
                .toList();
    }

    private List<Expression> derivatives(Expression function) {
        List<Expression> byStates = algebra.jacobian(List.of(function), base.states());
        List<Expression> derivatives = new ArrayList<>();
        for (int j = 0; j < estimated.size(); j++) {
            boolean isState = base.states().contains(estimated.get(j));
            Expression sum = isState ? algebra.constant(0) : function.derivative(estimated.get(j));
            for (int i = 0; i < byStates.size(); i++) {
                sum = byStates.get(i).isZero() ? sum : sum.plus(byStates.get(i).times(algebra.symbol(name(i, j))));
            }
            derivatives.add(sum);
        }
        return derivatives;
    }

    private String standIn(Expression formula) {
        String name = prefix + "formula" + formulas.size();
        formulas.put(name, formula);
        return name;
    }

    private String name(int state, int estimate) {
        return prefix + state + "_by_" + estimate;
    }

    private static String freePrefix(CompiledSystem system) {
        List<String> taken = new ArrayList<>(system.stateNames());
        taken.addAll(system.parameterNames());
        taken.addAll(system.quantities().keySet());
        StringBuilder prefix = new StringBuilder("sensitivity_");
        while (taken.stream().anyMatch(name -> name.startsWith(prefix.toString()))) {
            prefix.append('_');
        }
        return prefix.toString();
    }
}
