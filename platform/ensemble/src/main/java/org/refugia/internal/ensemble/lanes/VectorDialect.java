package org.refugia.internal.ensemble.lanes;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** As many lanes at a time as the processor's vectors hold, through calls that are the same from Java 17 to 25. */
final class VectorDialect implements Dialect {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String DOUBLES = PACKAGE + "DoubleVector";
    private static final String LONGS = PACKAGE + "LongVector";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String VECTOR = descriptor(PACKAGE + "Vector");
    private static final String MASK = descriptor(PACKAGE + "VectorMask");
    private static final String SPECIES = descriptor(PACKAGE + "VectorSpecies");
    private static final String BINARY = descriptor(OPERATORS + "$Binary");
    private static final String COMPARISON = descriptor(OPERATORS + "$Comparison");

    private static String descriptor(String name) {
        return "L" + name + ";";
    }

    @Override
    public Type type() {
        return Type.getObjectType(DOUBLES);
    }

    @Override
    public void broadcast(MethodVisitor code, Runnable number) {
        create(code, "broadcast", "D", number);
    }

    @Override
    public void load(MethodVisitor code, Runnable address) {
        create(code, "fromArray", "[DI", address);
    }

    private static void create(MethodVisitor code, String factory, String parameters, Runnable arguments) {
        code.visitFieldInsn(GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
        arguments.run();
        code.visitMethodInsn(
                INVOKESTATIC, DOUBLES, factory, "(" + SPECIES + parameters + ")" + descriptor(DOUBLES), false);
    }

    @Override
    public void store(MethodVisitor code, Runnable address, int local) {
        code.visitVarInsn(ALOAD, local);
        address.run();
        code.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, "intoArray", "([DI)V", false);
    }

    @Override
    public void compute(MethodVisitor code, Op op, int[] locals) {
        switch (op) {
            case ADD -> arithmetic(code, "add", locals);
            case SUBTRACT -> arithmetic(code, "sub", locals);
            case MULTIPLY -> arithmetic(code, "mul", locals);
            case DIVIDE -> arithmetic(code, "div", locals);
            case MIN -> arithmetic(code, "min", locals);
            case MAX -> arithmetic(code, "max", locals);
            case NEGATE -> arithmetic(code, "neg", locals);
            case ABS -> arithmetic(code, "abs", locals);
            case SQRT -> arithmetic(code, "sqrt", locals);
            case IF_LESS -> choose(code, "LT", locals);
            case IF_AT_MOST -> choose(code, "LE", locals);
            case IF_EQUAL -> choose(code, "EQ", locals);
            case POWER_OF_TWO -> {
                shiftBits(code, locals[0], "LSHL", 52);
                call(code, LONGS, "reinterpretAsDoubles", "", DOUBLES);
            }
            case ROUGH_ROOT -> roughRoot(code, locals[0]);
            default -> throw new IllegalArgumentException(op + " is not computed within a loop");
        }
    }

    private static void arithmetic(MethodVisitor code, String name, int[] locals) {
        for (int local : locals) {
            code.visitVarInsn(ALOAD, local);
        }
        call(code, DOUBLES, name, VECTOR.repeat(locals.length - 1), DOUBLES);
    }

    private static void choose(MethodVisitor code, String comparison, int[] locals) {
        code.visitVarInsn(ALOAD, locals[3]);
        code.visitVarInsn(ALOAD, locals[2]);
        code.visitVarInsn(ALOAD, locals[0]);
        code.visitFieldInsn(GETSTATIC, OPERATORS, comparison, COMPARISON);
        code.visitVarInsn(ALOAD, locals[1]);
        call(code, DOUBLES, "compare", COMPARISON + VECTOR, PACKAGE + "VectorMask");
        call(code, DOUBLES, "blend", VECTOR + MASK, DOUBLES);
    }

    private static void roughRoot(MethodVisitor code, int local) {
        shiftBits(code, local, "LSHR", 5);
        shiftBits(code, local, "LSHR", 3);
        call(code, LONGS, "sub", VECTOR, LONGS);
        code.visitLdcInsn(Terms.ROOT_BITS);
        call(code, LONGS, "add", "J", LONGS);
        call(code, LONGS, "reinterpretAsDoubles", "", DOUBLES);
    }

    private static void shiftBits(MethodVisitor code, int local, String shift, long distance) {
        code.visitVarInsn(ALOAD, local);
        call(code, DOUBLES, "reinterpretAsLongs", "", LONGS);
        code.visitFieldInsn(GETSTATIC, OPERATORS, shift, BINARY);
        code.visitLdcInsn(distance);
        call(code, LONGS, "lanewise", BINARY + "J", LONGS);
    }

    private static void call(MethodVisitor code, String owner, String name, String parameters, String result) {
        code.visitMethodInsn(INVOKEVIRTUAL, owner, name, "(" + parameters + ")" + descriptor(result), false);
    }
}
