package org.refugia.engine.bytecode;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.refugia.engine.expression.Inputs;
import org.refugia.engine.expression.Node;
import org.refugia.math.CompiledFunction;

/**
 * Wraps straight-line code in a hidden class, which is unloaded with its last instance. No text from a model enters
 * the class: only numbers, indices and the names of a fixed set of methods.
 */
final class ClassGenerator {
    private static final String NAME = ClassGenerator.class.getPackageName().replace('.', '/') + "/Equations";
    private static final String OBJECT = "java/lang/Object";

    private ClassGenerator() {}

    static CompiledFunction function(List<Instruction> program, Inputs inputs, int size) {
        ClassWriter writer = start(CompiledFunction.class);
        MethodVisitor getter = method(writer, "size", "()I");
        getter.visitLdcInsn(size);
        finish(getter, Opcodes.IRETURN);
        MethodVisitor body = method(writer, "evaluate", "(D[D[D[D)V");
        new CodeEmitter(body, inputs, Map.of()).emit(program);
        finish(body, Opcodes.RETURN);
        return instantiate(writer, CompiledFunction.class);
    }

    static Chunk chunk(List<Instruction> program, Inputs inputs, Map<Node, Integer> shared) {
        ClassWriter writer = start(Chunk.class);
        MethodVisitor body = method(writer, "run", "(D[D[D[D[D)V");
        new CodeEmitter(body, inputs, shared).emit(program);
        finish(body, Opcodes.RETURN);
        return instantiate(writer, Chunk.class);
    }

    private static ClassWriter start(Class<?> contract) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(contract)});
        MethodVisitor constructor = method(writer, "<init>", "()V");
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        finish(constructor, Opcodes.RETURN);
        return writer;
    }

    private static MethodVisitor method(ClassWriter writer, String name, String descriptor) {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
        method.visitCode();
        return method;
    }

    private static void finish(MethodVisitor method, int returnOpcode) {
        method.visitInsn(returnOpcode);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private static <T> T instantiate(ClassWriter writer, Class<T> contract) {
        writer.visitEnd();
        try {
            Class<?> generated = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return contract.cast(generated.getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the compiled equations cannot be loaded", e);
        }
    }
}
