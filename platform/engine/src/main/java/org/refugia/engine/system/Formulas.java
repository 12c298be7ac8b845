package org.refugia.engine.system;

import java.util.Set;
import org.refugia.engine.expression.Node;
import org.refugia.engine.syntax.Parser;
import org.refugia.fault.Fault;
import org.refugia.fault.InputException;
import org.refugia.math.Expression;

/**
 * Reads the expressions of a definition. One with a fault is recorded and counts as 1, so that the check goes on.
 * {@code path} is the part's place in the definition, and {@code subject} its name in a message.
 */
final class Formulas {
    private final Scope scope;
    private final Findings findings;
    private final Set<Expression> parameters;

    Formulas(Scope scope, Findings findings, Set<Expression> parameters) {
        this.scope = scope;
        this.findings = findings;
        this.parameters = parameters;
    }

    Expression read(String path, String subject, String text) {
        return resolve(path, subject, parse(path, subject, text));
    }

    /** Reads an expression that may use only parameters. */
    Expression readConstant(String path, String subject, String text) {
        Expression expression = read(path, subject, text);
        for (Expression variable : expression.variables()) {
            if (!parameters.contains(variable)) {
                findings.add(path, subject + " may use only parameters, but depends on " + variable);
                return Node.ONE;
            }
        }
        return expression;
    }

    Expression parse(String path, String subject, String text) {
        try {
            return Parser.parse(text);
        } catch (InputException e) {
            return failed(path, subject, e);
        }
    }

    Expression resolve(String path, String subject, Expression tree) {
        try {
            return scope.resolve(tree);
        } catch (InputException e) {
            return failed(path, subject, e);
        }
    }

    private Expression failed(String path, String subject, InputException error) {
        for (Fault fault : error.faults()) {
            findings.add(path, "in " + subject + ": " + fault.message());
        }
        return Node.ONE;
    }
}
