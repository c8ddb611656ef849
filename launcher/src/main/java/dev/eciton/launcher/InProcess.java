package dev.eciton.launcher;

import dev.eciton.launcher.archive.ClassArchive;
import dev.eciton.launcher.client.Daemons;
import dev.eciton.launcher.client.Successor;
import dev.eciton.launcher.framework.Platform;
import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Hosts the framework in this process, for one command line or as a daemon. */
final class InProcess {
    private static final long LOCK_SECONDS = 2;
    private static final long HANDOVER_SECONDS = 20;

    /** A daemon that is stopped at once has no use for an archive, and its first build needs the processors. */
    private static final Duration DAEMON_ARCHIVE_DELAY = Duration.ofSeconds(3);

    private InProcess() {}

    static int build(Host host, List<String> arguments) {
        Shutdown shutdown = Shutdown.guard();
        try (ClassArchive archive = new ClassArchive(host);
                Platform platform = new Platform(host)) {
            archive.refreshIfUsedAgain();
            int code = Thread.interrupted() ? 1 : platform.call(Platform.COMMAND_LINE, arguments, host.environment());
            archive.await();
            return code;
        } finally {
            shutdown.finish();
        }
    }

    /** Serves a slot, whose name is the first argument, and ends the JVM. */
    static void serve(Host host, List<String> arguments) throws IOException {
        Instrumentation agent = Agent.take();
        Slot slot = new Slot(host.userHome(), arguments.get(0));
        Successor successor = new Successor(host, slot, arguments.subList(1, arguments.size()));
        try (FileChannel lock = occupy(slot)) {
            lock.truncate(0)
                    .write(StandardCharsets.UTF_8.encode(ProcessHandle.current().pid() + "\n"));
            Shutdown shutdown = Shutdown.guard();
            int code;
            try (ClassArchive archive = new ClassArchive(host);
                    Platform platform = new Platform(host)) {
                if (agent != null) {
                    platform.publish(Instrumentation.class, agent);
                }
                platform.start(Platform.DAEMON);
                archive.refresh(DAEMON_ARCHIVE_DELAY);
                code = platform.call(Platform.DAEMON, arguments, host.environment());
                successor.startIfAskedFor();
            } finally {
                shutdown.finish();
            }
            // The lock goes with the process, so whoever gets it next knows that this one has ended.
            System.exit(code);
        }
    }

    /** A client that looks whether the slot is occupied holds its lock for a moment, and a replaced daemon until it has ended. */
    private static FileChannel occupy(Slot slot) throws IOException {
        long deadline = System.nanoTime()
                + TimeUnit.SECONDS.toNanos(slot.handover().exists() ? HANDOVER_SECONDS : LOCK_SECONDS);
        while (System.nanoTime() < deadline) {
            FileChannel lock = Folders.tryLock(slot.lock());
            if (lock != null) {
                return lock;
            }
            Daemons.pause();
        }
        throw new IOException("another daemon holds " + slot.lock());
    }
}
