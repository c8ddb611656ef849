package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share a user folder, and so their daemons. Each has a working folder of its own. */
abstract class SharedUserFolder {
    @TempDir
    static Path userHome;

    @TempDir
    Path folder;

    /** Builds through a daemon in the test's folder. */
    Eciton withOptions(String options) {
        return Eciton.in(folder).userHome(userHome).daemon().env("ECITON_OPTS", "-Deciton.archive=false " + options);
    }

    static Collection<Path> jdks() throws IOException {
        return Installation.jdks();
    }

    @AfterAll
    static void stopDaemons() throws InterruptedException {
        Eciton eciton = Eciton.in(userHome).userHome(userHome);
        List<Long> daemons = Probes.daemons(eciton);
        eciton.run("--stop").assertSuccess();
        assertThat(Probes.daemons(eciton)).isEmpty();
        for (long pid : daemons) {
            Probes.awaitEnd(pid);
        }
    }
}
