package dev.eciton.deployer.internal.rewrite;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The instructions that take the place of a call. They need at most {@link #EXTRA_STACK} more words of stack, and have
 * no branch, so the stack map frames hold as they are.
 */
interface Patch {
    int EXTRA_STACK = 2;

    /** Writes the instructions; {@code original} writes the call as it was. */
    void write(MethodVisitor out, Runnable original);

    /** A call of a static method that takes the same operands. */
    record Redirect(String owner, String name, String descriptor) implements Patch {
        @Override
        public void write(MethodVisitor out, Runnable original) {
            out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
        }
    }
}
