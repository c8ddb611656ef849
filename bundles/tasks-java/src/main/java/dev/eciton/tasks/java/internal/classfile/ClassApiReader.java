package dev.eciton.tasks.java.internal.classfile;

import dev.eciton.types.state.Digest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * Takes the API from a class file. Private methods are no part of it. Private fields and classes are, because they hide
 * inherited ones of the same name.
 */
final class ClassApiReader extends ClassVisitor {
    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");
    private static final int BODY_FLAGS = Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_STRICT;
    private static final int MAJOR_VERSION = 6;

    private final Part header = new Part();
    private final Map<String, Part> members = new TreeMap<>();
    private final Map<String, Long> values = new HashMap<>();
    private final StringBuilder methods = new StringBuilder();
    /** What only annotation processors and javadoc look at, such as the order of fields. */
    private final StringBuilder rest = new StringBuilder();

    private final List<String> supertypes = new ArrayList<>();
    private final List<String> permitted = new ArrayList<>();
    private final List<String> nested = new ArrayList<>();
    private final Set<String> abstractNames = new HashSet<>();
    private String name = "";
    private int flags;
    private boolean local;
    private boolean bridges;

    /** The text of some declarations, and the classes that they name. */
    private static final class Part extends SignatureVisitor {
        final StringBuilder text = new StringBuilder();
        final Set<String> mentions = new HashSet<>();
        private final Deque<String> open = new ArrayDeque<>();

        Part() {
            super(Opcodes.ASM9);
        }

        void mention(String className) {
            text.append(className).append(' ');
            note(className);
        }

        void signature(@Nullable String signature) {
            if (signature != null) {
                text.append(signature).append(' ');
                new SignatureReader(signature).accept(this);
            }
        }

        void type(@Nullable String signature) {
            if (signature != null) {
                text.append(signature).append(' ');
                new SignatureReader(signature).acceptType(this);
            }
        }

        private void note(String className) {
            if (!ClassNames.isPlatform(className)) {
                mentions.add(className);
            }
        }

        @Override
        public void visitClassType(String className) {
            open.push(className);
        }

        @Override
        public void visitInnerClassType(String simple) {
            open.push(open.pop() + '$' + simple);
        }

        @Override
        public void visitEnd() {
            note(open.pop());
        }
    }

    private ClassApiReader() {
        super(Opcodes.ASM9);
    }

    static ClassApi read(byte[] classFile) {
        // ASM refuses versions that it has not heard of, though the declarations keep their format.
        byte[] bytes = classFile.clone();
        bytes[MAJOR_VERSION] = 0;
        bytes[MAJOR_VERSION + 1] = Opcodes.V17;
        ClassReader reader = new ClassReader(bytes);
        ClassApiReader api = new ClassApiReader();
        for (int i = 0; i < MAJOR_VERSION + 2; i++) {
            api.header.text.append(classFile[i]).append('.');
        }
        if ((reader.getAccess() & Opcodes.ACC_MODULE) != 0) {
            api.header.text.append(Digest.of(classFile));
        }
        reader.accept(api, ClassReader.SKIP_CODE);
        api.member(ApiHashes.PARAMETERS).text.append(ParameterNames.of(reader));
        return api.result(api.bridges && callsInheritedMethodFromBridge(reader));
    }

    private static boolean callsInheritedMethodFromBridge(ClassReader reader) {
        boolean[] found = {false};
        MethodVisitor bridge = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean itf) {
                found[0] |= opcode == Opcodes.INVOKESPECIAL;
            }
        };
        ClassVisitor bridges = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String method, String descriptor, String signature, String[] thrown) {
                return (access & Opcodes.ACC_BRIDGE) == 0 ? null : bridge;
            }
        };
        reader.accept(bridges, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return found[0];
    }

    private ClassApi result(boolean inheritsBridges) {
        boolean functional = (flags & Opcodes.ACC_INTERFACE) != 0 && abstractNames.size() <= 1;
        header.text.append(functional);
        if (isAnnotation()) {
            header.text.append(methods);
            members.values().forEach(member -> header.mentions.addAll(member.mentions));
        }
        Map<String, Long> hashes = new HashMap<>();
        Map<String, Set<String>> mentions = new HashMap<>();
        rest.append(header.text).append(methods);
        members.forEach((simple, member) -> {
            hashes.put(simple, Hash.of(member.text));
            rest.append('\n').append(simple).append(member.text).append(values.get(simple));
            if (!member.mentions.isEmpty()) {
                mentions.put(simple, Set.copyOf(member.mentions));
            }
        });
        return new ClassApi(
                name,
                new ApiHashes(Hash.of(header.text), Hash.of(methods), Map.copyOf(hashes), Map.copyOf(values)),
                Digest.of(rest.toString()),
                local || ((flags & Opcodes.ACC_SYNTHETIC) != 0 && !name.endsWith("package-info")),
                functional,
                inheritsBridges,
                List.copyOf(supertypes),
                List.copyOf(permitted),
                List.copyOf(nested),
                Set.copyOf(header.mentions),
                Map.copyOf(mentions));
    }

    private boolean isAnnotation() {
        return (flags & Opcodes.ACC_ANNOTATION) != 0;
    }

    private Part member(String simple) {
        return members.computeIfAbsent(simple, any -> new Part());
    }

    @Override
    public void visit(
            int version,
            int access,
            String className,
            @Nullable String signature,
            @Nullable String superName,
            String[] interfaces) {
        name = className;
        flags = access;
        if (superName != null) {
            supertypes.add(superName);
        }
        Collections.addAll(supertypes, interfaces);
        header.text.append(className).append(' ').append(access).append(' ');
        supertypes.forEach(header::mention);
        header.signature(signature);
        supertypes.removeIf(ClassNames::isPlatform);
    }

    @Override
    public void visitOuterClass(String owner, String method, String descriptor) {
        local = true;
    }

    @Override
    public void visitPermittedSubclass(String subclass) {
        permitted.add(subclass);
        header.text.append("permits ");
        header.mention(subclass);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        header.text.append(descriptor);
        return isAnnotation()
                ? new AnnotationText("", header.text, header::type)
                : annotation(descriptor, header, rest);
    }

    /** The compiler acts on the JDK's own annotations. Others go to a text that fewer sources depend on. */
    private static AnnotationVisitor annotation(String descriptor, Part declaration, StringBuilder otherwise) {
        boolean known = descriptor.startsWith("Ljava/") || descriptor.startsWith("Ljdk/");
        return new AnnotationText(descriptor, known ? declaration.text : otherwise, any -> {});
    }

    @Override
    public void visitInnerClass(String inner, @Nullable String outer, @Nullable String simple, int access) {
        if (inner.startsWith(name + '$')) {
            nested.add(inner);
        }
        if (inner.equals(name)) {
            local |= outer == null || simple == null;
            header.text.append(access).append(' ');
            if (outer != null) {
                header.mention(outer);
            }
        } else if (name.equals(outer) && simple != null && (access & Opcodes.ACC_SYNTHETIC) == 0) {
            member(simple).text.append(" class ").append(access);
            member(simple).mention(inner);
        }
    }

    @Override
    public @Nullable RecordComponentVisitor visitRecordComponent(
            String component, String descriptor, @Nullable String signature) {
        header.text.append(component);
        header.type(descriptor);
        header.type(signature);
        return null;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String field, String descriptor, @Nullable String signature, @Nullable Object value) {
        if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
            return null;
        }
        if ((access & Opcodes.ACC_PRIVATE) == 0) {
            rest.append(field).append(' ');
        }
        Part part = member(field);
        part.text.append(" field ").append(access);
        part.type(descriptor);
        part.type(signature);
        if (value != null) {
            values.put(field, Hash.of(AnnotationText.literal(value)));
        }
        if ((access & Opcodes.ACC_ENUM) != 0) {
            member(ApiHashes.CONSTANTS).text.append(field).append(' ');
        }
        return new FieldVisitor(Opcodes.ASM9) {
            @Override
            public AnnotationVisitor visitAnnotation(String type, boolean visible) {
                return annotation(type, part, rest.append(field));
            }
        };
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String method, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
        if ((access & Opcodes.ACC_BRIDGE) != 0) {
            bridges = true;
            methods.append("bridge ").append(method).append(descriptor);
            return null;
        }
        if ((access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0 || method.equals("<clinit>")) {
            return null;
        }
        if ((access & Opcodes.ACC_ABSTRACT) != 0 && !OBJECT_METHODS.contains(method)) {
            abstractNames.add(method);
        }
        Part part = member(method);
        int start = part.text.length();
        part.text.append(" method ").append(access & ~BODY_FLAGS);
        part.signature(descriptor);
        part.signature(signature);
        for (String exception : thrown == null ? new String[0] : thrown) {
            part.mention(exception);
        }
        StringBuilder inherited = method.equals(ApiHashes.CONSTRUCTOR) ? rest : methods;
        inherited.append(method).append(part.text, start, part.text.length());
        return new MethodDetails(part, inherited);
    }

    /** A bridge method in a subclass copies all of this. */
    private static final class MethodDetails extends MethodVisitor {
        private final Part part;
        private final StringBuilder inherited;

        MethodDetails(Part part, StringBuilder inherited) {
            super(Opcodes.ASM9);
            this.part = part;
            this.inherited = inherited;
        }

        @Override
        public void visitParameter(@Nullable String parameter, int access) {
            // With -parameters, the constructor of an anonymous class takes over these names too.
            part.text.append(parameter).append(access);
            inherited.append(parameter).append(access);
        }

        @Override
        public AnnotationVisitor visitAnnotationDefault() {
            return new AnnotationText("default", inherited, any -> {});
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (descriptor.startsWith("Ljava/") || descriptor.startsWith("Ljdk/")) {
                AnnotationText known = new AnnotationText(descriptor, part.text, any -> {});
                return new AnnotationVisitor(Opcodes.ASM9, known) {
                    @Override
                    public void visitEnd() {
                        inherited.append(part.text);
                    }
                };
            }
            return new AnnotationText(descriptor + visible, inherited, any -> {});
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int index, String descriptor, boolean visible) {
            return new AnnotationText(index + descriptor + visible, inherited, any -> {});
        }

        @Override
        public AnnotationVisitor visitTypeAnnotation(int target, TypePath path, String descriptor, boolean visible) {
            return new AnnotationText(target + " " + path + descriptor + visible, inherited, any -> {});
        }
    }
}
