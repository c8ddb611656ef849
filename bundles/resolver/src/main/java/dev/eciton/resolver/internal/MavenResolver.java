package dev.eciton.resolver.internal;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.maven.ArtifactResolver;
import dev.eciton.deployer.maven.Coordinates;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** The service. Maven works on a thread of its own, since its transfers heed no interrupt and start more threads. */
@Component
public final class MavenResolver implements ArtifactResolver {
    @Override
    public Resolution resolve(Coordinates coordinates, Map<String, String> properties, Consumer<String> progress) {
        BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();
        Transfers transfers = new Transfers(line -> lines.add(Optional.of(line)));
        FutureTask<Resolution> work =
                new FutureTask<>(new ResolutionRun(coordinates, new MavenSettings(properties), transfers)) {
                    @Override
                    protected void done() {
                        lines.add(Optional.empty());
                    }
                };
        start(work);
        try {
            for (Optional<String> line = lines.take(); line.isPresent(); line = lines.take()) {
                progress.accept(line.get());
            }
            return work.get();
        } catch (InterruptedException e) {
            transfers.cancel();
            Thread.currentThread().interrupt();
            throw new BuildException("Resolving " + coordinates + " was cancelled", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BuildException known
                    ? known
                    : new BuildException("Cannot resolve " + coordinates + ": " + e.getCause(), e.getCause());
        }
    }

    private static void start(Runnable work) {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        Thread thread = new Thread(group, work, "eciton-resolver", 0, false);
        thread.setContextClassLoader(MavenResolver.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
    }
}
