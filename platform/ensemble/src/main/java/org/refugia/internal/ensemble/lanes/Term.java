package org.refugia.internal.ensemble.lanes;

import java.util.List;
import org.refugia.math.Operator;

/** A number in each lane: a node of a graph in which {@link Terms} makes equal nodes one. */
public final class Term {
    /** What a term is made of. {@code detail} is a row, a number's bits, or 0. */
    record Form(Op op, List<Term> operands, long detail, Operator function) {}

    private final Terms terms;
    private final Form form;

    Term(Terms terms, Form form) {
        this.terms = terms;
        this.form = form;
    }

    Op op() {
        return form.op;
    }

    List<Term> operands() {
        return form.operands;
    }

    int row() {
        return (int) form.detail;
    }

    double number() {
        return Double.longBitsToDouble(form.detail);
    }

    Operator function() {
        return form.function;
    }

    public Term plus(Term other) {
        return terms.make(Op.ADD, this, other);
    }

    public Term plus(double number) {
        return plus(terms.number(number));
    }

    public Term minus(Term other) {
        return terms.make(Op.SUBTRACT, this, other);
    }

    public Term times(Term other) {
        return terms.make(Op.MULTIPLY, this, other);
    }

    public Term times(double number) {
        return times(terms.number(number));
    }

    public Term dividedBy(Term other) {
        return terms.make(Op.DIVIDE, this, other);
    }

    public Term abs() {
        return terms.make(Op.ABS, this);
    }

    /** The other if it is less than this; so this if either is NaN. It is cheaper than {@link Math#min}. */
    public Term atMost(Term other) {
        return terms.ifLess(other, this, other, this);
    }

    /** The other if it is greater than this; so this if either is NaN. */
    public Term atLeast(Term other) {
        return terms.ifLess(this, other, other, this);
    }
}
