package dev.eciton.deployer.internal.weaving;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Rewrites one class file. A call that ends the JVM is replaced. A call that asks where something is stays, and its
 * answer is passed through {@code Origins}. No branch is added, so the stack map frames hold as they are.
 */
public final class Rewriter {
    /** The package of the class that stands for {@code System.exit}. */
    public static final String EXIT_PACKAGE = "dev.eciton.api.deploy";

    /** The package of {@code Origins}. */
    public static final String RUNTIME_PACKAGE = "dev.eciton.deployer.woven";

    /** The clause that imports it. */
    public static final String RUNTIME_IMPORT = RUNTIME_PACKAGE + ";eciton.internal=true";

    private static final String EXIT = "dev/eciton/api/deploy/ExitRequest";
    private static final String ORIGINS = "dev/eciton/deployer/woven/Origins";
    private static final int METHOD_REFERENCE = 10;

    private final boolean origins;

    /** How to correct a call's answer: by a method of {@code Origins}, which gets copies of the call's top operands first. */
    private record Correction(
            int operands,
            String method,
            String descriptor,
            @Nullable String constant) {}

    /** Makes a rewriter of exits, and if asked, of the calls that look for a class's origin. */
    Rewriter(boolean origins) {
        this.origins = origins;
    }

    /** The new class file, or null if there is nothing to rewrite. */
    byte @Nullable [] rewrite(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        if (!mentionsAny(reader)) {
            return null;
        }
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
                String owner = reader.readClass(offset, buffer);
                String name = reader.readUTF8(nameAndType, buffer);
                String descriptor = reader.readUTF8(nameAndType + 2, buffer);
                if (exitDescriptor(owner, name, descriptor) != null || correction(owner, name, descriptor) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable String exitDescriptor(String owner, String name, String descriptor) {
        if (!descriptor.equals("(I)V") || !(name.equals("exit") || name.equals("halt"))) {
            return null;
        }
        return switch (owner) {
            case "java/lang/System" -> "(I)V";
            case "java/lang/Runtime" -> "(Ljava/lang/Runtime;I)V";
            default -> null;
        };
    }

    private @Nullable Correction correction(String owner, String name, String descriptor) {
        if (!origins) {
            return null;
        }
        if (name.equals("getResource") && descriptor.equals("(Ljava/lang/String;)Ljava/net/URL;")) {
            return new Correction(0, "resource", "(Ljava/net/URL;)Ljava/net/URL;", null);
        }
        if (name.equals("getResources") && descriptor.equals("(Ljava/lang/String;)Ljava/util/Enumeration;")) {
            return new Correction(0, "resources", "(Ljava/util/Enumeration;)Ljava/util/Enumeration;", null);
        }
        return switch (owner) {
            case "java/lang/Class" ->
                name.equals("getProtectionDomain")
                        ? new Correction(
                                1,
                                "domain",
                                "(Ljava/lang/Class;Ljava/security/ProtectionDomain;)Ljava/security/ProtectionDomain;",
                                null)
                        : null;
            case "java/lang/Package" -> packageAttribute(name);
            case "org/apache/tools/ant/launch/Locator", "org/apache/tools/ant/util/LoaderUtils" ->
                antSource(name + descriptor);
            default -> null;
        };
    }

    private static @Nullable Correction packageAttribute(String method) {
        for (String kind : List.of("Implementation", "Specification")) {
            if (method.startsWith("get" + kind)) {
                String header = kind + "-" + method.substring(("get" + kind).length());
                return new Correction(
                        1,
                        "packageAttribute",
                        "(Ljava/lang/Package;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;",
                        header);
            }
        }
        return null;
    }

    private static @Nullable Correction antSource(String method) {
        return switch (method) {
            case "getClassSource(Ljava/lang/Class;)Ljava/io/File;" ->
                new Correction(1, "classSource", "(Ljava/lang/Class;Ljava/io/File;)Ljava/io/File;", null);
            case "getResourceSource(Ljava/lang/ClassLoader;Ljava/lang/String;)Ljava/io/File;" ->
                new Correction(
                        2,
                        "resourceSource",
                        "(Ljava/lang/ClassLoader;Ljava/lang/String;Ljava/io/File;)Ljava/io/File;",
                        null);
            default -> null;
        };
    }

    private static Object redirect(Object constant) {
        if (constant instanceof Handle handle) {
            String exit = exitDescriptor(handle.getOwner(), handle.getName(), handle.getDesc());
            if (exit != null) {
                return new Handle(Opcodes.H_INVOKESTATIC, EXIT, "exit", exit, false);
            }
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
            String exit = exitDescriptor(owner, name, descriptor);
            if (exit != null) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, EXIT, "exit", exit, false);
                return;
            }
            Correction correction = isInterface ? null : correction(owner, name, descriptor);
            if (correction != null && correction.operands() > 0) {
                super.visitInsn(correction.operands() == 1 ? Opcodes.DUP : Opcodes.DUP2);
                extraStack = 2;
            }
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            if (correction != null) {
                if (correction.constant() != null) {
                    super.visitLdcInsn(correction.constant());
                }
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, ORIGINS, correction.method(), correction.descriptor(), false);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            super.visitInvokeDynamicInsn(
                    name,
                    descriptor,
                    bootstrap,
                    Arrays.stream(arguments).map(Rewriter::redirect).toArray());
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
