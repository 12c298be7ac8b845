package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.refugia.engine.expression.CodedRates;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Interpreter;
import org.refugia.engine.expression.Node;
import org.refugia.internal.support.text.Numbers;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Expression;
import org.refugia.model.Event;
import org.refugia.model.ModelDefinition;
import org.refugia.model.Parameter;
import org.refugia.model.State;

/** Turns a definition into a system with its default values, or lists all that is wrong with it. */
public final class ModelCompiler {
    private final ModelDefinition model;
    private final Findings findings;
    private final Scope scope;
    private final Formulas formulas;
    private final Symbols parameters;
    private final Symbols states;
    private final Inputs constants;
    private final double[] defaults;

    private ModelCompiler(ModelDefinition model, Findings findings) {
        this.model = model;
        this.findings = findings;
        List<String> parameterNames = new ArrayList<>();
        defaults = new double[model.parameters().size()];
        for (Parameter parameter : model.parameters()) {
            defaults[parameterNames.size()] = parameter.value();
            parameterNames.add(parameter.name());
        }
        List<String> stateNames = new ArrayList<>();
        for (State state : model.states()) {
            stateNames.add(state.name());
        }
        parameters = new Symbols(parameterNames);
        states = new Symbols(stateNames);
        constants = new Inputs(List.of(), parameters.symbols());
        scope = new Scope(model);
        formulas = new Formulas(scope, findings, new HashSet<>(parameters.symbols()));
    }

    public static BoundSystem compile(ModelDefinition model) {
        Findings findings = new Findings(model);
        Declarations.check(model, findings);
        return new ModelCompiler(model, findings).system();
    }

    private BoundSystem system() {
        Map<String, Expression> quantities = Quantities.resolve(model, formulas, scope, findings);
        List<Expression> initials = new ArrayList<>();
        List<Expression> equations = new ArrayList<>();
        for (State state : model.states()) {
            initials.add(formulas.readConstant(
                    "states." + state.name() + ".initial", "the initial value of " + state.name(), state.initial()));
            equations.add(equation(state));
        }
        FisheryCheck.check(model.fishery(), parameters.names(), formulas, findings);
        for (int i = 0; i < model.events().size(); i++) {
            checkEvent(i);
        }
        double[] start = checkStart(initials);
        findings.throwIfAny();
        Optional<CodedRates> code = model.rateCode().map(rates -> new CodedRates(rates, start, defaults));
        CheckedModel checked = new CheckedModel(model, scope, parameters, initials, code);
        List<Expression> rates =
                code.isPresent() ? code.get().nodes(states.symbols(), parameters.symbols()) : equations;
        return BoundSystem.of(new Structure(checked, states, rates, quantities, List.of()), defaults);
    }

    private Expression equation(State state) {
        String key = model.discrete() ? "next" : "rate";
        String path = "states." + state.name() + "." + key;
        String text = state.equation();
        if (text != null && model.rateCode().isPresent()) {
            findings.add(path, state.name() + " has an equation, but the model gives all rates as code");
        } else if (text != null) {
            return formulas.read(
                    path, "the " + (model.discrete() ? "next value" : "rate") + " of " + state.name(), text);
        } else if (model.rateCode().isEmpty()) {
            findings.add(path, "the state " + state.name() + " has no '" + key + "'");
        }
        return Node.ZERO;
    }

    /** Only of a model without other faults, where no expression is a stand-in. */
    private double[] checkStart(List<Expression> initials) {
        double[] start = values(initials);
        for (int i = 0, count = findings.isEmpty() ? start.length : 0; i < count; i++) {
            State state = model.states().get(i);
            Optional<String> fault = Ranges.initialFault(state.name(), state.min(), start[i]);
            if (fault.isPresent()) {
                findings.add("states." + state.name() + ".initial", fault.get());
            }
        }
        return start;
    }

    private void checkEvent(int index) {
        Event event = model.events().get(index);
        String path = "events." + index;
        String of = " of event " + (index + 1);
        if (event.trigger() instanceof Event.At at) {
            formulas.readConstant(path + ".at", "the time" + of, at.time());
        } else if (event.trigger() instanceof Event.When when) {
            formulas.read(path + ".when", "the condition" + of, when.condition());
        } else if (event.trigger() instanceof Event.Every every) {
            formulas.readConstant(path + ".from", "the first time" + of, every.from());
            double period =
                    values(List.of(formulas.readConstant(path + ".every", "the period" + of, every.period())))[0];
            if (!(period > 0)) {
                findings.add(path + ".every", "the period" + of + " must be above 0, not " + Numbers.exact(period));
            }
        }
        if (event.set().isEmpty()) {
            findings.add(path + ".set", "event " + (index + 1) + " sets no state");
        }
        event.set().forEach((state, text) -> {
            if (states.indexOf(state) < 0) {
                findings.add(
                        path + ".set." + state,
                        "an event can set only states: " + Suggestions.message("state", state, states.names()));
            }
            formulas.read(path + ".set." + state, "the new value of " + state, text);
        });
    }

    private double[] values(List<Expression> expressions) {
        double[] values = new double[expressions.size()];
        new Interpreter(expressions, constants).evaluate(0, new double[0], defaults, values);
        return values;
    }
}
