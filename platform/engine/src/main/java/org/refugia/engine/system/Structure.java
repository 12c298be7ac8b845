package org.refugia.engine.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refugia.engine.expression.Differentiator;
import org.refugia.engine.expression.Graphs;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Node;
import org.refugia.engine.syntax.Parser;
import org.refugia.math.CompiledFunction;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** The equations of a system, apart from any values. What is derived from them is made on first use and kept. */
final class Structure {
    final CheckedModel model;
    final Symbols states;
    final List<Expression> equations;
    final Map<String, Expression> quantities;
    final Inputs inputs;
    final boolean autonomous;

    /** The replacements of parameters, in the order in which they were made. */
    private final List<Map<Expression, Expression>> feedback;

    private final RecentCache<Object, Structure> variants = new RecentCache<>(64);
    private final RecentCache<String, Expression> expressions = new RecentCache<>(256);
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
    private volatile @Nullable CompiledFunction compiledEquations;
    private volatile @Nullable CompiledFunction compiledJacobian;

    Structure(
            CheckedModel model,
            Symbols states,
            List<Expression> equations,
            Map<String, Expression> quantities,
            List<Map<Expression, Expression>> feedback) {
        this.model = model;
        this.states = states;
        this.equations = List.copyOf(equations);
        this.quantities = quantities;
        this.feedback = feedback;
        inputs = new Inputs(states.symbols(), model.parameters.symbols());
        autonomous = model.definition.events().isEmpty() && !usesTime();
    }

    /** Code always takes time as an argument, so it is asked whether it uses it. */
    private boolean usesTime() {
        if (model.code.isEmpty()) {
            return Graphs.operandsFirst(equations).contains(Node.TIME);
        }
        for (Node node : Graphs.operandsFirst(equations)) {
            int firstPlain = node.operator() == Operator.CODE ? 1 : 0;
            if (node.operands().subList(firstPlain, node.arity()).contains(Node.TIME)) {
                return true;
            }
        }
        return equations.contains(Node.TIME) || model.code.get().seemsToUseTime();
    }

    Expression expression(String text) {
        return expressions.get(text, () -> {
            Expression expression = model.scope.resolve(Parser.parse(text));
            for (Map<Expression, Expression> replacements : feedback) {
                expression = expression.substitute(replacements);
            }
            return expression;
        });
    }

    CompiledFunction compiledEquations() {
        CompiledFunction function = compiledEquations;
        if (function == null) {
            function = model.compile(equations, states.symbols());
            compiledEquations = function;
        }
        return function;
    }

    CompiledFunction compiledJacobian() {
        CompiledFunction function = compiledJacobian;
        if (function == null) {
            function = model.compile(Differentiator.jacobian(equations, states.symbols()), states.symbols());
            compiledJacobian = function;
        }
        return function;
    }

    <T> T derived(Class<T> kind, Supplier<T> make) {
        Object known = derived.get(kind);
        if (known == null) {
            // Not computeIfAbsent: making one may need another.
            derived.putIfAbsent(kind, make.get());
            known = derived.get(kind);
        }
        return kind.cast(Objects.requireNonNull(known));
    }

    Structure extended(List<Expression> symbols, List<Expression> moreEquations) {
        return variants.get(List.of(symbols, moreEquations), () -> {
            List<String> names = new ArrayList<>(states.names());
            for (Expression symbol : symbols) {
                if (symbol.operator() != Operator.SYMBOL
                        || names.contains(symbol.name())
                        || model.parameters.indexOf(symbol.name()) >= 0) {
                    throw new IllegalArgumentException("an extra state needs a symbol of its own, not " + symbol);
                }
                names.add(symbol.name());
            }
            List<Expression> all = new ArrayList<>(equations);
            all.addAll(moreEquations);
            return new Structure(model, new Symbols(names), all, quantities, feedback);
        });
    }

    Structure withFeedback(Map<String, Expression> parameters) {
        Map<Expression, Expression> replacements = new HashMap<>();
        parameters.forEach((name, expression) -> replacements.put(Node.symbol(name), expression));
        return variants.get(replacements, () -> {
            List<Expression> values = Graphs.substitute(List.copyOf(quantities.values()), replacements);
            Map<String, Expression> replaced = new LinkedHashMap<>();
            for (String name : quantities.keySet()) {
                replaced.put(name, values.get(replaced.size()));
            }
            List<Map<Expression, Expression>> all = new ArrayList<>(feedback);
            all.add(replacements);
            return new Structure(
                    model,
                    states,
                    Graphs.substitute(equations, replacements),
                    Collections.unmodifiableMap(replaced),
                    all);
        });
    }
}
