package dev.eciton.engine.internal.language;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Reference;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.classes.ClassLookup;
import dev.eciton.engine.internal.classes.JoinedClassSpace;
import dev.eciton.engine.internal.classes.LoaderClassSpace;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.DeclaredTraits;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.types.Path;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code taskdef}, {@code typedef} and {@code componentdef} share. */
public abstract class Definer extends NamedDefiner {
    private final Kind kind;
    private @Nullable String className;
    private @Nullable Path classPath;

    private @Nullable String loaderId;
    private @Nullable String resource;
    private @Nullable File file;
    private @Nullable String adapter;
    private @Nullable String adaptTo;
    private boolean xml;
    private boolean ownClassesFirst;
    private String onError = "fail";

    Definer(Kind kind) {
        this.kind = kind;
    }

    /** The values of {@code onerror}. */
    public static final class OnError extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"fail", "report", "ignore", "failall"};
        }
    }

    /** The values of {@code format}. */
    public static final class Format extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"properties", "xml"};
        }
    }

    @Doc("The class to define.")
    public void setClassname(String name) {
        className = name;
    }

    @Doc("The class path, which becomes a bundle of its own.")
    public void setClasspath(Path path) {
        createClasspath().append(path);
    }

    @Doc("The id of a path to use as the class path.")
    public void setClasspathRef(Reference reference) {

        createClasspath().setRefid(reference);
    }

    @Doc("Entries of the class path.")
    public Path createClasspath() {
        if (classPath == null) {
            classPath = new Path(getProject());
        }
        return classPath.createPath();
    }

    @Doc("An id for the class path's bundle. Definitions with the same id share the bundle.")
    public void setLoaderRef(Reference reference) {
        loaderId = reference.getRefId();
    }

    @Doc("A resource on the class path that lists definitions.")
    public void setResource(String name) {
        resource = name;
    }

    @Doc("A file that lists definitions.")
    public void setFile(File list) {
        file = list;
    }

    @Doc("The format of the list. A name that ends in .xml is always an antlib.")
    public void setFormat(Format format) {
        xml = format.getIndex() == 1;
    }

    @Doc("An antlib: URI, which sets both uri and resource.")
    public void setAntlib(String uri) {
        if (!uri.startsWith(Name.ANTLIB)) {
            throw new BuildException("antlib=\"" + uri + "\" does not start with antlib:");
        }
        setUri(uri);
        resource = Name.antlibResource(uri);
    }

    @Doc("What a missing class does: fail (the default), report or ignore. With failall, a missing list fails too.")
    public void setOnError(OnError choice) {
        onError = String.valueOf(choice.getValue());
    }

    @Doc("An Ant TypeAdapter that wraps the class. Needs the Ant bridge.")
    public void setAdapter(String name) {
        adapter = name;
    }

    @Doc("The class that instances must be, or be adapted to. Needs the Ant bridge.")
    public void setAdaptTo(String name) {
        adaptTo = name;
    }

    @Doc("Whether the class path's own classes come before those of -lib; false by default.")
    public void setReverseLoader(boolean ownClassesFirst) {
        this.ownClassesFirst = ownClassesFirst;
    }

    @Override
    public void execute() {
        String list = resource == null
                        && file == null
                        && name() == null
                        && namespace().startsWith(Name.ANTLIB)
                ? Name.antlibResource(namespace())
                : resource;
        if (name() == null && file == null && list == null) {
            throw new BuildException("<" + getTaskName() + "> has nothing to define"
                            + (namespace().isEmpty() ? "" : " in " + namespace() + ", which is no antlib: URI"))
                    .withHint("Set one of the attributes name, file and resource.");
        }
        if (Stream.of(name(), file, list).filter(Objects::nonNull).count() != 1) {
            throw new BuildException(
                    "<" + getTaskName() + "> needs exactly one of the attributes name, file and resource");
        }
        if ((name() == null) != (className == null)) {
            throw new BuildException(
                    className == null
                            ? "<" + getTaskName() + "> needs \"classname\" beside \"name\""
                            : "<" + getTaskName()
                                    + "> takes \"classname\" only beside \"name\", not beside a list of definitions");
        }
        ClassSpace classes = classes(className != null ? className : String.valueOf(list != null ? list : file));
        if (className != null) {
            if (context().threads().frame().antlib() == null) {
                define(requiredName(), className, classes);
            } else {
                defineFromList(requiredName(), className, classes);
            }
        } else if (list != null) {
            List<URL> found = classes.getResources(list.startsWith("/") ? list.substring(1) : list);
            if (found.isEmpty()) {
                missing("Could not load definitions from resource " + list + ". It could not be found.", classes);
            }
            // Lists of classes add up, but only the nearest antlib is read.
            (isAntlib(list) ? found.stream().limit(1) : found.stream()).forEach(url -> read(Source.of(url), classes));
        } else if (file != null && context().files().exists(Source.of(file)) && file.isFile()) {
            read(Source.of(file), classes);
        } else {
            missing("The list of definitions " + file + " does not exist", classes);
        }
    }

    private ClassSpace classes(String defined) {
        Object shared = loaderId == null ? null : getProject().getReference(loaderId);
        if (shared instanceof ClassSpace space) {
            return space;
        }
        if (shared instanceof ClassLoader loader) {
            return new LoaderClassSpace(() -> loader);
        }
        if (shared != null) {
            throw new BuildException(
                    "loaderref=\"" + loaderId + "\" names something that is no class loader; choose another id");
        }
        Build build = getProject().getBuild();
        AntlibScope antlib = context().threads().frame().antlib();
        ClassSpace outer = antlib != null ? antlib.classes() : build.getClassSpace();
        ClassSpace classes = outer;
        if (classPath != null) {
            List<java.nio.file.Path> entries = new ArrayList<>(classPath.toPaths());
            entries.addAll(antlib != null ? outer.getSources() : List.of());
            ClassSpace own = build.getClassSpace(entries);
            List<ClassSpace> both =
                    List.of((ownClassesFirst ? own.ownClassesFirst() : own).forDefining(defined), outer);
            classes = new JoinedClassSpace(() -> both);
        }
        if (loaderId != null) {
            getProject().addReference(loaderId, classes);
        }
        return classes;
    }

    private boolean isAntlib(String listName) {
        return xml || listName.toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    private void read(Source list, ClassSpace classes) {
        if (isAntlib(list.name())) {
            AntlibScope outer = context().threads().frame().antlib();
            try {
                context()
                        .antlibs()
                        .read(list, namespace(), new AntlibScope(classes, outer == null ? null : outer.sink()));
            } catch (BuildException e) {
                throw e.calledFrom(getLocation());
            }
            return;
        }
        try (InputStream in = context().files().open(list)) {
            PropertyFiles.read(in).forEach((name, type) -> defineFromList(name, type.trim(), classes));
        } catch (IOException e) {
            throw new BuildException("Cannot read " + list.name() + ": " + e.getMessage(), e);
        }
    }

    private void missing(String message, ClassSpace classes) {
        if (onError.equals("failall")) {
            throw new BuildException(message).withHint(ClassLookup.searched(classes) + passedOver(classes));
        }
        log(message, onError.equals("ignore") ? Project.MSG_VERBOSE : Project.MSG_WARN);
        log(ClassLookup.searched(classes), Project.MSG_VERBOSE);
    }

    /** A list that each sub-build reads again is loaded again, but only as far as that sub-build uses it. */
    private void defineFromList(String name, String type, ClassSpace classes) {
        Name qualified = new Name(namespace(), name);
        if (kind == Kind.COMPONENT || !context().definitions().isRepeated(qualified, type)) {
            define(name, type, classes);
        } else if (onError.startsWith("fail")) {
            ClassLookup lookup = new ClassLookup(classes, !bridges().isEmpty());
            context().definitions().defer(qualified, () -> definitionOf(name, lookup.load(type), classes));
        } else {
            context().definitions().defer(qualified, () -> attempt(name, type, classes));
        }
    }

    private void define(String name, String type, ClassSpace classes) {
        ClassLookup lookup = new ClassLookup(classes, !bridges().isEmpty());
        Supplier<Definition> named = () -> definitionOf(name, lookup.load(type), classes);
        try {
            getProject()
                    .getDefinitions()
                    .define(NativeTestTask.standingFor(type, getProject())
                            .<Definition>map(stock -> new NativeTestTask(namespace(), name, stock, classes, named))
                            .orElseGet(named));
        } catch (BuildException | NoClassDefFoundError e) {
            BuildException fault =
                    e instanceof BuildException known ? known : lookup.lacking(type, (NoClassDefFoundError) e);
            BuildException failure = new BuildException(
                    "<" + getTaskName() + "> " + fault.getMessage(), fault.getCause(), getLocation());
            fault.getHint().ifPresent(hint -> failure.withHint(hint + passedOver(classes)));
            if (onError.startsWith("fail")) {
                throw failure;
            }
            if (onError.equals("ignore")) {
                // Ant loads such a class when it is first used, by which time the build may have compiled it.
                context().definitions().defer(new Name(namespace(), name), () -> attempt(name, type, classes));
            }
            log(
                    failure.getLocation() + "Warning: " + failure.getMessage(),
                    onError.equals("report") ? Project.MSG_WARN : Project.MSG_DEBUG);
        }
    }

    private @Nullable Definition attempt(String name, String type, ClassSpace classes) {
        try {
            return definitionOf(name, classes.loadClass(type), classes);
        } catch (ClassNotFoundException | BuildException | LinkageError stillUnusable) {
            return null;
        }
    }

    /** A line for each entry of the class path that could not be searched. */
    private String passedOver(ClassSpace classes) {
        StringBuilder lines = new StringBuilder();
        for (java.nio.file.Path entry : classPath == null ? List.<java.nio.file.Path>of() : classPath.toPaths()) {
            if (!classes.getSources().contains(entry)) {
                lines.append("\nPassed over: ")
                        .append(entry)
                        .append(entry.toFile().exists() ? " is no jar" : " does not exist");
            }
        }
        return lines.toString();
    }

    private Definition definitionOf(String name, Class<?> type, ClassSpace classes) {
        boolean adapted = adapter != null || adaptTo != null;
        if (adapted || !ProjectComponent.class.isAssignableFrom(type)) {
            for (Bridge bridge : bridges()) {
                Optional<Definition> bridged = bridge.define(
                        new Bridge.Request(namespace(), name, kind, type, classes, adapter, adaptTo), getProject());
                if (bridged.isPresent()) {
                    return bridged.get();
                }
            }
        }
        if (adapted) {
            throw new BuildException("cannot adapt " + type.getName()
                    + ": adapter and adaptto need the Ant bridge and a class that it can run");
        }
        BeanModel model = context().models().get(type);
        if (kind == Kind.TASK && model.execute() == null) {
            throw new BuildException(
                    "cannot define " + name + ": the class " + type.getName() + " lacks a public execute()");
        }
        if (kind == Kind.TASK && !model.isInstantiable()) {
            throw new BuildException("cannot define " + name + ": the class " + type.getName()
                    + " is abstract, or has no public constructor without arguments");
        }
        return new ClassDefinition(namespace(), name, kind, type, classes, DeclaredTraits.of(type));
    }

    private List<Bridge> bridges() {
        return context().definitions().snapshot().bridges();
    }

    /** Defines tasks. */
    @Doc("Defines tasks from classes, a properties file or an antlib.")
    public static final class TaskDef extends Definer {
        public TaskDef() {
            super(Kind.TASK);
        }
    }

    /** Defines types. */
    @Doc("Defines types from classes, a properties file or an antlib.")
    public static final class TypeDef extends Definer {
        public TypeDef() {
            super(Kind.TYPE);
        }
    }

    /** Defines components. */
    @Doc("Defines elements that can only be nested, such as conditions and selectors.")
    public static final class ComponentDef extends Definer {
        public ComponentDef() {
            super(Kind.COMPONENT);
        }
    }
}
