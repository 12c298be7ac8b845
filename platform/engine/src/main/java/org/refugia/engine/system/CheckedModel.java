package org.refugia.engine.system;

import java.util.List;
import java.util.Optional;
import org.refugia.engine.bytecode.FunctionCompiler;
import org.refugia.engine.expression.CodedRates;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Interpreter;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.model.ModelDefinition;

/** What all systems made from one definition share: its names, its initial values and its compiled functions. */
final class CheckedModel {
    final ModelDefinition definition;
    final Scope scope;
    final Symbols parameters;
    final List<Expression> initials;
    final Optional<CodedRates> code;
    final CompiledFunction initialValues;

    private final RecentCache<List<List<Expression>>, CompiledFunction> functions = new RecentCache<>(256);

    CheckedModel(
            ModelDefinition definition,
            Scope scope,
            Symbols parameters,
            List<Expression> initials,
            Optional<CodedRates> code) {
        this.definition = definition;
        this.scope = scope;
        this.parameters = parameters;
        this.initials = List.copyOf(initials);
        this.code = code;
        initialValues = new Interpreter(initials, new Inputs(List.of(), parameters.symbols()));
    }

    CompiledFunction compile(List<Expression> outputs, List<Expression> variables) {
        return functions.get(
                List.of(List.copyOf(outputs), List.copyOf(variables)),
                () -> FunctionCompiler.compile(outputs, new Inputs(variables, parameters.symbols())));
    }
}
