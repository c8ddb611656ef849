package dev.eciton.tasks.java.internal.classfile;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Spells out an annotation's values, and passes on the descriptors of the classes among them. */
final class AnnotationText extends AnnotationVisitor {
    private final StringBuilder text;
    private final Consumer<String> descriptors;

    AnnotationText(String title, StringBuilder text, Consumer<String> descriptors) {
        super(Opcodes.ASM9);
        this.text = text;
        this.descriptors = descriptors;
        text.append('@').append(title).append('(');
    }

    /** A constant with its type, in a form that no other constant has. */
    static String literal(Object value) {
        String plain = value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value.toString();
        return value.getClass().getName() + plain.length() + ':' + plain;
    }

    @Override
    public void visit(@Nullable String name, Object value) {
        if (value instanceof Type type) {
            descriptors.accept(type.getDescriptor());
        }
        text.append(name).append('=').append(literal(value));
    }

    @Override
    public void visitEnum(@Nullable String name, String descriptor, String value) {
        text.append(name).append('=').append(descriptor).append(value).append(',');
    }

    @Override
    public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
        return new AnnotationText(name + descriptor, text, descriptors);
    }

    @Override
    public AnnotationVisitor visitArray(@Nullable String name) {
        return new AnnotationText(name + "[]", text, descriptors);
    }

    @Override
    public void visitEnd() {
        text.append(')');
    }
}
