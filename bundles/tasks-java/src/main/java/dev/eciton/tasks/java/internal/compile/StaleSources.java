package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sources whose class file is missing or older. */
final class StaleSources {
    private static final String PACKAGE_INFO = "package-info";

    private final Task task;
    private final Set<String> files = new LinkedHashSet<>();
    private final List<PackageInfo> packageInfos = new ArrayList<>();

    private record PackageInfo(File source, File classFile, String className) {}

    /** Maps the name of a source to that of its class file. */
    private static final class ClassFileName implements FileNameMapper {
        @Override
        public String @Nullable [] mapFileName(String name) {
            return !name.endsWith(".java")
                    ? null
                    : new String[] {withoutExtension(name).concat(".class")};
        }
    }

    StaleSources(Task task) {
        this.task = task;
    }

    private static String withoutExtension(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** Adds those of a root's files that need compiling. */
    void select(SourceRoot root, List<Resource> candidates) {
        for (Resource stale : ResourceUtils.selectOutOfDateSources(
                task, candidates, new ClassFileName(), root.classes(), FileUtils.DEFAULT_GRANULARITY)) {
            File source = new File(root.sources(), stale.getName());
            String className = withoutExtension(stale.getName()).replace(File.separatorChar, '/');
            if (files.add(source.getPath()) && className.endsWith("/" + PACKAGE_INFO)) {
                packageInfos.add(new PackageInfo(source, new File(root.classes(), className + ".class"), className));
            }
        }
    }

    List<String> files() {
        return List.copyOf(files);
    }

    /** Writes the class files that the compiler left out, without which their sources would always look stale. */
    void createMissingPackageInfoClasses() throws IOException {
        for (PackageInfo info : packageInfos) {
            if (!info.classFile().isFile()
                    || info.classFile().lastModified() < info.source().lastModified()) {
                task.log("Creating empty " + info.classFile());
                FileReplacement.write(task.getProject(), info.classFile().toPath(), emptyInterface(info.className()));
            }
        }
    }

    /** A class file of Java 5, as in chapter 4 of the JVM specification. */
    private static byte[] emptyInterface(String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        out.writeInt(49);
        out.writeShort(7); // constants 1 to 6: two classes, then four texts
        for (int text : new int[] {5, 6}) {
            out.writeByte(7);
            out.writeShort(text);
        }
        for (String text : List.of("SourceFile", PACKAGE_INFO + ".java", name, "java/lang/Object")) {
            out.writeByte(1);
            out.writeUTF(text);
        }
        // An interface; its name and its superclass; no interfaces, fields or methods; the attribute SourceFile
        for (int value : new int[] {Modifier.INTERFACE, 1, 2, 0, 0, 0, 1, 3}) {
            out.writeShort(value);
        }
        out.writeInt(2);
        out.writeShort(4);
        return bytes.toByteArray();
    }
}
