package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Shows the compiler a {@link View} of the files, keeps what it writes in memory, and notes what it reads. */
final class MemoryFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> implements OutputFile.Store {
    private final View view;
    private final FileAccess files;
    private final Charset charset;
    private final Map<String, List<String>> ownByPackage = new HashMap<>();
    private final IdentityHashMap<JavaFileObject, String> servedSources = new IdentityHashMap<>();
    private final Map<String, JavacResult.Output> written = new LinkedHashMap<>();
    private final Set<String> resources = new HashSet<>();
    private String generating = Unit.SHARED;

    MemoryFileManager(StandardJavaFileManager standard, View view, FileAccess files, Charset charset) {
        super(standard);
        this.view = view;
        this.files = files;
        this.charset = charset;
        for (Map<String, String> own : List.of(view.classes(), view.sources())) {
            for (String name : own.keySet()) {
                ownByPackage
                        .computeIfAbsent(ClassNames.packageOf(name), any -> new ArrayList<>())
                        .add(name);
            }
        }
    }

    /** The absolute name of a file, or for an entry of a jar, a name that ends with a bracket. */
    static String nameOf(FileObject file) {
        String name = file.getName();
        return name.contains(File.separator + ".") && !name.endsWith(")")
                ? Path.of(name).normalize().toString()
                : name;
    }

    Map<String, JavacResult.Output> written() {
        return written;
    }

    /** The files that processors read, or looked for. */
    Set<String> resources() {
        return resources;
    }

    /** Says whose class is being written, since a native header comes with no source. */
    void generating(String source) {
        generating = source;
    }

    private static boolean isJdk(Location location) {
        return location.getName().startsWith(StandardLocation.SYSTEM_MODULES.getName());
    }

    private boolean isOwn(String name) {
        return view.classes().containsKey(name) || view.sources().containsKey(name);
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String dotted, Set<Kind> kinds, boolean recurse)
            throws IOException {
        Iterable<JavaFileObject> all = super.list(location, dotted, kinds, recurse);
        String packageName = dotted.replace('.', '/');
        boolean searched = location == StandardLocation.CLASS_PATH || location == StandardLocation.SOURCE_PATH;
        boolean platform = location == StandardLocation.PLATFORM_CLASS_PATH;
        if (isJdk(location) || (platform && !ownByPackage.containsKey(packageName))) {
            return all;
        }
        if (!platform) {
            for (Path folder : folders(location)) {
                files.listed(folder.resolve(packageName));
            }
        }
        List<JavaFileObject> shown = new ArrayList<>();
        if (searched) {
            addOwn(packageName, kinds, shown);
        }
        for (JavaFileObject file : all) {
            String fileName = nameOf(file);
            boolean inFolder = !platform && !fileName.endsWith(")");
            if (inFolder && view.hidden().test(fileName)) {
                continue;
            }
            if (file.getKind() != Kind.CLASS && file.getKind() != Kind.SOURCE) {
                shown.add(file);
                continue;
            }
            String binaryName = super.inferBinaryName(location, file);
            String name = binaryName.replace('.', '/');
            if (((searched || platform) && isOwn(name)) || (searched && loses(file, name))) {
                continue;
            }
            shown.add(inFolder && file.getKind() == Kind.CLASS ? new ClassFile(fileName, binaryName, files) : file);
        }
        return shown;
    }

    private List<Path> folders(Location location) {
        List<Path> folders = new ArrayList<>();
        Iterable<? extends Path> paths = fileManager.getLocationAsPaths(location);
        for (Path path : paths == null ? List.<Path>of() : paths) {
            if (path.getFileSystem() == FileSystems.getDefault()
                    && view.search().isFolder(path.toString())) {
                folders.add(path.toAbsolutePath().normalize());
            }
        }
        return folders;
    }

    private void addOwn(String packageName, Set<Kind> kinds, List<JavaFileObject> shown) {
        for (String name : ownByPackage.getOrDefault(packageName, List.of())) {
            String classFile = view.classes().get(name);
            if (classFile != null && kinds.contains(Kind.CLASS)) {
                shown.add(new ClassFile(classFile, name.replace('/', '.'), files));
            } else if (classFile == null && kinds.contains(Kind.SOURCE)) {
                for (JavaFileObject source :
                        fileManager.getJavaFileObjects(view.sources().get(name))) {
                    servedSources.put(source, name.replace('/', '.'));
                    shown.add(source);
                }
            }
        }
    }

    private boolean loses(JavaFileObject file, String name) {
        SearchPath.Found winner = view.search().find(name);
        return winner != null && winner.isSource() != (file.getKind() == Kind.SOURCE);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        if (file instanceof ClassFile classFile) {
            return classFile.binaryName();
        }
        String served = servedSources.isEmpty() ? null : servedSources.get(file);
        return served != null ? served : super.inferBinaryName(location, real(file));
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String className, Kind kind)
            throws IOException {
        if (isJdk(location)) {
            return super.getJavaFileForInput(location, className, kind);
        }
        for (Path folder : folders(location)) {
            files.read(folder.resolve(className.replace('.', '/') + kind.extension));
        }
        JavaFileObject file = super.getJavaFileForInput(location, className, kind);
        return file == null || view.hidden().test(nameOf(file)) ? null : file;
    }

    @Override
    public @Nullable FileObject getFileForInput(Location location, String packageName, String name) throws IOException {
        FileObject file = super.getFileForInput(location, packageName, name);
        for (Path folder : folders(location)) {
            resources.add(folder.resolve(packageName.replace('.', '/'))
                    .resolve(name)
                    .normalize()
                    .toString());
        }
        if (file != null && file.getName().endsWith(")")) {
            resources.add(file.getName().substring(0, file.getName().lastIndexOf('(')));
        }
        return file == null || view.hidden().test(nameOf(file)) ? null : file;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, Kind kind, @Nullable FileObject sibling) throws IOException {
        JavaFileObject real =
                super.getJavaFileForOutput(location, className, kind, sibling == null ? null : real(sibling));
        return new OutputFile(real, sibling == null ? Unit.SHARED : nameOf(sibling), this, charset);
    }

    @Override
    public FileObject getFileForOutput(Location location, String packageName, String name, @Nullable FileObject sibling)
            throws IOException {
        FileObject real = super.getFileForOutput(location, packageName, name, sibling == null ? null : real(sibling));
        return new OutputFile((JavaFileObject) real, generating, this, charset);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return nameOf(one).equals(nameOf(other)) || super.isSameFile(real(one), real(other));
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return super.contains(location, real(file));
    }

    @Override
    public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
        return super.getLocationForModule(location, real(file));
    }

    private FileObject real(FileObject file) {
        return file instanceof JavaFileObject java ? real(java) : file;
    }

    private JavaFileObject real(JavaFileObject file) {
        if (file instanceof ClassFile) {
            return fileManager.getJavaFileObjects(file.getName()).iterator().next();
        }
        return file instanceof OutputFile output ? output.real() : file;
    }

    @Override
    public void write(String file, String source, byte[] content) {
        written.put(file, new JavacResult.Output(source, content));
    }

    @Override
    public byte[] read(String file) throws IOException {
        JavacResult.Output output = written.get(file);
        if (output != null) {
            return output.content();
        }
        resources.add(file);
        if (view.hidden().test(file)) {
            throw new NoSuchFileException(file);
        }
        return files.readAllBytes(Path.of(file));
    }

    @Override
    public boolean delete(String file) {
        return written.remove(file) != null;
    }
}
