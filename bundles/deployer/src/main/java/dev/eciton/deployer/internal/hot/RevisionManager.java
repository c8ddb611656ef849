package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.content.CompositeBundle;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.content.Identity;
import dev.eciton.deployer.internal.framework.Hooks;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.LauncherSections;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.mediator.Mediator;
import dev.eciton.deployer.internal.space.Blueprint;
import dev.eciton.deployer.internal.space.ClassPath;
import dev.eciton.deployer.internal.space.GeneratedBundle;
import dev.eciton.deployer.internal.space.Generator;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;

/** Installs, starts, stops and removes the bundles of libraries. Thread-safe. */
public final class RevisionManager {
    /** What is said of code that does not return. */
    static final String HUNG = "it did not start within " + Callouts.LIMIT.toSeconds() + " seconds";

    private final BundleContext context;
    private final Installer installer;
    private final Generator generator;
    private final Platform platform;
    private final Hooks hooks;
    private final Mediator mediator;
    private final Callouts callouts = new Callouts();
    private volatile boolean servicesStarted;
    private volatile Supplier<Generation> inService = () -> new Generation(List.of(), this);
    private volatile Consumer<Revision> beforeRemoval = revision -> {};

    public RevisionManager(
            BundleContext context,
            Installer installer,
            Generator generator,
            Platform platform,
            Hooks hooks,
            Mediator mediator) {
        this.context = context;
        this.installer = installer;
        this.generator = generator;
        this.platform = platform;
        this.hooks = hooks;
        this.mediator = mediator;
    }

    Callouts callouts() {
        return callouts;
    }

    /**
     * Connects it to the libraries in service.
     *
     * @param libraries what a revision gets if it asks for the libraries as it is removed
     * @param retired gets each bundle that has been in service, when it has stopped for good
     */
    void setInService(Supplier<Generation> libraries, Consumer<Revision> retired) {
        inService = libraries;
        beforeRemoval = retired;
    }

    /** Has the launcher start the services that every deployed bundle can count on. */
    void startServices() {
        if (!servicesStarted) {
            LauncherSections.start(context, "deployed");
            servicesStarted = true;
        }
    }

    /**
     * Installs a content, and resolves it unless it is a real bundle.
     *
     * @throws BuildException with the bare cause, if it cannot be installed
     */
    Revision install(Content content) {
        return content.isBundle() ? installBundle(content) : wrap(content);
    }

    private Revision wrap(Content content) {
        Identity identity = Identity.of(content);
        Bundle bridge = platform.bridge().orElse(null);
        GeneratedBundle wrapper = generator.generate(new Blueprint(
                Blueprint.Role.TASKS,
                ClassPath.ofJars(content.jars()),
                identity.name(),
                identity.version(),
                bridge,
                null));
        List<Jar> jars = wrapper.classPath().entries().stream()
                .map(entry -> Objects.requireNonNull(entry.jar()))
                .toList();
        return new Revision(content.in(jars), wrapper, bridge);
    }

    private Revision installBundle(Content content) {
        startServices();
        String name = Identity.of(content).name();
        refuseIntruder(content, name);
        Path folder = null;
        Bundle bundle = null;
        try {
            folder = installer.newFolder();
            boolean composite = content.form() == Content.Form.COMPOSITE;
            List<Jar> jars = composite
                    ? new CompositeBundle(content, folder, platform).write()
                    : List.of(content.main().linkedAt(folder.resolve(name + ".jar")));
            bundle = installer.install(folder, composite ? folder : jars.get(0).copy());
            mediator.prepareFor(bundle);
            hooks.group(List.of(bundle));
            return new Revision(content.in(jars), bundle);
        } catch (IOException | BundleException | IllegalArgumentException e) {
            if (bundle != null) {
                installer.remove(List.of(bundle));
            } else if (folder != null) {
                Disk.delete(folder);
            }
            throw new BuildException("it cannot be installed: " + reason(e), e);
        }
    }

    private void refuseIntruder(Content content, String name) {
        if (content.extendsFramework(
                context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getSymbolicName())) {
            throw new BuildException("it extends the OSGi framework, which a deployed bundle may not");
        }
        if (platform.apiPackages().containsKey(name)
                && content.main().index().classPackages().contains(name)) {
            throw new BuildException("it is a copy of Eciton's API, which every library gets from Eciton; delete it");
        }
    }

    /** Makes revisions each other's only companions, and resolves those that can be. */
    void resolve(Collection<Revision> revisions) {
        List<Bundle> bundles = revisions.stream()
                .filter(revision -> revision.content().isBundle())
                .map(Revision::bundle)
                .collect(Collectors.toCollection(ArrayList::new));
        hooks.group(bundles);
        bundles.removeIf(bundle -> bundle.getState() != Bundle.INSTALLED);
        if (!bundles.isEmpty()) {
            installer.resolve(bundles);
        }
    }

    /** The requirements of an unresolved revision for which it has no provider at all, in words. */
    List<String> missing(Revision revision) {
        Bundle bundle = revision.bundle();
        List<String> missing = new ArrayList<>();
        for (BundleRequirement requirement : Wires.mandatory(bundle)) {
            if (installer.wiring().findProviders(requirement).stream()
                    .noneMatch(offer -> requirement.matches(offer)
                            && hooks.allows(bundle, offer.getRevision().getBundle(), offer.getNamespace()))) {
                missing.add(Wires.describe(requirement));
            }
        }
        return missing;
    }

    /** The deployed bundles that a revision is wired to or uses a service of, with its fragments. */
    Set<Bundle> providers(Revision revision) {
        Set<Bundle> providers = Wires.providers(revision.bundle());
        providers.removeIf(provider -> !hooks.isDeployed(provider));
        return providers;
    }

    /** Has a resolved revision's classes treated as its kind needs, before anything loads one. */
    void prepare(Revision revision) {
        if (revision.content().isBundle() && revision.bundle().getState() != Bundle.INSTALLED) {
            classSpace(revision, null);
        }
    }

    /**
     * Starts a revision, or says why it would not.
     *
     * @param view what its code gets if it asks for the libraries; it is released here
     */
    Optional<String> start(Revision revision, Generation view) {
        Optional<String> problem =
                call(revision, view, () -> startBundle(revision)).orElse(Optional.of(HUNG));
        revision.setStarted(problem.isEmpty());
        return problem;
    }

    private static Optional<String> startBundle(Revision revision) {
        Bundle bundle = revision.bundle();
        if (revision.content().isFragment()) {
            return bundle.getState() == Bundle.RESOLVED
                    ? Optional.empty()
                    : Optional.of("it cannot be attached to its host");
        }
        try {
            bundle.start(Bundle.START_TRANSIENT | (revision.content().isLazy() ? Bundle.START_ACTIVATION_POLICY : 0));
            return Optional.empty();
        } catch (BundleException | RuntimeException | LinkageError e) {
            boolean resolved = bundle.getState() != Bundle.INSTALLED;
            return Optional.of((resolved ? "it failed to start: " : "it cannot be resolved: ") + reason(e));
        }
    }

    /** See {@link ComponentCheck#run}. */
    ComponentCheck.Report check(Revision revision, boolean instantiate, Generation view) {
        return call(revision, view, () -> ComponentCheck.run(context, revision.bundle(), instantiate))
                .orElse(ComponentCheck.Report.of(Optional.of(HUNG)));
    }

    /** Stops a revision so that it can be started again. */
    void stop(Revision revision, Generation view) {
        revision.setStarted(false);
        call(revision, view, () -> stopBundle(revision));
    }

    /** Stops a revision on the calling thread, and says whether it did so cleanly. It is stopped either way. */
    static boolean stopBundle(Revision revision) {
        try {
            if (!revision.content().isFragment()) {
                revision.bundle().stop(Bundle.STOP_TRANSIENT);
            }
            return true;
        } catch (BundleException | IllegalStateException e) {
            return false;
        }
    }

    private <T> Optional<T> call(Revision revision, Generation view, Supplier<T> work) {
        revision.setBusy(true);
        return callouts.run(
                view,
                () -> {
                    try {
                        return work.get();
                    } finally {
                        revision.setBusy(false);
                    }
                },
                () -> {
                    if (revision.holders() == 0) {
                        remove(List.of(revision));
                    }
                });
    }

    private static String reason(Throwable failure) {
        if (failure instanceof IOException io) {
            return Disk.describe(io);
        }
        return failure instanceof BundleException && failure.getCause() != null
                ? failure.getCause().toString()
                : String.valueOf(failure.getMessage());
    }

    ClassSpace classSpace(Revision revision, @Nullable Bundle bridge) {
        return revision.classSpace(bridge, generator);
    }

    /** Lets go of revisions, and removes those that nobody else holds. */
    void release(Collection<Revision> revisions) {
        List<Revision> unused = new ArrayList<>(revisions);
        unused.removeIf(revision -> !revision.letGo());
        Collections.reverse(unused);
        for (Revision revision : unused) {
            if (revision.content().isBundle() && revision.isStarted() && !revision.isBusy()) {
                stop(revision, inService.get());
            }
            if (revision.content().isBundle() && revision.hasServed()) {
                beforeRemoval.accept(revision);
            }
        }
        remove(unused);
    }

    /** A bundle that is stuck in its own code is left to the thread that called it. */
    private void remove(Collection<Revision> revisions) {
        List<Bundle> bundles = revisions.stream()
                .filter(revision -> !revision.isBusy())
                .flatMap(revision -> revision.bundles().stream())
                .sorted(Comparator.reverseOrder())
                .toList();
        generator.remove(bundles);
        bundles.forEach(hooks::forget);
    }
}
