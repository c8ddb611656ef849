package dev.eciton.itests.tools;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Installation;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that run the unpacked archive, outside the checkout. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Installed {
    @TempDir
    Path work;

    Installation installation;
    Path userHome;

    @BeforeAll
    void unpack(@TempDir Path folder) throws Exception {
        installation = Installation.fromTar(folder.resolve("my tools & more"));
        userHome = folder.resolve("home");
    }

    /** Making the class-data archive would cost more than these few runs gain from it. */
    Eciton in(Path folder) {
        return installation.in(folder).userHome(userHome).env("ECITON_OPTS", "-Deciton.archive=false");
    }

    Eciton eciton() {
        return in(work);
    }
}
