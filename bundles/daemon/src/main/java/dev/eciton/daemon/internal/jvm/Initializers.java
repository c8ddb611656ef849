package dev.eciton.daemon.internal.jvm;

import java.io.IOException;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Runs the static initializer of a JDK class a second time, so that it reads its settings again. A copy of the code runs
 * as a nestmate of the class, and assigns the final fields through method handles. A JVM to which this has been done is
 * fit only to finish its build.
 */
public final class Initializers {
    private static final String INITIALIZER = "<clinit>";
    private static final Handle CLASS_DATA = new Handle(
            Opcodes.H_INVOKESTATIC,
            "java/lang/invoke/MethodHandles",
            "classDataAt",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
            false);

    private final ClassWriter copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final List<String> fields = new ArrayList<>();
    private final String owner;
    private final String copyName;

    private Initializers(Class<?> type) {
        owner = Type.getInternalName(type);
        copyName = owner + "$Again";
    }

    /** Tells whether it worked. */
    public static boolean runAgain(JdkInternals jdk, String className) {
        try {
            Class<?> type = jdk.type(className);
            byte[] original = JdkInternals.classFile(type);
            Initializers initializer = new Initializers(type);
            byte[] code = initializer.copyOf(new ClassReader(original));
            Lookup trusted = (Lookup) jdk.field(Lookup.class, "IMPL_LOOKUP").get(null);
            List<MethodHandle> setters = new ArrayList<>();
            for (String field : initializer.fields) {
                setters.add(trusted.findStaticSetter(
                        type, field, type.getDeclaredField(field).getType()));
            }
            trusted.in(type).defineHiddenClassWithClassData(code, setters, true, Lookup.ClassOption.NESTMATE);
            // This discards the compiled code, in which the old values are constants.
            jdk.redefine(type, original);
            return true;
        } catch (IOException | ReflectiveOperationException | UnmodifiableClassException | RuntimeException | Error e) {
            return false;
        }
    }

    private byte[] copyOf(ClassReader original) {
        copy.visit(Opcodes.V17, Opcodes.ACC_FINAL, copyName, null, "java/lang/Object", null);
        original.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return name.equals(INITIALIZER)
                                ? new Assignments(copy.visitMethod(access, name, descriptor, null, null))
                                : null;
                    }
                },
                ClassReader.SKIP_DEBUG);
        return copy.toByteArray();
    }

    /** Turns each assignment to one of the class's fields into a call of a setter. */
    private final class Assignments extends MethodVisitor {
        Assignments(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitFieldInsn(int opcode, String holder, String name, String descriptor) {
            if (opcode != Opcodes.PUTSTATIC || !holder.equals(owner)) {
                super.visitFieldInsn(opcode, holder, name, descriptor);
                return;
            }
            String handle = Type.getInternalName(MethodHandle.class);
            super.visitLdcInsn(new ConstantDynamic("_", "L" + handle + ";", CLASS_DATA, fields.size()));
            fields.add(name);
            // The setter goes below the value, which takes one or two places on the stack.
            super.visitInsn(Type.getType(descriptor).getSize() == 1 ? Opcodes.DUP_X1 : Opcodes.DUP_X2);
            super.visitInsn(Opcodes.POP);
            super.visitMethodInsn(Opcodes.INVOKEVIRTUAL, handle, "invokeExact", "(" + descriptor + ")V", false);
        }
    }
}
