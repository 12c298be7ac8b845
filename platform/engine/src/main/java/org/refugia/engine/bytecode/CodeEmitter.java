package org.refugia.engine.bytecode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.refugia.engine.expression.Arithmetic;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Node;
import org.refugia.math.Operator;

/** Writes the body of one method. It has no branch: both sides of an {@code if} are computed, and one is selected. */
final class CodeEmitter {
    // The method's arguments by their local variable; a double takes two.
    private static final int TIME = 1;
    private static final int VARIABLES = 3;
    private static final int PARAMETERS = 4;
    private static final int OUTPUTS = 5;
    private static final int SHARED = 6;

    private final MethodVisitor code;
    private final Inputs inputs;
    private final Map<Node, Integer> shared;
    private final Map<Node, Integer> locals = new HashMap<>();

    CodeEmitter(MethodVisitor code, Inputs inputs, Map<Node, Integer> shared) {
        this.code = code;
        this.inputs = inputs;
        this.shared = shared;
    }

    void emit(List<Instruction> program) {
        for (Instruction instruction : program) {
            if (instruction.stores()) {
                store(instruction.node(), OUTPUTS, instruction.output());
            } else {
                compute(instruction.node());
            }
        }
    }

    private void compute(Node node) {
        for (int i = 0; i < node.arity(); i++) {
            load(node.operand(i));
        }
        operate(node.operator());
        int local = SHARED + 1 + 2 * locals.size();
        code.visitVarInsn(Opcodes.DSTORE, local);
        locals.put(node, local);
        Integer slot = shared.get(node);
        if (slot != null) {
            store(node, SHARED, slot);
        }
    }

    private void operate(Operator operator) {
        switch (operator) {
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            case NEGATE -> code.visitInsn(Opcodes.DNEG);
            case POWER -> call(Arithmetic.class, "power", operator);
            case LESS -> call(Arithmetic.class, "less", operator);
            case LESS_OR_EQUAL -> call(Arithmetic.class, "lessOrEqual", operator);
            case GREATER -> call(Arithmetic.class, "greater", operator);
            case GREATER_OR_EQUAL -> call(Arithmetic.class, "greaterOrEqual", operator);
            case EQUAL -> call(Arithmetic.class, "equal", operator);
            case NOT_EQUAL -> call(Arithmetic.class, "notEqual", operator);
            case IF -> call(Arithmetic.class, "select", operator);
            case AND, OR, NOT, MOD -> call(Arithmetic.class, operator.spelling(), operator);
            case LN -> call(Math.class, "log", operator);
            case SIGN -> call(Math.class, "signum", operator);
            default -> call(Math.class, operator.spelling(), operator);
        }
    }

    private void call(Class<?> owner, String method, Operator operator) {
        String descriptor = "(" + "D".repeat(operator.arity()) + ")D";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
    }

    private void load(Node node) {
        Integer local = locals.get(node);
        if (local != null) {
            code.visitVarInsn(Opcodes.DLOAD, local);
        } else if (node.isConstant()) {
            code.visitLdcInsn(node.value());
        } else if (node.isVariable()) {
            Inputs.Slot slot = inputs.slot(node);
            switch (slot.source()) {
                case TIME -> code.visitVarInsn(Opcodes.DLOAD, TIME);
                case VARIABLES -> loadElement(VARIABLES, slot.index());
                case PARAMETERS -> loadElement(PARAMETERS, slot.index());
            }
        } else {
            loadElement(SHARED, Objects.requireNonNull(shared.get(node)));
        }
    }

    private void loadElement(int array, int index) {
        address(array, index);
        code.visitInsn(Opcodes.DALOAD);
    }

    private void store(Node node, int array, int index) {
        address(array, index);
        load(node);
        code.visitInsn(Opcodes.DASTORE);
    }

    private void address(int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitLdcInsn(index);
    }
}
