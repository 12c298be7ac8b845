package org.refugia.system;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.refugia.math.Algebra;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;

/**
 * A checked model with values for its parameters and initial states. It is immutable: a change of values gives a new
 * system that shares the compiled code, and costs a few array copies. Arrays that it returns are the caller's own.
 * States and parameters keep the order of the definition. Its expressions have the quantities written out, so they
 * hold only states, parameters and time.
 */
@ProviderType
public interface CompiledSystem {
    /** The model as it was defined, without later changes of values. */
    ModelDefinition definition();

    Algebra algebra();

    /** The number of states. */
    int dimension();

    List<String> stateNames();

    List<String> parameterNames();

    /** The index of a state. An unknown name is an input error that suggests a known one. */
    int stateIndex(String name);

    /** The index of a parameter. An unknown name is an input error that suggests a known one. */
    int parameterIndex(String name);

    double[] parameterValues();

    /** The initial state. A state that has not been set follows its expression as the parameters change. */
    double[] initialState();

    /** Each state's {@code min}. */
    double[] lowerBounds();

    /** Sets a parameter. An unknown name, or a value outside its range, is an input error. */
    CompiledSystem withParameter(String name, double value);

    /** Sets an initial state. An unknown name, or a value below its {@code min}, is an input error. */
    CompiledSystem withInitial(String state, double value);

    /** Sets the parameter, or else the initial state, of this name. */
    CompiledSystem with(String name, double value);

    /** Sets all parameters without checking their ranges, for iterations that may overstep them. */
    CompiledSystem withParameterValues(double[] values);

    /** Sets all initial states without checking their ranges. */
    CompiledSystem withInitialState(double[] values);

    /** Appends states. Events leave them as they are. */
    CompiledSystem withExtraStates(List<ExtraState> states);

    /** Replaces parameters, in the equations, quantities and events, by expressions of states and time. */
    CompiledSystem withFeedback(Map<String, Expression> parameters);

    /** The symbols of the states. */
    List<Expression> states();

    /** The symbols of the parameters. */
    List<Expression> parameters();

    /** Each state's rate, or in discrete time its next value. */
    List<Expression> equations();

    /** Each state's initial value: an expression of the parameters, or a constant once it has been set. */
    List<Expression> initials();

    /** The quantities by name, in the order of the definition. */
    Map<String, Expression> quantities();

    /** Reads text that uses the model's names, such as its {@code rent}. A fault in it is an input error. */
    Expression expression(String text);

    /** Whether time occurs in no equation and there is no event. */
    boolean autonomous();

    /** Whether all derivatives are exact: false if the rates are Java code. */
    boolean exact();

    /** Compiles expressions as a function of time, the states and the parameters. Recent functions are cached. */
    CompiledFunction compile(List<Expression> outputs);

    /**
     * Compiles expressions as a function of other variables than the states. A parameter or time among
     * {@code variables} is read from there; every other symbol in the outputs must be a parameter.
     */
    CompiledFunction compile(List<Expression> outputs, List<Expression> variables);

    /** The {@link #equations}, compiled. */
    CompiledFunction compiledEquations();

    /** The Jacobian of the {@link #equations} by the states, compiled, row by row. */
    CompiledFunction compiledJacobian();

    /** One value at this system's parameters, without compiling: for single uses. */
    double evaluate(Expression expression, double time, double[] state);

    /** The value of text that uses the model's names, at the initial state and the model's start. */
    default double evaluate(String text) {
        return evaluate(expression(text), definition().timing().start(), initialState());
    }
}
