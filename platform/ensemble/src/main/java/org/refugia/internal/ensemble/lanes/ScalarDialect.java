package org.refugia.internal.ensemble.lanes;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** One lane at a time, in plain doubles. */
final class ScalarDialect implements Dialect {
    @Override
    public Type type() {
        return Type.DOUBLE_TYPE;
    }

    @Override
    public void broadcast(MethodVisitor code, Runnable number) {
        number.run();
    }

    @Override
    public void load(MethodVisitor code, Runnable address) {
        address.run();
        code.visitInsn(DALOAD);
    }

    @Override
    public void store(MethodVisitor code, Runnable address, int local) {
        address.run();
        code.visitVarInsn(DLOAD, local);
        code.visitInsn(DASTORE);
    }

    @Override
    public void compute(MethodVisitor code, Op op, int[] locals) {
        code.visitVarInsn(DLOAD, locals[0]);
        if (locals.length > 1) {
            code.visitVarInsn(DLOAD, locals[1]);
        }
        switch (op) {
            case ADD -> code.visitInsn(DADD);
            case SUBTRACT -> code.visitInsn(DSUB);
            case MULTIPLY -> code.visitInsn(DMUL);
            case DIVIDE -> code.visitInsn(DDIV);
            case NEGATE -> code.visitInsn(DNEG);
            case MIN -> math(code, "min", "(DD)D");
            case MAX -> math(code, "max", "(DD)D");
            case ABS -> math(code, "abs", "(D)D");
            case SQRT -> math(code, "sqrt", "(D)D");
            case IF_LESS -> choose(code, IFGE, locals);
            case IF_AT_MOST -> choose(code, IFGT, locals);
            case IF_EQUAL -> choose(code, IFNE, locals);
            case POWER_OF_TWO -> {
                shiftBits(code, LSHL, 52);
                toDouble(code);
            }
            case ROUGH_ROOT -> roughRoot(code, locals[0]);
            default -> throw new IllegalArgumentException(op + " is not computed within a loop");
        }
    }

    private static void math(MethodVisitor code, String name, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", name, descriptor, false);
    }

    private static void choose(MethodVisitor code, int jumpUnless, int[] locals) {
        Label otherwise = new Label();
        Label end = new Label();
        code.visitInsn(DCMPG);
        code.visitJumpInsn(jumpUnless, otherwise);
        code.visitVarInsn(DLOAD, locals[2]);
        code.visitJumpInsn(GOTO, end);
        code.visitLabel(otherwise);
        code.visitVarInsn(DLOAD, locals[3]);
        code.visitLabel(end);
    }

    private static void roughRoot(MethodVisitor code, int local) {
        shiftBits(code, LUSHR, 5);
        code.visitVarInsn(DLOAD, local);
        shiftBits(code, LUSHR, 3);
        code.visitInsn(LSUB);
        code.visitLdcInsn(Terms.ROOT_BITS);
        code.visitInsn(LADD);
        toDouble(code);
    }

    private static void shiftBits(MethodVisitor code, int shift, int distance) {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
        code.visitLdcInsn(distance);
        code.visitInsn(shift);
    }

    private static void toDouble(MethodVisitor code) {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
    }
}
