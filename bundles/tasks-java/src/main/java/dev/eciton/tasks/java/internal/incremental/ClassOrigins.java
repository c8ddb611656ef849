package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells by their names the class files of a compiler that was not followed from those of a task that ran beside it. */
final class ClassOrigins {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?:class|interface|enum|record)(?=(?:\\s|//.*+|/\\*(?s:.*?)\\*/)++(\\p{javaJavaIdentifierPart}++))");

    private final Workspace work;
    private final Map<String, String> sourceOfFile = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> declared = new HashSet<>();

    ClassOrigins(Workspace work) {
        this.work = work;
        work.selected.values().forEach(source -> sourceOfFile.put(source.classFile(), source.file()));
    }

    /** The selected source whose class, or a nested one of it, belongs in a file. */
    @Nullable
    String sourceOf(String file) {
        String source = sourceOfFile.get(file);
        int nested = file.lastIndexOf('$');
        return source == null && file.endsWith(".class") && nested > file.lastIndexOf(File.separatorChar)
                ? sourceOf(file.substring(0, nested) + ".class")
                : source;
    }

    /** Whether a selected source, or one that the compiler could fetch, declares a class of that simple name. */
    boolean mayBeOfSources(String classFile) throws IOException {
        String name;
        try {
            name = ClassApi.of(work.files.readAllBytes(Path.of(classFile))).name();
        } catch (NoSuchFileException removedByAnother) {
            return false;
        }
        String packageName = ClassNames.packageOf(name);
        for (String other : work.search().names(packageName)) {
            SearchPath.Found found = work.search().find(ClassNames.join(packageName, other));
            if (found != null && found.isSource()) {
                declared.add(other);
                scan(found.file());
            }
        }
        for (String source : work.selected.keySet()) {
            scan(source);
        }
        for (String source : work.arguments.looseFiles()) {
            scan(source);
        }
        String simple = ClassNames.simple(name);
        for (int end = simple.length(); end > 0; end = simple.lastIndexOf('$', end - 1)) {
            if (declared.contains(simple.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    private void scan(String source) throws IOException {
        if (source.endsWith(".java") && read.add(source) && work.files.isFile(Path.of(source))) {
            declared.add(new File(source).getName().replaceFirst("\\.java$", ""));
            String text = new String(work.files.readAllBytes(Path.of(source)), work.arguments.charset());
            DECLARATION.matcher(text).results().forEach(found -> declared.add(found.group(1)));
        }
    }
}
