package org.refugia.internal.ensemble.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refugia.math.Operator;

/** Makes terms, each once. Not safe to share between threads. */
public final class Terms {
    /** The bits of 1 are a fixed point of {@code ROOT_BITS - (bits >>> 3) + (bits >>> 5)}. */
    static final long ROOT_BITS = 0x3FF0000000000000L + (0x3FF0000000000000L >>> 3) - (0x3FF0000000000000L >>> 5);

    private final Map<Term.Form, Term> made = new HashMap<>();

    public Term row(int row) {
        return make(new Term.Form(Op.LOAD, List.of(), row, Operator.SYMBOL));
    }

    public Term number(double number) {
        return make(new Term.Form(Op.NUMBER, List.of(), Double.doubleToLongBits(number), Operator.CONSTANT));
    }

    public Term ifLess(Term left, Term right, Term then, Term otherwise) {
        return make(Op.IF_LESS, left, right, then, otherwise);
    }

    public Term ifAtMost(Term left, Term right, Term then, Term otherwise) {
        return make(Op.IF_AT_MOST, left, right, then, otherwise);
    }

    /**
     * About {@code x^(-3/32)}, within 7%, for any x from 0 on; tiny for NaN. A double's bits are a piecewise linear
     * logarithm of it, so two shifts do the work of a power.
     */
    public Term roughRoot(Term x) {
        return make(Op.ROUGH_ROOT, x);
    }

    Term call(Operator function, List<Term> operands) {
        return make(new Term.Form(Op.CALL, operands, 0, function));
    }

    Term make(Op op, Term... operands) {
        return make(new Term.Form(op, List.of(operands), 0, Operator.CODE));
    }

    private Term make(Term.Form form) {
        return made.computeIfAbsent(form, key -> new Term(this, key));
    }
}
