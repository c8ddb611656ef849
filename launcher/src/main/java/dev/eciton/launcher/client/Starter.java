package dev.eciton.launcher.client;

import dev.eciton.launcher.framework.Settings;
import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Slot;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts one daemon, in a slot that no other client is filling. */
final class Starter implements Closeable {
    private static final String MOST_DAEMONS = "eciton.daemon.max";
    private static final String USER_HOME = "ECITON_USER_HOME";
    private static final long START_SECONDS = 60;

    private final Host host;
    private @Nullable FileChannel claim;

    Starter(Host host) {
        this.host = host;
    }

    /** Takes a free slot. If there is none, it retires the daemon that can best be spared, if there is one. */
    Slot claim(@Nullable Slot spare) throws IOException {
        int most = new Settings(host).number(MOST_DAEMONS);
        for (int round = 0; round < 2; round++) {
            for (int number = 0; number < most; number++) {
                Slot slot = new Slot(host.userHome(), String.valueOf(number));
                claim = Folders.tryLock(slot.claim());
                if (claim != null && !Daemons.isOccupied(slot)) {
                    return slot;
                }
                release();
            }
            if (spare == null || round > 0) {
                break;
            }
            Daemons.retire(spare);
        }
        throw new IOException("no place for a daemon is free (" + MOST_DAEMONS + " is " + most + ")");
    }

    /** Returns once the daemon listens. */
    void start(Slot slot, List<String> identity) throws IOException {
        for (File stale : List.of(slot.socket(), slot.handover(), slot.out(), slot.err())) {
            Folders.delete(stale);
        }
        Process daemon = process(slot, identity, false, System.getenv()).start();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
        while (!Daemons.answers(slot)) {
            if (!daemon.isAlive() || System.nanoTime() > deadline) {
                daemon.destroyForcibly();
                throw new IOException("the daemon did not start; see " + slot.err());
            }
            Daemons.pause();
        }
    }

    /** A daemon with none of this process's streams, and a session of its own. */
    ProcessBuilder process(Slot slot, List<String> identity, boolean optimize, Map<String, String> environment) {
        List<String> arguments = new ArrayList<>(List.of(Daemons.SERVE, slot.name()));
        arguments.addAll(identity);
        String optimizing = "@" + new File(host.home(), "config/optimizing.options");
        List<String> options = new ArrayList<>(host.options());
        options.remove(optimizing);
        if (optimize) {
            options.add(0, optimizing);
        }
        // Where there is no such program, the daemon makes the system call itself, a little later.
        File setsid = new File("/usr/bin/setsid");
        List<String> wrapper = setsid.canExecute() ? List.of(setsid.getPath()) : List.of();
        // The daemon may start in another folder than this process did.
        String java = new File(host.java()).getAbsolutePath();
        ProcessBuilder process = host.relaunch(wrapper, java, options, arguments, environment);
        if (!new File(environment.getOrDefault(USER_HOME, "/")).isAbsolute()) {
            process.environment().put(USER_HOME, host.userHome().getPath());
        }
        return process.redirectOutput(Redirect.appendTo(slot.out())).redirectError(Redirect.appendTo(slot.err()));
    }

    /** Lets other clients have the slot, once its daemon has gone. */
    void release() throws IOException {
        if (claim != null) {
            claim.close();
            claim = null;
        }
    }

    @Override
    public void close() throws IOException {
        release();
    }
}
