package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Library;
import dev.eciton.engine.internal.classes.JoinedClassSpace;
import dev.eciton.engine.internal.classes.LoaderClassSpace;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The registry as it stood when a build began. Thread-safe once the whiteboard has filled it. */
public final class Snapshot implements AutoCloseable {
    final List<Provider> providers = new ArrayList<>();
    final List<Bridge> bridges = new ArrayList<>();
    final List<AttributeConverter> converters = new CopyOnWriteArrayList<>();
    final List<TaskStep> steps = new ArrayList<>();
    final List<BuildListener> listeners = new ArrayList<>();
    /** Those of all bridges, whether or not this build uses them. */
    final Set<Bundle> bridgeBundles = new HashSet<>();
    /** The stock steps and converters, and the definitions that stock services have given out. */
    final Set<Object> stock = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    private final BundleContext context;
    private final Whiteboard whiteboard;
    private final Lease lease;
    private final BuildRequest request;
    private final Map<Name, List<Candidate>> found = new ConcurrentHashMap<>();
    private final List<AutoCloseable> borrowed = new CopyOnWriteArrayList<>();
    private final Set<DeployedLibrary> used = ConcurrentHashMap.newKeySet();
    private final JoinedClassSpace classes = new JoinedClassSpace(this::ambientSpaces);
    private final Antlibs antlibs;
    private volatile Runnable foreignCode = () -> {};

    Snapshot(BundleContext context, Whiteboard whiteboard, Lease lease, BuildRequest request) {
        this.whiteboard = whiteboard;
        this.context = context;
        this.lease = lease;
        this.request = request;
        this.antlibs = new Antlibs(context, lease, request.libraries(), bridges, this::isOwnBundle);
    }

    public Lease lease() {
        return lease;
    }

    public List<Bridge> bridges() {
        return bridges;
    }

    public List<AttributeConverter> converters() {
        return converters;
    }

    /** The best ranked first. */
    public List<TaskStep> steps() {
        return steps;
    }

    /** Whether a definition or a converter comes from a {@linkplain Library#STOCK stock} service. */
    public boolean isStock(Object given) {
        return stock.contains(given);
    }

    /** Has a step run whenever the build may come to code that is not Eciton's own: now, if that extends every task. */
    public void beforeForeignCode(Runnable step) {
        foreignCode = step;
        if (!stock.containsAll(steps) || !stock.containsAll(converters)) {
            step.run();
        }
    }

    /** Notes that a definition is being considered for an element. */
    public void noteUse(Candidate candidate) {
        Definition definition = candidate.definition();
        boolean macro = definition instanceof ElementDefinition
                && definition.getClass().getClassLoader() == Snapshot.class.getClassLoader();
        if (candidate.bridged() || !(macro || isStock(definition))) {
            foreignCode.run();
        }
    }

    /** Whether a class is the JDK's or a stock library's. */
    public boolean isStockClass(Class<?> type) {
        return type.getClassLoader() == null || isOwnBundle(FrameworkUtil.getBundle(type));
    }

    /** Whether a class of that name is the OSGi framework's, or one of its services'. */
    public boolean isContainerClass(String className) {
        return new ContainerClasses(context, antlibs::isDeployed).test(className);
    }

    private boolean isOwnBundle(@Nullable Bundle bundle) {
        return bridgeBundles.contains(bundle)
                || providers.stream()
                        .anyMatch(provider ->
                                provider.stock() && provider.bundle().equals(bundle));
    }

    private Candidate candidateOf(Provider provider, Definition definition) {
        if (provider.stock()) {
            stock.add(definition);
        }
        return provider.candidate(definition);
    }

    public List<BuildListener> listeners() {
        return listeners;
    }

    public ClassSpace classes() {
        return classes;
    }

    public Antlibs antlibs() {
        return antlibs;
    }

    /** The libraries' definitions of a name, the best first. */
    public List<Candidate> find(Name name) {
        List<Candidate> candidates = found.get(name);
        if (candidates == null) {
            candidates = new ArrayList<>();
            for (Provider provider : providers) {
                try {
                    for (Definition definition : provider.library().find(name.namespace(), name.local())) {
                        candidates.add(candidateOf(provider, definition));
                    }
                } catch (RuntimeException | LinkageError e) {
                    throw new BuildException(
                            "Asked for <" + name + ">, the library in bundle " + provider.label() + " "
                                    + Exceptions.what(e),
                            e);
                }
            }
            found.put(name, candidates);
        }
        return candidates;
    }

    public Set<Name> names() {
        Set<Name> names = new HashSet<>();
        providers.forEach(
                provider -> provider.library().definitions().forEach(definition -> names.add(Name.of(definition))));
        return names;
    }

    /** The bundles that publish definitions as services, as a build can ask for them. */
    public List<Release> releases() {
        Map<Bundle, List<Candidate>> byBundle = new LinkedHashMap<>();
        for (Provider provider : providers) {
            provider.library()
                    .definitions()
                    .forEach(definition -> byBundle.computeIfAbsent(provider.bundle(), key -> new ArrayList<>())
                            .add(candidateOf(provider, definition)));
        }
        List<Release> releases = new ArrayList<>();
        byBundle.forEach((bundle, candidates) ->
                releases.add(new Release(String.valueOf(bundle.getSymbolicName()), bundle.getVersion(), candidates)));
        return releases;
    }

    /**
     * Takes in a library that the lease has got since the build began. Its classes and converters then serve the
     * whole build.
     *
     * @param listeners gets the library's listeners, the first time
     * @return the definitions that it publishes as services
     */
    public List<Candidate> include(DeployedLibrary library, Consumer<BuildListener> listeners) {
        long bundleId = library.bundleId().orElseThrow();
        foreignCode.run();
        Snapshot part = whiteboard.snapshot(lease, request, id -> id == bundleId);
        borrowed.add(part);
        if (used.add(library)) {
            classes.addFirst(lease.publicClassSpace(library));
            converters.addAll(part.converters);
            part.listeners.forEach(listeners);
        }
        return part.releases().stream()
                .flatMap(release -> release.candidates().stream())
                .toList();
    }

    /** One version of a library. */
    public record Release(String name, Version version, List<Candidate> candidates) {}

    public Optional<String> whyInactive(Name name) {
        return Components.whyInactive(context, lease, name)
                .or(() -> new StoppedBundles(context, lease).whyMissing(name));
    }

    /** Hints at the stopped bundles of which it cannot be told what they define. */
    public List<String> stoppedLibraries() {
        return new StoppedBundles(context, lease)
                .definitions().stream()
                        .filter(stopped -> stopped.name().isEmpty())
                        .map(stopped -> "The " + stopped.reason() + ", and may define it.")
                        .toList();
    }

    public List<InactiveComponent> inactive() {
        return Stream.concat(
                        Components.inactive(context, lease).stream(),
                        new StoppedBundles(context, lease).definitions().stream())
                .toList();
    }

    public List<String> stoppedBundles() {
        return providers.stream()
                .filter(provider -> provider.bundle().getState() != Bundle.ACTIVE
                        && provider.bundle().getState() != Bundle.STARTING)
                .map(provider -> "bundle " + provider.label())
                .distinct()
                .toList();
    }

    /** The space of {@code -lib} is there even if that is empty: it has the JDK, the API and Ant. */
    private List<ClassSpace> ambientSpaces() {
        List<ClassSpace> spaces = new ArrayList<>(List.of(lease.classSpace(request.libraries())));
        antlibs.deployed().forEach(library -> spaces.add(lease.publicClassSpace(library)));
        for (Provider provider : providers) {
            if (!provider.bridged() && !antlibs.isDeployed(provider.bundle())) {
                LoaderClassSpace all = LoaderClassSpace.of(provider.bundle());
                spaces.add(provider.stock() ? all.showing(this::isOwnApi) : all.withoutFramework());
            }
        }
        return spaces;
    }

    /** A stock bundle's classes and third-party dependencies are private: {@code <available>} must not find them. */
    private boolean isOwnApi(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        BundleWiring wiring = bundle != null && isOwnBundle(bundle) ? bundle.adapt(BundleWiring.class) : null;
        return wiring != null
                && wiring.getCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                        .anyMatch(export -> type.getPackageName()
                                .equals(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)));
    }

    @Nullable
    Object borrow(ServiceObjects<?> objects) {
        return borrow(objects, borrowed::add);
    }

    static <S> @Nullable S borrow(ServiceObjects<S> objects, Consumer<AutoCloseable> returns) {
        S service = objects.getService();
        if (service != null) {
            returns.accept(() -> giveBack(List.of(() -> objects.ungetService(service))));
        }
        return service;
    }

    static void giveBack(List<AutoCloseable> services) {
        for (AutoCloseable service : services) {
            try {
                service.close();
            } catch (Exception gone) {
                // The service or the engine has stopped, and the framework has released the object.
            }
        }
    }

    @Override
    public void close() {
        giveBack(borrowed);
    }
}
