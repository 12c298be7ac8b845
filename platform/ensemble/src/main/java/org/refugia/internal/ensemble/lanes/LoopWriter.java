package org.refugia.internal.ensemble.lanes;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the class of a {@link Loop}. A segment is short enough to keep its method far below 8,000 bytes. */
final class LoopWriter {
    private static final String OBJECT = "java/lang/Object";

    // The local variables: the arguments, each row's offset, and then each instruction's result.
    private static final int MEMORY = 1;
    private static final int LANE = 2;
    private static final int END = 3;
    private static final int OFFSETS = 4;
    private static final int NUMBERS = 5;
    private static final int FIRST_OFFSET = 6;

    private final Shape shape;
    private final Dialect dialect;
    private final MethodVisitor code;

    private LoopWriter(Shape shape, MethodVisitor code) {
        this.shape = shape;
        this.code = code;
        dialect = shape.width() == 1 ? new ScalarDialect() : new VectorDialect();
    }

    static byte[] write(Shape shape) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String loop = Type.getInternalName(Loop.class);
        type.visit(V17, ACC_PUBLIC | ACC_FINAL, loop + "Of" + shape.body().size(), null, OBJECT, new String[] {loop});
        MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        finish(constructor);
        MethodVisitor run = type.visitMethod(ACC_PUBLIC, "run", "([DII[I[D)V", null, null);
        LoopWriter writer = new LoopWriter(shape, run);
        writer.writeInvariants();
        writer.writeLoop();
        finish(run);
        return type.toByteArray();
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    /** The JIT compiler cannot move these loads out of the loop itself, as the stores might change what they read. */
    private void writeInvariants() {
        for (int slot = 0; slot < shape.addresses().size(); slot++) {
            if (shape.addresses().get(slot).baseSlot() == slot) {
                element(OFFSETS, slot, IALOAD);
                code.visitVarInsn(ISTORE, FIRST_OFFSET + slot);
            }
        }
        for (int place = 0; place < shape.body().size(); place++) {
            Instruction instruction = shape.body().get(place);
            if (instruction.op() == Op.NUMBER) {
                dialect.broadcast(code, () -> element(NUMBERS, instruction.slot(), DALOAD));
                keep(place);
            }
        }
    }

    private void writeLoop() {
        Label test = new Label();
        Label end = new Label();

        code.visitLabel(test);
        code.visitVarInsn(ILOAD, LANE);
        code.visitVarInsn(ILOAD, END);
        code.visitJumpInsn(IF_ICMPGE, end);
        for (int place = 0; place < shape.body().size(); place++) {
            writeInstruction(place);
        }
        code.visitIincInsn(LANE, shape.width());
        code.visitJumpInsn(GOTO, test);
        code.visitLabel(end);
    }

    private void writeInstruction(int place) {
        Instruction instruction = shape.body().get(place);
        int[] operands = instruction.operands().stream().mapToInt(this::local).toArray();
        switch (instruction.op()) {
            case NUMBER -> {}
            case STORE -> dialect.store(code, () -> address(instruction.slot()), operands[0]);
            case LOAD -> {
                dialect.load(code, () -> address(instruction.slot()));
                keep(place);
            }
            default -> {
                dialect.compute(code, instruction.op(), operands);
                keep(place);
            }
        }
    }

    private void address(int slot) {
        code.visitVarInsn(ALOAD, MEMORY);
        Shape.Address address = shape.addresses().get(slot);
        code.visitVarInsn(ILOAD, LANE);
        if (address.baseSlot() != Shape.Address.MEMORY) {
            code.visitVarInsn(ILOAD, FIRST_OFFSET + address.baseSlot());
            code.visitInsn(IADD);
        }
        code.visitLdcInsn(address.distance());
        code.visitInsn(IADD);
    }

    private void element(int array, int index, int load) {
        code.visitVarInsn(ALOAD, array);
        code.visitLdcInsn(index);
        code.visitInsn(load);
    }

    private void keep(int place) {
        code.visitVarInsn(dialect.type().getOpcode(ISTORE), local(place));
    }

    private int local(int place) {
        return FIRST_OFFSET + shape.addresses().size() + place * dialect.type().getSize();
    }
}
