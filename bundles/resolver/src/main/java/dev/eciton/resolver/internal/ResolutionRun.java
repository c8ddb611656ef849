package dev.eciton.resolver.internal;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.maven.ArtifactResolver;
import dev.eciton.deployer.maven.Coordinates;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.DefaultSessionData;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/** One use of Maven's resolver. It tries the local repository alone first, and so needs no network for what is there. */
final class ResolutionRun implements Callable<ArtifactResolver.Resolution> {
    /** Maven would wait half an hour for a server that has fallen silent. */
    private static final int SILENCE_MILLIS = 60_000;

    /** What every library gets from Eciton. */
    private static final List<Exclusion> PROVIDED = Stream.of(
                    "dev.eciton:dev.eciton.api",
                    "dev.eciton:dev.eciton.types",
                    "org.apache.ant:ant",
                    "org.apache.ant:ant-launcher",
                    "ant:ant",
                    "ant:ant-launcher")
            .map(name -> name.split(":"))
            .map(name -> new Exclusion(name[0], name[1], "*", "*"))
            .toList();

    private final Coordinates coordinates;
    private final MavenSettings settings;
    private final Transfers transfers;
    private final Set<Path> read = ConcurrentHashMap.newKeySet();

    ResolutionRun(Coordinates coordinates, MavenSettings settings, Transfers transfers) {
        this.coordinates = coordinates;
        this.settings = settings;
        this.transfers = transfers;
    }

    @Override
    public ArtifactResolver.Resolution call() {
        try (Context maven = open()) {
            boolean offline = maven.repositorySystemSession().isOffline();
            Optional<ArtifactResolver.Resolution> local = offline ? Optional.empty() : resolveLocally(maven);
            try {
                return local.isPresent() && local.get().lasting() ? local.get() : resolve(maven, offline);
            } catch (DependencyResolutionException e) {
                // A snapshot or a range is looked up anew, but what is there will do if that fails.
                return local.orElseThrow(() -> new ResolutionFailure(coordinates, maven, e).toException());
            }
        }
    }

    private Context open() {
        ContextOverrides overrides = settings.overrides();
        try {
            return new StandaloneStaticRuntime().create(overrides);
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw new BuildException(
                    "Cannot resolve " + coordinates + ", because Maven's settings are faulty: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
    }

    private Optional<ArtifactResolver.Resolution> resolveLocally(Context maven) {
        try {
            return Optional.of(resolve(maven, true));
        } catch (DependencyResolutionException notAllThere) {
            return Optional.empty();
        }
    }

    private ArtifactResolver.Resolution resolve(Context maven, boolean offline) throws DependencyResolutionException {
        Artifact artifact = new DefaultArtifact(
                coordinates.group(), coordinates.artifact(), coordinates.classifier(), "jar", coordinates.version());
        // As a dependency, not as the root, so that what it calls optional or provided stays out.
        CollectRequest collect = new CollectRequest()
                .addDependency(new Dependency(artifact, JavaScopes.COMPILE, false, PROVIDED))
                .setRepositories(maven.remoteRepositories());
        PreorderNodeListGenerator graph = new PreorderNodeListGenerator();
        maven.repositorySystem()
                .resolveDependencies(
                        session(maven, offline),
                        new DependencyRequest(collect, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME)))
                .getRoot()
                .accept(graph);
        List<Path> jars = graph.getFiles().stream()
                .filter(file -> file.getName().endsWith(".jar"))
                .map(File::toPath)
                .toList();
        Set<Path> inputs = new TreeSet<>(read);
        inputs.addAll(settings.files());
        jars.forEach(inputs::remove);
        return new ArtifactResolver.Resolution(
                jars, List.copyOf(inputs), graph.getNodes().stream().allMatch(ResolutionRun::isFixed));
    }

    private static boolean isFixed(DependencyNode node) {
        return !node.getArtifact().isSnapshot()
                && (node.getVersionConstraint() == null
                        || (node.getVersionConstraint().getRange() == null
                                && !List.of("LATEST", "RELEASE")
                                        .contains(node.getVersionConstraint().toString())));
    }

    private DefaultRepositorySystemSession session(Context maven, boolean offline) {
        DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(maven.repositorySystemSession())
                .setOffline(offline)
                .setCache(new DefaultRepositoryCache())
                .setData(new DefaultSessionData())
                .setTransferListener(transfers)
                // A failure is not remembered, and a library without its pom would lack its dependencies.
                .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false))
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false))
                .setRepositoryListener(new AbstractRepositoryListener() {
                    @Override
                    public void artifactResolved(RepositoryEvent event) {
                        if (event.getFile() != null) {
                            read.add(event.getFile().toPath());
                        }
                    }
                });
        settings.distribution().map(BomReader::new).ifPresent(session::setWorkspaceReader);
        if (!session.getConfigProperties().containsKey(ConfigurationProperties.REQUEST_TIMEOUT)) {
            session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLIS);
        }
        return session;
    }
}
