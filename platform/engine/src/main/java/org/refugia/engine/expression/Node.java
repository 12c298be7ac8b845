package org.refugia.engine.expression;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.refugia.math.Expression;
import org.refugia.math.Operator;

/** The one implementation of {@link Expression}. Nodes are hash-consed: equal ones are the same object. */
public final class Node implements Expression {
    /** Weak, so that the nodes of a model go when the model does. */
    private static final Map<Node, WeakReference<Node>> LIVING = new WeakHashMap<>();

    public static final Node ZERO = constant(0);
    public static final Node ONE = constant(1);
    public static final Node TIME = intern(new Node(Operator.TIME, new Node[0], Double.NaN, "", null));

    private final Operator operator;
    private final Node[] operands;
    private final double value;
    private final String name;
    private final @Nullable CodeCall call;
    private final int hash;

    /** One bit for each variable below this node. Variables share bits, so only a clear bit proves anything. */
    private final long variableBits;

    private Node(Operator operator, Node[] operands, double value, String name, @Nullable CodeCall call) {
        this.operator = operator;
        this.operands = operands;
        this.value = value;
        this.name = name;
        this.call = call;
        int mixed = mix(mix(operator.name().hashCode(), Double.hashCode(value)), name.hashCode());
        long bits = 0;
        for (Node operand : operands) {
            mixed = mix(mixed, operand.hash);
            bits |= operand.variableBits;
        }
        hash = call == null
                ? mixed
                : mix(mix(mixed, call.output()), call.derivatives().hashCode());
        variableBits = operator == Operator.SYMBOL || operator == Operator.TIME ? 1L << hash : bits;
    }

    public static Node constant(double value) {
        // Adding zero turns -0.0 into 0.0.
        return intern(new Node(Operator.CONSTANT, new Node[0], value + 0.0, "", null));
    }

    public static Node symbol(String name) {
        return intern(new Node(Operator.SYMBOL, new Node[0], Double.NaN, name, null));
    }

    /** The operator applied as it stands; {@link Simplifier} is the way that tidies. */
    public static Node verbatim(Operator operator, Node... operands) {
        if (operator.arity() < 1 || operands.length != operator.arity()) {
            throw new IllegalArgumentException(operator + " cannot be applied to " + operands.length + " operands");
        }
        return intern(new Node(operator, operands.clone(), Double.NaN, "", null));
    }

    static Node code(CodeCall call, Node[] operands) {
        return intern(new Node(Operator.CODE, operands, Double.NaN, "", call));
    }

    public static Node of(Expression expression) {
        return (Node) expression;
    }

    private static Node intern(Node candidate) {
        synchronized (LIVING) {
            WeakReference<Node> known = LIVING.get(candidate);
            Node node = known == null ? null : known.get();
            if (node != null) {
                return node;
            }
            LIVING.put(candidate, new WeakReference<>(candidate));
            return candidate;
        }
    }

    private static int mix(int seed, int value) {
        int product = (Integer.rotateLeft(seed, 13) ^ value) * 0x9E3779B1;
        return product ^ (product >>> 15);
    }

    public int arity() {
        return operands.length;
    }

    public Node operand(int index) {
        return operands[index];
    }

    public boolean isConstant() {
        return operator == Operator.CONSTANT;
    }

    public boolean isVariable() {
        return operator == Operator.SYMBOL || operator == Operator.TIME;
    }

    boolean mayDependOn(Node variable) {
        return (variableBits & variable.variableBits) != 0;
    }

    CodeCall call() {
        return Objects.requireNonNull(call);
    }

    @Override
    public Operator operator() {
        return operator;
    }

    @Override
    public List<Expression> operands() {
        return Collections.unmodifiableList(Arrays.<Expression>asList(operands));
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public Node plus(Expression other) {
        return Simplifier.apply(Operator.ADD, this, of(other));
    }

    @Override
    public Node minus(Expression other) {
        return Simplifier.apply(Operator.SUBTRACT, this, of(other));
    }

    @Override
    public Node times(Expression other) {
        return Simplifier.apply(Operator.MULTIPLY, this, of(other));
    }

    @Override
    public Node times(double factor) {
        return constant(factor).times(this);
    }

    @Override
    public Node dividedBy(Expression other) {
        return Simplifier.apply(Operator.DIVIDE, this, of(other));
    }

    @Override
    public Node negate() {
        return Simplifier.apply(Operator.NEGATE, this);
    }

    @Override
    public Node derivative(Expression variable) {
        return new Differentiator(of(variable)).derivative(this);
    }

    @Override
    public Expression substitute(Map<Expression, Expression> replacements) {
        return Graphs.substitute(List.of(this), replacements).get(0);
    }

    @Override
    public Set<Expression> variables() {
        Set<Expression> variables = new LinkedHashSet<>();
        for (Node node : Graphs.operandsFirst(List.of(this))) {
            if (node.isVariable()) {
                variables.add(node);
            }
        }
        return Collections.unmodifiableSet(variables);
    }

    /** Operands are interned already, so one level decides. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Node that)
                || hash != that.hash
                || operator != that.operator
                || operands.length != that.operands.length) {
            return false;
        }
        for (int i = 0; i < operands.length; i++) {
            if (operands[i] != that.operands[i]) {
                return false;
            }
        }
        return Double.compare(value, that.value) == 0 && name.equals(that.name) && Objects.equals(call, that.call);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
