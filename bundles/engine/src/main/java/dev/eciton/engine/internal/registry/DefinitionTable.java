package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.context.BuildThreads;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves names for one project: its own definitions, then installed antlibs, then the libraries' services. */
public final class DefinitionTable {
    /** The ranking of a project's own definitions. */
    public static final int OWN = Integer.MAX_VALUE;

    private final Supplier<Snapshot> snapshots;
    private final BuildThreads threads;
    private final Host host;
    private final Map<Name, List<Candidate>> own = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<Candidate>>> antlibs = new ConcurrentHashMap<>();
    private final Map<Name, Deferred> deferred = new ConcurrentHashMap<>();

    /** By thread and namespace. Threads that need the same antlib each read it, so that none waits for a plug-in. */
    private final Map<List<Object>, Map<String, List<Candidate>>> beingRead = new ConcurrentHashMap<>();

    private record Deferred(String source, Supplier<@Nullable Definition> attempt) {}

    /** What the table needs of its project. */
    public interface Host {
        /** Runs the definitions in an antlib. */
        void readAntlib(URL file, String namespace, AntlibScope scope);

        void log(String message, int level);
    }

    public DefinitionTable(
            Supplier<Snapshot> snapshots, BuildThreads threads, Host host, @Nullable DefinitionTable parent) {
        this.snapshots = snapshots;
        this.threads = threads;
        this.host = host;
        if (parent != null) {
            own.putAll(parent.own);
            deferred.putAll(parent.deferred);
            antlibs.putAll(parent.antlibs);
        }
    }

    /** The installed libraries, as they stood when the build began. */
    public Snapshot snapshot() {
        return snapshots.get();
    }

    /** The candidates for a name. The list is the same object for as long as the name keeps its meaning. */
    public List<Candidate> find(Name name) {
        Deferred waiting = deferred.get(name);
        Definition late = waiting == null ? null : waiting.attempt().get();
        if (waiting != null && late != null) {
            choose(name, candidateOf(late, waiting.source()));
        }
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

    /** The definition that wins a name, or null. */
    public @Nullable Definition first(Name name) {
        List<Candidate> candidates = find(name);
        return candidates.isEmpty() ? null : candidates.get(0).definition();
    }

    /** Whether the project itself defines a name. */
    public boolean isOwn(Name name) {
        return own.containsKey(name);
    }

    /** Whether a definition's element can be nested where a parent asks for a role. */
    public static boolean fits(Definition definition, Class<?> role) {
        if (definition instanceof Preset preset) {
            return preset.bases().stream().anyMatch(base -> fits(base.definition(), role));
        }
        return definition instanceof ElementDefinition whole
                ? whole.canActAs(role)
                : role.isAssignableFrom(definition.type());
    }

    private Map<String, List<Candidate>> antlib(String namespace) {
        Map<String, List<Candidate>> known = antlibs.get(namespace);
        return known != null ? known : readAntlibs(namespace);
    }

    private Map<String, List<Candidate>> readAntlibs(String namespace) {
        List<Object> key = List.of(Thread.currentThread(), namespace);
        Map<String, List<Candidate>> read = new HashMap<>();
        Map<String, List<Candidate>> partial = beingRead.putIfAbsent(key, read);
        if (partial != null) {
            return partial;
        }
        try {
            List<Antlibs.Antlib> files = snapshot().antlibs().serving(namespace);
            for (int i = files.size() - 1; i >= 0; i--) {
                readAntlib(files.get(i), read, i > 0 || namespace.isEmpty());
            }
        } finally {
            beingRead.remove(key);
        }
        return Objects.requireNonNullElse(antlibs.putIfAbsent(namespace, read), read);
    }

    /** A fault in a library that the build did not ask for is only a warning. */
    private void readAntlib(Antlibs.Antlib file, Map<String, List<Candidate>> read, boolean unasked) {
        String source = file.label();
        Consumer<Definition> sink = definition -> read.put(
                definition.name(),
                before(
                        candidateOf(definition, source),
                        read.getOrDefault(definition.name(), snapshot().find(Name.of(definition)))));
        try {
            host.readAntlib(file.url(), file.namespace(), new AntlibScope(file.classes(), sink));
        } catch (BuildException e) {
            if (!unasked) {
                throw e;
            }
            host.log("The library " + source + " cannot be used in full: " + e, Project.MSG_WARN);
        }
    }

    private static List<Candidate> before(Candidate first, List<Candidate> rest) {
        List<Candidate> joined = new ArrayList<>(List.of(first));
        joined.addAll(rest);
        return joined;
    }

    /** A candidate for a definition that no service publishes. */
    public Candidate candidateOf(Definition definition, String source) {
        boolean bridged = false;
        for (Bridge bridge : snapshot().bridges()) {
            bridged |=
                    bridge.getClass().getClassLoader() == definition.getClass().getClassLoader();
        }
        return new Candidate(definition, source, 0, bridged);
    }

    /** Adds a definition to the project's own, or to those of the antlib that is being read. */
    public void define(Definition definition) {
        AntlibScope antlib = threads.frame().antlib();
        if (antlib != null && antlib.sink() != null) {
            antlib.sink().accept(definition);
            return;
        }
        Candidate chosen = candidateOf(definition, placeOfDefiner());
        Name name = Name.of(definition);
        if (definition.kind() == Kind.COMPONENT && deferred.containsKey(name)) {
            find(name); // it stands beside a task or type of its name, and must not cancel that
        }
        List<Candidate> hidden = definition.kind() == Kind.COMPONENT ? List.of() : known(name);
        for (Candidate old : hidden) {
            if (old.definition().kind() != Kind.COMPONENT) {
                boolean harmless = old.source().equals(chosen.source())
                        || isSimilar(old, definition)
                        || (old.ranking() != OWN && isBridgedAs(hidden, definition));
                host.log(
                        "Trying to override old definition of "
                                + (old.definition().kind() == Kind.TASK ? "task " : "datatype ") + name,
                        harmless ? Project.MSG_VERBOSE : Project.MSG_WARN);
                break;
            }
        }
        choose(name, chosen);
    }

    /** Has each look-up of a name try to make its definition, until that gives one or the name is defined otherwise. */
    public void defer(Name name, Supplier<@Nullable Definition> attempt) {
        deferred.put(name, new Deferred(placeOfDefiner(), attempt));
    }

    /** Whether the running definer has already given a name to a class of some name, here or in a calling project. */
    public boolean isRepeated(Name name, String className) {
        AntlibScope antlib = threads.frame().antlib();
        List<Candidate> mine = own.get(name);
        return (antlib == null || antlib.sink() == null)
                && mine != null
                && mine.get(0).source().equals(placeOfDefiner())
                && mine.get(0).definition().type().getName().equals(className);
    }

    private String placeOfDefiner() {
        Task definer = threads.frame().task();
        Location place = definer == null ? Location.UNKNOWN_LOCATION : definer.getLocation();
        return place.getFileName() == null ? "the build" : place.getFileName() + ":" + place.getLineNumber();
    }

    private List<Candidate> known(Name name) {
        List<Candidate> mine = own.get(name);
        return mine != null ? mine : snapshot().find(name);
    }

    /** Makes a candidate the project's own choice for a name. */
    public void choose(Name name, Candidate chosen) {
        deferred.remove(name);
        Definition definition = chosen.definition();
        boolean component = definition.kind() == Kind.COMPONENT;
        while (true) {
            List<Candidate> mine = own.get(name);
            List<Candidate> all =
                    new ArrayList<>(List.of(new Candidate(definition, chosen.source(), OWN, chosen.bridged())));
            for (Candidate old : mine != null ? mine : snapshot().find(name)) {
                boolean replaced = old.ranking() == OWN
                        && component == (old.definition().kind() == Kind.COMPONENT)
                        && (!component || isSimilar(old, definition));
                if (!replaced) {
                    all.add(old);
                }
            }
            if (swap(name, mine, all)) {
                return;
            }
        }
    }

    private synchronized boolean swap(Name name, @Nullable List<Candidate> expected, List<Candidate> replacement) {
        boolean unchanged = own.get(name) == expected;
        if (unchanged) {
            own.put(name, replacement);
        }
        return unchanged;
    }

    private static boolean isSimilar(Candidate old, Definition replacement) {
        if (old.ranking() != OWN && !old.definition().namespace().isEmpty()) {
            return true; // the build brings its own copy of an installed library
        }
        if (replacement instanceof Redefinable redefinable) {
            return redefinable.isLike(old.definition());
        }
        return old.ranking() == OWN && hasSameClass(old.definition(), replacement);
    }

    /** Defining one of Ant's stock tasks by its class name is common in old builds, and changes nothing. */
    private static boolean isBridgedAs(List<Candidate> installed, Definition replacement) {
        try {
            return installed.stream().anyMatch(old -> old.bridged() && hasSameClass(old.definition(), replacement));
        } catch (BuildException unloadable) {
            return true; // the build supplies what Ant's definition lacks
        }
    }

    private static boolean hasSameClass(Definition old, Definition replacement) {
        return !(old instanceof Preset || replacement instanceof Preset || replacement instanceof Redefinable)
                && old.type().getName().equals(replacement.type().getName());
    }

    /** Every name that is known without reading another antlib. */
    public Set<Name> names() {
        Set<Name> names = snapshot().names();
        names.addAll(own.keySet());
        antlibs.forEach((namespace, read) -> read.keySet().forEach(local -> names.add(new Name(namespace, local))));
        return names;
    }

    /** Every definition, with those of all deployed antlibs, by namespace and name, each name's winner first. */
    public List<Candidate> all() {
        for (String namespace : snapshot().antlibs().deployedNamespaces()) {
            try {
                antlib(namespace);
            } catch (BuildException e) {
                host.log("The library for " + namespace + " cannot be used: " + e, Project.MSG_WARN);
            }
        }
        return names().stream()
                .sorted(Comparator.comparing(Name::namespace).thenComparing(Name::local))
                .flatMap(name -> find(name).stream())
                .toList();
    }
}
