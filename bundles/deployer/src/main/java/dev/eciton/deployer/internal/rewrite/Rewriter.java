package dev.eciton.deployer.internal.rewrite;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Applies some of the {@link Rules} to class files. Immutable. */
public final class Rewriter {
    /** The package of the class that stands for {@code System.exit}. */
    public static final String EXIT_PACKAGE = "dev.eciton.api.deploy";

    /** The package of {@code Origins}. */
    public static final String RUNTIME_PACKAGE = "dev.eciton.deployer.woven";

    /** The clause that imports it. */
    public static final String RUNTIME_IMPORT = RUNTIME_PACKAGE + ";eciton.internal=true";

    /** For a bundle that is written for OSGi. */
    public static final Rewriter EXITS = new Rewriter(List.of(Rules::exit));

    /** For code that is written for a class path. */
    public static final Rewriter CLASS_PATH_CODE =
            new Rewriter(List.of(Rules::exit, Rules::origin, call -> Rules.systemLoader(call, Rules.ORIGINS)));

    private static final int METHOD_REFERENCE = 10;

    private final List<Function<Call, @Nullable Patch>> rules;

    Rewriter(List<Function<Call, @Nullable Patch>> rules) {
        this.rules = rules;
    }

    /** The new class file, or null if there is nothing to rewrite. */
    public byte @Nullable [] rewrite(byte[] classFile) {
        try {
            ClassReader reader = new ClassReader(classFile);
            return mentionsAny(reader) ? rewrite(reader) : null;
        } catch (RuntimeException e) {
            // The class file is malformed, or newer than ASM. The JVM judges it as it is.
            return null;
        }
    }

    private byte[] rewrite(ClassReader reader) {
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return new Calls(super.visitMethod(access, name, descriptor, signature, exceptions));
                    }
                },
                0);
        return writer.toByteArray();
    }

    private boolean mentionsAny(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            int offset = reader.getItem(i);
            if (offset > 0 && reader.readByte(offset - 1) == METHOD_REFERENCE) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                Call call = new Call(
                        reader.readClass(offset, buffer),
                        reader.readUTF8(nameAndType, buffer),
                        reader.readUTF8(nameAndType + 2, buffer));
                if (patchFor(call) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Patch patchFor(Call call) {
        for (Function<Call, @Nullable Patch> rule : rules) {
            Patch patch = rule.apply(call);
            if (patch != null) {
                return patch;
            }
        }
        return null;
    }

    /** A method reference can be redirected, but has no room for other instructions. */
    private Object redirect(Object constant) {
        if (constant instanceof Handle handle
                && patchFor(new Call(handle.getOwner(), handle.getName(), handle.getDesc()))
                        instanceof Patch.Redirect to) {
            return new Handle(Opcodes.H_INVOKESTATIC, to.owner(), to.name(), to.descriptor(), false);
        }
        return constant;
    }

    private final class Calls extends MethodVisitor {
        private int extraStack;

        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            Patch patch = isInterface ? null : patchFor(new Call(owner, name, descriptor));
            if (patch == null) {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            } else {
                extraStack = Patch.EXTRA_STACK;
                patch.write(mv, () -> mv.visitMethodInsn(opcode, owner, name, descriptor, false));
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            super.visitInvokeDynamicInsn(
                    name,
                    descriptor,
                    bootstrap,
                    Arrays.stream(arguments).map(Rewriter.this::redirect).toArray());
        }

        @Override
        public void visitLdcInsn(Object value) {
            super.visitLdcInsn(redirect(value));
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            super.visitMaxs(maxStack + extraStack, maxLocals);
        }
    }
}
