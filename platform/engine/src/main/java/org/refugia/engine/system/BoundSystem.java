package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.refugia.engine.expression.CodedRates;
import org.refugia.engine.expression.Interpreter;
import org.refugia.engine.expression.Node;
import org.refugia.fault.InputException;
import org.refugia.internal.support.text.Suggestions;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;
import org.refugia.model.State;
import org.refugia.system.CompiledSystem;
import org.refugia.system.ExtraState;

/** A structure with values. Its arrays are never changed, so systems share them. */
public final class BoundSystem implements CompiledSystem {
    private final Structure structure;
    private final CheckedModel model;
    private final double[] parameters;
    private final double[] start;

    /** Which entries of {@code start} hold; the others follow their expressions. */
    private final boolean[] fixed;

    private BoundSystem(Structure structure, double[] parameters, double[] start, boolean[] fixed) {
        this.structure = structure;
        this.model = structure.model;
        this.parameters = parameters;
        this.start = start;
        this.fixed = fixed;
    }

    static BoundSystem of(Structure structure, double[] parameters) {
        List<Expression> initials = structure.model.initials;
        double[] start = new double[initials.size()];
        boolean[] fixed = new boolean[start.length];
        for (int i = 0; i < start.length; i++) {
            start[i] = initials.get(i).value();
            fixed[i] = Node.of(initials.get(i)).isConstant();
        }
        return new BoundSystem(structure, parameters, start, fixed);
    }

    /** Something made from the equations alone, once for all systems that differ from this one only in values. */
    public <T> T derived(Class<T> kind, Function<CompiledSystem, T> make) {
        return structure.derived(kind, () -> make.apply(this));
    }

    /** Whether a derivative of coded rates has been taken by finite differences. */
    public boolean usedFiniteDifferences() {
        return model.code.map(CodedRates::wasDifferentiated).orElse(false);
    }

    /** Refuses a start that the parameters have moved out of range. */
    public void checkInitialState() {
        double[] state = initialState();
        double[] bounds = lowerBounds();
        for (int i = 0; i < state.length; i++) {
            refuse(Ranges.initialFault(stateNames().get(i), bounds[i], state[i]));
        }
    }

    @Override
    public ModelDefinition definition() {
        return model.definition;
    }

    @Override
    public Algebra algebra() {
        return GraphAlgebra.INSTANCE;
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public List<String> stateNames() {
        return structure.states.names();
    }

    @Override
    public List<String> parameterNames() {
        return model.parameters.names();
    }

    @Override
    public int stateIndex(String name) {
        int index = structure.states.indexOf(name);
        if (index < 0 && model.parameters.indexOf(name) >= 0) {
            throw new InputException(name + " is a parameter, not a state; --set gives a parameter its value");
        }
        return found(index, "state", name, stateNames());
    }

    @Override
    public int parameterIndex(String name) {
        int index = model.parameters.indexOf(name);
        if (index < 0 && (structure.states.indexOf(name) >= 0 || structure.quantities.containsKey(name))) {
            throw new InputException(name
                    + (structure.states.indexOf(name) >= 0
                            ? " is a state, not a parameter; --initial gives a state its start"
                            : " is a quantity, not a parameter; it follows from its expression"));
        }
        return found(index, "parameter", name, parameterNames());
    }

    private static int found(int index, String kind, String name, List<String> known) {
        if (index < 0) {
            throw Suggestions.unknown(kind, name, known);
        }
        return index;
    }

    private static void refuse(Optional<String> fault) {
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
    }

    @Override
    public double[] parameterValues() {
        return parameters.clone();
    }

    @Override
    public double[] initialState() {
        double[] state = start.clone();
        for (boolean given : fixed) {
            if (!given) {
                model.initialValues.evaluate(0, start, parameters, state);
                for (int i = 0; i < state.length; i++) {
                    state[i] = fixed[i] ? start[i] : state[i];
                }
                break;
            }
        }
        return state;
    }

    @Override
    public double[] lowerBounds() {
        List<State> declared = model.definition.states();
        double[] bounds = new double[dimension()];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = i < declared.size() ? declared.get(i).min() : Double.NEGATIVE_INFINITY;
        }
        return bounds;
    }

    @Override
    public CompiledSystem withParameter(String name, double value) {
        int index = parameterIndex(name);
        refuse(Ranges.fault(model.definition.parameters().get(index), value));
        double[] changed = parameters.clone();
        changed[index] = value;
        return new BoundSystem(structure, changed, start, fixed);
    }

    @Override
    public CompiledSystem withInitial(String state, double value) {
        int index = stateIndex(state);
        refuse(Ranges.initialFault(state, lowerBounds()[index], value));
        double[] changed = start.clone();
        boolean[] nowFixed = fixed.clone();
        changed[index] = value;
        nowFixed[index] = true;
        return new BoundSystem(structure, parameters, changed, nowFixed);
    }

    @Override
    public CompiledSystem with(String name, double value) {
        if (structure.states.indexOf(name) >= 0) {
            return withInitial(name, value);
        } else if (model.parameters.indexOf(name) >= 0 || structure.quantities.containsKey(name)) {
            return withParameter(name, value);
        }
        List<String> known = new ArrayList<>(parameterNames());
        known.addAll(stateNames());
        throw Suggestions.unknown("parameter or state", name, known);
    }

    @Override
    public CompiledSystem withParameterValues(double[] values) {
        return new BoundSystem(structure, copy(values, parameters.length), start, fixed);
    }

    @Override
    public CompiledSystem withInitialState(double[] values) {
        boolean[] all = new boolean[dimension()];
        Arrays.fill(all, true);
        return new BoundSystem(structure, parameters, copy(values, all.length), all);
    }

    private static double[] copy(double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException(values.length + " values where " + length + " are needed");
        }
        return values.clone();
    }

    @Override
    public CompiledSystem withExtraStates(List<ExtraState> states) {
        double[] longer = Arrays.copyOf(start, dimension() + states.size());
        boolean[] nowFixed = Arrays.copyOf(fixed, longer.length);
        for (int i = 0; i < states.size(); i++) {
            longer[dimension() + i] = states.get(i).initial();
            nowFixed[dimension() + i] = true;
        }
        Structure extended = structure.extended(
                states.stream().map(ExtraState::symbol).toList(),
                states.stream().map(ExtraState::equation).toList());
        return new BoundSystem(extended, parameters, longer, nowFixed);
    }

    @Override
    public CompiledSystem withFeedback(Map<String, Expression> replaced) {
        replaced.keySet().forEach(this::parameterIndex);
        return new BoundSystem(structure.withFeedback(replaced), parameters, start, fixed);
    }

    @Override
    public List<Expression> states() {
        return structure.states.symbols();
    }

    @Override
    public List<Expression> parameters() {
        return model.parameters.symbols();
    }

    @Override
    public List<Expression> equations() {
        return structure.equations;
    }

    @Override
    public List<Expression> initials() {
        List<Expression> initials = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            initials.add(fixed[i] ? Node.constant(start[i]) : model.initials.get(i));
        }
        return List.copyOf(initials);
    }

    @Override
    public Map<String, Expression> quantities() {
        return structure.quantities;
    }

    @Override
    public Expression expression(String text) {
        return structure.expression(text);
    }

    @Override
    public boolean autonomous() {
        return structure.autonomous;
    }

    @Override
    public boolean exact() {
        return model.code.isEmpty();
    }

    @Override
    public CompiledFunction compile(List<Expression> outputs) {
        return model.compile(outputs, states());
    }

    @Override
    public CompiledFunction compile(List<Expression> outputs, List<Expression> variables) {
        return model.compile(outputs, variables);
    }

    @Override
    public CompiledFunction compiledEquations() {
        return structure.compiledEquations();
    }

    @Override
    public CompiledFunction compiledJacobian() {
        return structure.compiledJacobian();
    }

    @Override
    public double evaluate(Expression expression, double time, double[] state) {
        double[] value = new double[1];
        new Interpreter(List.of(expression), structure.inputs).evaluate(time, state, parameters, value);
        return value[0];
    }
}
