package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.Shapes;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.language.AntlibReader;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.run.TaskNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Resolves names for one project: its own definitions, then installed antlibs, then the libraries' services. */
public final class ProjectDefinitions implements Definitions {
    /** The ranking of a project's own definitions. */
    public static final int OWN = Integer.MAX_VALUE;

    private final EngineProject project;
    private final Map<String, Element> declarations = new ConcurrentHashMap<>();
    private final Map<Name, List<Candidate>> own = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<Candidate>>> antlibs = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<Candidate>>> loading = new HashMap<>();

    public ProjectDefinitions(EngineProject project, @Nullable ProjectDefinitions parent) {
        this.project = project;
        if (parent != null) {
            own.putAll(parent.own);
            antlibs.putAll(parent.antlibs);
        }
    }

    private Snapshot snapshot() {
        return project.build().snapshot();
    }

    @Override
    public List<Candidate> find(String namespace, String name) {
        return find(new Name(Name.namespaceOf(namespace), name));
    }

    /** The candidates for a name. The list is the same object for as long as the name keeps its meaning. */
    public List<Candidate> find(Name name) {
        List<Candidate> mine = own.get(name);
        if (mine != null) {
            return mine;
        }
        List<Candidate> published = snapshot().find(name);
        if (!name.namespace().isEmpty() && !published.isEmpty()) {
            return published;
        }
        return antlib(name.namespace()).getOrDefault(name.local(), published);
    }

    /** Whether the project itself defines a name. */
    public boolean isOwn(Name name) {
        return own.containsKey(name);
    }

    private Map<String, List<Candidate>> antlib(String namespace) {
        Map<String, List<Candidate>> known = antlibs.get(namespace);
        return known != null ? known : readAntlibs(namespace);
    }

    private synchronized Map<String, List<Candidate>> readAntlibs(String namespace) {
        Map<String, List<Candidate>> known = antlibs.getOrDefault(namespace, loading.get(namespace));
        if (known != null) {
            return known;
        }
        Map<String, List<Candidate>> read = new HashMap<>();
        List<Antlibs.Antlib> files = snapshot().antlibs().serving(namespace);
        loading.put(namespace, read);
        try {
            for (int i = files.size() - 1; i >= 0; i--) {
                readAntlib(files.get(i), read, i > 0 || namespace.isEmpty());
            }
        } finally {
            loading.remove(namespace);
        }
        antlibs.put(namespace, read);
        return read;
    }

    /** A fault in a library that the build did not ask for is only a warning. */
    private void readAntlib(Antlibs.Antlib file, Map<String, List<Candidate>> read, boolean unasked) {
        String source = file.label();
        try {
            AntlibReader.read(
                    project,
                    Source.of(file.url()),
                    file.namespace(),
                    new AntlibScope(
                            file.classes(),
                            definition -> read.put(
                                    definition.name(),
                                    before(
                                            candidateOf(definition, source),
                                            read.getOrDefault(
                                                    definition.name(),
                                                    snapshot().find(Name.of(definition)))))));
        } catch (BuildException e) {
            if (!unasked) {
                throw e;
            }
            project.log("The library " + source + " cannot be used in full: " + e, Project.MSG_WARN);
        }
    }

    private static List<Candidate> before(Candidate first, List<Candidate> rest) {
        List<Candidate> joined = new ArrayList<>(List.of(first));
        joined.addAll(rest);
        return joined;
    }

    /** A candidate for a definition that no service publishes. */
    public Candidate candidateOf(Definition definition, String source) {
        ClassLoader loader = definition.getClass().getClassLoader();
        return new Candidate(
                definition,
                source,
                0,
                snapshot().bridges().stream()
                        .anyMatch(bridge -> bridge.getClass().getClassLoader() == loader));
    }

    @Override
    public void define(Definition definition) {
        AntlibScope antlib = project.build().strands().frame().antlib();
        if (antlib != null && antlib.sink() != null) {
            antlib.sink().accept(definition);
            return;
        }
        Task definer = project.getCurrentTask();
        Location place = definer == null ? Location.UNKNOWN_LOCATION : definer.getLocation();
        Candidate chosen = candidateOf(
                definition,
                place.getFileName() == null ? "the build" : place.getFileName() + ":" + place.getLineNumber());
        Name name = Name.of(definition);
        for (Candidate old : definition.kind() == Kind.COMPONENT
                ? List.<Candidate>of()
                : own.getOrDefault(name, snapshot().find(name))) {
            if (old.definition().kind() != Kind.COMPONENT) {
                project.log(
                        "Trying to override old definition of "
                                + (old.definition().kind() == Kind.TASK ? "task " : "datatype ") + name,
                        old.source().equals(chosen.source()) || isSimilar(old, definition)
                                ? Project.MSG_VERBOSE
                                : Project.MSG_WARN);
                break;
            }
        }
        choose(name, chosen);
    }

    /** Makes a candidate the project's own choice for a name. */
    public synchronized void choose(Name name, Candidate chosen) {
        List<Candidate> hidden =
                new ArrayList<>(own.getOrDefault(name, snapshot().find(name)));
        Definition definition = chosen.definition();
        hidden.removeIf(old -> old.ranking() == OWN
                && (definition.kind() == Kind.COMPONENT
                        ? old.definition().kind() == Kind.COMPONENT && isSimilar(old, definition)
                        : old.definition().kind() != Kind.COMPONENT));
        own.put(name, before(new Candidate(definition, chosen.source(), OWN, chosen.bridged()), hidden));
    }

    private static boolean isSimilar(Candidate old, Definition replacement) {
        if (old.ranking() != OWN && !old.definition().namespace().isEmpty()) {
            return true; // the build brings its own copy of an installed library
        }
        if (replacement instanceof Macro macro) {
            return macro.isLike(old.definition());
        }
        if (replacement instanceof Preset || old.definition() instanceof Preset) {
            return false;
        }
        // Defining one of Ant's stock tasks by its class name is common in old builds, and changes nothing.
        return old.ranking() == OWN
                ? old.definition().type().getName().equals(replacement.type().getName())
                : replacement.type().getName().startsWith("org.apache.tools.ant.");
    }

    /** Every name that is known without reading another antlib. */
    public Set<Name> names() {
        Set<Name> names = snapshot().names();
        names.addAll(own.keySet());
        antlibs.forEach((namespace, read) -> read.keySet().forEach(local -> names.add(new Name(namespace, local))));
        return names;
    }

    @Override
    public List<Candidate> all() {
        for (String namespace : snapshot().antlibs().deployedNamespaces()) {
            try {
                antlib(namespace);
            } catch (BuildException e) {
                project.log("The library for " + namespace + " cannot be used: " + e, Project.MSG_WARN);
            }
        }
        return names().stream()
                .sorted(Comparator.comparing(Name::namespace).thenComparing(Name::local))
                .flatMap(name -> find(name).stream())
                .toList();
    }

    @Override
    public List<InactiveComponent> inactive() {
        return snapshot().inactive();
    }

    @Override
    public Shape describe(Definition definition) {
        if (definition instanceof Preset preset) {
            return describe(preset.bases().get(0).definition());
        }
        Optional<Shape> given = definition instanceof ElementDefinition whole ? whole.shape(project) : Optional.empty();
        return given.orElseGet(() -> describe(definition.type()));
    }

    @Override
    public Shape describe(Class<?> type) {
        return Shapes.of(type, project);
    }

    @Override
    public boolean fits(Definition definition, Class<?> role) {
        if (definition instanceof Preset preset) {
            return preset.bases().stream().anyMatch(base -> fits(base.definition(), role));
        }
        return definition instanceof ElementDefinition whole
                ? whole.canActAs(role)
                : role.isAssignableFrom(definition.type());
    }

    @Override
    public Task createTask(Element element, @Nullable Target target) {
        return new TaskNode(project, element, target);
    }

    @Override
    public <T> Optional<T> create(Element element, Class<T> role) {
        return Optional.ofNullable(Binder.standalone(project).create(element, role))
                .map(role::cast);
    }

    @Override
    public Optional<Element> declaration(String id) {
        Element element = declarations.get(id);
        Project parent = project.getParent();
        return element == null && parent != null
                ? parent.getDefinitions().declaration(id)
                : Optional.ofNullable(element);
    }

    /** Notes the element that an id's object was made from. */
    public void declare(String id, Element element) {
        declarations.put(id, element);
    }

    @Override
    public void introduce(Object bean) {
        project.modelOf(bean.getClass()).place(bean, project, Location.UNKNOWN_LOCATION);
        snapshot().bridges().forEach(bridge -> bridge.introduce(bean, project));
    }

    @Override
    public void configure(Object bean, Element element) {
        Binder.standalone(project).configure(bean, element);
    }

    @Override
    public <T> T instantiate(Class<T> type) {
        return type.cast(project.modelOf(type).newInstance(project));
    }

    @Override
    public <T> T instantiate(String className, ClassSpace classes, Class<T> role) {
        Class<?> type = ClassLookup.load(className, classes, project);
        try {
            if (role.isAssignableFrom(type)) {
                return role.cast(instantiate(type));
            }
            for (Bridge bridge : snapshot().bridges()) {
                Optional<T> adapted = bridge.instantiate(type, role, project);
                if (adapted.isPresent()) {
                    return adapted.get();
                }
            }
        } catch (BuildException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw new BuildException("The class " + Failures.origin(type) + " " + Failures.what(e), e);
        }
        throw new BuildException("The class " + className + " is not a " + role.getSimpleName());
    }
}
