package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

@Doc("Turns a class file, read as ISO-8859-1, into a name=value line for each constant.")
public final class ClassConstants extends ParameterFilter {
    private static final int MAGIC = 0xCAFEBABE;

    @Override
    public Reader chain(Reader in) {
        return PieceReader.whole(in, text -> {
            try {
                return text.isEmpty() ? "" : constants(text.getBytes(StandardCharsets.ISO_8859_1));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new BuildException(
                        "<classconstants> needs a class file, read with encoding=\"ISO-8859-1\"", e, getLocation());
            }
        });
    }

    private static String constants(byte[] classFile) {
        ByteBuffer header = ByteBuffer.wrap(classFile);
        if (header.getInt(0) != MAGIC) {
            throw new IllegalArgumentException("not a class file");
        }
        // ASM refuses a version that is newer than itself, although fields are the same in all.
        header.putInt(Integer.BYTES, Opcodes.V17);
        Constants constants = new Constants();
        new ClassReader(classFile).accept(constants, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return constants.lines.toString();
    }

    private static String escape(String value) {
        return value.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\"", "\\\"")
                .replace("'", "\\'");
    }

    private static final class Constants extends ClassVisitor {
        private final StringBuilder lines = new StringBuilder();

        Constants() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            if (value != null) {
                lines.append(name)
                        .append('=')
                        .append(value instanceof String text ? escape(text) : value)
                        .append(System.lineSeparator());
            }
            return null;
        }
    }
}
