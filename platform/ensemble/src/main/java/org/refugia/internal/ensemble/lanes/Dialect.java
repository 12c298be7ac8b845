package org.refugia.internal.ensemble.lanes;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** How the operations of a loop are spelt in bytecode: on doubles or on vectors. */
sealed interface Dialect permits ScalarDialect, VectorDialect {
    /** The type of a value. */
    Type type();

    /** Leaves on the stack a value for the double that {@code number} pushes. */
    void broadcast(MethodVisitor code, Runnable number);

    /** Leaves on the stack the value at the array and index that {@code address} pushes. */
    void load(MethodVisitor code, Runnable address);

    void store(MethodVisitor code, Runnable address, int local);

    /** Leaves on the stack the result of an operation on some local variables. */
    void compute(MethodVisitor code, Op op, int[] locals);
}
