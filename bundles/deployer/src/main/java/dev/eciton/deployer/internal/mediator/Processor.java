package dev.eciton.deployer.internal.mediator;

import java.nio.charset.StandardCharsets;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/** Redirects a consumer's calls of {@code ServiceLoader.load}, adding the calling class as an argument. */
final class Processor implements WeavingHook {
    private static final String PACKAGE = "dev.eciton.deployer.serviceloader";
    private static final String TARGET = "dev/eciton/deployer/serviceloader/ServiceLoaders";
    private static final String SERVICE_LOADER = "java/util/ServiceLoader";

    private final Mediator mediator;

    Processor(Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void weave(WovenClass woven) {
        if (!mediator.serves(woven.getBundleWiring(), Mediator.PROCESSOR)
                || !new String(woven.getBytes(), StandardCharsets.ISO_8859_1).contains(SERVICE_LOADER)) {
            return;
        }
        try {
            woven.setBytes(rewrite(new ClassReader(woven.getBytes())));
            woven.getDynamicImports().add(PACKAGE + ";eciton.internal=true");
        } catch (RuntimeException e) {
            // The JVM judges a class file that ASM cannot read. A hook that throws would be shut out for good.
        }
    }

    private static byte[] rewrite(ClassReader reader) {
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        Type caller = Type.getObjectType(reader.getClassName());
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return new Calls(super.visitMethod(access, name, descriptor, signature, exceptions), caller);
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static final class Calls extends MethodVisitor {
        private final Type caller;

        Calls(MethodVisitor next, Type caller) {
            super(Opcodes.ASM9, next);
            this.caller = caller;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (owner.equals(SERVICE_LOADER) && name.equals("load") && descriptor.startsWith("(Ljava/lang/Class;")) {
                super.visitLdcInsn(caller);
                super.visitMethodInsn(opcode, TARGET, name, descriptor.replace(")", "Ljava/lang/Class;)"), false);
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }
    }
}
