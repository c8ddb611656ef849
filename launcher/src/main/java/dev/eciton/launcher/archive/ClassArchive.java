package dev.eciton.launcher.archive;

import dev.eciton.launcher.framework.Preloading;
import dev.eciton.launcher.framework.Settings;
import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the archives that the start script looks for up to date. A JVM of its own makes each, and never outlives this
 * one. The framework's archive lies on top of the JDK's. The client's stands alone, which starts faster but cannot
 * hold the classes of bundles.
 */
public final class ClassArchive implements AutoCloseable {
    private static final int USES_BEFORE_MAKING = 2;
    private static final String CLIENT_CLASSES =
            "(@lambda-proxy )?(java|sun|jdk/internal|dev/eciton/launcher|dev/eciton/protocol)/.*|@lambda-form.*";

    /** Read before any build, which may set the property to what Ant has there. */
    private final String classPath = System.getProperty("java.class.path");

    private final Host host;
    private final File base;
    private final String source;
    private final ArchiveFile framework;
    private final ArchiveFile client;
    private @Nullable Thread maker;

    public ClassArchive(Host host) {
        this.host = host;
        base = Objects.requireNonNullElse(host.archive(), new File("")).getAbsoluteFile();
        source = System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + " "
                + host.fingerprint();
        framework = new ArchiveFile(base, source);
        client = new ArchiveFile(new File(base.getParent(), "client.jsa"), source);
    }

    /** Starts to make the framework's archive if it is stale, unless this is one of the first runs, which may be the last too. */
    public void refreshIfUsedAgain() {
        if (!isWanted(framework)) {
            return;
        }
        File uses = beside(".uses");
        List<String> earlier = Folders.read(uses).lines().filter(source::equals).toList();
        try {
            if (earlier.size() < USES_BEFORE_MAKING) {
                Folders.make(new File(base.getParent()));
                Files.writeString(uses.toPath(), (source + "\n").repeat(earlier.size() + 1));
            } else {
                start(Duration.ZERO, null);
            }
        } catch (IOException unwritable) {
            // Starts are slower without an archive, and otherwise the same.
        }
    }

    /** Starts to make both archives after a delay, if one is stale. */
    public void refresh(Duration delay) {
        if (isWanted(framework) || isWanted(client)) {
            start(delay, dumpingProcess());
        }
    }

    /** The processes are prepared now, while this one still has its own environment and folder. */
    private void start(Duration delay, @Nullable ProcessBuilder dumping) {
        ProcessBuilder training = trainingProcess();
        maker = new Thread(() -> make(training, dumping, delay), "eciton-archive");
        maker.setDaemon(true);
        maker.start();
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

    private boolean isWanted(ArchiveFile archive) {
        return host.archive() != null
                && !archive.isFresh()
                && Boolean.parseBoolean(new Settings(host).framework().get("eciton.archive"));
    }

    private File beside(String suffix) {
        return new File(base + suffix);
    }

    private ProcessBuilder trainingProcess() {
        List<String> options = List.of(
                "-XX:ArchiveClassesAtExit=" + framework.name(),
                "-XX:DumpLoadedClassList=../" + beside(".list").getName());
        ProcessBuilder process = inScratch(host.relaunch(
                List.of(),
                System.getProperty("java.home") + "/bin/java",
                options,
                List.of(Training.FLAG),
                System.getenv()));
        process.environment().put("ECITON_USER_HOME", new File(process.directory(), "user").getPath());
        return process;
    }

    /** On JDK 17, only G1 maps the archived graph of modules, which is a quarter of a bare JVM's start. */
    private ProcessBuilder dumpingProcess() {
        return inScratch(new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-Xshare:dump",
                "-XX:+UseG1GC",
                "-XX:SharedClassListFile=client.list",
                "-XX:SharedArchiveFile=" + client.name(),
                "-cp",
                classPath));
    }

    private ProcessBuilder inScratch(ProcessBuilder process) {
        process.environment()
                .keySet()
                .removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return process.directory(beside(".work"))
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(beside(".log")));
    }

    private void make(ProcessBuilder training, @Nullable ProcessBuilder dumping, Duration delay) {
        try {
            Thread.sleep(delay.toMillis());
            Folders.make(new File(base.getParent()));
            try (FileChannel lock = Folders.tryLock(beside(".lock"))) {
                if (lock != null) {
                    makeStale(training, dumping);
                }
            }
        } catch (IOException | InterruptedException unwritableOrAbandoned) {
            // Starts are slower without an archive, and otherwise the same.
        }
    }

    private void makeStale(ProcessBuilder training, @Nullable ProcessBuilder dumping)
            throws IOException, InterruptedException {
        File scratch = beside(".work");
        Folders.delete(scratch);
        Folders.make(scratch);
        try {
            if (!framework.isFresh()) {
                framework.make(training);
                new File(scratch, Training.ORDER).renameTo(Preloading.file(host));
            }
            if (dumping != null && !client.isFresh()) {
                // Later JDKs number the classes, and name a bundle's class with its source.
                Files.write(
                        new File(scratch, "client.list").toPath(),
                        Folders.read(beside(".list"))
                                .lines()
                                .filter(line -> line.matches(CLIENT_CLASSES) && !line.contains(" source:"))
                                .toList());
                client.make(dumping);
            }
        } finally {
            Folders.delete(scratch);
        }
    }
}
