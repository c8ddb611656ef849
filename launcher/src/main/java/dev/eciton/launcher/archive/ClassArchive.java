package dev.eciton.launcher.archive;

import dev.eciton.launcher.framework.Settings;
import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the archive that the start script looks for up to date. A JVM of its own makes it, and never outlives this
 * one. The archive counts only with a stamp that is written after it, and that says what it was made from.
 */
public final class ClassArchive implements AutoCloseable {
    private static final long MAKING_SECONDS = 120;
    private static final int USES_BEFORE_MAKING = 2;

    private final Host host;
    private final File archive;
    private final File stamp;
    private final String source;
    private @Nullable Thread maker;

    public ClassArchive(Host host) {
        this.host = host;
        archive = Objects.requireNonNullElse(host.archive(), new File("")).getAbsoluteFile();
        stamp = new File(archive + ".stamp");
        source = System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + " "
                + host.fingerprint();
    }

    /** Starts to make the archive if it is stale, unless this is one of the first runs, which may be the last too. */
    public void refreshIfUsedAgain() {
        if (!isWanted()) {
            return;
        }
        File uses = new File(archive + ".uses");
        List<String> earlier = Folders.read(uses).lines().filter(source::equals).toList();
        try {
            if (earlier.size() < USES_BEFORE_MAKING) {
                Folders.make(new File(archive.getParent()));
                Files.writeString(uses.toPath(), (source + "\n").repeat(earlier.size() + 1));
            } else {
                refresh(Duration.ZERO);
            }
        } catch (IOException unwritable) {
            // Starts are slower without an archive, and otherwise the same.
        }
    }

    /** Starts to make the archive after a delay, if it is stale. */
    public void refresh(Duration delay) {
        if (isWanted()) {
            // Prepared now, while the process still has its own environment and folder.
            ProcessBuilder process = trainingProcess();
            maker = new Thread(() -> make(process, delay), "eciton-archive");
            maker.setDaemon(true);
            maker.start();
        }
    }

    /** Waits until an archive that is being made is whole. */
    @SuppressWarnings("ThreadJoinLoop") // an interruption is meant to end the wait
    public void await() {
        try {
            if (maker != null) {
                maker.join();
            }
        } catch (InterruptedException cancelled) {
            // Closing abandons it.
        }
    }

    /** Abandons an archive that is being made. */
    @Override
    public void close() {
        if (maker != null) {
            maker.interrupt();
            await();
        }
    }

    private boolean isWanted() {
        return host.archive() != null
                && !isFresh()
                && Boolean.parseBoolean(new Settings(host).framework().get("eciton.archive"));
    }

    private boolean isFresh() {
        return Folders.read(stamp).equals(description()) && archive.lastModified() <= stamp.lastModified();
    }

    private String description() {
        return source + " " + archive.length() + " " + archive.lastModified();
    }

    private File scratch() {
        return new File(archive + ".work");
    }

    private ProcessBuilder trainingProcess() {
        ProcessBuilder process = host.relaunch(List.of(), List.of(Training.FLAG))
                .directory(scratch())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(new File(archive + ".log")));
        Map<String, String> environment = process.environment();
        environment
                .keySet()
                .removeAll(List.of("ANT_OPTS", "CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        environment.put("JAVACMD", System.getProperty("java.home") + "/bin/java");
        environment.put("ECITON_OPTS", "-XX:ArchiveClassesAtExit=" + archive.getName());
        environment.put("ECITON_USER_HOME", new File(scratch(), "user").getPath());
        return process;
    }

    private void make(ProcessBuilder process, Duration delay) {
        try {
            Thread.sleep(delay.toMillis());
            Folders.make(new File(archive.getParent()));
            try (FileChannel lock = Folders.tryLock(new File(archive + ".lock"))) {
                if (lock != null && !isFresh()) {
                    train(process);
                }
            }
        } catch (IOException | InterruptedException unwritableOrAbandoned) {
            // Starts are slower without an archive, and otherwise the same.
        }
    }

    /** A JDK that makes no archive gets the stamp all the same, so that it is not asked at every start. */
    private void train(ProcessBuilder builder) throws IOException, InterruptedException {
        Folders.delete(scratch());
        Folders.make(scratch());
        Process process = builder.start();
        try {
            boolean ended = process.waitFor(MAKING_SECONDS, TimeUnit.SECONDS);
            if (ended && process.exitValue() > 128 && process.exitValue() != 134) {
                throw new InterruptedException("A signal other than a crash's ended it");
            }
            Folders.delete(stamp);
            Folders.delete(archive);
            File made = new File(scratch(), archive.getName());
            if (ended && process.exitValue() == 0 && made.isFile()) {
                try (FileChannel content = FileChannel.open(made.toPath())) {
                    content.force(true);
                }
                Files.move(made.toPath(), archive.toPath(), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.writeString(stamp.toPath(), description());
        } finally {
            process.destroyForcibly().onExit().join();
            Folders.delete(scratch());
        }
    }
}
