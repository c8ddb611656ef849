package dev.eciton.launcher.archive;

import dev.eciton.launcher.client.Client;
import dev.eciton.launcher.client.Daemons;
import dev.eciton.launcher.framework.Platform;
import dev.eciton.launcher.framework.Preloading;
import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Slot;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.hooks.weaving.WeavingHook;

/** Loads the classes that belong in the archive: those of an everyday build, of the daemon and of the client. */
public final class Training {
    /** The only argument of a JVM that trains. It runs in a scratch folder, with a user folder of its own. */
    public static final String FLAG = "--internal-training";

    /** The file that it leaves for {@link Preloading}. */
    static final String ORDER = "classes.order";

    private Training() {}

    /** A target that fails here only leaves classes out of the archive. */
    public static void run(Host host) throws IOException, InterruptedException {
        try (InputStream build = Training.class.getResourceAsStream("training.xml")) {
            Files.copy(Objects.requireNonNull(build), Path.of("build.xml"));
        }
        // One framework only: the JVM leaves out a class whose superclass was loaded twice.
        try (Platform platform = new Platform(host)) {
            Preloading.Order order = new Preloading.Order();
            platform.publish(WeavingHook.class, order);
            platform.call(
                    Platform.COMMAND_LINE, List.of("-keep-going", "-nouserlib", "all", "all"), host.environment());
            order.save(new File(ORDER));
            talkToDaemon(host, platform);
        }
        loadLauncher(host);
    }

    private static void loadLauncher(Host host) throws IOException {
        try (JarFile jar = new JarFile(new File(host.home(), "lib/dev.eciton.launcher.jar"))) {
            for (String name : jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .toList()) {
                Class.forName(
                        Training.class.getModule(),
                        name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
            }
        }
    }

    private static void talkToDaemon(Host host, Platform platform) throws IOException, InterruptedException {
        Client client = new Client(host, List.of("-nouserlib", "greet"));
        Slot slot = new Slot(host.userHome(), "0");
        Folders.make(Slot.folder(host.userHome()));
        Files.createFile(slot.lock().toPath());
        platform.start(Platform.DAEMON);
        List<String> arguments = new ArrayList<>(List.of(slot.name()));
        arguments.addAll(client.identity());
        Thread daemon = new Thread(() -> platform.call(Platform.DAEMON, arguments, host.environment()));
        daemon.start();
        while (daemon.isAlive() && !Daemons.answers(slot)) {
            Daemons.pause();
        }
        client.runInRunningDaemon();
        daemon.interrupt();
        daemon.join();
    }
}
