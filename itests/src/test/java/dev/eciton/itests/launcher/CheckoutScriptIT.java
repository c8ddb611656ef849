package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script at the top of a checkout. A stand-in for Maven makes a stand-in for the distribution. */
class CheckoutScriptIT {
    @TempDir
    Path folder;

    private Eciton eciton;

    @BeforeEach
    void makeCheckout() throws IOException {
        Path script = Files.createDirectory(folder.resolve("a clone")).resolve("eciton");
        Files.copy(Locations.root().resolve("eciton"), script, StandardCopyOption.COPY_ATTRIBUTES);
        eciton = Eciton.in(folder)
                .script(script)
                .env("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"))
                .file("tools/mvn", """
                #!/bin/sh
                echo "$*" | tee -a ../calls
                bin=launcher/target/eciton/bin
                mkdir -p $bin && printf '#!/bin/sh\\nexit 9\\n' > $bin/eciton && chmod +x $bin/eciton
                [ -z "$BREAK" ] || exit 1
                sleep 1
                printf '#!/bin/sh\\necho "ran $*"\\n' > $bin/eciton
                """);
        folder.resolve("tools/mvn").toFile().setExecutable(true);
    }

    @Test
    void buildsOnceForSeveralCallersAndKeepsMavenOffTheOutput() throws Exception {
        List<CompletableFuture<Outcome>> runs = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> eciton.run("a b"), work -> new Thread(work).start()))
                .limit(3)
                .toList();
        for (CompletableFuture<Outcome> run : runs) {
            assertThat(run.get().assertSuccess().out()).isEqualTo("ran --no-daemon a b\n");
        }
        assertThat(folder.resolve("calls")).hasContent("-q -Dquick package -pl launcher -am");
    }

    @Test
    void keepsTheDistributionOfAnOwnerThatFinishedBetweenTwoLooks() throws Exception {
        eciton.run().assertSuccess();
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createSymbolicLink(
                folder.resolve("a clone/launcher/target/building"), Path.of(String.valueOf(gone.pid())));
        // The owner lets go just after the waiter has read its id.
        eciton.file("tools/readlink", """
                #!/bin/sh
                PATH=${PATH#*:} readlink "$@" && rm "$1"
                """);
        folder.resolve("tools/readlink").toFile().setExecutable(true);
        assertThat(eciton.run().assertSuccess().out()).startsWith("ran");
        assertThat(folder.resolve("calls")).hasContent("-q -Dquick package -pl launcher -am");
    }

    @Test
    void recoversFromAFailedAndFromAKilledBuild() throws Exception {
        assertThat(eciton.env("BREAK", "yes").run().assertFailure().err()).contains("could not be built");
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createSymbolicLink(
                folder.resolve("a clone/launcher/target/building"), Path.of(String.valueOf(gone.pid())));
        assertThat(eciton.env("BREAK", "").run().assertSuccess().out()).startsWith("ran");
    }
}
