package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.RunningBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A build that a test has started, with what it logs. */
public final class Run {
    private static final int PATIENCE_SECONDS = 120;

    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> paused = new CompletableFuture<>();
    private final CompletableFuture<Void> resumed = new CompletableFuture<>();
    private final RunningBuild build;

    /** Starts a build. It holds still at the message "pause" until {@link #resume}. */
    public Run(Engine engine, BuildRequest.Builder request) {
        build = engine.start(request.listener(new BuildListener() {
                    @Override
                    public void messageLogged(BuildEvent event) {
                        if ("pause".equals(event.getMessage())) {
                            paused.complete(null);
                            within(resumed);
                        } else if (event.getPriority() <= Project.MSG_INFO) {
                            lines.add(event.getMessage());
                        }
                    }
                })
                .build());
    }

    /** Writes a build file of top-level tasks into a new folder, and gives its request. */
    public static BuildRequest.Builder request(Path parent, String tasks) throws IOException {
        Path folder = Files.createTempDirectory(parent, "build");
        return BuildRequest.of(Files.writeString(folder.resolve("build.xml"), "<project>" + tasks + "</project>"))
                .workingDir(folder);
    }

    private static <T> T within(CompletableFuture<T> future) {
        return future.copy().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    public RunningBuild build() {
        return build;
    }

    /** Waits until the build has logged "pause". */
    public Run paused() {
        within(CompletableFuture.anyOf(paused, build.result()));
        assertThat(paused.isDone())
                .as(() -> "the build ended before its pause: " + result().failure())
                .isTrue();
        return this;
    }

    public Run resume() {
        resumed.complete(null);
        return this;
    }

    public BuildResult result() {
        return within(build.result());
    }

    /** Waits for success, and gives the messages at the default level. */
    public List<String> output() {
        result().failure().ifPresent(failure -> {
            throw new AssertionError(failure.getReport() + "\nafter " + lines, failure);
        });
        return List.copyOf(lines);
    }

    /** Waits for a failure, and gives its report. */
    public String failure() {
        return result().failure()
                .orElseThrow(() -> new AssertionError("the build succeeded with " + lines))
                .getReport();
    }
}
