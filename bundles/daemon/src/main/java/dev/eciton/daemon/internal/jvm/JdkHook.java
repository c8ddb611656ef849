package dev.eciton.daemon.internal.jvm;

import java.io.IOException;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes a method in {@code java.lang} tell the daemon of each call. */
public final class JdkHook {
    private static final String FIELD = "listener";
    private static final String CONSUMER = "java/util/function/Consumer";

    private JdkHook() {}

    /**
     * From now on, the void methods of this name end by giving the listener their receiver, or if they are static, their
     * first argument. A class can have one hook. Nothing happens where the JDK is closed, or newer than ASM.
     */
    public static void afterEachCall(
            JdkInternals jdk, Class<?> owner, String method, Consumer<@Nullable Object> listener) {
        String holder = "java/lang/Eciton" + owner.getSimpleName();
        try {
            jdk.open(Object.class);
            Class<?> defined = MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup())
                    .defineClass(holder(holder));
            jdk.field(defined, FIELD).set(null, listener);
            jdk.redefine(owner, hooked(new ClassReader(JdkInternals.classFile(owner)), method, holder));
        } catch (IOException | ReflectiveOperationException | UnmodifiableClassException | RuntimeException e) {
            // The daemon's other checks remain.
        }
    }

    private static byte[] holder(String name) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, "java/lang/Object", null);
        writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_VOLATILE, FIELD, "L" + CONSUMER + ";", null, null);
        return writer.toByteArray();
    }

    private static byte[] hooked(ClassReader original, String method, String holder) {
        ClassWriter writer = new ClassWriter(original, ClassWriter.COMPUTE_MAXS);
        original.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
                        return name.equals(method) ? new TellOnReturn(code, holder) : code;
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static final class TellOnReturn extends MethodVisitor {
        private final String holder;

        TellOnReturn(MethodVisitor next, String holder) {
            super(Opcodes.ASM9, next);
            this.holder = holder;
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.RETURN) {
                super.visitFieldInsn(Opcodes.GETSTATIC, holder, FIELD, "L" + CONSUMER + ";");
                super.visitVarInsn(Opcodes.ALOAD, 0);
                super.visitMethodInsn(Opcodes.INVOKEINTERFACE, CONSUMER, "accept", "(Ljava/lang/Object;)V", true);
            }
            super.visitInsn(opcode);
        }
    }
}
