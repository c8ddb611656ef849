package dev.eciton.daemon.internal.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Knows whether the JVM has run out of any kind of memory, even if a task swallowed the error. The JVM counts the errors
 * that it has made in advance, for heap and metaspace. All others, as for direct buffers and threads, pass through the
 * error's constructor, which is changed to leave a trace.
 */
public final class OutOfMemory {
    private static final String TRACE = "java/lang/EcitonOutOfMemory";
    private static final String LAST = "last";
    private static final String ERROR = "Ljava/lang/OutOfMemoryError;";
    private static final Pattern COUNT = Pattern.compile("OutOfMemoryError (\\w+)_errors=(\\d+)|full_count=([1-9])");

    private final Collector collector;
    private final @Nullable Field last;

    public OutOfMemory(JdkInternals jdk, Collector collector) {
        this.collector = collector;
        this.last = jdk.agent().map(agent -> trace(jdk, agent)).orElse(null);
    }

    /** The kind of memory that Java code or the system has refused since the last call. Costs nothing to ask. */
    public Optional<String> constructed() {
        try {
            if (last == null || !(last.get(null) instanceof OutOfMemoryError error)) {
                return Optional.empty();
            }
            // Its stack trace would keep the build's classes alive.
            last.set(null, null);
            return isSpare(error)
                    ? Optional.empty()
                    : Optional.of(Objects.toString(error.getMessage(), "of an unknown kind"));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The field was made accessible", e);
        }
    }

    /** The kind of memory that the JVM has refused. Takes a few milliseconds. */
    public Optional<String> counted() {
        Matcher count = COUNT.matcher(collector.command("VM.info").orElse(""));
        while (count.find()) {
            if (count.group(1) == null) {
                return Optional.of("code cache");
            }
            if (Long.parseLong(count.group(2)) > (count.group(1).equals("java_heap") ? collector.provoked() : 0)) {
                return Optional.of(count.group(1).replace('_', ' '));
            }
        }
        return Optional.empty();
    }

    /** Some libraries make one in advance, for when there is no memory to. */
    private static boolean isSpare(OutOfMemoryError error) {
        StackTraceElement[] stack = error.getStackTrace();
        return stack.length > 0 && stack[0].getMethodName().equals("<clinit>");
    }

    private static @Nullable Field trace(JdkInternals jdk, Instrumentation agent) {
        try (InputStream original = Object.class.getResourceAsStream("OutOfMemoryError.class")) {
            jdk.open(Object.class);
            Class<?> holder = MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup())
                    .defineClass(holder());
            Field field = jdk.field(holder, LAST);
            // Initializes the holder now, while there is memory for it.
            field.set(null, null);
            agent.redefineClasses(new ClassDefinition(OutOfMemoryError.class, traced(new ClassReader(original))));
            return field;
        } catch (IOException | ReflectiveOperationException | UnmodifiableClassException | RuntimeException e) {
            // The JDK is closed, or newer than ASM. What the JVM counts is still known.
            return null;
        }
    }

    private static byte[] holder() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, TRACE, null, "java/lang/Object", null);
        writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_VOLATILE, LAST, ERROR, null, null);
        return writer.toByteArray();
    }

    private static byte[] traced(ClassReader original) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        original.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
                        return name.equals("<init>") ? new StoreOnReturn(method) : method;
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static final class StoreOnReturn extends MethodVisitor {
        StoreOnReturn(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.RETURN) {
                super.visitVarInsn(Opcodes.ALOAD, 0);
                super.visitFieldInsn(Opcodes.PUTSTATIC, TRACE, LAST, ERROR);
            }
            super.visitInsn(opcode);
        }
    }
}
