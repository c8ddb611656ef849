package dev.eciton.embed;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.RunningBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A running Eciton, with an OSGi framework of its own. It shares the packages of {@code dev.eciton.api} with the
 * program, and nothing else. Thread-safe; several can run in one JVM.
 *
 * <pre>
 * try (Eciton eciton = Eciton.from(distribution).start()) {
 *     BuildResult result = eciton.engine().run(BuildRequest.of(Path.of("build.xml")).build());
 * }
 * </pre>
 */
public final class Eciton implements AutoCloseable {
    private final Container container;
    private final Engine engine;
    private final Deployer deployer;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Eciton(Container container) {
        this.container = container;
        this.engine = container.service(Engine.class);
        this.deployer = container.service(Deployer.class);
    }

    /** Prepares to start the distribution in a folder: the one that has {@code bin}, {@code bundles} and {@code lib}. */
    public static Builder from(Path distribution) {
        return new Builder(distribution);
    }

    /**
     * The service that runs builds.
     *
     * @throws IllegalStateException once this is closed
     */
    public Engine engine() {
        requireOpen();
        return engine;
    }

    /**
     * The service that lists, adds and removes the libraries of the deploy folders.
     *
     * @throws IllegalStateException once this is closed
     */
    public Deployer deployer() {
        requireOpen();
        return deployer;
    }

    /** Cancels the builds that still run, waits for their results, and stops the framework. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        try (container) {
            List<RunningBuild> builds = engine.builds();
            builds.forEach(RunningBuild::cancel);
            builds.forEach(RunningBuild::await);
        }
    }

    private void requireOpen() {
        if (closed.get()) {
            throw new IllegalStateException("This Eciton has been closed");
        }
    }

    /** Collects what Eciton starts with. Not thread-safe. */
    public static final class Builder {
        private final Path distribution;
        private final List<Path> bundles = new ArrayList<>();
        private @Nullable Path userHome;

        private Builder(Path distribution) {
            this.distribution = distribution.toAbsolutePath().normalize();
        }

        /**
         * Sets the folder with the user's {@code deploy}, {@code config} and {@code cache}. It need not exist. By
         * default it is the command line's: {@code $ECITON_USER_HOME}, or else {@code ~/.eciton}.
         */
        public Builder userHome(Path folder) {
            userHome = folder.toAbsolutePath().normalize();
            return this;
        }

        /** Adds a bundle to start after the distribution's: a jar, or a folder with {@code META-INF/MANIFEST.MF}. */
        public Builder bundle(Path jarOrFolder) {
            bundles.add(jarOrFolder.toAbsolutePath().normalize());
            return this;
        }

        /**
         * Starts the framework. When this returns, the engine is ready.
         *
         * @throws BuildException if the folder is no distribution, or a bundle cannot start; nothing is left running
         */
        public Eciton start() {
            for (Path bundle : bundles) {
                if (!Files.exists(bundle)) {
                    throw new BuildException("The bundle " + bundle + " does not exist");
                }
            }
            Container container = new Container(distribution, userHome, bundles);
            try {
                return new Eciton(container);
            } catch (RuntimeException e) {
                container.close();
                throw e;
            }
        }
    }
}
