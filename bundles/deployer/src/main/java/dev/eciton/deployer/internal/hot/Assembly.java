package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.framework.Hooks;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.space.Blueprint;
import dev.eciton.deployer.internal.space.ClassPath;
import dev.eciton.deployer.internal.space.GeneratedBundle;
import dev.eciton.deployer.internal.space.Generator;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;

/** Installs, starts and removes the bundles of libraries. Thread-safe. */
public final class Assembly {
    private static final Duration START_LIMIT = Duration.ofSeconds(30);

    /** What {@link #start} says of an activator that does not return. */
    static final String HUNG = "it did not start within " + START_LIMIT.toSeconds() + " seconds";

    private final Installer installer;
    private final Generator generator;
    private final Platform platform;
    private final Hooks hooks;

    public Assembly(Installer installer, Generator generator, Platform platform, Hooks hooks) {
        this.installer = installer;
        this.generator = generator;
        this.platform = platform;
        this.hooks = hooks;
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
        return new Revision(new Content(content.file(), jars, content.key()), wrapper, bridge);
    }

    private Revision installBundle(Content content) {
        Path folder = null;
        try {
            folder = installer.newFolder();
            Jar jar =
                    content.main().linkedAt(folder.resolve(Identity.of(content).name() + ".jar"));
            Bundle bundle = installer.install(folder, jar.copy());
            hooks.group(List.of(bundle));
            return new Revision(new Content(content.file(), List.of(jar), content.key()), bundle);
        } catch (IOException | BundleException | IllegalArgumentException e) {
            if (folder != null) {
                Disk.delete(folder);
            }
            throw new BuildException("it cannot be installed: " + reason(e), e);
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

    /**
     * Starts a revision, or says why it would not. An activator runs on a thread of its own, so that one which hangs
     * holds up builds once, and so that the threads it starts are not taken for a build's.
     */
    Optional<String> start(Revision revision) {
        if (revision.isFragment()) {
            return revision.bundle().getState() == Bundle.RESOLVED
                    ? Optional.empty()
                    : Optional.of("it cannot be attached to its host");
        }
        CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
        Thread starter = new Thread(rootGroup(), () -> runStart(revision, outcome), "eciton-deployer-start", 0, false);
        starter.setContextClassLoader(Assembly.class.getClassLoader());
        starter.setDaemon(true);
        starter.start();
        Optional<String> late = Optional.of(HUNG);
        Optional<String> problem = outcome.completeOnTimeout(late, START_LIMIT.toSeconds(), TimeUnit.SECONDS)
                .join();
        if (problem.equals(late)) {
            starter.interrupt();
        }
        return problem;
    }

    private void runStart(Revision revision, CompletableFuture<Optional<String>> outcome) {
        Optional<String> problem = Optional.empty();
        try {
            revision.bundle().start(Bundle.START_TRANSIENT);
        } catch (BundleException | RuntimeException | LinkageError e) {
            boolean resolved = revision.bundle().getState() != Bundle.INSTALLED;
            problem = Optional.of((resolved ? "it failed to start: " : "it cannot be resolved: ") + reason(e));
        }
        if (!outcome.complete(problem)) {
            remove(List.of(revision));
        }
    }

    private static ThreadGroup rootGroup() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        return group;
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

    /** A bundle that is stuck in its activator is left to the thread that starts it. */
    void remove(Collection<Revision> revisions) {
        List<Bundle> bundles = revisions.stream()
                .flatMap(revision -> revision.bundles().stream())
                .filter(bundle -> bundle.getState() != Bundle.STARTING)
                .sorted(Comparator.reverseOrder())
                .toList();
        generator.remove(bundles);
        bundles.forEach(hooks::forget);
    }
}
